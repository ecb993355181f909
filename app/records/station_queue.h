#pragma once

#include "app/records/run_tables.h"

#include <QDir>

namespace vb::records {

/// The entries that a server has not confirmed yet, a file each.
///
/// Any number of threads and processes may share the folder without a lock: a file appears whole or not at all, it is
/// removed only after the server's commit, and sending it twice does no harm.
class StationQueue {
public:
    static constexpr int version = 1;

    explicit StationQueue(QString folder) : folder_(std::move(folder)) {}

    /// On success, the entry survives a loss of power.
    Result<> add(const Entry& entry) const;
    QString pathOf(const Entry& entry) const;
    /// The oldest first.
    QStringList paths() const;
    /// Nothing if another process has sent it meanwhile. A damaged file is renamed, so that it is told of once.
    Result<std::optional<Entry>> read(const QString& path) const;
    /// A run's begin and its finish count as one.
    int count() const;
    /// The latest first.
    std::vector<RunRecord> runs() const;

private:
    QString folder_;
};

} // namespace vb::records
