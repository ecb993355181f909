#pragma once

#include <atomic>

namespace vb {

/// Catches Ctrl-C, SIGTERM and a closed terminal, and returns the flag that they raise. The bus thread watches it,
/// so a stop does not wait for the interrupted code.
const std::atomic<bool>& catchInterrupts();

/// Call it first of all. A port that was opened in the place of a closed standard stream would get our messages.
void reserveStandardStreams();

} // namespace vb
