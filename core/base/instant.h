#pragma once

#include <chrono>

namespace vb {

using namespace std::chrono_literals;

using Duration = std::chrono::microseconds;
/// A reading of a link's clock: the steady clock on a real link, virtual time in most tests.
using Instant = std::chrono::time_point<std::chrono::steady_clock, Duration>;

constexpr double toSeconds(Duration duration) {
    return std::chrono::duration<double>(duration).count();
}

constexpr Duration fromSeconds(double seconds) {
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

} // namespace vb
