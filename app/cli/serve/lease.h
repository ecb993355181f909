#pragma once

#include "app/cli/serve/request_lines.h"
#include "core/model/device.h"

#include <thread>

namespace vb::cli {

/// Keeps driven devices under control for as long as the script shows signs of life, and stops them when it does
/// not. It has a thread of its own, so that neither a long command nor a blocked output can hold up that stop.
class Lease {
public:
    Lease(Duration length, std::shared_ptr<RequestLines> lines);

    /// From now until its control ends.
    void hold(const DevicePtr& device);
    /// Lets go, without a word, of the devices that a command has stopped.
    void forgetStopped();
    /// The devices whose control has ended since the last call, each with the reason.
    std::vector<std::pair<DevicePtr, QString>> takeEnded();

private:
    void turn();

    Duration length_;
    std::shared_ptr<RequestLines> lines_;
    std::mutex mutex_;
    std::vector<DevicePtr> held_;
    std::vector<std::pair<DevicePtr, QString>> ended_;
    std::jthread thread_;
};

} // namespace vb::cli
