#pragma once

#include "core/tuning/identify.h"
#include "core/tuning/least_squares.h"

namespace vb::tuning {

/// Holds models against recordings, and adjusts some of their figures to them.
class PlantFit {
public:
    enum class Unknown : std::uint8_t {
        Gain,
        Lag,
        DeadTime,
        SecondLag,
        DownRatio,
        Ramp,
        Latency,
        Rounding,
        Friction,
        Preload,
        OverlapUp,
        OverlapDown,
        WidestOpening,
        Resonance,
        Damping,
        OpeningDamping,
        Lateness,
    };

    struct Candidate {
        Identified model;
        std::vector<Unknown> unknowns;
        /// The mean squared residual.
        double cost = unlimited;

        bool has(Unknown unknown) const { return std::ranges::find(unknowns, unknown) != unknowns.end(); }
    };

    /// The first recording holds the steps. `outputScale` is about what the controller puts out for one.
    PlantFit(std::vector<const Response*> recordings, double initial, double timeStep, double outputScale);

    double timeStep() const { return excitations_.front().step; }
    /// The model with its cost, unchanged.
    Candidate judged(Candidate candidate) const;
    Candidate adjusted(Candidate candidate, int rounds) const;
    /// As the cost, of the changes from sample to sample. A slow misfit then hides no ripple.
    double quickCostOf(const Identified& model) const { return meanSquare(residualsOf(model, 1, excitations_.size())); }
    /// The mean squared distance from the steps.
    double misfitOf(const Identified& model) const { return meanSquare(residualsOf(model, 0, 1)); }
    std::size_t samples() const;

private:
    static double meanSquare(const Numbers& residuals) {
        return sumOfSquares(residuals) / static_cast<double>(residuals.size());
    }
    /// Each less `memory` times the one before.
    Numbers residualsOf(const Identified& model, double memory, std::size_t recordings) const;
    Numbers numbersOf(Candidate candidate) const;
    Identified modelAt(const Candidate& candidate, const Numbers& numbers) const;

    std::vector<const Response*> recordings_;
    std::vector<Excitation> excitations_;
    double interval_;
    double outputScale_;
};

} // namespace vb::tuning
