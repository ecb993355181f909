#pragma once

#include "core/model/result.h"
#include "core/production/results/run_record.h"

#include <QJsonObject>

/// A run's record in the forms that leave the program. docs/records.md describes them.
namespace vb {

struct Family;

/// The unit's test report: verdict, values with their limits, plots and parameters, which `families` give names to.
Document reportOf(const RunRecord& run, const std::vector<Family>& families);
/// A test suite per run, and a test case per step.
QByteArray junitOf(const std::vector<RunRecord>& runs);
/// A row per run, with three columns for each measured value: itself and its limits.
QByteArray csvOf(const std::vector<RunRecord>& runs);
/// All of the record. A value that is not a number is null.
QJsonObject jsonOf(const RunRecord& run);
Result<RunRecord> runFromJson(const QJsonObject& json);

} // namespace vb
