#include "app/cli/json.h"
#include "app/cli/sets/set_commands.h"
#include "app/wiring/families.h"
#include "core/machine/memory/changes.h"
#include "core/sets/history.h"
#include "core/sets/offline.h"
#include "core/sets/restore.h"

namespace vb::cli {
namespace {

constexpr std::size_t listedWrites = 1000;

QJsonObject planJson(const RestorePlan& plan, std::vector<QStringList>& table) {
    QJsonArray steps;
    for (const RestorePlan::Step& step : plan.steps) {
        QJsonObject json = valueJson(step.parameter, step.value);
        json["before"] = step.before;
        json["warning"] = step.warning;
        steps << json;
        table.push_back({step.parameter.key, step.before.isEmpty() ? "?" : step.before, "->", json["text"].toString()});
    }
    return {{"parameters", steps}};
}

Result<> tellOutcome(const Invocation& run, const Device& device, const Layout& before, const RestoreReport& report,
                     QJsonObject json, const std::vector<QStringList>& table) {
    using State = RestoreReport::State;
    json["state"] =
        QStringList{"restored", "unchanged", "rolled_back", "interrupted"}.at(static_cast<int>(report.state));
    json["written"] = QJsonArray::fromStringList(report.written);
    json["skipped"] = QJsonArray::fromStringList(report.skipped);
    json["stored"] = report.stored;
    run.print(json, report.outcome ? table : std::vector<QStringList>());
    for (const QString& line : report.skipped)
        tell(line);
    if (report.state == State::Interrupted && historyOf(device)->hasOpenRestore())
        return deviceError(Msg::tr("%1 Use restore --finish or restore --undo.").arg(report.outcome.error().message));
    VB_TRY(report.outcome);
    const auto layout = device.layout();
    tell(report.state == State::RolledBack
             ? Msg::tr("The old values are back and verified.")
             : Msg::tr("Restored and verified. Values written: %1.").arg(report.written.size()));
    if (report.stored)
        tell(Msg::tr("Stored."));
    else if (!report.written.isEmpty() && findKey(layout->actions, "store") != nullptr &&
             report.state == State::Restored)
        tell(Msg::tr("Not stored: the values may last only until the device is switched off. Use \"valvectl store\"."));
    for (const Parameter& each : layout->parameters)
        if (each.role == Role::Local && !run.machine && report.written.contains(each.key))
            tell(Msg::tr("%1 is not kept by the device, and held for this call only. Give it each time with --assume.")
                     .arg(each.key));
    tellNewNotices(before, *layout);
    return {};
}

Result<> restoreOnto(Invocation& run, Device& device, const SetFile& file) {
    auto plan = planRestore(device, file, run.task);
    VB_TRY(plan);
    std::set<QString> kept;
    for (const QString& name : run.options.texts("--keep")) {
        const auto parameter = plan->wanted.layout->lookUp(name);
        VB_TRY(parameter);
        kept.insert((*parameter)->key);
    }
    if (!kept.empty())
        plan = planRestore(device, plan->before, plan->wanted, kept);
    VB_TRY(plan);
    std::vector<QStringList> table;
    QJsonObject json = planJson(*plan, table);
    if (run.options.has("--dry-run")) {
        json["skipped"] = QJsonArray::fromStringList(plan->skipped);
        run.print(json, table);
        for (const QString& line : plan->skipped + plan->warnings())
            tell(line);
        tell(Msg::tr("Nothing was written. Values that a restore would write: %1.").arg(plan->steps.size()));
        return {};
    }
    if (!plan->warnings().isEmpty() && !run.options.yes)
        return usageError(Msg::tr("%1\nNothing was written. Add --yes to go ahead, or --keep KEY to leave a value out.")
                              .arg(plan->warnings().join('\n')));
    return tellOutcome(run, device, *plan->before.layout, putBack(device, *plan, run.options.store, run.task), json,
                       table);
}

} // namespace

Result<DevicePtr> deviceFor(Invocation& run, const SetFile& file) {
    const QString& named = file.head.family;
    if (!run.options.device.isEmpty() && !named.isEmpty() && named != run.options.device.toLower())
        if (const auto described = describeSet(file, run.wiring.families(), run.options.device); !described)
            return Failure(described.error());
    const auto family = run.wiring.family(run.options.device.isEmpty() ? named : run.options.device);
    VB_TRY(family);
    return run.request(**family).and_then([&](const ConnectRequest& request) { return run.device(**family, request); });
}

Result<> restoreKnown(Invocation& run) {
    const auto device = run.device();
    VB_TRY(device);
    const auto known = historyOf(**device)->lastKnown((*device)->identity().family, (*device)->description());
    VB_TRY(known);
    const std::optional<ParameterSet>& set = *known;
    if (!set)
        return usageError(Msg::tr("Its settings have never been read."));
    return parseSetFile(setAsToml(*set), "known.toml").and_then([&](const SetFile& file) {
        return restoreOnto(run, **device, file);
    });
}

Result<> restoreFrom(Invocation& run, const SetFile& file) {
    return deviceFor(run, file).and_then([&](const DevicePtr& device) { return restoreOnto(run, *device, file); });
}

Result<> restoreCommand(Invocation& run) {
    const Options& options = run.options;
    const std::array sources{!options.arguments.isEmpty(), options.has("--snapshot"), options.has("--known"),
                             options.has("--finish"), options.has("--undo")};
    if (std::ranges::count(sources, true) != 1)
        return usageError(Msg::tr("Give one of: a file, --snapshot, --known, --finish or --undo."));
    if (!options.arguments.isEmpty())
        return readSetFile(options.arguments.front(), run.wiring.families()).and_then([&](const SetFile& file) {
            return restoreFrom(run, file);
        });
    if (options.has("--known"))
        return restoreKnown(run);
    if (options.has("--dry-run") && !options.has("--snapshot"))
        return usageError(Msg::tr("--dry-run needs a file or --snapshot."));
    run.toldOfOpenRestore = !options.has("--snapshot");
    const auto connected = run.device();
    VB_TRY(connected);
    Device& device = **connected;
    if (!options.has("--snapshot")) {
        const auto before = device.layout();
        const RestoreReport report =
            (options.has("--finish") ? finishRestore : undoRestore)(device, run.task, options.yes);
        if (!report.doubts.isEmpty())
            return usageError(Msg::tr("%1 Add --yes to go ahead.").arg(report.outcome.error().message));
        return tellOutcome(run, device, *before, report, {}, {});
    }
    const std::vector<History::Snapshot> snapshots = historyOf(device)->snapshots();
    const std::size_t number = options.text("--snapshot").toUInt();
    if (number < 1 || number > snapshots.size())
        return usageError(
            Msg::tr("There is no snapshot %1. \"valvectl history\" lists them.").arg(options.text("--snapshot")));
    return readSetFile(snapshots[snapshots.size() - number].path).and_then([&](const SetFile& file) {
        return restoreOnto(run, device, file);
    });
}

Result<> historyCommand(Invocation& run) {
    const auto target = run.target();
    VB_TRY(target);
    const History history(run.historyFolderOf(*target));
    const auto writes = history.journalLines(listedWrites);
    VB_TRY(writes);
    const auto shown = [](const QDateTime& time) { return time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"); };
    QJsonArray snapshotsJson;
    QJsonArray writesJson;
    std::multimap<QDateTime, QStringList> rows;
    const std::vector<History::Snapshot> snapshots = history.snapshots();
    // Numbered from the oldest, so that a number still means the same after the next snapshot.
    for (auto number = static_cast<qint64>(snapshots.size()); const History::Snapshot& each : snapshots) {
        snapshotsJson << QJsonObject{
            {"number", number}, {"time", each.time.toString(Qt::ISODate)}, {"note", each.note}, {"file", each.path}};
        rows.emplace(each.time, QStringList{shown(each.time), Msg::tr("Snapshot %1").arg(number--), each.note});
    }
    for (auto each = writes->rbegin(); each != writes->rend(); ++each) {
        writesJson << QJsonObject{{"time", each->time.toString(Qt::ISODateWithMs)},
                                  {"key", each->key},
                                  {"old", each->before},
                                  {"new", each->after}};
        rows.emplace(each->time, QStringList{shown(each->time), each->key, each->before + " -> " + each->after});
    }
    std::vector<QStringList> table;
    table.reserve(rows.size());
    for (const auto& [time, row] : rows)
        table.push_back(row);
    run.print({{"snapshots", snapshotsJson},
               {"writes", writesJson},
               {"folder", history.folder()},
               {"interrupted", history.hasOpenRestore()}},
              table);
    tell(table.empty() ? Msg::tr("Nothing has been written to this device from here.")
                       : Msg::tr("The files are in %1.").arg(history.folder()));
    return {};
}

} // namespace vb::cli
