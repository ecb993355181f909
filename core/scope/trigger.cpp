#include "core/scope/trigger.h"

#include "core/model/units.h"
#include "core/scope/names.h"

#include <algorithm>

namespace vb::scope {

Result<double> parseLevel(const QString& text, const Channel& channel) {
    const auto number = parseNumber(text);
    if (!number)
        return usageError(Msg::tr("\"%1\" is not a number.").arg(text));
    const auto factor = number->unit.isEmpty() ? 1.0 : unitFactor(number->unit, channel.unit);
    if (!factor)
        return usageError(Msg::tr("%1 is not measured in %2.").arg(channel.name, number->unit));
    return number->number * *factor;
}

Result<Condition> Condition::parse(const QString& text, const Store& store) {
    const QString word = text.section(':', 0, 0).trimmed().toLower();
    const QString rest = text.section(':', 1);
    if (word == "fault" && rest.isEmpty())
        return Condition{.kind = Kind::Fault};
    const std::map<QString, Kind> kinds{{"rise", Kind::Rising}, {"fall", Kind::Falling}, {"above", Kind::Above},
                                        {"below", Kind::Below}, {"set", Kind::Rising},   {"clear", Kind::Falling}};
    const bool onBit = word == "set" || word == "clear";
    if (!kinds.contains(word) || rest.contains('=') == onBit)
        return usageError(Msg::tr("\"%1\" is no trigger. Write rise:CHANNEL=LEVEL (or fall, above, below), "
                                  "set:WORD.BIT (or clear), or fault.")
                              .arg(text));
    const auto ref = findChannel(store, rest.section('=', 0, 0).trimmed());
    VB_TRY(ref);
    Condition condition{.kind = kinds.at(word), .channel = *ref};
    if (onBit && ref->bit < 0)
        return usageError(Msg::tr("\"%1\" names no bit. Write it like status_word.3.").arg(rest));
    if (onBit)
        return condition;
    const auto level = parseLevel(rest.section('=', 1), store.channel(*ref));
    VB_TRY(level);
    condition.level = *level;
    return condition;
}

std::optional<double> Trigger::next(const Store& store) {
    using Kind = Condition::Kind;
    if (condition_.kind == Kind::Fault) {
        const auto fault =
            std::find_if(std::ranges::upper_bound(store.markers(), since_, {}, &Marker::time), store.markers().end(),
                         [](const Marker& marker) { return marker.kind == Marker::Kind::Fault; });
        return fault == store.markers().end() ? std::nullopt : std::optional(since_ = fault->time);
    }
    const Track* track = store.track(condition_.channel);
    if (track == nullptr)
        return std::nullopt;
    const bool isEdge = condition_.kind == Kind::Rising || condition_.kind == Kind::Falling;
    const double sign = condition_.kind == Kind::Rising || condition_.kind == Kind::Above ? 1 : -1;
    const std::size_t first = track->rowsIn({-HUGE_VAL, since_}).second;
    // An edge may start at the last sample before the trigger was armed.
    if (first > 0 && sign * (track->value(first - 1, condition_.channel) - condition_.level) < -condition_.hysteresis)
        primed_ = true;
    for (std::size_t row = first; row < track->size(); ++row) {
        since_ = track->time(row);
        const double beyond = sign * (track->value(row, condition_.channel) - condition_.level);
        primed_ = primed_ && !track->gapBefore(row) && !std::isnan(beyond);
        if (isEdge ? primed_ && beyond >= 0 : beyond > 0) {
            primed_ = false;
            return since_;
        }
        primed_ = primed_ || beyond < -condition_.hysteresis;
    }
    return std::nullopt;
}

void Sweep::update(const Store& store, double now, double span) {
    // Samples reach the store a little after their time, those of a polled parameter most of all.
    constexpr double lateness = 0.2;
    constexpr double spansKept = 10;
    const double after = (1 - settings_.pre) * span;
    if (const auto fired = phase_ == Phase::Waiting ? trigger_.next(store) : std::nullopt) {
        fired_ = *fired;
        phase_ = Phase::Filling;
        // A slow sweep is watched as it fills. A fast one would flicker.
        if (span >= 1 || !shown_) {
            shown_ = fired_;
            capture_.reset();
        }
    }
    if (phase_ == Phase::Filling && now >= fired_ + after + lateness) {
        shown_ = fired_;
        capture_ = store.snapshot({fired_ - spansKept * span, now});
        phase_ = settings_.mode == Mode::Single ? Phase::Stopped : Phase::Waiting;
        trigger_ = Trigger(settings_.condition, std::max(fired_ + after, now - 2 * lateness));
    }
    if (settings_.mode == Mode::Auto && phase_ == Phase::Waiting && now > fired_ + after + std::max(span, 1.0)) {
        shown_.reset();
        capture_.reset();
    }
}

} // namespace vb::scope
