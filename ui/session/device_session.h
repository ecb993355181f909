#pragma once

#include "core/link/family.h"
#include "core/machine/memory/changes.h"
#include "core/machine/motion_owners.h"
#include "core/machine/upkeep.h"
#include "core/procedures/actions.h"
#include "core/sets/restore.h"
#include "ui/common/theme.h"
#include "ui/session/live_poller.h"
#include "ui/session/parameter_values.h"
#include "ui/session/worker.h"

#include <QTimer>

namespace vb::ui {

/// One device as the window sees it. It runs the core's procedures on a worker; none of its calls blocks.
class DeviceSession final : public QObject, public MotionOwner {
    Q_OBJECT

public:
    /// Raising `interrupted`, which may be null, stops the device without waiting for the GUI thread.
    DeviceSession(DevicePtr device, const std::atomic<bool>* interrupted, MotionOwners& owners,
                  const std::vector<Family>& families);
    ~DeviceSession() override;

    /// For reading vendors' files.
    const std::vector<Family>& families() const { return families_; }

    /// Only its calls that take no Task may be made.
    Device& device() const { return *device_; }
    /// For a job on worker().
    const DevicePtr& sharedDevice() const { return device_; }
    const Snapshot& snapshot() const { return snapshot_; }
    const Layout& layout() const { return *snapshot_.layout; }
    const std::vector<Fault>& faults() const { return faults_; }
    ParameterValues& values() { return values_; }
    Worker& worker() { return worker_; }
    LivePoller& poller() { return poller_; }
    /// Whether a live value's last reading is too old to pass for the present one.
    bool isOld(const Parameter& parameter) const;
    /// The signals and parameters in the watch panel. They are kept with the device's history.
    const QStringList& pinned() const { return pinned_; }
    void setPinned(const QString& key, bool isPinned);
    bool canStore() const { return findKey(layout().actions, "store") != nullptr; }
    bool isOffline() const { return isOffline_; }
    /// Whether the values shown can be trusted to be the present ones.
    bool isCurrent() const { return snapshot_.live || isOffline_; }
    bool hasParameters() const { return device_->parameterAccess() && !layout().parameters.empty(); }
    /// The settings as last read, without the edits.
    ParameterSet knownSet() const { return values_.asSet(head_, device_->description()); }
    bool hasOpenRestore() const { return hasOpenRestore_; }
    /// How it differed from its last known state when it was last read in full; nothing if it has none.
    const std::optional<Changes>& changes() const { return changes_; }
    /// Its name in the open machine; empty if it has none.
    const QString& name() const { return name_; }
    void setName(const QString& name) { name_ = name; }
    /// What it was connected with.
    const ConnectRequest& request() const { return request_; }
    void setRequest(const ConnectRequest& request) { request_ = request; }
    /// The state's name, or why there is none, and its colour.
    std::pair<QString, Tone> badge() const;

    void tell(const Error& error);

    void readAll();
    /// As readAll(), and it says when it is done.
    void readAndTell();
    /// Does nothing after the first time.
    void readAllOnce();
    /// Checks the edits, then emits confirmationNeeded() or writes them.
    void writeEdits();
    /// As writeEdits(), for other values than the edits.
    void write(const std::vector<Assignment>& assignments);
    void write(const WritePlan& plan);
    void store();
    /// Emits restoreOffered(), so that the window shows the plan.
    void offerRestore(const SetFile& file) { Q_EMIT restoreOffered(file); }
    /// Tells how it ended, and reads again.
    void runRestore(const std::function<RestoreReport(Device&, const Task&)>& procedure);
    /// Restores and stores the state that `source` gives. It shows the plan instead if the user must accept something
    /// first, and outside a machine, where that state may be another customer's.
    void putBack(const std::function<Result<ParameterSet>(const Device&)>& source);
    /// Makes what it holds now its last known state.
    void acceptChanges();
    /// Takes the device's present snapshot and layout now, rather than at the next tick.
    void poll();

    void takeControl();
    /// Stops what we started. It takes effect at once, and cancels any motion that is waiting its turn.
    void stop() override;
    void stopMachine() override;
    bool mayMove() const override { return snapshot_.inControl; }
    UnconfirmedStops unconfirmedStops() const override;
    /// The user has looked after a stop that is not confirmed, so close() does not wait for it.
    void abandonStop() { stopAbandoned_ = true; }
    /// Runs a procedure that moves. Stop cancels it. A failure is told, and so is `success` if there is one.
    void runMotion(const QString& title, const std::function<Result<>(Device&, const Task&)>& procedure,
                   const QString& success = {});
    void goTo(const QString& state);
    void setOutput(const QString& key, Raw value);
    void runAction(const QString& key, const Values& arguments);
    /// Ends a hold-to-run action.
    void releaseHold() { *held_ = false; }

    /// Stops, hands the device back to the bus and emits closed(). Nothing else may be called afterwards.
    void close();

Q_SIGNALS:
    void polled();
    void layoutChanged();
    void faultsChanged();
    void pinsChanged();
    /// The user wants this signal or parameter on the scope.
    void scopeWanted(const QString& key);
    /// Also if they are the same as before.
    void faultsRead();
    void changesNoticed();
    void announced(const QString& message, vb::ui::Tone tone);
    void confirmationNeeded(const vb::WritePlan& plan);
    void restoreOffered(const vb::SetFile& file);
    /// An interrupted restore was not ended, as the user must accept these first.
    void restoreDoubted(const QStringList& doubts);
    /// Snapshots, the journal or hasOpenRestore() may have changed.
    void historyChanged();
    /// `problem` is empty if the stop was confirmed.
    void closed(const QString& problem);

private:
    void readFaults();
    void checkUnit();
    void noticeChanges();
    void read(bool markUnstored);
    void readInParts(const QStringList& keys, qsizetype done, bool markUnstored, int pass);

    DevicePtr device_;
    const std::vector<Family>& families_;
    const std::atomic<bool>* interrupted_;
    Snapshot snapshot_;
    ParameterValues values_;
    bool isOffline_;
    bool hasOpenRestore_;
    /// A set without values.
    ParameterSet head_;
    Upkeep upkeep_;
    std::vector<Fault> faults_;
    QTimer timer_;

    QString name_;
    ConnectRequest request_;
    std::optional<Changes> changes_;
    bool isNoticeDue_ = false;
    bool everRead_ = false;
    bool tellsOfRead_ = false;
    /// A new read ends the one under way.
    int readPass_ = 0;

    bool isDoubted_ = false;
    bool stopAbandoned_ = false;
    std::vector<Worker::CancelFlag> motionJobs_;
    std::shared_ptr<std::atomic<bool>> held_ = std::make_shared<std::atomic<bool>>(false);
    QStringList pinned_;
    LivePoller poller_{*this};
    MotionOwners::Registration registration_;
    Worker worker_;
};

} // namespace vb::ui
