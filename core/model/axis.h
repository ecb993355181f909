#pragma once

#include <QString>

#include <algorithm>
#include <cmath>
#include <vector>

namespace vb {

/// A scale whose ends and ticks are round numbers.
struct Axis {
    /// Values beyond it cannot be drawn.
    static constexpr double largest = 1e100;

    double low = 0;
    double high = 1;
    double step = 0.2;

    /// With about `parts` steps or fewer, each 1, 2 or 5 times a power of ten. From 0 to 1 if `least` exceeds `most`.
    static Axis around(double least, double most, int parts) {
        if (least > most)
            return {};
        if (const double size = std::max(std::abs(least), std::abs(most)); most - least <= size * 1e-9 + 1 / largest) {
            const double margin = size > 1 / largest ? size / 10 : 1;
            least -= margin;
            most += margin;
        }
        const double rough = (most - least) / parts;
        const double power = std::pow(10, std::floor(std::log10(rough)));
        const double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        return {std::floor(least / step + 1e-9) * step, std::ceil(most / step - 1e-9) * step, step};
    }

    /// 0 at the low end, and 1 at the high one.
    double share(double value) const { return (value - low) / (high - low); }
    std::vector<double> ticks() const {
        std::vector<double> all(static_cast<std::size_t>(std::lround((high - low) / step)) + 1);
        for (double index = std::round(low / step); double& tick : all)
            tick = index++ * step + 0.0;
        return all;
    }
    QString label(double tick) const { return QString::number(std::abs(tick) < step / 2 ? 0 : tick, 'g', 12); }
};

} // namespace vb
