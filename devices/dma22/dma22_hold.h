#pragma once

#include "core/model/layout.h"
#include "core/model/result.h"

/// What it takes for a module to stay where it is when it is enabled.
namespace vb::dma22 {

/// Makes each set value of an axis loop follow its actual value, and adds a `blocks` notice for each setting under
/// which holding cannot be promised.
void planHolding(Layout& layout);

/// The parameters that checkOtherSetValues() looks at.
QStringList otherSetValueKeys();
/// Refuses if an analogue or digital input would add to the bus's set value, or close a Remote loop.
Result<> checkOtherSetValues(const Layout& layout, const Values& present);

} // namespace vb::dma22
