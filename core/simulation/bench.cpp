#include "core/simulation/bench.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace vb {
namespace {

constexpr int benchFormat = 1;
constexpr const char* swapKey = "swap_unit";

} // namespace

void Bench::add(const QString& name, int address, std::unique_ptr<SimulatedDevice> device) {
    const std::scoped_lock lock(mutex_);
    Place place{.name = QString("%1@%2").arg(name).arg(address), .device = std::move(device)};
    place.fresh = place.device->save();
    if (auto* slave = dynamic_cast<SimulatedSlave*>(place.device.get())) {
        place.slave = &bus_.add(static_cast<Byte>(address), *slave);
    } else if (auto* node = dynamic_cast<SimulatedNode*>(place.device.get())) {
        place.port = address;
        place.node = &canBus_.add(static_cast<Byte>(address), *node);
    } else {
        place.port = address;
        if (const Place* old = find(address); old != nullptr && old->slave == nullptr)
            saved_[old->name] = stateOf(*old);
        master_.plug(address, dynamic_cast<SimulatedPortDevice*>(place.device.get()));
        std::erase_if(places_, [&](const Place& each) { return each.slave == nullptr && each.port == address; });
    }
    restore(places_.emplace_back(std::move(place)));
}

void Bench::setDialect(const MasterDialect& dialect) {
    const std::scoped_lock lock(mutex_);
    master_.dialect = dialect;
}

iolink::Response Bench::answer(const iolink::Request& request, Instant now) {
    const std::scoped_lock lock(mutex_);
    return master_.answer(request, now);
}

void Bench::setFaults(const profibus::LineFaults& faults) {
    const std::scoped_lock lock(mutex_);
    bus_.setFaults(faults);
    canBus_.setLoss(faults.lost, faults.seed);
}

const Bench::Place* Bench::find(int address) const {
    const auto found = std::ranges::find_if(places_, [&](const Place& each) { return each.address() == address; });
    return found == places_.end() ? nullptr : &*found;
}

std::vector<Injection> Bench::injectionsOf(const Place& place) {
    std::vector<Injection> all = place.device->injections();
    if (findKey(all, "power_cycle") != nullptr)
        all.push_back({swapKey, Msg::tr("Swap it for a new unit"), true});
    return all;
}

void Bench::swapUnit(const Place& place) {
    ++unitsMade_;
    place.device->load(place.fresh);
    place.device->renumber(unitsMade_);
    if (place.node != nullptr)
        place.node->renumber(unitsMade_);
}

void Bench::restart(const Place& place) {
    if (place.slave != nullptr)
        place.slave->reset();
    if (place.node != nullptr)
        canBus_.restart(*place.node);
}

std::vector<Injection> Bench::injections(int address) const {
    const std::scoped_lock lock(mutex_);
    const Place* place = find(address);
    return place != nullptr ? injectionsOf(*place) : std::vector<Injection>();
}

Result<> Bench::inject(int address, const QString& key) {
    const std::scoped_lock lock(mutex_);
    const Place* place = find(address);
    if (place == nullptr)
        return usageError(Msg::tr("The simulated bench has no device at %1.").arg(address));
    QStringList keys;
    for (const Injection& injection : injectionsOf(*place)) {
        keys << injection.key;
        if (injection.key != key)
            continue;
        if (key == swapKey)
            swapUnit(*place);
        place->device->inject(key == swapKey ? "power_cycle" : key);
        if (injection.restarts)
            restart(*place);
        return {};
    }
    return usageError(Msg::tr("\"%1\" cannot be injected. This device takes: %2.").arg(key, keys.join(", ")));
}

QJsonObject Bench::stateOf(const Place& place) {
    QJsonObject bus{{"address", place.address()}};
    if (place.node != nullptr)
        bus["serial_number"] = static_cast<qint64>(place.node->serialNumber());
    QJsonObject groups{{"bus", bus}};
    for (const auto& [name, values] : place.device->save()) {
        QJsonObject group;
        for (const auto& [key, value] : values)
            group[key] = static_cast<qint64>(value);
        groups[name] = group;
    }
    return groups;
}

void Bench::restore(const Place& place) {
    if (!saved_.contains(place.name))
        return;
    SimulatedState state;
    const QJsonObject groups = saved_[place.name].toObject();
    for (auto group = groups.begin(); group != groups.end(); ++group) {
        const QJsonObject values = group->toObject();
        for (auto value = values.begin(); value != values.end(); ++value)
            state[group.key()][value.key()] = value->toInteger();
    }
    place.device->load(state);
    if (place.node != nullptr)
        place.node->renumber(static_cast<std::uint32_t>(savedValue(state, "bus", "serial_number", 1)));
    if (place.slave != nullptr)
        place.slave->reset(static_cast<Byte>(savedValue(state, "bus", "address", place.address())));
}

QByteArray Bench::save() const {
    const std::scoped_lock lock(mutex_);
    QJsonObject devices = saved_;
    for (const Place& place : places_)
        devices[place.name] = stateOf(place);
    return QJsonDocument(QJsonObject{{"format", benchFormat},
                                     {"devices", devices},
                                     {"units_made", static_cast<qint64>(unitsMade_)}})
        .toJson();
}

Result<> Bench::load(const QByteArray& json) {
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    if (root["format"].toInt() != benchFormat)
        return usageError(root["format"].toInt() > benchFormat
                              ? Msg::tr("It was written by a newer version of Valvebench.")
                              : Msg::tr("It is not the state of a simulated bench. Delete it to start afresh."));
    const std::scoped_lock lock(mutex_);
    saved_ = root["devices"].toObject();
    unitsMade_ = static_cast<std::uint32_t>(root["units_made"].toInt(1));
    for (const Place& place : places_)
        restore(place);
    return {};
}

void Bench::received(ByteView bytes, Instant now) {
    const std::scoped_lock lock(mutex_);
    bus_.received(bytes, now);
}

LineProtocol::Step Bench::poll(Instant now) {
    const std::scoped_lock lock(mutex_);
    return bus_.poll(now);
}

} // namespace vb
