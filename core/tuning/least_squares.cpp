#include "core/tuning/least_squares.h"

#include <algorithm>
#include <cmath>

namespace vb::tuning {
namespace {

double dot(const Numbers& a, const Numbers& b) {
    double sum = 0;
    const double* other = b.data();
    for (const double *each = a.data(), *end = each + a.size(); each != end; ++each, ++other)
        sum += *each * *other;
    return sum;
}

/// Each row of the normal equations ends with its right side. Damped, they are positive definite, so need no pivots.
Numbers dampedStep(std::vector<Numbers> rows, double damping) {
    const std::size_t count = rows.size();
    double largest = 1e-300;
    for (std::size_t i = 0; i < count; ++i)
        largest = std::max(largest, rows[i][i]);
    for (std::size_t i = 0; i < count; ++i)
        rows[i][i] += damping * largest;
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t other = 0; other < count; ++other) {
            const double factor = other == i ? 0 : rows[other][i] / rows[i][i];
            for (std::size_t column = i; column <= count; ++column)
                rows[other][column] -= factor * rows[i][column];
        }
    }
    Numbers step(count);
    for (std::size_t i = 0; i < count; ++i)
        step[i] = std::clamp(rows[i][count] / rows[i][i], -1.0, 1.0);
    return step;
}

std::vector<Numbers> normalEquations(const std::function<Numbers(const Numbers&)>& residuals, const Numbers& at,
                                     const Numbers& present) {
    constexpr double nudge = 0.01;
    std::vector<Numbers> slopes(at.size());
    for (std::size_t i = 0; i < at.size(); ++i) {
        Numbers nudged = at;
        nudged[i] += nudge;
        slopes[i] = residuals(nudged);
        for (std::size_t k = 0; k < present.size(); ++k)
            slopes[i][k] = (slopes[i][k] - present[k]) / nudge;
    }
    std::vector<Numbers> rows(at.size());
    for (std::size_t i = 0; i < at.size(); ++i) {
        for (const Numbers& other : slopes)
            rows[i].push_back(dot(slopes[i], other));
        rows[i].push_back(-dot(slopes[i], present));
    }
    return rows;
}

} // namespace

double sumOfSquares(const Numbers& values) {
    return dot(values, values);
}

Minimum minimise(const std::function<Numbers(const Numbers&)>& residuals, Numbers start, int mostRounds) {
    Numbers present = residuals(start);
    Minimum best{std::move(start), sumOfSquares(present)};
    double damping = 1e-3;
    for (int round = 0; round < mostRounds; ++round) {
        const std::vector<Numbers> rows = normalEquations(residuals, best.at, present);
        const double before = best.cost;
        while (best.cost == before && damping < 100) {
            Numbers next = dampedStep(rows, damping);
            std::ranges::transform(next, best.at, next.begin(), std::plus());
            Numbers tried = residuals(next);
            const double cost = sumOfSquares(tried);
            damping = cost < before ? std::max(damping / 8, 1e-9) : damping * 8;
            if (cost < before) {
                best = {std::move(next), cost};
                present = std::move(tried);
            }
        }
        if (best.cost > 0.998 * before)
            break;
    }
    return best;
}

} // namespace vb::tuning
