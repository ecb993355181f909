#include "core/tuning/analysis/frequency.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace vb::tuning {
namespace {

/// The frequency of each half cycle of the set value.
std::vector<double> swingFrequencies(const Response& response) {
    const auto [lowest, highest] = std::ranges::minmax(response.setpoint);
    const double middle = (lowest + highest) / 2;
    const double margin = (highest - lowest) / 10;
    std::vector<double> frequencies;
    std::optional<double> last;
    double side = 0;
    for (std::size_t i = 1; i < response.size(); ++i) {
        const double off = response.setpoint[i] - middle;
        if (std::abs(off) <= margin || off * side > 0)
            continue;
        side = std::copysign(1.0, off);
        const double rise = response.setpoint[i] - response.setpoint[i - 1];
        const double past = rise != 0 ? std::clamp((off - side * margin) / rise, 0.0, 1.0) : 0;
        const double time = std::lerp(response.time[i], response.time[i - 1], past);
        if (last && time > *last)
            frequencies.push_back(0.5 / (time - *last));
        last = time;
    }
    return frequencies;
}

/// Transforms the changes from sample to sample, so that neither an offset nor a lasting shift leaks in.
std::complex<double> transferAt(const Response& response, double hertz) {
    std::complex<double> cross;
    double power = 0;
    for (const double detuning : {0.98, 1.0, 1.02}) {
        std::complex<double> in;
        std::complex<double> out;
        const double omega = 2 * std::numbers::pi * hertz * detuning;
        for (std::size_t i = 1; i < response.size(); ++i) {
            const std::complex<double> turn = std::polar(1.0, -omega * (response.time[i] + response.time[i - 1]) / 2);
            in += turn * (response.setpoint[i] - response.setpoint[i - 1]);
            out += turn * (response.actual[i] - response.actual[i - 1]);
        }
        cross += out * std::conj(in);
        power += std::norm(in);
    }
    return cross / power;
}

std::optional<double> firstFall(const std::vector<double>& hertz, const std::vector<double>& values, double level) {
    for (std::size_t i = 1; i < values.size(); ++i)
        if (values[i - 1] > level && values[i] <= level)
            return hertz[i - 1] *
                   std::pow(hertz[i] / hertz[i - 1], (level - values[i - 1]) / (values[i] - values[i - 1]));
    return std::nullopt;
}

} // namespace

Result<FrequencyResponse> analyzeSweep(const Response& response) {
    constexpr int points = 48;
    constexpr double fewestSamplesPerCycle = 5;
    const std::vector<double> swings = response.size() > 0 ? swingFrequencies(response) : std::vector<double>();
    const double low = quantile(swings, 0);
    const double swept = quantile(swings, 0.95);
    if (swings.size() < 6 || swept < 2 * low)
        return usageError(Msg::tr("There is no sweep: the set value must swing at a frequency that at least doubles."));
    const double high = std::min(swept, 1 / (fewestSamplesPerCycle * response.interval()));
    if (high < 2 * low)
        return usageError(Msg::tr("%1 samples a second are too few for this sweep. Start it at a lower frequency, or "
                                  "use a faster link.")
                              .arg(std::lround(1 / response.interval())));
    if (quantile(response.actual, 0.98) - quantile(response.actual, 0.02) <=
        6 * noiseOf(response.time, response.actual))
        return usageError(Msg::tr("The feedback did not move beyond its noise. Check that it is the right signal, or "
                                  "widen the range of the set value."));

    FrequencyResponse result{.cutShort = high < swept};
    for (int i = 0; i < points; ++i) {
        const double hertz = low * std::pow(high / low, i / (points - 1.0));
        const std::complex<double> transfer = transferAt(response, hertz);
        const double degrees = std::arg(transfer) * 180 / std::numbers::pi;
        const double before = result.phase.empty() ? -90 : result.phase.back();
        result.hertz.push_back(hertz);
        result.gain.push_back(20 * std::log10(std::max(std::abs(transfer), 1e-9)));
        result.phase.push_back(before + std::remainder(degrees - before, 360));
    }
    const double first = result.gain.front();
    result.bandwidth = firstFall(result.hertz, result.gain, first - 3);
    result.quarterLag = firstFall(result.hertz, result.phase, -90);
    result.peak = std::ranges::max(result.gain) - first;
    if (response.setpointUnit != response.actualUnit)
        for (double& gain : result.gain)
            gain -= first;
    return result;
}

} // namespace vb::tuning
