#include "ui/session/monitor_session.h"

namespace vb::ui {

MonitorSession::MonitorSession(const std::vector<Family>& families, Source source, MonitorOptions options)
    : source_(std::move(source)),
      isOwnTraffic_(!source_.ownLink.expired()),
      monitor_(families, *source_.log->bus, std::move(options)) {
    if (const LinkPtr link = source_.ownLink.lock())
        link->setTrafficLog(source_.log);
    connect(&timer_, &QTimer::timeout, this, &MonitorSession::poll);
    timer_.start(40);
}

MonitorSession::~MonitorSession() {
    if (const LinkPtr link = source_.ownLink.lock())
        link->setTrafficLog(nullptr);
}

Result<> MonitorSession::state() const {
    return source_.listener ? source_.listener->state() : Result<>();
}

void MonitorSession::poll() {
    // More than the fastest bus brings in one tick, and little enough to keep the window alive over a large capture.
    constexpr std::size_t bytesPerTick = 128 << 10;
    const bool isCapture = !source_.listener && !isOwnTraffic_;
    if (!monitor_.follow(*source_.log, bytesPerTick))
        monitor_.idle(isCapture ? Instant::max() : steadyNow());
    if (const auto events = monitor_.takeEvents(); !events.empty())
        Q_EMIT eventsArrived(events);
    if (isOwnTraffic_)
        return;
    const std::vector<DevicePtr> before = std::exchange(announced_, monitor_.devices());
    for (const DevicePtr& device : before)
        if (std::ranges::find(announced_, device) == announced_.end())
            Q_EMIT deviceGone(device);
    for (const DevicePtr& device : announced_)
        if (std::ranges::find(before, device) == before.end())
            Q_EMIT deviceSeen(device);
}

} // namespace vb::ui

#include "moc_monitor_session.cpp"
