#pragma once

#include "core/simulation/chamber_cylinder.h"

#include <optional>
#include <random>

/// A small plant for simulated amplifiers. Its figures are plausible, and are those of no real valve.
namespace vb {

/// Moves `value` one step of `seconds` towards `target`, as a first-order lag.
inline void lag(double& value, double target, double timeConstant, double seconds) {
    value += (target - value) * seconds / (timeConstant + seconds);
}

/// Moves `value` towards `target` by at most `limit`.
inline void approach(double& value, double target, double limit) {
    value = target > value ? std::min(target, value + limit) : std::max(target, value - limit);
}

struct SolenoidDrive {
    /// As shares of the current that opens the valve fully.
    double a = 0;
    double b = 0;
    double ditherAmplitude = 0;
    double ditherHertz = 0;
};

/// Two solenoids and a spool with friction and overlap.
class SpoolValve {
public:
    /// The share of the full current that the spool needs to get past its overlap.
    static constexpr double overlap = 0.2;

    void step(const SolenoidDrive& drive, double seconds);
    /// -1 to 1.
    double opening() const;
    double currentA() const { return currentA_; }
    double currentB() const { return currentB_; }
    /// A dirty spool: it has friction that no dither overcomes.
    void setSticky(bool sticky) { sticky_ = sticky; }
    bool isSticky() const { return sticky_; }

private:
    double currentA_ = 0;
    double currentB_ = 0;
    /// Where friction lets the spool rest.
    double stuckAt_ = 0;
    double travel_ = 0;
    double ditherPhase_ = 0;
    bool sticky_ = false;
};

/// What the valve feeds, and the sensor on it.
class HydraulicLoad {
public:
    enum class Kind : std::uint8_t { Pressure, Flow, Cylinder };

    void step(Kind kind, double opening, double seconds);
    /// As a share of the sensor's range.
    double value() const { return value_; }
    void setValue(double value);
    /// From now on its cylinder carries a heavy load, which rings on its oil.
    void makeHeavy() { heavy_.emplace(ChamberCylinder::Build(), value_); }
    double measure() { return value_ + std::uniform_real_distribution(-0.0002, 0.0002)(random_); }

private:
    double value_ = 0;
    double speed_ = 0;
    std::optional<ChamberCylinder> heavy_;
    std::minstd_rand random_{1};
};

} // namespace vb
