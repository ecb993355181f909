#pragma once

#include "core/tuning/proposal.h"

#include <cmath>
#include <numbers>
#include <random>

namespace vb::test {

/// A plant and a PID loop that share no code with the tuner's model, and have one lag more than it can express.
struct HiddenPlant {
    bool integrates = false;
    double gain = 1;
    /// An integrator leaves out the first.
    std::array<double, 3> lags{};
    double deadTime = 0;

    static HiddenPlant draw(std::mt19937& random, bool integrates) {
        const double slow = between(random, 0.05, 0.5);
        const double middle = slow * between(random, 0.08, 0.6);
        return {integrates,
                between(random, 0.4, 3),
                {slow, middle, middle * between(random, 0.05, 0.4)},
                slow * between(random, 0.05, 0.6)};
    }
    /// Even on a logarithmic scale, and the same with every standard library.
    static double between(std::mt19937& random, double low, double high) {
        return low * std::pow(high / low, static_cast<double>(random()) / 4294967296.0);
    }

    /// The gain at which a P controller oscillates, and the period of that.
    std::pair<double, double> ultimate() const {
        for (double omega = 0.1;; omega *= 1.01) {
            double phase = omega * deadTime + (integrates ? std::numbers::pi / 2 : std::atan(omega * lags[0]));
            double size = gain / (integrates ? omega : std::hypot(1.0, omega * lags[0]));
            for (const double lag : {lags[1], lags[2]}) {
                phase += std::atan(omega * lag);
                size /= std::hypot(1.0, omega * lag);
            }
            if (phase >= std::numbers::pi)
                return {1 / size, 2 * std::numbers::pi / omega};
        }
    }
    double timeStep() const { return ultimate().second / 100; }

    /// From rest at 0, with the set value at 1 for the first `high` of `count` steps.
    std::vector<double> respond(const tuning::Terms& terms, double step, std::size_t high, std::size_t count) const {
        std::vector<double> result(count);
        std::vector<double> outputs(count);
        double* const values = result.data();
        double* const sent = outputs.data();
        const auto delay = static_cast<std::size_t>(std::lround(deadTime / step));
        const double slow = -std::expm1(-step / lags[0]);
        const double middle = -std::expm1(-step / lags[1]);
        const double quick = -std::expm1(-step / lags[2]);
        const double decay = terms.dTime > 0 ? -std::expm1(-step / terms.dTime) : 1;
        double integral = 0, faded = 0, first = 0, second = 0, value = 0;
        for (std::size_t k = 0; k < count; ++k) {
            values[k] = value;
            const double error = (k < high ? 1 : 0) - value;
            integral += terms.i * error * step;
            const double before = faded;
            faded += (error - faded) * decay;
            sent[k] = terms.p * error + integral + terms.d * terms.dTime * (faded - before) / step;
            first += ((k >= delay ? gain * sent[k - delay] : 0) - first) * quick;
            second += (first - second) * middle;
            value += integrates ? second * step : (second - value) * slow;
        }
        return result;
    }

    /// Into 2 % about the set value; infinite unless it then stays there as long again.
    double settlingTime(const tuning::Terms& terms, double step, double horizon) const {
        const auto count = static_cast<std::size_t>(horizon / step);
        const std::vector<double> response = respond(terms, step, count, count);
        const double* const values = response.data();
        std::size_t inside = count;
        while (inside > 0 && values[inside - 1] > 0.98 && values[inside - 1] < 1.02)
            --inside;
        return 2 * inside > count ? tuning::unlimited : static_cast<double>(inside) * step;
    }

    /// What a technician would record: up by 10 and back, with noise and uneven times.
    tuning::Response record(const tuning::Terms& terms, double hold, double noise, std::mt19937& random,
                            double samplesPerHold = 200) const {
        const double step = timeStep();
        const auto high = static_cast<std::size_t>(hold / step);
        const std::vector<double> values = respond(terms, step, high, 2 * high);
        const auto even = [&] { return static_cast<double>(random()) / 4294967296.0 - 0.5; };
        tuning::Response response;
        for (int i = -30; i < 2 * samplesPerHold - 1; ++i) {
            // A bus master changes the set value with a sample.
            const bool changes = i == 0 || i == static_cast<int>(samplesPerHold);
            const double place = (i + (changes ? 0 : 0.6 * even())) * static_cast<double>(high) / samplesPerHold;
            const auto whole = static_cast<std::size_t>(std::max(place, 0.0));
            const double value =
                place < 0 ? 0 : std::lerp(values[whole], values[whole + 1], place - static_cast<double>(whole));
            response.add(place * step, i >= 0 && i < samplesPerHold ? 50 : 40,
                         40 + 10 * (value + 2 * noise * (even() + even() + even())));
        }
        return response;
    }
};

/// A controller whose gains have ranges and steps.
struct ImaginedDevice {
    ImaginedDevice() {
        auto layout = std::make_shared<Layout>();
        for (const auto& [key, step] : {std::pair{"kp", 0.01}, {"ti", 0.001}, {"kd", 0.1}, {"td", 0.001}})
            layout->parameters.push_back({.key = key, .quantity = {.min = 0, .max = 30000, .scale = step}});
        settings = {layout, {{"kp", 0}, {"ti", 0}, {"kd", 0}, {"td", 100}}};
    }
    void set(double p, double integralTime) {
        settings.setNearest("kp", p);
        settings.setNearest("ti", integralTime);
    }
    static tuning::Terms termsOf(const tuning::Settings& held) {
        return {held.number("kp"), held.number("ti") > 0 ? 1 / held.number("ti") : 0, held.number("kd"),
                held.number("td")};
    }

    tuning::LoopRoles loop{.p = {{"kp"}},
                           .i = {{"ti"}},
                           .d = {{"kd"}},
                           .dTime = {{"td"}},
                           .integrals = {tuning::LoopRoles::Integral::Time}};
    tuning::Settings settings;
};

} // namespace vb::test
