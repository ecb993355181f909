#pragma once

#include "core/model/result.h"

#include <QStringList>

namespace vb {

/// An IO-Link firmware package (.iolfw, .iolf).
struct FirmwarePackage {
    QByteArray archive;
    QByteArray image;
    int vendorId = 0;
    QString vendorName;
    QString revision;
    QString releaseDate;
    QStringList descriptions;
    /// What the vendor wants read before or after the update.
    QStringList messages;
    QStringList hardwarePatterns;
    bool needsPassword = false;
    int activationRetries = 3;
    /// By CRC-32, which the profile is thought but not known to use.
    bool crcMatches = false;

    bool fits(const QString& hardwareIdKey) const;
};

/// `name` is for error messages.
Result<FirmwarePackage> parseFirmwarePackage(const QByteArray& archive, const QString& name);
Result<FirmwarePackage> readFirmwarePackage(const QString& path);

/// A package for a simulated device, whose image starts with its revision.
QByteArray makeDemonstrationPackage(int vendorId, const QString& hardwarePattern, const QString& revision,
                                    qsizetype imageSize = 40'000);

} // namespace vb
