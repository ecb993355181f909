#pragma once

#include "core/model/result.h"
#include "core/model/task.h"

#include <QStringList>

#include <algorithm>

namespace vb {

/// What a vendor's update file holds.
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
    /// The file is only the program: it does not say which device it is for, and has no checksum of its own.
    bool isBareImage = false;

    bool fits(const QString& hardwareIdKey) const {
        return std::ranges::any_of(hardwarePatterns, [&](const QString& pattern) {
            return pattern.endsWith('*') ? hardwareIdKey.startsWith(pattern.chopped(1)) : hardwareIdKey == pattern;
        });
    }
};

struct FirmwareOptions {
    enum class Route : std::uint8_t { Automatic, Master, Blob };

    Route route = Route::Automatic;
    /// The system commands that take the device into its bootloader, as letters S, F and T. Only the vendor or the
    /// profile's specification can supply them.
    QString unlock;
    QString password;
    bool acceptCrcMismatch = false;
    /// Where the parameters are saved first. Empty for a dated file among the user's application data.
    QString backupPath;
    /// Some bootloaders go back to the old program unless the new one is confirmed by a vendor's own command.
    bool confirmsProgram = false;
};

/// What an update will do, once nothing stands in its way.
struct FirmwarePlan {
    QString presentRevision;
    QString hardwareIdKey;
    bool inBootloader = false;
    bool byMaster = false;
};

inline Failure noFirmwareUpdate() {
    return usageError(Msg::tr("The firmware of this family cannot be updated over its fieldbus."));
}

/// A device's own part of a firmware update. Saving and checking its settings is the procedure's.
class FirmwareUpdater {
public:
    /// Is told each step, in words.
    using OnStage = std::function<void(const QString&)>;

    FirmwareUpdater() = default;
    FirmwareUpdater(const FirmwareUpdater&) = delete;
    FirmwareUpdater& operator=(const FirmwareUpdater&) = delete;
    virtual ~FirmwareUpdater() = default;

    /// Only reads.
    virtual Result<FirmwarePlan> plan(const FirmwarePackage& package, const FirmwareOptions& options,
                                      const Task& task) = 0;
    /// Transfers, activates, and confirms that the new revision runs. An error says what state the device is in.
    virtual Result<> install(const FirmwarePackage& package, const FirmwareOptions& options, const FirmwarePlan& plan,
                             const OnStage& onStage, const Task& task) = 0;
    /// After install(), what the device calls the program that runs, where the package could not say.
    virtual QString installedRevision() const { return {}; }
};

} // namespace vb
