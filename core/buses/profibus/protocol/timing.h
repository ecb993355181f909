#pragma once

#include "core/base/instant.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>

namespace vb::profibus {

/// Bus parameters of one baud rate, in bit times.
struct Timing {
    int baud;
    int slotBits;
    /// The pause between a reply and the next request.
    int idleBits;

    constexpr Duration bitTimes(long long count) const { return Duration((count * 1'000'000 + baud - 1) / baud); }
    /// A byte has a start bit, eight data bits, even parity and a stop bit.
    constexpr Duration wireTime(std::size_t bytes) const { return bitTimes(11 * static_cast<long long>(bytes)); }
    constexpr Duration slot() const { return bitTimes(slotBits); }
    constexpr Duration idle() const { return bitTimes(idleBits); }
    /// A slow bus needs longer for a round of several stations with retries.
    constexpr Duration usualWatchdog() const { return std::max<Duration>(500ms, bitTimes(19'200)); }
};

constexpr std::array<Timing, 10> timings{{{9'600, 100, 37},
                                          {19'200, 100, 37},
                                          {45'450, 640, 225},
                                          {93'750, 100, 37},
                                          {187'500, 100, 37},
                                          {500'000, 200, 37},
                                          {1'500'000, 300, 37},
                                          {3'000'000, 400, 46},
                                          {6'000'000, 600, 57},
                                          {12'000'000, 1000, 76}}};

constexpr std::optional<Timing> timingOf(long long baud) {
    for (const Timing& timing : timings)
        if (timing.baud == baud)
            return timing;
    return std::nullopt;
}

} // namespace vb::profibus
