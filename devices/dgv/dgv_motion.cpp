#include "devices/dgv/dgv_motion.h"

#include <cmath>

namespace vb::dgv {
namespace {

/// Accelerations are in deg/s², positions in mdeg.
constexpr double milli = 1000;
/// The simulated machine: what 1 % of torque accelerates it by, and the velocity at which friction takes 1 %.
constexpr double accelerationPerPercent = 100'000;
constexpr double velocityPerPercent = 60'000;
/// What is wired to it: a master's encoder that turns steadily, and a voltage at the analogue input.
constexpr double masterVelocity = 90'000;
constexpr double analogueVolts = 1;

} // namespace

double Motion::tableValue(Raw table, const char* column) const {
    return static_cast<double>(memory_.value(tableKey(table, column)));
}

bool Motion::isDirect() const {
    return number("telegram") == 101 ? number("motion_source") == 1 : (word_ & control::direct) != 0;
}

double Motion::modulo() const {
    return number("modulo_enabled") != 0 ? std::max(number("position_modulo"), 0.0) : 0;
}

double Motion::position() const {
    const double travelled = axis.position - origin;
    return modulo() > 0 ? travelled - modulo() * std::floor(travelled / modulo()) : travelled;
}

bool Motion::synchronises() const {
    const bool readsEncoder = number("encoder_interface") == 2 || number("encoder_interface") == 3;
    return takesTasks_ && readsEncoder && has(control::synchronise);
}

double Motion::analogueInput() const {
    return number("analogue_input_enabled") != 0 ? analogueVolts + number("analogue_input_offset") / milli : 0;
}

Axis::Ramps Motion::ramps(Raw table) const {
    if (number("telegram") == 102 && isDirect()) {
        const double share = number("acceleration_override") / 10000;
        return {share * number("max_acceleration") * milli, share * number("max_deceleration") * milli};
    }
    return {tableValue(table, "acceleration") * milli, tableValue(table, "deceleration") * milli};
}

void Motion::command(Raw word, bool enabled) {
    const Raw changed = word_ ^ word;
    const bool tookTasks = takesTasks_;
    word_ = word;
    takesTasks_ = enabled && mode() == Mode::Position && has(control::noStop);
    if (!takesTasks_) {
        dropTasks(enabled);
        accepted_ = has(control::start);
        return;
    }
    if (!has(control::home))
        homing_.reset();
    else if ((changed & control::home) != 0)
        startHoming();

    const bool hasEdge = (changed & control::start) != 0;
    const bool startsByItself = startsOnEnabling_ && !tookTasks && !has(control::relative);
    if (startsByItself || (hasEdge && (has(control::start) || isDirect())))
        taskWaiting_ = homed;
    else if (hasEdge)
        accepted_ = false;
    if (taskWaiting_ && (!move_ || has(control::changeAtOnce)))
        startTask();
}

void Motion::dropTasks(bool keepsResidue) {
    if (!keepsResidue || (move_ && !move_->relative))
        lastTarget_.reset();
    move_.reset();
    homing_.reset();
    taskWaiting_ = false;
}

void Motion::startHoming() {
    homed = false;
    move_.reset();
    if ((memory_.value("control_word_2") & control2::clearsHome) != 0)
        return;
    homing_ = axis.homingWay(memory_.value("homing_method"));
    homingFailed_ = !homing_;
}

void Motion::startTask() {
    taskWaiting_ = false;
    if (!isDirect()) {
        startTable(selectedTable());
        return;
    }
    const double share = number("telegram") == 102 ? number("speed_override") / 1000 : 1;
    startMove({.velocity = share * number("direct_profile_velocity"), .ramps = ramps(selectedTable())},
              number("direct_position"));
    accepted_ = has(control::start);
}

void Motion::startTable(Raw table) {
    badTable_ = tableValue(table, "enabled") == 0;
    move_.reset();
    if (!badTable_)
        startMove({.velocity = tableValue(table, "profile_velocity"),
                   .ramps = ramps(table),
                   .table = table,
                   .dwell = tableValue(table, "delay") / 1000},
                  tableValue(table, "position"));
}

double Motion::moduloWay(double target) const {
    const Raw word2 = memory_.value("control_word_2");
    const double forwards = std::fmod(target - position() + modulo(), modulo());
    const bool backwards =
        (word2 & control2::moduloNegative) != 0 || ((word2 & control2::moduloShortest) != 0 && forwards > modulo() / 2);
    return backwards && forwards > 0 ? forwards - modulo() : forwards;
}

/// On the fieldbus the control words give the kind of move, also for a table.
void Motion::startMove(Move move, double setpoint) {
    const Raw limits = number("modulo_enabled") != 0 ? 0 : memory_.value("limit_switches");
    const double here = axis.position - origin;
    const double wanted = sign(polarity::position) * setpoint;
    move.relative = has(control::relative);
    outsideModulo_ = !move.relative && modulo() > 0 && (wanted < 0 || wanted > modulo());
    if (outsideModulo_)
        return;
    if (move.relative)
        move.target = lastTarget_.value_or(here) + wanted;
    else
        move.target = modulo() > 0 ? here + moduloWay(wanted) : wanted;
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
    if (mode() == Mode::Position)
        runPositioning(seconds);
    else if (mode() == Mode::Speed || mode() == Mode::AnalogueSpeed)
        runSpeed(seconds);
    else
        runTorque(seconds);
}

void Motion::runSpeed(double seconds) {
    constexpr double velocityPerRpm = 6000;
    const bool isDigital = mode() == Mode::Speed;
    if (isDigital && !has(control::noStop)) {
        brake(Interpretations::Braking::Hardest, seconds);
        return;
    }
    const double digital = isDirect() ? number("direct_velocity") : tableValue(selectedTable(), "velocity");
    const double rpmPerVolt = number("analogue_speed_numerator") / std::max(number("analogue_speed_denominator"), 1.0);
    const double given = isDigital ? sign(polarity::speed) * digital : analogueInput() * rpmPerVolt * velocityPerRpm;
    const double top = std::abs(number("max_velocity"));
    const double wanted = has(control::start) ? std::clamp(given, -top, top) : 0;
    const bool frozen = isDigital && !has(control::noHalt);
    atSetpoint_ = axis.runAt(frozen ? axis.velocity : reachable(wanted), ramps(selectedTable()), seconds);
}

void Motion::runTorque(double seconds) {
    const double digital = isDirect() ? number("direct_torque") : tableValue(selectedTable(), "torque");
    const double currentPerVolt =
        number("analogue_torque_numerator") / std::max(number("analogue_torque_denominator"), 1.0);
    const double analogue = 100 * analogueInput() * currentPerVolt / std::max(number("continuous_current"), 1.0);
    const double given = mode() == Mode::Torque ? digital : analogue;
    const double wanted = (has(control::start) ? given : 0) * velocityPerPercent;
    const double rate = std::abs(wanted - axis.velocity) / velocityPerPercent * accelerationPerPercent;
    axis.runAt(wanted, {rate, rate}, seconds);
}

void Motion::runPositioning(double seconds) {
    const Raw jog = word_ & (control::jog1 | control::jog2);
    const Axis::Ramps jogRamps{number("jog_acceleration") * milli, number("jog_acceleration") * milli};
    if (!has(control::noStop)) {
        const double hardest = number("max_deceleration") * milli;
        axis.runAt(0, {hardest, hardest}, seconds);
    } else if (homing_) {
        home(*homing_, seconds);
    } else if (synchronises()) {
        const double direction = number("encoder_input_inverted") != 0 ? -1 : 1;
        synchronised_ = axis.runAt(direction * masterVelocity, ramps(selectedTable()), seconds);
        dropTasks(false);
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
    const Raw limits = homing_ || number("modulo_enabled") != 0 ? 0 : memory_.value("limit_switches");
    if ((limits & 1) != 0 && axis.position < -Axis::limitSwitch && axis.velocity < 0)
        fault_ = 20;
    if ((limits & 2) != 0 && axis.position > Axis::limitSwitch && axis.velocity > 0)
        fault_ = 21;
}

bool Motion::brake(Interpretations::Braking braking, double seconds) {
    using enum Interpretations::Braking;
    constexpr double friction = 1'000'000;
    constexpr double brakingPerAmpere = 1'000'000;
    atSetpoint_ = false;
    servo_ = {};
    if (axis.velocity == 0) {
        axis.acceleration = 0;
        return true;
    }
    const double ramp = number(braking == QuickStop ? "quick_stop_deceleration" : "max_deceleration");
    const double rate = braking == Dynamic ? friction + brakingPerAmpere * memory_.engineering("brake_current")
                                           : std::max(std::abs(ramp), 1.0) * milli;
    return axis.runAt(0, {rate, rate}, seconds);
}

double Motion::torque() const {
    return axis.acceleration / accelerationPerPercent + axis.velocity / velocityPerPercent;
}

Raw Motion::alarms() const {
    const Raw limits = homed && number("modulo_enabled") == 0 ? memory_.value("limit_switches") : 0;
    const Raw bothJogs = control::jog1 | control::jog2;
    return ((limits & 4) != 0 && position() < number("min_position") ? 0x04 : 0) |
           ((limits & 8) != 0 && position() > number("max_position") ? 0x08 : 0) |
           (mode() == Mode::Position && !homed ? 0x10 : 0) | (outsideModulo_ ? 0x20 : 0) | (badTable_ ? 0x40 : 0) |
           ((word_ & bothJogs) == bothJogs ? 0x80 : 0);
}

Raw Motion::statusBits() const {
    const bool moving = std::abs(axis.velocity) > std::abs(number("min_speed"));
    const Raw common = (alarms() != 0 ? status::alarm : 0) | (homed ? status::homed : 0);
    if (mode() == Mode::Torque || mode() == Mode::AnalogueTorque)
        return (common & ~status::homed) | (moving ? status::reached : 0);
    if (mode() != Mode::Position)
        return common | (atSetpoint_ && mode() == Mode::Speed ? status::onProfile : 0) | (moving ? status::reached : 0);
    const bool halted = move_ && !has(control::noHalt) && !moving;
    const bool arrived = halted || (!move_ && !homing_ && !taskWaiting_ && std::abs(servo_.followingError()) < 0.5);
    return common | status::onProfile | (arrived ? status::reached : 0) | (accepted_ ? status::accepted : 0) |
           (moving ? 0 : status::stationary) | (homingFailed_ ? status::homingFailed : 0) |
           (synchronised_ && synchronises() ? status::synchronised : 0);
}

} // namespace vb::dgv
