#include "app/cli/sets/set_commands.h"

#include "app/cli/command_line.h"
#include "app/cli/json.h"
#include "core/formats/files.h"
#include "core/machine/commissioning.h"
#include "core/procedures/writing.h"
#include "core/sets/compare.h"
#include "core/sets/offline.h"
#include "ui/painting/pdf.h"

#include <QFile>

namespace vb::cli {
namespace {

ConnectRequest offlineRequest(const Options& options) {
    return {.settings = options.assume, .descriptionFile = options.description, .slots = options.slots};
}

Result<DescribedSet> openSet(const Invocation& run, const QString& path, const QString& family) {
    return readSetFile(path, run.wiring.families()).and_then([&](const SetFile& file) {
        return describeSet(file, run.wiring.families(), family, offlineRequest(run.options));
    });
}

Result<> writeSet(const Invocation& run, ParameterSet set, const Description& description, const QString& path) {
    if (run.options.has("--note"))
        set.note = run.options.text("--note");
    VB_TRY(path.endsWith(".pdf", Qt::CaseInsensitive) ? writePdf(setWithSignalFlow(set, description), path)
                                                      : saveSet(set, path, run.options.tableStyle()));
    run.print({{"file", path}, {"count", static_cast<qint64>(set.values.size())}}, {});
    tell(Msg::tr("Saved %1. Settings in it: %2.").arg(path).arg(set.values.size()));
    return {};
}

Result<> backup(Invocation& run) {
    const QString& path = run.options.arguments.at(0);
    // A path that cannot be written is told before the device is read, which may take a minute.
    VB_TRY(AtomicFile().open(path));
    const auto device = run.device();
    VB_TRY(device);
    const auto set =
        run.options.has("--partial") ? readWillingSettings(**device, run.task) : readSettings(**device, run.task);
    if (!set)
        return about(Msg::tr("No file was written"), set.error());
    if (set->values.empty())
        return usageError(Msg::tr("This device has no settings that can be read."));
    if (!set->leftOut.isEmpty())
        tell(Msg::tr("Not read: %1.").arg(set->leftOut.join(", ")));
    return writeSet(run, *set, (*device)->description(), path);
}

Result<> edit(Invocation& run) {
    const QString& path = run.options.arguments.at(0);
    const QString source = run.options.has("--from") ? run.options.text("--from") : path;
    const auto opened =
        run.options.has("--new")
            ? run.family().and_then([&](const Family* family) { return newSet(*family, offlineRequest(run.options)); })
            : openSet(run, source, run.options.device);
    VB_TRY(opened);
    if (run.options.has("--new") && QFile::exists(path))
        return usageError(Msg::tr("%1 exists already.").arg(path));
    std::vector<Assignment> assignments;
    for (const QString& argument : run.options.arguments.mid(1)) {
        const auto assignment = Assignment::parse(argument, run.options.raw);
        VB_TRY(assignment);
        assignments.push_back(*assignment);
    }
    OfflineDevice device(*opened, path);
    const auto plan = planWrites(device, assignments, run.task);
    VB_TRY(plan);
    if (const Result<> applied = applyWrites(device, *plan, run.task).outcome; !applied)
        return usageError(Msg::tr("%1 The file is unchanged.").arg(applied.error().message));
    if (!run.options.has("--take"))
        return writeSet(run, device.set(), device.description(), path);

    const auto other = openSet(run, run.options.text("--take"), opened->set.family);
    VB_TRY(other);
    QStringList keys = run.options.texts("--key");
    if (keys.isEmpty())
        for (const auto& [key, value] : other->set.values)
            keys << key;
    return copyValues(other->set, keys, device.set(), *opened->description).and_then([&](const ParameterSet& set) {
        return writeSet(run, set, device.description(), path);
    });
}

void printDifferences(Invocation& run, const ParameterSet& left, const ParameterSet& right, const QStringList& titles) {
    const auto asJson = [](const ComparedValue::Side& side) {
        return side.parameter != nullptr ? valueJson(*side.parameter, side.value) : QJsonValue();
    };
    const auto asText = [](const ComparedValue::Side& side) {
        return side.parameter != nullptr ? side.parameter->quantity.formatWithUnit(side.value) : Msg::tr("(missing)");
    };
    QJsonArray json;
    std::vector<QStringList> table{QStringList{Msg::tr("Key")} + titles};
    for (const ComparedValue& row : compareSets(left, right)) {
        if (!row.differs ||
            (run.options.has("--common") && (row.left.parameter == nullptr || row.right.parameter == nullptr)))
            continue;
        json << QJsonObject{{"key", row.parameter().key},
                            {"address", row.parameter().addressText()},
                            {"left", asJson(row.left)},
                            {"right", asJson(row.right)}};
        table.push_back({row.parameter().key, asText(row.left), asText(row.right)});
    }
    run.negative = !json.isEmpty();
    run.print({{"differences", json}}, run.negative ? table : std::vector<QStringList>());
    if (!run.negative)
        tell(Msg::tr("No differences."));
}

/// A device cannot tell its local settings. Unless the user has, the set's are taken, and so do not count as
/// differences.
void adoptLocalSettings(const Device& device, const ParameterSet& set, ParameterSet& present) {
    for (const Parameter& each : present.layout->parameters)
        if (each.role == Role::Local && !device.assumptions().contains(each.key) && set.values.contains(each.key))
            present.values[each.key] = set.values.at(each.key);
    present.layout = resolveWith(device.description(), present.layout->selectors, present.values);
}

Result<> diffWithDevice(Invocation& run) {
    const bool withDefaults = run.options.arguments.isEmpty();
    const auto file = withDefaults ? SetFile() : readSetFile(run.options.arguments.front(), run.wiring.families());
    VB_TRY(file);
    const auto device = deviceFor(run, *file);
    VB_TRY(device);
    auto present = readSettings(**device, run.task);
    VB_TRY(present);
    const auto set =
        withDefaults ? defaultsOf(*present) : interpretSet(*file, present->family, (*device)->description(), &*present);
    VB_TRY(set);
    if (!withDefaults)
        adoptLocalSettings(**device, *set, *present);
    printDifferences(run, *set, *present, {withDefaults ? Msg::tr("Default") : file->source, Msg::tr("Device")});
    return {};
}

Result<> diff(Invocation& run) {
    const QStringList& paths = run.options.arguments;
    const qsizetype sides = paths.size() + (run.options.has("--defaults") ? 1 : 0);
    if (sides < 1 || sides > 2)
        return usageError(Msg::tr("Name a file or --defaults to compare with the device, or two of them."));
    if (sides == 1)
        return diffWithDevice(run);
    QString family = run.options.device;
    for (const QString& path : paths)
        if (const auto file = readSetFile(path, run.wiring.families()); file && family.isEmpty())
            family = file->head.family;
    const auto left = openSet(run, paths.front(), family);
    VB_TRY(left);
    const auto right = paths.size() == 2 ? openSet(run, paths.back(), family) : DescribedSet{defaultsOf(left->set)};
    VB_TRY(right);
    printDifferences(run, left->set, right->set, {paths.front(), paths.value(1, Msg::tr("Default"))});
    return {};
}

} // namespace

Result<> showSet(Invocation& run, const QString& path) {
    const auto opened = openSet(run, path, run.options.device);
    VB_TRY(opened);
    const ParameterSet& set = opened->set;
    QJsonArray parameters;
    QJsonObject identity;
    std::vector<QStringList> table{{set.model}};
    if (!set.note.isEmpty())
        table.push_back({set.note});
    for (const auto& [key, text] : set.identity) {
        identity[key] = text;
        table.push_back({key, "", text});
    }
    QJsonArray local;
    for (const Parameter& each : set.layout->parameters) {
        if (!set.values.contains(each.key))
            continue;
        (each.role == Role::Local ? local : parameters) << valueJson(each, set.values.at(each.key));
        table.push_back({each.key, each.addressText(), each.quantity.formatWithUnit(set.values.at(each.key))});
    }
    run.print({{"family", set.family},
               {"model", set.model},
               {"note", set.note},
               {"identity", identity},
               {"parameters", parameters},
               {"local", local}},
              table);
    if (!set.leftOut.isEmpty())
        tell(Msg::tr("These are not settings, and are never restored: %1.").arg(set.leftOut.join(", ")));
    return {};
}

void declareSetCommands(CommandLine& line) {
    line.command("backup", backup, "Save all settings to a .toml, .csv or .xlsx file, or print them to a .pdf",
                 "backup press3.toml --note 'after tuning' --link sim --device dsv");
    line.arguments("FILE", 1, 1);
    line.text("--note", "TEXT", "Kept in the file");
    declareTableStyle(line);
    line.flag("--partial", "Leave out settings that the device refuses to tell");
    line.command("diff", diff, "Compare a set with the device, another set or the defaults",
                 "diff press3.toml --link sim --device dsv\n  valvectl diff old.toml new.csv");
    line.arguments("FILE", 0, -1);
    line.flag("--defaults", "The documented defaults are one side");
    line.flag("--common", "Leave out what only one side has");
    line.command("restore", restoreCommand, "Check a set, write what differs, verify; roll back on failure",
                 "restore press3.toml --store --link sim --device dsv");
    line.arguments("FILE", 0, 1);
    line.flag("--dry-run", "Only show the plan");
    line.flag("--store", line.options.store, "Make the values permanent once all are verified");
    line.flag("--yes", line.options.yes, "Accept the plan's warnings");
    line.texts("--keep", "KEY", "Leave this parameter as it is");
    line.text("--snapshot", "NUMBER", "Return to a snapshot that \"history\" lists");
    line.flag("--known", "Return to the last known state, as after a power cycle or with a new unit");
    line.flag("--finish", "Finish a restore that was interrupted");
    line.flag("--undo", "Undo a restore that was interrupted");
    line.command("history", historyCommand, "List a device's snapshots and the journal of its writes",
                 "history --link sim --device dsv");
    line.command("edit", edit, "Create, change, convert or print a set, offline",
                 "edit new.toml imin_a=450mA --new --device dsv\n  valvectl edit press3.pdf --from press3.toml");
    line.arguments("FILE_AND_ASSIGNMENTS", 1, -1);
    declareTableStyle(line);
    line.flag("--new", "Start from the defaults of --device");
    line.text("--from", "FILE", "Start from this set");
    line.text("--take", "FILE", "Copy values from this set");
    line.texts("--key", "KEY", "With --take: only this value");
    line.text("--note", "TEXT", "Kept in the file");
    line.flag("--raw", line.options.raw, "The values are wire integers");
}

} // namespace vb::cli
