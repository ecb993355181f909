#include "app/cli/command_line.h"

namespace vb::cli {

void declareTuningCommands(CommandLine& /*line*/) {}

} // namespace vb::cli
