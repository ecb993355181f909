#pragma once

#include "core/simulation/chamber_cylinder.h"
#include "core/tuning/loop_tuning.h"

#include <cstdio>

namespace vb::test {

/// A valve, a cylinder and a position controller that share no code with the tuner's model. Positions are in percent
/// of the stroke, and the controller's output in percent of the valve's.
struct HiddenAxis {
    struct Gains {
        double p = 0;
        /// The height of the derivative's kick, and the seconds in which it fades.
        double d = 0;
        double dTime = 0.01;
        /// 0 for none.
        double integralTime = 0;
        std::array<double, 2> compensation{};
    };

    ChamberCylinder::Build cylinder;
    /// The spool is a second-order lag.
    double spoolHertz = 40;
    double spoolFriction = 0;
    double overlap = 0;
    double nullOffset = 0;
    /// The controller's own delay.
    double deadTime = 0.001;
    /// Of the sensor.
    double noise = 0;
    double resolution = 0;
    double samplesPerSecond = 100;
    double step = 2;
    Gains first;

    /// Even on a logarithmic scale where it spans decades, and the same with every standard library.
    static HiddenAxis draw(unsigned seed);

    /// The mean of the step up and the step down, into 2 % about the set value; infinite unless it stays there.
    double settlingTime(const Gains& gains, double horizon) const;
    /// Whether a step leaves it swinging by more than the 2 % band for good.
    bool hunts(const Gains& gains) const;
    /// What the bus would record. It fails where a growing oscillation would have stopped a trial.
    Result<tuning::StepRun> measure(const Gains& gains, double hold, bool isTrial) const;

    std::array<double, 2> matchedCompensation() const {
        return {std::max(overlap + nullOffset, 0.0), std::max(overlap - nullOffset, 0.0)};
    }
    /// About where a P controller would start to hunt, and the time of such a loop.
    double roughUltimateGain() const;
    double timeScale() const;
};

/// The least settling time of a grid of gains on the true axis, however fragile they are.
struct GridBest {
    double pOnlyGain = 0;
    double pOnly = tuning::unlimited;
    double any = tuning::unlimited;
    /// Of those alone that do not hunt when they are doubled, which is the usual gain margin of 6 dB.
    double pOnlyWithMargin = tuning::unlimited;
    double anyWithMargin = tuning::unlimited;
};
GridBest searchGrid(const HiddenAxis& axis);

/// Tuning each of some hidden axes in up to three rounds.
struct AxisTrials {
    int unstable = 0;
    int declined = 0;
    int startedHunting = 0;
    /// Settling times over the grid's best: in the end, and over the best P alone after one round from a start within a
    /// factor of three of that.
    std::vector<double> ratios;
    std::vector<double> firstRoundRatios;
    /// The same, over the best that has a gain margin.
    std::vector<double> ratiosWithMargin;
    std::vector<double> firstRoundRatiosWithMargin;
    /// Of the processor, for one proposal.
    double longestSeconds = 0;

    /// With a `log`, it writes a line for each.
    static AxisTrials run(unsigned firstSeed, unsigned count, tuning::Robustness robustness, std::FILE* log = nullptr);
};

} // namespace vb::test
