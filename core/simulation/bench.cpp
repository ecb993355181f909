#include "core/simulation/bench.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace vb {
namespace {

constexpr int benchFormat = 1;

} // namespace

void Bench::add(const QString& family, int address, std::unique_ptr<SimulatedDevice> device) {
    const std::scoped_lock lock(mutex_);
    profibus::Slave& slave = bus_.add(static_cast<Byte>(address), *device);
    places_.push_back({QString("%1@%2").arg(family).arg(address), std::move(device), &slave});
}

void Bench::setFaults(const profibus::LineFaults& faults) {
    const std::scoped_lock lock(mutex_);
    bus_.setFaults(faults);
}

const Bench::Place* Bench::find(int address) const {
    const auto found =
        std::ranges::find_if(places_, [&](const Place& each) { return each.slave->address() == address; });
    return found == places_.end() ? nullptr : &*found;
}

std::vector<Injection> Bench::injections(int address) const {
    const std::scoped_lock lock(mutex_);
    const Place* place = find(address);
    return place != nullptr ? place->device->injections() : std::vector<Injection>();
}

Result<> Bench::inject(int address, const QString& key) {
    const std::scoped_lock lock(mutex_);
    const Place* place = find(address);
    if (place == nullptr)
        return usageError(Msg::tr("The simulated bench has no device at %1.").arg(address));
    QStringList keys;
    for (const Injection& injection : place->device->injections()) {
        keys << injection.key;
        if (injection.key != key)
            continue;
        place->device->inject(key);
        if (injection.restarts)
            place->slave->reset();
        return {};
    }
    return usageError(Msg::tr("\"%1\" cannot be injected. This device takes: %2.").arg(key, keys.join(", ")));
}

QByteArray Bench::save() const {
    const std::scoped_lock lock(mutex_);
    QJsonObject devices;
    for (const Place& place : places_) {
        QJsonObject groups{{"bus", QJsonObject{{"address", place.slave->address()}}}};
        for (const auto& [name, values] : place.device->save()) {
            QJsonObject group;
            for (const auto& [key, value] : values)
                group[key] = static_cast<qint64>(value);
            groups[name] = group;
        }
        devices[place.name] = groups;
    }
    return QJsonDocument(QJsonObject{{"format", benchFormat}, {"devices", devices}}).toJson();
}

Result<> Bench::load(const QByteArray& json) {
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    if (root["format"].toInt() != benchFormat)
        return usageError(root["format"].toInt() > benchFormat
                              ? Msg::tr("It was written by a newer version of Valvebench.")
                              : Msg::tr("It is not the state of a simulated bench. Delete it to start afresh."));
    const std::scoped_lock lock(mutex_);
    for (const Place& place : places_) {
        SimulatedState state;
        const QJsonObject groups = root["devices"][place.name].toObject();
        for (auto group = groups.begin(); group != groups.end(); ++group) {
            const QJsonObject values = group->toObject();
            for (auto value = values.begin(); value != values.end(); ++value)
                state[group.key()][value.key()] = std::clamp<Raw>(value->toInteger(), INT32_MIN, UINT32_MAX);
        }
        place.device->load(state);
        place.slave->reset(static_cast<Byte>(savedValue(state, "bus", "address", place.slave->address())));
    }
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
