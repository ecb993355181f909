#pragma once

#include "core/buses/can/pcap.h"
#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "core/link/capture.h"
#include "core/scope/recording/measurement_csv.h"
#include "core/scope/recording/recording.h"

#include <QFileInfo>

namespace vb {

enum class FileKind : std::uint8_t { Gsd, Eds, Iodd, Firmware, Capture, Set, Recording };

/// By how the file starts, or else by its suffix.
inline FileKind kindOfFile(const QString& path) {
    QFile file(path);
    const QByteArray head = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(128) : QByteArray();
    const QString text = decodeText(head).trimmed();
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (scope::isRecordingFile(path) || scope::isMeasurementFile(path))
        return FileKind::Recording;
    if (suffix.startsWith("iolf"))
        return FileKind::Firmware;
    if (text.startsWith(captureMarker, Qt::CaseInsensitive) || suffix == "vbcap" || isPcap(head))
        return FileKind::Capture;
    if (QStringList{"toml", "csv", "tsv"}.contains(suffix) || text.contains("valvebench-parameters") ||
        text.startsWith("sep=", Qt::CaseInsensitive) ||
        (text.contains("key", Qt::CaseInsensitive) && text.contains("value", Qt::CaseInsensitive)))
        return FileKind::Set;
    if (suffix == "eds" || text.startsWith('$') || text.startsWith('['))
        return FileKind::Eds;
    return isArchive(head) || text.startsWith('<') || suffix == "xml" || suffix == "zip" ? FileKind::Iodd
                                                                                         : FileKind::Gsd;
}

} // namespace vb
