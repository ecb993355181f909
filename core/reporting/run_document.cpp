#include "core/reporting/run_reports.h"
#include "core/reporting/wording.h"

namespace vb {
namespace {

using Look = Document::Table::Look;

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

} // namespace

Document reportOf(const RunRecord& run) {
    Document document{
        .title = Msg::tr("Test report for %1").arg(run.serialNumber),
        .footer = QStringList{run.serialNumber, wording::verdict(run.verdict), wording::time(run.started)}.join(" · ")};
    auto& blocks = document.blocks;
    QStringList remarks{run.reason};
    if (run.simulated) {
        remarks << Msg::tr("The unit was simulated. This report says nothing about real hardware.");
        document.footer.prepend(Msg::tr("Simulated") + " · ");
    }
    remarks.removeAll(QString());
    blocks.emplace_back(
        Document::Verdict{wording::verdict(run.verdict), remarks.join('\n'), run.verdict == Verdict::Pass});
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
    blocks.emplace_back(
        Document::Paragraph{run.parameters.isEmpty() ? Msg::tr("None were recorded.") : run.parameters});
    return document;
}

} // namespace vb
