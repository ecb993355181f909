#pragma once

#include "core/sets/set_file.h"
#include "core/sets/write_memory.h"

#include <QDateTime>
#include <QJsonObject>

#include <mutex>

namespace vb {

/// What is kept on disk about one device: snapshots, the journal of writes, and a restore that has not ended.
/// It also keeps what was written and not stored. One object stands for one connection. Its const calls are safe from
/// any thread.
class History final : public WriteHistory {
public:
    struct Snapshot {
        QString path;
        QDateTime time;
        /// Why it was taken.
        QString note;
    };
    struct JournalLine {
        QDateTime time;
        QString key;
        QString before;
        QString after;
    };
    struct OpenRestore {
        QDateTime started;
        SetFile before;
        SetFile target;
        bool stores = false;
        /// The store command may have reached the device.
        bool mayBeStored = false;
        /// The old values of parameters that exist only in the new mode.
        Values displaced;
    };

    /// The file and the slots are those that the device was connected with. They go into its sets.
    explicit History(QString folder, const QString& descriptionFile = {}, QStringList slots = {});

    QString folder() const {
        const std::scoped_lock lock(folderMutex_);
        return folder_;
    }
    /// Goes on in another folder. It moves no file.
    void continueIn(const QString& folder) {
        const std::scoped_lock lock(folderMutex_);
        folder_ = folder;
    }
    const QString& descriptionFile() const { return descriptionFile_; }
    const QStringList& slots() const { return slots_; }

    Result<> beforeWrite(Device& device, const Task& task) override;
    Result<> takeSnapshot(Device& device, const QString& note, const Task& task) override;
    /// Saves nothing if the latest snapshot has the same content.
    Result<> keepSnapshot(ParameterSet set, const QString& note);
    /// Writes and stores then take none.
    void forgoSnapshots(bool isForgone) { isForgone_ = isForgone; }
    /// After a store, none is taken that would need the device to be read again.
    void forgoReadingAfterwards() { readsAfterwards_ = false; }
    /// As beforeWrite(), with values that were read a moment ago.
    Result<> beforeWrite(ParameterSet known);
    /// The latest first.
    std::vector<Snapshot> snapshots() const;

    void afterStore(Device& device, const Task& task) override;
    void afterAction(Device& device, const QString& note, const Task& task) override;
    /// As those two, after writes that the journal has seen.
    void afterChange(Device& device, const QString& note, const Task& task);
    Result<WriteMemory> memory() const { return WriteMemory::load(pathOf("memory.json")); }
    /// The latest snapshot with what was written since; nothing if there is none.
    Result<std::optional<ParameterSet>> lastKnown(const QString& family, const Description& description) const;

    Result<> journal(const WriteEvent& write, bool needsStoring) override;
    /// The latest first.
    Result<std::vector<JournalLine>> journalLines(std::size_t limit) const;

    Result<> beginRestore(const ParameterSet& before, const ParameterSet& target, bool stores);
    Result<> noteDisplaced(const Parameter& parameter, Raw value);
    Result<> noteStoring();
    /// An interrupted restore that this one was begun over is open again, unless `isSettled` holds for all its keys.
    void endRestore(const std::function<bool(const QString& key)>& isSettled);
    bool hasOpenRestore() const;
    Result<OpenRestore> openRestore() const;

private:
    QString pathOf(const QString& name) const { return folder() + '/' + name; }
    Result<> changeMemory(const std::function<void(WriteMemory&)>& change) const;
    /// From this connection's snapshot and its writes, if nothing else can have changed.
    std::optional<ParameterSet> settingsWithoutReading(const Device& device) const;
    Result<> makeFolder() const;
    Result<QJsonObject> restoreState() const;
    Result<> changeRestoreState(const std::function<void(QJsonObject&)>& change);

    mutable std::mutex folderMutex_;
    QString folder_;
    QString descriptionFile_;
    QStringList slots_;
    std::atomic<bool> hasSnapshot_ = false;
    std::atomic<bool> isForgone_ = false;
    bool readsAfterwards_ = true;
    /// This connection's latest snapshot, for the thread that runs the procedures.
    std::optional<ParameterSet> latest_;
    Instant latestAt_;
};

/// Null if the device keeps none.
std::shared_ptr<History> historyOf(const Device& device);

} // namespace vb
