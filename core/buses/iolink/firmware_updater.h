#pragma once

#include "core/model/firmware.h"

namespace vb::iolink {

class IoLinkDevice;

/// Updates the device on a port: by the master's own function, or by our own BLOB transfer.
class PortUpdater final : public FirmwareUpdater {
public:
    explicit PortUpdater(IoLinkDevice& device) : device_(device) {}

    Result<FirmwarePlan> plan(const FirmwarePackage& package, const FirmwareOptions& options,
                              const Task& task) override;
    Result<> install(const FirmwarePackage& package, const FirmwareOptions& options, const FirmwarePlan& plan,
                     const OnStage& onStage, const Task& task) override;

private:
    IoLinkDevice& device_;
};

} // namespace vb::iolink
