#include "core/tuning/least_squares.h"

#include <Eigen/Cholesky>
#include <algorithm>

namespace vb::tuning {
namespace {

Eigen::Map<const Eigen::VectorXd> asVector(const Numbers& values) {
    return {values.data(), std::ssize(values)};
}

/// How each residual changes with each unknown.
Eigen::MatrixXd slopesAt(const std::function<Numbers(const Numbers&)>& residuals, const Numbers& at,
                         const Numbers& present) {
    constexpr double nudge = 0.01;
    Eigen::MatrixXd slopes(std::ssize(present), std::ssize(at));
    for (std::size_t i = 0; i < at.size(); ++i) {
        Numbers nudged = at;
        nudged[i] += nudge;
        const Numbers changed = residuals(nudged);
        slopes.col(static_cast<Eigen::Index>(i)) = (asVector(changed) - asVector(present)) / nudge;
    }
    return slopes;
}

/// No unknown moves by more than its scale of 1 at a time.
Numbers dampedStep(const Numbers& from, Eigen::MatrixXd curvature, const Eigen::VectorXd& descent, double damping) {
    curvature.diagonal().array() += damping * std::max(curvature.diagonal().maxCoeff(), 1e-300);
    const Eigen::VectorXd next = asVector(from) + curvature.ldlt().solve(descent).cwiseMax(-1.0).cwiseMin(1.0);
    return {next.begin(), next.end()};
}

} // namespace

double sumOfSquares(const Numbers& values) {
    return asVector(values).squaredNorm();
}

Minimum minimise(const std::function<Numbers(const Numbers&)>& residuals, Numbers start, int mostRounds) {
    Numbers present = residuals(start);
    Minimum best{std::move(start), sumOfSquares(present)};
    double damping = 1e-3;
    for (int round = 0; round < mostRounds && !best.at.empty(); ++round) {
        const Eigen::MatrixXd slopes = slopesAt(residuals, best.at, present);
        const Eigen::MatrixXd curvature = slopes.transpose().lazyProduct(slopes);
        const Eigen::VectorXd descent = -slopes.transpose().lazyProduct(asVector(present));
        const double before = best.cost;
        while (best.cost == before && damping < 100) {
            Numbers next = dampedStep(best.at, curvature, descent, damping);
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
