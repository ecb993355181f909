#include "app/wiring/interrupt.h"

#include <csignal>

namespace vb {
namespace {

std::atomic<bool> interrupted = false;

extern "C" void onInterrupt(int /*signal*/) {
    interrupted = true;
}

} // namespace

const std::atomic<bool>& catchInterrupts() {
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
#ifdef SIGHUP
    std::signal(SIGHUP, onInterrupt);
    std::signal(SIGQUIT, onInterrupt);
    // Dying of a closed pipe would skip the stop.
    std::signal(SIGPIPE, onInterrupt);
#endif
    return interrupted;
}

} // namespace vb
