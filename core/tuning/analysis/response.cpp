#include "core/tuning/analysis/response.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace vb::tuning {

double Response::interval() const {
    std::vector<double> spacings(std::max<std::size_t>(size(), 1) - 1);
    for (std::size_t i = 0; i < spacings.size(); ++i)
        spacings[i] = time[i + 1] - time[i];
    return quantile(std::move(spacings), 0.5);
}

double quantile(std::vector<double> values, double share) {
    if (values.empty())
        return 0;
    double* const rank = values.data() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.data(), rank, values.data() + values.size());
    return *rank;
}

double mean(std::span<const double> values) {
    return values.empty() ? 0 : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double interpolate(std::span<const double> x, std::span<const double> y, double at) {
    const auto next = static_cast<std::size_t>(std::upper_bound(x.data(), x.data() + x.size(), at) - x.data());
    if (next == 0 || next == x.size())
        return next == 0 ? y.front() : y.back();
    return std::lerp(y[next - 1], y[next], (at - x[next - 1]) / (x[next] - x[next - 1]));
}

double noiseOf(std::span<const double> time, std::span<const double> values) {
    if (values.size() < 3)
        return 0;
    double sum = 0;
    for (std::size_t i = 1; i + 1 < values.size(); ++i) {
        const double share = (time[i] - time[i - 1]) / (time[i + 1] - time[i - 1]);
        const double off = values[i] - (1 - share) * values[i - 1] - share * values[i + 1];
        sum += off * off / (1 + share * share + (1 - share) * (1 - share));
    }
    return std::sqrt(sum / static_cast<double>(values.size() - 2));
}

Line fitLine(std::span<const double> x, std::span<const double> y) {
    Line line{.meanX = mean(x), .meanY = mean(y)};
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        const double dx = x[i] - line.meanX;
        const double dy = y[i] - line.meanY;
        xx += dx * dx;
        xy += dx * dy;
        yy += dy * dy;
    }
    line.slope = xx > 0 ? xy / xx : 0;
    if (x.size() > 2)
        line.scatter = std::sqrt(std::max(yy - line.slope * xy, 0.0) / static_cast<double>(x.size() - 2));
    return line;
}

Response rateOf(Response response, double window) {
    const std::vector<double>& time = response.time;
    std::vector<double> rates(time.size());
    for (std::size_t i = 0, first = 0, last = 0; i < time.size(); ++i) {
        while (first + 1 < i && time[first] < time[i] - window / 2)
            ++first;
        while (last + 1 < time.size() && (last <= i || time[last + 1] <= time[i] + window / 2))
            ++last;
        const std::size_t count = last - first + 1;
        rates[i] =
            fitLine(std::span(time).subspan(first, count), std::span(response.actual).subspan(first, count)).slope;
    }
    response.actual = std::move(rates);
    response.actualUnit += "/s";
    return response;
}

} // namespace vb::tuning
