#pragma once

#include <cstdint>
#include <optional>

namespace vb::dgv {

/// The simulated drive's mechanics and profile generator. Positions are in mdeg or µm, times in seconds.
class Axis {
public:
    /// Where the machine's switches and index pulses are, from the middle of its travel.
    static constexpr double limitSwitch = 1'440'000;
    static constexpr double homeSwitch = 90'000;
    static constexpr double indexPitch = 360'000;
    static constexpr double firstIndex = 30'000;

    struct Ramps {
        double acceleration = 0;
        double deceleration = 0;
    };
    /// The two legs of a homing run, in machine positions.
    struct HomingWay {
        double edge = 0;
        double home = 0;
    };

    /// One step towards the `wanted` velocity. True once it is reached.
    bool runAt(double wanted, Ramps ramps, double seconds);
    /// One step of a trapezoidal move to a machine position. True once it is reached.
    bool moveTo(double target, double cruise, Ramps ramps, double seconds);
    /// Nothing for a method that the drive does not have.
    std::optional<HomingWay> homingWay(std::int64_t method) const;

    double position = 0;
    double velocity = 0;
    /// Of the last step.
    double acceleration = 0;
};

/// The position and speed loops, which make the motor trail its profile.
class Servo {
public:
    struct Gains {
        /// In 1/s; nothing while only the speed is regulated.
        std::optional<double> position;
        /// The share of the profile's velocity that goes straight to the speed loop.
        double feedForward = 0;
        /// In As/rad.
        double speed = 0;
        double integralTime = 0;
    };

    /// Turns the motor's state into the profile's, for the profile generator to take its step.
    void toProfile(Axis& axis) const;
    /// Turns it back, after a step of the loops.
    void follow(Axis& axis, const Gains& gains, double seconds);
    double followingError() const { return positionLag_; }

private:
    double positionLag_ = 0;
    double velocityLag_ = 0;
    double integral_ = 0;
    double demand_ = 0;
    double current_ = 0;
};

} // namespace vb::dgv
