#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace vb::gsUsb {

/// What the adapter's CAN controller can do. Segments are in time quanta.
struct TimingLimits {
    std::uint32_t clockHz = 0;
    std::uint32_t segment1Min = 0;
    std::uint32_t segment1Max = 0;
    std::uint32_t segment2Min = 0;
    std::uint32_t segment2Max = 0;
    std::uint32_t prescalerMin = 0;
    std::uint32_t prescalerMax = 0;
    std::uint32_t prescalerStep = 0;
};

/// A bit lasts 1 + segment1 + segment2 quanta of `prescaler` clock periods, and is sampled before segment2.
struct Timing {
    std::uint32_t prescaler = 0;
    std::uint32_t segment1 = 0;
    std::uint32_t segment2 = 0;

    bool operator==(const Timing&) const = default;
};

/// Of the timings that give exactly `bitrate`, the one that samples nearest to 87.5 % of the bit, then the finest.
inline std::optional<Timing> timingFor(const TimingLimits& limits, int bitrate) {
    if (bitrate <= 0 || limits.clockHz % static_cast<std::uint32_t>(bitrate) != 0)
        return std::nullopt;
    const std::uint32_t periods = limits.clockHz / static_cast<std::uint32_t>(bitrate);
    std::optional<Timing> best;
    double bestMiss = 1;
    for (std::uint32_t quanta = 25; quanta >= 8; --quanta) {
        const std::uint32_t prescaler = periods / quanta;
        if (periods % quanta != 0 || prescaler < std::max(limits.prescalerMin, 1U) || prescaler > limits.prescalerMax ||
            prescaler % std::max(limits.prescalerStep, 1U) != 0)
            continue;
        // A controller may need two quanta after the sample to work out the bit.
        for (std::uint32_t after = std::max(limits.segment2Min, 2U); after <= std::min(limits.segment2Max, quanta / 2);
             ++after) {
            const std::uint32_t before = quanta - 1 - after;
            const double miss = std::abs(static_cast<double>(after) / quanta - 0.125);
            if (before >= limits.segment1Min && before <= limits.segment1Max && miss < bestMiss) {
                best = Timing{prescaler, before, after};
                bestMiss = miss;
            }
        }
    }
    return best;
}

} // namespace vb::gsUsb
