#include "core/tuning/analysis/hysteresis.h"

#include "core/tuning/analysis/smoothing.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace vb::tuning {
namespace {

constexpr std::size_t fewestBins = 5;
constexpr std::size_t samplesPerBin = 6;

/// The actual value over the set value.
struct Branches {
    Curve2d rising;
    Curve2d falling;
};

/// A turn counts once the set value has come back by a twentieth of its range, so its noise makes none.
Branches splitBranches(const Response& response) {
    const std::vector<double>& setpoint = response.setpoint;
    const auto [lowest, highest] = std::ranges::minmax(setpoint);
    const double turn = (highest - lowest) / 20;
    Branches branches;
    std::size_t begin = 0;
    std::size_t extreme = 0;
    double direction = 0;
    const auto closeLeg = [&] {
        Curve2d& branch = direction > 0 ? branches.rising : branches.falling;
        for (std::size_t i = begin; i <= extreme; ++i) {
            // A rest at the leg's start is no part of the ramp.
            if (setpoint[i] != setpoint[begin]) {
                branch.x.push_back(setpoint[i]);
                branch.y.push_back(response.actual[i]);
            }
        }
        begin = extreme;
    };
    for (std::size_t i = 0; i < setpoint.size(); ++i) {
        const double moved = setpoint[i] - setpoint[extreme];
        if (moved * direction > 0) {
            extreme = i;
        } else if (std::abs(moved) > turn) {
            if (direction != 0)
                closeLeg();
            direction = moved > 0 ? 1 : -1;
            extreme = i;
        }
    }
    closeLeg();
    return branches;
}

Result<Branches> rampBranches(const Response& response) {
    Branches branches = response.size() > 0 ? splitBranches(response) : Branches();
    if (std::min(branches.rising.x.size(), branches.falling.x.size()) < fewestBins * samplesPerBin)
        return usageError(Msg::tr("The set value must ramp up and down, with at least %1 samples each way. Use a "
                                  "slower triangle.")
                              .arg(fewestBins * samplesPerBin));
    return branches;
}

std::vector<Curve2d> sortIntoBins(const Curve2d& branch, double lowest, double width, std::size_t count) {
    std::vector<Curve2d> bins(count);
    for (std::size_t i = 0; i < branch.x.size(); ++i) {
        Curve2d& bin = bins[std::min(count - 1, static_cast<std::size_t>((branch.x[i] - lowest) / width))];
        bin.x.push_back(branch.x[i]);
        bin.y.push_back(branch.y[i]);
    }
    return bins;
}

Failure noMotion() {
    return usageError(Msg::tr("The feedback did not move beyond its noise. Check that it is the right signal, or "
                              "widen the range of the set value."));
}

/// Extends the first part of the flank down to the resting level, since the very start is lost in noise.
std::optional<double> footOf(const Curve2d& branch, double rest, double travel) {
    Curve2d flank;
    for (std::size_t i = 0; i < branch.x.size(); ++i) {
        const double share = (branch.y[i] - rest) / travel;
        if (share > 0.1 && share < 0.5) {
            flank.x.push_back(branch.x[i]);
            flank.y.push_back(share);
        }
    }
    const Line line = fitLine(flank.x, flank.y);
    return flank.x.size() < 4 || line.slope == 0 ? std::nullopt : std::optional(line.meanX - line.meanY / line.slope);
}

} // namespace

Result<HysteresisFigures> analyzeHysteresis(const Response& response) {
    const auto branches = rampBranches(response);
    VB_TRY(branches);
    const auto [lowest, highest] = std::ranges::minmax(response.setpoint);
    const std::size_t count =
        std::min<std::size_t>(40, std::min(branches->rising.x.size(), branches->falling.x.size()) / samplesPerBin);
    const double width = (highest - lowest) / static_cast<double>(count);
    const std::vector<Curve2d> up = sortIntoBins(branches->rising, lowest, width, count);
    const std::vector<Curve2d> down = sortIntoBins(branches->falling, lowest, width, count);

    HysteresisFigures figures;
    std::vector<double> scatters;
    std::vector<double> middle;
    for (std::size_t i = 0; i < count; ++i) {
        if (up[i].x.size() < 3 || down[i].x.size() < 3)
            continue;
        const Line rising = fitLine(up[i].x, up[i].y);
        const Line falling = fitLine(down[i].x, down[i].y);
        const double centre = (rising.meanX + falling.meanX) / 2;
        figures.setpoints.push_back(centre);
        figures.rising.push_back(rising.at(centre));
        figures.falling.push_back(falling.at(centre));
        middle.push_back((rising.at(centre) + falling.at(centre)) / 2);
        scatters.insert(scatters.end(), {rising.scatter, falling.scatter});
    }
    if (middle.size() < fewestBins)
        return usageError(Msg::tr("The set value jumps, where it should ramp. Use a slow triangle."));
    // Bins in the overlap have no ripple, and those at a bend have too much.
    const double scatter = quantile(std::move(scatters), 0.75);
    figures.span = quantile(response.actual, 0.995) - quantile(response.actual, 0.005);
    if (const auto [low, high] = std::ranges::minmax(middle); high - low <= 4 * scatter || figures.span <= 0)
        return noMotion();

    const Line straight = fitLine(figures.setpoints, middle);
    const double percent = 100 / figures.span;
    for (std::size_t i = 0; i < middle.size(); ++i) {
        if (const double gap = percent * std::abs(figures.rising[i] - figures.falling[i]); gap > figures.hysteresis) {
            figures.hysteresis = gap;
            figures.at = figures.setpoints[i];
        }
        figures.linearity =
            std::max(figures.linearity, percent * std::abs(middle[i] - straight.at(figures.setpoints[i])));
    }
    figures.ripple = percent * 2 * std::numbers::sqrt2 * scatter;
    return figures;
}

Result<MotionOnset> findMotionOnset(const Response& response) {
    const auto branches = rampBranches(response);
    VB_TRY(branches);
    const bool upFirst = mean(response.setpoint) > response.setpoint.front();
    const Curve2d& opening = upFirst ? branches->rising : branches->falling;
    const Curve2d& closing = upFirst ? branches->falling : branches->rising;
    const std::size_t few = std::max<std::size_t>(opening.y.size() / 25, 3);
    const double rest = mean(std::span(opening.y).first(few));
    const double travel = mean(std::span(opening.y).last(few)) - rest;
    if (std::abs(travel) <= 8 * noiseOf(response.time, response.actual))
        return noMotion();
    if (std::abs(mean(std::span(closing.y).last(few)) - rest) > 0.1 * std::abs(travel))
        return usageError(Msg::tr("The feedback did not return to where it started. If it is a position, use its rate "
                                  "of change."));
    const auto starts = footOf(opening, rest, travel);
    const auto ends = footOf(closing, rest, travel);
    if (!starts || !ends)
        return usageError(Msg::tr("The feedback jumps, so the start of motion cannot be placed. Use a slower ramp."));
    return MotionOnset{*starts, *ends};
}

} // namespace vb::tuning
