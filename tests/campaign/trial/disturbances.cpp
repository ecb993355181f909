#include "tests/campaign/trial/disturbances.h"

#include <cmath>

namespace vb::campaign {

Duration Dice::between(Duration shortest, Duration longest) {
    return fromSeconds(toSeconds(shortest) * std::pow(toSeconds(longest) / toSeconds(shortest), share()));
}

void Disturbances::passTowards(Instant until) {
    const bool meetsEvent = !events_.empty() && events_.begin()->first <= until;
    now_ = std::max(now_, meetsEvent ? events_.begin()->first : until);
    if (meetsEvent) {
        const Mishap event = events_.extract(events_.begin()).mapped();
        ++counts_.at(static_cast<std::size_t>(event));
        if (event == Mishap::Unplug || event == Mishap::Silence)
            (event == Mishap::Unplug ? unpluggedUntil_ : silentUntil_) = now_ + dice.between(20ms, 8s);
        onEvent(event);
    }
    onWait();
}

void Disturbances::plan(Duration span) {
    constexpr std::array levels{0.0, 0.0, 0.0, 0.005, 0.03, 0.15};
    for (double& share : shares_)
        share = levels.at(dice.below(levels.size()));
    constexpr std::array events{Mishap::Restart, Mishap::Restart, Mishap::Unplug,
                                Mishap::Silence, Mishap::Stop,    Mishap::Cancel};
    const std::size_t fewest = shares_ == decltype(shares_){} ? 1 : 0;
    for (std::size_t count = std::max(dice.below(4), fewest); count > 0; --count) {
        const Mishap event = events.at(dice.below(events.size()));
        schedule(event, dice.between(span / 50, span));
    }
}

void Disturbances::calm() {
    shares_ = {};
    events_.clear();
    unpluggedUntil_ = silentUntil_ = now_;
}

bool Disturbances::hits(Mishap mishap) {
    const auto index = static_cast<std::size_t>(mishap);
    const bool happens = shares_.at(index) > 0 && dice.share() < shares_.at(index);
    counts_.at(index) += happens ? 1 : 0;
    return happens;
}

} // namespace vb::campaign
