#pragma once

#include "app/cli/invocation.h"

namespace vb::cli {

Result<> serve(Invocation& run);

} // namespace vb::cli
