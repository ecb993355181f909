#pragma once

#include "core/model/description.h"

namespace vb {

/// Reads the named files of a family's folder, which are compiled in. An error in them is a defect, and is fatal.
Description builtInDescription(const QString& family, const QStringList& files);

} // namespace vb
