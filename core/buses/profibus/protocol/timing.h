#pragma once

#include "core/base/serial_timing.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>

namespace vb::profibus {

/// Bus parameters of one baud rate, in bit times.
struct Timing : SerialTiming {
    int slotBits;

    constexpr Duration slot() const { return bitTimes(slotBits); }
    /// A slow bus needs longer for a round of several stations with retries.
    constexpr Duration usualWatchdog() const { return std::max<Duration>(500ms, bitTimes(19'200)); }
};

constexpr std::array<Timing, 10> timings{{{{9'600, 37}, 100},
                                          {{19'200, 37}, 100},
                                          {{45'450, 225}, 640},
                                          {{93'750, 37}, 100},
                                          {{187'500, 37}, 100},
                                          {{500'000, 37}, 200},
                                          {{1'500'000, 37}, 300},
                                          {{3'000'000, 46}, 400},
                                          {{6'000'000, 57}, 600},
                                          {{12'000'000, 76}, 1000}}};

constexpr std::optional<Timing> timingOf(long long baud) {
    for (const Timing& timing : timings)
        if (timing.baud == baud)
            return timing;
    return std::nullopt;
}

} // namespace vb::profibus
