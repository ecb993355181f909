#pragma once

#include "core/buses/profibus/pkw_responder.h"
#include "core/buses/profibus/simulated_slave.h"
#include "core/simulation/described_unit.h"

namespace vb::profibus {

/// A described device behind a parameter channel of either profile.
class SimulatedPkwSlave final : public SimulatedFromDescription<SimulatedSlave> {
public:
    enum class Profile : std::uint8_t { FluidPower, Profidrive };

    SimulatedPkwSlave(const std::shared_ptr<const Description>& description, Profile profile)
        : SimulatedFromDescription(description), profile_(profile) {}

    Identity identity() const override;
    void advance(Instant now) override { unit.advance(now); }
    void exchange(ByteView outputs, ByteSpan inputs) override;
    void outputsDropped(bool /*byWatchdog*/) override { unit.dropOutputs(); }

private:
    Pkw serve(const Pkw& request);

    Profile profile_;
    PkwResponder responder_;
};

} // namespace vb::profibus
