#include "app/cli/command_line.h"
#include "app/cli/results/report_command.h"
#include "app/cli/results/results_output.h"
#include "app/records/database.h"
#include "core/formats/files.h"
#include "core/production/results/run_document.h"
#include "core/production/results/run_reports.h"
#include "core/production/results/wording.h"
#include "core/sets/offline.h"
#include "ui/painting/pdf.h"

#include <QFileInfo>
#include <QJsonArray>

namespace vb::cli {
namespace {

QStringList givenAmong(const Options& options, QStringList names) {
    names.removeIf([&](const QString& name) { return !options.has(name); });
    return names;
}

Result<RunQuery> queryOf(const Options& options) {
    auto query = vb::queryOf({options.text("--serial-number"), options.text("--from"), options.text("--until"),
                              options.text("--verdict"), options.text("--station"), options.text("--recipe")});
    VB_TRY(query);
    if (options.has("--limit"))
        query->limit = options.text("--limit").toInt();
    if (query->limit < 1 || query->limit > exportedRunLimit)
        return usageError(Msg::tr("--limit needs a number from 1 to %1.").arg(exportedRunLimit));
    return query;
}

Result<> checkCombination(const Options& options) {
    const QStringList filters{"--serial-number", "--from", "--until", "--verdict", "--station", "--recipe", "--limit"};
    const QStringList ofOneRun{"--id", "--full", "--parameters"};
    const QStringList exports{"--csv", "--junit"};
    const std::vector<std::pair<QString, QStringList>> conflicts{
        {"--id", filters},
        {"--trend", ofOneRun + exports},
        {"--measurements", ofOneRun + exports + QStringList{"--trend", "--report"}},
        {"--queued", filters + ofOneRun + exports + QStringList{"--trend", "--report", "--measurements"}}};
    for (const auto& [option, others] : conflicts)
        if (const QStringList given = givenAmong(options, others); options.has(option) && !given.isEmpty())
            return usageError(Msg::tr("%1 cannot be combined with %2.").arg(option, given.front()));
    return {};
}

/// An export must never take the place of the database, or of another export.
Result<> checkOutputs(const Options& options, const ResultStore& store) {
    const auto identity = [](const QFileInfo& file) {
        return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    };
    QStringList taken{identity(QFileInfo(store.location()))};
    for (const QString& option : givenAmong(options, {"--csv", "--junit", "--report", "--parameters"})) {
        const QString path = options.text(option);
        if (taken.contains(identity(QFileInfo(path))))
            return usageError(Msg::tr("%1 needs a file of its own.").arg(option));
        taken << identity(QFileInfo(path));
        VB_TRY(option == "--report" ? checkReportPath(path) : AtomicFile().open(path));
    }
    return {};
}

Result<> writeExports(const Options& options, const std::vector<RunRecord>& runs) {
    VB_TRY(options.has("--csv") ? writeTable(options.text("--csv"), csvOf(runs), options.tableStyle()) : Result<>());
    return options.has("--junit") ? writeFile(options.text("--junit"), junitOf(runs)) : Result<>();
}

Result<RunRecord> chosenRun(const Options& options, ResultStore& store, RunQuery query) {
    if (options.has("--id"))
        return store.load(options.text("--id").trimmed());
    // A replacement is to get what one certain unit left the factory with, and not what a failed run left in it.
    const bool needsPass = options.has("--parameters") && !query.verdict;
    if (options.has("--parameters") && (query.serialNumber.isEmpty() || query.serialNumber.endsWith('*')))
        return usageError(Msg::tr("Name the unit with its whole --serial-number, or the run with --id."));
    if (needsPass)
        query.verdict = Verdict::Pass;
    query.limit = 1;
    const auto found = store.search(query);
    VB_TRY(found);
    if (found->empty())
        return usageError(needsPass ? Msg::tr("No passed run matches. Name any other with --id.")
                                    : Msg::tr("No run matches."));
    return store.load(found->front().id);
}

/// TOML is the recorded text itself, which needs no description of the device.
Result<> saveRecordedSet(const Invocation& run, const RunRecord& record, const QString& path) {
    const auto file = recordedSet(record);
    VB_TRY(file);
    if (!isTableName(path))
        return writeFile(path, record.parameters.toUtf8());
    return describeSet(*file, run.wiring.families(), {}, {.descriptionFile = run.options.description})
        .and_then(
            [&](const DescribedSet& described) { return saveSet(described.set, path, run.options.tableStyle()); });
}

Result<> showOneRun(const Invocation& run, ResultStore& store, const RunQuery& query) {
    const Options& options = run.options;
    const auto record = chosenRun(options, store, query);
    VB_TRY(record);
    VB_TRY(options.has("--parameters") ? saveRecordedSet(run, *record, options.text("--parameters")) : Result<>());
    VB_TRY(options.has("--report") ? writePdf(reportOf(*record, run.wiring.families()), options.text("--report"))
                                   : Result<>());
    VB_TRY(writeExports(options, {*record}));
    if (options.has("--full") || givenAmong(options, {"--csv", "--junit", "--report", "--parameters"}).isEmpty())
        printWholeRun(run, *record);
    else
        printRuns(run, {{*record}}, store.queued());
    if (options.has("--parameters"))
        tell(Msg::tr("Put the parameters onto the replacement with \"valvectl restore %1 --store\".")
                 .arg(options.text("--parameters")));
    return {};
}

Result<> showTrend(const Invocation& run, ResultStore& store, const RunQuery& query) {
    const auto trend = findTrend(store, run.options.text("--trend"), query);
    VB_TRY(trend);
    VB_TRY(run.options.has("--report") ? writePdf(reportOf(*trend), run.options.text("--report")) : Result<>());
    printTrend(run, *trend);
    if (std::ssize(trend->points) >= query.limit && !run.options.has("--limit"))
        tell(Msg::tr("Only the latest %1 runs count. Raise --limit for more.").arg(query.limit));
    return {};
}

Result<> listMeasurements(const Invocation& run, ResultStore& store, const RunQuery& query) {
    return store.measurementNames(query).map([&](const QStringList& names) {
        run.print({{"measurements", QJsonArray::fromStringList(names)}},
                  names.isEmpty() ? std::vector<QStringList>() : std::vector{QStringList{names.join('\n')}});
    });
}

Result<> listRuns(const Invocation& run, ResultStore& store, RunQuery query) {
    const Options& options = run.options;
    query.withSteps = options.has("--csv") || options.has("--junit");
    const auto found = query.withSteps && !options.has("--limit")
                           ? runsToExport(store, query).map([](auto runs) { return FoundRuns{std::move(runs)}; })
                           : findRuns(store, query);
    VB_TRY(found);
    VB_TRY(writeExports(options, found->runs));
    if (!query.withSteps || options.json)
        printRuns(run, *found, store.queued());
    if (query.withSteps)
        tell(Msg::tr("Runs exported: %1.").arg(found->runs.size()));
    return {};
}

Result<> resultsCommand(Invocation& run) {
    const Options& options = run.options;
    VB_TRY(checkCombination(options));
    const auto query = queryOf(options);
    VB_TRY(query);
    const auto opened = records::openDatabase(options.text("--results"), {.mustExist = true});
    VB_TRY(opened);
    ResultStore& store = **opened;
    VB_TRY(checkOutputs(options, store));
    const Result<> delivered = store.queued() > 0 ? store.deliver() : Result<>();
    if (store.queued() > 0)
        tell(Msg::tr("Results that wait on this station for the server: %1.").arg(store.queued()));
    if (!delivered && (options.has("--queued") || delivered.error().kind == ErrorKind::Usage))
        tell(delivered.error().message);
    if (options.has("--queued")) {
        printRuns(run, {store.waiting()}, store.queued());
        return {};
    }
    if (options.has("--measurements"))
        return listMeasurements(run, store, *query);
    if (options.has("--trend"))
        return showTrend(run, store, *query);
    if (!givenAmong(options, {"--id", "--full", "--report", "--parameters"}).isEmpty())
        return showOneRun(run, store, *query);
    return listRuns(run, store, *query);
}

} // namespace

void declareResultCommands(CommandLine& line) {
    line.command("results", resultsCommand, "Search, show and export the recorded runs",
                 "results --from today --verdict fail\n"
                 "  valvectl results --serial-number 1001 --report 1001.pdf --parameters 1001.toml\n"
                 "  valvectl results --results postgresql://line@server/eol --trend 'Rise time'");
    line.text("--results", "DATABASE", "An SQLite file or a postgresql:// URL (default: this station's own file)");
    line.text("--serial-number", "TEXT", "Only this unit; with * at the end, all that start so");
    line.text("--from", "DATE", "Only from this day or time on: 2026-03-02, '2026-03-02 14:00' or today");
    line.text("--until", "DATE", "Only up to this time, or to the end of this day");
    line.text("--verdict", "VERDICT", "Only pass, fail or aborted");
    line.text("--station", "NAME", "Only this station's runs");
    line.text("--recipe", "NAME", "Only this recipe's runs");
    line.text("--limit", "N", "Only the latest N (default: 1000, and all for an export)");
    line.text("--id", "ID", "Show this run in full");
    line.flag("--full", "Show the latest matching run in full");
    line.text("--report", "FILE.pdf", "Write the report of the latest matching run, or of the trend");
    line.text("--parameters", "FILE", "Save the parameters of the unit's latest pass as a set, for its replacement");
    line.text("--csv", "FILE.csv", "Export the runs with their measured values; also as FILE.xlsx");
    declareTableStyle(line);
    line.text("--junit", "FILE.xml", "Export the runs as JUnit XML");
    line.flag("--measurements", "List the names of the measured values");
    line.text("--trend", "NAME", "Show a measured value's trend, figures and histogram");
    line.flag("--queued", "Send what waits on this station for the server, and list what is left");

    line.command("report", reportCommand, "Write a commissioning report of a connected device; no motion",
                 "report press3.pdf --site 'Press 3, V101' --link sim --device dsv");
    line.arguments("FILE", 1, 1);
    line.text("--site", "TEXT", "The plant, machine or tag");
    line.text("--author", "NAME", "Who commissioned it");
    line.text("--note", "TEXT", "Remarks");
    line.text("--for", line.options.seconds, "SECONDS", "How long to watch the process data (default 1)");
}

} // namespace vb::cli
