#include "core/tuning/loop_model.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace vb::tuning {
namespace {

double within(double value, double low, double high) {
    if (value < low)
        return low;
    return value > high ? high : value;
}

/// Linear between the entries up to `last`, and level beyond them.
double entryAt(const double* series, std::size_t last, double index) {
    if (index <= 0)
        return series[0];
    const auto whole = static_cast<std::size_t>(index);
    return whole >= last ? series[last]
                         : series[whole] + (series[whole + 1] - series[whole]) * (index - static_cast<double>(whole));
}

/// The share of the way that a lag covers in one step. Stepping with it delays by `lag`, on average.
double lagShare(double lag, double step) {
    return step / (lag + step);
}

std::vector<double> shapedSetpoint(const Controller& controller, const Excitation& excitation) {
    std::vector<double> target = excitation.setpoint;
    const double up = controller.sides[0].ramp * excitation.step;
    const double down = controller.sides[1].ramp * excitation.step;
    if (std::isfinite(up) || std::isfinite(down))
        for (std::size_t k = 1; k < target.size(); ++k)
            target[k] = within(target[k], target[k - 1] - down, target[k - 1] + up);
    if (controller.rounding == 0 && controller.latency == 0)
        return target;

    // A moving average turns a ramp into a move with constant acceleration.
    const double first = target.front();
    const double width = std::max(controller.rounding / excitation.step, 1.0);
    std::vector<double> sums(target.size());
    for (std::size_t k = 1; k < target.size(); ++k)
        sums[k] = sums[k - 1] + target[k] - first;
    for (std::size_t k = 0; k < target.size(); ++k) {
        const double end = static_cast<double>(k) - controller.latency / excitation.step;
        target[k] = first + (entryAt(sums.data(), k, end) - entryAt(sums.data(), k, end - width)) / width;
    }
    return target;
}

class RunningController {
public:
    /// At rest. An integral takes the value that gives `wantedOutput`.
    RunningController(const Controller& controller, double step, double target, double actual, double wantedOutput)
        : controller_(controller),
          sides_(controller.sides.data()),
          step_(step),
          target_(target),
          slowError_(target - actual) {
        const Controller::Side& side = sides_[slowError_ >= 0 ? 0 : 1];
        if (side.terms.i > 0 && std::abs(slowError_) <= side.outerWindow)
            integral_ =
                wantedOutput - side.terms.p * slowError_ - controller.feedForward * (target - controller.origin);
    }

    double output(double target, double actual) {
        const Controller& c = controller_;
        const double error = target - actual;
        const double size = error >= 0 ? error : -error;
        const Controller::Side& side = sides_[error >= 0 ? 0 : 1];
        if (size > side.outerWindow)
            integral_ = c.keepsIntegral ? integral_ : 0;
        else if (size >= side.innerWindow)
            integral_ = within(integral_ + side.terms.i * error * step_, -c.highestOutput, c.highestOutput);
        slowError_ += (error - slowError_) * lagShare(side.terms.dTime, step_);
        const double sum = side.terms.p * error + integral_ + side.terms.d * (error - slowError_) +
                           c.feedForward * (target - c.origin) + c.rateFeedForward * (target - target_) / step_;
        target_ = target;
        return size < c.deadband ? 0 : within(sum, c.lowestOutput, c.highestOutput);
    }

private:
    const Controller& controller_;
    const Controller::Side* sides_;
    double step_;
    double target_;
    double slowError_;
    double integral_ = 0;
};

} // namespace

Excitation::Excitation(const Response& response, double restingAt, double timeStep)
    : start(response.time.front()),
      step(timeStep),
      initial(restingAt),
      setpoint(static_cast<std::size_t>((response.time.back() - start) / step) + 2) {
    for (std::size_t k = 0, row = 0; k < setpoint.size(); ++k) {
        while (row + 1 < response.size() && response.time[row + 1] <= start + (static_cast<double>(k) + 0.5) * step)
            ++row;
        setpoint[k] = response.setpoint[row];
    }
}

double Excitation::valueAt(const std::vector<double>& series, double time) const {
    return entryAt(series.data(), series.size() - 1, (time - start) / step);
}

std::vector<double> simulate(const Plant& plant, const Controller& controller, const Excitation& excitation) {
    const double step = excitation.step;
    const bool integrates = plant.kind == Plant::Kind::Integrator;
    const std::vector<double> shaped = shapedSetpoint(controller, excitation);
    const std::size_t count = shaped.size();
    std::vector<double> result(count, excitation.initial);
    std::vector<double> outputs(count);
    const double* target = shaped.data();
    double* actual = result.data();
    double* output = outputs.data();

    RunningController running(controller, step, target[0], actual[0],
                              integrates ? 0 : (actual[0] - controller.origin) / plant.gain);
    // Whatever the controller put out at rest held the plant there.
    const double holding = running.output(target[0], actual[0]);
    // Stepping itself delays: an integrator by half a step, a lag by a whole one.
    const double delay = std::max(plant.deadTime / step - (integrates ? 0.5 : 1), 0.0);
    const double firstShare = lagShare(plant.lag, step);
    const double secondShare = lagShare(plant.secondLag, step);
    double spool = 0;
    double first = 0;
    double moved = 0;
    for (std::size_t k = 1; k + 1 < count; ++k) {
        output[k] = running.output(target[k], actual[k]) - holding;
        const double force = entryAt(output, k, static_cast<double>(k) - delay) + plant.preload * plant.friction;
        spool = within(spool, force - plant.friction, force + plant.friction);
        first += (plant.gain * spool - first) * firstShare;
        if (integrates)
            moved += first * step * (first < 0 ? plant.downRatio : 1);
        else
            moved += (first - moved) * secondShare;
        moved = within(moved, -1e12, 1e12);
        actual[k + 1] = actual[0] + moved;
    }
    return result;
}

Margins::Margins(const Plant& plant) : downRatio_(plant.downRatio) {
    constexpr int count = 160;
    const bool integrates = plant.kind == Plant::Kind::Integrator;
    const double lowest = 0.01 / (plant.lag + plant.secondLag + plant.deadTime);
    const double highest = 8 / plant.deadTime;
    points_.reserve(count);
    for (int k = 0; k < count; ++k) {
        const double omega = lowest * std::pow(highest / lowest, k / (count - 1.0));
        const double size = plant.gain / std::hypot(1.0, omega * plant.lag) /
                            (integrates ? omega : std::hypot(1.0, omega * plant.secondLag));
        const double phase = -omega * plant.deadTime - std::atan(omega * plant.lag) -
                             (integrates ? std::numbers::pi / 2 : std::atan(omega * plant.secondLag));
        points_.push_back({omega, size, phase, size * std::cos(phase), size * std::sin(phase)});
        if (phase > -std::numbers::pi) {
            ultimateGain_ = 1 / size;
            ultimateOmega_ = omega;
        }
    }
}

double Margins::sensitivity(const Controller& controller) const {
    double nearest = 1;
    for (const std::size_t side : {0U, 1U}) {
        const Terms& terms = controller.sides.at(side).terms;
        const double ratio = side == 0 ? 1 : downRatio_;
        for (const Point& point : points_) {
            const double x = point.omega * terms.dTime;
            const double real = ratio * (terms.p + terms.d * x * x / (1 + x * x));
            const double imaginary = ratio * (terms.d * x / (1 + x * x) - terms.i / point.omega);
            const bool amplifies = (real * real + imaginary * imaginary) * point.size * point.size >= 1;
            if (amplifies && point.phase + std::atan2(imaginary, real) <= -std::numbers::pi)
                return unlimited;
            const double across = 1 + real * point.real - imaginary * point.imaginary;
            const double up = real * point.imaginary + imaginary * point.real;
            nearest = within(across * across + up * up, 0, nearest);
        }
    }
    return 1 / std::sqrt(nearest);
}

} // namespace vb::tuning
