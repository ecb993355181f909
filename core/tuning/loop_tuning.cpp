#include "core/tuning/loop_tuning.h"

#include <cmath>

namespace vb::tuning {
namespace {

Result<> checkWatchesLoop(const StepTest& test, const LoopRoles& loop) {
    const TestSetup& setup = test.setup;
    if (setup.setpoint != loop.setpoint || setup.feedback.device || setup.feedback.key != loop.feedback ||
        setup.feedback.rate)
        return usageError(Msg::tr("A proposal needs the loop's own set value and actual value."));
    return {};
}

Failure noLoop() {
    return usageError(Msg::tr("In its present mode, this device has no control loop whose gains are known."));
}

/// What a run's steps show, held against their set values and not against where they end.
struct Standing {
    explicit Standing(const StepRun& run)
        : result(run.result),
          summary(summarize(result.steps)),
          height(std::abs(result.steps.front().to - result.steps.front().from)),
          hunting(findHunting(result.response, result.steps)) {
        for (const StepFigures& step : result.steps) {
            noise = std::max(noise, step.noise / height);
            if (step.overshoot)
                overshoot =
                    std::max(overshoot, ((step.final - step.initial) * *step.overshoot / 100 - step.steadyError) /
                                            (step.to - step.from));
        }
    }

    /// The mean over the steps. One that never gets into `band` counts more than its length, by how far it stays off.
    double timeInto(double band) const {
        const Response& response = result.response;
        double sum = 0;
        for (const StepFigures& step : result.steps) {
            double settled = step.time;
            for (std::size_t i = 0; i < response.size(); ++i)
                if (response.time[i] >= step.time && response.time[i] <= step.end &&
                    std::abs(response.actual[i] - step.to) > band * height)
                    settled = response.time[i];
            sum += (settled - step.time) * std::max(std::abs(step.steadyError) / (band * height), 1.0);
        }
        return sum / static_cast<double>(result.steps.size());
    }

    const StepResult& result;
    StepSummary summary;
    double height;
    std::optional<Hunting> hunting;
    /// As shares of the step.
    double noise = 0;
    double overshoot = 0;
};

QString whySettlesWorse(const Standing& old, const Standing& now, Goal goal) {
    const double noise = std::min(old.noise, now.noise);
    const double tolerated = (goal == Goal::NoOvershoot ? 0.01 : 0.1) + 2 * noise;
    if (now.overshoot > tolerated && now.overshoot > old.overshoot + 2 * noise)
        return Msg::tr("The overshoot grew.");
    if (old.overshoot > tolerated && now.overshoot < old.overshoot / 2 &&
        std::abs(now.summary.steadyError) < (settlingBand + 3 * noise) * now.height)
        return {};
    // No gains can be blamed for an error that the better of the two runs has too.
    const double leastError =
        std::min(std::abs(old.summary.steadyError), std::abs(now.summary.steadyError)) / now.height;
    const double band = std::max(settlingBand, 0.75 * settlingBand + leastError) + 3 * noise;
    const auto score = [&](const Standing& each) { return withOvershoot(each.timeInto(band), 50 * each.overshoot); };
    if (score(now) <= 1.05 * score(old) + 2 * now.result.response.interval())
        return {};
    return std::abs(now.summary.steadyError) > band * now.height ? Msg::tr("The steady error grew.")
                                                                 : Msg::tr("It settles later.");
}

/// The steps, and then what else the test asks for, under one control.
Result<> recordRun(Device& device, StepRun& run, const StepTest& test, const Task& task) {
    const auto work = [&](const Task& running) -> Result<> {
        auto steps = runStepTest(device, test, running);
        VB_TRY(steps);
        run.result = std::move(*steps);
        const auto layout = device.layout();
        const StepSummary summary = summarize(run.result.steps);
        const bool isSound = run.loop && layout->signal(test.setup.setpoint)->commit.isEmpty() && !summary.stuck &&
                             !summary.wrongWay && !findHunting(run.result.response, run.result.steps);
        const bool mayRing = isSound && run.loop->profile == Profile::Known &&
                             std::ranges::count(run.loop->plants, Plant::Kind::Integrator) > 0 && !run.loop->unipolar;
        TestSetup setup = test.setup;
        setup.mayTakeControl = false;
        // The steps have shown that the loop is stable. A ramp's turn and a probe make swings grow all the same, so
        // from here
        // on only the limits watch.
        setup.oscillationScale.reset();
        if (test.ramps && isSound)
            VB_TRY(play(device, setup, {Waveform::Shape::Triangle, test.from, test.to, 2 * test.hold}, running)
                       .map([&](Response played) { run.ramp = std::move(played); }));

        const double room = std::abs(test.to - test.from) / 2;
        const auto [lowest, highest] = std::ranges::minmax(run.result.response.actual);
        setup.limits = {std::max(setup.limits.low, lowest - room), std::min(setup.limits.high, highest + room)};
        if (const auto probe = test.probes && mayRing ? probeFor(test, run.result.response.interval()) : std::nullopt)
            return play(device, setup, *probe, running).map([&](Response played) { run.probe = std::move(played); });
        return {};
    };
    return whileRunning(device, task, work, test.setup.mayTakeControl);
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

Result<Roles> rolesOf(const Device& device, const QString& setpoint) {
    return rolesOf(device.description(), *device.layout(), setpoint);
}

Values StepRun::gains() const {
    Values values;
    for (const QString& key : loop ? loop->gainKeys() : QStringList())
        values[key] = settings.values.at(key);
    return values;
}

Result<StepRun> measureSteps(Device& device, const StepTest& test, const Task& task) {
    VB_TRY(checkRun(device, test.setup, test.waveform()));
    const auto roles = rolesOf(device, test.setup.setpoint);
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
    VB_TRY(recordRun(device, run, test, task));
    return run;
}

Result<StepRun> prepareProposal(Device& device, const StepTest& test, const Task& task) {
    const auto roles = rolesOf(device, test.setup.setpoint);
    VB_TRY(roles);
    if (!roles->loop)
        return noLoop();
    VB_TRY(checkWatchesLoop(test, *roles->loop));
    const auto settings = readSettings(device, roles->loop->allKeys(), task);
    VB_TRY(settings);
    VB_TRY(checkLoop(*roles->loop, *settings));
    return StepRun{.test = test, .loop = roles->loop, .settings = *settings};
}

Result<Proposal> propose(const StepRun& run, const Aim& aim, const Task& task) {
    if (!run.loop)
        return noLoop();
    VB_TRY(checkWatchesLoop(run.test, *run.loop));
    return propose(run.result.response, run.probe, *run.loop, run.settings, aim, task);
}

std::optional<Waveform> probeFor(const StepTest& test, double interval) {
    constexpr double lowestHertz = 1;
    constexpr double seconds = 2.5;
    const double highestHertz = std::min(0.4 / interval, 100.0);
    if (highestHertz < 3 * lowestHertz)
        return std::nullopt;
    return Waveform{Waveform::Shape::Sweep,
                    std::lerp(test.from, test.to, 0.25),
                    std::lerp(test.from, test.to, 0.75),
                    seconds,
                    1,
                    lowestHertz,
                    highestHertz};
}

std::optional<double> followingErrorOf(const StepRun& run) {
    double sum = 0;
    for (std::size_t i = 0; i < run.ramp.size(); ++i)
        sum += std::pow(run.ramp.setpoint[i] - run.ramp.actual[i], 2);
    return run.ramp.size() > 0 ? std::optional(std::sqrt(sum / static_cast<double>(run.ramp.size()))) : std::nullopt;
}

QString whyWorse(const StepRun& before, const StepRun& after, Goal goal) {
    const Standing old(before);
    const Standing now(after);
    if (now.summary.stuck || now.summary.wrongWay)
        return Msg::tr("The actual value no longer follows.");
    if (now.hunting && (!old.hunting || now.hunting->swing > old.hunting->swing))
        return Msg::tr("It hunts.");
    if (old.hunting)
        return {};
    const auto oldError = followingErrorOf(before);
    const auto newError = followingErrorOf(after);
    if (goal != Goal::Following || !oldError || !newError)
        return whySettlesWorse(old, now, goal);
    if (now.overshoot > std::max(0.2, old.overshoot))
        return Msg::tr("The overshoot grew.");
    return *newError > 1.05 * *oldError ? Msg::tr("The following error grew.") : QString();
}

Result<Verdict> tryProposal(Device& device, const StepRun& before, const Proposal& proposal, Goal goal,
                            const Task& task, const WriteListener& listener) {
    StepTest test = before.test;
    test.setup.limits = guarding(before, *device.layout());
    test.setup.oscillationScale = test.to - test.from;
    VB_TRY(checkRun(device, test.setup, test.waveform()));
    const auto present = prepareProposal(device, test, task);
    VB_TRY(present);
    if (present->settings.values != before.settings.values)
        return usageError(Msg::tr("The loop's settings have changed since that run. Measure again first."));

    Trial trial(device, present->settings, listener);
    Verdict verdict{.run = {.test = before.test, .loop = before.loop}};
    const Result<> measured =
        trial.change(proposal.changes(), task).and_then([&] { return recordRun(device, verdict.run, test, task); });
    if (!measured)
        return Failure(trial.putBack(measured, task).error());
    verdict.run.settings = trial.present();
    verdict.worse = whyWorse(before, verdict.run, goal);
    if (!verdict.worse.isEmpty()) {
        VB_TRY(trial.putBack({}, task));
    }
    return verdict;
}

bool Rounds::hasImproved() const {
    return std::ranges::any_of(rounds, [](const Round& each) { return each.verdict && each.verdict->worse.isEmpty(); });
}

Rounds tuneInRounds(StepRun first, const Aim& aim, int most, const TryProposal& tryOne, const Task& task) {
    Rounds all{.kept = std::move(first)};
    // Gains that were worse have still shown more of the machine.
    StepRun latest = all.kept;
    while (std::ssize(all.rounds) < most) {
        auto proposal = propose(latest, aim, task);
        if (!proposal && proposal.error().kind == ErrorKind::Usage)
            all.declined = proposal.error().message;
        else if (!proposal)
            all.outcome = Failure(proposal.error());
        if (!proposal)
            break;
        const bool isNew = !proposal->changes().empty();
        proposal->before = all.kept.settings;
        Round& round = all.rounds.emplace_back(Round{std::move(*proposal)});
        if (!isNew || round.proposal.changes().empty()) {
            round.proposal.after = round.proposal.before;
            break;
        }
        auto verdict = tryOne(all.kept, round.proposal);
        if (!verdict) {
            all.outcome = Failure(verdict.error());
            break;
        }
        latest = verdict->run;
        all.kept = verdict->worse.isEmpty() ? verdict->run : all.kept;
        round.verdict = std::move(*verdict);
    }
    return all;
}

} // namespace vb::tuning
