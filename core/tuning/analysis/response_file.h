#pragma once

#include "core/tuning/analysis/response.h"

namespace vb::tuning {

/// The titles of the two columns. Where one is empty, the usual titles are tried.
struct ResponseColumns {
    QString setpoint;
    QString actual;
};

/// From a CSV file of measurements or a scope recording. Of rows with the same time, the last counts.
Result<Response> readResponse(const QString& path, const ResponseColumns& columns = {});
/// As CSV with the columns time, setpoint and actual.
Result<> writeResponse(const QString& path, const Response& response);

} // namespace vb::tuning
