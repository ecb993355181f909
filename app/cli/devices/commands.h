#pragma once

#include "app/cli/invocation.h"

/// One function per command. docs/valvectl.md says what each does.
namespace vb::cli {

// bus_commands.cpp
Result<> ports(Invocation& run);
Result<> scan(Invocation& run);
Result<> modules(Invocation& run);
Result<> setAddress(Invocation& run);

// parameter_commands.cpp
Result<> params(Invocation& run);
Result<> get(Invocation& run);
Result<> set(Invocation& run);
Result<> storeAll(Invocation& run);
Result<> calculate(Invocation& run);

// process_commands.cpp
Result<> status(Invocation& run);
Result<> driveFor(Invocation& run);
Result<> action(Invocation& run);

// stop_command.cpp
Result<> stop(Invocation& run);

// firmware_commands.cpp
Result<> firmware(Invocation& run);
Result<> demonstrationFirmware(Invocation& run);

// monitor_command.cpp
Result<> monitor(Invocation& run);

// terminal_command.cpp
Result<> terminal(Invocation& run);

// file_commands.cpp
Result<> show(Invocation& run);
Result<> importFile(Invocation& run);

// simulation_commands.cpp
Result<> simulate(Invocation& run);
Result<> inject(Invocation& run);

} // namespace vb::cli
