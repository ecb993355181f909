#include "core/scope/measure.h"

#include <numbers>
#include <numeric>
#include <unsupported/Eigen/FFT>

namespace vb::scope {
namespace {

constexpr std::size_t fewestSpectrumRows = 16;

/// Its first row and the one after its last.
std::pair<std::size_t, std::size_t> longestStretch(const Track& track, const ChannelRef& ref, Range range) {
    const auto [first, end] = track.rowsIn(range);
    std::pair best{first, first};
    for (std::size_t row = first, start = first; row < end; ++row) {
        if (std::isnan(track.value(row, ref)))
            start = row + 1;
        else if (track.gapBefore(row))
            start = row;
        if (row + 1 - start > best.second - best.first)
            best = {start, row + 1};
    }
    return best;
}

/// Mean power per bin, scaled so that its root is the amplitude of a sine.
std::vector<double> welchPower(const std::vector<double>& values, std::size_t size) {
    Eigen::FFT<double> fft;
    std::vector<double> power(size / 2 + 1);
    std::vector<double> windowed(size);
    std::vector<std::complex<double>> lines;
    // The windows overlap by half or more, and reach both ends.
    const std::size_t steps = (values.size() - size + size / 2 - 1) / (size / 2);
    const auto points = static_cast<double>(size);
    for (std::size_t step = 0; step <= steps; ++step) {
        const double* part = values.data() + (steps == 0 ? 0 : (values.size() - size) * step / steps);
        const double mean = std::accumulate(part, part + size, 0.0) / points;
        for (std::size_t i = 0; i < size; ++i)
            windowed[i] = (part[i] - mean) * (1 - std::cos(2 * std::numbers::pi * static_cast<double>(i) / points));
        fft.fwd(lines, windowed);
        for (std::size_t bin = 0; bin < power.size(); ++bin) {
            const double sides = bin == 0 || bin == size / 2 ? 1 : 2;
            power[bin] += std::norm(lines[bin] * sides / points) / static_cast<double>(steps + 1);
        }
    }
    return power;
}

/// Under a Hann window, the ratio of the two highest bins tells where between them a sine lies.
QPointF strongestLine(const std::vector<QPointF>& bins) {
    const auto top = std::max_element(bins.begin() + 1, bins.end() - 1,
                                      [](const QPointF& a, const QPointF& b) { return a.y() < b.y(); });
    if (top->y() <= 0)
        return {};
    const QPointF beside = top[1].y() > top[-1].y() ? top[1] : top[-1];
    const double ratio = beside.y() / top->y();
    const double shift = std::clamp((2 * ratio - 1) / (ratio + 1), 1e-9, 0.5);
    const double angle = std::numbers::pi * shift;
    return {std::lerp(top->x(), beside.x(), shift), top->y() * angle * (1 - shift * shift) / std::sin(angle)};
}

} // namespace

void Statistics::add(double value) {
    if (std::isnan(value))
        return;
    values_.include(value);
    const double step = value - mean_;
    mean_ += step / static_cast<double>(++count_);
    squares_ += step * (value - mean_);
}

void Statistics::add(const Store& store, const ChannelRef& ref, Range range) {
    if (const Track* track = store.track(ref))
        for (auto [row, end] = track->rowsIn(range); row < end; ++row)
            add(track->value(row, ref));
}

Result<Spectrum> spectrumOf(const Store& store, const ChannelRef& ref, Range range) {
    const Track& track = *store.track(ref);
    const auto [first, end] = longestStretch(track, ref, range);
    if (end - first < fewestSpectrumRows || track.time(end - 1) <= track.time(first))
        return usageError(Msg::tr("%1: a spectrum needs at least %2 samples without a gap.")
                              .arg(store.channel(ref).name, QString::number(fewestSpectrumRows)));
    Spectrum spectrum{.rate = static_cast<double>(end - first - 1) / (track.time(end - 1) - track.time(first))};
    std::vector<double> even(end - first);
    for (std::size_t i = 0, row = first; i < even.size(); ++i) {
        const double at = track.time(first) + static_cast<double>(i) / spectrum.rate;
        while (row + 2 < end && track.time(row + 1) <= at)
            ++row;
        const double interval = track.time(row + 1) - track.time(row);
        even[i] = std::lerp(track.value(row, ref), track.value(row + 1, ref),
                            interval > 0 ? (at - track.time(row)) / interval : 0);
    }
    const std::size_t size = std::min<std::size_t>(std::bit_floor(even.size()), 8192);
    for (const double power : welchPower(even, size))
        spectrum.bins.emplace_back(
            static_cast<double>(spectrum.bins.size()) * spectrum.rate / static_cast<double>(size), std::sqrt(power));
    spectrum.peak = strongestLine(spectrum.bins);
    return spectrum;
}

std::vector<QPointF> xyPoints(const Store& store, const ChannelRef& x, const ChannelRef& y, Range range,
                              std::size_t most) {
    const Track& across = *store.track(x);
    const Track& up = *store.track(y);
    const auto [first, end] = up.rowsIn(range);
    const std::size_t stride = (end - first) / most + 1;
    std::vector<QPointF> points;
    bool broken = false;
    for (std::size_t row = first; row < end; ++row) {
        broken = broken || up.gapBefore(row);
        if ((row - first) % stride != 0)
            continue;
        if (std::exchange(broken, false))
            points.emplace_back(NAN, NAN);
        points.emplace_back(x.stream == y.stream ? up.value(row, x) : across.valueAt(up.time(row), x),
                            up.value(row, y));
    }
    return points;
}

} // namespace vb::scope
