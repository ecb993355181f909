#include "core/curves/polyline.h"

#include <algorithm>

namespace vb::curves {

double valueAt(const Polyline& line, double x) {
    const QPointF* first = line.data();
    const QPointF* end = first + line.size();
    const QPointF* after = std::partition_point(first, end, [x](const QPointF& each) { return each.x() < x; });
    if (after == first)
        return first->y();
    const QPointF& before = after[-1];
    if (after == end)
        return before.y();
    return before.y() + (after->y() - before.y()) * (x - before.x()) / (after->x() - before.x());
}

Polyline neverFalling(Polyline line, const std::vector<double>& weights) {
    // Pools adjacent violators.
    struct Pool {
        double mean;
        double weight;
        std::size_t end;
    };
    std::vector<Pool> pools;
    for (std::size_t i = 0; i < line.size(); ++i) {
        Pool pool{line[i].y(), weights[i], i + 1};
        for (; !pools.empty() && pools.back().mean > pool.mean; pools.pop_back()) {
            const Pool& last = pools.back();
            pool.mean = (pool.mean * pool.weight + last.mean * last.weight) / (pool.weight + last.weight);
            pool.weight += last.weight;
        }
        pools.push_back(pool);
    }
    for (std::size_t i = 0; const Pool& pool : pools)
        for (; i < pool.end; ++i)
            line[i].setY(pool.mean);
    return line;
}

} // namespace vb::curves
