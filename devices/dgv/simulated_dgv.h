#pragma once

#include "core/buses/profibus/pkw_responder.h"
#include "core/buses/profibus/simulated_slave.h"
#include "devices/dgv/dgv_motion.h"

namespace vb::dgv {

/// A DGV with a rotary axis between two limit switches. It starts out homed; a power cycle loses that.
class SimulatedDgv final : public SimulatedSlave {
public:
    explicit SimulatedDgv(Interpretations reading = {});

    Identity identity() const override;
    void advance(Instant now) override;
    void exchange(ByteView outputs, ByteSpan inputs) override;
    void outputsDropped(bool byWatchdog) override;

    SimulatedState save() const override;
    void load(const SimulatedState& state) override;
    std::vector<Injection> injections() const override;
    void inject(const QString& key) override;

private:
    /// The value is the status word's state bits.
    enum class Phase : std::uint8_t {
        Inhibited = 0x40,
        ReadyToSwitchOn = 0x01,
        Ready = 0x03,
        Enabled = 0x07,
        Fault = 0x08
    };

    void takeSetpoints(ByteView image);
    void control(Raw word);
    Phase phaseAfter(Raw word, bool acknowledged) const;
    /// Input 8 has a sensor that the axis passes. The others are not wired.
    Raw digitalInputs() const;
    /// The control bits that active inputs stand for.
    Raw inputCommands() const;
    void capturePosition();
    void trip(Raw code);
    Raw statusWord() const;
    Raw readValue(const QString& key) const;
    profibus::Pkw serve(const profibus::Pkw& request);

    Interpretations reading_;
    ParameterMemory memory_;
    Motion motion_{memory_, reading_.startsOnEnabling};
    PkwResponder responder_;
    FixedSteps steps_;
    Phase phase_ = Phase::Inhibited;
    Raw controlWord_ = 0;
    /// OFF1 has come, and the axis is not yet at rest.
    bool stopping_ = false;
    bool sensorWasOn_ = false;
    bool captured_ = false;
    Raw faultCode_ = 0;
    /// The code of a fault whose cause is still there.
    Raw cause_ = 0;
    /// The stored values do not survive a power cycle.
    bool forgets_ = false;
};

} // namespace vb::dgv
