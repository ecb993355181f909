#include "core/simulation/hydraulics.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace vb {

void SpoolValve::step(const SolenoidDrive& drive, double seconds) {
    constexpr double coilTime = 0.006;
    constexpr double spoolTime = 0.012;
    constexpr double dryFriction = 0.04;
    constexpr double dirtFriction = 0.1;
    lag(currentA_, drive.a, coilTime, seconds);
    lag(currentB_, drive.b, coilTime, seconds);

    // The coil and the spool's mass filter the dither: a slow one frees the spool best, but shows in the flow.
    const bool dithers = drive.ditherHertz > 0 && (drive.a > 0 || drive.b > 0);
    const double shake = dithers ? drive.ditherAmplitude / (1 + std::pow(drive.ditherHertz / 120, 2)) : 0;
    const double friction = dryFriction * (0.1 + 0.9 * std::exp(-shake / 0.02)) + (sticky_ ? dirtFriction : 0);
    ditherPhase_ = std::fmod(ditherPhase_ + drive.ditherHertz * seconds, 1.0);
    const double ripple = 0.3 * shake * std::sin(2 * std::numbers::pi * ditherPhase_);

    const double force = std::clamp(currentA_ - currentB_, -1.0, 1.0);
    stuckAt_ = std::clamp(stuckAt_, force - friction, force + friction);
    lag(travel_, stuckAt_ + ripple, spoolTime, seconds);
}

double SpoolValve::opening() const {
    return std::copysign(std::clamp((std::abs(travel_) - overlap) / (1 - overlap), 0.0, 1.0), travel_);
}

void HydraulicLoad::setValue(double value) {
    value_ = value;
    if (heavy_)
        heavy_->setPosition(value);
}

void HydraulicLoad::step(Kind kind, double opening, double seconds) {
    if (kind == Kind::Cylinder && heavy_) {
        heavy_->step(opening, seconds);
        value_ = heavy_->position();
    } else if (kind == Kind::Cylinder) {
        // The rod side is smaller, and the load helps on the way back.
        lag(speed_, opening * (opening > 0 ? 0.8 : 1.0), 0.025, seconds);
        value_ = std::clamp(value_ + speed_ * seconds, 0.0, 1.0);
    } else {
        lag(value_, std::max(opening, 0.0), kind == Kind::Pressure ? 0.15 : 0.08, seconds);
    }
}

} // namespace vb
