#include "devices/dma22/simulated_module.h"

#include <cmath>

namespace vb::dma22 {
namespace {

constexpr double fullVolts = 10;
constexpr double fullAmperes = 2.7;
constexpr Raw timeoutError = 0x0A;
constexpr Raw customCurve = 6;

Values moduleFactoryValues(int address, Raw mode) {
    return {{"e22", address},
            {"e00", mode},
            {"c1_13", mode == 3 ? 150 : 400},
            {"c1_17", mode == 3 ? 4000 : 500},
            {"c1_07", 2000},
            {"c1_08", 2000},
            {"e13", 600},
            {"e14", 120}};
}

} // namespace

SimulatedModule::SimulatedModule(int address, Raw mode) : memory_(description(), moduleFactoryValues(address, mode)) {
    configure();
    load_.setValue(0.5);
}

void SimulatedModule::configure() {
    const auto value = [&](const char* key) { return memory_.engineering(key); };
    const Raw mode = memory_.value("e00");
    settings_ = {.mode = mode,
                 .closedLoop = mode > 2 && value("c1_00") != 0,
                 .p = value("c1_13") * value("c1_20"),
                 .laggedP = value("c1_16") * value("c1_20"),
                 .lagTime = value("c1_14"),
                 .i = value("c1_17"),
                 .d = value("c1_18"),
                 .dTime = value("c1_19"),
                 .gain = {value("c1_03"), value("c1_04")},
                 .deadBand = {value("c1_07"), value("c1_08")},
                 .ramps = {value("r1_03"), value("r1_04"), value("r1_01"), value("r1_02")},
                 .dither = {.ditherAmplitude = value("e13") / fullVolts, .ditherHertz = value("e14")},
                 .timeout = value("e23"),
                 .timeoutTrips = value("e26") != 0};
    for (int point = 0; point <= 8 && memory_.value("c1_02") == customCurve; ++point)
        settings_.curve.emplace_back(memory_.engineering(QString("l1_x%1").arg(point)),
                                     memory_.engineering(QString("l1_y%1").arg(point)));
}

double SimulatedModule::control(double setpoint, double seconds) {
    const bool negative = desired_ < 0 || (desired_ == 0 && setpoint < 0);
    const bool towardsZero = (setpoint - desired_) * (negative ? -1 : 1) < 0;
    const double ramp = settings_.ramps.at((negative ? 2U : 0U) + (towardsZero ? 1U : 0U));
    approach(desired_, setpoint, 2 * fullVolts * seconds / std::max(2 * ramp, seconds));
    const double shaped = settings_.curve.empty()
                              ? desired_
                              : std::copysign(curves::valueAt(settings_.curve, std::abs(desired_)), desired_);
    if (!settings_.closedLoop)
        return shaped;
    const double error = shaped - actual_;
    integral_ = std::clamp(integral_ + settings_.i * error * seconds, -fullVolts, fullVolts);
    lag(laggedError_, error, settings_.lagTime, seconds);
    const double before = slowError_;
    lag(slowError_, error, settings_.dTime, seconds);
    return settings_.p * error + settings_.laggedP * laggedError_ + integral_ +
           settings_.d * (slowError_ - before) / seconds + (settings_.mode == 3 ? shaped : 0);
}

void SimulatedModule::step(double seconds) {
    silentFor_ += seconds;
    const bool timedOut = settings_.timeout > 0 && silentFor_ > settings_.timeout;
    if (cause_ != 0 || (timedOut && settings_.timeoutTrips && error_ == 0))
        error_ = cause_ != 0 ? cause_ : timeoutError;
    SolenoidDrive drive = settings_.dither;
    if (hardwareEnable_ && !disabled_ && error_ == 0 && !timedOut) {
        output_ = std::clamp(control(static_cast<double>(busValues_[0]) / 1000, seconds), -fullVolts, fullVolts);
        const std::size_t side = output_ >= 0 ? 0 : 1;
        const double demand = std::min(std::abs(output_) * settings_.gain.at(side) / fullVolts, 1.0);
        const double floor = settings_.deadBand.at(side) / fullVolts;
        (side == 0 ? drive.a : drive.b) = demand > 0 ? floor + demand * (1 - floor) : 0;
    } else {
        desired_ = settings_.mode > 3 ? actual_ : 0;
        integral_ = laggedError_ = slowError_ = output_ = 0;
    }
    valve_.step(drive, seconds);
    load_.step(HydraulicLoad::Kind::Cylinder, valve_.opening(), seconds);
    actual_ = settings_.mode > 3 ? (2 * load_.measure() - 1) * fullVolts : valve_.opening() * fullVolts;
}

Raw SimulatedModule::statusWord() const {
    return (hardwareEnable_ ? status::hardwareEnable : 0) | (disabled_ ? status::disabled : 0) |
           (error_ != 0 ? status::error | error_ : 0);
}

tl::expected<std::uint16_t, Byte> SimulatedModule::read(std::uint16_t id) const {
    const Parameter* parameter = memory_.layout().parameterAt({id});
    if (parameter == nullptr)
        return tl::unexpected(exception::wrongId);
    const auto thousandths = [](double value) { return std::clamp<Raw>(std::llround(value * 1000), -9999, 9999); };
    const double a = valve_.currentA() * fullAmperes;
    const double b = valve_.currentB() * fullAmperes;
    const std::map<std::uint16_t, Raw> live{{2, thousandths(desired_)},
                                            {7, thousandths(a)},
                                            {8, thousandths(b)},
                                            {9, thousandths(a + b)},
                                            {10, thousandths(desired_)},
                                            {11, thousandths(actual_)},
                                            {12, thousandths(desired_ - actual_)},
                                            {13, thousandths(output_)},
                                            {31, busValues_[0]},
                                            {32, busValues_[1]},
                                            {statusId, statusWord()}};
    return static_cast<std::uint16_t>(live.contains(id) ? live.at(id) : memory_.value(parameter->key));
}

Byte SimulatedModule::write(std::uint16_t id, std::uint16_t word) {
    const Parameter* found = memory_.layout().parameterAt({id});
    if (found == nullptr)
        return exception::wrongId;
    const Parameter parameter = *found;
    const Raw value = extend(word, 16, parameter.quantity.isSigned);
    if (!parameter.writable)
        return exception::accessFailed;
    if (!memory_.accepts(parameter, value))
        return exception::wrongValue;
    if (id == statusId) {
        setDisabled((value & status::disabled) != 0);
    } else if (parameter.key == "a1_01" || parameter.key == "a1_02") {
        busValues_.at(parameter.key == "a1_01" ? 0 : 1) = value;
    } else {
        memory_.write(parameter, value);
        memory_.store();
        configure();
    }
    return 0;
}

void SimulatedModule::setDisabled(bool disabled) {
    if (std::exchange(disabled_, disabled && hardwareEnable_) && !disabled)
        error_ = cause_;
}

void SimulatedModule::command(ByteView share) {
    setDisabled((share[0] & busDisable) != 0);
    busValues_ = {extend(vb::load(share.subspan(1, 2)), 16, true), extend(vb::load(share.subspan(3, 2)), 16, true)};
}

std::array<std::uint16_t, 3> SimulatedModule::cyclicWords() const {
    const auto ids = cyclicIds(settings_.mode);
    return {static_cast<std::uint16_t>(statusWord()), read(ids[0]).value_or(0), read(ids[1]).value_or(0)};
}

void SimulatedModule::setHardwareEnable(bool high) {
    if (std::exchange(hardwareEnable_, high) != high) {
        disabled_ = false;
        error_ = cause_;
    }
}

void SimulatedModule::powerOn() {
    busValues_ = {};
    disabled_ = false;
    error_ = cause_;
}

void SimulatedModule::save(SimulatedState& state, const QString& prefix) const {
    memory_.save(state, prefix);
    state[prefix + "device"] = {{"error", error_},
                                {"cause", cause_},
                                {"disabled", disabled_ ? 1 : 0},
                                {"hardware_enable", hardwareEnable_ ? 1 : 0},
                                {"sticky", valve_.isSticky() ? 1 : 0},
                                {"position_ppm", std::llround(load_.value() * 1e6)}};
}

void SimulatedModule::load(const SimulatedState& state, const QString& prefix) {
    const auto saved = [&](const char* key, Raw fallback) {
        return savedValue(state, prefix + "device", key, fallback);
    };
    memory_.load(state, prefix);
    configure();
    error_ = saved("error", 0);
    cause_ = saved("cause", 0);
    disabled_ = saved("disabled", 0) != 0;
    hardwareEnable_ = saved("hardware_enable", 1) != 0;
    valve_.setSticky(saved("sticky", 0) != 0);
    load_.setValue(static_cast<double>(saved("position_ppm", 500000)) / 1e6);
}

} // namespace vb::dma22
