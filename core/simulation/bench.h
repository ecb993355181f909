#pragma once

#include "core/link/bus.h"
#include "core/simulation/bench_state.h"

#include <list>
#include <mutex>

namespace vb {

/// Simulated devices on any number of buses. An address names one device on the whole bench, whatever its bus. Safe
/// to call from any thread.
class Bench {
public:
    /// It takes the place of a device that has this address on the same bus. `name` is its name in the saved state.
    void add(const QString& name, int address, std::unique_ptr<SimulatedDevice> device);
    void remove(int address);
    /// Null if no device has this address.
    const Bus* busAt(int address) const;
    /// The devices' end of a bus, which may have none yet. It lasts as long as the bench.
    SimulatedBus& on(const Bus& bus);
    void setFaults(const LineFaults& faults);

    /// Empty if no device has this address.
    std::vector<Injection> injections(int address) const;
    Result<> inject(int address, const QString& key);

    /// The devices' state, as versioned JSON.
    QByteArray save() const;
    Result<> load(const QByteArray& json);

private:
    struct Place {
        /// Stays when the address changes.
        QString name;
        std::unique_ptr<SimulatedDevice> device;
        /// As it left the factory.
        SimulatedState fresh;
        std::unique_ptr<Socket> socket;
    };

    SimulatedBus& endOf(const Bus& bus);
    void unplug(int address, const Bus* bus);
    const Place* find(int address) const;
    static SimulatedState stateOf(const Place& place);
    void restore(const Place& place);
    static std::vector<Injection> injectionsOf(const Place& place);
    void swapUnit(const Place& place);

    mutable std::mutex mutex_;
    /// The places' sockets are plugged into these.
    std::map<const Bus*, std::unique_ptr<SimulatedBus>> buses_;
    std::list<Place> places_;
    LineFaults faults_;
    /// Also of the devices that are not plugged in at present.
    BenchState saved_;
};

/// As Bench::on(), and it keeps the bench alive.
inline std::shared_ptr<SimulatedBus> lineTo(const std::shared_ptr<Bench>& bench, const Bus& bus) {
    return {bench, &bench->on(bus)};
}

} // namespace vb
