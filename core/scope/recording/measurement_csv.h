#pragma once

#include "core/formats/table.h"
#include "core/scope/store.h"

namespace vb::scope {

/// Whether the file starts as a table with a column of times does, and not as a parameter sheet.
bool isMeasurementFile(const QString& path);

/// A table with a column of times and any columns of numbers. A column with empty cells becomes a stream of its own,
/// and a pause of more than ten times the median interval a gap.
Result<std::shared_ptr<const Store>> readMeasurements(const QString& path);
/// From text; `source` names it in messages.
Result<std::shared_ptr<const Store>> parseMeasurements(const QString& text, const QString& source);

} // namespace vb::scope
