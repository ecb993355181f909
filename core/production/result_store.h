#pragma once

#include "core/model/result.h"
#include "core/production/run_record.h"

namespace vb {

struct RunQuery {
    /// Exact, or a prefix if it ends in "*".
    QString serialNumber;
    QDateTime from;
    QDateTime until;
    std::optional<Verdict> verdict;
    QString station;
    QString recipe;
    int limit = 1000;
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

    /// Call it before the first step. Unless finish() follows, the run stands as aborted.
    virtual Result<> begin(const RunRecord& run) = 0;
    /// Success means that the record is safe: in the database, or in the station's queue.
    virtual Result<> finish(const RunRecord& run) = 0;
    /// The latest first, without steps and parameters.
    virtual Result<std::vector<RunRecord>> search(const RunQuery& query) = 0;
    virtual Result<RunRecord> load(const QString& id) = 0;
    virtual Result<QStringList> measurementNames(const RunQuery& query) = 0;
    /// The oldest first.
    virtual Result<std::vector<TrendPoint>> trend(const QString& measurement, const RunQuery& query) = 0;
    /// The records that wait on this station for the server.
    virtual int queued() = 0;
};

} // namespace vb
