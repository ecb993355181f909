#include "core/curves/values.h"

#include "core/model/curve.h"

namespace vb::curves {

QStringList keysOf(const Rules& rules) {
    QStringList keys = QStringList(rules.parameter) + rules.x.keys + rules.y.keys;
    keys.removeAll(QString());
    return keys;
}

std::optional<Points> pointsIn(const Rules& rules, const Values& values) {
    if (!std::ranges::all_of(keysOf(rules), [&](const QString& key) { return values.contains(key); }))
        return std::nullopt;
    Points points;
    if (!rules.parameter.isEmpty()) {
        const Raw sign = rules.x.scale < 0 ? -1 : 1;
        for (const auto& [x, y] : parsePoints(textOf(values.at(rules.parameter))).value_or(Curve()))
            points.push_back({sign * x, sign * y});
        return points;
    }
    points.resize(rules.most);
    for (const Axis* axis : {&rules.x, &rules.y})
        for (std::size_t i = 0; const QString& key : axis->keys) {
            points[i].*axis->member = key.isEmpty() ? axis->ranges[i].low : values.at(key);
            ++i;
        }
    return points;
}

Values valuesOf(const Rules& rules, const Points& points) {
    if (!rules.parameter.isEmpty()) {
        const Raw sign = rules.x.scale < 0 ? -1 : 1;
        Curve curve;
        for (const auto& [x, y] : points)
            curve.emplace_back(sign * x, sign * y);
        return {{rules.parameter, internText(formatCurve(curve))}};
    }
    Values values;
    for (const Axis* axis : {&rules.x, &rules.y})
        for (std::size_t i = 0; i < points.size(); ++i)
            if (const QString key = axis->keys.value(static_cast<qsizetype>(i)); !key.isEmpty())
                values[key] = points[i].*axis->member;
    return values;
}

Activity activityOf(const Rules& rules, const Values& values) {
    if (!rules.onOff)
        return Activity::On;
    const auto found = values.find(rules.onOff->parameter.key);
    if (found == values.end())
        return Activity::Unknown;
    if (found->second == rules.onOff->on)
        return Activity::On;
    return found->second == rules.onOff->off ? Activity::Off : Activity::BuiltIn;
}

Result<Polyline> activeLine(const Rules& rules, const Values& values) {
    const Activity activity = activityOf(rules, values);
    if (activity == Activity::Off)
        return straightLine(rules);
    if (activity == Activity::BuiltIn)
        return usageError(Msg::tr("A built-in curve is selected, and the manual does not give its shape. Switch it "
                                  "off, and measure again."));
    const auto points = pointsIn(rules, values);
    if (!points || activity == Activity::Unknown)
        return usageError(Msg::tr("The curve that was active while measuring is not known."));
    if (const Result<> legal = check(rules, *points); !legal)
        return about(Msg::tr("The curve that was active while measuring breaks a rule"), legal.error());
    return lineOf(rules, *points);
}

Result<> checkSwitchingOn(const std::vector<Rules>& all, const Rules& rules, const Values& values) {
    for (const Rules& each : all) {
        const auto points = pointsIn(each, values);
        if (!points || !each.onOff || !rules.onOff || each.onOff->parameter.key != rules.onOff->parameter.key)
            continue;
        if (const Result<> legal = check(each, *points); !legal)
            return usageError(Msg::tr("The curve cannot be switched on while %1 breaks a rule. %2")
                                  .arg(each.name, legal.error().message));
    }
    return {};
}

Result<Values> readCurves(Device& device, const std::vector<Rules>& all, const Task& task) {
    VB_TRY(device.parameterAccess());
    QStringList keys;
    for (const Rules& rules : all) {
        keys << keysOf(rules);
        if (rules.onOff)
            keys << rules.onOff->parameter.key;
    }
    keys.removeDuplicates();
    const Readings readings = readExisting(device, keys, task);
    VB_TRY(readings.failure());
    Values values;
    for (const auto& [parameter, reading] : readings.items)
        if (reading)
            values[parameter->key] = *reading;
    return values;
}

Result<WritePlan> planCurveWrites(Device& device, const Values& held, const Values& wanted, const Task& task) {
    const auto layout = device.layout();
    std::vector<Assignment> assignments;
    for (const Parameter& parameter : layout->parameters) {
        const auto value = wanted.find(parameter.key);
        if (value == wanted.end() || (held.contains(parameter.key) && held.at(parameter.key) == value->second))
            continue;
        const bool isNumber = parameter.quantity.isNumber();
        assignments.push_back(
            {parameter.key, isNumber ? QString::number(value->second) : textOf(value->second), isNumber});
    }
    return planWrites(device, assignments, task);
}

} // namespace vb::curves
