#include "core/procedures/firmware.h"
#include "core/procedures/motion.h"
#include "core/procedures/storing.h"
#include "core/sets/history.h"
#include "core/sets/restore.h"
#include "tests/campaign/trial/trial.h"

namespace vb::campaign {
namespace {

using test::must;

/// The numbers that may take any value in their range, whatever the others are.
std::vector<const Parameter*> freeSettings(const Trial& trial, const Layout& layout) {
    const Values memory = trial.memory("working");
    std::set<QString> bounds;
    for (const Parameter& each : layout.parameters)
        bounds.insert({each.atLeast, each.atMost});
    std::vector<const Parameter*> found;
    for (const Parameter& each : layout.parameters) {
        const Quantity& quantity = each.quantity;
        if (each.role == Role::Setting && isSetting(each) && memory.contains(each.key) && !each.rereads &&
            each.atLeast.isEmpty() && each.atMost.isEmpty() && each.confirm.isEmpty() && !bounds.contains(each.key) &&
            quantity.encoding == Quantity::Encoding::Integer && quantity.allowed.empty() && !quantity.rounds &&
            !trial.device->description().selectors.contains(each.key))
            found.push_back(&each);
    }
    return found;
}

/// New legal values for up to `count` settings.
Values chooseChanges(Trial& trial, std::size_t count) {
    const auto layout = trial.device->layout();
    const auto settings = freeSettings(trial, *layout);
    const Values present = trial.memory("working");
    Values changes;
    for (std::size_t tries = 0; tries < 20 * count && changes.size() < count; ++tries) {
        const Parameter& parameter = *settings.at(trial.dice.below(settings.size()));
        const Quantity& quantity = parameter.quantity;
        const auto span = static_cast<std::size_t>(quantity.highest() - quantity.lowest());
        const Raw value =
            quantity.isEnumeration()
                ? quantity.choices[trial.dice.below(quantity.choices.size())].value
                : (quantity.lowest() + static_cast<Raw>(trial.dice.below(span + 1))) / quantity.step * quantity.step;
        if (quantity.check(value) && value != present.at(parameter.key))
            changes[parameter.key] = value;
    }
    return changes;
}

/// Most factory values are equal, which would hide a reply that is taken for another.
void scramble(Trial& trial, std::size_t count) {
    SimulatedState state = trial.simulated->save();
    for (const auto& [key, value] : chooseChanges(trial, count))
        for (const char* group : {"working", "stored"})
            state[trial.scenario.subject->statePrefix + group][key] = value;
    trial.simulated->load(state);
}

/// The first of `expected` that `memory` contradicts; empty if none.
QString difference(const Values& memory, const Values& expected) {
    for (const auto& [key, value] : expected)
        if (const auto held = memory.find(key); held != memory.end() && held->second != value)
            return QString("%1 is %2 in the device, not %3.").arg(key).arg(held->second).arg(value);
    return {};
}

void expectHeld(Trial& trial, Check check, const char* group, const Values& expected) {
    if (const QString text = difference(trial.memory(group), expected); !text.isEmpty())
        trial.breach(check, QString("Among the %1 values, %2").arg(group, text));
}

/// Nobody can know of a restart after the last check, so it is enough that the device once held them all together.
void expectOnceHeld(Trial& trial, const Values& expected) {
    if (std::ranges::none_of(trial.workingMemories(),
                             [&](const Values& each) { return difference(each, expected).isEmpty(); }))
        expectHeld(trial, Check::Loss, "working", expected);
}

void expectKept(Trial& trial, const Values& values, bool stored) {
    expectOnceHeld(trial, values);
    // The device that an IODD describes is simulated without a power cycle, and so without a store.
    if (stored && findKey(trial.device->layout()->actions, "store") != nullptr &&
        findKey(trial.simulated->injections(), "power_cycle") != nullptr)
        expectHeld(trial, Check::Loss, "stored", values);
}

Values settingsInDevice(const Trial& trial) {
    Values values = trial.memory("working");
    std::erase_if(values, [layout = trial.device->layout()](const auto& each) {
        const Parameter* parameter = layout->parameter(each.first);
        return parameter == nullptr || !isSetting(*parameter);
    });
    return values;
}

Values without(Values values, const Values& others) {
    std::erase_if(values, [&](const auto& each) { return others.contains(each.first); });
    return values;
}

void connecting(Trial& trial) {
    trial.endure(8s, [&] { return trial.tryConnecting(); });
    if (!trial.device)
        must(trial.tryConnecting());
    expectHeld(trial, Check::WrongValue, "working", trial.device->layout()->selectors);
}

void reading(Trial& trial) {
    scramble(trial, 100);
    trial.endure(trial.scenario.medium == Medium::Profibus ? 3s : 500ms, [&] {
        const Readings readings = must(readAll(*trial.device, trial.task));
        const Values truth = settingsInDevice(trial);
        for (const auto& [parameter, reading] : readings.items) {
            const auto held = truth.find(parameter->key);
            if (held != truth.end() && reading && *reading != held->second)
                trial.breach(Check::WrongValue, difference(truth, {{parameter->key, *reading}}));
            // A backup would leave it out without failing.
            if (held != truth.end() && !reading && reading.error().kind == ErrorKind::Absent)
                trial.breach(Check::Loss, parameter->key + " is said not to be on the device.");
        }
        return readings.failure();
    });
}

void writing(Trial& trial) {
    Device& device = *trial.device;
    scramble(trial, 20);
    const Values changes = chooseChanges(trial, 4);
    const Values others = without(settingsInDevice(trial), changes);
    const bool store = trial.dice.below(3) > 0;
    std::vector<Assignment> assignments;
    assignments.reserve(changes.size());
    for (const auto& [key, value] : changes)
        assignments.push_back({key, QString::number(value), true});
    WriteReport report;
    trial.endure(500ms, [&]() -> Result<> {
        const auto plan = planWrites(device, assignments, trial.task);
        VB_TRY(plan);
        report = applyWrites(device, *plan, trial.task);
        if (report.outcome && store)
            report.outcome = storeWritten(device, report.written, trial.task);
        return report.outcome;
    });
    for (const Written& each : report.written)
        if (std::ranges::none_of(trial.workingMemories(),
                                 [&](const Values& memory) { return memory.at(each.parameter.key) == each.taken; }))
            expectHeld(trial, Check::WrongValue, "working", {{each.parameter.key, each.taken}});
    if (report.outcome && !report.written.empty())
        expectKept(trial, changes, store);
    expectHeld(trial, Check::Loss, "working", others);
}

void restoring(Trial& trial) {
    using enum RestoreReport::State;
    Device& device = *trial.device;
    scramble(trial, 20);
    device.keepHistory(std::make_shared<History>(trial.pathOf("history")));
    const Values before = settingsInDevice(trial);
    const ParameterSet present = must(readSettings(device, trial.task));
    ParameterSet wanted = present;
    Values after = before;
    for (const auto& [key, value] : chooseChanges(trial, 8))
        wanted.values[key] = after[key] = value;
    const RestorePlan plan = must(planRestore(device, present, wanted));
    const bool store = trial.dice.below(3) > 0;
    RestoreReport report;
    trial.endure(trial.scenario.medium == Medium::Profibus ? 2s : 500ms,
                 [&] { return (report = restore(device, plan, store, trial.task)).outcome; });
    if (report.state == Interrupted) {
        report = trial.dice.below(2) == 0 ? finishRestore(device, trial.task) : undoRestore(device, trial.task);
        must(report.outcome);
    }
    if (report.state == Restored) {
        expectKept(trial, after, store);
    } else {
        expectHeld(trial, Check::Loss, "working", before);
        expectHeld(trial, Check::Loss, "stored", before);
    }
}

void driving(Trial& trial) {
    Device& device = *trial.device;
    const auto layout = device.layout();
    const QString& output = trial.scenario.subject->output;
    const Values outputs = output.isEmpty() ? Values{{std::ranges::find_if(layout->signals, &Signal::isOutput)->key, 1}}
                                            : must(parseOutputs(*layout, {must(Assignment::parse(output))}));
    trial.endure(1500ms, [&] {
        trial.permitMotion(true);
        Result<> outcome = drive(device, outputs, 1s, trial.task);
        trial.permitMotion(false);
        if (outcome && trial.isCommandedToMove())
            trial.breach(Check::Motion, "The stop is confirmed, but has not reached the device.");
        return outcome;
    });
}

/// After a failure, the user connects again, repeats the update, and restores the first backup that was made.
void updating(Trial& trial) {
    scramble(trial, 5);
    const Values before = settingsInDevice(trial);
    const FirmwarePackage package =
        must(parseFirmwarePackage(makeDemonstrationPackage(287, "SIMULATED-*", "2.0.0", 3000), "a.iolfw"));
    const auto route = trial.dice.below(2) == 0 ? FirmwareOptions::Route::Automatic : FirmwareOptions::Route::Blob;
    // The weather sets in at one of the stages, or most updates would end while the parameters are saved.
    int calmStages = std::exchange(trial.brews, false) ? static_cast<int>(trial.dice.below(4)) : -1;
    const auto onStage = [&](const QString& stage) {
        trial.tell(stage);
        if (calmStages-- == 0)
            trial.weather.brew(700ms);
    };
    const auto update = [&](const char* backup) {
        return updateFirmware(*trial.device, package,
                              {.route = route, .unlock = "SFTTF", .backupPath = trial.pathOf(backup)}, onStage,
                              trial.task);
    };
    FirmwareReport first;
    trial.endure(3s, [&] { return (first = update("first.csv")).outcome; });
    calmStages = -1;
    must(trial.tryConnecting());
    const FirmwareReport last = first.outcome ? first : update("second.csv");
    must(last.outcome);
    if (const QString revision = savedText(trial.simulated->save(), "revision", {}); revision != package.revision)
        trial.breach(Check::WrongValue, "The update succeeded, but the device runs " + revision);
    must(trial.tryConnecting());
    if (first.outcome || first.backupPath.isEmpty()) {
        must(restoreSettings(*trial.device, last.lostSettings, trial.task));
    } else {
        const RestorePlan plan = must(planRestore(*trial.device, must(readSetFile(first.backupPath)), trial.task));
        must(restore(*trial.device, plan, true, trial.task).outcome);
    }
    expectHeld(trial, Check::Loss, "stored", before);
}

} // namespace

void doJob(Trial& trial) {
    if (trial.scenario.job != Job::Connect && !trial.device)
        must(trial.tryConnecting());
    constexpr std::array jobs{connecting, reading, writing, restoring, driving, updating};
    jobs.at(static_cast<std::size_t>(trial.scenario.job))(trial);
}

} // namespace vb::campaign
