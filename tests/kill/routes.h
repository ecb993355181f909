#pragma once

#include <QString>

#include <array>

namespace vb::test {

/// The main job on one kind of link: connect, set, store, back up, drive and stop.
struct Route {
    const char* name;
    const char* family;
    const char* variant;
    /// A setting, and the step between the values that it gets from job to job.
    const char* key;
    double step;
    const char* setpoint;

    const char* runningState;
    bool stores;
    /// Its watchdog leaves a fault.
    bool needsReset = false;
};

constexpr int routeAddress = 3;
inline constexpr std::array routes{
    Route{"PROFIBUS on a pty", "dsv", "amplifier", "imin_a", 3, "60", "ACTIVE", true, true},
    Route{"IO-Link by HTTP", "4wrae", "two-solenoids", "ramp_positive_up", 5, "60", "ENABLED", true},
    Route{"DeviceNet by slcan", "cpos", "group-2-only", "deadband", 0.1, "85", "DRIVEN", false},
    Route{"CANopen by slcan", "cia408", "spool", "ramp_up", 5, "60", "ACTIVE", true, true},
};

} // namespace vb::test
