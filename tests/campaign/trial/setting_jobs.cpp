#include "core/buses/iolink/firmware_package.h"
#include "core/formats/files.h"
#include "core/procedures/firmware.h"
#include "core/procedures/storing.h"
#include "core/sets/history.h"
#include "core/sets/restore.h"
#include "tests/campaign/trial/jobs.h"
#include "tests/campaign/trial/settings.h"
#include "tests/failing_disk/failing_disk.h"

namespace vb::campaign {
namespace {

using test::must;

Values changesOfEveryKind(Trial& trial) {
    const ParameterSet present = must(readSettings(*trial.device, trial.task));
    Values changes = chooseSet(trial, present, false).values;
    std::erase_if(changes, [&](const auto& each) { return present.values.at(each.first) == each.second; });
    return changes;
}

/// `disturbed` runs the restore.
void restoreOtherValues(Trial& trial, const std::function<Result<>(const std::function<Result<>()>&)>& disturbed) {
    using enum RestoreReport::State;
    Device& device = *trial.device;
    scramble(trial, 20);
    device.keepHistory(std::make_shared<History>(trial.pathOf("history")));
    const Values before = settingsInDevice(trial);
    const ParameterSet present = must(readSettings(device, trial.task));
    const ParameterSet wanted = chooseSet(trial, present, trial.dice.below(2) == 0);
    const RestorePlan plan = must(planRestore(device, present, wanted));
    const bool store = trial.dice.below(3) > 0;
    RestoreReport report;
    trial.endure(trial.scenario.medium == Medium::Profibus ? 2s : 500ms, [&] {
        return disturbed([&] { return (report = restore(device, plan, store, trial.task)).outcome; });
    });
    if (report.state == Interrupted && report.outcome.error().message.contains("put back either. It was written"))
        trial.breach(Check::Loss, "A full disk has kept the old values from being put back.");
    if (report.state == Interrupted) {
        must(trial.tryConnecting());
        trial.device->keepHistory(std::make_shared<History>(trial.pathOf("history")));
        report = (trial.dice.below(2) == 0 ? finishRestore : undoRestore)(*trial.device, trial.task, true);
        // An amplifier refuses a controller's modes.
        must(report.state == RolledBack ? Result<>() : report.outcome);
    }
    if (report.state == Restored) {
        // A controller has no curves, also in an amplifier's modes.
        Values kept = wanted.values;
        std::erase_if(kept, [&](const auto& each) {
            return each.first.startsWith("curve_") && report.skipped.contains(each.first + ": Not on this device.");
        });
        expectKept(trial, kept, store);
    } else {
        expectHeld(trial, Check::Loss, "working", before);
        expectHeld(trial, Check::Loss, "stored", before);
    }
}

Result<> whileTheDiskFills(Trial& trial, std::size_t latestStep, const std::function<Result<>()>& work) {
    const auto step = static_cast<long>(1 + trial.dice.below(latestStep));
    // A disk that has no room for bytes may still rename.
    const bool once = trial.dice.below(2) == 0;
    trial.tell(QString(once ? "The disk fails at step %1." : "The disk is full from step %1 on.").arg(step));
    test::failDiskFrom(qUtf8Printable(trial.pathOf({})), step, once);
    Result<> outcome = work();
    test::failDiskFrom(nullptr, 0);
    return outcome;
}

void expectWhole(Trial& trial, const QString& path, const Values& values) {
    const auto set = readSetFile(path).and_then([&](const SetFile& file) {
        return interpretSet(file, trial.scenario.subject->family, trial.device->description());
    });
    if (!set || (!values.empty() && set->values != values) || set->values.empty())
        trial.breach(Check::Loss, QFileInfo(path).fileName() + " is damaged. " + (set ? "" : set.error().message));
}

} // namespace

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
    Values changes = trial.dice.below(2) == 0 ? chooseChanges(trial, 4) : changesOfEveryKind(trial);
    const Values others = without(settingsInDevice(trial), changes);
    const bool store = trial.dice.below(3) > 0;
    WriteReport report;
    trial.endure(500ms, [&]() -> Result<> {
        const auto plan = planWrites(device, assignmentsOf(*device.layout(), changes), trial.task);
        VB_TRY(plan);
        // A float is typed with fewer digits than it has.
        for (const PlannedWrite& each : plan->writes)
            if (each.parameter.quantity.encoding == Quantity::Encoding::Float)
                changes.at(each.parameter.key) = each.value;
        report = applyWrites(device, *plan, trial.task);
        if (report.outcome && store)
            report.outcome = storeParameters(device, trial.task);
        return report.outcome;
    });
    for (const Written& each : report.written)
        if (std::ranges::none_of(trial.workingMemories(), [&](const Values& memory) {
                return difference(memory, {{each.parameter.key, each.taken}}).isEmpty();
            }))
            expectHeld(trial, Check::WrongValue, "working", {{each.parameter.key, each.taken}});
    if (report.outcome && !report.written.empty())
        expectKept(trial, changes, store);
    expectHeld(trial, Check::Loss, "working", others);
}

void restoring(Trial& trial) {
    restoreOtherValues(trial, [](const auto& work) { return work(); });
}

void fillingTheDisk(Trial& trial) {
    const QString path = trial.pathOf("backup.toml");
    const ParameterSet old = must(readSettings(*trial.device, trial.task));
    must(saveSet(old, path));
    scramble(trial, 5);
    const ParameterSet present = must(readSettings(*trial.device, trial.task));
    const bool isSaved = whileTheDiskFills(trial, 4, [&] { return saveSet(present, path); }).has_value();
    expectWhole(trial, path, isSaved ? present.values : old.values);

    restoreOtherValues(trial, [&](const auto& work) { return whileTheDiskFills(trial, 40, work); });
    const History history(trial.pathOf("history"));
    for (const History::Snapshot& each : history.snapshots())
        expectWhole(trial, each.path, {});
    if (const auto lines = history.journalLines(1000); !lines)
        trial.breach(Check::Loss, lines.error().message);
}

/// After a failure, the user connects again, repeats the update, and restores the first backup that was made.
void updating(Trial& trial) {
    scramble(trial, 5);
    const Values before = settingsInDevice(trial);
    const FirmwarePackage package =
        must(parseFirmwarePackage(makeDemonstrationPackage(287, "SIMULATED-*", "2.0.0", 3000), "a.iolfw"));
    const auto route = trial.dice.below(2) == 0 ? FirmwareOptions::Route::Automatic : FirmwareOptions::Route::Blob;
    // The disturbances set in at one of the stages, or most updates would end while the parameters are saved.
    int calmStages = std::exchange(trial.isDisturbed, false) ? static_cast<int>(trial.dice.below(4)) : -1;
    const auto onStage = [&](const QString& stage) {
        trial.tell(stage);
        if (calmStages-- == 0)
            trial.disturbances.plan(700ms);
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
    if (const QString revision = trial.simulated->save()["device"]["revision"].text(); revision != package.revision)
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

} // namespace vb::campaign
