#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "app/cli/machine/remembered.h"
#include "core/procedures/actions.h"
#include "core/scope/recording/recorder.h"

namespace vb::cli {
namespace {

void addSignalRows(const Snapshot& snapshot, std::vector<QStringList>& table) {
    for (const Signal& signal : snapshot.layout->signals) {

        const Raw value = snapshot.value(signal);
        QStringList bits;
        for (const Named& bit : signal.quantity.bitNames)
            if ((value >> bit.value & 1) != 0)
                bits << bit.name;
        const QString shown = signal.quantity.shownDecimals ? signal.quantity.formatMeasured(value)
                                                            : signal.quantity.formatWithUnit(value);
        const bool keyIsNumbered = signal.key.back().isDigit() && signal.imageSize > 0;
        table.push_back({keyIsNumbered ? signal.key + ' ' + signal.name : signal.key,
                         snapshot.hasValue(signal) ? shown + (bits.isEmpty() ? "" : " (" + bits.join("; ") + ')')
                                                   : Msg::tr("not commanded")});
    }
}

Result<std::vector<Assignment>> outputAssignments(const Options& options) {
    std::vector<Assignment> assignments;
    if (!options.setpoint.isEmpty())
        assignments.push_back({"setpoint", options.setpoint, options.raw});
    for (const QString& text : options.outputs) {
        const auto assignment = Assignment::parse(text, options.raw);
        VB_TRY(assignment);
        assignments.push_back(*assignment);
    }
    return assignments;
}

/// Runs `motion` with the heartbeat, the recording and the report that every moving command has.
Result<> underControl(Invocation& run, Device& device, const std::function<Result<>(const Task&)>& motion) {
    scope::DeviceRecorder recorder(device, run.options.record);
    const bool records = !run.options.record.isEmpty();
    VB_TRY(records ? recorder.open() : Result<>());

    std::optional<Snapshot> last;
    Raw toldStep = 0;
    Task task = run.task;
    task.onTick = [&] {
        device.process().heartbeat();
        if (Snapshot now = device.process().snapshot(); now.inControl) {
            if (const Signal* step = now.layout->signal("step");
                step != nullptr && step->quantity.isEnumeration() &&
                std::exchange(toldStep, now.value(*step)) != toldStep && toldStep != 0)
                tell(step->quantity.format(toldStep));
            last = std::move(now);
            if (records)
                recorder.collect();
        }
    };
    const Result<> result = motion(task);
    // What led to a failure belongs in the recording; the orderly stop does not.
    if (records && last && !result)
        recorder.collect();
    const Result<> saved = records && last ? recorder.finish() : Result<>();
    if (!result && result.error().kind == ErrorKind::Cancelled)
        return deviceError(Msg::tr("Interrupted. Control was released, and the device has confirmed the stop."));
    VB_TRY(result);
    if (!saved)
        return deviceError(Msg::tr("The motion is done and stopped. %1").arg(saved.error().message));

    const Snapshot shown = last.value_or(device.process().snapshot());
    const Snapshot stopped = device.process().snapshot();
    std::vector<QStringList> table;
    addSignalRows(shown, table);
    run.print({{"state", stateKey(stopped)}, {"signals", signalsJson(shown)}}, table);
    tell(Msg::tr("Stopped, in state %1. The values are the last before the stop.").arg(stateKey(stopped)));
    return {};
}

/// Leaves the device running, for `serve` to keep up the heartbeat.
Result<> startAndHold(const Invocation& run, Device& device, const Values& outputs) {
    Task task = run.task;
    task.onTick = [&] { device.process().heartbeat(); };
    if (const Result<> started = startDriving(device, outputs, task); !started)
        return stopAfter(device, started, task);
    const Snapshot now = device.process().snapshot();
    run.print({{"state", stateKey(now)}, {"signals", signalsJson(now)}}, {});
    return {};
}

/// A machine's device has told them on connecting, and a script that polls wants no repeats.
std::optional<Changes> changesForStatus(const Invocation& run, Device& device) {
    if (!run.machine && !run.connections.areKept())
        return tellWhatIsRemembered(device, run.task);
    const bool hasUnstored = !historyOf(device)->memory().value_or(WriteMemory()).unstored.empty();
    return hasUnstored ? noticeQuickly(device, run.task).value_or(std::nullopt) : std::nullopt;
}

Result<> listActions(const Invocation& run, const Layout& layout) {
    QJsonArray json;
    std::vector<QStringList> table;
    for (const Action& each : layout.actions) {
        json << QJsonObject{{"key", each.key}, {"name", each.name}, {"help", each.help}, {"moves", each.moves}};
        table.push_back({each.key, each.name, each.moves ? Msg::tr("moves") : QString(), each.help});
    }
    run.print({{"actions", json}}, table);
    return {};
}

} // namespace

Result<> status(Invocation& run) {
    const auto connected = run.device();
    VB_TRY(connected);
    Device& device = **connected;
    VB_TRY(awaitCycles(device, 2, run.task));
    const auto faults = device.faults(run.task);
    // The process data is worth showing even where no parameter can be read.
    VB_TRY(faults || (device.linkState() && !run.task.cancelled()) ? Result<>() : Failure(faults.error()));
    const Snapshot now = device.process().snapshot();

    std::vector<QStringList> table{{Msg::tr("Device"), device.identity().title()}, {Msg::tr("State"), stateKey(now)}};
    QJsonArray faultsJson;
    if (!faults)
        table.push_back({Msg::tr("Faults"), Msg::tr("Not read. %1").arg(faults.error().message)});
    for (const Fault& fault : faults.value_or(std::vector<Fault>())) {
        faultsJson << QJsonObject{{"code", static_cast<qint64>(fault.code)},
                                  {"label", fault.label},
                                  {"text", fault.text},
                                  {"remedy", fault.remedy}};
        table.push_back({Msg::tr("Fault"), QString("%1 %2. %3").arg(fault.label, fault.text, fault.remedy)});
    }
    addSignalRows(now, table);
    QJsonObject bus;
    for (const Fact& fact : device.busFacts()) {
        bus[fact.key] = fact.value;
        table.push_back({fact.label, fact.value});
    }
    const Changes changes = changesForStatus(run, device).value_or(Changes());
    QJsonArray unstored;
    for (const auto& [key, stored] : changes.unstored)
        unstored << key;
    run.print({{"state", stateKey(now)},
               {"unstored", unstored},
               {"faults", faultsJson},
               {"faults_read", faults.has_value()},
               {"running", now.runs()},
               {"signals", signalsJson(now)},
               {"bus", bus},
               {"simulated", device.identity().simulated}},
              table);
    for (const QString& notice : now.layout->noticeTexts(Notice::Kind::Blocks))
        tell(notice);
    if (const Result<> access = device.parameterAccess(); !access)
        tell(access.error().message);
    return {};
}

Result<> driveFor(Invocation& run) {
    const bool holds = run.connections.areKept() && run.options.seconds.isEmpty();
    const auto duration = holds ? Duration() : run.duration();
    VB_TRY(duration);
    if (holds && !run.options.record.isEmpty())
        return usageError(Msg::tr("--record needs --for."));
    const auto assignments = outputAssignments(run.options);
    VB_TRY(assignments);
    if (assignments->empty())
        return usageError(Msg::tr("Give the set value with --setpoint, or outputs with --output."));
    if (!run.options.allowMotion)
        return motionNotAllowed();
    const auto device = run.device();
    VB_TRY(device);
    if (const QStringList reasons = (*device)->layout()->noticeTexts(Notice::Kind::Blocks); !reasons.isEmpty())
        return deviceError(reasons.join(' '));
    const auto outputs = parseOutputs(*(*device)->layout(), *assignments);
    VB_TRY(outputs);
    if (holds)
        return startAndHold(run, **device, *outputs);
    return underControl(run, **device, [&](const Task& task) { return drive(**device, *outputs, *duration, task); });
}

Result<> action(Invocation& run) {
    const auto assignments = outputAssignments(run.options);
    VB_TRY(assignments);
    const auto connected = run.device();
    VB_TRY(connected);
    Device& device = **connected;
    const auto layout = device.layout();
    if (run.options.arguments.isEmpty())
        return listActions(run, *layout);
    const auto found = layout->lookUpAction(run.options.arguments.front());
    VB_TRY(found);
    const Action& chosen = **found;
    const auto outputs = parseOutputs(*layout, *assignments);
    VB_TRY(outputs);
    if (!chosen.confirm.isEmpty() && !run.options.yes)
        return usageError(Msg::tr("%1\nNothing was done. Add --yes to go ahead.").arg(chosen.confirm));
    if (!chosen.moves) {
        VB_TRY(runAction(device, chosen, {}, run.task));
        run.print({{"state", stateKey(device.process().snapshot())}}, {});
        tell(Msg::tr("%1: done.").arg(chosen.name));
        return {};
    }

    if (!run.options.allowMotion)
        return motionNotAllowed();
    for (const QString& key : chosen.arguments)
        if (!outputs->contains(key))
            return usageError(Msg::tr("%1 needs a value: add --output %2=VALUE.").arg(chosen.name, key));
    const auto duration = run.duration(chosen.isHeld() ? std::nullopt : std::optional(Duration()));
    VB_TRY(duration);
    std::optional<Instant> releaseAt;
    const auto isHeld = [&] {
        releaseAt = releaseAt.value_or(device.clock().now() + *duration);
        return device.clock().now() < *releaseAt;
    };
    return underControl(run, device, [&](const Task& task) {
        const Result<> result = takeControl(device, task.cancelFlag, task).and_then([&] {
            return runAction(device, chosen, {*outputs, isHeld}, task);
        });
        return stopAfter(device, result, task);
    });
}

} // namespace vb::cli
