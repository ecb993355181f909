#include "core/scope/poller.h"

namespace vb::scope {

bool canPoll(const Parameter& parameter) {
    return parameter.isOnDevice() && parameter.quantity.isNumber() && parameter.role != Role::Command;
}

Polled poll(Device& device, const Parameter& parameter, const Task& task) {
    const double asked = secondsOn(device);
    const Reading reading = device.parameterAccess().and_then([&] { return device.read({&parameter}, task).front(); });
    return {parameter, (asked + secondsOn(device)) / 2, reading};
}

void Poller::add(const QString& key) {
    if (!keys_.contains(key))
        keys_ << key;
}

void Poller::remove(const QString& key) {
    keys_.removeAll(key);
    failing_.erase(key);
}

const Parameter* Poller::next(const Layout& layout) {
    keys_.removeIf([&](const QString& key) { return layout.parameter(key) == nullptr; });
    return keys_.isEmpty() ? nullptr : layout.parameter(keys_[turn_++ % keys_.size()]);
}

bool Poller::beginsToFail(const Polled& polled) {
    if (!polled.reading && polled.reading.error().kind != ErrorKind::Cancelled)
        return failing_.insert(polled.parameter.key).second;
    failing_.erase(polled.parameter.key);
    return false;
}

} // namespace vb::scope
