#include "transports/platform/interrupt.h"

#include <csignal>

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#endif

namespace vb {
namespace {

std::atomic<bool> interrupted = false;

extern "C" void onInterrupt(int /*signal*/) {
    interrupted = true;
}

#ifdef _WIN32

/// Windows ends the program when this returns from a closed console, a logout or a shutdown, and after 5 s at most.
BOOL WINAPI onConsoleEvent(DWORD event) {
    interrupted = true;
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(4500);
    return TRUE;
}

void catchPlatformSignals() {
    SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

#else

void catchPlatformSignals() {
    // Under nohup, a closed terminal is meant not to end the work.
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN)
        std::signal(SIGHUP, onInterrupt);
    // Dying of any of these would skip the stop.
    std::signal(SIGQUIT, onInterrupt);
    std::signal(SIGPIPE, onInterrupt);
    std::signal(SIGXCPU, onInterrupt);
    // A file size limit then fails the write, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
}

#endif

} // namespace

const std::atomic<bool>& catchInterrupts() {
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
    catchPlatformSignals();
    return interrupted;
}

void reserveStandardStreams() {
#ifndef _WIN32
    // Each gets the lowest free number. Open for reading only, they fail every write, as closed ones do.
    for (int stream = 0; stream <= 2; ++stream)
        if (::fcntl(stream, F_GETFD) < 0)
            ::open("/dev/null", O_RDONLY);
#endif
}

} // namespace vb
