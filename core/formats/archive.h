#pragma once

#include "core/model/result.h"

#include <QByteArray>

#include <map>

namespace vb {

/// The files of a ZIP archive by name. They are only ever held in memory, so no name can reach the disk.
using Archive = std::map<QString, QByteArray>;

constexpr qint64 archiveSizeLimit = 128 << 20;
constexpr int archiveEntryLimit = 2000;

inline bool isArchive(const QByteArray& bytes) {
    return bytes.startsWith("PK");
}

/// Checks every file's CRC. Refuses more than the limits above, unpacked, and names that lead out of the archive.
Result<Archive> unpack(const QByteArray& zip);
QByteArray pack(const Archive& files);

} // namespace vb
