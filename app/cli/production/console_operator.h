#pragma once

#include "core/production/recipe_run.h"

namespace vb::cli {

/// Tells a run's steps and instructions on standard error, and takes answers from standard input.
RunHooks consoleOperator();

} // namespace vb::cli
