#pragma once

#include "core/buses/iolink/protocol/objects.h"
#include "core/link/link.h"
#include "core/link/simulated_device.h"

namespace vb {

/// A simulated device on a port of an IO-Link master. Errors are ISDU error codes.
class SimulatedPortDevice : public SimulatedDevice {
public:
    using Answer = tl::expected<Bytes, int>;

    const Bus& bus() const final;
    virtual void advance(Instant now) = 0;
    /// False while it restarts.
    virtual bool isOnline() const { return true; }
    virtual StationInfo::Product product() const = 0;
    virtual Answer read(iolink::Isdu isdu) = 0;
    /// 0 if it is taken.
    virtual int write(iolink::Isdu isdu, ByteView bytes) = 0;
    /// Nothing while they are not valid.
    virtual std::optional<Bytes> inputs() const = 0;
    /// False for the wrong length.
    virtual bool setOutputs(ByteView bytes, bool valid) = 0;
    /// What a master's own update does to it. False if it has no such thing.
    virtual bool installFirmware(const QString& /*revision*/) { return false; }
};

} // namespace vb
