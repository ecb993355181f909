#pragma once

#include "core/production/results/run_record.h"
#include "core/sets/set_file.h"

/// The parts of a run's record, as the report and the window both show them.
namespace vb {

struct Family;

Document::Facts factsOf(const RunRecord& run);
Document::Table measurementsOf(const RunRecord& run);
Document::Table stepsOf(const RunRecord& run);
/// By name and group. Keys and values as recorded, where no family in `families` can read the set any more.
Document::Table parametersOf(const RunRecord& run, const std::vector<Family>& families);
/// Why the verdict is as it is, and whether the unit was simulated.
QString remarksOf(const RunRecord& run);

/// The parameters that were read back, ready to be restored onto another unit.
Result<SetFile> recordedSet(const RunRecord& run);

} // namespace vb
