#pragma once

#include "core/model/document.h"
#include "core/model/result.h"

namespace vb {

/// The set value and the actual values of the device whose fault began a capture; a plot for each unit.
Result<std::vector<Document::Plot>> plotsOfCapture(const QString& path);

} // namespace vb
