#pragma once

#include "core/base/instant.h"

namespace vb {

/// How long bytes take on a serial line.
struct SerialTiming {
    int baud;
    /// The pause between a reply and the next request, in bit times.
    int idleBits;

    constexpr Duration bitTimes(long long count) const { return Duration((count * 1'000'000 + baud - 1) / baud); }
    /// A byte has a start bit, eight data bits, parity and a stop bit.
    constexpr Duration wireTime(std::size_t bytes) const { return bitTimes(11 * static_cast<long long>(bytes)); }
    constexpr Duration idle() const { return bitTimes(idleBits); }
};

} // namespace vb
