#include "core/buses/canopen/simulated_canopen.h"

#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/object_values.h"

#include <list>
#include <random>

namespace vb::canopen {
namespace {

class SlaveSocket final : public Socket {
public:
    SlaveSocket(std::list<Slave>& slaves, int address, SimulatedNode& device)
        : slaves_(slaves), slave_(slaves.emplace(slaves.end(), static_cast<Byte>(address), device)) {}
    SlaveSocket(const SlaveSocket&) = delete;
    SlaveSocket& operator=(const SlaveSocket&) = delete;
    ~SlaveSocket() override { slaves_.erase(slave_); }

    int address() const override { return slave_->memory.nodeId; }
    void restart() override { slave_->restart(); }

    /// A new unit has been given the old one's node ID.
    void renumber(std::uint32_t serialNumber) override {
        slave_->memory = {.nodeId = slave_->memory.nodeId,
                          .storedNodeId = slave_->memory.nodeId,
                          .serialNumber = serialNumber << 8U | slave_->memory.nodeId};
    }

    void save(SimulatedState& state) const override {
        const Slave::Memory& memory = slave_->memory;
        StoredValues& values = state["bus"];
        values.insert({{"stored_address", memory.storedNodeId},
                       {"bit_rate", memory.bitRateIndex},
                       {"serial_number", memory.serialNumber},
                       {"state", static_cast<Raw>(memory.state)},
                       {"program", memory.program.identification},
                       {"program_valid", memory.program.isValid ? 1 : 0},
                       {"program_runs", memory.program.runs ? 1 : 0}});
        for (const auto& [group, settings] :
             {std::pair("bus_working", &memory.working), {"bus_stored", &memory.stored}})
            for (const auto& [entry, value] : *settings)
                state[group][QString::number(entry, 16)] = value;
    }

    void load(const SimulatedState& state) override {
        Slave::Memory& memory = slave_->memory;
        const auto take = [&]<typename T>(const char* key, T& value) {
            value = static_cast<T>(savedValue(state, "bus", key, static_cast<Raw>(value)));
        };
        take("address", memory.nodeId);
        take("stored_address", memory.storedNodeId);
        take("bit_rate", memory.bitRateIndex);
        take("serial_number", memory.serialNumber);
        take("state", memory.state);
        take("program", memory.program.identification);
        take("program_valid", memory.program.isValid);
        take("program_runs", memory.program.runs);
        for (const auto& [group, settings] :
             {std::pair("bus_working", &memory.working), {"bus_stored", &memory.stored}})
            for (const auto& [entry, value] : savedValues(state, group))
                (*settings)[entry.toUInt(nullptr, 16)] = static_cast<std::uint32_t>(value);
        slave_->resume();
    }

private:
    std::list<Slave>& slaves_;
    std::list<Slave>::iterator slave_;
};

class SimulatedCanOpen final : public SimulatedBus {
public:
    explicit SimulatedCanOpen(std::mutex& mutex) : mutex_(mutex) {}

    std::unique_ptr<Socket> plug(int address, SimulatedDevice& device) override {
        return std::make_unique<SlaveSocket>(slaves_, address, dynamic_cast<SimulatedNode&>(device));
    }

    void setFaults(const LineFaults& faults) override {
        loss_ = faults.lost;
        random_.seed(faults.seed);
    }

    void received(ByteView bytes, Instant now) override {
        const std::scoped_lock lock(mutex_);
        can::forEachFrame(bytes, [&](const can::Frame& frame) {
            for (Slave& slave : slaves_)
                slave.receive(frame, out_, now);
        });
    }

    Step poll(Instant now) override {
        const std::scoped_lock lock(mutex_);
        for (Slave& slave : slaves_)
            slave.poll(out_, now);
        can::forEachFrame(out_.take(), [&](const can::Frame& frame) {
            if (!std::bernoulli_distribution(loss_)(random_))
                kept_.add(frame);
        });
        return {kept_.take(), now + 5ms};
    }

private:
    std::mutex& mutex_;
    std::list<Slave> slaves_;
    can::Outbox out_;
    can::Outbox kept_;
    double loss_ = 0;
    std::minstd_rand random_;
};

} // namespace

const Bus& SimulatedNode::bus() const {
    return canopen::bus();
}

std::unique_ptr<SimulatedBus> makeSimulatedBus(std::mutex& mutex) {
    return std::make_unique<SimulatedCanOpen>(mutex);
}

tl::expected<Raw, std::uint32_t> acceptedValue(const ParameterMemory& memory, const Parameter& parameter,
                                               ByteView data) {
    if (!parameter.writable)
        return tl::unexpected(abort::readOnly);
    const auto value = decodeValue(parameter.quantity, data);
    if (!value || (parameter.quantity.isNumber() && data.size() != encodeValue(parameter.quantity, 0).size()))
        return tl::unexpected(abort::length);
    if (!memory.accepts(parameter, *value))
        return tl::unexpected(abort::badValue);
    return *value;
}

} // namespace vb::canopen
