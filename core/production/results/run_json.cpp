#include "core/production/results/run_json.h"

#include "core/production/results/run_reports.h"

#include <cmath>

namespace vb {
namespace {

QStringList statusKeys() {
    return {"not_run", "passed", "failed", "aborted"};
}

/// JSON has no infinity, and a limit must not get lost for that.
QJsonValue numberJson(double number) {
    if (std::isinf(number))
        return number > 0 ? "inf" : "-inf";
    return std::isnan(number) ? QJsonValue() : QJsonValue(number);
}

double numberFrom(const QJsonValue& json) {
    return json.isString() ? json.toString().toDouble() : json.toDouble(std::nan(""));
}

std::optional<double> limitFrom(const QJsonValue& json) {
    return json.isDouble() || json.isString() ? std::optional(numberFrom(json)) : std::nullopt;
}

QJsonObject stepJson(const StepRecord& step) {
    QJsonArray measurements;
    for (const Measurement& each : step.measurements)
        measurements << measurementJson(each);
    return {{"name", step.name},       {"status", statusKey(step.status)}, {"message", step.message},
            {"seconds", step.seconds}, {"measurements", measurements},     {"plots", plotsJson(step.plots)}};
}

Result<StepRecord> stepFrom(const QJsonObject& json) {
    const auto status = statusFromKey(json["status"].toString());
    if (!status)
        return usageError(Msg::tr("A step of the record has no status."));
    StepRecord step{.name = json["name"].toString(),
                    .status = *status,
                    .message = json["message"].toString(),
                    .seconds = json["seconds"].toDouble(),
                    .plots = plotsFromJson(json["plots"].toArray())};
    for (const auto& item : json["measurements"].toArray()) {
        const QJsonObject each = item.toObject();
        step.measurements.push_back({each["name"].toString(), numberFrom(each["value"]), each["unit"].toString(),
                                     limitFrom(each["min"]), limitFrom(each["max"])});
    }
    return step;
}

} // namespace

QString statusKey(StepRecord::Status status) {
    return statusKeys().at(static_cast<int>(status));
}

std::optional<StepRecord::Status> statusFromKey(const QString& key) {
    const qsizetype index = statusKeys().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(static_cast<StepRecord::Status>(index));
}

std::optional<Verdict> verdictFromKey(const QString& key) {
    for (const Verdict verdict : {Verdict::Pass, Verdict::Fail, Verdict::Aborted})
        if (keyOf(verdict) == key)
            return verdict;
    return std::nullopt;
}

QString timeKey(const QDateTime& time) {
    return time.toUTC().toString(Qt::ISODateWithMs);
}

QDateTime timeFromKey(const QString& key) {
    return QDateTime::fromString(key, Qt::ISODateWithMs);
}

QJsonObject measurementJson(const Measurement& measurement) {
    return {{"name", measurement.name},
            {"value", numberJson(measurement.value)},
            {"unit", measurement.unit},
            {"min", measurement.min ? numberJson(*measurement.min) : QJsonValue()},
            {"max", measurement.max ? numberJson(*measurement.max) : QJsonValue()},
            {"passed", measurement.passed()}};
}

QJsonArray plotsJson(const std::vector<Document::Plot>& plots) {
    QJsonArray json;
    for (const Document::Plot& plot : plots) {
        QJsonArray lines;
        for (const Document::Plot::Line& line : plot.lines) {
            QJsonArray xs;
            QJsonArray ys;
            for (const QPointF& point : line.points) {
                xs << numberJson(point.x());
                ys << numberJson(point.y());
            }
            lines << QJsonObject{{"name", line.name}, {"x", xs}, {"y", ys}};
        }
        json << QJsonObject{
            {"title", plot.title}, {"x_label", plot.xLabel}, {"y_label", plot.yLabel}, {"lines", lines}};
    }
    return json;
}

std::vector<Document::Plot> plotsFromJson(const QJsonArray& json) {
    std::vector<Document::Plot> plots;
    for (const auto& item : json) {
        Document::Plot& plot = plots.emplace_back();
        const QJsonObject fields = item.toObject();
        plot = {fields["title"].toString(), fields["x_label"].toString(), fields["y_label"].toString(), {}};
        for (const auto& each : fields["lines"].toArray()) {
            const QJsonObject lineFields = each.toObject();
            Document::Plot::Line& line = plot.lines.emplace_back();
            line.name = lineFields["name"].toString();
            const QJsonArray xs = lineFields["x"].toArray();
            const QJsonArray ys = lineFields["y"].toArray();
            for (qsizetype index = 0; index < std::min(xs.size(), ys.size()); ++index)
                line.points.emplace_back(numberFrom(xs[index]), numberFrom(ys[index]));
        }
    }
    return plots;
}

QJsonObject unitValuesJson(const std::map<QString, QString>& values) {
    QJsonObject json;
    for (const auto& [key, text] : values)
        json[key] = text;
    return json;
}

std::map<QString, QString> unitValuesFromJson(const QJsonObject& json) {
    std::map<QString, QString> values;
    for (auto each = json.begin(); each != json.end(); ++each)
        values[each.key()] = each->toString();
    return values;
}

QJsonObject jsonOf(const RunRecord& run) {
    QJsonArray steps;
    for (const StepRecord& step : run.steps)
        steps << stepJson(step);
    return {{"id", run.id},
            {"serial_number", run.serialNumber},
            {"started", timeKey(run.started)},
            {"seconds", run.seconds},
            {"station", run.station},
            {"operator", run.operatorName},
            {"recipe", run.recipe},
            {"recipe_hash", run.recipeHash},
            {"tool_version", run.toolVersion},
            {"family", run.family},
            {"device", run.device},
            {"simulated", run.simulated},
            {"verdict", keyOf(run.verdict)},
            {"reason", run.reason},
            {"steps", steps},
            {"parameter_set", run.parameters},
            {"values", unitValuesJson(run.values)}};
}

Result<RunRecord> runFromJson(const QJsonObject& json) {
    const auto verdict = verdictFromKey(json["verdict"].toString());
    RunRecord run{.id = json["id"].toString(),
                  .serialNumber = json["serial_number"].toString(),
                  .started = timeFromKey(json["started"].toString()),
                  .seconds = json["seconds"].toDouble(),
                  .station = json["station"].toString(),
                  .operatorName = json["operator"].toString(),
                  .recipe = json["recipe"].toString(),
                  .recipeHash = json["recipe_hash"].toString(),
                  .toolVersion = json["tool_version"].toString(),
                  .family = json["family"].toString(),
                  .device = json["device"].toString(),
                  .simulated = json["simulated"].toBool(),
                  .verdict = verdict.value_or(Verdict::Aborted),
                  .reason = json["reason"].toString(),
                  .parameters = json["parameter_set"].toString(),
                  .values = unitValuesFromJson(json["values"].toObject())};
    if (!verdict || run.id.isEmpty() || !run.started.isValid())
        return usageError(Msg::tr("The record lacks its ID, its time or its verdict."));
    for (const auto& item : json["steps"].toArray()) {
        auto step = stepFrom(item.toObject());
        VB_TRY(step);
        run.steps.push_back(std::move(*step));
    }
    return run;
}

} // namespace vb
