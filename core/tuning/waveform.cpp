#include "core/tuning/waveform.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace vb::tuning {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

/// The cycles that a sweep has made by then.
double sweptCycles(const Waveform& wave, double seconds) {
    const double growth = std::log(wave.endHertz / wave.startHertz) / wave.period;
    return wave.startHertz * std::expm1(growth * seconds) / growth;
}

} // namespace

double Waveform::start() const {
    return shape == Shape::Sweep ? (from + to) / 2 : from;
}

double Waveform::duration() const {
    // A sweep ends with a rest, in which the response dies away.
    if (shape == Shape::Sweep)
        return 1.1 * period;
    return shape == Shape::Step ? period : period * cycles;
}

double Waveform::valueAt(double seconds) const {
    if (seconds < 0 || (seconds >= duration() && shape != Shape::Step))
        return start();
    const double phase = std::fmod(seconds / period, 1.0);
    switch (shape) {
    case Shape::Step: return to;
    case Shape::Square: return phase < 0.5 ? to : from;
    case Shape::Triangle: return std::lerp(from, to, 1 - std::abs(2 * phase - 1));
    case Shape::Sine: return std::lerp(from, to, (1 - std::cos(fullTurn * phase)) / 2);
    case Shape::Sweep: break;
    }
    const double lastCrossing = std::floor(2 * sweptCycles(*this, period)) / 2;
    return std::lerp(from, to, (1 + std::sin(fullTurn * std::min(sweptCycles(*this, seconds), lastCrossing))) / 2);
}

Result<> Waveform::check() const {
    constexpr double longest = 3600;
    if (!std::isfinite(from) || !std::isfinite(to) || from == to)
        return usageError(Msg::tr("The two set values must differ."));
    if (!std::isfinite(period) || period < 0.02 || cycles < 1 || duration() > longest)
        return usageError(Msg::tr("A run needs at least one cycle of at least 0.02 s, and may last up to an hour."));
    if (shape != Shape::Sweep)
        return {};
    if (!std::isfinite(startHertz + endHertz) || startHertz <= 0 || endHertz <= startHertz || endHertz > 500)
        return usageError(Msg::tr("A sweep must rise from a frequency above 0 to one of at most 500 Hz."));
    if (period * startHertz < 2)
        return usageError(Msg::tr("A sweep from %1 Hz must last at least %2 s.").arg(startHertz).arg(2 / startHertz));
    return {};
}

} // namespace vb::tuning
