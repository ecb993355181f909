#include "app/cli/results/results_output.h"

#include "core/production/results/run_document.h"
#include "core/production/results/run_json.h"
#include "core/production/results/run_reports.h"
#include "core/production/results/wording.h"

namespace vb::cli {
namespace {

void printRows(const Invocation& run, const std::vector<QStringList>& rows) {
    if (!run.options.json)
        run.print({}, rows);
}

std::vector<QStringList> rowsOf(const Document::Facts& facts) {
    std::vector<QStringList> rows(facts.lines.size());
    std::ranges::transform(facts.lines, rows.begin(),
                           [](const auto& line) { return QStringList{line.first, line.second}; });
    return rows;
}

/// After an empty line.
std::vector<QStringList> rowsOf(const Document::Table& table) {
    if (table.rows.empty())
        return {};
    std::vector<QStringList> rows{QStringList{""}, table.header};
    for (const Document::Table::Row& row : table.rows)
        if (row.look != Document::Table::Look::Section)
            rows.push_back(row.cells);
    return rows;
}

QJsonValue figureJson(std::optional<double> figure) {
    return figure ? QJsonValue(*figure) : QJsonValue();
}

} // namespace

void printRuns(const Invocation& run, const FoundRuns& found, int queued) {
    QJsonArray json;
    std::vector<QStringList> table;
    for (const RunRecord& each : found.runs) {
        QJsonObject fields = jsonOf(each);
        fields.remove("steps");
        fields.remove("parameter_set");
        json << fields;
        const QString verdict = wording::verdict(each.verdict);
        table.push_back({wording::time(each.started), each.serialNumber,
                         each.simulated ? Msg::tr("%1, simulated").arg(verdict) : verdict, each.recipe, each.station,
                         each.id, each.reason.simplified()});
    }
    if (!table.empty())
        table.insert(table.begin(), {Msg::tr("Started"), Msg::tr("Serial number"), Msg::tr("Verdict"),
                                     Msg::tr("Recipe"), Msg::tr("Station"), Msg::tr("Run ID"), Msg::tr("Reason")});
    run.print({{"runs", json}, {"more", found.isCutShort}, {"queued", queued}}, table);
    if (found.runs.empty())
        tell(Msg::tr("No run matches."));
    if (found.isCutShort)
        tell(Msg::tr("These are the latest %1. Older runs match too: narrow the search, or raise --limit.")
                 .arg(found.runs.size()));
}

void printWholeRun(const Invocation& run, const RunRecord& record) {
    std::vector<QStringList> head = rowsOf(factsOf(record));
    head.insert(head.begin(), {wording::verdict(record.verdict), remarksOf(record).simplified()});
    run.print({{"runs", QJsonArray{jsonOf(record)}}}, head);
    printRows(run, rowsOf(measurementsOf(record)));
    printRows(run, rowsOf(stepsOf(record)));
    if (!record.parameters.isEmpty())
        printRows(run, rowsOf(parametersOf(record, run.wiring.families())));
}

void printTrend(const Invocation& run, const Trend& trend) {
    constexpr int longestBar = 50;
    QJsonArray points;
    std::vector<QStringList> rows;
    for (const TrendPoint& point : trend.points) {
        QJsonObject fields = measurementJson(point.measurement);
        fields.remove("name");
        fields.remove("unit");
        fields["started"] = timeKey(point.time);
        fields["serial_number"] = point.serialNumber;
        points << fields;
        rows.push_back({wording::time(point.time), point.serialNumber, wording::value(point.measurement),
                        trend.latest.unit, wording::outcome(point.measurement)});
    }
    int tallest = 1;
    for (const Trend::Bin& bin : trend.histogram)
        tallest = std::max(tallest, bin.count);
    QJsonArray bins;
    std::vector<QStringList> bars{QStringList{""}};
    for (const Trend::Bin& bin : trend.histogram) {
        bins << QJsonObject{{"from", bin.from}, {"until", bin.until}, {"count", bin.count}};
        bars.push_back({wording::limit(bin.from), "..", wording::limit(bin.until), QString::number(bin.count),
                        QString((bin.count * longestBar + tallest - 1) / tallest, '#')});
    }
    rows.push_back({""});
    run.print({{"name", trend.latest.name},
               {"unit", trend.latest.unit},
               {"count", points.size()},
               {"failed", trend.failed},
               {"left_out", trend.incomparable},
               {"mean", figureJson(trend.mean)},
               {"standard_deviation", figureJson(trend.deviation)},
               {"lowest", figureJson(trend.lowest)},
               {"highest", figureJson(trend.highest)},
               {"ppk", figureJson(trend.performance)},
               {"points", points},
               {"histogram", bins}},
              rows);
    printRows(run, rowsOf(factsOf(trend)));
    printRows(run, bars);
}

} // namespace vb::cli
