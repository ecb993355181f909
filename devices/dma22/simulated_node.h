#pragma once

#include "core/buses/profibus/simulated_slave.h"
#include "devices/dma22/simulated_module.h"

namespace vb::dma22 {

/// A node that answers only a changed telegram, two cycles late. As the manual describes, its modules keep their last
/// set value when the master goes, unless their telegram timeout is on.
class SimulatedNode final : public SimulatedSlave {
public:
    /// "three-modules": a valve loop, a position loop and an open loop. "far-module": modules 1 and 32.
    explicit SimulatedNode(const QString& variant);
    /// The default configuration is 28 bytes each way.
    explicit SimulatedNode(std::vector<SimulatedModule> modules, Identity identity = {likelyIdent, {0xFD}})
        : identity_(std::move(identity)), modules_(std::move(modules)) {}

    /// In the order in which they were given.
    SimulatedModule& module(std::size_t index) { return modules_.at(index); }

    Identity identity() const override { return identity_; }
    void advance(Instant now) override;
    void exchange(ByteView outputs, ByteSpan inputs) override;
    void outputsDropped(bool /*byWatchdog*/) override {}

    SimulatedState save() const override;
    void load(const SimulatedState& state) override;
    std::vector<Injection> injections() const override;
    void inject(const QString& key) override;

private:
    SimulatedModule* find(Raw address);
    Bytes serve(ByteView telegram);
    Bytes serveCyclic(ByteView telegram);

    Identity identity_{likelyIdent, {0xFD}};
    std::vector<SimulatedModule> modules_;
    FixedSteps steps_;
    ByteBuffer telegram_;
    Bytes shown_;
    Bytes coming_;
    int wait_ = 0;
    Byte lastAnswering_ = 0;
};

} // namespace vb::dma22
