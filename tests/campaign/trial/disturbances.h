#pragma once

#include "core/base/instant.h"

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <random>

namespace vb::campaign {

/// The first four hit single messages; the others happen at a moment.
enum class Mishap : std::uint8_t { Lost, Damaged, Late, Repeated, Restart, Unplug, Silence, Stop, Cancel };
inline constexpr std::array mishapNames{"lost",      "damaged",  "late",  "repeated", "restarts",
                                        "unplugged", "silences", "stops", "cancels"};
using MishapCounts = std::array<std::uint64_t, mishapNames.size()>;

/// The same numbers for a seed with every standard library, which the standard distributions do not promise.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    std::size_t below(std::size_t count) { return engine_() % count; }
    double share() { return static_cast<double>(engine_() >> 11U) / 0x1p53; }
    /// Each power of ten is as likely as the next.
    Duration between(Duration shortest, Duration longest);

private:
    std::mt19937_64 engine_;
};

/// A run's virtual time, and what goes wrong as it passes.
class Disturbances {
public:
    explicit Disturbances(Dice& dice) : dice(dice) {}

    Instant now() const { return now_; }
    /// Lets time pass, but only up to the next event, which then happens.
    void passTowards(Instant until);

    /// Chooses how often messages suffer, and up to three events within `span`.
    void plan(Duration span);
    void schedule(Mishap event, Duration after) { events_.emplace(now_ + after, event); }
    void setShare(Mishap mishap, double share) { shares_.at(static_cast<std::size_t>(mishap)) = share; }
    /// Nothing goes wrong from now on.
    void calm();

    /// Whether it hits the present message.
    bool hits(Mishap mishap);
    /// The adapter is gone, and says so.
    bool isUnplugged() const { return now_ < unpluggedUntil_; }
    /// The cable is cut, or the master has stalled.
    bool isSilent() const { return now_ < silentUntil_; }
    const MishapCounts& counts() const { return counts_; }

    Dice& dice;
    /// When the latest of the late messages arrives.
    Instant lastArrival;
    std::function<void(Mishap)> onEvent;
    /// Called whenever the link waits.
    std::function<void()> onWait;

private:
    Instant now_{1h};
    std::array<double, 4> shares_{};
    std::multimap<Instant, Mishap> events_;
    Instant unpluggedUntil_;
    Instant silentUntil_;
    MishapCounts counts_{};
};

} // namespace vb::campaign
