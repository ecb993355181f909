#pragma once

#include "core/model/custody.h"
#include "core/model/description.h"
#include "core/model/firmware.h"
#include "core/model/process_data.h"
#include "core/model/task.h"
#include "core/model/unit_memory.h"
#include "core/model/write_history.h"

namespace vb {

using Reading = Result<Raw>;

struct DeviceIdentity {
    QString family;
    /// "Wandfluh DSV".
    QString model;
    int address = 0;
    /// 0 for a device that is not a module of a node.
    int module = 0;
    QString link;
    bool simulated = false;
    /// The key of its bus; empty for a parameter set, which is on none.
    QString bus;
    /// What the user calls it in a machine; empty otherwise.
    QString name;

    /// "Wandfluh DSV at 6", with its name, the module and the word "simulated" where they apply.
    QString title() const;
};

/// What can be done with a device at all, whatever its present state.
struct Allowed {
    /// It has process data.
    bool watch = true;
    bool read = true;
    bool write = true;
    /// It can be moved and stopped from here.
    bool command = true;
};

/// Another master runs it.
constexpr Allowed onlyWatching{.read = false, .write = false, .command = false};
/// Another master runs it, and lets us at its parameters.
constexpr Allowed allButCommands{.command = false};
/// It is a parameter set.
constexpr Allowed onlyEditing{.watch = false, .command = false};

/// A connected device of any family. Procedures and views know nothing else of it.
///
/// Calls that take a Task wait for the bus, and only one thread at a time may make them; unit() is that thread's too.
/// The others are safe from any thread. Destroying a device stops it and hands it back to the bus.
class Device {
public:
    Device(DeviceIdentity identity, std::shared_ptr<const Description> description, Clock& clock,
           std::shared_ptr<ControlLease> lease = std::make_shared<ControlLease>())
        : identity_(std::move(identity)),
          description_(std::move(description)),
          clock_(clock),
          process_(std::move(lease)) {}
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;
    virtual ~Device() = default;

    const DeviceIdentity& identity() const { return identity_; }
    /// Call it before the device is shared with another thread.
    void giveName(const QString& name) { identity_.name = name; }
    virtual Allowed allows() const { return {}; }
    const Description& description() const { return *description_; }
    Clock& clock() const { return clock_; }
    ProcessData& process() { return process_; }
    const ProcessData& process() const { return process_; }
    std::shared_ptr<const Layout> layout() const { return process_.layout(); }

    void setLayout(std::shared_ptr<const Layout> layout) {
        process_.setLayout(std::move(layout));
        layoutChanged();
    }

    /// Selector values that are not read from the device: the user's settings and what the adapter found.
    Values assumptions() const {
        const std::scoped_lock lock(assumptionsMutex_);
        return assumptions_;
    }
    void assume(const QString& key, Raw value) {
        const std::scoped_lock lock(assumptionsMutex_);
        assumptions_[key] = value;
    }

    WriteLog& writeLog() { return writeLog_; }
    /// Where snapshots and the journal go; null if nowhere.
    const std::shared_ptr<WriteHistory>& history() const { return history_; }
    /// Call it before the device is shared with another thread.
    void keepHistory(std::shared_ptr<WriteHistory> history) { history_ = std::move(history); }

    UnitMemory& unit() { return unit_; }
    const UnitMemory& unit() const { return unit_; }
    /// Null where no other program can reach the device.
    Custody* custody() const { return custody_.get(); }
    /// Call it before the device is shared with another thread.
    void keepIn(std::unique_ptr<Custody> custody) { custody_ = std::move(custody); }

    /// Asks who is there: vendor, product and "serial_number", as far as the bus has them. Empty where the bus's own
    /// start-up checks all that there is.
    virtual Result<std::vector<Fact>> askIdentity(const Task& /*task*/) { return {}; }
    /// What the user must be told before control is taken.
    virtual QStringList controlWarnings() const { return layout()->noticeTexts(Notice::Kind::Control); }
    /// Why parameters cannot be reached, if they cannot.
    virtual Result<> parameterAccess() const { return {}; }
    /// One reading per parameter. After a failure of the link or a cancellation, the rest carry that error.
    virtual std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) = 0;
    /// Sends the value as it is. Checking and reading back are the procedures' work.
    virtual Result<> write(const Parameter& parameter, Raw value, const Task& task) = 0;
    virtual Result<std::vector<Fault>> faults(const Task& task) = 0;
    /// The family's own checks and preparations before control is taken.
    virtual Result<> prepareControl(const Task& /*task*/) { return {}; }
    /// Whether its values can be stored only while we do not control it.
    virtual bool storesOnlyWhenStopped() const { return false; }
    /// Puts the device into its stopped state, whoever started it, and never enables it on the way. It does not wait:
    /// the link's thread sends the stop, and repeats it until the process data confirms it.
    virtual void commandStop() { process_.commandStop(); }
    /// Carries out a step of an action that a description cannot express.
    virtual Result<> perform(const ActionStep& step, const Task& /*task*/) {
        return usageError(Msg::tr("This family has no step \"%1\".").arg(step.key));
    }
    /// Why no process data arrives, if none does.
    virtual Result<> linkState() const = 0;
    virtual std::vector<Fact> busFacts() const = 0;
    /// Null unless its firmware can be updated over the bus.
    virtual FirmwareUpdater* firmware() { return nullptr; }
    /// For a support bundle, as CSV. Empty on a bus whose traffic is captured instead.
    virtual QString recentRequests() const { return {}; }

protected:
    virtual void layoutChanged() {}

private:
    DeviceIdentity identity_;
    std::shared_ptr<const Description> description_;
    Clock& clock_;
    ProcessData process_;
    mutable std::mutex assumptionsMutex_;
    Values assumptions_;
    WriteLog writeLog_;
    std::shared_ptr<WriteHistory> history_;
    UnitMemory unit_;
    /// It watches the process data, so it must end first.
    std::unique_ptr<Custody> custody_;
};

using DevicePtr = std::shared_ptr<Device>;

} // namespace vb
