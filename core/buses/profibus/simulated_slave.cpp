#include "core/buses/profibus/simulated_slave.h"

#include "core/buses/profibus/profibus_bus.h"
#include "core/buses/profibus/protocol/slave_bus.h"

namespace vb {
namespace {

class SlaveSocket final : public Socket {
public:
    SlaveSocket(profibus::SlaveBus& line, int address, SimulatedSlave& device)
        : line_(line), slave_(line.add(static_cast<Byte>(address), device)) {}
    ~SlaveSocket() override { line_.remove(slave_); }

    int address() const override { return slave_.address(); }
    void restart() override { slave_.reset(); }
    void load(const SimulatedState& state) override {
        slave_.reset(static_cast<Byte>(savedValue(state, "bus", "address", address())));
    }

private:
    profibus::SlaveBus& line_;
    profibus::Slave& slave_;
};

class SimulatedProfibus final : public SimulatedBus {
public:
    explicit SimulatedProfibus(std::mutex& mutex) : mutex_(mutex) {}

    std::unique_ptr<Socket> plug(int address, SimulatedDevice& device) override {
        return std::make_unique<SlaveSocket>(line_, address, dynamic_cast<SimulatedSlave&>(device));
    }

    void setFaults(const LineFaults& faults) override { line_.setFaults(faults); }

    void received(ByteView bytes, Instant now) override {
        const std::scoped_lock lock(mutex_);
        line_.received(bytes, now);
    }

    Step poll(Instant now) override {
        const std::scoped_lock lock(mutex_);
        return line_.poll(now);
    }

private:
    std::mutex& mutex_;
    profibus::SlaveBus line_;
};

} // namespace

const Bus& SimulatedSlave::bus() const {
    return profibus::bus();
}

std::unique_ptr<SimulatedBus> makeSimulatedProfibus(std::mutex& mutex) {
    return std::make_unique<SimulatedProfibus>(mutex);
}

} // namespace vb
