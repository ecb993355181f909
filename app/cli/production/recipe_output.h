#pragma once

#include "app/cli/invocation.h"
#include "core/production/recipe.h"

namespace vb::cli {

/// Its steps, and the values that it needs for each unit.
void printRecipe(const Invocation& run, const Recipe& recipe);
Result<> showRecipe(const Invocation& run, const QString& path);

} // namespace vb::cli
