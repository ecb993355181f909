#pragma once

#include "app/cli/invocation.h"

namespace vb::cli {

Result<> record(Invocation& run);
Result<> exportRecording(Invocation& run);
/// Prints what a .vbrec or a CSV file of measurements holds.
Result<> showRecording(Invocation& run, const QString& path);

/// The value of an option that is a time, with or without a unit.
Result<double> secondsOption(const Options& options, const QString& name, double fallback);

} // namespace vb::cli
