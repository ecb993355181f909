#include "core/production/unit_under_test.h"

namespace vb::recipe {

Result<> UnitUnderTest::connectAt(int address, const Task& task) {
    ConnectRequest request = recipe_.request;
    request.address = address;
    request.settings << localSettings_;
    const auto devices = fixture_.connect(*recipe_.family, request, task);
    VB_TRY(devices);
    device_ = devices->front();
    clock_ = &device_->clock();
    fixture_.address = address;
    control_.attach(device_.get());
    // A run is one connection to its history, and takes one snapshot.
    if (const auto fresh = historyOf(*device_); !history_ || !fresh || history_->folder() != fresh->folder())
        history_ = fresh;
    device_->keepHistory(history_);
    if (memory_) {
        device_->unit() = *memory_;
        device_->unit().lossesChecked.reset();
    }
    return {};
}

Result<> UnitUnderTest::connect(const Task& task) {
    disconnect();
    forgetSettings();
    if (expectedAt_ && *expectedAt_ != fixture_.address && connectAt(*expectedAt_, task))
        return {};
    return connectAt(fixture_.address, task);
}

Result<> UnitUnderTest::reconnect(Duration patience, const Task& task) {
    for (const Instant deadline = clock_->now() + patience;;) {
        Result<> connected = connect(task);
        if (connected || clock_->now() >= deadline)
            return connected;
        clock_->wait(task, [] { return false; }, 100ms);
        if (task.cancelled())
            return cancelledError();
    }
}

void UnitUnderTest::disconnect() {
    if (!device_)
        return;
    localSettings_.clear();
    for (const auto layout = device_->layout(); const Parameter& each : layout->parameters)
        if (each.role == Role::Local && device_->assumptions().contains(each.key))
            localSettings_ << each.key + '=' + each.quantity.format(device_->assumptions().at(each.key));
    memory_ = device_->unit();
    control_.attach(nullptr);
    claim_.reset();
    device_.reset();
}

Result<> UnitUnderTest::claim() {
    if (device_->custody() == nullptr)
        return {};
    return device_->custody()->claim().map([this](const Claim& claim) { claim_ = claim; });
}

Result<ParameterSet> UnitUnderTest::settings(const Task& task) {
    if (settings_ && lossesAtReading_ == device_->process().losses())
        return *settings_;
    lossesAtReading_ = device_->process().losses();
    auto read = readSettings(*device_, task);
    if (read)
        settings_ = *read;
    return read;
}

std::vector<Assignment> StepContext::assignments(const std::vector<Given>& values) const {
    std::vector<Assignment> all;
    all.reserve(values.size());
    for (const Given& each : values)
        all.push_back({each.name, expand(each.text, placeholders)});
    return all;
}

Task StepContext::timed(Duration length) const {
    const auto tick = [&outer = task, &clock = device().clock(), start = device().clock().now(), length] {
        if (outer.onTick)
            outer.onTick();
        outer.progress(static_cast<std::size_t>(std::min(clock.now() - start, length) / 1ms),
                       static_cast<std::size_t>(length / 1ms));
    };
    return {.cancelFlag = task.cancelFlag, .onTick = tick};
}

} // namespace vb::recipe
