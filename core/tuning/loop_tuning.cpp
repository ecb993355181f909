#include "core/tuning/loop_tuning.h"

#include <cmath>

namespace vb::tuning {
namespace {

Result<> checkWatchesLoop(const StepTest& test) {
    const TestSetup& setup = test.setup;
    if (setup.setpoint != "setpoint" || setup.feedback.device || setup.feedback.key != "actual" || setup.feedback.rate)
        return usageError(Msg::tr("A proposal needs the loop's own set value and actual value."));
    return {};
}

Failure noLoop() {
    return usageError(Msg::tr("In its present mode, this device has no control loop whose gains are known."));
}

double errorArea(const Response& response) {
    double area = 0;
    for (std::size_t i = 1; i < response.size(); ++i)
        area += std::abs(response.setpoint[i] - response.actual[i]) * (response.time[i] - response.time[i - 1]);
    return area;
}

/// Untried gains may not take the machine much further than the old ones did.
Limits guarding(const StepRun& before, const Layout& layout) {
    const StepTest& test = before.test;
    std::vector<double> seen = before.result.response.actual;
    seen.insert(seen.end(), {test.from, test.to});
    // A pressure or a speed may still be falling from the last stop.
    const Signal* setpoint = layout.signal(test.setup.setpoint);
    if (before.loop && (before.loop->unipolar || (setpoint != nullptr && setpoint->follows.isEmpty())))
        seen.push_back(before.loop->low.valueIn(before.settings));
    const auto [lowest, highest] = std::ranges::minmax(seen);
    const double room = std::abs(test.to - test.from) / 2;
    return {std::max(test.setup.limits.low, lowest - room), std::min(test.setup.limits.high, highest + room)};
}

} // namespace

Result<Roles> rolesOf(const Device& device) {
    return rolesOf(device.description(), *device.layout());
}

Values StepRun::gains() const {
    Values values;
    for (const QString& key : loop ? loop->gainKeys() : QStringList())
        values[key] = settings.values.at(key);
    return values;
}

Result<StepRun> measureSteps(Device& device, const StepTest& test, const Task& task) {
    VB_TRY(checkRun(device, test.setup, test.waveform()));
    const auto roles = rolesOf(device);
    VB_TRY(roles);
    StepRun run{.test = test};
    if (roles->loop && device.parameterAccess()) {
        auto settings = readSettings(device, roles->loop->allKeys(), task);
        if (settings) {
            run.loop = roles->loop;
            run.settings = std::move(*settings);
        } else if (settings.error().kind != ErrorKind::Absent) {
            return Failure(settings.error());
        }
    }
    auto result = runStepTest(device, test, task);
    VB_TRY(result);
    run.result = std::move(*result);
    return run;
}

Result<StepRun> prepareProposal(Device& device, const StepTest& test, const Task& task) {
    const auto roles = rolesOf(device);
    VB_TRY(roles);
    if (!roles->loop)
        return noLoop();
    VB_TRY(checkWatchesLoop(test));
    const auto settings = readSettings(device, roles->loop->allKeys(), task);
    VB_TRY(settings);
    VB_TRY(checkLoop(*roles->loop, *settings));
    return StepRun{.test = test, .loop = roles->loop, .settings = *settings};
}

Result<Proposal> propose(const StepRun& run, Robustness robustness, const Task& task) {
    if (!run.loop)
        return noLoop();
    VB_TRY(checkWatchesLoop(run.test));
    return propose(run.result.response, *run.loop, run.settings, robustness, task);
}

QString whyWorse(const StepResult& before, const StepResult& after) {
    const StepSummary old = summarize(before.steps);
    const StepSummary now = summarize(after.steps);
    const double band = settlingBand * std::abs(before.steps.front().to - before.steps.front().from);
    const double errorGrowth = std::abs(now.steadyError) - std::abs(old.steadyError);
    if (now.stuck || now.wrongWay)
        return Msg::tr("The actual value no longer follows.");
    if (errorGrowth > band / 2)
        return Msg::tr("The steady error grew.");
    if (now.overshoot.value_or(0) > old.overshoot.value_or(0) + 5)
        return Msg::tr("The overshoot grew.");
    if (!old.settlingTime)
        return !now.settlingTime && errorArea(after.response) > errorArea(before.response)
                   ? Msg::tr("It still does not settle, and the error grew.")
                   : QString();
    if (!now.settlingTime)
        return Msg::tr("It no longer settles.");
    // Less overshoot is worth some time, and reaching the set value is worth any.
    const double credit = withOvershoot(1, old.overshoot.value_or(0)) / withOvershoot(1, now.overshoot.value_or(0));
    const bool slower =
        *now.settlingTime > std::clamp(credit, 1.05, 1.3) * *old.settlingTime + before.response.interval();
    return slower && errorGrowth > -band ? Msg::tr("It settles later.") : QString();
}

Result<Verdict> tryProposal(Device& device, const StepRun& before, const Proposal& proposal, const Task& task,
                            const WriteListener& listener) {
    StepTest test = before.test;
    test.setup.limits = guarding(before, *device.layout());
    VB_TRY(checkRun(device, test.setup, test.waveform()));
    const auto present = prepareProposal(device, test, task);
    VB_TRY(present);
    if (present->settings.values != before.settings.values)
        return usageError(Msg::tr("The loop's settings have changed since that run. Measure again first."));

    Trial trial(device, present->settings, listener);
    auto result = trial.change(proposal.changes(), task).and_then([&] { return runStepTest(device, test, task); });
    if (!result)
        return Failure(trial.putBack(Failure(result.error()), task).error());
    Verdict verdict{.run = {before.test, std::move(*result), before.loop, trial.present()}};
    verdict.worse = whyWorse(before.result, verdict.run.result);
    if (!verdict.worse.isEmpty()) {
        VB_TRY(trial.putBack({}, task));
    }
    return verdict;
}

} // namespace vb::tuning
