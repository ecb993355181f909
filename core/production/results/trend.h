#pragma once

#include "core/production/results/result_store.h"

namespace vb {

/// One measured value, followed from unit to unit.
struct Trend {
    /// From `from` up to, but without, `until`. The last one includes its end.
    struct Bin {
        double from = 0;
        double until = 0;
        int count = 0;
    };

    /// The latest: its name, unit and limits are the trend's.
    Measurement latest;
    /// The oldest first, each converted to that unit and with the limits that it was judged by.
    std::vector<TrendPoint> points;
    /// Runs that are left out, as their unit does not convert.
    int incomparable = 0;
    int failed = 0;
    /// The figures are those of the finite values, and missing where there are too few.
    std::optional<double> mean;
    /// Of a sample, with n - 1.
    std::optional<double> deviation;
    std::optional<double> lowest;
    std::optional<double> highest;
    /// Ppk: from the mean to the nearer of the latest limits, in threes of the overall deviation.
    std::optional<double> performance;
    std::vector<Bin> histogram;
};

/// `points` must not be empty.
Trend summarise(std::vector<TrendPoint> points);
/// `name` is taken in any letter case. If no matching run has it, the error lists the names that they have.
Result<Trend> findTrend(ResultStore& store, const QString& name, const RunQuery& query);

/// Numbers only as values, so that the window can give them its decimal mark.
Document::Facts factsOf(const Trend& trend);
/// Each has the values as its first line, then the lower and the upper limit, which may have no points.
Document::Plot coursePlot(const Trend& trend);
Document::Plot histogramPlot(const Trend& trend);
Document reportOf(const Trend& trend);

} // namespace vb
