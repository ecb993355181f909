#pragma once

#include "core/tuning/analysis/response.h"

#include <array>
#include <limits>

/// A control loop as the tuner imagines it. Times are in seconds. The controller's output has the set value's unit.
namespace vb::tuning {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// gain * exp(-deadTime s) / (1 + lag s), times 1 / (1 + secondLag s) for a lag or 1 / s for an integrator.
struct Plant {
    enum class Kind : std::uint8_t { Lag, Integrator };

    Kind kind = Kind::Lag;
    double gain = 1;
    double lag = 0;
    double secondLag = 0;
    double deadTime = 0;
    /// How much faster an integrator moves down than up, as a cylinder with one rod does.
    double downRatio = 1;
    /// How far the controller's output must change, either way, before a spool moves.
    double friction = 0;
    /// Where in that play it starts: at 1, it was last pushed up.
    double preload = 0;
};

/// p + i / s + d * dTime s / (1 + dTime s).
struct Terms {
    double p = 0;
    double i = 0;
    double d = 0;
    double dTime = 0;
};

struct Controller {
    /// What holds for a positive error or a rising set value, or for the opposite.
    struct Side {
        Terms terms;
        /// Per second.
        double ramp = unlimited;
        /// The integral moves only while the error's size is between these.
        double innerWindow = 0;
        double outerWindow = unlimited;
    };

    std::array<Side, 2> sides;
    /// Otherwise the integral is cleared beyond the outer window.
    bool keepsIntegral = true;
    /// How long a ramp takes to reach its speed, and how late it starts.
    double rounding = 0;
    double latency = 0;
    /// Of the set value above `origin`, and of its change per second.
    double feedForward = 0;
    double rateFeedForward = 0;
    double origin = 0;
    /// No output while the error is this small.
    double deadband = 0;
    double lowestOutput = -unlimited;
    double highestOutput = unlimited;
};

/// The set value of a recording on even times, and the actual value at which the loop rested before.
struct Excitation {
    Excitation(const Response& response, double restingAt, double timeStep);

    /// The value of a simulated series at one of the recording's times.
    double valueAt(const std::vector<double>& series, double time) const;

    double start;
    double step;
    double initial;
    std::vector<double> setpoint;
};

/// The actual value at each of the excitation's times.
std::vector<double> simulate(const Plant& plant, const Controller& controller, const Excitation& excitation);

/// A plant's frequency response, to judge controllers by.
class Margins {
public:
    explicit Margins(const Plant& plant);

    /// The peak of 1 / |1 + loop|, for both directions; infinite if the loop is not safely stable.
    double sensitivity(const Controller& controller) const;
    /// The proportional gain at which the loop would oscillate on the way up, and the angular frequency of that.
    double ultimateGain() const { return ultimateGain_; }
    double ultimateOmega() const { return ultimateOmega_; }

private:
    struct Point {
        double omega;
        double size;
        double phase;
        double real;
        double imaginary;
    };

    std::vector<Point> points_;
    double downRatio_;
    double ultimateGain_ = 0;
    double ultimateOmega_ = 0;
};

} // namespace vb::tuning
