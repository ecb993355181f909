#include "core/curves/fit.h"

#include "core/curves/edits.h"

#include <cmath>

namespace vb::curves {
namespace {

constexpr int fitCells = 100;
/// The cost of an error of 0.03 % everywhere.
constexpr double negligibleCost = 1e-12;

/// The fourth power goes for the largest error, yet still sees the others.
double costOf(double error) {
    return error * error * error * error;
}

/// The ideal at each x where a point may go.
Polyline candidatesOf(const Rules& rules, const Goal& goal) {
    const double start = rules.threshold.value_or(static_cast<double>(goal.opening));
    Polyline candidates{{start, 0}};
    if (std::ranges::all_of(rules.x.ranges, &Range::isFixed)) {
        for (std::size_t i = 1; i < rules.most; ++i)
            candidates.emplace_back(static_cast<double>(rules.x.ranges[i].low), 0);
    } else {
        for (int cell = 1; cell <= fitCells; ++cell) {
            const Raw x = rules.x.snap(static_cast<double>(rules.x.full) * cell / fitCells);
            if (static_cast<double>(x) > candidates.back().x() && x >= rules.x.ranges[1].low)
                candidates.emplace_back(static_cast<double>(x), 0);
        }
    }
    const auto place = [&](QPointF& point, Range range) {
        point.setY(std::clamp(goal.ideal(point.x()), static_cast<double>(range.low), static_cast<double>(range.high)));
    };
    for (QPointF& each : candidates)
        place(each, {0, rules.y.full});
    place(candidates.front(), rules.y.ranges.front());
    place(candidates.back(), rules.y.ranges.back());
    return candidates;
}

double pieceCost(const Goal& goal, const Polyline& candidates, std::size_t from, std::size_t to) {
    const QPointF* at = candidates.data();
    const double slope = (at[to].y() - at[from].y()) / (at[to].x() - at[from].x());
    double cost = 0;
    for (std::size_t i = from; i < to; ++i) {
        const double x = (at[i].x() + at[i + 1].x()) / 2;
        cost += costOf(goal.error(x, at[from].y() + slope * (x - at[from].x())));
    }
    return cost;
}

/// The cheapest way from the first candidate to the last, by dynamic programming.
Polyline choosePoints(const Rules& rules, const Goal& goal, const Polyline& candidates) {
    struct Way {
        double cost = HUGE_VAL;
        std::size_t before = 0;
    };
    const std::size_t size = candidates.size();
    // By the number of points used, and the candidate reached.
    std::vector ways(rules.most + 1, std::vector<Way>(size));
    ways[1][0].cost = 0;
    for (std::size_t to = 1; to < size; ++to) {
        for (std::size_t from = 0; from < to; ++from) {
            // Points that must be there but are not needed spread out evenly.
            const double length = rules.fewest == rules.most ? static_cast<double>(to - from) / fitCells : 0;
            const double cost = pieceCost(goal, candidates, from, to) + 10 * negligibleCost * length * length;
            for (std::size_t used = 2; used <= rules.most; ++used)
                if (const double total = ways[used - 1][from].cost + cost; total < ways[used][to].cost)
                    ways[used][to] = {total, from};
        }
    }
    std::size_t count = rules.fewest;
    while (count < rules.most && ways[count].back().cost > ways[rules.most].back().cost + negligibleCost)
        ++count;
    Polyline chosen(count);
    for (std::size_t at = size - 1; count > 0; at = ways[count--][at].before)
        chosen[count - 1] = candidates[at];
    return chosen;
}

double curveCost(const Rules& rules, const Goal& goal, const Points& points) {
    const Polyline line = lineOf(rules, points);
    const double start = line.front().x();
    double cost = 0;
    for (int i = 0; i < 2 * fitCells; ++i) {
        const double x = start + (static_cast<double>(rules.x.full) - start) * (i + 0.5) / (2 * fitCells);
        cost += costOf(goal.error(x, valueAt(line, x)));
    }
    return cost;
}

/// Points on the ideal leave all the error on one side of it. This shares it out, and adds no new turn.
void balance(const Rules& rules, const Goal& goal, Points& points) {
    double cost = curveCost(rules, goal, points);
    for (Raw stride = rules.y.full / 64 / rules.y.step; stride > 0;) {
        const double before = cost;
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            for (const Raw change : {stride * rules.y.step, -stride * rules.y.step}) {
                const auto [low, high] = std::minmax({points[i - 1].y, points[i].y, points[i + 1].y});
                Points tried = points;
                tried[i].y += change;
                if (!Range{low, high}.holds(tried[i].y) || !rules.y.room(points, i).holds(tried[i].y))
                    continue;
                if (const double triedCost = curveCost(rules, goal, tried); triedCost < cost) {
                    points = tried;
                    cost = triedCost;
                }
            }
        }
        if (!(cost < 0.98 * before))
            stride /= 2;
    }
}

} // namespace

Points bestCurve(const Rules& rules, const Goal& goal) {
    Polyline line = choosePoints(rules, goal, candidatesOf(rules, goal));
    line.front().setX(static_cast<double>(goal.opening));
    Points points = nearestLegal(rules, line);
    balance(rules, goal, points);
    return points;
}

Points fitted(const Rules& rules, const Polyline& line) {
    const auto rising = std::ranges::find_if(line, [](QPointF each) { return each.y() > 0; });
    const double opening = rising == line.begin() ? rising->x() : rising[-1].x();
    const Range first = rules.x.ranges.front();
    const auto full = static_cast<double>(rules.y.full);
    const auto ideal = [&](double x) { return std::clamp(valueAt(line, x), 0.0, full); };
    return bestCurve(rules, {std::clamp(rules.x.snap(opening), first.low, first.high), ideal,
                             [&](double x, double y) { return (y - ideal(x)) / full; }});
}

} // namespace vb::curves
