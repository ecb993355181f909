#include "core/tuning/valve_tuning.h"

#include <cmath>

namespace vb::tuning {
namespace {

constexpr std::size_t mostDitherTrials = 100;

/// One entry per value; a single empty one if the device has no such parameter.
Result<std::vector<Values>> ditherChoices(Settings settings, const QString& key, const std::vector<double>& wanted,
                                          const std::vector<double>& usual) {
    if (key.isEmpty() && !wanted.empty())
        return usageError(Msg::tr("This device's dither has no such setting to sweep."));
    if (key.isEmpty())
        return std::vector<Values>(1);
    std::vector<Values> choices;
    const Quantity& range = settings.quantity(key);
    for (const double value : wanted.empty() ? usual : wanted) {
        if (const Raw raw = nearestRaw(range, value); raw < range.lowest() || raw > range.highest())
            return about(key, range.check(raw).error());
        settings.setNearest(key, value);
        choices.push_back({{key, settings.values.at(key)}});
    }
    return choices;
}

Result<> runDitherTrials(Device& device, const DitherSweep& sweep, const DitherPlan& plan, Trial& trial,
                         std::vector<DitherTrial>& done, const Task& task) {
    Task part = task;
    part.onProgress = [&](std::size_t step, std::size_t steps) {
        task.progress(done.size() * steps + step, plan.trials.size() * steps);
    };
    const auto held = [&](const QString& key) {
        return key.isEmpty() ? std::nullopt : std::optional(trial.present().number(key));
    };
    HysteresisTest test = sweep.test;
    test.setup.mayTakeControl = false;
    for (const Values& values : plan.trials) {
        VB_TRY(trial.change(values, task));
        auto measured = measureHysteresis(device, test, part);
        VB_TRY(measured);
        done.push_back({trial.present().values, held(plan.roles.amplitude), held(plan.roles.frequency),
                        std::move(measured->figures)});
        if (!plan.roles.enabledBy.isEmpty() && trial.present().values.at(plan.roles.enabledBy) == 0)
            done.back().amplitude = done.back().frequency = std::nullopt;
        if (sweep.onTrial)
            sweep.onTrial(done.back());
    }
    return {};
}

Values compensationFor(const OverlapRoles& roles, Settings settings, std::size_t side, double overlap) {
    if (!roles.compensation.exists())
        return {};
    const double threshold = roles.threshold.valueIn(settings, side);
    const double share = std::max(std::abs(overlap) - threshold, 0.0) / (roles.fullSetpoint - threshold);
    const QString& key = roles.compensation.key(side);
    settings.setNearest(key,
                        std::min(share * roles.gain.valueIn(settings, side), 1.0) * roles.full.valueIn(settings, side));
    return {{key, settings.values.at(key)}};
}

} // namespace

Result<> checkSensor(const Device& device, const TestSetup& setup) {
    const auto roles = rolesOf(device);
    VB_TRY(roles);
    if (roles->overlap && !setup.feedback.device && !device.identity().simulated)
        return usageError(Msg::tr("An open-loop valve does not measure its own motion. Choose a flow, pressure or "
                                  "position sensor on another device as the feedback."));
    return {};
}

Result<DitherPlan> planDither(Device& device, const DitherSweep& sweep, const Task& task) {
    const auto roles = rolesOf(device);
    VB_TRY(roles);
    if (!roles->dither)
        return usageError(Msg::tr("This device has no dither to set."));
    VB_TRY(checkRun(device, sweep.test.setup, sweep.test.waveform()));
    VB_TRY(checkSensor(device, sweep.test.setup));
    if (std::isnan(sweep.rippleLimit) || sweep.rippleLimit <= 0)
        return usageError(Msg::tr("The ripple limit must be above 0."));
    const DitherRoles& dither = *roles->dither;
    const auto original = readSettings(device, dither.allKeys(), task);
    VB_TRY(original);
    const auto amplitudes = ditherChoices(*original, dither.amplitude, sweep.amplitudes, dither.amplitudes);
    VB_TRY(amplitudes);
    const auto frequencies = ditherChoices(*original, dither.frequency, sweep.frequencies, dither.frequencies);
    VB_TRY(frequencies);
    if (amplitudes->size() * frequencies->size() > mostDitherTrials)
        return usageError(Msg::tr("A sweep may have up to %1 trials.").arg(mostDitherTrials));

    DitherPlan plan{dither, *original, {original->values}, static_cast<int>(original->values.size())};
    const Settings enabled = dither.enabledBy.isEmpty() ? *original : original->with({{dither.enabledBy, 1}});
    for (const Values& frequency : *frequencies) {
        for (const Values& amplitude : *amplitudes) {
            const Settings next = enabled.with(frequency).with(amplitude);
            if (std::ranges::count(plan.trials, next.values) > 0)
                continue;
            plan.writes += static_cast<int>(next.differingFrom(original->with(plan.trials.back())).size());
            plan.trials.push_back(next.values);
        }
    }
    return plan;
}

std::optional<std::size_t> bestDither(const std::vector<DitherTrial>& trials, double rippleLimit) {
    double lowest = unlimited;
    for (const DitherTrial& trial : trials)
        if (trial.figures.ripple <= rippleLimit)
            lowest = std::min(lowest, trial.figures.hysteresis);
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < trials.size() && best != 0U; ++i) {
        const HysteresisFigures& figures = trials[i].figures;
        if (figures.ripple <= rippleLimit && figures.hysteresis <= 1.03 * lowest &&
            (!best || figures.ripple < trials[*best].figures.ripple))
            best = i;
    }
    return best;
}

Result<DitherResult> sweepDither(Device& device, const DitherSweep& sweep, const Task& task,
                                 const WriteListener& listener) {
    const auto plan = planDither(device, sweep, task);
    VB_TRY(plan);
    Trial trial(device, plan->original, listener);
    DitherResult result;
    const auto work = [&](const Task& running) {
        return runDitherTrials(device, sweep, *plan, trial, result.trials, running);
    };
    VB_TRY(trial.putBack(whileRunning(device, task, work, sweep.test.setup.mayTakeControl), task));
    result.best = bestDither(result.trials, sweep.rippleLimit);
    return result;
}

Result<OverlapResult> measureOverlap(Device& device, const HysteresisTest& test, const Task& task,
                                     const WriteListener& listener) {
    const auto roles = rolesOf(device);
    VB_TRY(roles);
    if (!roles->overlap || test.setup.setpoint != "setpoint")
        return usageError(Msg::tr("The start of motion can be measured only on a valve in an open-loop mode."));
    if (test.from != 0)
        return usageError(Msg::tr("The ramp must start at a set value of 0, with the valve closed."));
    VB_TRY(checkRun(device, test.setup, test.waveform()));
    VB_TRY(checkSensor(device, test.setup));
    const OverlapRoles& overlap = *roles->overlap;
    const auto original = readSettings(device, overlap.allKeys(), task);
    VB_TRY(original);
    VB_TRY(checkNeeds(overlap.needs, *original));

    const std::size_t side = test.to > 0 ? 0 : 1;
    OverlapResult result{.before = *original};
    Trial trial(device, *original, listener);
    const auto measure = [&]() -> Result<> {
        if (overlap.compensation.exists()) {
            VB_TRY(trial.change({{overlap.compensation.key(side), 0}}, task));
        }
        auto response = play(device, test.setup, test.waveform(), task);
        VB_TRY(response);
        result.response = std::move(*response);
        return asMeasured(findMotionOnset(result.response)).map([&](const MotionOnset& onset) {
            result.onset = onset;
        });
    };
    VB_TRY(trial.putBack(measure(), task));
    result.overlap = (result.onset.starts + result.onset.ends) / 2;
    result.recommended = compensationFor(overlap, *original, side, result.overlap);
    return result;
}

} // namespace vb::tuning
