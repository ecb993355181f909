#pragma once

#include "core/machine/events/fault_recorder.h"

namespace vb {

enum class WatchRole : std::uint8_t {
    /// We are the master: it connects each device, and keeps trying those that are missing.
    Master,
    /// Another master runs the buses, and nothing is sent on them.
    Listener,
};

/// Feeds `recorder` until `duration` is over or the task is cancelled, and ticks the task meanwhile. It commands no
/// motion, and writes nothing.
void watchMachine(Backend& backend, const Machine& machine, WatchRole role, FaultRecorder& recorder, Duration duration,
                  const Task& task);

} // namespace vb
