#pragma once

#include "core/link/family.h"

namespace vb {

/// The surest recognisers first, with their texts in the present language.
std::vector<Family> makeBuiltInFamilies();
/// Those, made once. Backend::families() has the imported ones too.
const std::vector<Family>& allFamilies();
Result<const Family*> findFamily(const QString& key);

} // namespace vb
