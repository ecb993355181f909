#pragma once

#include "core/buses/devicenet/eds/eds.h"
#include "core/buses/devicenet/simulated_attributes.h"
#include "core/buses/devicenet/simulated_devicenet.h"
#include "core/simulation/parameter_memory.h"

namespace vb::eds {

/// A UCMM slave that keeps the parameters of an EDS. Its inputs mirror its outputs, and are zero while it is idle.
class SimulatedEds final : public SimulatedNode {
public:
    explicit SimulatedEds(const Eds& eds)
        : traits_{.vendor = eds.vendorId,
                  .productCode = eds.productCode,
                  .name = eds.productName.left(32).toStdString(),
                  .inputSize = eds.inputSize,
                  .outputSize = eds.outputSize,
                  .ucmm = true,
                  .format = 2},
          memory_(std::make_shared<const Description>(eds.description), {}) {}

    devicenet::SlaveTraits traits() const override { return traits_; }
    void polled(ByteView outputs, ByteSpan inputs, Instant /*now*/) override {
        std::copy_n(outputs.begin(), std::min(outputs.size(), inputs.size()), inputs.begin());
    }
    void watchdogExpired() override {}

    devicenet::Response serve(const devicenet::Request& request) override {
        return devicenet::serveAttribute(
            memory_, request, [this](const Parameter& parameter, Raw value) { memory_.set(parameter.key, value); });
    }

    SimulatedState save() const override {
        SimulatedState state;
        memory_.save(state);
        return state;
    }
    void load(const SimulatedState& state) override { memory_.load(state); }
    std::vector<Injection> injections() const override { return {{"power_cycle", Msg::tr("Switch off and on"), true}}; }
    /// It keeps every write, so only its connections are lost.
    void inject(const QString& /*key*/) override {}

private:
    devicenet::SlaveTraits traits_;
    ParameterMemory memory_;
};

} // namespace vb::eds
