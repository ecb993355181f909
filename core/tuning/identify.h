#pragma once

#include "core/model/task.h"
#include "core/tuning/analysis/steps.h"
#include "core/tuning/loop_model.h"

namespace vb::tuning {

/// How a drive shapes a step where its parameters do not tell, so that it is fitted with the plant.
enum class Profile : std::uint8_t { Known, Ramp, Move };

struct Suspects {
    /// The readings of the device's gains that the manual allows, the likeliest first.
    std::vector<Controller> controllers;
    std::vector<Plant::Kind> kinds{Plant::Kind::Lag, Plant::Kind::Integrator};
    Profile profile = Profile::Known;
    /// The plant's gain, where physics fixes it.
    std::optional<double> gain;
};

struct Identified {
    Plant plant;
    /// The suspect that fits best, with its fitted profile, and its place among them.
    Controller controller;
    std::size_t reading = 0;
    /// How much of the transients the model explains, noise aside, in percent.
    double fit = 0;
    /// The standard deviation of the actual value's noise.
    double noise = 0;
    /// The actual value before the first step.
    double initial = 0;
    /// How much later the recording shows what the loop does. It is the bus's delay, and no part of the loop.
    double lateness = 0;
    /// Other plants that the data does not rule out, such as those with a resonance above the frequencies that it
    /// covers.
    std::vector<Plant> rivals;
    /// In rad/s: below this, the data rules out any sharp resonance but the model's own.
    double coveredUpTo = unlimited;
};

/// Below this fit, in percent, a model is not trusted.
constexpr double leastFit = 85;

/// Finds the simplest plant that, in a loop with the known controller, gives the recorded steps, and the `probe` of
/// quick swings if that is not empty. Fails with the reason if the recordings cannot carry a model.
Result<Identified> identify(const Response& response, const Response& probe, const Suspects& suspects,
                            const Task& task = {});

} // namespace vb::tuning
