#pragma once

#include "app/cli/invocation.h"

namespace vb::cli {

Result<> analyze(Invocation& run);
Result<> tune(Invocation& run);

} // namespace vb::cli
