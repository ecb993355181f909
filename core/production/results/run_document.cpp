#include "core/production/results/run_document.h"

#include "core/production/results/run_reports.h"
#include "core/production/results/wording.h"
#include "core/sets/offline.h"

namespace vb {
namespace {

using Look = Document::Table::Look;

} // namespace

Document::Facts factsOf(const RunRecord& run) {
    Document::Facts facts{{{Msg::tr("Serial number"), run.serialNumber},
                           {Msg::tr("Device"), run.device},
                           {Msg::tr("Started"), wording::time(run.started)},
                           {Msg::tr("Duration"), QString::number(run.seconds, 'f', 1) + " s"},
                           {Msg::tr("Station"), run.station},
                           {Msg::tr("Operator"), run.operatorName},
                           {Msg::tr("Recipe"), run.recipe},
                           {Msg::tr("Recipe's SHA-256"), run.recipeHash},
                           {Msg::tr("Valvebench version"), run.toolVersion},
                           {Msg::tr("Run ID"), run.id}}};
    facts.lines.insert(facts.lines.begin() + 1, run.values.begin(), run.values.end());
    std::erase_if(facts.lines, [](const auto& line) { return line.second.isEmpty(); });
    return facts;
}

Document::Table stepsOf(const RunRecord& run) {
    Document::Table table{{"", Msg::tr("Step"), Msg::tr("Result"), Msg::tr("Time"), Msg::tr("Remark")},
                          {0.05, 0.31, 0.15, 0.09, 0.40}};
    for (const StepRecord& step : run.steps) {
        const bool ran = step.status != StepRecord::Status::NotRun;
        table.rows.push_back({{QString::number(table.rows.size() + 1), step.name, wording::status(step.status),
                               ran ? QString::number(step.seconds, 'f', 1) + " s" : QString(), step.message},
                              ran && step.status != StepRecord::Status::Passed ? Look::Alert : Look::Plain});
    }
    return table;
}

Document::Table measurementsOf(const RunRecord& run) {
    Document::Table table{{Msg::tr("Measurement"), Msg::tr("Value"), Msg::tr("Unit"), Msg::tr("Lower limit"),
                           Msg::tr("Upper limit"), Msg::tr("Result")},
                          {0.36, 0.14, 0.09, 0.14, 0.14, 0.13}};
    for (const StepRecord& step : run.steps)
        for (const Measurement& each : step.measurements)
            table.rows.push_back({{each.name, wording::value(each), each.unit, wording::limit(each.min),
                                   wording::limit(each.max), wording::outcome(each)},
                                  each.passed() ? Look::Plain : Look::Alert});
    return table;
}

Document::Table parametersOf(const RunRecord& run, const std::vector<Family>& families) {
    const auto file = recordedSet(run);
    if (!file)
        return {.rows = {{{run.parameters.isEmpty() ? Msg::tr("None were recorded.") : run.parameters}}}};
    if (const auto described = describeSet(*file, families); described && described->set.leftOut.isEmpty())
        return setAsTable(described->set);
    Document::Table table{{Msg::tr("Parameter"), Msg::tr("Value")}, {0.5, 0.5}};
    for (const SetFile::Entry& entry : file->entries)
        table.rows.push_back({{entry.name, entry.isRaw ? Msg::tr("%1 (raw)").arg(entry.text)
                                                       : (entry.text + ' ' + entry.unit).trimmed()}});
    return table;
}

QString remarksOf(const RunRecord& run) {
    return (run.reason + '\n' + (run.simulated ? wording::simulationNotice() : QString())).trimmed();
}

Result<SetFile> recordedSet(const RunRecord& run) {
    if (run.parameters.isEmpty())
        return usageError(Msg::tr("The run of %1 on %2 has recorded no parameters.")
                              .arg(run.serialNumber, wording::time(run.started)));
    return parseSetFile(run.parameters, Msg::tr("The record of %1").arg(run.serialNumber));
}

Document reportOf(const RunRecord& run, const std::vector<Family>& families) {
    Document document{
        .title = Msg::tr("Test report for %1").arg(run.serialNumber),
        .footer = QStringList{run.serialNumber, wording::verdict(run.verdict), wording::time(run.started)}.join(" · ")};
    auto& blocks = document.blocks;
    if (run.simulated)
        document.footer.prepend(Msg::tr("Simulated") + " · ");
    blocks.emplace_back(Document::Verdict{wording::verdict(run.verdict), remarksOf(run), run.verdict == Verdict::Pass});
    blocks.emplace_back(factsOf(run));
    for (const auto& [heading, table] :
         {std::pair(Msg::tr("Measured values"), measurementsOf(run)), std::pair(Msg::tr("Steps"), stepsOf(run))}) {
        if (table.rows.empty())
            continue;
        blocks.emplace_back(Document::Heading{heading});
        blocks.emplace_back(table);
    }
    if (std::ranges::any_of(run.steps, [](const StepRecord& step) { return !step.plots.empty(); }))
        blocks.emplace_back(Document::Heading{Msg::tr("Plots")});
    for (const StepRecord& step : run.steps)
        blocks.insert(blocks.end(), step.plots.begin(), step.plots.end());
    blocks.emplace_back(Document::Heading{Msg::tr("Parameters as read back")});
    blocks.emplace_back(parametersOf(run, families));
    return document;
}

} // namespace vb
