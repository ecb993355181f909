#include "core/simulation/bench.h"

namespace vb {
namespace {

constexpr const char* swapKey = "swap_unit";

} // namespace

void Bench::add(const QString& name, int address, std::unique_ptr<SimulatedDevice> device) {
    const std::scoped_lock lock(mutex_);
    unplug(address, &device->bus());
    Place& place =
        places_.emplace_back(Place{.name = QString("%1@%2").arg(name).arg(address), .device = std::move(device)});
    place.fresh = place.device->save();
    place.socket = endOf(place.device->bus()).plug(address, *place.device);
    restore(place);
}

void Bench::remove(int address) {
    const std::scoped_lock lock(mutex_);
    if (const Place* place = find(address))
        unplug(address, &place->device->bus());
}

void Bench::unplug(int address, const Bus* bus) {
    const auto place = std::ranges::find_if(
        places_, [&](const Place& each) { return each.socket->address() == address && &each.device->bus() == bus; });
    if (place == places_.end())
        return;
    saved_.devices[place->name] = stateOf(*place);
    places_.erase(place);
}

const Bus* Bench::busAt(int address) const {
    const std::scoped_lock lock(mutex_);
    const Place* place = find(address);
    return place != nullptr ? &place->device->bus() : nullptr;
}

SimulatedBus& Bench::on(const Bus& bus) {
    const std::scoped_lock lock(mutex_);
    return endOf(bus);
}

SimulatedBus& Bench::endOf(const Bus& bus) {
    std::unique_ptr<SimulatedBus>& end = buses_[&bus];
    if (!end) {
        end = bus.simulate(mutex_);
        end->setFaults(faults_);
    }
    return *end;
}

void Bench::setFaults(const LineFaults& faults) {
    const std::scoped_lock lock(mutex_);
    faults_ = faults;
    for (const auto& [bus, end] : buses_)
        end->setFaults(faults);
}

const Bench::Place* Bench::find(int address) const {
    const auto found =
        std::ranges::find_if(places_, [&](const Place& each) { return each.socket->address() == address; });
    return found == places_.end() ? nullptr : &*found;
}

void Bench::swapUnit(const Place& place) {
    ++saved_.unitsMade;
    place.device->load(place.fresh);
    place.device->renumber(saved_.unitsMade);
    place.socket->renumber(saved_.unitsMade);
}

std::vector<Injection> Bench::injectionsOf(const Place& place) {
    std::vector<Injection> all = place.device->injections();
    if (findKey(all, "power_cycle") != nullptr)
        all.push_back({swapKey, Msg::tr("Swap it for a new unit"), true});
    return all;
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
            place->socket->restart();
        return {};
    }
    return usageError(Msg::tr("\"%1\" cannot be injected. This device takes: %2.").arg(key, keys.join(", ")));
}

SimulatedState Bench::stateOf(const Place& place) {
    SimulatedState state = place.device->save();
    state["bus"]["address"] = place.socket->address();
    place.socket->save(state);
    return state;
}

void Bench::restore(const Place& place) {
    const auto saved = saved_.devices.find(place.name);
    if (saved == saved_.devices.end())
        return;
    place.device->load(saved->second);
    place.socket->load(saved->second);
}

QByteArray Bench::save() const {
    const std::scoped_lock lock(mutex_);
    BenchState state = saved_;
    for (const Place& place : places_)
        state.devices[place.name] = stateOf(place);
    return state.toJson();
}

Result<> Bench::load(const QByteArray& json) {
    auto state = BenchState::fromJson(json);
    VB_TRY(state);
    const std::scoped_lock lock(mutex_);
    saved_ = std::move(*state);
    for (const Place& place : places_)
        restore(place);
    return {};
}

} // namespace vb
