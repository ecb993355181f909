#pragma once

#include "core/machine/motion_owners.h"
#include "core/machine/target.h"
#include "core/sets/offline.h"
#include "ui/session/device_session.h"
#include "ui/session/monitor_session.h"

namespace vb::ui {

/// Everything that is connected or being watched.
class Workspace final : public QObject {
    Q_OBJECT

public:
    Workspace(Backend& backend, const std::atomic<bool>* interrupted);

    Backend& backend() const { return backend_; }
    Worker& worker() { return worker_; }
    const std::vector<std::unique_ptr<DeviceSession>>& sessions() const { return sessions_; }
    const std::atomic<bool>* interruptFlag() const { return interrupted_; }
    bool isInterrupted() const { return interrupted_ != nullptr && *interrupted_; }

    /// Calls `done`, if given, with the outcome; otherwise a failure is told.
    void connectTo(const Target& connection, const std::function<void(const Result<>&)>& done = {});
    void connectSimulatedBench();
    /// Takes over devices of one link that were connected for `target`.
    void takeDevices(const Target& target, std::vector<DevicePtr> devices);
    /// Adds what is known of a target before connectTo() uses it. It may be empty.
    std::function<Target(Target)> completeTarget;
    /// A node's modules are disconnected together.
    std::vector<DeviceSession*> sessionsOfStation(const DeviceSession& session) const;
    void disconnectFrom(DeviceSession& session);
    /// Calls `then` once the devices that are being disconnected have let go of their links.
    void afterClosing(const std::function<void()>& then);
    /// All that can cause motion, on any page.
    MotionOwners& motionOwners() { return motionOwners_; }

    /// These two emit familiesChanged() before they call `done`.
    void importDescription(const QString& folder, const std::function<void(const Result<const Family*>&)>& done);
    void removeDescription(const QString& key, const std::function<void(const Result<>&)>& done);

    /// Opens it offline. If the file names no family, `family` is taken, and without that familyNeeded() is emitted.
    void openSet(const QString& path, const QString& family = {});
    /// Opens it offline, as a set that has no file yet.
    void showSet(const DescribedSet& set) { addSet(set, {}, false); }
    void createSet(const QString& family, const QString& descriptionFile = {});
    /// Opens the sets that were unsaved when the program last died.
    void recoverDrafts();
    /// Of everything that is connected, as last read.
    void saveSupportBundle(const QString& path);

    void watch(const QString& link, const MonitorOptions& options, const std::function<void(const Result<>&)>& done);
    /// Null for a parameter set, and on a bus that cannot be monitored.
    const Bus* monitoredBusOf(const DeviceIdentity& device) const;
    void watchOwnTraffic(const DeviceIdentity& device);
    void openCapture(const QString& path);
    void closeMonitor(MonitorSession& monitor);

    /// Emits allClosed() once every device has been stopped and released.
    void closeAll();
    /// The latest first.
    static std::vector<Target> recentConnections();

Q_SIGNALS:
    void sessionAdded(vb::ui::DeviceSession* session);
    void sessionLeaving(vb::ui::DeviceSession* session);
    void monitorAdded(vb::ui::MonitorSession* monitor);
    void monitorLeaving(vb::ui::MonitorSession* monitor);
    void announced(const QString& message, vb::ui::Tone tone);
    void familyNeeded(const QString& path);
    void setOpened(vb::ui::DeviceSession* session);
    void familiesChanged();
    void allClosed();

private:
    /// A bus's latest traffic, kept for a support bundle while no monitor takes it.
    struct RecentTraffic {
        std::weak_ptr<Link> bus;
        std::shared_ptr<TrafficLog> log;
    };

    void takeConnected(const Target& target, std::vector<DevicePtr> devices, const QStringList& warnings);
    void addSession(const DevicePtr& device);
    DeviceSession& makeSession(const DevicePtr& device);
    void addSet(const DescribedSet& set, const QString& path, bool modified);
    void keepTraffic(const DeviceIdentity& device);
    void removeSessions(const std::function<bool(const Device&)>& matches);
    void addMonitor(MonitorSession::Source source, MonitorOptions options);
    void checkClosed();

    Backend& backend_;
    const std::atomic<bool>* interrupted_;
    MotionOwners motionOwners_;
    std::vector<std::unique_ptr<DeviceSession>> sessions_;
    std::vector<std::unique_ptr<MonitorSession>> monitors_;
    std::vector<RecentTraffic> traffic_;
    int setCount_ = 0;
    int closing_ = 0;
    bool shuttingDown_ = false;
    Worker worker_;
};

} // namespace vb::ui
