#pragma once

#include "core/production/unit.h"

namespace vb {

/// Goes through the steps without touching the bus, following the modes as the recipe changes them. Without a `device`,
/// it lets pass what depends on a mode that the recipe does not state; without `placeholders`, what depends on those.
std::vector<Problem> findProblems(const Recipe& recipe, const Placeholders* placeholders = nullptr,
                                  const Device* device = nullptr);
/// The same, as one error.
Result<> checkRecipe(const Recipe& recipe, const Placeholders* placeholders, const Device* device);

} // namespace vb
