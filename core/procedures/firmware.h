#pragma once

#include "core/procedures/writing.h"

namespace vb {

struct FirmwareReport {
    /// On failure, says what state the device is in.
    Result<> outcome;
    /// Empty if there was nothing to save.
    QString backupPath;
    /// The saved settings that the device no longer has.
    std::vector<Assignment> lostSettings;
    /// The one that runs after a success.
    QString revision;
};

/// Only reads.
Result<FirmwarePlan> planFirmwareUpdate(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                                        const Task& task);
/// Checks again, backs up, transfers, activates, and confirms that the new revision runs. `onStage` is told each step.
FirmwareReport updateFirmware(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                              const std::function<void(const QString&)>& onStage, const Task& task);
/// Writes the settings back, and stores them.
Result<> restoreSettings(Device& device, const std::vector<Assignment>& settings, const Task& task);

} // namespace vb
