#include "app/cli/command_line.h"

namespace vb::cli {

void declareCurveCommands(CommandLine& /*line*/) {}

} // namespace vb::cli
