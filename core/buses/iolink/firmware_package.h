#pragma once

#include "core/model/firmware.h"

#include <QStringList>

namespace vb {

/// Reads an .iolfw or .iolf archive. `name` is for error messages.
Result<FirmwarePackage> parseFirmwarePackage(const QByteArray& archive, const QString& name);

/// A package for a simulated device, whose image starts with its revision.
QByteArray makeDemonstrationPackage(int vendorId, const QString& hardwarePattern, const QString& revision,
                                    qsizetype imageSize = 40'000);

} // namespace vb
