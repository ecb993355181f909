#pragma once

#include "app/records/sql.h"
#include "core/production/results/result_store.h"

/// Runs as rows. The statements are the same on both databases.
namespace vb::records {

/// What a station has to say about a run.
struct Entry {
    RunRecord run;
    bool finished = false;
};

/// A longer one would not fit PostgreSQL's index.
constexpr qsizetype keyLengthLimit = 200;

/// The same for every spelling of a serial number.
QString serialKey(const QString& serialNumber);
/// Refuses a record that no database would take.
Result<> checkRecord(const RunRecord& run);
/// What stands in the database after `entry`: a run that has not finished is aborted, whatever it says.
RunRecord asRecorded(const Entry& entry);

/// Entries may come in any order and any number of times: the first finish stands.
Result<> writeEntry(Sql& sql, const Entry& entry);
Result<std::vector<RunRecord>> searchRuns(Sql& sql, const RunQuery& query);
Result<RunRecord> loadRun(Sql& sql, const QString& id);
Result<QStringList> namesMeasured(Sql& sql, const RunQuery& query);
Result<std::vector<TrendPoint>> trendOf(Sql& sql, const QString& name, const RunQuery& query);

} // namespace vb::records
