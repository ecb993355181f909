#include "core/curves/edits.h"

#include "core/model/units.h"

#include <cmath>

namespace vb::curves {
namespace {

void makeLegal(const Axis& axis, Points& points) {
    const bool isOrdered = axis.order != Axis::Order::Any;
    // Each point must leave room for those after it.
    std::vector<Raw> ceilings(points.size());
    for (std::size_t i = points.size(); i-- > 0;) {
        ceilings[i] = axis.ranges[i].high;
        if (isOrdered && i + 1 < points.size())
            ceilings[i] = std::min(ceilings[i], ceilings[i + 1] - axis.gap());
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        Raw& value = points[i].*axis.member;
        value = std::min(std::max(value, axis.room(points, i).low), ceilings[i]);
    }
}

Polyline asGiven(const Points& points) {
    Polyline line;
    line.reserve(points.size());
    for (const auto& [x, y] : points)
        line.emplace_back(static_cast<double>(x), static_cast<double>(y));
    return line;
}

double shapeAt(Shape shape, double strength, double share) {
    switch (shape) {
    case Shape::Progressive: return std::pow(share, strength);
    case Shape::Degressive: return 1 - std::pow(1 - share, strength);
    case Shape::EqualPercentage:
        // The formula alone would never close the valve.
        return share > 0 ? std::pow(strength, share - 1) : 0;
    case Shape::Linear: break;
    }
    return share;
}

} // namespace

Points nearestLegal(const Rules& rules, const Polyline& wanted) {
    Points points;
    points.reserve(wanted.size());
    for (const QPointF each : wanted)
        points.push_back({rules.x.snap(each.x()), rules.y.snap(each.y())});
    makeLegal(rules.x, points);
    makeLegal(rules.y, points);
    return points;
}

Points repaired(const Rules& rules, const Points& points) {
    if (points.size() < rules.fewest || points.size() > rules.most)
        return *presetCurve(rules, points, {});
    return nearestLegal(rules, asGiven(points));
}

Points withPointMoved(const Rules& rules, const Points& points, std::size_t index, QPointF raw) {
    Points moved = repaired(rules, points);
    if (index >= moved.size())
        return moved;
    for (const auto& [axis, wanted] : {std::pair(&rules.x, raw.x()), std::pair(&rules.y, raw.y())}) {
        const Range room = axis->room(moved, index);
        moved[index].*axis->member = std::clamp(axis->snap(wanted), room.low, room.high);
    }
    return moved;
}

Result<Points> withValueTyped(const Rules& rules, Points points, std::size_t index, const Axis& axis,
                              const QString& text) {
    const auto number = parseNumber(text);
    if (!number)
        return usageError(Msg::tr("\"%1\" is not a number.").arg(text.left(60)));
    const auto raw = rawOf(axis, number->number, number->unit);
    VB_TRY(raw);
    VB_TRY(check(rules, points));
    const Range room = axis.room(points, index);
    if (!room.holds(axis.snap(*raw)))
        return usageError(Msg::tr("Point %1: %2 can be from %3 to %4 here.")
                              .arg(QString::number(rules.numberOf(index)), axis.name, axis.formatWithUnit(room.low),
                                   axis.formatWithUnit(room.high)));
    points[index].*axis.member = axis.snap(*raw);
    return points;
}

Result<Points> withPointAdded(const Rules& rules, Points points, std::size_t index) {
    VB_TRY(check(rules, points));
    if (points.size() >= rules.most)
        return usageError(Msg::tr("This curve cannot have more than %1 points.").arg(rules.most));
    const auto after = points.begin() + static_cast<std::ptrdiff_t>(std::min(index + 1, points.size() - 1));
    const Point middle{rules.x.snap(static_cast<double>(after[-1].x + after->x) / 2),
                       rules.y.snap(static_cast<double>(after[-1].y + after->y) / 2)};
    points.insert(after, middle);
    if (findBreach(rules, points))
        return usageError(Msg::tr("There is no room for a point here."));
    return points;
}

Result<Points> withPointRemoved(const Rules& rules, Points points, std::size_t index) {
    if (points.size() <= rules.fewest)
        return usageError(Msg::tr("This curve needs at least %1 points.").arg(rules.fewest));
    if (index == 0 || index >= points.size())
        return usageError(Msg::tr("The first point cannot be removed. Choose another."));
    points.erase(points.begin() + static_cast<std::ptrdiff_t>(index));
    VB_TRY(check(rules, points));
    return points;
}

Raw openingOf(const Rules& rules, const Points& present) {
    return !present.empty() && rules.x.ranges.front().holds(present.front().x) ? present.front().x : rules.start;
}

Result<Points> presetCurve(const Rules& rules, const Points& present, const Preset& preset) {
    const bool isRatio = preset.shape == Shape::EqualPercentage;
    const double strength = preset.strength.value_or(isRatio ? 50 : 2);
    if (preset.strength && preset.shape == Shape::Linear)
        return usageError(Msg::tr("A linear curve has no strength."));
    if (!(strength > 1 && strength <= (isRatio ? 1000 : 10)))
        return usageError(isRatio ? Msg::tr("The rangeability must be above 1 and at most 1000.")
                                  : Msg::tr("The exponent must be above 1 and at most 10."));
    const std::size_t count = preset.shape == Shape::Linear ? rules.fewest : rules.most;
    const auto opening = static_cast<double>(openingOf(rules, present));
    const double start = rules.threshold.value_or(opening);
    const double span = static_cast<double>(rules.x.full) - start;
    Polyline line(count, {opening, 0});
    for (std::size_t i = 1; i < count; ++i)
        line[i].setX(start + span * static_cast<double>(i) / static_cast<double>(count - 1));
    // The shape is taken where the points can really be.
    const Points placed = nearestLegal(rules, line);
    for (std::size_t i = 1; i < count; ++i) {
        const double share = std::clamp((static_cast<double>(placed[i].x) - start) / span, 0.0, 1.0);
        line[i].setY(shapeAt(preset.shape, strength, share) * static_cast<double>(rules.y.full));
    }
    return nearestLegal(rules, line);
}

Result<Points> mirrored(const Rules& from, const Points& points, const Rules& to) {
    if (const Result<> legal = check(from, points); !legal)
        return about(from.name, legal.error());
    if (points.size() < to.fewest || points.size() > to.most)
        return check(to, points).map([&] { return points; });
    Polyline line = asGiven(points);
    const auto full = static_cast<double>(to.x.full);
    const double stretch = (full - to.threshold.value_or(0)) / (full - from.threshold.value_or(0));
    for (QPointF& each : line)
        each.setX(full - (full - each.x()) * stretch);
    return nearestLegal(to, line);
}

Result<double> rawOf(const Axis& axis, double number, const QString& unit) {
    const std::optional<double> factor = unit.isEmpty() ? 1.0 : unitFactor(unit, axis.unit);
    if (!factor && unit != "%")
        return usageError(Msg::tr("%1 is given in %2, not in %3.").arg(axis.name, axis.unit, unit.left(20)));
    const double raw = factor ? number * *factor / std::abs(axis.scale) : number / 100 * static_cast<double>(axis.full);
    if (!(std::abs(raw) < 1e12))
        return usageError(Msg::tr("%1 is far out of range.").arg(axis.name));
    return axis.scale < 0 ? std::abs(raw) : raw;
}

} // namespace vb::curves
