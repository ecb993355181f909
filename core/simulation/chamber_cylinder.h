#pragma once

namespace vb {

/// A cylinder with one rod behind a symmetric valve, by the pressures in its two chambers. Positions are shares of the
/// stroke, and pressures and forces shares of the supply's.
class ChamberCylinder {
public:
    struct Build {
        /// At mid-stroke, with the valve closed.
        double hertz = 6;
        double damping = 0.12;
        /// The bore's area over the rod side's.
        double areaRatio = 2;
        /// Strokes a second, outwards and unloaded, with the valve fully open.
        double speed = 0.5;
        /// The force that a sudden start to that speed takes.
        double startingForce = 0.3;
        /// Of the seals.
        double friction = 0.002;
        /// Against the way out.
        double load = 0;
    };

    explicit ChamberCylinder(const Build& build, double position = 0.5);

    /// `opening` is from -1 to 1. A step must be well below the natural period.
    void step(double opening, double seconds);
    double position() const { return position_; }
    void setPosition(double position) { position_ = position; }

private:
    Build build_;
    /// Acceleration for a force of 1, and the pressure that a full stroke's oil would raise in a full chamber.
    double agility_;
    double stiffness_;
    /// The flow through one fully open edge at the whole supply pressure.
    double flow_;
    double position_;
    double speed_ = 0;
    double borePressure_;
    double rodPressure_;
};

} // namespace vb
