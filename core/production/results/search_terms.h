#pragma once

#include "core/production/results/result_store.h"

namespace vb {

/// A search as it was typed. An empty term leaves that side open.
struct SearchTerms {
    QString serialNumber;
    /// "2026-03-02", "2.3.2026", "today" or "yesterday"; a date may be followed by a time, and that by a UTC offset.
    QString from;
    /// Likewise. A day without a time is included whole.
    QString until;
    QString verdict;
    QString station;
    QString recipe;
};

/// Times without an offset are local.
Result<RunQuery> queryOf(const SearchTerms& terms, QDate today = QDate::currentDate());

/// The most runs of a list that nobody has set a limit for, and of an export or a trend.
constexpr int listedRunLimit = 1000;
constexpr int exportedRunLimit = 100'000;

struct FoundRuns {
    std::vector<RunRecord> runs;
    /// Older runs match too.
    bool isCutShort = false;
};

Result<FoundRuns> findRuns(ResultStore& store, RunQuery query);
/// Every matching run with its steps. It fails rather than leave out those beyond `limit`.
Result<std::vector<RunRecord>> runsToExport(ResultStore& store, RunQuery query, int limit = exportedRunLimit);

} // namespace vb
