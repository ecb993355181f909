#include "app/cli/command_line.h"

namespace vb::cli {

void declareProductionCommands(CommandLine& /*line*/) {}

} // namespace vb::cli
