#include "ui/painting/scope/ticks.h"

#include "core/model/axis.h"
#include "core/model/units.h"

#include <algorithm>
#include <array>

namespace vb::scope {
namespace {

std::vector<Tick> ticksEvery(Range range, double step) {
    constexpr int tickLimit = 200;
    std::vector<Tick> ticks;
    if (!(step > 0) || !std::isfinite(step))
        return ticks;
    const int decimals = std::clamp(static_cast<int>(std::ceil(-std::log10(step) - 1e-9)), 0, 12);
    const double first = std::ceil(range.from / step - 1e-9);
    for (int i = 0; i < tickLimit && (first + i) * step <= range.to + step * 1e-9; ++i) {
        const double value = (first + i) * step;
        ticks.push_back(
            {value, std::abs(value) >= 1e10 ? QString::number(value, 'g', 4) : formatNumber(value, decimals)});
    }
    return ticks;
}

/// The least round number that is not below `least`.
double roundStep(double least) {
    return Axis::around(0, least, 1).step;
}

} // namespace

std::vector<Tick> ticksOf(Range range, double most) {
    return ticksEvery(range, roundStep(range.length() / std::max(most, 2.0)));
}

std::vector<Tick> timeTicksOf(Range range, double most) {
    const double least = range.length() / std::max(most, 2.0);
    if (std::max(-range.from, range.to) < 600 || least <= 0.5) {
        std::vector<Tick> ticks = ticksOf(range, most);
        for (Tick& tick : ticks)
            tick.label += " s";
        return ticks;
    }
    constexpr std::array steps{1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 120.0, 300.0, 600.0, 1800.0};
    const auto step = std::ranges::lower_bound(steps, least);
    std::vector<Tick> ticks =
        ticksEvery(range, step != steps.end() ? *step : 3600 * roundStep(std::max(least / 3600, 1.0)));
    for (Tick& tick : ticks) {
        const long long seconds = std::llround(std::abs(tick.value));
        tick.label = QString::asprintf("%s%lld:%02lld:%02lld", tick.value < 0 ? "-" : "", seconds / 3600,
                                       seconds / 60 % 60, seconds % 60);
    }
    return ticks;
}

Range fittedScale(Range values, double least) {
    if (values.isEmpty())
        return {0, 1};
    const double length = std::max({values.length() * 1.06, least, std::abs(values.to) * 1e-6, 1e-12});
    const double middle = (values.from + values.to) / 2;
    const Axis axis = Axis::around(middle - length / 2, middle + length / 2, 12);
    return {axis.low, axis.high};
}

QString briefNumber(double value) {
    const double size = std::abs(value);
    if (std::isnan(value))
        return "–";
    if (size >= 1e10 || (size < 1e-6 && size > 0))
        return QString::number(value, 'g', 4);
    return formatNumber(value, size == 0 ? 0 : std::clamp(4 - static_cast<int>(std::floor(std::log10(size))), 0, 7));
}

} // namespace vb::scope
