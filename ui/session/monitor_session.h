#pragma once

#include "core/link/bus_monitor.h"
#include "core/machine/backend.h"

#include <QObject>
#include <QTimer>

namespace vb::ui {

/// Feeds a bus monitor from a port that we only listen to, from our own link, or from a capture.
class MonitorSession final : public QObject {
    Q_OBJECT

public:
    struct Source {
        QString name;
        std::shared_ptr<TrafficLog> log;
        /// With neither of these, the log is a capture.
        std::shared_ptr<Listener> listener;
        std::weak_ptr<Link> ownLink;
    };

    MonitorSession(const std::vector<Family>& families, Source source, MonitorOptions options);
    ~MonitorSession() override;

    const Source& source() const { return source_; }
    bool isOwnTraffic() const { return isOwnTraffic_; }
    BusMonitor& monitor() { return monitor_; }
    /// Why the port is down, if it is.
    Result<> state() const;

Q_SIGNALS:
    void eventsArrived(const std::deque<vb::BusEvent>& events);
    /// Another master's device. Our own devices are not announced a second time.
    void deviceSeen(const vb::DevicePtr& device);
    void deviceGone(const vb::DevicePtr& device);

private:
    void poll();

    Source source_;
    bool isOwnTraffic_;
    BusMonitor monitor_;
    std::vector<DevicePtr> announced_;
    QTimer timer_;
};

} // namespace vb::ui
