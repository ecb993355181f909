#include "core/production/results/trend.h"

#include "core/model/axis.h"
#include "core/model/units.h"
#include "core/production/results/wording.h"

#include <numeric>

namespace vb {
namespace {

bool convertUnit(Measurement& measurement, const QString& unit) {
    const auto factor = measurement.unit == unit ? 1.0 : unitFactor(measurement.unit, unit);
    if (!factor)
        return false;
    const auto scaled = [&](std::optional<double> limit) { return limit ? std::optional(*limit * *factor) : limit; };
    measurement = {measurement.name, measurement.value * *factor, unit, scaled(measurement.min),
                   scaled(measurement.max)};
    return true;
}

/// About the square root of the count, and with round edges.
std::vector<Trend::Bin> histogramOf(const std::vector<double>& values, double lowest, double highest) {
    const int parts = std::clamp(static_cast<int>(1.5 * std::sqrt(values.size())), 5, 40);
    const Axis axis = Axis::around(lowest, highest, parts);
    const std::vector<double> edges = axis.ticks();
    std::vector<Trend::Bin> bins(edges.size() - 1);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] = {axis.label(edges[i]).toDouble(), axis.label(edges[i + 1]).toDouble()};
    for (const double value : values) {
        const auto after = std::ranges::upper_bound(bins, value, {}, &Trend::Bin::from);
        ++(after == bins.begin() ? after : after - 1)->count;
    }
    return bins;
}

void addFigures(Trend& trend, const std::vector<double>& values) {
    const auto count = static_cast<double>(values.size());
    const auto [lowest, highest] = std::ranges::minmax(values);
    const double mean = lowest == highest ? lowest : std::accumulate(values.begin(), values.end(), 0.0) / count;
    trend.lowest = lowest;
    trend.highest = highest;
    trend.mean = mean;
    trend.histogram = histogramOf(values, lowest, highest);
    if (values.size() < 2)
        return;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    trend.deviation = std::sqrt(squares / (count - 1));
    const double room =
        std::min(mean - trend.latest.min.value_or(-HUGE_VAL), trend.latest.max.value_or(HUGE_VAL) - mean);
    if (const double performance = room / (3 * *trend.deviation); std::isfinite(performance))
        trend.performance = performance;
}

Document::Plot plotWithLimits(const Trend& trend, const QString& title, const QString& xLabel, const QString& yLabel) {
    Document::Plot plot{title, xLabel, yLabel, {{trend.latest.name}}};
    plot.lines.push_back({trend.latest.min ? Msg::tr("Lower limit") : QString()});
    plot.lines.push_back({trend.latest.max ? Msg::tr("Upper limit") : QString()});
    return plot;
}

} // namespace

Trend summarise(std::vector<TrendPoint> points) {
    Trend trend{.latest = points.back().measurement};
    std::vector<double> values;
    for (TrendPoint& point : points) {
        const bool passed = point.measurement.passed();
        if (!convertUnit(point.measurement, trend.latest.unit)) {
            ++trend.incomparable;
            continue;
        }
        trend.failed += passed ? 0 : 1;
        if (std::abs(point.measurement.value) < Axis::largest)
            values.push_back(point.measurement.value);
        trend.points.push_back(std::move(point));
    }
    if (!values.empty())
        addFigures(trend, values);
    return trend;
}

Result<Trend> findTrend(ResultStore& store, const QString& name, const RunQuery& query) {
    auto points = store.trend(name, query);
    VB_TRY(points);
    if (!points->empty())
        return summarise(std::move(*points));
    const auto names = store.measurementNames(query);
    VB_TRY(names);
    for (const QString& each : *names)
        if (each != name && each.compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return findTrend(store, each, query);
    return usageError(
        names->isEmpty() ? Msg::tr("No matching run has measured values.")
                         : Msg::tr("No matching run has measured \"%1\". They have: %2.").arg(name, names->join(", ")));
}

Document::Facts factsOf(const Trend& trend) {
    Document::Facts facts{{{Msg::tr("Values"), QString::number(trend.points.size())},
                           {Msg::tr("Outside the limits"), QString::number(trend.failed)}}};
    const auto add = [&](const QString& label, std::optional<double> figure) {
        if (figure)
            facts.lines.emplace_back(label, (wording::number(*figure) + ' ' + trend.latest.unit).trimmed());
    };
    add(Msg::tr("Mean"), trend.mean);
    add(Msg::tr("Standard deviation"), trend.deviation);
    add(Msg::tr("Lowest"), trend.lowest);
    add(Msg::tr("Highest"), trend.highest);
    add(Msg::tr("Lower limit"), trend.latest.min);
    add(Msg::tr("Upper limit"), trend.latest.max);
    if (trend.performance)
        facts.lines.emplace_back("Ppk", QString::number(*trend.performance, 'f', 2));
    if (trend.incomparable > 0)
        facts.lines.emplace_back(Msg::tr("Left out: another unit of measure"), QString::number(trend.incomparable));
    return facts;
}

Document::Plot coursePlot(const Trend& trend) {
    Document::Plot plot = plotWithLimits(trend, Msg::tr("Trend"), Msg::tr("Run, the oldest first"),
                                         wording::withUnit(trend.latest.name, trend.latest.unit));
    // A limit is level until it changes, so two points do for each stretch.
    const auto extend = [](std::vector<QPointF>& line, double x, std::optional<double> limit) {
        if (limit && !line.empty() && line.back().y() == *limit)
            line.back().setX(x + 0.5);
        else if (limit)
            line.insert(line.end(), {{x - 0.5, *limit}, {x + 0.5, *limit}});
    };
    for (double x = 1; const TrendPoint& point : trend.points) {
        plot.lines[0].points.emplace_back(x, point.measurement.value);
        extend(plot.lines[1].points, x, point.measurement.min);
        extend(plot.lines[2].points, x++, point.measurement.max);
    }
    return plot;
}

Document::Plot histogramPlot(const Trend& trend) {
    Document::Plot plot = plotWithLimits(trend, Msg::tr("Histogram"),
                                         wording::withUnit(trend.latest.name, trend.latest.unit), Msg::tr("Runs"));
    double tallest = 1;
    for (const Trend::Bin& bin : trend.histogram) {
        const double height = bin.count;
        std::vector<QPointF>& bars = plot.lines[0].points;
        bars.insert(bars.end(), {{bin.from, 0}, {bin.from, height}, {bin.until, height}, {bin.until, 0}});
        tallest = std::max(tallest, height);
    }
    for (std::size_t line = 1; const auto& limit : {trend.latest.min, trend.latest.max}) {
        if (limit)
            plot.lines[line].points = {{*limit, 0}, {*limit, tallest}};
        ++line;
    }
    return plot;
}

Document reportOf(const Trend& trend) {
    Document::Facts facts = factsOf(trend);
    facts.lines.insert(facts.lines.begin(), {{Msg::tr("First run"), wording::time(trend.points.front().time)},
                                             {Msg::tr("Last run"), wording::time(trend.points.back().time)}});
    return {.title = Msg::tr("Trend of %1").arg(trend.latest.name),
            .footer = trend.latest.name,
            .blocks = {facts, coursePlot(trend), histogramPlot(trend)}};
}

} // namespace vb
