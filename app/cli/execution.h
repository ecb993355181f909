#pragma once

#include "app/cli/invocation.h"

namespace vb::cli {

struct Ending {
    ExitCode code = Done;
    /// Empty unless it has failed.
    QString error;
};

Ending endingOf(const Error& error);

/// Runs one command, for the program or for `serve`.
Ending execute(Command command, Options options, Connections& connections, const std::atomic<bool>& interrupted);

} // namespace vb::cli
