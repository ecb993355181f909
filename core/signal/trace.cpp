#include "core/signal/trace.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace vb {

void Trace::clear() {
    times_.clear();
    gapBefore_.clear();
    columns_.clear();
    gaps_ = 0;
}

void Trace::append(const Samples& samples) {
    if (samples.columns != columns_.size()) {
        clear();
        columns_.resize(samples.columns);
    }
    for (std::size_t row = 0; row < samples.times.size(); ++row) {
        gaps_ += samples.gapBefore[row] && !times_.empty() ? 1 : 0;
        times_.push_back(samples.times[row]);
        gapBefore_.push_back(samples.gapBefore[row]);
        for (std::size_t column = 0; column < samples.columns; ++column)
            columns_[column].push_back(samples.row(row)[column]);
    }
    while (times_.size() * (columns_.size() + 1) > valueLimit) {
        times_.pop_front();
        gapBefore_.pop_front();
        for (std::deque<double>& column : columns_)
            column.pop_front();
    }
}

std::vector<Trace::Segment> Trace::decimate(std::size_t column, double from, double to, int buckets) const {
    std::vector<Segment> segments;
    if (column >= columns_.size() || to <= from || buckets < 1)
        return segments;
    const double width = (to - from) / buckets;
    auto time = std::ranges::lower_bound(times_, from);
    auto value = columns_[column].begin() + (time - times_.begin());
    auto gap = gapBefore_.begin() + (time - times_.begin());
    bool broken = true;
    while (time != times_.end() && *time <= to) {
        if (!std::isfinite(*value)) {
            broken = true;
            ++time, ++value, ++gap;
            continue;
        }
        if (std::exchange(broken, false) || *gap)
            segments.emplace_back();
        // Buckets are fixed in time, not to the view, so that a scrolling trace does not shimmer.
        const double end = std::min((std::floor(*time / width) + 1) * width, std::nextafter(to, HUGE_VAL));
        Point low{*time, *value};
        Point high = low;
        for (++time, ++value, ++gap; time != times_.end() && *time < end && !*gap && std::isfinite(*value);
             ++time, ++value, ++gap) {
            low = *value < low.value ? Point{*time, *value} : low;
            high = *value > high.value ? Point{*time, *value} : high;
        }
        segments.back().push_back(low.time <= high.time ? low : high);
        if (low.time != high.time)
            segments.back().push_back(low.time <= high.time ? high : low);
    }
    return segments;
}

} // namespace vb
