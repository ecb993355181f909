#pragma once

#include "core/tuning/roles.h"

/// Between a device's own parameters and the model's controller.
namespace vb::tuning {

Controller controllerOf(const LoopRoles& loop, LoopRoles::Integral form, const Settings& settings);

/// The nearest settings that the device can hold. Where it has gains for each direction, those for the way down are
/// divided by `downRatio`.
Settings withTerms(const LoopRoles& loop, LoopRoles::Integral form, Settings settings, const Terms& terms,
                   double downRatio);

/// "P 1.5; I 300 ms; D 5; T 1000 ms", with both directions where they differ.
QString gainsText(const LoopRoles& loop, const Settings& settings);

} // namespace vb::tuning
