#pragma once

#include "core/sets/set_file.h"

#include <QDateTime>
#include <QJsonObject>

namespace vb {

/// What is kept on disk about one device: snapshots, the journal of writes, and a restore that has not ended.
/// One object stands for one connection. Its const calls are safe from any thread.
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

    const QString& folder() const { return folder_; }
    const QString& descriptionFile() const { return descriptionFile_; }
    const QStringList& slots() const { return slots_; }

    Result<> beforeWrite(Device& device, const Task& task) override;
    Result<> takeSnapshot(Device& device, const QString& note, const Task& task) override;
    /// Saves nothing if the latest snapshot has the same content.
    Result<> keepSnapshot(ParameterSet set, const QString& note);
    /// This connection's writes then take none.
    void forgoSnapshot() { hasSnapshot_ = true; }
    /// As beforeWrite(), with values that were read a moment ago.
    Result<> beforeWrite(ParameterSet known);
    /// The latest first.
    std::vector<Snapshot> snapshots() const;

    Result<> journal(const WriteEvent& write) override;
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
    QString pathOf(const QString& name) const { return folder_ + '/' + name; }
    Result<> makeFolder() const;
    Result<QJsonObject> restoreState() const;
    Result<> changeRestoreState(const std::function<void(QJsonObject&)>& change);

    QString folder_;
    QString descriptionFile_;
    QStringList slots_;
    std::atomic<bool> hasSnapshot_ = false;
};

/// Null if the device keeps none.
std::shared_ptr<History> historyOf(const Device& device);

} // namespace vb
