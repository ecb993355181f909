#pragma once

#include "core/model/description.h"
#include "core/model/language.h"

namespace vb {

/// An IO-Link device description, version 1.1 or 1.0.1.
struct Iodd {
    int vendorId = 0;
    int deviceId = 0;
    /// Older devices that it also describes.
    std::vector<int> additionalDeviceIds;
    QString releaseDate;
    Description description;
    std::map<int, QString> errorTexts;
    std::map<int, QString> eventTexts;

    bool describes(int vendor, int device) const {
        return vendor == vendorId &&
               (device == deviceId || std::ranges::find(additionalDeviceIds, device) != additionalDeviceIds.end());
    }
};

constexpr qint64 ioddSizeLimit = 32 << 20;

/// Every description in an XML file or a ZIP archive; never none. Texts are in `language` ("de") where the file, or a
/// translation beside it, has them.
Result<std::vector<Iodd>> readIodds(const QString& path, const QString& language);

} // namespace vb
