#pragma once

#include "core/model/device.h"

#include <QPointer>
#include <QWidget>

namespace vb::ui {

class DeviceSession;

/// Reads again and again the parameters that are in sight. It asks for one at a time, only while no other work waits,
/// and leaves the bus alone most of the time.
class LivePoller {
public:
    /// A value that has not been read for this long looks old.
    static constexpr Duration freshFor = 5s;

    explicit LivePoller(DeviceSession& session) : session_(session) {}

    /// `keys` is asked while `viewer` is visible.
    void follow(QWidget* viewer, std::function<QStringList()> keys);
    /// Call it at each of the session's ticks.
    void tick();

private:
    /// The one that was read longest ago; empty if none is due.
    QString nextKey(Instant now);

    DeviceSession& session_;
    std::vector<std::pair<QPointer<QWidget>, std::function<QStringList()>>> viewers_;
    std::map<QString, Instant> askedAt_;
    /// Instant::max() while a read is under way.
    Instant pauseUntil_;
};

} // namespace vb::ui
