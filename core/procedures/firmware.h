#pragma once

#include "core/buses/iolink/firmware_package.h"
#include "core/procedures/writing.h"

namespace vb {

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
};

/// What an update will do, once nothing stands in its way.
struct FirmwarePlan {
    QString presentRevision;
    QString hardwareIdKey;
    bool inBootloader = false;
    bool byMaster = false;
};

struct FirmwareReport {
    /// On failure, says what state the device is in.
    Result<> outcome;
    /// Empty if there was nothing to save.
    QString backupPath;
    /// The saved settings that the device no longer has.
    std::vector<Assignment> lostSettings;
};

bool canUpdateFirmware(const Device& device);
/// Only reads.
Result<FirmwarePlan> planFirmwareUpdate(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                                        const Task& task);
/// Checks again, backs up, transfers, activates, and confirms that the new revision runs. `onStage` is told each step.
FirmwareReport updateFirmware(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                              const std::function<void(const QString&)>& onStage, const Task& task);
/// Writes the settings back, and stores them.
Result<> restoreSettings(Device& device, const std::vector<Assignment>& settings, const Task& task);

} // namespace vb
