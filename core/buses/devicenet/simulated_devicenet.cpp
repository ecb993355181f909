#include "core/buses/devicenet/simulated_devicenet.h"

#include "core/buses/devicenet/devicenet_bus.h"

#include <list>
#include <random>

namespace vb {
namespace {

struct SimulatedNodes {
    std::list<devicenet::Slave> slaves;
    devicenet::Outbox out;
};

class NodeSocket final : public Socket {
public:
    NodeSocket(SimulatedNodes& nodes, int address, SimulatedNode& device)
        : nodes_(nodes), slave_(nodes.slaves.emplace(nodes.slaves.end(), static_cast<Byte>(address), device)) {}
    ~NodeSocket() override { nodes_.slaves.erase(slave_); }

    int address() const override { return slave_->mac(); }
    void restart() override { slave_->restart(nodes_.out); }
    void renumber(std::uint32_t serialNumber) override { slave_->renumber(serialNumber); }
    void save(SimulatedState& state) const override { state["bus"]["serial_number"] = slave_->serialNumber(); }
    void load(const SimulatedState& state) override {
        renumber(static_cast<std::uint32_t>(savedValue(state, "bus", "serial_number", 1)));
    }

private:
    SimulatedNodes& nodes_;
    std::list<devicenet::Slave>::iterator slave_;
};

class SimulatedDeviceNet final : public SimulatedBus {
public:
    explicit SimulatedDeviceNet(std::mutex& mutex) : mutex_(mutex) {}

    std::unique_ptr<Socket> plug(int address, SimulatedDevice& device) override {
        return std::make_unique<NodeSocket>(nodes_, address, dynamic_cast<SimulatedNode&>(device));
    }

    void setFaults(const LineFaults& faults) override {
        loss_ = faults.lost;
        random_.seed(faults.seed);
    }

    void received(ByteView bytes, Instant now) override {
        const std::scoped_lock lock(mutex_);
        can::forEachFrame(bytes, [&](const can::Frame& frame) {
            for (devicenet::Slave& slave : nodes_.slaves)
                slave.receive(frame, nodes_.out, now);
        });
    }

    Step poll(Instant now) override {
        const std::scoped_lock lock(mutex_);
        for (devicenet::Slave& slave : nodes_.slaves)
            slave.poll(nodes_.out, now);
        can::forEachFrame(nodes_.out.take(), [&](const can::Frame& frame) {
            if (!std::bernoulli_distribution(loss_)(random_))
                kept_.add(frame);
        });
        return {kept_.take(), now + 50ms};
    }

private:
    std::mutex& mutex_;
    SimulatedNodes nodes_;
    devicenet::Outbox kept_;
    double loss_ = 0;
    std::minstd_rand random_;
};

} // namespace

const Bus& SimulatedNode::bus() const {
    return devicenet::bus();
}

std::unique_ptr<SimulatedBus> makeSimulatedDeviceNet(std::mutex& mutex) {
    return std::make_unique<SimulatedDeviceNet>(mutex);
}

} // namespace vb
