#include "core/tuning/oscillation.h"

#include <algorithm>
#include <numbers>

namespace vb::tuning {
namespace {

/// As shares of the step: what counts as turning back, and the least swing that is worth acting on.
constexpr double leastTurn = 0.03;
constexpr double leastSwing = 0.06;

/// The actual value from `from` to `to`, less its straight line.
std::vector<double> detrended(const Response& response, double from, double to) {
    const auto begin = static_cast<std::size_t>(std::ranges::lower_bound(response.time, from) - response.time.begin());
    const auto count =
        static_cast<std::size_t>(std::ranges::upper_bound(response.time, to) - response.time.begin()) - begin;
    const Line line =
        fitLine(std::span(response.time).subspan(begin, count), std::span(response.actual).subspan(begin, count));
    std::vector<double> rest(count);
    for (std::size_t i = 0; i < count; ++i)
        rest[i] = response.actual[begin + i] - line.at(response.time[begin + i]);
    return rest;
}

double powerOf(std::span<const double> values) {
    double sum = 0;
    for (const double each : values)
        sum += each * each;
    return sum / static_cast<double>(values.size());
}

/// In a sine, even one that is sampled too slowly, each sample's neighbours add up to 2 cos(angle) times it. Returns
/// that angle, or nothing if this leaves as much unexplained as it would in noise.
std::optional<double> anglePerSample(const std::vector<double>& values) {
    double product = 0;
    for (std::size_t i = 1; i + 1 < values.size(); ++i)
        product += values[i] * (values[i - 1] + values[i + 1]);
    const std::span<const double> inner = std::span(values).subspan(1, values.size() - 2);
    const double factor = std::clamp(product / static_cast<double>(inner.size()) / powerOf(inner), -2.0, 2.0);
    std::vector<double> unexplained(inner.size());
    for (std::size_t i = 0; i < inner.size(); ++i)
        unexplained[i] = values[i] + values[i + 2] - factor * inner[i];
    return powerOf(unexplained) < 0.6 * powerOf(inner) ? std::optional(std::acos(factor / 2)) : std::nullopt;
}

} // namespace

bool OscillationWatch::accepts(double setpoint, double actual) {
    const double error = setpoint - actual;
    if (!setpoint_ || std::abs(setpoint - *setpoint_) > 0.1 * step_) {
        turn_ = extreme_ = error;
        swings_ = {};
    }
    setpoint_ = setpoint;
    const double swing = std::abs(extreme_ - turn_);
    const bool goesOn = std::abs(error - turn_) >= swing && (error - turn_) * (extreme_ - turn_) >= 0;
    if (goesOn) {
        extreme_ = error;
    } else if (std::abs(error - extreme_) > leastTurn * step_) {
        std::shift_right(swings_.begin(), swings_.end(), 1);
        swings_[0] = swing;
        turn_ = extreme_;
        extreme_ = error;
        // Each swing is held against the last in its direction, since a drift makes those of one direction longer.
        const bool grows = swings_[3] > 0 && swings_[0] > 1.05 * swings_[2] && swings_[1] > 1.05 * swings_[3];
        hasGrown_ = hasGrown_ || (grows && std::min(swings_[0], swings_[1]) > leastSwing * step_);
    }
    return !hasGrown_;
}

std::optional<Hunting> findHunting(const Response& response, const std::vector<StepFigures>& steps) {
    constexpr std::size_t fewestSamples = 12;
    std::optional<Hunting> worst;
    for (const StepFigures& step : steps) {
        const std::vector<double> tail = detrended(response, std::midpoint(step.time, step.end), step.end);
        if (tail.size() < fewestSamples)
            continue;
        const double early = std::sqrt(powerOf(std::span(tail).first(tail.size() / 2)));
        const double late = std::sqrt(powerOf(std::span(tail).last(tail.size() / 2)));
        const double swing = 2 * std::numbers::sqrt2 * late / std::abs(step.to - step.from);
        if (swing < leastSwing || late < 0.6 * early || (worst && swing < worst->swing))
            continue;
        int crossings = 0;
        for (double side = 0; const double each : tail) {
            if (std::abs(each) > late / 2 && each * side <= 0) {
                side = each;
                ++crossings;
            }
        }
        if (crossings >= 4 && anglePerSample(tail))
            worst = {swing, (crossings - 1) / (step.end - step.time)};
    }
    return worst;
}

} // namespace vb::tuning
