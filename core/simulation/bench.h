#pragma once

#include "core/buses/devicenet/simulated_devicenet.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/buses/profibus/protocol/slave_bus.h"

#include <mutex>

namespace vb {

/// Simulated devices as seen from outside: slaves on one PROFIBUS line, an IO-Link master and a DeviceNet. An address
/// is a station, a port or a node, and names one device on the whole bench. Safe to call from any thread.
class Bench final : public LineProtocol {
public:
    /// A device on an IO-Link port takes the place of the one that was there. `name` is its name in the saved state.
    void add(const QString& name, int address, std::unique_ptr<SimulatedDevice> device);
    void setFaults(const profibus::LineFaults& faults);
    void setDialect(const MasterDialect& dialect);

    /// Empty if no device has this address.
    std::vector<Injection> injections(int address) const;
    Result<> inject(int address, const QString& key);

    /// The devices' state, as versioned JSON.
    QByteArray save() const;
    Result<> load(const QByteArray& json);

    LineProtocol& canBus() { return canBus_; }
    iolink::Response answer(const iolink::Request& request, Instant now);

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    struct Place {
        /// Stays when the address changes.
        QString name;
        std::unique_ptr<SimulatedDevice> device;
        /// Null except on PROFIBUS.
        profibus::Slave* slave = nullptr;
        /// The IO-Link port or the DeviceNet address.
        int port = 0;
        devicenet::Slave* node = nullptr;
        /// As it left the factory.
        SimulatedState fresh;

        int address() const { return slave != nullptr ? slave->address() : port; }
    };

    const Place* find(int address) const;
    static QJsonObject stateOf(const Place& place);
    void restore(const Place& place);
    static std::vector<Injection> injectionsOf(const Place& place);
    void restart(const Place& place);
    void swapUnit(const Place& place);

    mutable std::mutex mutex_;
    std::vector<Place> places_;
    /// Also of the devices that are not plugged in at present.
    QJsonObject saved_;
    profibus::SlaveBus bus_;
    SimulatedMaster master_;
    SimulatedCanBus canBus_{mutex_};
    /// Each unit that is swapped in has a serial number of its own.
    std::uint32_t unitsMade_ = 1;
};

} // namespace vb
