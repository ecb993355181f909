#pragma once

#include "core/production/results/result_store.h"

#include <chrono>
#include <memory>

namespace vb::records {

struct DatabaseOptions {
    /// Refuse an SQLite file that is not there, instead of making it.
    bool mustExist = false;
    /// How long a call waits for a sign of life from a server. It waits a tenth of it for one that is known to be away.
    std::chrono::milliseconds patience{3000};
    /// Holds the station's own file and its queues. By default, a folder of the user's data.
    QString dataFolder;
};

/// By the path of an SQLite file or a postgresql:// URL; empty for the station's own file.
///
/// A server that is away is no failure: records then queue. One that refuses us, or has a newer schema, is.
Result<std::shared_ptr<ResultStore>> openDatabase(const QString& location, const DatabaseOptions& options);
Result<std::shared_ptr<ResultStore>> openDatabase(const QString& location);

} // namespace vb::records
