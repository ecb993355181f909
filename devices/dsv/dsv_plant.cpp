#include "devices/dsv/dsv_plant.h"

#include "devices/dsv/dsv_protocol.h"

#include <cmath>

namespace vb::dsv {
namespace {

/// The current that opens the simulated valve fully, in mA.
constexpr double ratedCurrent = 1200;

double interpolate(const std::vector<std::pair<double, double>>& points, double x) {
    for (std::size_t i = 1; i < points.size(); ++i) {
        const auto [x0, y0] = points[i - 1];
        const auto [x1, y1] = points[i];
        if (x <= x1 && x1 > x0)
            return y0 + (y1 - y0) * std::max(x - x0, 0.0) / (x1 - x0);
    }
    return 1;
}

} // namespace

void Plant::configure(const ParameterMemory& memory) {
    mode_ = memory.value("control_mode");
    operationMode_ = memory.value("operation_mode");
    const auto raw = [&](const char* key) { return static_cast<double>(memory.value(key)); };
    const double referenceSpan = std::max(raw("max_reference") - raw("min_reference"), 1.0);
    busLow_ = 0;
    busHigh_ = mode_ == 6 ? 100000 : fullScale;
    if (mode_ == 4) {
        const double perBusStep = (raw("signal_type") == 0 ? 10000 : 20000) / fullScale;
        busLow_ = raw("min_interface") / perBusStep;
        busHigh_ = std::max(raw("max_interface") / perBusStep, busLow_ + 1);
    } else if (isClosedLoop()) {
        busLow_ = raw("min_reference");
        busHigh_ = busLow_ + referenceSpan;
    }
    dither_ = {.ditherAmplitude = raw("dither_type") * memory.engineering("dither_amplitude") / ratedCurrent,
               .ditherHertz = raw("dither_frequency")};
    feedForward_ = mode_ == 9 ? 0 : memory.engineering("feedforward");
    speedFeedForward_ = mode_ == 9 ? memory.engineering("speed_feedforward") : 0;
    invertedLoop_ = raw("system_control") != 0;
    keepsIntegral_ = raw("i_outside_window") != 0;
    minCurrentAlways_ = isClosedLoop() && raw("imin_always") != 0;
    windowOn_ = isClosedLoop() && raw("target_window_type") != 0;
    window_ = raw("target_window_threshold") / referenceSpan;
    windowDelay_ = raw("target_window_delay") / 1000;
    configureSide(memory, 0);
    configureSide(memory, 1);
}

void Plant::configureSide(const ParameterMemory& memory, std::size_t index) {
    const QString letter = index == 0 ? "a" : "b";
    const QString sign = index == 0 ? "positive" : "negative";
    const auto value = [&](const char* pattern, const QString& part) {
        return memory.engineering(QString(pattern).arg(part));
    };
    const auto isOn = [&](const char* key) { return memory.engineering(key) != 0; };
    const double span = std::max(memory.engineering("max_reference") - memory.engineering("min_reference"), 0.001);
    Side& side = sides_.at(index);
    side = {.minCurrent = value("imin_%1", letter) / ratedCurrent,
            .maxCurrent = value("imax_%1", letter) / ratedCurrent,
            .rampUp = isOn("ramp_type") ? value("ramp_%1_up", letter) / 1000 : 0,
            .rampDown = isOn("ramp_type") ? value("ramp_%1_down", letter) / 1000 : 0,
            .deadband = isOn("deadband_type") ? value("deadband_%1", letter) / 100 : 0,
            .inverted = value("output_%1", letter) != 0,
            .speed = value("speed_%1", sign) / span,
            .p = value("p_%1", sign),
            .iTime = mode_ != 9 || isOn("integrator_type") ? value("i_time_%1", sign) / 1000 : 0,
            .iOutside = value("i_window_outside_%1", sign) / span,
            .iInside = value("i_window_inside_%1", sign) / span,
            .dTime = value("d_time_%1", sign) / 1000,
            .dGain = value("d_gain_%1", sign),
            .level = side.level};
    if (!isOn("curve_enabled"))
        return;
    side.curve.emplace_back(side.deadband, 0);
    for (int point = 2; point <= 11; ++point)
        side.curve.emplace_back(memory.engineering(QString("curve_%1_x%2").arg(letter).arg(point)) / 100,
                                memory.engineering(QString("curve_%1_y%2").arg(letter).arg(point)) / 100);
}

std::array<double, 2> Plant::openLoop(const Command& command, double seconds) {
    const double share = std::clamp(static_cast<double>(command.setpoint) / busHigh_, -1.0, 1.0);
    const double shareB = static_cast<double>(command.setpointB.value_or(0)) / fullScale;
    std::array<double, 2> wanted{share, std::max(-share, shareB)};
    if (operationMode_ == 0) {
        wanted = {share, 0};
    } else if (operationMode_ == 1) {
        wanted = {2 * share - 1, 1 - 2 * share};
    } else if (operationMode_ == operation::separate) {
        const double second = command.setpointB ? shareB : share;
        wanted = {command.released[0] ? share : 0, command.released[1] ? second : 0};
    }

    std::array<double, 2> demand{};
    for (std::size_t i = 0; i < 2; ++i) {
        Side& side = sides_.at(i);
        const bool otherFirst = operationMode_ != operation::separate && sides_.at(1 - i).level > 0;
        const double goal = otherFirst ? 0 : std::clamp(wanted.at(i), 0.0, 1.0);
        approach(side.level, goal, seconds / std::max(goal > side.level ? side.rampUp : side.rampDown, seconds));
        rampRunning_ = rampRunning_ || side.level != goal;
        if (side.level > side.deadband)
            demand.at(i) = std::max(1e-6, side.curve.empty() ? (side.level - side.deadband) / (1 - side.deadband)
                                                             : interpolate(side.curve, side.level));
    }
    return demand;
}

std::array<double, 2> Plant::closedLoop(const Command& command, double measured, double seconds) {
    const double goal = (static_cast<double>(command.setpoint) - busLow_) / (busHigh_ - busLow_);
    const double before = target_;
    approach(target_, goal, sides_.at(goal > target_ ? 0 : 1).speed * seconds);
    const double error = target_ - measured;
    const Side& side = sides_.at(error >= 0 ? 0 : 1);
    if (std::abs(error) > side.iOutside)
        integral_ = keepsIntegral_ ? integral_ : 0;
    else if (side.iTime > 0 && std::abs(error) >= side.iInside)
        integral_ = std::clamp(integral_ + error * seconds / side.iTime, -1.0, 1.0);
    lag(slowError_, error, side.dTime, seconds);
    inWindowFor_ = std::abs(goal - measured) <= window_ ? inWindowFor_ + seconds : 0;
    deviation_ = std::llround(error * (busHigh_ - busLow_));

    const double output = (side.p * error + integral_ + side.dGain * (error - slowError_) + feedForward_ * target_ +
                           speedFeedForward_ * (target_ - before) / seconds) *
                          (invertedLoop_ ? -1 : 1);
    std::array<double, 2> demand{std::clamp(output, 0.0, 1.0), std::clamp(-output, 0.0, 1.0)};
    for (std::size_t i = 0; i < 2; ++i)
        if (sides_.at(i).inverted)
            demand.at(i) = 1 - demand.at(i);
    return demand;
}

double Plant::current(const Side& side, double demand) const {
    return demand > 0 || minCurrentAlways_ ? side.minCurrent + demand * (side.maxCurrent - side.minCurrent) : 0;
}

void Plant::step(const Command& command, double seconds) {
    const double measured = load_.measure();
    SolenoidDrive drive = dither_;
    rampRunning_ = false;
    if (command.energised) {
        const auto demand = isClosedLoop() ? closedLoop(command, measured, seconds) : openLoop(command, seconds);
        drive.a = current(sides_[0], demand[0]);
        drive.b = current(sides_[1], demand[1]);
    } else {
        drive.a = command.forced[0] ? sides_[0].maxCurrent : 0;
        drive.b = command.forced[1] ? sides_[1].maxCurrent : 0;
        target_ = measured;
        integral_ = slowError_ = inWindowFor_ = sides_[0].level = sides_[1].level = 0;
        deviation_ = 0;
    }
    valve_.step(drive, seconds);
    using Kind = HydraulicLoad::Kind;
    const Kind regulated = mode_ == 7 ? Kind::Flow : Kind::Pressure;
    load_.step(mode_ == 9 ? Kind::Cylinder : regulated, valve_.opening(), seconds);
    actual_ = std::llround(busLow_ + (isClosedLoop() ? measured : valve_.opening()) * (busHigh_ - busLow_));
}

} // namespace vb::dsv
