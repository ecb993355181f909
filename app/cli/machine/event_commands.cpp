#include "app/cli/machine/machine_commands.h"
#include "core/formats/files.h"
#include "core/machine/events/machine_watch.h"
#include "core/machine/file/machine_file.h"

#include <QJsonArray>

namespace vb::cli {
namespace {

QJsonObject eventJson(const MachineEvent& event, const EventLog& log) {
    return {{"time", event.time.toString(Qt::ISODateWithMs)},
            {"device", event.device},
            {"kind", keyOf(event.kind)},
            {"code", event.code ? QJsonValue(static_cast<qint64>(*event.code)) : QJsonValue()},
            {"text", event.text},
            {"detail", event.detail},
            {"duration", event.duration ? QJsonValue(*event.duration) : QJsonValue()},
            {"ongoing", event.isOngoing},
            {"count", event.count},
            {"capture", event.capture.isEmpty() ? QJsonValue() : log.pathOfCapture(event.capture)}};
}

QStringList eventCells(const MachineEvent& event) {
    return {event.time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"), event.device, nameOf(event.kind),
            event.fullText().simplified()};
}

Result<EventFilter> eventFilterOf(const Options& options) {
    constexpr int mostListed = EventLog::mostEvents;
    EventFilter filter{.device = options.target.trimmed(),
                       .text = options.filter,
                       .limit = options.has("--limit") ? options.text("--limit").toInt() : 10'000};
    if (filter.limit < 1 || filter.limit > mostListed)
        return usageError(Msg::tr("%1 is a whole number from 1 to %2.").arg("--limit").arg(mostListed));
    if (!options.has("--kind"))
        return filter;
    const qsizetype kind = eventKindKeys().indexOf(options.text("--kind").toLower());
    if (kind < 0)
        return usageError(Msg::tr("%1 is one of: %2.").arg("--kind", eventKindKeys().join(", ")));
    filter.kind = static_cast<MachineEvent::Kind>(kind);
    return filter;
}

} // namespace

Result<> watchWholeMachine(Invocation& run) {
    const auto duration = run.openDuration();
    VB_TRY(duration);
    const auto machine = machineToConnect(run);
    VB_TRY(machine);
    const auto recorder = FaultRecorder::start(*machine);
    VB_TRY(recorder);

    const bool listens = run.options.has("--listen");
    // From now on, injections into a simulated bench come here.
    std::vector<Result<LinkPtr>> benches;
    for (const MachineDevice& each : machine->devices)
        if (!listens && run.wiring.busOf(each.link) == nullptr)
            benches.push_back(run.wiring.open(each.link));
    run.wiring.takeInjections();

    Result<> kept;
    qint64 events = 0;
    qint64 faults = 0;
    Task task = run.task;
    task.onTick = [&] {
        run.wiring.takeInjections();
        for (const MachineEvent& event : (*recorder)->takeNews()) {
            ++events;
            faults += event.kind == MachineEvent::Kind::Fault ? 1 : 0;
            (run.options.json ? tell : printLine)(eventCells(event).join("  "));
        }
        if (const Result<> problem = (*recorder)->takeProblem(); !problem) {
            tell(problem.error().message);
            kept = deviceError(Msg::tr("Not everything was recorded. %1").arg(problem.error().message));
        }
    };
    tell(listens ? Msg::tr("Listening; nothing is sent. Ctrl-C ends it.")
                 : Msg::tr("Watching; nothing is moved. Ctrl-C ends it."));
    watchMachine(run.wiring, *machine, listens ? WatchRole::Listener : WatchRole::Master, **recorder, *duration, task);
    task.onTick();
    run.print({{"logged", events}, {"faults", faults}}, {});
    tell(Msg::tr("Events: %1. Faults among them: %2.").arg(events).arg(faults));
    return kept;
}

Result<> listEvents(Invocation& run) {
    const auto filter = eventFilterOf(run.options);
    VB_TRY(filter);
    const auto machine = readMachine(machinePathOf(run));
    VB_TRY(machine);
    const EventLog log(*machine);
    auto events = log.find(*filter);
    VB_TRY(events);
    std::ranges::reverse(*events);
    if (!run.options.save.isEmpty()) {
        VB_TRY(writeTable(run.options.save, eventsAsCsv(*events).toUtf8(), run.options.tableStyle()));
        run.print({{"file", run.options.save}, {"count", static_cast<qint64>(events->size())}}, {});
        tell(Msg::tr("Saved to %1.").arg(run.options.save));
    } else {
        QJsonArray json;
        std::vector<QStringList> table;
        for (const MachineEvent& each : *events) {
            json << eventJson(each, log);
            QStringList remarks{each.durationText(),
                                each.count > 1 && each.kind == MachineEvent::Kind::Fault
                                    ? Msg::tr("%1 times in all").arg(each.count)
                                    : QString(),
                                each.capture};
            remarks.removeAll(QString());
            table.push_back(eventCells(each));
            table.back().back() += remarks.isEmpty() ? QString() : " (" + remarks.join(", ") + ')';
        }
        run.print({{"events", json}}, table);
    }
    if (std::ssize(*events) == filter->limit)
        tell(Msg::tr("These are the latest %1. --limit gives more.").arg(filter->limit));
    else if (events->empty())
        tell(Msg::tr("There are no such events."));
    return {};
}

} // namespace vb::cli
