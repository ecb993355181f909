#pragma once

#include "core/scope/store.h"

#include <QPointF>

namespace vb::scope {

/// Over samples, each with the same weight. Without any, every figure is NaN.
class Statistics {
public:
    void add(double value);
    void add(const Store& store, const ChannelRef& ref, Range range);

    std::size_t count() const { return count_; }
    double min() const { return count_ == 0 ? NAN : values_.from; }
    double max() const { return count_ == 0 ? NAN : values_.to; }
    double mean() const { return count_ == 0 ? NAN : mean_; }
    /// Of the population.
    double deviation() const { return count_ == 0 ? NAN : std::sqrt(squares_ / static_cast<double>(count_)); }
    double rms() const { return std::hypot(mean(), deviation()); }

private:
    std::size_t count_ = 0;
    Range values_;
    double mean_ = 0;
    double squares_ = 0;
};

struct Spectrum {
    /// Hertz, and the amplitude of a sine there in the channel's unit.
    std::vector<QPointF> bins;
    /// The strongest line, found between the bins.
    QPointF peak;
    /// Samples per second of the stretch that was used.
    double rate = 0;
};

/// Of the longest stretch without a gap in `range`, less its mean. Samples are put on an even grid at their mean
/// rate, and Hann windows of up to 8192 points are averaged by Welch's method.
Result<Spectrum> spectrumOf(const Store& store, const ChannelRef& ref, Range range);

/// `y` against `x` at the times of y's samples, of which at most `most` are taken. A point of NaN breaks the line.
std::vector<QPointF> xyPoints(const Store& store, const ChannelRef& x, const ChannelRef& y, Range range,
                              std::size_t most = 20'000);

} // namespace vb::scope
