#pragma once

#include "core/buses/devicenet/simulated_devicenet.h"
#include "core/simulation/parameter_memory.h"
#include "devices/cpos/cpos_protocol.h"

#include <deque>

namespace vb::cpos {

/// A positioner on a single-acting pneumatic actuator. It answers a request with its second poll after it.
class SimulatedPositioner final : public SimulatedNode {
public:
    static constexpr int delayPolls = 2;

    /// The variant "wary" takes the other side of what the manual leaves open: the range of the position output scales
    /// the reported position, and a connection that was ended in good order is a bus fault too.
    explicit SimulatedPositioner(QString variant);

    devicenet::SlaveTraits traits() const override;
    void polled(ByteView outputs, ByteSpan inputs, Instant now) override;
    void watchdogExpired() override;

    SimulatedState save() const override;
    void load(const SimulatedState& state) override;
    std::vector<Injection> injections() const override;
    void inject(const QString& key) override;

private:
    /// One part of an action: a move to a share of the travel, under a status.
    struct Leg {
        std::uint32_t status = 0;
        double travel = 0;
    };

    void advance(std::optional<double> target);
    void advanceAction();
    void regulate(double target);
    void moveTowards(double travel, double speed);
    void advanceJog();
    bool hasLowInput(Raw function) const;
    double shaped(double share) const;
    /// Nothing while the valve is left where it is.
    std::optional<double> controllerTarget() const;
    Raw position() const;
    Raw reportedPosition() const;
    Raw valueOf(const Parameter& parameter) const;
    std::uint32_t answer(const Message& request);
    Values workingSet() const;
    void copySet(Raw choice);
    std::uint32_t act(int id, std::uint32_t function);
    void startLegs(int id);
    void raise(std::uint32_t code);

    QString variant_;
    ParameterMemory memory_;
    /// The factory's set, then P2 to P4. P1 is `memory_`.
    std::array<Values, 4> sets_;
    FixedSteps steps_;
    /// 0 vented, 1 filled.
    double travel_ = 0.4;
    bool initialised_ = true;
    /// The controller's memory, the pilot valves' opening from -1 to 1, and strokes per second.
    double slowError_ = 0;
    double pilot_ = 0;
    double speed_ = 0;
    bool sticky_ = false;
    bool leaks_ = false;
    bool hasAir_ = true;
    bool keypadAction_ = false;
    /// Nothing after an idle poll.
    std::optional<Raw> setpoint_;
    Raw processValue_ = 0;
    Byte digitalInputs_ = 0;
    std::optional<Instant> lastPoll_;
    std::vector<std::uint32_t> activeErrors_;
    std::deque<std::uint32_t> history_;

    Message request_;
    Message reply_;
    int wait_ = 0;
    int action_ = 0;
    std::uint32_t status_ = 0;
    std::deque<Leg> legs_;
    int legSteps_ = 0;
};

} // namespace vb::cpos
