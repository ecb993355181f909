#pragma once

#include "core/production/result_store.h"

#include <memory>

namespace vb::records {

/// By the path of an SQLite file or a postgresql:// URL; empty for the station's own file.
Result<std::shared_ptr<ResultStore>> openDatabase(const QString& location);

} // namespace vb::records
