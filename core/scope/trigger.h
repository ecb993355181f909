#pragma once

#include "core/scope/store.h"

namespace vb::scope {

struct Condition {
    /// A bit rises when it is set, and falls when it is cleared. A fault is one of any device.
    enum class Kind : std::uint8_t { Rising, Falling, Above, Below, Fault };

    Kind kind = Kind::Rising;
    ChannelRef channel;
    double level = 0.5;
    /// How far from the level a signal must have been for its edge to count, so that noise makes none.
    double hysteresis = 0;

    /// "rise:actual=50", "fall:", "above:", "below:", "set:status_word.3", "clear:" or "fault".
    static Result<Condition> parse(const QString& text, const Store& store);
};

/// A number in the channel's unit, or with a unit that converts to it.
Result<double> parseLevel(const QString& text, const Channel& channel);

/// Looks at each new sample once. An edge across a gap is none.
class Trigger {
public:
    /// Only what comes after `since` counts.
    Trigger(const Condition& condition, double since) : condition_(condition), since_(since) {}

    const Condition& condition() const { return condition_; }
    /// The time of the next sample that meets the condition.
    std::optional<double> next(const Store& store);

private:
    Condition condition_;
    double since_;
    bool primed_ = false;
};

/// Decides, as an oscilloscope does, which moment the screen is aligned to.
class Sweep {
public:
    /// Auto rolls while triggers stay away, Normal keeps the last capture, and Single stops at the first.
    enum class Mode : std::uint8_t { Auto, Normal, Single };
    enum class Phase : std::uint8_t { Waiting, Filling, Stopped };

    struct Settings {
        Condition condition;
        Mode mode = Mode::Normal;
        /// The share of the screen before the trigger.
        double pre = 0.2;
    };

    Sweep(const Settings& settings, double now) : settings_(settings), trigger_(settings.condition, now) {}

    /// `span` is the screen's length in seconds.
    void update(const Store& store, double now, double span);

    const Settings& settings() const { return settings_; }
    Phase phase() const { return phase_; }
    /// The trigger to show; nothing while the screen rolls.
    std::optional<double> shown() const { return shown_; }
    /// The samples around it once all have come, safe from the store's cap; null while the store itself is shown.
    const std::shared_ptr<const Store>& capture() const { return capture_; }

private:
    Settings settings_;
    Trigger trigger_;
    Phase phase_ = Phase::Waiting;
    double fired_ = 0;
    std::optional<double> shown_;
    std::shared_ptr<const Store> capture_;
};

} // namespace vb::scope
