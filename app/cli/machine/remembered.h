#pragma once

#include "app/cli/invocation.h"
#include "core/machine/memory/changes.h"

#include <QJsonArray>

namespace vb::cli {

/// Tells what does not fit the device's last known state, and what is not stored. It reads only a few values.
std::optional<Changes> tellWhatIsRemembered(Device& device, const Task& task);

/// Tells what is assumed otherwise than the last time, or in a machine has never been stated. It reads nothing.
void tellWhatIsAssumed(const Device& device);
void tellUnconfirmed(const Parameter& assumption, const Layout& layout);

/// Fills in the options that --machine and --target stand for. Nothing without --machine.
Result<std::optional<Machine>> takeOptionsFromMachine(Options& options, const Backend& backend);

/// After a command on a machine: logs its writes, and keeps the assumptions that it has set.
Result<> rememberInMachine(const Invocation& run);

QJsonArray changesJson(const Changes& changes);

} // namespace vb::cli
