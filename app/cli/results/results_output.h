#pragma once

#include "app/cli/invocation.h"
#include "core/production/results/search_terms.h"
#include "core/production/results/trend.h"

/// What "valvectl results" prints, as a table or as JSON.
namespace vb::cli {

void printRuns(const Invocation& run, const FoundRuns& found, int queued);
void printWholeRun(const Invocation& run, const RunRecord& record);
void printTrend(const Invocation& run, const Trend& trend);

} // namespace vb::cli
