#pragma once

#include "core/buses/devicenet/devicenet_device.h"

namespace vb::devicenet {

/// A node whose parameters are attributes, read and written by explicit messages, and whose polls carry its signals.
class ExplicitDevice final : public DeviceNetDevice {
public:
    using DeviceNetDevice::DeviceNetDevice;

    Result<> start(const Task& task);

    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override;
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override;
    Result<> prepareControl(const Task& task) override;
    /// Those that its description tells how to read, or else the Identity object's.
    Result<std::vector<Fault>> faults(const Task& task) override;

private:
    Result<Response> ask(const Parameter& parameter, Byte service, Bytes data, const Task& task) const;

    bool fillPoll(ByteSpan outputs, Instant now) override;
    void takePoll(ByteView inputs, Instant now) override;
    void pollsLost() override { process().linkLost(); }
};

} // namespace vb::devicenet
