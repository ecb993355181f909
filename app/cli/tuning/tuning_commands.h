#pragma once

#include "app/cli/invocation.h"

namespace vb::cli {

Result<> analyze(Invocation& run);
Result<> tune(Invocation& run);

Result<> signalFlow(Invocation& run);
Result<> setUpByHand(Invocation& run);

} // namespace vb::cli
