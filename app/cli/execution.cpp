#include "app/cli/execution.h"

#include "app/cli/machine/remembered.h"
#include "app/cli/serve/serve_command.h"
#include "core/machine/log.h"

namespace vb::cli {

Ending endingOf(const Error& error) {
    return {error.kind == ErrorKind::Usage ? BadUsage : DeviceFailed, error.message};
}

Ending execute(Command command, Options options, Connections& connections, const std::atomic<bool>& interrupted) {
    // Each request of `serve` reads the machine anew, so its options stay as they were given.
    Options checked = options;
    auto machine = takeOptionsFromMachine(command == serve ? checked : options, connections.wiring);
    if (!machine)
        return endingOf(machine.error());

    Invocation run(std::move(options), std::move(*machine), connections, interrupted);
    Result<> result = command(run);
    const auto alsoTell = [&](const Result<>& saved) {
        if (!saved)
            result =
                deviceError(result ? saved.error().message : result.error().message + '\n' + saved.error().message);
    };
    alsoTell(rememberInMachine(run));
    run.used.clear();
    alsoTell(connections.wiring.benchesSaved());

    if (result)
        return {run.negative ? Negative : Done};
    Ending ending = endingOf(result.error());
    if (ending.code == DeviceFailed)
        logLine("valvectl: " + ending.error);
    return ending;
}

} // namespace vb::cli
