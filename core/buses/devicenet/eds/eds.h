#pragma once

#include "core/model/description.h"

namespace vb {

/// A CIP electronic data sheet.
struct Eds {
    int vendorId = 0;
    int productCode = 0;
    int deviceType = 0;
    int majorRevision = 0;
    int minorRevision = 0;
    QString vendorName;
    QString productName;
    /// Also true for a file that names no network, as older DeviceNet files do not.
    bool isDeviceNet = false;
    /// Of a mistake in the file that does no harm.
    QString note;
    /// The bytes of the default poll connection; 0 if there is none. The device produces the input.
    std::size_t inputSize = 0;
    std::size_t outputSize = 0;
    int parameterCount = 0;
    /// One parameter `paramN` per ParamN, at {class, instance, attribute}, and no signals. The `bits` of a text are
    /// those of its length prefix. A parameter whose path is not understood is neither readable nor writable.
    Description description;
};

constexpr qint64 edsSizeLimit = 16 << 20;

/// `name` is for error messages.
Result<Eds> parseEds(const QString& text, const QString& name);
Result<Eds> readEds(const QString& path);

} // namespace vb
