#include "app/records/run_tables.h"

#include "app/records/schema.h"
#include "core/production/results/run_json.h"

#include <QJsonDocument>

#include <cmath>
#include <map>
#include <span>

namespace vb::records {
namespace {

constexpr const char* runColumns = "id, serial_number, started, seconds, station, operator_name, recipe, recipe_hash, "
                                   "tool_version, family, device, simulated, verdict, reason, finished";
constexpr const char* measurementColumns = "m.name, m.value, m.unit, m.lower_limit, m.upper_limit";

QString selectedColumns(const Sql& sql) {
    return QString(runColumns) + (sql.schemaVersion >= 2 ? ", unit_values" : ", '{}'");
}

/// SQLite has no NaN, so both databases get NULL for it.
QVariant numberCell(std::optional<double> number) {
    return number && !std::isnan(*number) ? QVariant(*number) : QVariant();
}

double durationCell(double seconds) {
    return std::isfinite(seconds) ? seconds : 0;
}

RunRecord runFrom(const Sql::Row& row) {
    return asRecorded({{.id = row[0].toString(),
                        .serialNumber = row[1].toString(),
                        .started = timeFromKey(row[2].toString()),
                        .seconds = row[3].toDouble(),
                        .station = row[4].toString(),
                        .operatorName = row[5].toString(),
                        .recipe = row[6].toString(),
                        .recipeHash = row[7].toString(),
                        .toolVersion = row[8].toString(),
                        .family = row[9].toString(),
                        .device = row[10].toString(),
                        .simulated = row[11].toInt() != 0,
                        .verdict = verdictFromKey(row[12].toString()).value_or(Verdict::Aborted),
                        .reason = row[13].toString(),
                        .values = unitValuesFromJson(QJsonDocument::fromJson(row[15].toString().toUtf8()).object())},
                       row[14].toInt() != 0});
}

/// From the first five columns.
Measurement measurementFrom(const Sql::Row& row) {
    const auto number = [](const QVariant& cell) {
        return cell.isValid() ? std::optional(cell.toDouble()) : std::nullopt;
    };
    return {row[0].toString(), number(row[1]).value_or(std::nan("")), row[2].toString(), number(row[3]),
            number(row[4])};
}

/// What follows "SELECT columns" to choose runs.
struct Selection {
    QString clauses;
    Sql::Row values;
};

Selection selectionOf(const Sql& sql, const RunQuery& query) {
    QString order = "started DESC, id DESC";
    QStringList conditions;
    Sql::Row values;
    const auto require = [&](const char* condition, const QString& value) {
        conditions << condition;
        values << value;
    };
    // A range uses the index on both databases, and gives "%" and "_" no meaning.
    if (const QString key = serialKey(query.serialNumber); key.size() > 1 && key.endsWith('*')) {
        require("serial_key >= ?", key.chopped(1));
        require("serial_key < ?", key.chopped(1) + QString::fromUcs4(U"\U0010FFFD"));
    } else if (!key.isEmpty() && key != "*") {
        require("serial_key = ?", key);
        order.prepend(sql.schemaVersion >= 2 ? "attempt DESC, " : "");
    }
    if (query.from.isValid())
        require("started >= ?", timeKey(query.from));
    if (query.until.isValid())
        require("started < ?", timeKey(query.until));
    if (query.verdict)
        require("verdict = ?", keyOf(*query.verdict));
    if (!query.station.isEmpty())
        require("station = ?", query.station);
    if (!query.recipe.isEmpty())
        require("recipe = ?", query.recipe);
    return {" FROM runs" + (conditions.isEmpty() ? QString() : " WHERE " + conditions.join(" AND ")) + " ORDER BY " +
                order + " LIMIT " + QString::number(std::max(query.limit, 0)),
            values};
}

/// By the runs' IDs, in slices: asking by the search again would miss runs that newer ones have pushed past its limit.
Result<> addSteps(Sql& sql, std::span<RunRecord> runs, bool withPlots) {
    constexpr std::size_t slice = 500;
    for (std::size_t from = 0; from < runs.size(); from += slice) {
        std::map<QString, RunRecord*> byId;
        Sql::Row ids;
        for (RunRecord& run : runs.subspan(from, std::min(slice, runs.size() - from))) {
            byId[run.id] = &run;
            ids << run.id;
        }
        const QString chosen =
            " WHERE run_id IN (?" + QString(", ?").repeated(ids.size() - 1) + ") ORDER BY run_id, step";
        const auto steps = sql.run(
            QString("SELECT run_id, name, status, message, seconds, %1 FROM steps").arg(withPlots ? "plots" : "''") +
                chosen,
            ids);
        VB_TRY(steps);
        for (const Sql::Row& row : *steps)
            byId.at(row[0].toString())
                ->steps.push_back(
                    {.name = row[1].toString(),
                     .status = statusFromKey(row[2].toString()).value_or(StepRecord::Status::Aborted),
                     .message = row[3].toString(),
                     .seconds = row[4].toDouble(),
                     .plots = plotsFromJson(QJsonDocument::fromJson(row[5].toString().toUtf8()).array())});
        const auto measured = sql.run(
            QString("SELECT %1, run_id, step FROM measurements m").arg(measurementColumns) + chosen + ", place", ids);
        VB_TRY(measured);
        for (const Sql::Row& row : *measured)
            if (auto& owners = byId.at(row[5].toString())->steps; row[6].toUInt() - 1 < owners.size())
                owners[row[6].toUInt() - 1].measurements.push_back(measurementFrom(row));
    }
    return {};
}

Result<> writeDetails(Sql& sql, const RunRecord& run) {
    std::vector<Sql::Row> steps;
    std::vector<Sql::Row> measurements;
    for (const StepRecord& step : run.steps) {
        const int number = static_cast<int>(steps.size()) + 1;
        steps.push_back({run.id, number, step.name, statusKey(step.status), step.message, durationCell(step.seconds),
                         QString::fromUtf8(QJsonDocument(plotsJson(step.plots)).toJson(QJsonDocument::Compact))});
        for (int place = 0; const Measurement& each : step.measurements)
            measurements.push_back({run.id, number, ++place, each.name, numberCell(each.value), each.unit,
                                    numberCell(each.min), numberCell(each.max), each.passed() ? 1 : 0});
    }
    VB_TRY(sql.runEach("INSERT INTO steps (run_id, step, name, status, message, seconds, plots) "
                       "VALUES (?, ?, ?, ?, ?, ?, ?)",
                       steps));
    VB_TRY(sql.runEach("INSERT INTO measurements (run_id, step, place, name, value, unit, lower_limit, upper_limit, "
                       "passed) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                       measurements));
    if (run.parameters.isEmpty())
        return {};
    return sql.runEach("INSERT INTO parameter_sets (run_id, content) VALUES (?, ?)", {{run.id, run.parameters}});
}

} // namespace

QString serialKey(const QString& serialNumber) {
    return serialNumber.trimmed().toCaseFolded();
}

Result<> checkRecord(const RunRecord& run) {
    if (run.id.isEmpty() || timeKey(run.started).isEmpty())
        return usageError(Msg::tr("A run cannot be recorded without its ID and its time."));
    if (run.id.size() > keyLengthLimit || run.serialNumber.size() > keyLengthLimit)
        return usageError(Msg::tr("A serial number may have at most %1 characters.").arg(keyLengthLimit));
    return {};
}

RunRecord asRecorded(const Entry& entry) {
    RunRecord run = entry.run;
    if (!entry.finished) {
        run.verdict = Verdict::Aborted;
        run.reason = Msg::tr("The run was cut off, or has not ended yet.");
        run.steps.clear();
        run.parameters.clear();
    }
    return run;
}

Result<> writeEntry(Sql& sql, const Entry& entry) {
    VB_TRY(checkWritable(sql));
    const RunRecord& run = entry.run;
    const QStringList columns = selectedColumns(sql).split(", ") << "serial_key";
    // The attempt is numbered when the run is first heard of, since clocks can be set back.
    const QString insert = QString("INSERT INTO runs (%1, attempt) VALUES (?%2, (SELECT coalesce(max(attempt), 0) + 1 "
                                   "FROM runs WHERE serial_key = ?)) ON CONFLICT (id) DO ")
                               .arg(columns.join(", "), QString(", ?").repeated(columns.size() - 1));
    const Sql::Row row{run.id,
                       run.serialNumber,
                       timeKey(run.started),
                       durationCell(run.seconds),
                       run.station,
                       run.operatorName,
                       run.recipe,
                       run.recipeHash,
                       run.toolVersion,
                       run.family,
                       run.device,
                       run.simulated ? 1 : 0,
                       keyOf(entry.finished ? run.verdict : Verdict::Aborted),
                       entry.finished ? run.reason : QString(),
                       entry.finished ? 1 : 0,
                       QString::fromUtf8(QJsonDocument(unitValuesJson(run.values)).toJson(QJsonDocument::Compact)),
                       serialKey(run.serialNumber),
                       serialKey(run.serialNumber)};
    return sql.transaction([&]() -> Result<> {
        if (!entry.finished)
            return sql.runEach(insert + "NOTHING", {row});
        QStringList updates;
        for (const QString& column : columns.sliced(1))
            updates << column + " = excluded." + column;
        // Of two stations that send the same finish, the second waits for the row's lock and then changes nothing.
        const auto changed =
            sql.run(insert + "UPDATE SET " + updates.join(", ") + " WHERE runs.finished = 0 RETURNING id", row);
        VB_TRY(changed);
        return changed->empty() ? Result<>() : writeDetails(sql, run);
    });
}

Result<std::vector<RunRecord>> searchRuns(Sql& sql, const RunQuery& query) {
    const Selection selection = selectionOf(sql, query);
    const auto rows = sql.run("SELECT " + selectedColumns(sql) + selection.clauses, selection.values);
    VB_TRY(rows);
    std::vector<RunRecord> runs(rows->size());
    std::ranges::transform(*rows, runs.begin(), runFrom);
    VB_TRY(query.withSteps ? addSteps(sql, runs, false) : Result<>());
    return runs;
}

Result<RunRecord> loadRun(Sql& sql, const QString& id) {
    const auto rows =
        sql.run(QString("SELECT %1, content FROM runs LEFT JOIN parameter_sets ON run_id = id WHERE id = ?")
                    .arg(selectedColumns(sql)),
                {id});
    VB_TRY(rows);
    if (rows->empty())
        return usageError(Msg::tr("%1 has no run with the ID %2.").arg(sql.endpoint().shown, id));
    const Sql::Row& row = rows->front();
    RunRecord run = runFrom(row);
    run.parameters = row.back().toString();
    const bool finished = row[14].toInt() != 0;
    VB_TRY(finished ? addSteps(sql, {&run, 1}, true) : Result<>());
    return run;
}

Result<QStringList> namesMeasured(Sql& sql, const RunQuery& query) {
    const Selection selection = selectionOf(sql, query);
    const auto rows = sql.run("SELECT m.name FROM (SELECT id" + selection.clauses +
                                  ") r JOIN measurements m ON m.run_id = r.id GROUP BY m.name",
                              selection.values);
    VB_TRY(rows);
    QStringList names;
    for (const Sql::Row& row : *rows)
        names << row[0].toString();
    names.sort(Qt::CaseInsensitive);
    return names;
}

Result<std::vector<TrendPoint>> trendOf(Sql& sql, const QString& name, const RunQuery& query) {
    Selection selection = selectionOf(sql, query);
    const auto rows = sql.run(
        QString("SELECT ") + measurementColumns + ", r.started, r.serial_number FROM (SELECT id, started, " +
            "serial_number" + selection.clauses +
            ") r JOIN measurements m ON m.run_id = r.id WHERE m.name = ? ORDER BY r.started, r.id, m.step, m.place",
        selection.values << name);
    VB_TRY(rows);
    std::vector<TrendPoint> points(rows->size());
    std::ranges::transform(*rows, points.begin(), [](const Sql::Row& row) {
        return TrendPoint{timeFromKey(row[5].toString()), row[6].toString(), measurementFrom(row)};
    });
    return points;
}

} // namespace vb::records
