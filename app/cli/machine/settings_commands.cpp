#include "app/cli/machine/machine_commands.h"
#include "app/cli/machine/remembered.h"
#include "app/cli/results/report_command.h"
#include "core/machine/events/event_log.h"
#include "core/machine/file/machine_edits.h"
#include "core/machine/file/machine_links.h"
#include "core/machine/memory/reference.h"
#include "core/machine/report/service_report.h"
#include "ui/painting/pdf.h"

namespace vb::cli {
namespace {

/// What became of one device.
struct DeviceLine {
    QString result;
    QString text;
    QStringList details;
    QJsonObject json;
};

using LineWork = std::function<Result<DeviceLine>(const MachineDevice&, Device&, const Task&)>;

/// Prints a line for each device. Returns the failures, among which a missing device counts unless `mayBeMissing`.
Result<> onEachDevice(Invocation& run, const Machine& machine, const LineWork& work, bool mayBeMissing = false) {
    std::vector<DeviceLine> lines(machine.devices.size());
    const std::vector<Reached> reached =
        connectMachine(run.wiring, machine, run.task, [&](std::size_t index, Device& device, const Task& task) {
            return work(machine.devices[index], device, task).map([&](const DeviceLine& line) { lines[index] = line; });
        });
    QJsonArray json;
    std::vector<QStringList> table;
    QStringList failed;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const QString& name = machine.devices[i].name;
        DeviceLine& line = lines[i];
        if (!reached[i].outcome)
            line = {reached[i].device && !mayBeMissing ? "failed" : "missing", reached[i].outcome.error().message};
        if (!reached[i].outcome)
            failed << name;
        for (const QString& warning : reached[i].warnings)
            tell(name + ": " + warning);
        line.json["name"] = name;
        line.json["result"] = line.result;
        line.json["text"] = line.text;
        json << line.json;
        table.push_back({name, line.text});
        for (const QString& detail : line.details)
            table.push_back({{}, "  " + detail});
        run.negative = run.negative || (mayBeMissing && line.result != "same");
    }
    run.print({{"devices", json}}, table);
    if (run.task.cancelled())
        return cancelledError();
    return failed.isEmpty() || mayBeMissing ? Result<>()
                                            : deviceError(Msg::tr("Not done for: %1.").arg(failed.join(", ")));
}

Result<> noteUnits(const Invocation& run, const Result<>& outcome, const std::function<void(Machine&)>& also = {}) {
    const auto changed = changeMachine(machinePathOf(run), [&](Machine& machine) {
        followUnits(machine);
        if (also)
            also(machine);
        return Result<>();
    });
    VB_TRY(outcome);
    return changed.map([](const Machine&) {});
}

Result<> takeMilestones(Invocation& run, Milestone milestone, const std::function<void(Machine&)>& also = {}) {
    const auto machine = machineToConnect(run);
    VB_TRY(machine);
    const auto take = [&](const MachineDevice&, Device& device, const Task& task) {
        return takeMilestone(device, milestone, task).map([] {
            return DeviceLine{"saved", Msg::tr("Its settings are saved.")};
        });
    };
    return noteUnits(run, onEachDevice(run, *machine, take), also);
}

Result<DeviceLine> checkOne(const MachineDevice& /*entry*/, Device& device, const Task& task) {
    if (const auto reference = referenceOf(device); !reference)
        return DeviceLine{"changed", reference.error().message};
    const auto changes = checkAgainstReference(device, task);
    VB_TRY(changes);
    QJsonArray unstored;
    for (const auto& [key, stored] : changes->unstored)
        unstored << key;
    const QString summary = changes->kind == Changes::Kind::Same ? Msg::tr("It is the same.") : changes->summary();
    return DeviceLine{QStringList{"same", "changed", "replaced"}.at(static_cast<int>(changes->kind)),
                      (summary + ' ' + changes->unstoredText()).trimmed(),
                      changes->valueLines(),
                      {{"changes", changesJson(*changes)}, {"unstored", unstored}}};
}

Result<DeviceLine> restoreOne(const Options& options, const Machine& machine, const MachineDevice& entry,
                              Device& device, const Task& task) {
    const auto plan =
        referenceOf(device).and_then([&](const ParameterSet& set) { return planPuttingBack(device, set, task); });
    VB_TRY(plan);
    DeviceLine line{"planned",
                    Msg::tr("Nothing was written. Values that a restore would write: %1.").arg(plan->steps.size())};
    for (const RestorePlan::Step& step : plan->steps)
        line.details << QString("%1: %2 → %3")
                            .arg(step.parameter.name, step.before.isEmpty() ? "?" : step.before,
                                 step.parameter.quantity.formatWithUnit(step.value));
    line.details << plan->skipped;
    if (options.has("--dry-run")) {
        line.details << plan->warnings();
        return line;
    }
    if (!plan->warnings().isEmpty() && !options.yes)
        return usageError(Msg::tr("%1\nNothing was written. Add --yes to go ahead.").arg(plan->warnings().join('\n')));

    std::size_t cursor = device.writeLog().end();
    const RestoreReport report = putBack(device, *plan, options.store, task);
    std::vector<MachineEvent> events;
    for (const WriteEvent& write : device.writeLog().take(cursor))
        events.push_back(MachineEvent::of(entry.name, write));
    if (const auto logged = EventLog(machine).add(events); !logged)
        task.warn(logged.error().message);
    VB_TRY(report.outcome);
    line.result = "restored";
    line.text = Msg::tr("Restored and verified. Values written: %1.").arg(report.written.size());
    if (!report.stored && !report.written.isEmpty() && findKey(device.layout()->actions, "store") != nullptr)
        line.text +=
            ' ' +
            Msg::tr("Not stored: the values may last only until the device is switched off. Use \"valvectl store\".");
    line.json = {{"written", QJsonArray::fromStringList(report.written)}, {"stored", report.stored}};
    return line;
}

} // namespace

Result<> beginVisit(Invocation& run) {
    return takeMilestones(run, Milestone::AsFound, [&, now = QDateTime::currentDateTimeUtc()](Machine& machine) {
        if (run.options.target.isEmpty())
            machine.visit = now;
    });
}

Result<> backUpMachine(Invocation& run) {
    return takeMilestones(run, Milestone::Reference);
}

Result<> checkMachine(Invocation& run) {
    return machineToConnect(run).and_then(
        [&](const Machine& machine) { return onEachDevice(run, machine, checkOne, true); });
}

Result<> restoreMachine(Invocation& run) {
    const auto machine = machineToConnect(run);
    VB_TRY(machine);
    const auto work = [&](const MachineDevice& entry, Device& device, const Task& task) {
        return restoreOne(run.options, *machine, entry, device, task);
    };
    return noteUnits(run, onEachDevice(run, *machine, work));
}

Result<> reportOnMachine(Invocation& run) {
    const QString& path = run.options.arguments.at(2);
    VB_TRY(checkReportPath(path));
    const auto machine = machineToConnect(run);
    VB_TRY(machine);
    std::vector<Result<DeviceAsLeft>> asLeft(machine->devices.size());
    const std::vector<Reached> reached =
        connectMachine(run.wiring, *machine, run.task, [&](std::size_t index, Device& device, const Task& task) {
            return readAsLeft(device, task).map([&](const DeviceAsLeft& left) { asLeft[index] = left; });
        });
    if (run.task.cancelled())
        return cancelledError();
    for (std::size_t i = 0; i < reached.size(); ++i) {
        if (reached[i].outcome)
            continue;
        asLeft[i] = Failure(reached[i].outcome.error());
        tell(machine->devices[i].name + ": " +
             Msg::tr("It was not reached for this report. %1").arg(asLeft[i].error().message));
    }
    const auto report = serviceReport(*machine, run.wiring, asLeft, run.options.texts("--capture"));
    if (!report)
        return about(Msg::tr("No file was written"), report.error());
    VB_TRY(writePdf(*report, path));
    run.print({{"file", path}}, {});
    tell(Msg::tr("Saved to %1.").arg(path));
    return {};
}

} // namespace vb::cli
