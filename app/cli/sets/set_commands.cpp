#include "app/cli/command_line.h"

namespace vb::cli {

void declareSetCommands(CommandLine& /*line*/) {}

} // namespace vb::cli
