#pragma once

#include "ui/session/device_session.h"
#include "ui/session/monitor_session.h"

namespace vb::ui {

/// All that it takes to connect again.
struct Connection {
    QString link;
    QString family;
    ConnectRequest request;
};

/// Everything that is connected or being watched.
class Workspace final : public QObject {
    Q_OBJECT

public:
    Workspace(Backend& backend, const std::atomic<bool>* interrupted) : backend_(backend), interrupted_(interrupted) {}

    Backend& backend() const { return backend_; }
    Worker& worker() { return worker_; }
    const std::vector<std::unique_ptr<DeviceSession>>& sessions() const { return sessions_; }
    bool isInterrupted() const { return interrupted_ != nullptr && *interrupted_; }

    /// Calls `done`, if given, with the outcome; otherwise a failure is told.
    void connectTo(const Connection& connection, const std::function<void(const Result<>&)>& done = {});
    void connectSimulatedBench();
    /// A node's modules are disconnected together.
    std::vector<DeviceSession*> sessionsOfStation(const DeviceSession& session) const;
    void disconnectFrom(DeviceSession& session);
    void stopAll();

    void watch(const QString& link, const MonitorOptions& options, const std::function<void(const Result<>&)>& done);
    void watchOwnTraffic(const DeviceIdentity& device);
    void openCapture(const QString& path);
    void closeMonitor(MonitorSession& monitor);

    /// Emits allClosed() once every device has been stopped and released.
    void closeAll();
    /// The latest first.
    static std::vector<Connection> recentConnections();

Q_SIGNALS:
    void sessionAdded(vb::ui::DeviceSession* session);
    void sessionLeaving(vb::ui::DeviceSession* session);
    void monitorAdded(vb::ui::MonitorSession* monitor);
    void monitorLeaving(vb::ui::MonitorSession* monitor);
    void told(const QString& message, vb::ui::Tone tone);
    void allClosed();

private:
    void addSession(const DevicePtr& device);
    void removeSessions(const std::function<bool(const Device&)>& matches);
    void addMonitor(MonitorSession::Source source, MonitorOptions options);
    void checkClosed();

    Backend& backend_;
    const std::atomic<bool>* interrupted_;
    std::vector<std::unique_ptr<DeviceSession>> sessions_;
    std::vector<std::unique_ptr<MonitorSession>> monitors_;
    int closing_ = 0;
    bool shuttingDown_ = false;
    Worker worker_;
};

} // namespace vb::ui
