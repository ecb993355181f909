#pragma once

#include "core/simulation/parameter_memory.h"
#include "devices/dgv/dgv_axis.h"
#include "devices/dgv/dgv_protocol.h"

namespace vb::dgv {

/// Which way the simulated drive goes where the manual allows more than one.
struct Interpretations {
    enum class Braking : std::uint8_t { QuickStop, Hardest, Dynamic };

    /// What prevails when control bits 0, 3 and 4 fall together.
    Braking stop = Braking::QuickStop;
    /// The status word shows "operation enabled" until OFF1 has brought the axis to rest.
    bool enabledWhileBraking = true;
    /// An absolute task needs no edge of control bit 6 when operation is enabled.
    bool startsOnEnabling = true;
    /// Without control bit 10 the drive goes on as it was, instead of switching off.
    bool keepsLastCommand = false;
    /// Telegram 101 has control word 2 in its last word in the torque modes too, and the outputs before it.
    bool outputsInPd3 = false;
};

/// What the simulated drive does while it is enabled: set values, tasks, tables, jogging and homing.
class Motion {
public:
    Motion(const ParameterMemory& memory, bool startsOnEnabling)
        : memory_(memory), startsOnEnabling_(startsOnEnabling) {}

    /// Takes the control word of one exchange, with the set values already in the memory.
    void command(Raw word, bool enabled);
    void run(double seconds);
    /// True at standstill.
    bool brake(Interpretations::Braking braking, double seconds);

    /// The bits that depend on motion.
    Raw statusBits() const;
    Raw alarms() const;
    /// The code of a fault that motion has caused since the last call, or 0.
    Raw takeFault() { return std::exchange(fault_, 0); }
    void clearAlarms() { badTable_ = homingFailed_ = outsideModulo_ = false; }

    /// Within the modulo range, where there is one.
    double position() const;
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
        bool relative = false;
    };

    double number(const char* key) const { return static_cast<double>(memory_.value(key)); }
    double tableValue(Raw table, const char* column) const;
    Mode mode() const { return static_cast<Mode>(memory_.value("operating_mode")); }
    bool isDirect() const;
    Raw selectedTable() const { return memory_.value("control_word_2") & control2::table; }
    bool has(Raw bits) const { return (word_ & bits) == bits; }
    /// 0 without modulo positioning.
    double modulo() const;
    double sign(Raw polarityBit) const { return (memory_.value("polarity") & polarityBit) != 0 ? -1 : 1; }
    bool synchronises() const;
    /// In volts.
    double analogueInput() const;
    Axis::Ramps ramps(Raw table) const;
    void startTask();
    void startTable(Raw table);
    void startMove(Move move, double setpoint);
    /// The signed distance to an absolute target in the modulo range.
    double moduloWay(double target) const;
    void dropTasks(bool keepsResidue);
    void startHoming();
    void runProfile(double seconds);
    void runSpeed(double seconds);
    void runTorque(double seconds);
    /// Nothing while a gain that the mode needs is 0: the axis then follows its profile exactly.
    std::optional<Servo::Gains> gains() const;
    double reachable(double velocity) const { return sticky_ ? 0.4 * velocity : velocity; }
    void runPositioning(double seconds);
    void home(Axis::HomingWay& way, double seconds);
    void checkLimitSwitches();

    const ParameterMemory& memory_;
    bool startsOnEnabling_;
    Servo servo_;
    bool takesTasks_ = false;
    bool synchronised_ = false;
    bool outsideModulo_ = false;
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
