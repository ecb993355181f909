#include "devices/dsv/simulated_dsv.h"

#include "core/buses/profibus/pkw_device.h"

#include <cmath>

namespace vb::dsv {
namespace {

using profibus::Pkw;

constexpr Raw communicationError = 0x8100;

bool isAmplifier(const QString& variant) {
    return variant.endsWith("amplifier") || variant == "little-endian";
}

Values factoryValues(const QString& variant) {
    // 210 mA is a little too low for the simulated valve's overlap, which leaves something to tune.
    Values values{{"imin_a", 2240}, {"imin_b", 2240}, {"imax_a", 12800}, {"imax_b", 12800}, {"dither_type", 1}};
    if (isAmplifier(variant))
        return values;
    values.merge(Values{{"imin_always", 0},
                        {"signal_type", 3},
                        {"min_interface", 4000},
                        {"max_interface", 20000},
                        {"d_gain_positive", 0},
                        {"d_gain_negative", 0},
                        {"target_window_type", 2},
                        {"target_window_threshold", 2000},
                        {"speed_positive", 200000},
                        {"speed_negative", 200000}});
    values["imin_a"] = values["imin_b"] = 2560;
    // Some of the valve's overlap is left, and the ramps let a step through.
    if (variant == "heavy-position")
        for (const auto& [key, value] : Values{{"imin_a", 2240},
                                               {"imin_b", 2240},
                                               {"p_positive", 6000},
                                               {"p_negative", 6000},
                                               {"speed_feedforward", 0},
                                               {"speed_positive", 2000000},
                                               {"speed_negative", 2000000},
                                               {"integrator_type", 0}})
            values[key] = value;
    if (variant == "other-position")
        values["window_bits"] = 32;
    if (variant.endsWith("position")) {
        values.merge(Values{{"control_mode", 9},
                            {"sensor_type", 67},
                            {"max_reference", 300000},
                            {"p_positive", 10000},
                            {"p_negative", 10000}});
        return values;
    }
    const bool pressure = variant == "pressure";
    values.merge(Values{{"control_mode", pressure ? 4 : 7},
                        {"sensor_type", pressure ? 2 : -1},
                        {"max_reference", pressure ? 250000 : 60000},
                        {"p_positive", 1500},
                        {"p_negative", 1500},
                        {"i_time_positive", 300},
                        {"i_time_negative", 300},
                        {"i_window_outside_positive", 20000},
                        {"i_window_outside_negative", 20000}});
    return values;
}

Byte writeLabel(int bits) {
    const Byte wide = bits == 16 ? Pkw::writeWord : Pkw::writeDoubleWord;
    return bits == 8 ? Pkw::writeByte : wide;
}

Byte replyLabel(int bits) {
    const Byte wide = bits == 16 ? Pkw::word : Pkw::doubleWord;
    return bits == 8 ? Pkw::byte : wide;
}

int wireBits(const Parameter& parameter) {
    return parameter.address.size() == 4 ? 32 : parameter.quantity.bits;
}

} // namespace

SimulatedDsv::SimulatedDsv(const QString& variant)
    : readsOtherwise_(variant.startsWith("other-")),
      isController_(!isAmplifier(variant)),
      order_(variant == "little-endian" ? ByteOrder::Little : ByteOrder::Big),
      memory_(description(), factoryValues(variant)),
      telegram_(memory_.value("control_mode") >= 6 ? 1 : 3) {
    configure();
    if (variant.endsWith("position"))
        plant_.load().setValue(0.4);
    if (variant == "heavy-position")
        plant_.load().makeHeavy();
}

void SimulatedDsv::configure() {
    plant_.configure(memory_);
    local_ = memory_.value("device_local") != 0;
    errorHandling_ = memory_.value("error_handling");
}

profibus::SlaveApplication::Identity SimulatedDsv::identity() const {
    Bytes config{static_cast<Byte>(telegram_ <= 2 ? 0xF2 : 0xF1)};
    if (hasChannel(telegram_))
        config.insert(config.begin(), 0xF3);
    return {.ident = likelyIdent, .config = config};
}

bool SimulatedDsv::usesSetpointB() const {
    return memory_.value(QStringLiteral("operation_mode")) ==
           (readsOtherwise_ ? operation::bipolar : operation::separate);
}

void SimulatedDsv::advance(Instant now) {
    command_.energised = isEnergised();
    command_.setpointB = usesSetpointB() ? std::optional(setpointB_) : std::nullopt;
    command_.forced = {phase_ == Phase::Fault && (errorHandling_ & 1) != 0,
                       phase_ == Phase::Fault && (errorHandling_ & 2) != 0};
    for (int due = steps_.take(now); due > 0; --due)
        plant_.step(command_, FixedSteps::seconds);
}

void SimulatedDsv::exchange(ByteView outputs, ByteSpan inputs) {
    const std::size_t channelSize = hasChannel(telegram_) ? Pkw::size : 0;
    ByteBuffer image(outputs.subspan(channelSize));
    if (order_ == ByteOrder::Little)
        swapWordAndValue(image.span());
    const ByteView value = image.view().subspan(2);
    control(vb::load(image.view().first(2)), extend(vb::load(value), static_cast<int>(8 * value.size()), true));
    if (channelSize > 0)
        responder_.exchange(Pkw::decode(outputs, order_), [this](const Pkw& request) { return serve(request); })
            .encode(inputs, order_);
    store(inputs.subspan(channelSize, 2), statusWord(), order_);
    store(inputs.subspan(channelSize + 2), plant_.actual(), order_);
}

void SimulatedDsv::control(Raw word, Raw setpoint) {
    if (local_)
        return;
    const bool resetEdge = (word & ~controlWord_ & control::reset) != 0;
    controlWord_ = word;
    const bool d = (word & control::disable) != 0;
    const bool h = (word & control::hold) != 0;
    const bool m = (word & control::modeActive) != 0;
    const bool telegramFits = (memory_.layout().selectors.at(QStringLiteral("control_mode")) >= 6) == (telegram_ <= 2);
    if (resetEdge && cause_ == 0)
        resetFault(h);
    if (phase_ == Phase::Init && d)
        phase_ = Phase::Disabled;
    if (phase_ == Phase::Disabled && d && h && telegramFits) {
        phase_ = Phase::Hold;
        if (!readsOtherwise_)
            command_.setpoint = plant_.isClosedLoop() ? plant_.actual() : 0;
    }
    if (phase_ == Phase::Hold && d && h && m)
        phase_ = Phase::Active;
    if (phase_ == Phase::Active && !m)
        phase_ = Phase::Hold;
    if (phase_ == Phase::Hold && !m && !h)
        phase_ = Phase::Disabled;
    if (phase_ == Phase::Disabled && !m && !h && !d)
        phase_ = Phase::Init;
    if (phase_ == Phase::Active)
        command_.setpoint = setpoint;
    command_.released = {(word & control::releaseA) != 0, (word & control::releaseB) != 0};
}

void SimulatedDsv::resetFault(bool holds) {
    if (phase_ == Phase::FaultHold)
        phase_ = holds ? Phase::Hold : Phase::Disabled;
    else if (phase_ == Phase::Fault && !holds)
        phase_ = Phase::Disabled;
    else
        return;
    errorCode_ = 0;
}

Raw SimulatedDsv::statusWord() const {
    const Raw released = isEnergised() ? controlWord_ & (control::releaseA | control::releaseB) : 0;
    return static_cast<Raw>(phase_) | released | (local_ ? status::local : 0) |
           (plant_.rampRunning() ? status::rampRunning : 0) | (plant_.inWindow() ? status::inWindow : 0);
}

void SimulatedDsv::trip(Raw code) {
    phase_ = readsOtherwise_ && isEnergised() ? Phase::FaultHold : Phase::Fault;
    errorCode_ = code;
}

void SimulatedDsv::outputsDropped(bool byWatchdog) {
    if (byWatchdog && isEnergised())
        trip(communicationError);
    control(0, 0);
    responder_ = {};
}

Pkw SimulatedDsv::serve(const Pkw& request) {
    const auto refuse = [&](Refusal reason) {
        return Pkw{Pkw::refused, request.number, request.index, static_cast<Byte>(reason)};
    };
    if (request.label > Pkw::writeDoubleWord && request.label != Pkw::writeByte)
        return refuse(Refusal::Other);
    const Layout& layout = memory_.layout();
    const auto inBlock = [&](const Parameter& each) {
        return !each.address.empty() && each.address[0] == request.index;
    };
    if (std::ranges::none_of(layout.parameters, inBlock) || (isController_ && request.index == 64))
        return refuse(Refusal::UnknownBlock);
    const std::vector<int> address = dialect().addressOf(request);
    const Parameter* found = layout.parameterAt(address);
    if (found == nullptr && isCurvePoint(request)) {
        const Refusal badPoint = address[3] == 1 ? Refusal::PointUnreadable : Refusal::BadPoint;
        return refuse(address[2] > 1 ? Refusal::BadSolenoid : badPoint);
    }
    if (found == nullptr)
        return refuse(Refusal::UnknownNumber);

    const Parameter parameter = *found;
    const auto value = access(request, parameter);
    if (!value)
        return refuse(value.error());
    Pkw reply = dialect().writeJob(parameter, *value, wireBits(parameter)).request;
    reply.label = replyLabel(wireBits(parameter));
    return reply;
}

tl::expected<Raw, Refusal> SimulatedDsv::access(const Pkw& request, const Parameter& parameter) {
    using Refused = tl::unexpected<Refusal>;
    if (request.label == Pkw::read)
        return parameter.readable ? tl::expected<Raw, Refusal>(readValue(parameter)) : Refused(Refusal::WriteOnly);
    if (!parameter.writable)
        return Refused(isCurvePoint(request) ? Refusal::PointReadOnly : Refusal::ReadOnly);
    if (request.label != writeLabel(wireBits(parameter)))
        return Refused(Refusal::WrongWidth);
    const Raw value = dialect().valueOf(parameter, request, wireBits(parameter));
    if (const auto refusal = writeValue(parameter, value))
        return Refused(*refusal);
    configure();
    return parameter.readable ? readValue(parameter) : value;
}

Raw SimulatedDsv::readValue(const Parameter& parameter) const {
    const double resolution = internalResolution(memory_.value("max_reference") - memory_.value("min_reference"),
                                                 memory_.value("min_interface"), memory_.value("max_interface"),
                                                 memory_.value("signal_type") != 0);
    const Values live{{"error_code", errorCode_},
                      {"status_word", statusWord()},
                      {"control_word", controlWord_},
                      {"setpoint", command_.setpoint},
                      {"actual", plant_.actual()},
                      {"control_deviation", plant_.deviation()},
                      {"resolution", std::llround(resolution)},
                      {"temperature", isEnergised() ? 41 : 34},
                      {"capability", isController_ ? 0x9B000000 : 0x8B000000}};
    return live.contains(parameter.key) ? live.at(parameter.key) : memory_.value(parameter.key);
}

std::optional<Refusal> SimulatedDsv::writeValue(const Parameter& parameter, Raw value) {
    const QString& key = parameter.key;
    if (!memory_.accepts(parameter, value))
        return Refusal::OutOfRange;
    if (isEnergised() && (key == "control_mode" || key == "device_local" || key == "reset_default"))
        return Refusal::ReadOnly;
    if (key == "setpoint_b" && !usesSetpointB())
        return Refusal::UnknownNumber;
    if (key == "control_mode" && (isController_ ? value == 1 : value > 3))
        return Refusal::OutOfRange;
    if (key == "curve_enabled" && value == 1 && !curvesRise())
        return Refusal::BadCurve;

    if (key == "store_parameters" && value != 0)
        memory_.store();
    else if (key == "reset_default" && value != 0)
        memory_.loadFactory();
    else if (key == "setpoint_b")
        setpointB_ = value;
    else if (parameter.role != Role::Command)
        memory_.write(parameter, value);
    return std::nullopt;
}

bool SimulatedDsv::curvesRise() const {
    for (const char* pattern : {"curve_a_x%1", "curve_b_x%1"})
        for (int point = 2; point < 11; ++point)
            if (memory_.value(QString(pattern).arg(point)) > memory_.value(QString(pattern).arg(point + 1)))
                return false;
    return true;
}

SimulatedState SimulatedDsv::save() const {
    const bool keepsPosition = memory_.value("control_mode") == 9;
    SimulatedState state{{"device",
                          {{"telegram", telegram_},
                           {"error_code", errorCode_},
                           {"cause", cause_},
                           {"sticky", plant_.isSticky() ? 1 : 0},
                           {"forgets", forgets_ ? 1 : 0},
                           {"position_ppm", keepsPosition ? std::llround(plant_.load().value() * 1e6) : 0}}}};
    memory_.save(state);
    return state;
}

void SimulatedDsv::load(const SimulatedState& state) {
    memory_.load(state);
    configure();
    telegram_ = std::clamp<Raw>(savedValue(state, "device", "telegram", telegram_), 1, 4);
    cause_ = savedValue(state, "device", "cause", 0);
    plant_.setSticky(savedValue(state, "device", "sticky", 0) != 0);
    forgets_ = savedValue(state, "device", "forgets", 0) != 0;
    if (const Raw code = savedValue(state, "device", "error_code", 0); code != 0)
        trip(code);
    const Raw position = savedValue(state, "device", "position_ppm", std::llround(plant_.load().value() * 1e6));
    plant_.load().setValue(static_cast<double>(position) / 1e6);
}

std::vector<Injection> SimulatedDsv::injections() const {
    std::vector<Injection> all{{"power_cycle", Msg::tr("Switch off and on"), true},
                               {"supply_dip", Msg::tr("Let the supply voltage dip")},
                               {"cable_break", Msg::tr("Break the signal cable")},
                               {"sticky", Msg::tr("Make the spool stick")},
                               {"memory_loss", Msg::tr("Make the memory forget at power-off")},
                               {"local_enable", Msg::tr("Enable or disable it locally, as PASO would")},
                               {"repair", Msg::tr("Repair everything")}};
    for (int telegram = 1; telegram <= 4; ++telegram)
        all.push_back(
            {QString("telegram_%1").arg(telegram), Msg::tr("Set telegram %1, as PASO would").arg(telegram), true});
    return all;
}

void SimulatedDsv::inject(const QString& key) {
    if (key == "supply_dip") {
        trip(0x3412);
    } else if (key == "cable_break") {
        cause_ = isController_ ? 0x5231 : 0x3422;
    } else if (key == "sticky") {
        plant_.setSticky(true);
    } else if (key == "memory_loss") {
        forgets_ = true;
    } else if (key == "local_enable") {
        local_ = !local_ || !isEnergised();
        phase_ = local_ ? Phase::Active : Phase::Disabled;
    } else if (key == "repair") {
        cause_ = 0;
        forgets_ = false;
        plant_.setSticky(false);
    } else if (key == "power_cycle") {
        if (forgets_) {
            memory_.loadFactory();
            memory_.store();
        }
        memory_.powerOn();
        configure();
        phase_ = Phase::Init;
        errorCode_ = controlWord_ = setpointB_ = 0;
        command_ = {};
        responder_ = {};
    } else {
        telegram_ = key.back().digitValue();
        outputsDropped(false);
    }
    if (cause_ != 0)
        trip(cause_);
}

} // namespace vb::dsv
