#pragma once

#include "core/tuning/roles.h"

/// Between a device's own parameters and the model's controller.
namespace vb::tuning {

Controller controllerOf(const LoopRoles& loop, LoopRoles::Integral form, const Settings& settings);

/// The nearest settings that the device can hold. Where it has gains for each direction, those for the way down are
/// divided by `downRatio`.
Settings withTerms(const LoopRoles& loop, LoopRoles::Integral form, Settings settings, const Terms& terms,
                   double downRatio);

/// Gives a figure that is no gain the nearest value that the device can hold, in both directions or in one.
void holdFigure(Settings& settings, const Source& source, double wanted,
                std::optional<std::size_t> side = std::nullopt);
/// As a share of the full output; 0 if the device has none that a model can follow.
double compensationShare(const LoopRoles& loop, const Settings& settings, std::size_t side);

/// "P 1.5; I 300 ms; D 5; T 1000 ms", with both directions where they differ.
QString gainsText(const LoopRoles& loop, const Settings& settings);

} // namespace vb::tuning
