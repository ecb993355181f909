#include "core/tuning/generator.h"

#include <cmath>

namespace vb::tuning {

bool LimitGuard::accepts(double value) {
    if (!allowed_) {
        const double width = limits_.high - limits_.low;
        const double forNoise = 0.02 * (std::isfinite(width) ? width : std::abs(value));
        allowed_ = {value < limits_.low ? value - forNoise : limits_.low,
                    value > limits_.high ? value + forNoise : limits_.high};
    }
    // Well inside, so that noise at the moment of entering does not trip it.
    if (value > limits_.low + (limits_.low - allowed_->low) / 20)
        allowed_->low = limits_.low;
    if (value < limits_.high - (allowed_->high - limits_.high) / 20)
        allowed_->high = limits_.high;
    return value >= allowed_->low && value <= allowed_->high;
}

Raw nearestRaw(const Quantity& quantity, double value) {
    const double unscaled = (value - quantity.offset) / quantity.scale;
    if (quantity.encoding == Quantity::Encoding::Float)
        return floatBits(unscaled);
    return std::llround(std::clamp(unscaled, -1e15, 1e15) / static_cast<double>(quantity.step)) * quantity.step;
}

Generator::Generator(Waveform wave, double lead, Quantity output, double present, std::optional<Watched> watched)
    : wave_(wave), lead_(lead), output_(std::move(output)), present_(present), watched_(std::move(watched)) {}

std::optional<Raw> Generator::valueAt(Instant now, std::span<const Raw> values) {
    if (tripped_ || (watched_ && !watched_->guard.accepts(watched_->quantity.toEngineering(values[watched_->index]))))
        return std::nullopt;
    const double clock = toSeconds(now.time_since_epoch());
    if (std::isnan(origin_.load()))
        origin_ = clock + lead_;
    const double seconds = clock - origin_;
    if (seconds < 0)
        return nearestRaw(output_, std::lerp(present_, wave_.start(), std::clamp(3 * (seconds / lead_ + 1), 0.0, 1.0)));
    return nearestRaw(output_, wave_.valueAt(seconds));
}

std::optional<double> Generator::origin() const {
    const double value = origin_;
    return std::isnan(value) ? std::nullopt : std::optional(value);
}

} // namespace vb::tuning
