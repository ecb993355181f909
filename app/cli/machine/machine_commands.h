#pragma once

#include "app/cli/invocation.h"

namespace vb::cli {

/// The second word of `machine`. The first argument is that word, and the second the machine file.
Result<> addToMachine(Invocation& run);
Result<> scanIntoMachine(Invocation& run);
Result<> listMachine(Invocation& run);
Result<> editMachine(Invocation& run);
Result<> removeFromMachine(Invocation& run);

Result<> beginVisit(Invocation& run);
Result<> backUpMachine(Invocation& run);
Result<> checkMachine(Invocation& run);
Result<> restoreMachine(Invocation& run);
Result<> reportOnMachine(Invocation& run);

Result<> watchWholeMachine(Invocation& run);
Result<> listEvents(Invocation& run);

inline const QString& machinePathOf(const Invocation& run) {
    return run.options.arguments.at(1);
}

/// With --link in the place of the stored one, and with --target only that device. Kept connections are let go.
Result<Machine> machineToConnect(Invocation& run);

} // namespace vb::cli
