#include "app/cli/command_line.h"

namespace vb::cli {

void declareResultCommands(CommandLine& /*line*/) {}

} // namespace vb::cli
