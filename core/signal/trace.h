#pragma once

#include "core/model/sample_ring.h"

#include <deque>

namespace vb {

/// The recent history of some signals, for drawing. Its memory is bounded; the oldest rows go first.
class Trace {
public:
    struct Point {
        double time = 0;
        double value = 0;
    };
    /// A stretch without a gap or a value that is not a number.
    using Segment = std::vector<Point>;

    static constexpr std::size_t valueLimit = 1'000'000;

    /// Starts afresh if the number of columns has changed.
    void append(const Samples& samples);
    void clear();

    bool isEmpty() const { return times_.empty(); }
    double lastTime() const { return times_.empty() ? 0 : times_.back(); }
    /// Those since the trace was last cleared.
    std::size_t gaps() const { return gaps_; }

    /// At most two points for each of `buckets` equal spans of time: the least and the greatest value, in the order
    /// in which they came. So a spike of one sample shows at any zoom.
    std::vector<Segment> decimate(std::size_t column, double from, double to, int buckets) const;

private:
    std::deque<double> times_;
    std::deque<bool> gapBefore_;
    std::vector<std::deque<double>> columns_;
    std::size_t gaps_ = 0;
};

} // namespace vb
