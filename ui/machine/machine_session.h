#pragma once

#include "core/machine/events/fault_recorder.h"
#include "core/machine/memory/reference.h"
#include "ui/session/workspace.h"

#include <QTimer>

namespace vb::ui {

/// The open machine. It gives the workspace's devices their names and histories, records their events for as long as
/// it exists, and works on all of them at once.
class MachineSession final : public QObject {
    Q_OBJECT

public:
    /// What was last found out about a device's settings, or why it is missing.
    struct Finding {
        QString text;
        Tone tone = Tone::Neutral;
        QStringList details;
    };

    MachineSession(Workspace& workspace, Machine machine);
    ~MachineSession() override;

    /// The files last opened, the latest first.
    static QStringList recentFiles();

    Workspace& workspace() const { return workspace_; }
    const Machine& machine() const { return machine_; }
    /// Null while it is not connected.
    DeviceSession* sessionOf(const MachineDevice& device) const;
    std::vector<DeviceSession*> sessions() const;
    /// Connected devices that it could take.
    std::vector<DeviceSession*> strangers() const;
    Finding findingOf(const MachineDevice& device) const;
    bool isConnecting() const { return !connector_.isIdle(); }
    bool isRecording() const { return recorder_ != nullptr; }

    /// Saves at once. A failure is told, and changes nothing.
    bool change(const std::function<Result<>(Machine&)>& edit);

    /// Those that fail are tried again from time to time.
    void connectMissing();
    /// Follows another master on each link that has no device connected.
    void listen();
    void addStrangers();
    void showLastKnown(const MachineDevice& device);

    void takeMilestones(Milestone milestone);
    void check();
    void restore();
    void saveReport(const QString& path, const QStringList& captures);

Q_SIGNALS:
    void changed();
    void eventsChanged();
    void announced(const QString& message, vb::ui::Tone tone);
    /// No device on the link of this one could be reached.
    void portDoubted(const QString& deviceName, const QString& reason);

private:
    void connectDevices(const std::function<bool(const MachineDevice&)>& isWanted, bool isRetry);
    void followSessions();
    void attach(DeviceSession& session, const MachineDevice& device);
    void detach(DeviceSession* session);
    void takeChanges(DeviceSession& session);
    void keepAssumptions(const DeviceSession& session);
    void setFinding(const DeviceSession& session, const Finding& finding);
    void record(const std::function<void(FaultRecorder&, Instant)>& call);
    void stepRecorder();
    /// Says so if some are not connected.
    std::vector<DeviceSession*> sessionsToWorkOn();

    Workspace& workspace_;
    Machine machine_;
    std::shared_ptr<FaultRecorder> recorder_;
    std::uint64_t eventChanges_ = 0;
    /// With the name under which each is recorded.
    std::map<DeviceSession*, QString> attached_;
    /// These two go by the devices' folders, which no renaming changes.
    std::map<QString, Finding> findings_;
    std::set<QString> missing_;
    QTimer recorderTimer_;
    QTimer retryTimer_;
    Worker connector_;
    Worker reporter_;
    Worker recording_;
};

} // namespace vb::ui
