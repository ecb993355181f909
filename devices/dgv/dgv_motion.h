#pragma once

#include "core/simulation/parameter_memory.h"
#include "devices/dgv/dgv_axis.h"
#include "devices/dgv/dgv_protocol.h"

namespace vb::dgv {

/// What the simulated drive does while it is enabled: set values, tasks, tables, jogging and homing.
class Motion {
public:
    explicit Motion(const ParameterMemory& memory) : memory_(memory) {}

    /// Takes the control word of one exchange, with the set values already in the memory.
    void command(Raw word, bool enabled);
    void run(double seconds);
    /// True at standstill.
    bool brake(bool quickStop, double seconds);

    /// The bits that depend on motion.
    Raw statusBits() const;
    Raw alarms() const;
    /// The code of a fault that motion has caused since the last call, or 0.
    Raw takeFault() { return std::exchange(fault_, 0); }
    void clearAlarms() { badTable_ = homingFailed_ = false; }

    double position() const { return axis.position - origin; }
    /// In percent.
    double torque() const;

    /// A binding bearing: the axis reaches only part of the velocity that it is asked for.
    void setSticky(bool sticky) { sticky_ = sticky; }
    bool isSticky() const { return sticky_; }

    Axis axis;
    /// The machine position that counts as zero.
    double origin = 0;
    bool homed = true;

private:
    struct Move {
        double target = 0;
        double velocity = 0;
        Axis::Ramps ramps;
        std::optional<Raw> table;
        double dwell = 0;
    };

    double number(const char* key) const { return static_cast<double>(memory_.value(key)); }
    double tableValue(Raw table, const char* column) const;
    Mode mode() const { return static_cast<Mode>(memory_.value("operating_mode")); }
    bool isDirect() const;
    Raw selectedTable() const { return memory_.value("table") & 31; }
    Axis::Ramps ramps(Raw table) const;
    void startTask();
    void startTable(Raw table);
    void startMove(Move move, double setpoint, bool relative);
    void runProfile(double seconds);
    /// Nothing while a gain that the mode needs is 0: the axis then follows its profile exactly.
    std::optional<Servo::Gains> gains() const;
    double reachable(double velocity) const { return sticky_ ? 0.4 * velocity : velocity; }
    void runPositioning(double seconds);
    void home(Axis::HomingWay& way, double seconds);
    void checkLimitSwitches();

    const ParameterMemory& memory_;
    Servo servo_;
    bool sticky_ = false;
    Raw word_ = 0;
    bool accepted_ = false;
    bool taskWaiting_ = false;
    std::optional<Move> move_;
    std::optional<double> lastTarget_;
    std::optional<Axis::HomingWay> homing_;
    bool atSetpoint_ = false;
    bool badTable_ = false;
    bool homingFailed_ = false;
    Raw fault_ = 0;
};

} // namespace vb::dgv
