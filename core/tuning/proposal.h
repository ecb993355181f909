#pragma once

#include "core/tuning/gains.h"

namespace vb::tuning {

enum class Robustness : std::uint8_t { Robust, Balanced, Fast };

/// The highest peak of the sensitivity that is allowed: 1.4, 1.7 or 2.
double sensitivityLimit(Robustness robustness);

/// Weighs a settling time by its overshoot: 20 % doubles it.
double withOvershoot(double settlingTime, double percent);

struct Proposal {
    Identified model;
    LoopRoles::Integral integral = LoopRoles::Integral::Rate;
    Settings before;
    /// The same as `before` if the model promises nothing better.
    Settings after;
    /// The peak of the sensitivity with `after`.
    double sensitivity = 0;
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

/// From steps that were recorded with `settings`: the gains with which the model settles soonest, within the device's
/// ranges and steps and the robustness. Declines with the reason.
Result<Proposal> propose(const Response& response, const LoopRoles& loop, const Settings& settings,
                         Robustness robustness, const Task& task = {});

} // namespace vb::tuning
