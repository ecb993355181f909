#pragma once

#include <cstdint>

namespace vb {

/// What can go wrong between simulated devices and their master. Shares are of all replies, from 0 to 1.
struct LineFaults {
    double lost = 0;
    double damaged = 0;
    /// Replies with a stray 00 or FF on either side.
    double stray = 0;
    /// The adapter returns what the master sends.
    bool echo = false;
    std::uint32_t seed = 1;
};

} // namespace vb
