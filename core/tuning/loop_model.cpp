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

    /// What the valve gets for an output.
    double compensated(double output) const {
        if (output == 0)
            return 0;
        const double share = sides_[output > 0 ? 0 : 1].compensation;
        const double jump = share > 0 ? share * controller_.highestOutput : 0;
        return output * (1 - share) + (output > 0 ? jump : -jump);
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

/// A mass on a spring of oil. The steps keep its frequency exact, and add no delay.
class OilColumn {
public:
    OilColumn(const Plant& plant, double step)
        : angle_(plant.resonance * step),
          damping_(plant.damping),
          openingDamping_(plant.openingDamping),
          stiffness_(std::pow(2 * std::sin(std::min(angle_, 2.5) / 2), 2)) {}

    double pass(double flow, double opening) {
        if (angle_ == 0)
            return flow;
        const double present = speed_;
        const double loss = (damping_ + openingDamping_ * (opening > 0 ? opening : -opening)) * angle_;
        change_ = ((1 - loss) * change_ + stiffness_ * (flow - speed_)) / (1 + loss);
        speed_ += change_;
        return present;
    }

private:
    double angle_;
    double damping_;
    double openingDamping_;
    double stiffness_;
    double speed_ = 0;
    double change_ = 0;
};

/// Evenly on a logarithmic scale, and closer about a resonance.
std::vector<double> frequenciesOf(const Plant& plant) {
    constexpr int count = 160;
    constexpr int aboutResonance = 24;
    const double lowest = std::min(0.01 / (plant.lag + plant.secondLag + plant.deadTime),
                                   plant.resonance > 0 ? 0.002 * plant.resonance : unlimited);
    const double highest = std::max(8 / plant.deadTime, 3 * plant.resonance);
    std::vector<double> omegas;
    omegas.reserve(count + 2 * aboutResonance + 1);
    for (int k = 0; k < count; ++k)
        omegas.push_back(lowest * std::pow(highest / lowest, k / (count - 1.0)));
    for (int k = -aboutResonance; k <= aboutResonance && plant.resonance > 0; ++k)
        omegas.push_back(plant.resonance * std::exp(k * plant.damping / 8));
    std::ranges::sort(omegas);
    return omegas;
}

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

    const std::array<double, 2> overlap = plant.overlap.value_or(std::array{0.0, 0.0});
    const double restingOutput = integrates ? 0 : (actual[0] - controller.origin) / plant.gain;
    RunningController running(controller, step, target[0], actual[0], restingOutput);
    // Whatever the controller put out at rest held the plant there. An overlap explains that by itself.
    const double atRest = running.output(target[0], actual[0]);
    const double holding = plant.overlap ? 0 : atRest;
    // Stepping itself delays: an integrator by half a step, a lag by a whole one.
    const double delay = std::max(plant.deadTime / step - (integrates ? 0.5 : 1), 0.0);
    const double firstShare = lagShare(plant.lag, step);
    const double secondShare = lagShare(plant.secondLag, step);
    OilColumn oil(plant, step);
    double spool = plant.overlap ? within(running.compensated(atRest), -overlap[1], overlap[0]) : 0;
    double travel = spool;
    double moved = 0;
    output[0] = spool;
    for (std::size_t k = 1; k + 1 < count; ++k) {
        const double wanted = running.output(target[k], actual[k]) - holding;
        output[k] = plant.overlap ? running.compensated(wanted) : wanted;
        const double force = entryAt(output, k, static_cast<double>(k) - delay) + plant.preload * plant.friction;
        spool = within(spool, force - plant.friction, force + plant.friction);
        travel += (spool - travel) * firstShare;
        const double opening =
            within(travel - within(travel, -overlap[1], overlap[0]), -plant.widestOpening, plant.widestOpening);
        const double speed = oil.pass(plant.gain * opening * (opening < 0 ? plant.downRatio : 1), opening);
        moved += integrates ? speed * step : (speed - moved) * secondShare;
        moved = within(moved, -1e12, 1e12);
        actual[k + 1] = actual[0] + moved;
    }
    return result;
}

Margins::Margins(const Plant& plant) : followsCompensation_(plant.overlap.has_value()), downRatio_(plant.downRatio) {
    const bool integrates = plant.kind == Plant::Kind::Integrator;
    double largestBeyond = 0;
    for (const double omega : frequenciesOf(plant)) {
        const double ratio = plant.resonance > 0 ? omega / plant.resonance : 0;
        const std::complex<double> spring(1 - ratio * ratio, 2 * plant.damping * ratio);
        const double size = plant.gain / std::hypot(1.0, omega * plant.lag) / std::abs(spring) /
                            (integrates ? omega : std::hypot(1.0, omega * plant.secondLag));
        const double phase = -omega * plant.deadTime - std::atan(omega * plant.lag) - std::arg(spring) -
                             (integrates ? std::numbers::pi / 2 : std::atan(omega * plant.secondLag));
        points_.push_back({omega, size, phase, size * std::cos(phase), size * std::sin(phase)});
        if (phase > -std::numbers::pi) {
            ultimateOmega_ = omega;
            largestBeyond = size;
        }
        largestBeyond = std::max(largestBeyond, size);
    }
    ultimateGain_ = 1 / largestBeyond;
}

std::complex<double> Margins::controllerAt(const Controller& controller, std::size_t side, double omega) const {
    const Controller::Side& own = controller.sides.at(side);
    const Terms& terms = own.terms;
    const double ratio = (side == 0 ? 1 : downRatio_) * (followsCompensation_ ? 1 - own.compensation : 1);
    const double x = omega * terms.dTime;
    return {ratio * (terms.p + terms.d * x * x / (1 + x * x)), ratio * (terms.d * x / (1 + x * x) - terms.i / omega)};
}

/// A resonance that peaks above 1 is refused even where its phase would spare the loop, since it moves with the stroke.
double Margins::sensitivity(const Controller& controller) const {
    double nearest = 1;
    for (const std::size_t side : {0U, 1U}) {
        for (const Point& point : points_) {
            const std::complex<double> gain = controllerAt(controller, side, point.omega);
            const bool amplifies = std::norm(gain) * point.size * point.size >= 1;
            if (amplifies && point.phase + std::arg(gain) <= -std::numbers::pi)
                return unlimited;
            const double across = 1 + gain.real() * point.real - gain.imag() * point.imaginary;
            const double up = gain.real() * point.imaginary + gain.imag() * point.real;
            nearest = within(across * across + up * up, 0, nearest);
        }
    }
    return 1 / std::sqrt(nearest);
}

Margins::Figures Margins::figures(const Controller& controller) const {
    constexpr double degrees = 180 / std::numbers::pi;
    Figures worst;
    for (const std::size_t side : {0U, 1U}) {
        double sizeBefore = unlimited;
        double phaseBefore = 0;
        double omegaBefore = 0;
        for (const Point& point : points_) {
            const std::complex<double> gain = controllerAt(controller, side, point.omega);
            const double size = std::abs(gain) * point.size;
            const double phase = 180 + (point.phase + std::arg(gain)) * degrees;
            if (phase <= 0 && phaseBefore > 0)
                worst.gain = std::min(worst.gain, 1 / std::lerp(sizeBefore, size, phaseBefore / (phaseBefore - phase)));
            else if (phase <= 0 && sizeBefore < 1)
                worst.gain = std::min(worst.gain, 1 / size);
            if (const double share = (sizeBefore - 1) / (sizeBefore - size);
                size < 1 && sizeBefore >= 1 && omegaBefore > 0 && std::lerp(phaseBefore, phase, share) < worst.phase) {
                worst.phase = std::lerp(phaseBefore, phase, share);
                worst.crossover = std::lerp(omegaBefore, point.omega, share);
            }
            sizeBefore = size;
            phaseBefore = phase;
            omegaBefore = point.omega;
        }
    }
    return worst;
}

} // namespace vb::tuning
