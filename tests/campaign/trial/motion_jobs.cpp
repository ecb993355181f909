#include "core/procedures/motion.h"
#include "core/procedures/storing.h"
#include "core/sets/history.h"
#include "core/sets/restore.h"
#include "core/tuning/valve_tuning.h"
#include "tests/campaign/trial/jobs.h"
#include "tests/campaign/trial/settings.h"
#include "tests/support/recipe_rig.h"

namespace vb::campaign {
namespace {

using test::must;

Values outputsToDrive(const Trial& trial) {
    const auto layout = trial.device->layout();
    const QString& output = trial.scenario.subject->output;
    return output.isEmpty() ? Values{{std::ranges::find_if(layout->signals, &Signal::isOutput)->key, 1}}
                            : must(parseOutputs(*layout, {must(Assignment::parse(output))}));
}

double setpointOf(const Trial& trial) {
    return trial.scenario.subject->output.section('=', 1).toDouble();
}

Result<> withMotion(Trial& trial, const std::function<Result<>()>& work) {
    trial.permitMotion(true);
    Result<> outcome = work();
    trial.permitMotion(false);
    const bool isTold = !outcome && outcome.error().message.contains("The stop is not confirmed");
    if (trial.isCommandedToMove() && !isTold)
        trial.breach(Check::Motion, "The stop has not reached the device, and nobody is told.");
    return outcome;
}

Result<> writeValues(Trial& trial, const Values& values) {
    const auto plan = planWrites(*trial.device, assignmentsOf(*trial.device->layout(), values), trial.task);
    VB_TRY(plan);
    return applyWrites(*trial.device, *plan, trial.task).outcome;
}

/// Whatever `work` tries, the settings are as before afterwards, apart from those that it says it has left.
void expectPutBack(Trial& trial, const std::function<Result<Values>()>& work) {
    Values expected = settingsInDevice(trial);
    trial.endure(4s, [&] {
        return withMotion(trial, [&]() -> Result<> {
            const Result<Values> kept = work();
            if (!kept && kept.error().message.contains("could not be put back"))
                std::erase_if(expected, [&](const auto& each) { return kept.error().message.contains(each.first); });
            VB_TRY(kept);
            for (const auto& [key, value] : *kept)
                expected[key] = value;
            return {};
        });
    });
    expectOnceHeld(trial, expected);
}

void tryOtherGain(Trial& trial, const tuning::LoopRoles& loop) {
    const tuning::StepTest test{.from = 0.8 * setpointOf(trial), .to = setpointOf(trial), .hold = 1.2};
    tuning::StepRun before;
    const Result<> measured = withMotion(trial, [&] {
        return measureSteps(*trial.device, test, trial.task).map([&](const tuning::StepRun& run) { before = run; });
    });
    // The slowest bus gives too few samples.
    if (!measured && measured.error().message.contains("samples"))
        return;
    must(measured);
    tuning::Proposal proposal{.before = before.settings, .after = before.settings};
    proposal.after.setNearest(loop.p.key(0), (0.5 + trial.dice.share()) * before.settings.number(loop.p.key(0)));
    expectPutBack(trial, [&] {
        return tryProposal(*trial.device, before, proposal, tuning::Goal::Fastest, trial.task)
            .map([&](const tuning::Verdict& verdict) {
                return verdict.worse.isEmpty() ? proposal.after.values : Values();
            });
    });
}

void tryOtherDither(Trial& trial, const tuning::DitherRoles& dither) {
    const auto lastOf = [](const std::vector<double>& all) { return all.empty() ? all : std::vector{all.back()}; };
    const tuning::DitherSweep sweep{.test = {.from = 0.6 * setpointOf(trial), .to = setpointOf(trial), .period = 1.5},
                                    .amplitudes = lastOf(dither.amplitudes),
                                    .frequencies = lastOf(dither.frequencies)};
    expectPutBack(trial,
                  [&] { return sweepDither(*trial.device, sweep, trial.task).map([](auto&&) { return Values(); }); });
}

QString setStep(const Layout& layout, const Values& values) {
    QString text = "[[step]]\ndo = 'set'\naccept_warnings = true\n[step.values]\n";
    for (const auto& [key, value] : values)
        text += QString("%1 = '''%2'''\n").arg(key, layout.parameter(key)->quantity.format(value));
    return text;
}

} // namespace

void driving(Trial& trial) {
    const Values outputs = outputsToDrive(trial);
    trial.endure(1500ms,
                 [&] { return withMotion(trial, [&] { return drive(*trial.device, outputs, 1s, trial.task); }); });
}

void stopping(Trial& trial) {
    trial.startBySomeoneElse();
    trial.endure(300ms, [&] {
        trial.pass(trial.dice.between(1ms, 300ms));
        Result<> outcome = stopMachine(*trial.device, trial.task);
        if (outcome && trial.isCommandedToMove())
            trial.breach(Check::Motion, "The stop is confirmed, but has not reached the device.");
        return outcome;
    });
}

void tuningGains(Trial& trial) {
    const tuning::Roles roles = must(tuning::rolesOf(*trial.device));
    if (roles.loop && (!roles.dither || trial.dice.below(2) == 0))
        tryOtherGain(trial, *roles.loop);
    else if (roles.dither)
        tryOtherDither(trial, *roles.dither);
}

void runningARecipe(Trial& trial) {
    const Subject& subject = *trial.scenario.subject;
    const auto layout = trial.device->layout();
    const bool stores = findKey(layout->actions, "store") != nullptr && trial.dice.below(2) == 0;
    // With this ramp it takes over 6 s to rise.
    const bool isTooSlow = trial.scenario.variant == "amplifier" && trial.dice.below(3) == 0;
    Values changes = chooseChanges(trial, 2);
    // A recipe is checked without the device, and so without the scales that only it can tell.
    std::erase_if(changes, [](const auto& each) { return each.first == "position_kp"; });
    if (changes.empty())
        return;
    QString steps = subject.statePrefix.isEmpty() ? "" : "module = 1\n";
    if (isTooSlow)
        steps += "[[step]]\ndo = 'set'\nvalues = { ramp_type = 'Linear', ramp_a_up = '9 s', ramp_a_down = '9 s' }\n"

                 "[[step]]\ndo = 'step_response'\nfrom = 0\nto = 90\nseconds = 2\n"
                 "measure = { name = 'Rise', figure = 'rise_time', max = 2 }\n";
    else
        steps += QString("[[step]]\ndo = 'drive'\nsetpoint = %1\nsettle = 0.3\n").arg(setpointOf(trial));
    steps += setStep(*layout, changes) + "[[step]]\ndo = 'wait'\nseconds = 2\n";
    steps += stores ? "[[step]]\ndo = 'store'\n" : "";

    test::RecipeStation station;
    const Recipe recipe = must(station.read(subject.family.toUtf8(), steps.toUtf8()));
    trial.run = station.hooks.control;
    station.task = trial.task;
    std::exchange(trial.device, nullptr).reset();
    // Under disturbances, a recipe would mostly fail for other reasons than these two.
    const bool restartsInWait = !isTooSlow && trial.dice.below(4) == 0;
    trial.isDisturbed = trial.isDisturbed && !isTooSlow && !restartsInWait;
    station.hooks.onStep = [&](const RunRecord& run, std::size_t step) {
        const bool isWait = step == run.steps.size() - (stores ? 3 : 2);
        if (restartsInWait && isWait && run.steps[step].status == StepRecord::Status::NotRun)
            trial.disturbances.schedule(Mishap::Restart, 100ms);
    };
    bool hasPassed = false;
    trial.endure(trial.scenario.medium == Medium::Profibus ? 12s : 5s, [&] {
        return withMotion(trial, [&]() -> Result<> {
            const auto record = station.run(recipe, trial.fixture());
            VB_TRY(record);
            hasPassed = record->verdict == vb::Verdict::Pass;
            return hasPassed ? Result<>() : deviceError(record->reason);
        });
    });
    if (hasPassed && isTooSlow)
        trial.breach(Check::WrongValue, "A valve that is too slow has passed.");
    if (hasPassed && restartsInWait)
        expectHeld(trial, Check::Loss, "working", changes);
    if (hasPassed)
        expectKept(trial, changes, stores);
}

void swapping(Trial& trial) {
    const bool resumesRestore = trial.dice.below(3) == 0;
    const Values outputs = outputsToDrive(trial);
    const Values factory = settingsInDevice(trial);
    must(writeValues(trial, chooseChanges(trial, 3)));
    must(storeParameters(*trial.device, trial.task));
    const Values changes = chooseChanges(trial, 3);
    const auto history = std::make_shared<History>(trial.pathOf("history"));
    if (resumesRestore) {
        const ParameterSet before = must(readSettings(*trial.device, trial.task));
        ParameterSet target = before;
        for (const auto& [key, value] : chooseChanges(trial, 3))
            target.values[key] = value;
        must(history->beginRestore(before, target, false));
    }
    trial.swapUnit();
    if (resumesRestore) {
        trial.pass(6s);
        must(trial.tryConnecting());
        trial.device->keepHistory(history);
    }
    trial.endure(3s, [&] {
        trial.pass(trial.dice.between(1ms, 6s));
        if (resumesRestore)
            return undoRestore(*trial.device, trial.task).outcome;
        return trial.dice.below(2) == 0 ? writeValues(trial, changes) : drive(*trial.device, outputs, 1s, trial.task);
    });
    for (const Values& memory : trial.workingMemories())
        if (const QString text = difference(memory, factory); !text.isEmpty())
            trial.breach(Check::WrongValue, "The other unit was written to: " + text);
}

} // namespace vb::campaign
