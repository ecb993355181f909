#pragma once

#include "core/formats/table_file.h"
#include "core/scope/recording/time_axis.h"
#include "core/tuning/analysis/frequency.h"

namespace vb::tuning {

/// The titles of the two columns. Where one is empty, the usual titles are tried.
struct ResponseColumns {
    QString setpoint;
    QString actual;
    scope::TimeAxis time;
};

/// From a table of measurements or a scope recording. What had to be assumed is added to `notes`.
Result<Response> readResponse(const QString& path, const ResponseColumns& columns = {}, QStringList* notes = nullptr);
/// With the columns time, setpoint and actual.
Result<> writeResponse(const QString& path, const Response& response, TableStyle style = TableStyle::Plain);

/// With the columns frequency, gain and phase.
Result<> writeBodePlot(const QString& path, const FrequencyResponse& figures, TableStyle style = TableStyle::Plain);
/// Only the three curves.
Result<FrequencyResponse> readBodePlot(const QString& path);

} // namespace vb::tuning
