#include "core/curves/linearise.h"

#include "core/curves/fit.h"
#include "core/model/units.h"

#include <cmath>

namespace vb::curves {
namespace {

/// The machine without the curve: the measured value against the curve's raw output.
struct Response {
    /// Times `sign`, so that it never falls.
    Polyline line;
    double sign = 1;
    /// The root mean square distance of the samples from it, as a share of its span.
    double scatter = 0;
};

/// The samples on this curve's side of zero, by raw x.
Result<Polyline> samplesFor(const Rules& rules, const Measurement& measurement) {
    const auto full = static_cast<double>(rules.x.full);
    Polyline own;
    Polyline opposite;
    for (const QPointF each : measurement.samples) {
        const double x = rules.inputFor(each.x());
        if (x > 1.02 * full)
            return usageError(
                Msg::tr("The set value %1 %2 is beyond the device's range. Check the column and its unit.")
                    .arg(formatNumber(each.x(), 3), rules.x.unit));
        if (x >= 0)
            own.emplace_back(std::min(x, full), each.y());
        if (x <= 0 && rules.input.symmetric)
            opposite.emplace_back(std::min(-x, full), each.y());
    }
    if (opposite.size() > own.size())
        own = std::move(opposite);
    std::ranges::sort(own, {}, &QPointF::x);
    if (own.empty() || own.back().x() - own.front().x() < 0.3 * full)
        return usageError(Msg::tr("The measurement covers too little of this curve's set values, %1 to %2 %3.")
                              .arg(formatNumber(rules.input.from, 3), formatNumber(rules.input.to, 3), rules.x.unit));
    return own;
}

Result<Response> responseOf(const Rules& rules, Polyline samples, const Polyline& active) {
    constexpr double bins = 200;
    std::map<long, std::pair<QPointF, double>> sums;
    QPointF mean;
    for (QPointF& each : samples) {
        each.setX(valueAt(active, each.x()));
        auto& [sum, count] = sums[std::lround(std::ceil(each.x() / static_cast<double>(rules.y.full) * bins))];
        sum += each;
        ++count;
        mean += each / static_cast<double>(samples.size());
    }
    if (sums.size() < 4)
        return usageError(Msg::tr("The measurement needs at least four set values that open the valve differently."));
    double covariance = 0;
    for (const QPointF each : samples)
        covariance += (each.x() - mean.x()) * (each.y() - mean.y());

    Response response{.sign = covariance < 0 ? -1.0 : 1.0};
    std::vector<double> weights;
    for (const auto& [bin, entry] : sums) {
        const auto& [sum, count] = entry;
        response.line.emplace_back(sum.x() / count, response.sign * sum.y() / count);
        weights.push_back(count);
    }
    response.line = neverFalling(response.line, weights);
    const double span = response.line.back().y() - response.line.front().y();
    double squares = 0;
    for (const QPointF each : samples)
        squares += std::pow(response.sign * each.y() - valueAt(response.line, each.x()), 2);
    response.scatter = std::sqrt(squares / static_cast<double>(samples.size())) / span;
    if (!(span > 1e-9 * std::abs(mean.y()) && response.scatter < 0.12))
        return usageError(Msg::tr("The measured value does not follow the set value steadily, so no curve can "
                                  "straighten it. Check the columns, and measure more slowly."));
    return response;
}

struct Outcome {
    Polyline line;
    double error = 0;
};

/// What the machine does with `curve` between two raw x.
Outcome outcomeOf(const Rules& rules, const Response& response, const Polyline& curve, double from, double to) {
    constexpr int steps = 400;
    const auto measuredAt = [&](double x) { return response.sign * valueAt(response.line, valueAt(curve, x)); };
    const double first = measuredAt(from);
    const double span = measuredAt(to) - first;
    Outcome outcome;
    for (int i = 0; i <= steps; ++i) {
        const double x = from + (to - from) * i / steps;
        outcome.line.emplace_back(rules.setValueFor(x), measuredAt(x));
        const double error = 100 * std::abs((measuredAt(x) - first) / span - static_cast<double>(i) / steps);
        outcome.error = std::max(outcome.error, span == 0 ? 100 : error);
    }
    return outcome;
}

} // namespace

Result<Linearisation> linearise(const Rules& rules, const Measurement& measurement, const Polyline& active,
                                Raw opening) {
    const auto samples = samplesFor(rules, measurement);
    VB_TRY(samples);
    const auto response = responseOf(rules, *samples, active);
    VB_TRY(response);

    const auto full = static_cast<double>(rules.x.full);
    const double oldFrom = std::max(samples->front().x(), active.front().x());
    const bool coversStart = oldFrom == active.front().x();
    const double newStart = rules.threshold.value_or(static_cast<double>(opening));
    const double from = coversStart ? newStart : std::max(oldFrom, newStart);
    const double to = samples->back().x();
    const double first = valueAt(response->line, valueAt(active, oldFrom));
    const double span = valueAt(response->line, valueAt(active, to)) - first;
    if (span == 0 || to - from < 0.1 * full)
        return usageError(Msg::tr("The measurement ends where it starts, or too soon after the valve opens."));

    Polyline inverse = response->line;
    for (QPointF& each : inverse)
        each = each.transposed();
    const auto wanted = [&](double x) { return first + span * (x - from) / (to - from); };
    // The ends keep their output, so that a valve that closed or opened fully still does.
    const auto kept = [&](double x) { return valueAt(active, coversStart && x <= from ? oldFrom : x); };
    const auto isKept = [&](double x) { return x <= from || x >= to; };
    const Goal goal{opening, [&](double x) { return isKept(x) ? kept(x) : valueAt(inverse, wanted(x)); },
                    [&](double x, double y) {
                        return isKept(x) ? (y - kept(x)) / static_cast<double>(rules.y.full)
                                         : (valueAt(response->line, y) - wanted(x)) / span;
                    }};

    Linearisation result{.points = bestCurve(rules, goal), .samplesUsed = samples->size()};
    const Outcome before = outcomeOf(rules, *response, active, oldFrom, to);
    const Outcome after = outcomeOf(rules, *response, lineOf(rules, result.points), from, to);
    result.before = before.line;
    result.after = after.line;
    result.errorBefore = before.error;
    result.errorAfter = after.error;
    if (oldFrom - active.front().x() > 0.02 * full || to < 0.98 * full)
        result.warnings << Msg::tr(
                               "Only set values from %1 to %2 %3 were measured. Beyond them the curve keeps its shape.")
                               .arg(formatNumber(rules.setValueFor(oldFrom), 2), formatNumber(rules.setValueFor(to), 2),
                                    rules.x.unit);
    if (response->scatter > 0.01)
        result.warnings << Msg::tr("The samples scatter by %1 % of the span. No curve removes noise or hysteresis.")
                               .arg(formatNumber(100 * response->scatter, 1));
    if (after.error > before.error - 0.05)
        result.warnings << Msg::tr("The new curve is no straighter than the one that was measured.");
    return result;
}

} // namespace vb::curves
