#pragma once

#include "core/base/line_faults.h"
#include "core/base/line_protocol.h"
#include "core/link/simulated_device.h"

#include <memory>

namespace vb {

/// A simulated device's interface to its bus. Destroying it unplugs the device.
class Socket {
public:
    Socket() = default;
    Socket(const Socket&) = delete;
    Socket& operator=(const Socket&) = delete;
    virtual ~Socket() = default;

    /// A master may have changed it.
    virtual int address() const = 0;
    /// As after switching on.
    virtual void restart() {}
    /// Takes another serial number, if the interface has one.
    virtual void renumber(std::uint32_t /*serialNumber*/) {}
    /// Adds to the group "bus" what it must keep, beside its address.
    virtual void save(SimulatedState& /*state*/) const {}
    virtual void load(const SimulatedState& /*state*/) {}
};

/// The devices' end of one bus. The calls of LineProtocol take the bench's mutex; the others need it held.
class SimulatedBus : public LineProtocol {
public:
    /// `device` is of the kind that this bus takes, and must outlive the socket.
    virtual std::unique_ptr<Socket> plug(int address, SimulatedDevice& device) = 0;
    virtual void setFaults(const LineFaults& /*faults*/) {}

    void opened(Instant /*now*/) override {}
    void closed() override {}
};

} // namespace vb
