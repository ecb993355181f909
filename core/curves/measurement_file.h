#pragma once

#include "core/formats/table.h"
#include "core/model/task.h"

namespace vb::curves {

/// A table of set values against measured ones. A .vbrec becomes one with a column for each channel, and so does a CSV
/// file whose channels were sampled at different times: all are interpolated at the times of the fastest.
Result<Table> readMeasurementTable(const QString& path, const Task& task = {});

} // namespace vb::curves
