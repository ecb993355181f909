#include "core/curves/rules.h"

#include "core/model/units.h"

#include <cmath>

namespace vb::curves {
namespace {

QString breachOn(const Rules& rules, const Axis& axis, const Points& points, std::size_t index) {
    const Raw value = points[index].*axis.member;
    const Range range = axis.ranges[index];
    const auto told = [&](const QString& text) {
        return text.arg(QString::number(rules.numberOf(index)), axis.name, axis.formatWithUnit(value));
    };
    if (!range.holds(value) && range.isFixed())
        return told(Msg::tr("Point %1: %2 is %3, but the device fixes it at %4.")).arg(axis.formatWithUnit(range.low));
    if (!range.holds(value))
        return told(Msg::tr("Point %1: %2 is %3, but must be from %4 to %5."))
            .arg(axis.formatWithUnit(range.low), axis.formatWithUnit(range.high));
    if (!range.isFixed() && value % axis.step != 0)
        return told(Msg::tr("Point %1: %2 is %3, but must be a multiple of %4.")).arg(axis.formatWithUnit(axis.step));
    if (index == 0 || axis.order == Axis::Order::Any || value >= points[index - 1].*axis.member + axis.gap())
        return {};
    return told(axis.order == Axis::Order::Rises
                    ? Msg::tr("Point %1: %2 is %3, but must go beyond the %4 of the point before.")
                    : Msg::tr("Point %1: %2 is %3, but must not go back from the %4 of the point before."))
        .arg(axis.formatWithUnit(points[index - 1].*axis.member));
}

} // namespace

QString Axis::format(Raw raw) const {
    return formatNumber(toEngineering(static_cast<double>(raw)), decimals);
}

Raw Axis::snap(double raw) const {
    constexpr double beyondAnyRange = 1e12;
    return std::llround(std::clamp(raw, -beyondAnyRange, beyondAnyRange) / static_cast<double>(step)) * step;
}

Range Axis::room(const Points& points, std::size_t index) const {
    Range range = ranges[index];
    if (order != Order::Any && index > 0)
        range.low = std::max(range.low, points[index - 1].*member + gap());
    if (order != Order::Any && index + 1 < points.size())
        range.high = std::min(range.high, points[index + 1].*member - gap());
    return range;
}

double Rules::inputFor(double setValue) const {
    return (setValue - input.from) / (input.to - input.from) * static_cast<double>(x.full);
}

double Rules::setValueFor(double rawX) const {
    return input.from + (input.to - input.from) * rawX / static_cast<double>(x.full);
}

std::optional<Breach> findBreach(const Rules& rules, const Points& points) {
    if (points.size() != rules.most && rules.fewest == rules.most)
        return Breach{.message = Msg::tr("This curve has %1 points, not %2.").arg(rules.most).arg(points.size())};
    if (points.size() < rules.fewest || points.size() > rules.most)
        return Breach{.message = Msg::tr("This curve has %1 to %2 points, not %3.")
                                     .arg(rules.fewest)
                                     .arg(rules.most)
                                     .arg(points.size())};
    for (std::size_t index = 0; index < points.size(); ++index)
        for (const Axis* axis : {&rules.x, &rules.y})
            if (const QString message = breachOn(rules, *axis, points, index); !message.isEmpty())
                return Breach{index, message};
    return std::nullopt;
}

Result<> check(const Rules& rules, const Points& points) {
    const auto breach = findBreach(rules, points);
    return breach ? usageError(breach->message) : Result<>();
}

Polyline lineOf(const Rules& rules, const Points& points) {
    Polyline line;
    line.reserve(points.size() + 1);
    for (const auto& [x, y] : points)
        line.emplace_back(static_cast<double>(x), static_cast<double>(y));
    if (!rules.threshold)
        return line;
    const double threshold = *rules.threshold;
    const auto driven = std::find_if(line.begin() + 1, line.end(), [&](QPointF each) { return each.x() > threshold; });
    Polyline cut{{threshold, 0}};
    if (driven != line.begin() + 1 && driven != line.end())
        cut.emplace_back(threshold, valueAt({driven[-1], *driven}, threshold));
    cut.insert(cut.end(), driven, line.end());
    return cut;
}

Polyline straightLine(const Rules& rules) {
    return {{rules.threshold.value_or(0), 0}, {static_cast<double>(rules.x.full), static_cast<double>(rules.y.full)}};
}

} // namespace vb::curves
