#pragma once

#include "core/model/process_data.h"
#include "core/tuning/waveform.h"

#include <limits>

namespace vb::tuning {

/// The range that a feedback signal must stay in, in its unit.
struct Limits {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
};

/// A value that starts outside the limits, such as a pressure of zero, may come in, but not move further out.
class LimitGuard {
public:
    explicit LimitGuard(Limits limits = {}) : limits_(limits) {}

    bool accepts(double value);

private:
    Limits limits_;
    std::optional<Limits> allowed_;
};

/// The nearest raw value, which may be out of range.
Raw nearestRaw(const Quantity& quantity, double value);

/// Plays a waveform on the bus thread. Before it, the set value ramps from where it is to the waveform's start, in the
/// first third of the lead time, and rests there.
class Generator final : public SetpointSource {
public:
    struct Watched {
        /// Among the device's signals.
        std::size_t index = 0;
        Quantity quantity;
        LimitGuard guard;
    };

    Generator(Waveform wave, double lead, Quantity output, double present, std::optional<Watched> watched);

    std::optional<Raw> valueAt(Instant now, std::span<const Raw> values) override;

    /// When the waveform begins, in seconds on the link's clock; nothing before the first cycle.
    std::optional<double> origin() const;
    /// Releases control in the next cycle, for a limit that only another thread can see.
    void trip() { tripped_ = true; }

private:
    Waveform wave_;
    double lead_;
    Quantity output_;
    double present_;
    std::optional<Watched> watched_;
    std::atomic<double> origin_ = std::numeric_limits<double>::quiet_NaN();
    std::atomic<bool> tripped_ = false;
};

} // namespace vb::tuning
