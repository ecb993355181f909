#include "app/cli/serve/lease.h"

#include "core/link/line.h"

namespace vb::cli {

namespace {

bool wasStoppedOnPurpose(const Device& device) {
    const Snapshot now = device.process().snapshot();
    return !now.inControl && now.release == Release::Stopped;
}

} // namespace

Lease::Lease(Duration length, std::shared_ptr<RequestLines> lines)
    : length_(length), lines_(std::move(lines)), thread_([this](const std::stop_token& token) {
          for (; !token.stop_requested(); std::this_thread::sleep_for(10ms))
              turn();
      }) {}

void Lease::hold(const DevicePtr& device) {
    const std::scoped_lock lock(mutex_);
    lines_->renew();
    if (std::ranges::find(held_, device) == held_.end())
        held_.push_back(device);
}

void Lease::forgetStopped() {
    const std::scoped_lock lock(mutex_);
    std::erase_if(held_, [](const DevicePtr& each) { return wasStoppedOnPurpose(*each); });
}

void Lease::turn() {
    const std::scoped_lock lock(mutex_);
    const bool hasRunOut = steadyNow() - lines_->lastSignOfLife() > length_;
    for (const DevicePtr& device : std::exchange(held_, {})) {
        ProcessData& process = device->process();
        if (wasStoppedOnPurpose(*device))
            continue;
        if (!process.isInControl()) {
            ended_.emplace_back(device, describe(process.snapshot().release));
        } else if (hasRunOut) {
            process.stop();
            ended_.emplace_back(device, Msg::tr("No line came for %1 s, so it was stopped.").arg(toSeconds(length_)));
        } else {
            process.heartbeat();
            held_.push_back(device);
        }
    }
}

std::vector<std::pair<DevicePtr, QString>> Lease::takeEnded() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(ended_, {});
}

} // namespace vb::cli
