#pragma once

#include "core/model/result.h"
#include "core/production/results/run_record.h"

#include <memory>

namespace vb {

struct RunQuery {
    /// Exact, or a prefix if it ends in "*". In any letter case.
    QString serialNumber;
    /// A run may have started at `from`, and must have started before `until`.
    QDateTime from;
    QDateTime until;
    std::optional<Verdict> verdict;
    QString station;
    QString recipe;
    /// Only so many of the latest runs count, also for measurementNames() and trend().
    int limit = 1000;
    /// Makes search() bring the steps and their measurements, though not their plots.
    bool withSteps = false;
};

/// A measured value of one run.
struct TrendPoint {
    QDateTime time;
    QString serialNumber;
    Measurement measurement;
};

/// Where runs are kept. Safe to call from any thread; calls may wait for the disk or the network.
class ResultStore {
public:
    ResultStore() = default;
    ResultStore(const ResultStore&) = delete;
    ResultStore& operator=(const ResultStore&) = delete;
    virtual ~ResultStore() = default;

    /// Keeps every other run, on any station, from reserving this serial number while the result lives. It fails if
    /// one has done so first.
    virtual Result<std::shared_ptr<void>> reserve(const QString& /*serialNumber*/) { return {}; }
    /// Call it before the first step. Unless finish() follows, the run stands as aborted.
    virtual Result<> begin(const RunRecord& run) = 0;
    /// Success means that the record is safe: in the database, or in the station's queue.
    virtual Result<> finish(const RunRecord& run) = 0;
    /// The latest first, without steps and parameters. The runs of one serial number are in the order in which they
    /// were begun, whatever the clocks said.
    virtual Result<std::vector<RunRecord>> search(const RunQuery& query) = 0;
    virtual Result<RunRecord> load(const QString& id) = 0;
    virtual Result<QStringList> measurementNames(const RunQuery& query) = 0;
    /// The oldest first.
    virtual Result<std::vector<TrendPoint>> trend(const QString& measurement, const RunQuery& query) = 0;
    /// The records that wait on this station for the server.
    virtual int queued() = 0;
    /// Those records, the latest first.
    virtual std::vector<RunRecord> waiting() { return {}; }
    /// Sends them now, which otherwise happens in the background. Fails if any is left.
    virtual Result<> deliver() { return {}; }
    /// Why records wait; empty while all is well. It never waits.
    virtual QString trouble() { return {}; }
    /// The file or the server, without any password.
    virtual QString location() const { return {}; }
};

/// A database's location as it may be shown, logged or saved.
QString withoutPassword(const QString& location);

} // namespace vb
