#include "core/tuning/analysis/smoothing.h"

#include <algorithm>
#include <cmath>

namespace vb::tuning {
namespace {

struct Bin {
    double x = 0;
    double y = 0;
    double count = 0;
};

std::vector<Bin> binned(const Curve2d& raw, double width) {
    std::vector<Bin> bins;
    double start = 0;
    for (std::size_t i = 0; i < raw.x.size(); ++i) {
        if (bins.empty() || raw.x[i] >= start + width) {
            bins.emplace_back();
            start = raw.x[i];
        }
        Bin& bin = bins.back();
        bin.count += 1;
        bin.x += (raw.x[i] - bin.x) / bin.count;
        bin.y += (raw.y[i] - bin.y) / bin.count;
    }
    return bins;
}

/// The least-squares parabola through `first` to `last`, at `centre`.
double parabolaAt(const Bin* first, const Bin* last, const Bin& centre, double reach) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, t0 = 0, t1 = 0, t2 = 0;
    for (const Bin* bin = first; bin <= last; ++bin) {
        const double x = (bin->x - centre.x) / reach;
        const double weight = bin->count;
        s0 += weight;
        s1 += weight * x;
        s2 += weight * x * x;
        s3 += weight * x * x * x;
        s4 += weight * x * x * x * x;
        t0 += weight * bin->y;
        t1 += weight * bin->y * x;
        t2 += weight * bin->y * x * x;
    }
    const double c0 = s2 * s4 - s3 * s3;
    const double c1 = s2 * s3 - s1 * s4;
    const double c2 = s1 * s3 - s2 * s2;
    const double determinant = s0 * c0 + s1 * c1 + s2 * c2;
    return last - first >= 3 && determinant > 1e-9 ? (t0 * c0 + t1 * c1 + t2 * c2) / determinant : centre.y;
}

} // namespace

Smoothed smooth(const Curve2d& raw, double noise, double wantedNoise, double longestReach) {
    // A parabola through n points has this many times the variance of their mean.
    constexpr double varianceFactor = 2.25;
    constexpr double binsPerReach = 10;
    const double spacing = (raw.x.back() - raw.x.front()) / static_cast<double>(raw.x.size());
    const double wantedPoints = varianceFactor * std::pow(noise / wantedNoise, 2);
    const double reach = std::min(wantedPoints * spacing / 2, longestReach);
    if (reach <= 2 * spacing)
        return {raw, noise, 0};

    const std::vector<Bin> bins = binned(raw, reach / binsPerReach);
    Smoothed result{.noise = noise * std::sqrt(varianceFactor * spacing / (2 * reach)), .reach = reach};
    const Bin* first = bins.data();
    const Bin* last = bins.data();
    for (const Bin& bin : bins) {
        while (first->x < bin.x - reach)
            ++first;
        while (last != &bins.back() && (last + 1)->x <= bin.x + reach)
            ++last;
        result.curve.x.push_back(bin.x);
        result.curve.y.push_back(parabolaAt(first, last, bin, reach));
    }
    return result;
}

} // namespace vb::tuning
