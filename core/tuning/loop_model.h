#pragma once

#include "core/tuning/analysis/response.h"

#include <array>
#include <complex>
#include <limits>

/// A control loop as the tuner imagines it. Times are in seconds. The controller's output has the set value's unit.
namespace vb::tuning {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// In this order: a dead time, the spool's friction and `lag`, its overlap and saturation, the gain, the oil column's
/// resonance, and then an integrator or `secondLag`.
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
    /// Of the load on its oil, in rad/s; 0 for none.
    double resonance = 0;
    /// With the valve nearly closed, and what is added for each unit of its opening.
    double damping = 0;
    double openingDamping = 0;
    /// The valve's input at which oil starts to flow, up and down. With these, the model follows the controller's own
    /// compensation. Without them, the two are taken to cancel.
    std::optional<std::array<double, 2>> overlap;
    /// The opening beyond which no more oil flows.
    double widestOpening = unlimited;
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
        /// The share of the full output to which any output at all jumps, to make up for the overlap.
        double compensation = 0;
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
    struct Figures {
        /// By how many times the gain may grow.
        double gain = unlimited;
        /// In degrees, and where the loop's gain passes 1, in rad/s.
        double phase = unlimited;
        double crossover = 0;
    };
    /// The worse of the two directions.
    Figures figures(const Controller& controller) const;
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

    /// The controller's response, times the direction's share of the plant's gain.
    std::complex<double> controllerAt(const Controller& controller, std::size_t side, double omega) const;

    std::vector<Point> points_;
    bool followsCompensation_;
    double downRatio_;
    double ultimateGain_ = 0;
    double ultimateOmega_ = 0;
};

} // namespace vb::tuning
