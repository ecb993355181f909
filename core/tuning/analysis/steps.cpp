#include "core/tuning/analysis/steps.h"

#include "core/tuning/analysis/smoothing.h"

#include <algorithm>
#include <cmath>

namespace vb::tuning {
namespace {

constexpr std::size_t fewestPlateauSamples = 5;

/// Samples `begin` to before `end`, in which the set value stays at `level`.
struct Plateau {
    std::size_t begin = 0;
    std::size_t end = 0;
    double level = 0;
};

std::span<const double> slice(const std::vector<double>& values, std::size_t begin, std::size_t end) {
    return std::span(values).subspan(begin, end - begin);
}

/// A logger may have measured the set value. The median ignores the steps themselves.
double setpointNoise(const std::vector<double>& values) {
    std::vector<double> bends(values.size() - 2);
    for (std::size_t i = 0; i < bends.size(); ++i)
        bends[i] = std::abs(values[i] - 2 * values[i + 1] + values[i + 2]);
    constexpr double medianBendPerSigma = 1.652;
    return quantile(std::move(bends), 0.5) / medianBendPerSigma;
}

/// The last bit of a scope's converter, if the set value flickers by it beside steps that are far larger; else 0.
double flickerOf(const std::vector<double>& values, double range) {
    double largest = 0;
    double up = range;
    double down = range;
    for (std::size_t i = 1; i < values.size(); ++i) {
        const double change = values[i] - values[i - 1];
        largest = std::max(largest, std::abs(change));
        up = change > 0 ? std::min(up, change) : up;
        down = change < 0 ? std::min(down, -change) : down;
    }
    const double bit = std::max(up, down);
    return bit < 0.04 * range && bit < 1.1 * std::min(up, down) && largest > 5 * bit ? bit : 0;
}

std::vector<Plateau> findPlateaus(const std::vector<double>& values, double tolerance) {
    std::vector<Plateau> plateaus;
    for (std::size_t begin = 0, end = 1; begin < values.size(); begin = end++) {
        double level = values[begin];
        for (; end < values.size() && std::abs(values[end] - level) <= tolerance; ++end)
            level += (values[end] - level) / static_cast<double>(end - begin + 1);
        if (begin != 0 && end - begin < fewestPlateauSamples)
            continue;
        if (!plateaus.empty() && std::abs(plateaus.back().level - level) <= tolerance &&
            begin - plateaus.back().end < fewestPlateauSamples)
            plateaus.back().end = end;
        else
            plateaus.push_back({begin, end, level});
    }
    return plateaus;
}

/// Tells a step from a piece of a ramp or a sine.
bool isStep(const Response& response, const Plateau& before, const Plateau& after, double smallest) {
    const std::size_t edge = std::min(fewestPlateauSamples, before.end - before.begin);
    const double jump = mean(slice(response.setpoint, after.begin, after.begin + fewestPlateauSamples)) -
                        mean(slice(response.setpoint, before.end - edge, before.end));
    const double height = std::abs(after.level - before.level);
    const double passage = response.time[after.begin] - response.time[before.end];
    return height > smallest && std::abs(jump) > 0.7 * height &&
           passage <= (response.time[after.end - 1] - response.time[after.begin]) / 3;
}

/// Where the last `share` of the time of samples `begin` to before `end` starts.
std::size_t tailOf(const Response& response, std::size_t begin, std::size_t end, double share) {
    const std::span<const double> time = slice(response.time, begin, end);
    const double start = std::lerp(time.back(), time.front(), share);
    return std::min(end - 1, begin + static_cast<std::size_t>(std::ranges::lower_bound(time, start) - time.begin()));
}

/// Where the line from the sample before `index` to that one passes `level`.
double crossing(const Curve2d& curve, std::size_t index, double level) {
    if (index == 0 || curve.y[index] == curve.y[index - 1])
        return curve.x[index];
    const double share = (level - curve.y[index - 1]) / (curve.y[index] - curve.y[index - 1]);
    return std::lerp(curve.x[index - 1], curve.x[index], std::clamp(share, 0.0, 1.0));
}

std::size_t firstAbove(const Curve2d& curve, double level) {
    const auto found = std::ranges::find_if(curve.y, [&](double value) { return value >= level; });
    return std::min(static_cast<std::size_t>(found - curve.y.begin()), curve.y.size() - 1);
}

/// The last rise through `level` up to the sample `limit`, so that earlier noise does not count.
double lastRise(const Curve2d& curve, std::size_t limit, double level) {
    while (limit > 0 && curve.y[limit - 1] >= level)
        --limit;
    return crossing(curve, limit, level);
}

/// The top of the parabola through the highest sample and its neighbours.
double peakOf(const Curve2d& curve) {
    const auto top = static_cast<std::size_t>(std::ranges::max_element(curve.y) - curve.y.begin());
    if (top < 2 || top + 1 == curve.y.size() || curve.y[top - 1] < 1)
        return curve.y[top];
    const double before = curve.x[top] - curve.x[top - 1];
    const double after = curve.x[top + 1] - curve.x[top];
    const double up = (curve.y[top] - curve.y[top - 1]) / before;
    const double bend = ((curve.y[top + 1] - curve.y[top]) / after - up) / (before + after);
    const double slope = up + bend * before;
    const bool even = std::max(before, after) < 4 * std::min(before, after);
    return bend < 0 && even ? curve.y[top] - slope * slope / (4 * bend) : curve.y[top];
}

std::optional<double> settlingOf(const Smoothed& smoothed) {
    const Curve2d& curve = smoothed.curve;
    const auto outside = [&](std::size_t i, double band) { return std::abs(curve.y[i] - 1) > band; };
    // The fit is least certain at the very end, where it has samples on one side only.
    std::size_t inside = curve.x.size();
    while (inside > 1 && curve.x[inside - 1] > curve.x.back() - smoothed.reach / 2)
        --inside;
    while (inside > 0 && !outside(inside - 1, std::max(settlingBand, 4.5 * smoothed.noise)))
        --inside;
    while (inside < curve.x.size() && outside(inside, settlingBand))
        ++inside;
    if (inside == curve.x.size() || curve.x[inside] > 0.85 * curve.x.back())
        return std::nullopt;
    return inside == 0 ? 0 : crossing(curve, inside, 1 + std::copysign(settlingBand, curve.y[inside - 1] - 1));
}

/// `raw` runs from 0 to 1, and `noise` is on that scale.
void measureShape(const Curve2d& raw, double noise, StepFigures& step) {
    const std::size_t high = firstAbove(raw, 0.8);
    const double roughRise = 1.4 * (crossing(raw, high, 0.8) - lastRise(raw, high, 0.2));
    // The edge bears less smoothing than the slow swings after it.
    const Smoothed edge = smooth(raw, noise, 0.002, 0.5 * roughRise);
    const Smoothed swing = smooth(raw, noise, 0.001, std::max(roughRise, 0.0));
    const std::size_t ninety = firstAbove(edge.curve, 0.9);
    const std::size_t half = std::min(ninety, firstAbove(edge.curve, 0.5));
    step.riseTime = crossing(edge.curve, ninety, 0.9) - lastRise(edge.curve, half, 0.1);
    step.deadTime = lastRise(edge.curve, half, settlingBand);

    Curve2d early = swing.curve;
    while (early.x.size() > 1 && early.x.back() > swing.curve.x.back() - swing.reach) {
        early.x.pop_back();
        early.y.pop_back();
    }
    const double excess = peakOf(early) - 1;
    step.overshoot = excess > 4 * swing.noise ? 100 * excess : 0;
    step.settlingTime = settlingOf(swing);
    step.noisy = 4.5 * swing.noise > 1.5 * settlingBand;
}

/// Whether the response, from 0 to 1, is still more than the settling band away from where it is heading. The means
/// of the last three sixths are taken to approach that as a geometric series.
bool isStillMoving(const Curve2d& raw, double noise) {
    constexpr double slowestDecay = 0.8;
    std::array<double, 3> means{};
    std::size_t fewest = raw.x.size();
    for (std::size_t part = 0; part < means.size(); ++part) {
        const auto indexAt = [&](std::size_t sixths) {
            const double time = raw.x.back() * static_cast<double>(sixths) / 6;
            return static_cast<std::size_t>(std::ranges::lower_bound(raw.x, time) - raw.x.begin());
        };
        const std::size_t begin = indexAt(3 + part);
        const std::size_t end = part + 1 == means.size() ? raw.x.size() : indexAt(4 + part);
        if (begin == end)
            return false;
        means.at(part) = mean(slice(raw.y, begin, end));
        fewest = std::min(fewest, end - begin);
    }
    const double earlier = means[1] - means[0];
    const double later = means[2] - means[1];
    const double uncertainty = 4 * noise * std::sqrt(2 / static_cast<double>(fewest));
    if (std::abs(later) <= uncertainty || earlier * later < 0)
        return false;
    const double decay = std::abs(later) < slowestDecay * std::abs(earlier) ? later / earlier : slowestDecay;
    const double leftAtEnd = std::abs(later) * decay / (1 - decay) * std::sqrt(decay);
    return leftAtEnd > settlingBand;
}

/// Whether its last quarter still strays so far that the final value would depend on where the recording ends.
bool swingsAtEnd(const Curve2d& raw, double noise) {
    const auto first = static_cast<std::size_t>(std::ranges::lower_bound(raw.x, 0.75 * raw.x.back()) - raw.x.begin());
    const auto [lowest, highest] = std::ranges::minmax(slice(raw.y, first, raw.y.size()));
    return highest - lowest > 5 * settlingBand + 8 * noise;
}

StepFigures measureStep(const Response& response, const Plateau& before, const Plateau& after) {
    const std::size_t begin = before.end;
    StepFigures step{
        .time = response.time[begin], .end = response.time[after.end - 1], .from = before.level, .to = after.level};
    const auto levelAtEnd = [&](std::size_t first, std::size_t end, double share) {
        return mean(slice(response.actual, tailOf(response, first, end, share), end));
    };
    const std::size_t calm = tailOf(response, begin, after.end, 0.4);
    step.noise = noiseOf(slice(response.time, calm, after.end), slice(response.actual, calm, after.end));
    // Noise wants a long average, and a response that still creeps a short one.
    const auto restingLevel = [&](std::size_t first, std::size_t end) {
        double level = levelAtEnd(first, end, 0.04);
        for (const double share : {0.1, 0.25, 0.5}) {
            const auto count = static_cast<double>(end - tailOf(response, first, end, share / 2.5));
            const double longer = levelAtEnd(first, end, share);
            if (std::abs(longer - level) > 2.5 * step.noise / std::sqrt(count))
                break;
            level = longer;
        }
        return level;
    };
    step.initial = begin == 0 ? response.actual.front() : restingLevel(before.begin, begin);
    step.final = restingLevel(begin, after.end);
    step.steadyError = step.to - step.final;
    const double change = step.final - step.initial;
    if (std::abs(change) <= std::max(3 * step.noise, 1e-9 * std::abs(step.final)))
        return step;

    Curve2d raw;
    for (std::size_t i = begin; i < after.end; ++i) {
        raw.x.push_back(response.time[i] - step.time);
        raw.y.push_back((response.actual[i] - step.initial) / change);
    }
    measureShape(raw, step.noise / std::abs(change), step);
    step.unfinished = isStillMoving(raw, step.noise / std::abs(change)) ||
                      (!step.settlingTime && swingsAtEnd(raw, step.noise / std::abs(change)));
    if (const std::size_t top = firstAbove(raw, 0.9); top == 0 ? begin > 0 : raw.y[top - 1] <= 0.1) {
        step.isBetweenSamples = true;
        step.riseTime = response.time[begin + top] - response.time[begin + top - 1];
    }
    // The drift that it had before would, within the rise alone, make up a twentieth of the step.
    if (const std::size_t from = begin > before.begin ? tailOf(response, before.begin, begin, 0.3) : begin;
        begin - from >= fewestPlateauSamples) {
        const Line trend = fitLine(slice(response.time, from, begin), slice(response.actual, from, begin));
        const double drift = std::abs(trend.slope) * (response.time[begin - 1] - response.time[from]);
        step.startedMoving =
            drift > 4 * trend.scatter && std::abs(trend.slope) * step.riseTime.value_or(0) > 0.05 * std::abs(change);
    }
    return step;
}

/// A recording that was triggered by the step has only the new set value. In an open loop, the actual value ends
/// somewhere else, and must then clearly have come to rest.
std::optional<StepFigures> stepAtStart(const Response& response, const Plateau& only) {
    const StepFigures step = measureStep(response, {.level = response.actual.front()}, only);
    const double height = std::abs(step.to - step.from);
    const double change = std::abs(step.final - step.initial);
    if (!step.settlingTime || step.riseTime.value_or(0) <= 2 * response.interval() || change <= 12 * step.noise)
        return std::nullopt;
    const bool arrives = std::abs(step.steadyError) < 0.1 * height && height > 0.05 * std::abs(step.to);
    const bool comesToRest = !step.unfinished &&
                             change > 0.05 * std::max(std::abs(step.initial), std::abs(step.final)) &&
                             *step.settlingTime < 0.8 * (step.end - step.time);
    if (!arrives && !comesToRest)
        return std::nullopt;
    // Which way the set value went is then told only by the actual value.
    StepFigures found = step;
    found.from = arrives ? step.from : step.to - (step.final - step.initial);
    return found;
}

} // namespace

Result<std::vector<StepFigures>> analyzeSteps(const Response& response) {
    if (response.size() <= fewestPlateauSamples)
        return usageError(Msg::tr("There are only %1 samples, which is too few to hold a step.").arg(response.size()));
    const auto [lowest, highest] = std::ranges::minmax(response.setpoint);
    const double noise = setpointNoise(response.setpoint);
    const auto plateaus = findPlateaus(
        response.setpoint,
        std::max({6 * noise, 0.001 * (highest - lowest), 2.2 * flickerOf(response.setpoint, highest - lowest)}));
    std::vector<StepFigures> steps;
    for (std::size_t i = 1; i < plateaus.size(); ++i)
        if (isStep(response, plateaus[i - 1], plateaus[i], std::max(8 * noise, 0.01 * (highest - lowest))))
            steps.push_back(measureStep(response, plateaus[i - 1], plateaus[i]));
    if (plateaus.size() == 1 && plateaus.front().end == response.size())
        if (const auto step = stepAtStart(response, plateaus.front()))
            steps.push_back(*step);
    if (steps.empty())
        return usageError(Msg::tr("There is no step: the set value never jumps to a new level and stays there for at "
                                  "least %1 samples.")
                              .arg(fewestPlateauSamples));
    return steps;
}

StepSummary summarize(const std::vector<StepFigures>& steps, std::optional<bool> rising) {
    StepSummary worst;
    std::optional<double> longestRise;
    for (const StepFigures& step : steps) {
        if (rising && *rising != step.rising())
            continue;
        const auto keep = [&](std::optional<double>& figure, const std::optional<double>& next) {
            figure = worst.count == 0 || !next || (figure && *next > *figure) ? next : figure;
        };
        const auto measured = [&](const std::optional<double>& figure) {
            return step.unfinished ? std::nullopt : figure;
        };
        keep(worst.riseTime, step.isBetweenSamples ? std::nullopt : measured(step.riseTime));
        keep(longestRise, measured(step.riseTime));
        worst.startedMoving = worst.startedMoving || step.startedMoving;
        keep(worst.overshoot, measured(step.overshoot));
        keep(worst.deadTime, measured(step.deadTime));
        keep(worst.settlingTime, measured(step.settlingTime));
        worst.stuck = worst.stuck || !step.riseTime;
        worst.unfinished = worst.unfinished || step.unfinished;
        worst.wrongWay = worst.wrongWay || step.wentWrongWay();
        if (std::abs(step.steadyError) > std::abs(worst.steadyError))
            worst.steadyError = step.steadyError;
        ++worst.count;
    }
    worst.riseTimeAtMost = worst.riseTime ? std::nullopt : longestRise;
    return worst;
}

} // namespace vb::tuning
