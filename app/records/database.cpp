#include "app/records/database.h"

namespace vb::records {

Result<std::shared_ptr<ResultStore>> openDatabase(const QString& location) {
    return usageError(Msg::tr("Cannot open %1.").arg(location));
}

} // namespace vb::records
