#pragma once

#include "core/formats/description_check.h"

namespace vb {

/// For a description that no code of its family stands behind: adds whatever would break a safety rule, or needs
/// such code.  It leaves dangling references to checkMode().
void checkStandsAlone(const DescribedMode& mode, Problems& problems);

} // namespace vb
