#pragma once

#include "core/tuning/response_builder.h"

namespace vb::tuning {

/// A waveform that runs on the bus thread while procedures do other things, such as writing gains. Control and its
/// heartbeat are the caller's. Only start() waits.
class FreeRun {
public:
    /// Enables the device. Not for a set value that is taken by a handshake.
    static Result<std::shared_ptr<FreeRun>> start(const DevicePtr& device, const TestSetup& setup, const Waveform& wave,
                                                  const Task& task);
    FreeRun(DevicePtr device, TestSetup setup, const Waveform& wave);

    /// Whether it goes on, or why it was cut off. A limit on another device's signal is checked only here.
    Result<bool> poll();
    /// A position stays where it is, and any other set value goes back to what it was.
    void end();
    bool uses(const Device& device) const {
        return &device == device_.get() || &device == setup_.feedback.device.get();
    }

private:
    DevicePtr device_;
    TestSetup setup_;
    Waveform wave_;
    Snapshot before_;
    ResponseBuilder builder_;
    std::shared_ptr<Generator> generator_;
};

} // namespace vb::tuning
