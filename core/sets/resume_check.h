#pragma once

#include "core/sets/parameter_set.h"

namespace vb {

/// What the user must accept before an interrupted restore from `before` to `target` is ended on a device that holds
/// `present`. The history is kept by the place of a device, so the unit there may be another by now.
QStringList doubtsAboutResuming(const Device& device, const ParameterSet& present, const ParameterSet& before,
                                const ParameterSet& target);

} // namespace vb
