#pragma once

#include "core/link/traffic_log.h"
#include "core/model/device.h"

namespace vb {

/// What a station tells anyone who asks, without being claimed.
struct StationInfo {
    int address = 0;
    std::uint16_t ident = 0;
    /// The address of the master that runs it.
    std::optional<int> owner;
    /// Its process data layout, in the bus's own coding; empty if it does not say.
    Bytes config;
    QString condition;
};

/// An open way to a bus, shared by the devices on it.
class Link {
public:
    Link(QString name, bool simulated) : name_(std::move(name)), simulated_(simulated) {}
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;
    virtual ~Link() = default;

    /// The link string that opens it.
    const QString& name() const { return name_; }
    bool isSimulated() const { return simulated_; }

    virtual Clock& clock() const = 0;
    /// Waits until the bus may be used.
    virtual Result<> awaitReady(const Task& task) = 0;
    /// Whether another master has been heard. We then stay silent for as long as the link is open.
    virtual bool hasOtherMaster() const = 0;
    /// Claims no station and changes no output.
    virtual Result<std::vector<StationInfo>> scan(const Task& task) = 0;
    virtual Result<StationInfo> inspect(int address, const Task& task) = 0;
    /// Copies all traffic to `log` from now on; null ends that.
    virtual void setTrafficLog(std::shared_ptr<TrafficLog> log) = 0;
    virtual Result<> changeAddress(int from, int to, const Task& task) = 0;

private:
    QString name_;
    bool simulated_;
};

using LinkPtr = std::shared_ptr<Link>;

} // namespace vb
