#pragma once

#include "core/base/line_protocol.h"
#include "core/buses/devicenet/protocol/slave.h"
#include "core/buses/profibus/protocol/timing.h"
#include "core/link/simulated_device.h"

#include <list>
#include <mutex>
#include <random>

namespace vb {

class SimulatedNode : public SimulatedDevice, public devicenet::SlaveApplication {};

/// A LoopbackLine with this timing carries a record in about the time of a frame at 125 kbit/s.
constexpr profibus::Timing canRecordTiming{200'000, 0, 37};

/// Simulated DeviceNet slaves on a line of CAN records.
class SimulatedCanBus final : public LineProtocol {
public:
    /// The line's calls take `mutex`; the others need it held.
    explicit SimulatedCanBus(std::mutex& mutex) : mutex_(mutex) {}

    devicenet::Slave& add(Byte mac, SimulatedNode& node) { return slaves_.emplace_back(mac, node); }
    void restart(devicenet::Slave& slave) { slave.restart(out_); }
    /// Loses this share of the slaves' frames.
    void setLoss(double share, std::uint32_t seed) {
        loss_ = share;
        random_.seed(seed);
    }

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant now) override {
        const std::scoped_lock lock(mutex_);
        can::forEachFrame(bytes, [&](const can::Frame& frame) {
            for (devicenet::Slave& slave : slaves_)
                slave.receive(frame, out_, now);
        });
    }
    Step poll(Instant now) override {
        const std::scoped_lock lock(mutex_);
        for (devicenet::Slave& slave : slaves_)
            slave.poll(out_, now);
        can::forEachFrame(out_.take(), [&](const can::Frame& frame) {
            if (!std::bernoulli_distribution(loss_)(random_))
                kept_.add(frame);
        });
        return {kept_.take(), now + 50ms};
    }

private:
    std::mutex& mutex_;
    std::list<devicenet::Slave> slaves_;
    devicenet::Outbox out_;
    devicenet::Outbox kept_;
    double loss_ = 0;
    std::minstd_rand random_;
};

} // namespace vb
