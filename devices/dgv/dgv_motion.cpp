#include "devices/dgv/dgv_motion.h"

#include <cmath>

namespace vb::dgv {
namespace {

/// Accelerations are in deg/s², positions in mdeg.
constexpr double milli = 1000;
/// The simulated machine: what 1 % of torque accelerates it by, and the velocity at which friction takes 1 %.
constexpr double accelerationPerPercent = 100'000;
constexpr double velocityPerPercent = 60'000;

} // namespace

double Motion::tableValue(Raw table, const char* column) const {
    return static_cast<double>(memory_.value(QString("table%1_%2").arg(table).arg(column)));
}

bool Motion::isDirect() const {
    return number("telegram") == 101 ? number("motion_source") == 1 : (word_ & control::direct) != 0;
}

Axis::Ramps Motion::ramps(Raw table) const {
    if (number("telegram") == 102 && isDirect()) {
        const double share = number("acceleration_override") / 10000;
        return {share * number("max_acceleration") * milli, share * number("max_deceleration") * milli};
    }
    return {tableValue(table, "acceleration") * milli, tableValue(table, "deceleration") * milli};
}

void Motion::command(Raw word, bool enabled) {
    const Raw changed = std::exchange(word_, word) ^ word;
    const bool start = (word & control::start) != 0;
    if (!enabled || mode() != Mode::Position || (word & control::noStop) == 0) {
        move_.reset();
        homing_.reset();
        lastTarget_.reset();
        taskWaiting_ = false;
        accepted_ = start;
        return;
    }
    if ((word & control::home) == 0) {
        homing_.reset();
    } else if ((changed & control::home) != 0) {
        homed = false;
        move_.reset();
        homing_ = axis.homingWay(memory_.value("homing_method"));
        homingFailed_ = !homing_;
    }
    if ((changed & control::start) != 0 && (start || isDirect()))
        taskWaiting_ = homed;
    else if ((changed & control::start) != 0)
        accepted_ = false;
    if (taskWaiting_ && (!move_ || (word & control::changeAtOnce) != 0))
        startTask();
}

void Motion::startTask() {
    taskWaiting_ = false;
    if (!isDirect()) {
        startTable(selectedTable());
        return;
    }
    const double share = number("telegram") == 102 ? number("speed_override") / 1000 : 1;
    startMove({.velocity = share * number("direct_profile_velocity"), .ramps = ramps(selectedTable())},
              number("direct_position"), (word_ & control::relative) != 0);
    accepted_ = (word_ & control::start) != 0;
}

void Motion::startTable(Raw table) {
    badTable_ = tableValue(table, "enabled") == 0;
    move_.reset();
    if (!badTable_)
        startMove({.velocity = tableValue(table, "profile_velocity"),
                   .ramps = ramps(table),
                   .table = table,
                   .dwell = tableValue(table, "delay") / 1000},
                  tableValue(table, "position"), (static_cast<Raw>(tableValue(table, "mode")) & 1) != 0);
}

void Motion::startMove(Move move, double setpoint, bool relative) {
    const Raw limits = memory_.value("limit_switches");
    move.target = (relative ? lastTarget_.value_or(position()) : 0) + setpoint;
    if ((limits & 4) != 0)
        move.target = std::max(move.target, number("min_position"));
    if ((limits & 8) != 0)
        move.target = std::min(move.target, number("max_position"));
    move.velocity = std::min(std::abs(move.velocity), number("max_velocity"));
    lastTarget_ = move.target;
    move_ = move;
}

std::optional<Servo::Gains> Motion::gains() const {
    const bool positions = mode() == Mode::Position;
    if (number("speed_gain") == 0 || (positions ? number("position_gain") == 0 : mode() != Mode::Speed))
        return std::nullopt;
    return Servo::Gains{.position = positions ? std::optional(number("position_gain")) : std::nullopt,
                        .feedForward = number("speed_feedforward") / 100,
                        .speed = memory_.engineering("speed_gain"),
                        .integralTime = memory_.engineering("speed_integral_time") / 1000};
}

void Motion::run(double seconds) {
    constexpr Raw followingFault = 19;
    servo_.toProfile(axis);
    runProfile(seconds);
    if (const auto loops = gains()) {
        servo_.follow(axis, *loops, seconds);
        if (const double window = number("following_error_window");
            window > 0 && std::abs(servo_.followingError()) > window)
            fault_ = followingFault;
    } else {
        servo_ = {};
    }
    checkLimitSwitches();
}

void Motion::runProfile(double seconds) {
    const bool setpointOn = (word_ & control::start) != 0;
    if (mode() == Mode::Position) {
        runPositioning(seconds);
    } else if (mode() == Mode::Speed || mode() == Mode::AnalogueSpeed) {
        const double given = isDirect() ? number("direct_velocity") : tableValue(selectedTable(), "velocity");
        const double top = std::abs(number("max_velocity"));
        const double wanted =
            mode() == Mode::Speed && setpointOn && (word_ & control::noStop) != 0 ? std::clamp(given, -top, top) : 0;
        const bool frozen = mode() == Mode::Speed && (word_ & control::noHalt) == 0;
        atSetpoint_ = axis.runAt(frozen ? axis.velocity : reachable(wanted), ramps(selectedTable()), seconds);
    } else {
        const double given = isDirect() ? number("direct_torque") : tableValue(selectedTable(), "torque");
        const double wanted = (mode() == Mode::Torque && setpointOn ? given : 0) * velocityPerPercent;
        const double rate = std::abs(wanted - axis.velocity) / velocityPerPercent * accelerationPerPercent;
        axis.runAt(wanted, {rate, rate}, seconds);
    }
}

void Motion::runPositioning(double seconds) {
    const Raw jog = word_ & (control::jog1 | control::jog2);
    const Axis::Ramps jogRamps{number("jog_acceleration") * milli, number("jog_acceleration") * milli};
    if (homing_) {
        home(*homing_, seconds);
    } else if (!move_ && (jog == control::jog1 || jog == control::jog2)) {
        axis.runAt(number(jog == control::jog1 ? "jog_speed_1" : "jog_speed_2"), jogRamps, seconds);
        lastTarget_.reset();
    } else if (!move_ || (word_ & control::noHalt) == 0) {
        axis.runAt(0, move_ ? move_->ramps : jogRamps, seconds);
    } else if (axis.moveTo(move_->target + origin, reachable(move_->velocity), move_->ramps, seconds)) {
        const std::optional<Raw> table = move_->table;
        const Raw next = table ? static_cast<Raw>(tableValue(*table, "next")) : -1;
        move_->dwell -= seconds;
        if (next >= 0 && move_->dwell <= 0) {
            startTable(next);
        } else if (next < 0) {
            accepted_ = accepted_ || table.has_value();
            move_.reset();
        }
    }
}

void Motion::home(Axis::HomingWay& way, double seconds) {
    const Axis::Ramps homingRamps{number("homing_acceleration") * milli, number("homing_acceleration") * milli};
    const bool lastLeg = way.edge == way.home;
    const bool far = std::abs(way.edge - axis.position) > Axis::indexPitch / 8;
    if (!axis.moveTo(way.edge, number(lastLeg && !far ? "homing_speed_zero" : "homing_speed_switch"), homingRamps,
                     seconds))
        return;
    way.edge = way.home;
    if (lastLeg) {
        origin = axis.position - number("home_offset");
        homed = true;
        lastTarget_.reset();
        homing_.reset();
    }
}

void Motion::checkLimitSwitches() {
    const Raw limits = homing_ ? 0 : memory_.value("limit_switches");
    if ((limits & 1) != 0 && axis.position < -Axis::limitSwitch && axis.velocity < 0)
        fault_ = 20;
    if ((limits & 2) != 0 && axis.position > Axis::limitSwitch && axis.velocity > 0)
        fault_ = 21;
}

bool Motion::brake(bool quickStop, double seconds) {
    constexpr double dynamicBraking = 5'000'000;
    const double rate =
        quickStop ? std::max(std::abs(number("quick_stop_deceleration")) * milli, milli) : dynamicBraking;
    atSetpoint_ = false;
    servo_ = {};
    return axis.runAt(0, {rate, rate}, seconds);
}

double Motion::torque() const {
    return axis.acceleration / accelerationPerPercent + axis.velocity / velocityPerPercent;
}

Raw Motion::alarms() const {
    const Raw limits = homed ? memory_.value("limit_switches") : 0;
    const Raw bothJogs = control::jog1 | control::jog2;
    return ((limits & 4) != 0 && position() < number("min_position") ? 0x04 : 0) |
           ((limits & 8) != 0 && position() > number("max_position") ? 0x08 : 0) |
           (mode() == Mode::Position && !homed ? 0x10 : 0) | (badTable_ ? 0x40 : 0) |
           ((word_ & bothJogs) == bothJogs ? 0x80 : 0);
}

Raw Motion::statusBits() const {
    const bool moving = std::abs(axis.velocity) > std::abs(number("min_speed"));
    const Raw common = (alarms() != 0 ? status::alarm : 0) | (homed ? status::homed : 0);
    if (mode() != Mode::Position)
        return common | (atSetpoint_ ? status::onProfile : 0) | (moving ? status::reached : 0);
    const bool arrived = !move_ && !homing_ && !taskWaiting_ && std::abs(servo_.followingError()) < 0.5;
    return common | status::onProfile | (arrived ? status::reached : 0) | (accepted_ ? status::accepted : 0) |
           (moving ? 0 : status::stationary) | (homingFailed_ ? status::homingFailed : 0);
}

} // namespace vb::dgv
