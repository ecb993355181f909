#pragma once

#include "core/buses/canopen/attached_node.h"
#include "core/link/bus.h"
#include "core/model/device.h"

namespace vb::canopen {

/// The file is the program itself.
FirmwareFormat programFormat();

/// A firmware update by CiA 302-3. Whatever step it is cut at, the bootloader takes the next attempt from the start.
class ProgramDownload final : public FirmwareUpdater {
public:
    /// The process data rests during the update.
    struct Hooks {
        std::function<Result<>(const Task&)> pause;
        std::function<Result<>(const Task&)> resume;
    };

    ProgramDownload(Device& device, const AttachedNode& node, Hooks hooks)
        : device_(device), node_(node), hooks_(std::move(hooks)) {}

    Result<FirmwarePlan> plan(const FirmwarePackage& package, const FirmwareOptions& options,
                              const Task& task) override;
    Result<> install(const FirmwarePackage& package, const FirmwareOptions& options, const FirmwarePlan& plan,
                     const OnStage& onStage, const Task& task) override;
    QString installedRevision() const override { return revision_; }
    /// The device may then be without a program, and so without process data.
    bool hasFailed() const { return hasFailed_; }

private:
    QString revision(const Task& task) const;
    Result<> command(Byte command, const Task& task) const;
    /// The error code of 1F57, once it is no longer busy.
    Result<int> awaitFlash(const Task& task) const;
    Result<> load(const QByteArray& image, const OnStage& onStage, const Task& task) const;
    Result<> startProgram(const Task& task) const;

    Device& device_;
    const AttachedNode& node_;
    Hooks hooks_;
    QString revision_;
    bool hasFailed_ = false;
};

} // namespace vb::canopen
