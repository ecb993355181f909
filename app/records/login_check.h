#pragma once

#include "app/records/sql.h"

namespace vb::records {

/// After a failure to connect to a server: whether trying again cannot help. It goes by the server's SQLSTATE, which
/// Qt's driver does not pass on, since the server's words may be in any language.
bool refusesLogin(const Endpoint& endpoint);

} // namespace vb::records
