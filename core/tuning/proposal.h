#pragma once

#include "core/tuning/gains.h"
#include "core/tuning/oscillation.h"

namespace vb::tuning {

enum class Robustness : std::uint8_t { Robust, Balanced, Fast };

/// The highest peak of the sensitivity that is allowed: 1.4, 1.7 or 2.
double sensitivityLimit(Robustness robustness);

enum class Goal : std::uint8_t {
    /// The shortest settling time, with a few percent of overshoot at most.
    Fastest,
    NoOvershoot,
    /// The least error behind a set value that moves.
    Following,
};

struct Aim {
    Robustness robustness = Robustness::Balanced;
    Goal goal = Goal::Fastest;
    /// The settling time that the user needs, in seconds, if any.
    std::optional<double> wantedSettling;
};

/// Weighs a settling time by its overshoot: 20 % doubles it.
double withOvershoot(double settlingTime, double percent);

struct Proposal {
    Identified model;
    LoopRoles::Integral integral = LoopRoles::Integral::Rate;
    Settings before;
    /// The same as `before` if the model promises nothing better.
    Settings after;
    /// Why each changed parameter is changed, by key.
    std::map<QString, QString> reasons;
    /// The loop hunts, so there is no model and no prediction: the gains are only lowered.
    std::optional<Hunting> hunting;
    /// The peak of the sensitivity with `after`.
    double sensitivity = 0;
    Margins::Figures margins;
    /// What the model does in the same test, with `before` and with `after`.
    Response fitted;
    Response predicted;
    StepSummary prediction;
    /// What the user should know beside the gains.
    QStringList remarks;

    Values changes() const { return after.differingFrom(before); }
};

/// Whether the loop, as it is set, can be modelled at all.
Result<> checkLoop(const LoopRoles& loop, const Settings& settings);

/// From steps, and perhaps a probe, that were recorded with `settings`: the settings with which the model best meets
/// the aim, within the device's ranges and steps. Declines with the reason.
Result<Proposal> propose(const Response& response, const Response& probe, const LoopRoles& loop,
                         const Settings& settings, const Aim& aim, const Task& task = {});

} // namespace vb::tuning
