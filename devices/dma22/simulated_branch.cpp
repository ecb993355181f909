#include "devices/dma22/simulated_branch.h"

#include <cmath>

namespace vb::dma22 {

void SimulatedBranch::configure(const ParameterMemory& memory) {
    constexpr Raw customCurve = 6;
    const auto raw = [&](const char* key) { return memory.value(QString(key).arg(number_)); };
    const auto value = [&](const char* key) { return memory.engineering(QString(key).arg(number_)); };
    settings_ = {
        .openLoopMode = memory.value("e00") <= 2,
        .controller = static_cast<Controller>(raw("c%1_00")),
        .setGain = value("c%1_05"),
        .setOffset = value("c%1_06"),
        .sensorGain = raw("c%1_09") != 0 ? value("c%1_10") * value("c%1_12") : 0,
        .sensorOffset = value("c%1_11"),
        .negativeFactor = value("c%1_36"),
        .p = value("c%1_13") * value("c%1_20"),
        .laggedP = value("c%1_16") * value("c%1_20"),
        .lagTime = value("c%1_14"),
        .i = value("c%1_17"),
        .d = value("c%1_18"),
        .dTime = value("c%1_19"),
        .gain = {value("c%1_03"), value("c%1_04")},
        .deadBand = {value("c%1_07"), value("c%1_08")},
        .comparatorSource = static_cast<std::size_t>(raw("c%1_25")),
        .window = {value("c%1_22"), value("c%1_21")},
        .dither = {.ditherAmplitude = memory.engineering("e13") / fullVolts, .ditherHertz = memory.engineering("e14")}};
    if (memory.value("e08") != 0)
        settings_.ramps = {value("r%1_03"), value("r%1_04"), value("r%1_01"), value("r%1_02")};
    const Raw curve = raw("c%1_02");
    for (int point = 0; point <= 8 && curve == customCurve; ++point)
        settings_.curve.emplace_back(memory.engineering(QString("l%1_x%2").arg(number_).arg(point)),
                                     memory.engineering(QString("l%1_y%2").arg(number_).arg(point)));
    // The manual does not give the shapes of the standard curves.
    if (curve != 0 && curve != customCurve)
        settings_.curve = {{0, 0}, {5, 5 - 0.5 * static_cast<double>(curve)}, {fullVolts, fullVolts}};
}

void SimulatedBranch::sense(double sensor, double busFeedback) {
    const double corrected = sensor < 0 ? sensor * settings_.negativeFactor : sensor;
    actual_ = corrected * settings_.sensorGain + settings_.sensorOffset + busFeedback;
}

void SimulatedBranch::ramp(double setValue, double seconds) {
    const bool negative = ramped_ < 0 || (ramped_ == 0 && setValue < 0);
    const bool towardsZero = (setValue - ramped_) * (negative ? -1 : 1) < 0;
    const double time = settings_.ramps.at((negative ? 2U : 0U) + (towardsZero ? 1U : 0U));
    approach(ramped_, setValue, 2 * fullVolts * seconds / std::max(2 * time, seconds));
}

double SimulatedBranch::curved(double value) const {
    return settings_.curve.empty() ? value : std::copysign(curves::valueAt(settings_.curve, std::abs(value)), value);
}

double SimulatedBranch::pid(double error, double seconds) {
    integral_ = std::clamp(integral_ + settings_.i * error * seconds, -fullVolts, fullVolts);
    lag(laggedError_, error, settings_.lagTime, seconds);
    const double before = slowError_;
    lag(slowError_, error, settings_.dTime, seconds);
    return settings_.p * error + settings_.laggedP * laggedError_ + integral_ +
           settings_.d * (slowError_ - before) / seconds;
}

double SimulatedBranch::control(double setValue, bool din, double seconds) {
    const Controller controller = settings_.controller;
    ramp(setValue, seconds);
    desired_ = (reading_.curveShapesSetValue ? curved(ramped_) : ramped_) * settings_.setGain + settings_.setOffset;
    if (settings_.openLoopMode || controller == Controller::Off)
        closed_ = false;
    else if (controller == Controller::Remote || controller == Controller::RemoteDff)
        closed_ = din && (closed_ || !comparator());
    else
        closed_ = true;

    double output = desired_;
    if (closed_) {
        const bool feedsForward = controller == Controller::Dff || controller == Controller::RemoteDff;
        output = pid(desired_ - actual_, seconds) + (feedsForward ? desired_ : 0);
    } else if (!settings_.openLoopMode && controller == Controller::Off && !reading_.offIsOpenLoop) {
        output = 0;
    }
    output_ = std::clamp(reading_.curveShapesSetValue ? output : curved(output), -fullVolts, fullVolts);
    return output_;
}

void SimulatedBranch::rest() {
    desired_ = ramped_ =
        !reading_.rampStartsAtZero && settings_.controller == Controller::Pid && !settings_.openLoopMode ? actual_ : 0;
    integral_ = laggedError_ = slowError_ = output_ = 0;
    closed_ = false;
}

SolenoidDrive SimulatedBranch::solenoids() const {
    SolenoidDrive drive = settings_.dither;
    const std::size_t side = output_ >= 0 ? 0 : 1;
    const double demand = std::min(std::abs(output_) * settings_.gain.at(side) / fullVolts, 1.0);
    const double floor = settings_.deadBand.at(side) / fullVolts;
    (side == 0 ? drive.a : drive.b) = demand > 0 ? floor + demand * (1 - floor) : 0;
    return drive;
}

bool SimulatedBranch::comparator() const {
    const std::array watched{desired_, actual_, desired_ - actual_};
    const std::size_t source = settings_.comparatorSource;
    if (source == 0 || source > watched.size())
        return false;
    return watched.at(source - 1) >= settings_.window[0] && watched.at(source - 1) <= settings_.window[1];
}

} // namespace vb::dma22
