#pragma once

#include "core/buses/profibus/pkw_responder.h"
#include "core/buses/profibus/simulated_slave.h"
#include "devices/dsv/dsv_plant.h"
#include "devices/dsv/dsv_protocol.h"

namespace vb::dsv {

/// A DSV amplifier or controller that refuses what the manual says is refused.
class SimulatedDsv final : public SimulatedSlave {
public:
    /// "amplifier", "little-endian" (an amplifier), or a controller of "position", "pressure" or "velocity".
    /// "other-amplifier" and "other-position" take the other side of what the manual leaves open: set value B serves
    /// bipolar operation, windows have 32 bits, a fault while energised leads to FAULT HOLD, and HOLD applies the last
    /// set value even after the device was disabled.
    explicit SimulatedDsv(const QString& variant);

    Identity identity() const override;
    void advance(Instant now) override;
    void exchange(ByteView outputs, ByteSpan inputs) override;
    void outputsDropped(bool byWatchdog) override;

    SimulatedState save() const override;
    void load(const SimulatedState& state) override;
    std::vector<Injection> injections() const override;
    void inject(const QString& key) override;

private:
    /// The value is the status word's low four bits.
    enum class Phase : std::uint8_t {
        Init = 0x8,
        Disabled = 0x9,
        Hold = 0xB,
        Active = 0xF,
        Fault = 0x1,
        FaultHold = 0x3
    };

    void control(Raw word, Raw setpoint);
    void resetFault(bool holds);
    void trip(Raw code);
    void configure();
    bool isEnergised() const { return phase_ == Phase::Hold || phase_ == Phase::Active || phase_ == Phase::FaultHold; }
    bool usesSetpointB() const;
    Raw statusWord() const;
    profibus::Pkw serve(const profibus::Pkw& request);
    tl::expected<Raw, Refusal> access(const profibus::Pkw& request, const Parameter& parameter);
    Raw readValue(const Parameter& parameter) const;
    std::optional<Refusal> writeValue(const Parameter& parameter, Raw value);
    bool curvesRise() const;

    bool readsOtherwise_;
    bool isController_;
    ByteOrder order_;
    ParameterMemory memory_;
    Plant plant_;
    PkwResponder responder_;
    FixedSteps steps_;
    Raw telegram_;
    Phase phase_ = Phase::Init;
    Plant::Command command_;
    Raw setpointB_ = 0;
    Raw controlWord_ = 0;
    Raw errorCode_ = 0;
    /// The code of a fault whose cause is still there.
    Raw cause_ = 0;
    /// The stored values do not survive a power cycle.
    bool forgets_ = false;
    bool local_ = false;
    Raw errorHandling_ = 0;
};

} // namespace vb::dsv
