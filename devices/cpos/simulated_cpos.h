#pragma once

#include "core/simulation/parameter_memory.h"
#include "core/simulation/simulated_can_bus.h"
#include "devices/cpos/cpos_protocol.h"

#include <deque>

namespace vb::cpos {

/// A positioner on a single-acting pneumatic actuator. It answers a request with its second poll after it.
class SimulatedPositioner final : public SimulatedNode {
public:
    static constexpr int delayPolls = 2;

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

    void advance();
    void advanceAction();
    void regulate();
    void moveTowards(double travel, double speed);
    double controllerTarget() const;
    Raw position() const;
    Raw valueOf(const Parameter& parameter) const;
    std::uint32_t answer(const Message& request);
    void set(const Parameter& parameter, Raw value);
    std::uint32_t act(int id, std::uint32_t function);
    void startLegs(int id);
    void raise(std::uint32_t code);

    QString variant_;
    ParameterMemory memory_;
    /// P1 to P4.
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
    /// Nothing while the valve is left where it is.
    std::optional<Raw> setpoint_;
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
