#include "devices/dgv/simulated_dgv.h"

#include <cmath>

namespace vb::dgv {
namespace {

using profibus::Pkw;

/// The real one is not in the manual.
constexpr std::uint16_t simulatedIdent = 0xFD03;
/// Where the sensor at input 8 is on, in machine positions.
constexpr double sensorFrom = 60'000;
constexpr double sensorTo = 70'000;
constexpr Raw input8 = 0x80;

Values factoryValues() {
    Values values{{"gear_numerator", 65536},
                  {"gear_denominator", 360000},
                  {"limit_switches", 3},
                  {"min_position", -1080000},
                  {"max_position", 1080000},
                  {"max_velocity", 3600000},
                  {"max_acceleration", 7200},
                  {"max_deceleration", 7200},
                  {"quick_stop_deceleration", 14400},
                  {"min_speed", 100},
                  {"direct_profile_velocity", 360000},
                  {"speed_override", 1000},
                  {"acceleration_override", 5000},
                  {"homing_method", 4},
                  {"homing_speed_switch", 360000},
                  {"homing_speed_zero", 90000},
                  {"homing_acceleration", 3600},
                  {"jog_speed_1", 45000},
                  {"jog_speed_2", -45000},
                  {"jog_acceleration", 1800},
                  {"position_window", 100},
                  {"following_error_window", 10000},
                  {"node_address", 3},
                  {"drive_size", 2},
                  {"drive_continuous_current", 900},
                  {"drive_peak_current", 1800},
                  {"drive_max_current", 2000},
                  {"continuous_current", 450},
                  {"peak_current", 900},
                  {"brake_current", 400},
                  {"mains_voltage", 400},
                  {"position_modulo", 360000},
                  {"motor_poles", 6},
                  {"sensor_type", 1},
                  {"software_version", 100}};
    for (int table = 0; table < 32; ++table) {
        const auto column = [&](const char* name) -> Raw& { return values[tableKey(table, name)]; };
        column("acceleration") = column("deceleration") = 3600;
        column("profile_velocity") = 360000;
        column("next") = -1;
    }
    return values;
}

/// The parameter that a signal of the process data carries.
QString parameterOf(const Signal& signal, Mode mode) {
    if (signal.key != "setpoint" && signal.key != "actual")
        return signal.key;
    const char* regulated = mode == Mode::Speed || mode == Mode::AnalogueSpeed ? "velocity" : "torque";
    return (signal.isOutput() ? "direct_" : "actual_") + QString(mode == Mode::Position ? "position" : regulated);
}

/// The first release saved a drive without a rating, whose currents were whole amperes and which ran without its
/// software enable.
SimulatedState upgraded(SimulatedState state) {
    for (const char* group : {"working", "stored"}) {
        if (savedValue(state, group, "drive_continuous_current", -1) != 0)
            continue;
        state[group]["drive_size"] = 2;
        state[group]["drive_continuous_current"] = 9;
        state[group]["drive_peak_current"] = 18;
        state[group]["general_enable"] = 1;
    }
    return state;
}

} // namespace

SimulatedDgv::SimulatedDgv(Interpretations reading) : reading_(reading), memory_(description(), factoryValues()) {}

profibus::SlaveApplication::Identity SimulatedDgv::identity() const {
    return {.ident = simulatedIdent, .config = {ppo2Config.begin(), ppo2Config.end()}};
}

void SimulatedDgv::advance(Instant now) {
    for (int due = steps_.take(now); due > 0; --due) {
        if (stopping_) {
            stopping_ = !motion_.brake(reading_.stop, FixedSteps::seconds);
            phase_ = stopping_ ? phase_ : Phase::ReadyToSwitchOn;
        } else if (phase_ == Phase::Enabled) {
            motion_.run(FixedSteps::seconds);
        } else {
            using enum Interpretations::Braking;
            motion_.brake(phase_ == Phase::Fault ? QuickStop : Dynamic, FixedSteps::seconds);
        }
        capturePosition();
        if (const Raw fault = motion_.takeFault(); fault != 0)
            trip(fault);
    }
}

void SimulatedDgv::exchange(ByteView outputs, ByteSpan inputs) {
    const ByteView image = outputs.subspan(Pkw::size);
    const Raw word = vb::load(image.first(2));
    const bool remote = (word & control::remote) != 0 && memory_.value("control_mode") == 2;
    if (remote)
        takeSetpoints(image);
    if (remote || !reading_.keepsLastCommand)
        control(remote ? word : 0);
    responder_.exchange(Pkw::decode(outputs), [this](const Pkw& request) { return serve(request); }).encode(inputs);
    const auto mode = static_cast<Mode>(memory_.value("operating_mode"));
    for (const Signal& signal : memory_.layout().signals)
        if (!signal.isOutput())
            signal.write(inputs.subspan(Pkw::size), readValue(parameterOf(signal, mode)));
}

void SimulatedDgv::takeSetpoints(ByteView image) {
    const auto mode = static_cast<Mode>(memory_.value("operating_mode"));
    constexpr std::size_t pd3 = 8;
    constexpr std::size_t pd4 = 10;
    Values carried;
    for (const Signal& signal : memory_.layout().signals)
        if (signal.isOutput() && !signal.isWord() && signal.byte != pd4)
            carried[parameterOf(signal, mode)] = signal.read(image);
    const bool hasOutputs = memory_.value("telegram") == 101 && (mode == Mode::Torque || mode == Mode::AnalogueTorque);
    if (hasOutputs)
        carried["digital_outputs"] = vb::load(image.subspan(reading_.outputsInPd3 ? pd3 : pd4, 2));
    if (!hasOutputs || reading_.outputsInPd3)
        carried["control_word_2"] = vb::load(image.subspan(pd4, 2));
    for (const auto& [key, value] : carried)
        memory_.set(key, value);
}

SimulatedDgv::Phase SimulatedDgv::phaseAfter(Raw word, bool acknowledged) const {
    const auto has = [&](Raw bits) { return (word & bits) == bits; };
    if (phase_ == Phase::Fault)
        return acknowledged && cause_ == 0 ? Phase::Inhibited : Phase::Fault;
    if (!has(control::noOff2 | control::noOff3))
        return Phase::Inhibited;
    if (!has(control::on))
        return phase_ == Phase::Enabled ? Phase::Enabled : Phase::ReadyToSwitchOn;
    if (phase_ == Phase::Inhibited)
        return Phase::Inhibited;
    const bool enables = phase_ != Phase::ReadyToSwitchOn && has(control::enable);
    return enables && memory_.value("general_enable") != 0 ? Phase::Enabled : Phase::Ready;
}

void SimulatedDgv::control(Raw word) {
    const bool acknowledged = (word & ~controlWord_ & control::acknowledge) != 0;
    controlWord_ = word;
    if (acknowledged)
        motion_.clearAlarms();
    phase_ = phaseAfter(word, acknowledged);
    stopping_ = phase_ == Phase::Enabled && (stopping_ || (word & control::on) == 0);
    if (phase_ != Phase::Fault)
        faultCode_ = 0;
    const bool runs = phase_ == Phase::Enabled && !stopping_;
    motion_.command(runs ? word | inputCommands() : word, runs);
}

Raw SimulatedDgv::digitalInputs() const {
    return motion_.axis.position >= sensorFrom && motion_.axis.position <= sensorTo ? input8 : 0;
}

Raw SimulatedDgv::inputCommands() const {
    static const std::map<Raw, Raw> commands{{input_function::synchronise, control::synchronise},
                                             {input_function::home, control::home},
                                             {input_function::jog1, control::jog1},
                                             {input_function::jog2, control::jog2}};
    const Raw active = digitalInputs() ^ memory_.value("input_inversion");
    Raw bits = 0;
    for (int bit = 0; bit < inputCount; ++bit) {
        if ((active >> bit & 1) == 0)
            continue;
        const auto found = commands.find(memory_.value(inputFunctionKey(bit)));
        bits |= found != commands.end() ? found->second : 0;
    }
    return bits;
}

void SimulatedDgv::capturePosition() {
    const bool sensorIsOn = digitalInputs() != 0;
    const bool rises = sensorIsOn && !sensorWasOn_;
    sensorWasOn_ = sensorIsOn;
    if ((memory_.value("control_word_2") & control2::capture) == 0) {
        captured_ = false;
    } else if (rises && memory_.value("input8_function") == input_function::capture) {
        memory_.set("captured_position", std::llround(motion_.position()));
        captured_ = true;
    }
}

void SimulatedDgv::trip(Raw code) {
    phase_ = Phase::Fault;
    stopping_ = false;
    faultCode_ = code;
    motion_.command(controlWord_, false);
}

void SimulatedDgv::outputsDropped(bool byWatchdog) {
    constexpr Raw fieldbusFault = 25;
    if (byWatchdog && phase_ == Phase::Enabled)
        trip(fieldbusFault);
    if (!reading_.keepsLastCommand)
        control(0);
    responder_ = {};
}

Raw SimulatedDgv::statusWord() const {
    const auto mirror = [&](Raw from, Raw to) { return (controlWord_ & from) != 0 ? to : 0; };
    const Phase shown = stopping_ && !reading_.enabledWhileBraking ? Phase::Ready : phase_;
    return static_cast<Raw>(shown) | mirror(control::noOff2, status::noOff2) | mirror(control::noOff3, status::noOff3) |
           mirror(control::remote, status::remote) | motion_.statusBits();
}

Raw SimulatedDgv::readValue(const QString& key) const {
    if (key == "status_word")
        return statusWord();
    if (key == "actual_position")
        return extend(static_cast<std::uint32_t>(std::llround(motion_.position())), 32, true);
    if (key == "actual_velocity")
        return std::llround(motion_.axis.velocity);
    if (key == "actual_torque" || key == "average_torque")
        return std::llround(key == "actual_torque" ? motion_.torque() : std::abs(motion_.torque()));
    if (key == "selected_table")
        return memory_.value("control_word_2") & control2::table;
    if (key == "status_word_2")
        return (memory_.value("control_word_2") & control2::table) | (captured_ ? status2::captured : 0);
    if (key == "digital_inputs")
        return digitalInputs();
    if (key == "alarms")
        return motion_.alarms();
    if (key == "fault_code")
        return faultCode_;
    return key == "control_word" ? controlWord_ : memory_.value(key);
}

Pkw SimulatedDgv::serve(const Pkw& request) {
    const Pkw refusal{Pkw::refused, request.number, request.index, generalError};
    const auto found = memory_.layout().lookUp(Parameter{.address = dialect().addressOf(request)}.addressText());
    if (!found || (request.label != Pkw::read && request.label != Pkw::writeDoubleWord))
        return refusal;
    const Parameter parameter = **found;
    if (request.label == Pkw::writeDoubleWord) {
        const Raw value = dialect().valueOf(parameter, request, 32);
        const bool changesMode =
            parameter.key == "operating_mode" || parameter.key == "telegram" || parameter.key == "control_mode";
        if (!parameter.writable || !memory_.accepts(parameter, value) || (changesMode && phase_ == Phase::Enabled))
            return refusal;
        if (parameter.key == "freeze" && value == 1 && memory_.value("freeze") == 0)
            memory_.store();
        memory_.write(parameter, value);
    }
    return {Pkw::doubleWord, request.number, request.index, static_cast<std::uint32_t>(readValue(parameter.key))};
}

SimulatedState SimulatedDgv::save() const {
    SimulatedState state{{"device",
                          {{"fault_code", faultCode_},
                           {"cause", cause_},
                           {"sticky", motion_.isSticky() ? 1 : 0},
                           {"forgets", forgets_ ? 1 : 0},
                           {"homed", motion_.homed ? 1 : 0},
                           {"position", std::llround(motion_.axis.position)},
                           {"origin", std::llround(motion_.origin)}}}};
    memory_.save(state);
    return state;
}

void SimulatedDgv::load(const SimulatedState& state) {
    memory_.load(upgraded(state));
    cause_ = savedValue(state, "device", "cause", 0);
    motion_.setSticky(savedValue(state, "device", "sticky", 0) != 0);
    forgets_ = savedValue(state, "device", "forgets", 0) != 0;
    motion_.homed = savedValue(state, "device", "homed", 1) != 0;
    motion_.axis.position = static_cast<double>(savedValue(state, "device", "position", 0));
    motion_.origin = static_cast<double>(savedValue(state, "device", "origin", 0));
    if (const Raw code = savedValue(state, "device", "fault_code", 0); code != 0)
        trip(code);
}

std::vector<Injection> SimulatedDgv::injections() const {
    return {{"power_cycle", Msg::tr("Switch off and on"), true},
            {"supply_dip", Msg::tr("Let the DC link voltage dip")},
            {"cable_break", Msg::tr("Break the resolver cable")},
            {"sticky", Msg::tr("Make the axis stiff")},
            {"memory_loss", Msg::tr("Make the memory forget at power-off")},
            {"repair", Msg::tr("Repair everything")}};
}

void SimulatedDgv::inject(const QString& key) {
    if (key == "supply_dip") {
        trip(4);
    } else if (key == "power_cycle") {
        if (forgets_) {
            memory_.loadFactory();
            memory_.store();
        }
        memory_.powerOn();
        phase_ = Phase::Inhibited;
        stopping_ = false;
        faultCode_ = 0;
        motion_.homed = false;
        motion_.origin = motion_.axis.position;
        outputsDropped(false);
    } else if (key == "cable_break") {
        cause_ = 10;
    } else if (key == "sticky") {
        motion_.setSticky(true);
    } else if (key == "memory_loss") {
        forgets_ = true;
    } else {
        cause_ = 0;
        forgets_ = false;
        motion_.setSticky(false);
    }
    if (cause_ != 0)
        trip(cause_);
}

} // namespace vb::dgv
