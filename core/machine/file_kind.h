#pragma once

#include "core/machine/backend.h"

namespace vb {

struct FileKind {
    enum Kind : std::uint8_t { Machine, Description, VendorFile, Firmware, Capture, Set, Recording };

    Kind kind = VendorFile;
    /// For a vendor's file: the family that it describes.
    const Family* family = nullptr;
    /// For firmware.
    const Bus* bus = nullptr;
};

/// By how the file starts, or else by its suffix.
FileKind kindOfFile(const QString& path, const Backend& backend);

/// "*.abc *.xyz": all that kindOfFile() knows, for a file dialog.
QString filePatternsOf(const Backend& backend);

} // namespace vb
