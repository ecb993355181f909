#include "devices/cpos/simulated_cpos.h"

#include "core/simulation/hydraulics.h"

#include <cmath>

namespace vb::cpos {
namespace {

/// Strokes per second.
constexpr double fullSpeed = 2.5;
constexpr double regulatedSpeed = 1.25;
constexpr double slowSpeed = 0.2;
constexpr double leakSpeed = 0.05;
constexpr std::uint32_t pneumaticError = 22;
constexpr std::uint32_t leakError = 23;
constexpr std::uint32_t noAirError = 30;
constexpr std::uint32_t busError = 40;
constexpr std::size_t historyLength = 30;
constexpr int copySetId = 3002;
constexpr Raw holdOnError = 2;
constexpr Raw safePositionInput = 2;
/// Far longer than any pause between the polls of one connection.
constexpr Duration connectionGap = 1s;

/// Our guess at what a parameter set holds: the controllers and the shaping of the set value.
bool isInSets(const Parameter& parameter) {
    const int id = parameter.address.empty() ? 0 : parameter.address.front();
    return parameter.role == Role::Setting && ((id >= 3000 && id < 3300) || (id >= 4000 && id < 4200));
}

Values factorySettings() {
    Values values{{"mode", automatic},   {"max_position", 1000}, {"out_max_position", 1000}, {"open_tight", 1000},
                  {"deadband", 2},       {"position_p", 100},    {"error_action", 2},        {"bus_address", 63},
                  {"opening_time", 4},   {"closing_time", 4},    {"calibration_points", 3},  {"k1_alarm_max", 900},
                  {"k2_alarm_max", 900}, {"pot_min", 120},       {"pot_max", 880},           {"operating_hours", 12}};
    for (const auto layout = description()->resolve(); const Parameter& each : layout->parameters)
        if (each.key.startsWith("curve_"))
            values[each.key] = Raw{100} * (each.address[0] % 100);
    return values;
}

} // namespace

SimulatedPositioner::SimulatedPositioner(QString variant)
    : variant_(std::move(variant)), memory_(description(), factorySettings()) {
    sets_.fill(workingSet());
}

devicenet::SlaveTraits SimulatedPositioner::traits() const {
    const bool small = variant_ == "small-image";
    return {.vendor = vendorId,
            .productCode = productCode,
            .name = "1436 cPos",
            .inputSize = small ? 2 : fullInputs,
            .outputSize = small ? 2 : fullOutputs,
            .ucmm = variant_ == "ucmm",
            .format = variant_ == "ucmm" ? Byte{2} : Byte{0},
            .answersIdlePolls = variant_ != "no-idle-answer"};
}

Raw SimulatedPositioner::position() const {
    // Before initialisation it is a share of the potentiometer's range.
    return std::lround(initialised_ ? travel_ * 1000 : 120 + travel_ * 760);
}

Raw SimulatedPositioner::reportedPosition() const {
    if (variant_ != "wary")
        return position();
    const Raw low = memory_.value("out_min_position");
    const Raw span = std::max<Raw>(memory_.value("out_max_position") - low, 1);
    return std::clamp<Raw>((position() - low) * fullStroke / span, 0, fullStroke);
}

void SimulatedPositioner::moveTowards(double travel, double speed) {
    const double most = speed * FixedSteps::seconds;
    travel_ += std::clamp(travel - travel_, -most, hasAir_ ? most : 0);
}

bool SimulatedPositioner::hasLowInput(Raw function) const {
    static const std::array<QString, 4> keys{"in_w", "in_x", "in_1", "in_2"};
    for (std::size_t bit = 0; bit < keys.size(); ++bit)
        if (memory_.value(keys.at(bit)) == function && (digitalInputs_ >> bit & 1) == 0)
            return true;
    return false;
}

double SimulatedPositioner::shaped(double share) const {
    const Raw function = memory_.value("setpoint_function");
    if (function == 0)
        return share;
    if (function != 3)
        return std::pow(function == 1 ? 25 : 50, share - 1);
    const int below = std::min(static_cast<int>(share * 10), 9);
    const auto point = [&](int number) { return memory_.engineering(QString("curve_%1").arg(number)) / 100; };
    return std::lerp(point(below), point(below + 1), share * 10 - below);
}

std::optional<double> SimulatedPositioner::controllerTarget() const {
    if (std::ranges::count(activeErrors_, busError) != 0) {
        const Raw reaction = memory_.value("error_action");
        return reaction == holdOnError ? std::nullopt : std::optional(static_cast<double>(reaction));
    }
    if (!setpoint_)
        return std::nullopt;
    if (hasLowInput(safePositionInput))
        return 0;
    const Raw directed = memory_.value("setpoint_direction") == 1 ? fullStroke - *setpoint_ : *setpoint_;
    Raw wanted = std::lround(shaped(static_cast<double>(directed) / 1000) * 1000);
    if (memory_.value("process_controller") == 1)
        wanted = std::lround(memory_.engineering("process_p") * static_cast<double>(wanted - processValue_));
    if (wanted < memory_.value("close_tight") || wanted > memory_.value("open_tight"))
        return wanted < fullStroke / 2 ? 0 : 1;
    wanted = std::min(std::max(wanted, memory_.value("min_position")), memory_.value("max_position"));
    return static_cast<double>(wanted) / 1000;
}

void SimulatedPositioner::advance(std::optional<double> target) {
    if (leaks_)
        travel_ = std::max(travel_ - leakSpeed * FixedSteps::seconds, 0.0);
    if (target && action_ == 0 && initialised_ && memory_.value("mode") == automatic) {
        regulate(*target);
        return;
    }
    slowError_ = pilot_ = speed_ = 0;
    if (action_ != 0)
        advanceAction();
}

void SimulatedPositioner::regulate(double target) {
    constexpr double pilotTime = 0.012;
    constexpr double chamberTime = 0.03;
    constexpr double seconds = FixedSteps::seconds;
    const double error = target - travel_;
    lag(slowError_, error, memory_.engineering("position_t") / 1000, seconds);
    const double output =
        memory_.engineering("position_p") * error + memory_.engineering("position_d") * (error - slowError_);
    const bool rests = std::abs(error) * 1000 <= static_cast<double>(memory_.value("deadband"));
    lag(pilot_, rests ? 0 : std::clamp(output, -1.0, 1.0), pilotTime, seconds);
    // A tight packing takes up much of the force.
    const double force = sticky_ ? (pilot_ - std::clamp(pilot_, -0.4, 0.4)) / 2 : pilot_;
    lag(speed_, force * regulatedSpeed, chamberTime, seconds);
    moveTowards(speed_ > 0 ? 1 : 0, std::abs(speed_));
}

void SimulatedPositioner::advanceJog() {
    const std::uint32_t function = status_ >> 24U;
    const double pwm = static_cast<double>(status_ & 0xFFFFU) / 1000;
    if (function >= 1 && function <= 4)
        moveTowards(function <= 2 ? 1 : 0, function % 2 == 1 ? slowSpeed : fullSpeed);
    else if (function == action::openWithPwm || function == action::closeWithPwm)
        moveTowards(function == action::openWithPwm ? 1 : 0, pwm * fullSpeed);
}

void SimulatedPositioner::advanceAction() {
    if (action_ == action::noInit)
        advanceJog();
    else if (action_ == action::goClose || action_ == action::goOpen)
        moveTowards(action_ == action::goOpen ? 1 : 0, fullSpeed);
    if (legs_.empty())
        return;
    status_ = legs_.front().status;
    moveTowards(legs_.front().travel, fullSpeed);
    ++legSteps_;
    const bool arrived = std::abs(travel_ - legs_.front().travel) < 0.001 && legSteps_ >= 200;
    const bool findsLeak =
        leaks_ && legs_.size() == 1 && (action_ == action::initValve || action_ == action::initPilot);
    if (legSteps_ > 2000 || (arrived && findsLeak)) {
        const std::uint32_t code = arrived ? leakError : pneumaticError;
        raise(code);
        status_ = code << 8U | (action_ == action::initValve ? 0xFEU : 0xEFU);
        legs_.clear();
    } else if (arrived) {
        legs_.pop_front();
        legSteps_ = 0;
        if (legs_.empty()) {
            initialised_ = initialised_ || action_ == action::initValve;
            status_ = std::exchange(action_, 0) == action::initValve ? 0 : 1;
        }
    }
}

void SimulatedPositioner::startLegs(int id) {
    const std::map<int, std::deque<Leg>> plans{
        {action::initValve, {{1, 0}, {2, 1}, {3, 0.8}, {4, 0}, {4, 1}, {5, 0.25}, {5, 0.75}, {6, 0.5}}},
        {action::findFunction, {{2, 0}, {3, 0.2}}},
        {action::adjustTime, {{2, 1}, {3, 0}, {4, 1}}},
        {action::findCoefficient, {{0x102, 0.25}, {0x202, 0.5}, {0x302, 0.75}}},
        {action::initPilot, {{2, 0.5}}}};
    legs_ = plans.at(id);
    legSteps_ = 0;
    action_ = id;
    status_ = legs_.front().status;
    initialised_ = initialised_ && id != action::initValve;
}

std::uint32_t SimulatedPositioner::act(int id, std::uint32_t function) {
    if (keypadAction_ || (action_ != 0 && action_ != id))
        return action::busy << 24U | (keypadAction_ ? 1U : 3U) << 16U | static_cast<std::uint32_t>(action_);
    if (id == action::noInit) {
        action_ = initialised_ || function >> 24U == 7 ? 0 : id;
        return initialised_ ? 0 : function;
    }
    if (id == action::clearErrors) {
        history_.clear();
        return 1;
    }
    if (id == action::setDefault) {
        memory_.loadFactory();
        initialised_ = false;
        return 1;
    }
    if (id == action::goClose || id == action::goOpen) {
        action_ = function == 1 ? id : 0;
        return function;
    }
    if (id < action::initValve || id > action::initPilot)
        return action::cannotStart;
    if (function == 1) {
        startLegs(id);
        return status_;
    }
    legs_.clear();
    action_ = 0;
    std::erase_if(activeErrors_, [](std::uint32_t code) { return code < noAirError; });
    return function == action::acknowledgeError ? status_ | 0xFFU : static_cast<std::uint32_t>(id != action::initValve);
}

void SimulatedPositioner::raise(std::uint32_t code) {
    if (std::ranges::find(activeErrors_, code) != activeErrors_.end())
        return;
    activeErrors_.push_back(code);
    history_.push_front(code);
    history_.resize(std::min<std::size_t>(history_.size(), historyLength));
}

Raw SimulatedPositioner::valueOf(const Parameter& parameter) const {
    if (parameter.key == "position")
        return position();
    return parameter.key == "position_setpoint" ? setpoint_.value_or(0) : memory_.value(parameter.key);
}

Values SimulatedPositioner::workingSet() const {
    Values values;
    for (const Parameter& each : memory_.layout().parameters)
        if (isInSets(each))
            values[each.key] = memory_.value(each.key);
    return values;
}

void SimulatedPositioner::copySet(Raw choice) {
    Values& other = sets_.at(static_cast<std::size_t>(choice / 2));
    if (choice % 2 == 0) {
        other = workingSet();
        return;
    }
    for (const auto& [key, value] : other)
        memory_.set(key, value);
}

std::uint32_t SimulatedPositioner::answer(const Message& request) {
    const auto index = static_cast<std::size_t>(request.id);
    const Parameter* parameter = memory_.layout().parameterAt({request.id});
    const Raw value = extend(request.value, 32, true);
    switch (request.letter) {
    case 'S':
        if (request.id == copySetId && value >= 1 && value <= 7) {
            copySet(value);
            return request.value;
        }
        if (parameter != nullptr && parameter->writable && memory_.accepts(*parameter, value)) {
            memory_.write(*parameter, value);
            return request.value;
        }
        [[fallthrough]];
    case 'G': return parameter != nullptr ? static_cast<std::uint32_t>(valueOf(*parameter)) : 0;
    case 'E': return index < history_.size() ? history_[index] : (index == 0 ? 0 : noEntry);
    case 'D': {
        const std::size_t entry = std::max<std::size_t>(index, 1) - 1;
        return static_cast<std::uint32_t>(activeErrors_.size()) << 16U |
               (entry < activeErrors_.size() ? activeErrors_[entry] : 0);
    }
    case 'A': {
        const std::uint32_t status = act(request.id, request.value);
        status_ = status >> 24U == action::busy ? status_ : status;
        return status;
    }
    case 'Q':
        action_ = 0;
        legs_.clear();
        return 0;
    default: return 0;
    }
}

void SimulatedPositioner::polled(ByteView outputs, ByteSpan inputs, Instant now) {
    if (variant_ == "wary" && now - lastPoll_.value_or(now) > connectionGap)
        raise(busError);
    lastPoll_ = now;
    const std::optional<double> target = controllerTarget();
    for (int due = steps_.take(now); due > 0; --due)
        advance(target);
    std::erase(activeErrors_, busError);
    setpoint_ = outputs.empty() ? std::nullopt : std::optional(std::min<Raw>(vb::load(outputs.first(2)), fullStroke));
    if (outputs.size() >= output::onWire) {
        processValue_ = vb::load(outputs.subspan(output::processValue, 2));
        digitalInputs_ = outputs[output::onWire - 1];
    }
    store(inputs.first(2), reportedPosition());
    if (inputs.size() != fullInputs)
        return;
    if (!outputs.empty() && std::exchange(request_, Message::in(outputs)) != request_)
        wait_ = delayPolls + 1;
    if (std::exchange(wait_, std::max(wait_ - 1, 0)) == 1) {
        reply_ = request_;
        reply_.value = answer(request_);
        reply_.id = request_.letter == 'A' && request_.id == action::initPilot ? action::findCoefficient : reply_.id;
    } else if (reply_.letter == 'G') {
        reply_.value = answer(reply_);
    } else if (reply_.letter == 'A' && reply_.value >> 24U != action::busy) {
        reply_.value = status_;
    }
    const auto isOver = [&](const char* function, const char* limit) {
        return memory_.value(function) == 2 && position() > memory_.value(limit) ? 1 : 0;
    };
    inputs[2] = static_cast<Byte>(isOver("k1_function", "k1_alarm_max") | isOver("k2_function", "k2_alarm_max") << 1);
    reply_.putInto(inputs);
}

void SimulatedPositioner::watchdogExpired() {
    raise(busError);
}

SimulatedState SimulatedPositioner::save() const {
    SimulatedState state{{"valve",
                          {{"travel", std::lround(travel_ * 1000)},
                           {"initialised", initialised_ ? 1 : 0},
                           {"leaks", leaks_ ? 1 : 0},
                           {"sticky", sticky_ ? 1 : 0},
                           {"air", hasAir_ ? 1 : 0},
                           {"keypad", keypadAction_ ? 1 : 0}}}};
    memory_.save(state);
    for (std::size_t i = 0; i < history_.size(); ++i)
        state["history"][QString::number(i)] = history_[i];
    for (std::size_t i = 1; i < sets_.size(); ++i)
        state["set" + QString::number(i + 1)] = {sets_.at(i).begin(), sets_.at(i).end()};
    return state;
}

void SimulatedPositioner::load(const SimulatedState& state) {
    memory_.load(state);
    travel_ = std::clamp(static_cast<double>(savedValue(state, "valve", "travel", 400)) / 1000, 0.0, 1.0);
    initialised_ = savedValue(state, "valve", "initialised", 1) != 0;
    leaks_ = savedValue(state, "valve", "leaks", 0) != 0;
    sticky_ = savedValue(state, "valve", "sticky", 0) != 0;
    hasAir_ = savedValue(state, "valve", "air", 1) != 0;
    keypadAction_ = savedValue(state, "valve", "keypad", 0) != 0;
    activeErrors_.assign(hasAir_ ? 0 : 1, noAirError);
    history_.clear();
    for (std::size_t i = 0; i < historyLength; ++i)
        if (const Raw code = savedValue(state, "history", QString::number(i), 0); code != 0)
            history_.push_back(static_cast<std::uint32_t>(code));
    for (std::size_t i = 1; i < sets_.size(); ++i)
        if (const Values saved = savedValues(state, "set" + QString::number(i + 1)); !saved.empty())
            sets_.at(i) = saved;
}

std::vector<Injection> SimulatedPositioner::injections() const {
    return {{"power_cycle", Msg::tr("Switch off and on"), true},
            {"leak", Msg::tr("Make the actuator leak")},
            {"sticky", Msg::tr("Make the stem stick")},
            {"air_loss", Msg::tr("Shut off the air")},
            {"keypad_action", Msg::tr("Start an action at the keys")},
            {"repair", Msg::tr("Repair everything")}};
}

void SimulatedPositioner::inject(const QString& key) {
    if (key == "power_cycle") {
        action_ = wait_ = 0;
        legs_.clear();
        setpoint_.reset();
        lastPoll_.reset();
        request_ = reply_ = {};
    } else if (key == "repair") {
        leaks_ = sticky_ = keypadAction_ = false;
        hasAir_ = true;
        activeErrors_.clear();
    } else if (key == "sticky") {
        sticky_ = true;
    } else if (key == "air_loss") {
        hasAir_ = false;
        raise(noAirError);
    } else {
        (key == "leak" ? leaks_ : keypadAction_) = true;
    }
}

} // namespace vb::cpos
