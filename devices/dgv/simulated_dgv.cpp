#include "devices/dgv/simulated_dgv.h"

#include <cmath>

namespace vb::dgv {
namespace {

using profibus::Pkw;

/// The real one is not in the manual.
constexpr std::uint16_t simulatedIdent = 0xFD03;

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
                  {"drive_size", 9},
                  {"motor_poles", 6},
                  {"sensor_type", 1},
                  {"software_version", 100}};
    for (int table = 0; table < 32; ++table) {
        const auto column = [&](const char* name) -> Raw& {
            return values[QString("table%1_%2").arg(table).arg(name)];
        };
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

} // namespace

SimulatedDgv::SimulatedDgv() : memory_(description(), factoryValues()) {}

profibus::SlaveApplication::Identity SimulatedDgv::identity() const {
    return {.ident = simulatedIdent, .config = {0xF3, 0xF5}};
}

void SimulatedDgv::advance(Instant now) {
    for (int due = steps_.take(now); due > 0; --due) {
        const bool quickStop = phase_ == Phase::Enabled && (controlWord_ & control::on) == 0;
        if (phase_ == Phase::Enabled && !quickStop)
            motion_.run(FixedSteps::seconds);
        else if (motion_.brake(quickStop, FixedSteps::seconds) && quickStop)
            phase_ = Phase::ReadyToSwitchOn;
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
    control(remote ? word : 0);
    responder_.exchange(Pkw::decode(outputs), [this](const Pkw& request) { return serve(request); }).encode(inputs);
    const auto mode = static_cast<Mode>(memory_.value("operating_mode"));
    for (const Signal& signal : memory_.layout().signals)
        if (!signal.isOutput())
            signal.write(inputs.subspan(Pkw::size), readValue(parameterOf(signal, mode)));
}

void SimulatedDgv::takeSetpoints(ByteView image) {
    const auto mode = static_cast<Mode>(memory_.value("operating_mode"));
    Values carried;
    for (const Signal& signal : memory_.layout().signals)
        if (signal.isOutput() && !signal.isWord())
            carried[parameterOf(signal, mode)] = signal.read(image);
    for (const auto& [key, value] : carried)
        memory_.set(key, value);
}

void SimulatedDgv::control(Raw word) {
    const auto has = [&](Raw bits) { return (word & bits) == bits; };
    const bool acknowledged = (word & ~std::exchange(controlWord_, word) & control::acknowledge) != 0;
    if (acknowledged)
        motion_.clearAlarms();
    if (phase_ == Phase::Fault && acknowledged && cause_ == 0) {
        phase_ = Phase::Inhibited;
        faultCode_ = 0;
    } else if (phase_ != Phase::Fault && !has(control::noOff2 | control::noOff3)) {
        phase_ = Phase::Inhibited;
    } else if ((phase_ == Phase::Inhibited || phase_ == Phase::Ready) && !has(control::on)) {
        phase_ = Phase::ReadyToSwitchOn;
    } else if (has(control::on) &&
               (phase_ == Phase::ReadyToSwitchOn || (phase_ == Phase::Enabled && !has(control::enable)))) {
        phase_ = Phase::Ready;
    } else if (phase_ == Phase::Ready && has(control::enable)) {
        phase_ = Phase::Enabled;
    }
    motion_.command(word, phase_ == Phase::Enabled && has(control::on));
}

void SimulatedDgv::trip(Raw code) {
    phase_ = Phase::Fault;
    faultCode_ = code;
    motion_.command(controlWord_, false);
}

void SimulatedDgv::outputsDropped(bool byWatchdog) {
    constexpr Raw fieldbusFault = 25;
    if (byWatchdog && phase_ == Phase::Enabled)
        trip(fieldbusFault);
    control(0);
    responder_ = {};
}

Raw SimulatedDgv::statusWord() const {
    const auto mirror = [&](Raw from, Raw to) { return (controlWord_ & from) != 0 ? to : 0; };
    return static_cast<Raw>(phase_) | mirror(control::noOff2, status::noOff2) |
           mirror(control::noOff3, status::noOff3) | mirror(control::remote, status::remote) | motion_.statusBits();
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
    if (key == "status_word_2" || key == "selected_table" || key == "control_word_2")
        return memory_.value("table");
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
    memory_.load(state);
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
