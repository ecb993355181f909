#pragma once

#include "core/protocols/profibus/slave_bus.h"
#include "core/simulation/simulated_device.h"

#include <QByteArray>

#include <mutex>

namespace vb {

/// Simulated devices on one line, as seen from the wire. Safe to call from any thread.
class Bench final : public LineProtocol {
public:
    void add(const QString& family, int address, std::unique_ptr<SimulatedDevice> device);
    void setFaults(const profibus::LineFaults& faults);

    /// Empty if no device has this address.
    std::vector<Injection> injections(int address) const;
    Result<> inject(int address, const QString& key);

    /// The devices' state, as versioned JSON.
    QByteArray save() const;
    Result<> load(const QByteArray& json);

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    struct Place {
        /// Its name in the saved state, which stays when its address changes.
        QString name;
        std::unique_ptr<SimulatedDevice> device;
        profibus::Slave* slave;
    };

    const Place* find(int address) const;

    mutable std::mutex mutex_;
    std::vector<Place> places_;
    profibus::SlaveBus bus_;
};

} // namespace vb
