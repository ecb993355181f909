#include "core/machine/memory/tuning_runs.h"

#include "core/formats/files.h"
#include "core/sets/history.h"
#include "core/tuning/gains.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace vb {
namespace {

constexpr int keptRunVersion = 1;

std::vector<QPointF> thinnedPoints(const std::vector<double>& x, const std::vector<double>& y) {
    constexpr std::size_t mostPoints = 1000;
    std::vector<QPointF> points;
    for (std::size_t i = 0; i < x.size(); i += x.size() / mostPoints + 1)
        if (std::isfinite(y[i]))
            points.emplace_back(x[i], y[i]);
    return points;
}

std::map<QString, double> shownFigures(const std::map<QString, std::optional<double>>& all) {
    std::map<QString, double> figures;
    for (const auto& [key, value] : all)
        if (value)
            figures[key] = *value;
    return figures;
}

} // namespace

KeptRun KeptRun::of(const tuning::StepRun& run) {
    std::vector<tuning::StepFigures> finished = run.result.steps;
    const std::size_t unfinished =
        std::erase_if(finished, [](const tuning::StepFigures& each) { return each.unfinished; });
    const tuning::StepSummary worst = tuning::summarize(finished);
    const tuning::Response& response = run.result.response;
    return {Kind::Step,
            QDateTime::currentDateTimeUtc(),
            run.loop ? tuning::gainsText(*run.loop, run.settings) : QString(),
            shownFigures(
                {{"rise_time", worst.riseTime},
                 {"overshoot", worst.overshoot},
                 {"settling_time", worst.settlingTime},
                 {"dead_time", worst.deadTime},
                 {"unfinished_steps", unfinished > 0 ? std::optional(static_cast<double>(unfinished)) : std::nullopt}}),
            thinnedPoints(response.time, response.actual),
            response.actualUnit};
}

KeptRun KeptRun::of(const tuning::FrequencyResponse& sweep) {
    return {
        Kind::Sweep,
        QDateTime::currentDateTimeUtc(),
        {},
        shownFigures({{"bandwidth", sweep.bandwidth}, {"phase_90_frequency", sweep.quarterLag}, {"peak", sweep.peak}}),
        thinnedPoints(sweep.hertz, sweep.gain),
        "dB"};
}

Result<> keepRun(const Device& device, const KeptRun& run) {
    if (!historyOf(device))
        return {};
    QJsonObject figures;
    for (const auto& [key, value] : run.figures)
        figures[key] = value;
    QJsonArray points;
    for (const QPointF& each : run.points)
        points.append(QJsonArray{each.x(), each.y()});
    const QJsonObject file{{"version", keptRunVersion},
                           {"kind", run.kind == KeptRun::Kind::Step ? "step" : "sweep"},
                           {"time", run.time.toString(Qt::ISODateWithMs)},
                           {"gains", run.gains},
                           {"figures", figures},
                           {"unit", run.unit},
                           {"points", points}};
    const QDir folder(historyOf(device)->folder());
    folder.mkpath(".");
    return writeFile(folder.filePath(run.time.toString("'run-'yyyyMMdd'T'HHmmsszzz'Z.json'")),
                     QJsonDocument(file).toJson(QJsonDocument::Compact));
}

std::vector<KeptRun> keptRuns(const QString& historyFolder) {
    std::vector<KeptRun> runs;
    for (const QFileInfo& each : QDir(historyFolder).entryInfoList({"run-*.json"}, QDir::Files, QDir::Name)) {
        const QJsonObject file =
            QJsonDocument::fromJson(readFile(each.filePath(), 1 << 20).value_or(QByteArray())).object();
        if (file["version"] != keptRunVersion)
            continue;
        KeptRun& run =
            runs.emplace_back(KeptRun{.kind = file["kind"] == "step" ? KeptRun::Kind::Step : KeptRun::Kind::Sweep,
                                      .time = QDateTime::fromString(file["time"].toString(), Qt::ISODateWithMs),
                                      .gains = file["gains"].toString(),
                                      .unit = file["unit"].toString()});
        const QJsonObject figures = file["figures"].toObject();
        for (auto figure = figures.begin(); figure != figures.end(); ++figure)
            run.figures[figure.key()] = figure->toDouble();
        for (const QJsonArray points = file["points"].toArray(); const auto& point : points)
            run.points.emplace_back(point[0].toDouble(), point[1].toDouble());
    }
    return runs;
}

} // namespace vb
