#pragma once

#include "core/buses/iolink/iodd/iodd.h"

namespace vb {

/// A folder of imported IODDs, with a subfolder for each vendor and device ID.
class IoddLibrary {
public:
    /// In VALVEBENCH_IODD_LIBRARY, or else among the user's application data.
    IoddLibrary();

    /// Copies the file and its translations. Returns what it describes.
    Result<std::vector<Iodd>> add(const QString& path) const;
    /// From `path` if one is given, or else the latest in the library. Absent if the library has none.
    Result<Iodd> find(int vendorId, int deviceId, const QString& path) const;

private:
    QString folderOf(int vendorId, int deviceId) const {
        return QString("%1/%2-%3").arg(folder_).arg(vendorId).arg(deviceId);
    }

    QString folder_;
};

} // namespace vb
