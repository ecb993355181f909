#pragma once

#include "core/link/family.h"

namespace vb {

/// The surest recognisers first.
const std::vector<Family>& allFamilies();
Result<const Family*> findFamily(const QString& key);

} // namespace vb
