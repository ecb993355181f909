#pragma once

#include "core/scope/recording/time_axis.h"
#include "core/scope/store.h"

namespace vb::scope {

/// Whether the file starts as a table of samples does, and not as a parameter sheet.
bool isMeasurementFile(const QString& path);

struct Measurements {
    std::shared_ptr<const Store> store;
    /// What was assumed, or left out.
    QStringList notes;
};

/// A table of samples as an instrument saves it, in text or as a workbook. A column with cells that are no numbers
/// becomes a stream of its own, and a pause of more than ten times the median interval a gap.
Result<Measurements> readMeasurements(const QString& path, const TimeAxis& axis = {});
/// From text; `source` names it in messages.
Result<Measurements> parseMeasurements(const QString& text, const QString& source, const TimeAxis& axis = {});

} // namespace vb::scope
