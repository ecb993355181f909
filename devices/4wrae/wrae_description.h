#pragma once

#include "core/model/description.h"

/// The Rexroth 4WRAE6-3X. See docs/devices/4wrae.md.
namespace vb::wrae {

/// Bosch Rexroth has two.
inline constexpr std::array vendorIds{287, 259};

std::shared_ptr<const Description> description();

} // namespace vb::wrae
