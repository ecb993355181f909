#include "ui/session/live_poller.h"

#include "core/procedures/reading.h"
#include "core/scope/poller.h"
#include "ui/session/device_session.h"

namespace vb::ui {

void LivePoller::follow(QWidget* viewer, std::function<QStringList()> keys) {
    std::erase_if(viewers_, [](const auto& each) { return each.first.isNull(); });
    viewers_.emplace_back(viewer, std::move(keys));
}

QString LivePoller::nextKey(Instant now) {
    constexpr Duration shortestPeriod = 250ms;
    QString next;
    Instant oldest = now - shortestPeriod;
    for (const auto& [viewer, keys] : viewers_) {
        for (const QString& key : viewer && viewer->isVisible() ? keys() : QStringList()) {
            const Parameter* parameter = askedAt_[key] < oldest ? session_.layout().parameter(key) : nullptr;
            if (parameter != nullptr && scope::canPoll(*parameter) && !session_.values().entry(key).isAbsent()) {
                oldest = askedAt_[key];
                next = key;
            }
        }
    }
    return next;
}

void LivePoller::tick() {
    const Instant now = steadyNow();
    const Device& device = session_.device();
    if (now < pauseUntil_ || !session_.worker().isIdle() || !session_.snapshot().live || !device.allows().read ||
        !device.parameterAccess())
        return;
    const QString key = nextKey(now);
    pauseUntil_ = key.isEmpty() ? now + 100ms : Instant::max();
    if (key.isEmpty())
        return;
    askedAt_[key] = now;
    const auto read = [device = session_.sharedDevice(), key](const Task& task) {
        return readExisting(*device, {key}, task);
    };
    session_.worker().runAside(read, [this, now](const Readings& readings) {
        // Four times as long as the read took, so that a slow bus keeps most of its time.
        pauseUntil_ = steadyNow() + std::min<Duration>(4 * (steadyNow() - now), 1s);
        if (session_.sharedDevice() && readings.layout == session_.snapshot().layout)
            session_.values().takePolled(readings);
    });
}

} // namespace vb::ui
