#include "app/cli/curves/curve_output.h"

#include <QJsonArray>

namespace vb::cli {
namespace {

double engineering(const curves::Axis& axis, Raw raw) {
    return axis.format(raw).toDouble();
}

QJsonObject axisJson(const curves::Axis& axis) {
    QJsonArray ranges;
    for (const curves::Range range : axis.ranges)
        ranges.append(QJsonArray{engineering(axis, range.low), engineering(axis, range.high)});
    return {{"name", axis.name},
            {"unit", axis.unit},
            {"step", engineering(axis, axis.step)},
            {"order", QStringList{"any", "never_falls", "rises"}.at(static_cast<int>(axis.order))},
            {"ranges", ranges}};
}

QString activityText(const curves::Rules& rules, const Values& values) {
    if (!rules.onOff)
        return Msg::tr("always on");
    return QStringList{Msg::tr("on"), Msg::tr("off"), Msg::tr("built-in curve selected"), Msg::tr("unknown")}.at(
        static_cast<int>(activityOf(rules, values)));
}

} // namespace

QJsonObject curveJson(const curves::Rules& rules, const Values& values) {
    const curves::Points points = pointsIn(rules, values).value_or(curves::Points());
    QJsonArray list;
    for (const auto& [x, y] : points)
        list << QJsonObject{{"x", engineering(rules.x, x)}, {"y", engineering(rules.y, y)}};
    QJsonObject json{
        {"key", rules.key},
        {"name", rules.name},
        {"state", QStringList{"on", "off", "built_in", "unknown"}.at(static_cast<int>(activityOf(rules, values)))},
        {"fewest", static_cast<int>(rules.fewest)},
        {"most", static_cast<int>(rules.most)},
        {"x", axisJson(rules.x)},
        {"y", axisJson(rules.y)},
        {"points", list}};
    if (!rules.mirror.isEmpty())
        json["mirror"] = rules.mirror;
    if (const auto breach = findBreach(rules, points); breach && !points.empty())
        json["problem"] = breach->message;
    return json;
}

QJsonObject linearisationJson(const curves::Linearisation& result) {
    return {{"error_before", result.errorBefore},
            {"error_after", result.errorAfter},
            {"samples", static_cast<qint64>(result.samplesUsed)},
            {"warnings", QJsonArray::fromStringList(result.warnings)}};
}

std::vector<QStringList> curveList(const std::vector<curves::Rules>& all, const Values& values) {
    std::vector<QStringList> table{{Msg::tr("Key"), Msg::tr("Name"), Msg::tr("State"), Msg::tr("Points")}};
    for (const curves::Rules& rules : all) {
        const auto points = pointsIn(rules, values);
        table.push_back({rules.key, rules.name, activityText(rules, values),
                         points ? pointsAsText(rules, *points) : Msg::tr("unknown")});
    }
    return table;
}

std::vector<QStringList> pointTable(const curves::Rules& rules, const Values& values, const Values& before) {
    const curves::Points points = pointsIn(rules, values).value_or(curves::Points());
    const curves::Points old = pointsIn(rules, before).value_or(points);
    std::vector<QStringList> table{{Msg::tr("Point"), rules.x.name, rules.y.name}};
    if (old != points)
        table.front() << Msg::tr("Before");
    for (std::size_t i = 0; i < std::max(points.size(), old.size()); ++i) {
        QStringList& row = table.emplace_back(QStringList{QString::number(rules.numberOf(i)), "-", "-"});
        if (i < points.size())
            row = {row.front(), rules.x.formatWithUnit(points[i].x), rules.y.formatWithUnit(points[i].y)};
        if (old != points && i < old.size())
            row << pointsAsText(rules, {old[i]});
    }
    return table;
}

} // namespace vb::cli
