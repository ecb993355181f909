#include "core/production/run_control.h"

#include "core/procedures/stopping.h"

namespace vb {

void RunControl::heartbeat() {
    const std::scoped_lock lock(mutex_);
    if (device_ != nullptr)
        device_->process().heartbeat();
}

void RunControl::stop() {
    const std::scoped_lock lock(mutex_);
    if (device_ != nullptr)
        stopIfItMayRun(*device_);
}

QString RunControl::textOfDevice() const {
    return device_ != nullptr && device_->process().isStopUnconfirmed() ? unconfirmedStopText(*device_) : QString();
}

QString RunControl::unconfirmedStop() const {
    const std::scoped_lock lock(mutex_);
    return device_ != nullptr ? textOfDevice() : leftUnconfirmed_;
}

void RunControl::attach(Device* device) {
    const std::scoped_lock lock(mutex_);
    leftUnconfirmed_ = textOfDevice();
    device_ = device;
}

} // namespace vb
