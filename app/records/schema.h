#pragma once

#include "app/records/sql.h"

#include <QStringList>

namespace vb::records {

/// The statements that lead from one version of the schema to the next, on either database.
using Migration = QStringList;

/// The first makes version 1. One that has been released is never changed.
const std::vector<Migration>& migrations();

/// Brings the database to the last version, all at once or not at all, however many stations try at the same time.
Result<> migrate(Sql& sql, const std::vector<Migration>& steps = migrations());
/// Fails if the connection is dead, or if a newer Valvebench has migrated the database meanwhile.
Result<> checkSchema(Sql& sql);
/// Fails if the database is of an older version, which this connection cannot migrate.
Result<> checkWritable(Sql& sql);

} // namespace vb::records
