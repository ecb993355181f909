#pragma once

#include <functional>
#include <vector>

namespace vb::tuning {

using Numbers = std::vector<double>;

struct Minimum {
    Numbers at;
    /// The sum of the squared residuals.
    double cost = 0;
};

double sumOfSquares(const Numbers& values);

/// Levenberg-Marquardt from `start`, for a few unknowns that each matter on a scale of 1.
Minimum minimise(const std::function<Numbers(const Numbers&)>& residuals, Numbers start, int mostRounds);

} // namespace vb::tuning
