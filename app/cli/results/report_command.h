#pragma once

#include "app/cli/invocation.h"

namespace vb::cli {

Result<> reportCommand(Invocation& run);
/// Refuses a report's path that is no PDF or cannot be written, before any work is done for it.
Result<> checkReportPath(const QString& path);

} // namespace vb::cli
