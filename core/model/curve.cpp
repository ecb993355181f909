#include "core/model/curve.h"

#include "core/model/units.h"

#include <QRegularExpression>

#include <cmath>

namespace vb {

Result<Curve> parsePoints(const QString& text) {
    static const QRegularExpression separator("[,;]?\\s+|;");
    Curve curve;
    for (const QString& point : text.split(separator, Qt::SkipEmptyParts)) {
        const auto x = parseNumber(point.section(':', 0, 0));
        const auto y = parseNumber(point.section(':', 1));
        if (!x || !y || !x->unit.isEmpty() || !y->unit.isEmpty() || std::abs(x->number) > 1e6 ||
            std::abs(y->number) > 1e6)
            return usageError(
                Msg::tr("\"%1\" is not a point. Write x:y in percent, as in 25:0 100:100 or -25:0 -100:-100.")
                    .arg(point));
        curve.emplace_back(std::llround(x->number * 100), std::llround(y->number * 100));
    }
    return curve;
}

Result<Curve> parseCurve(const QString& text, bool negative) {
    auto curve = parsePoints(text);
    VB_TRY(curve);
    VB_TRY(checkCurve(*curve, negative));
    return curve;
}

QString formatCurve(const Curve& curve) {
    QStringList points;
    for (const auto& [x, y] : curve)
        points << formatNumber(static_cast<double>(x) / 100, 2) + ':' + formatNumber(static_cast<double>(y) / 100, 2);
    return points.join(' ');
}

Result<> checkCurve(const Curve& curve, bool negative) {
    const Raw sign = negative ? -1 : 1;
    if (curve.size() < 2 || curve.size() > 10)
        return usageError(Msg::tr("A curve has 2 to 10 points."));
    if (sign * curve[0].first < 500 || sign * curve[0].first > 3000 || curve[0].second != 0)
        return usageError(Msg::tr("The first point is where the valve opens: x from %1 to %2 %, and y = 0.")
                              .arg(5 * sign)
                              .arg(30 * sign));
    for (std::size_t i = 1; i < curve.size(); ++i) {
        const auto [x, y] = curve[i];
        if (sign * x > 10000 || sign * y > 10000 || sign * x <= sign * curve[i - 1].first ||
            sign * y < sign * curve[i - 1].second)
            return usageError(
                Msg::tr(
                    "Point %1 must go on from the one before towards %2 %, and not beyond; only y may stay the same.")
                    .arg(i + 1)
                    .arg(100 * sign));
    }
    return {};
}

} // namespace vb
