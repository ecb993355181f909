#pragma once

#include "app/cli/invocation.h"
#include "core/sets/set_file.h"

namespace vb::cli {

/// Connects, plans and restores, as --dry-run, --store, --yes and --keep say, and prints the result.
Result<> restoreFrom(Invocation& run, const SetFile& file);
Result<> showSet(Invocation& run, const QString& path);

/// Connects to the device that a set is meant for. Without --device, that is one of the set's family.
Result<DevicePtr> deviceFor(Invocation& run, const SetFile& file);
Result<> restoreCommand(Invocation& run);
Result<> historyCommand(Invocation& run);

} // namespace vb::cli
