#include "core/simulation/chamber_cylinder.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace vb {
namespace {

/// The oil in the lines, as a share of a full chamber.
constexpr double deadVolume = 0.3;

double signedRoot(double value) {
    return value >= 0 ? std::sqrt(value) : -std::sqrt(-value);
}

} // namespace

ChamberCylinder::ChamberCylinder(const Build& build, double position) : build_(build), position_(position) {
    const double omega = 2 * std::numbers::pi * build.hertz;
    const double ratio = build.areaRatio;
    agility_ = build.speed * omega / build.startingForce;
    stiffness_ = omega * omega / agility_ * (deadVolume + 0.5) / (1 + 1 / ratio);
    // Moving out unloaded, the bore's edge has this share of the supply across it.
    flow_ = build.speed / std::sqrt(std::pow(ratio, 3) / (1 + std::pow(ratio, 3)));
    rodPressure_ = ratio / (1 + ratio);
    borePressure_ = rodPressure_ / ratio + build.load;
}

void ChamberCylinder::step(double opening, double seconds) {
    const double ratio = build_.areaRatio;
    const double intoBore = flow_ * opening * signedRoot(opening > 0 ? 1 - borePressure_ : borePressure_);
    const double outOfRod = flow_ * opening * signedRoot(opening > 0 ? rodPressure_ : 1 - rodPressure_);
    borePressure_ =
        std::max(borePressure_ + seconds * stiffness_ * (intoBore - speed_) / (deadVolume + position_), 0.0);
    rodPressure_ =
        std::max(rodPressure_ + seconds * stiffness_ * (speed_ - ratio * outOfRod) / (deadVolume + 1 - position_), 0.0);

    const double viscous = 4 * std::numbers::pi * build_.hertz * build_.damping * seconds;
    const double free =
        (speed_ * (1 - viscous / 2) + seconds * agility_ * (borePressure_ - rodPressure_ / ratio - build_.load)) /
        (1 + viscous / 2);
    // The seals take up to this much of the speed, and so hold a piston at rest.
    const double held = seconds * agility_ * build_.friction;
    speed_ = free - std::clamp(free, -held, held);
    position_ += speed_ * seconds;
    if (position_ < 0 || position_ > 1) {
        position_ = std::clamp(position_, 0.0, 1.0);
        speed_ = 0;
    }
}

} // namespace vb
