#pragma once

#include <QStandardPaths>

namespace vb {

/// What the user would miss: histories, results, libraries and the log. It may not exist yet.
inline QString dataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/valvebench";
}

/// What may be deleted, such as the state of the simulated bench.
inline QString cacheFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/valvebench";
}

} // namespace vb
