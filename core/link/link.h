#pragma once

#include "core/link/traffic_log.h"
#include "core/model/device.h"

namespace vb {

struct Bus;

/// What a station tells anyone who asks, without being claimed.
struct StationInfo {
    int address = 0;
    std::uint16_t ident = 0;
    /// The address of the master that runs it.
    std::optional<int> owner;
    /// Its process data layout, in the bus's own coding; empty if it does not say.
    Bytes config;
    QString condition;
    /// On a bus that knows devices by vendor and product, and not by one ident number.
    struct Product {
        qint64 vendorId = 0;
        qint64 deviceId = 0;
        QString name;
    };
    std::optional<Product> product;
    const Bus* bus = nullptr;

    /// Its ident number, or its vendor and device IDs.
    QString identity() const {
        return product ? QString("%1/%2").arg(product->vendorId).arg(product->deviceId)
                       : "0x" + QString::number(ident, 16).toUpper().rightJustified(4, '0');
    }
};

/// A new address or rate for one station.
struct StationChange {
    int address = 0;
    /// In the place of the address: the numbers on its nameplate, as Bus::identityForm says.
    QString identity;
    std::optional<int> newAddress;
    /// In bit/s.
    std::optional<int> newRate;
};

class Bench;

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

    /// Null if it joins several.
    virtual const Bus* bus() const = 0;

    /// Claims no station and changes no output.
    virtual Result<std::vector<StationInfo>> scan(const Task& task) = 0;
    virtual Result<> changeAddress(int /*from*/, int /*to*/, const Task& /*task*/) {
        return usageError(Msg::tr("Addresses on this link cannot be changed."));
    }
    /// Returns what the user has to know or do next, if anything.
    virtual Result<QString> changeStation(const StationChange& change, const Task& task) {
        if (!change.identity.isEmpty() || change.newRate || !change.newAddress)
            return usageError(Msg::tr("On this link, a station is named by its address, and keeps its rate."));
        return changeAddress(change.address, *change.newAddress, task).map([] { return QString(); });
    }
    /// Copies all traffic to `log` from now on, if the link has any that the monitor knows; null ends that.
    virtual void setTrafficLog(std::shared_ptr<TrafficLog> /*log*/) {}
    /// The buses that it joins, if it is more than one.
    virtual std::vector<Link*> parts() const { return {}; }
    /// Null on a real link.
    virtual std::shared_ptr<Bench> bench() const { return nullptr; }

    /// Makes the custody of each device that is connected. Without it, no other program can reach them.
    std::function<std::unique_ptr<Custody>(Device&)> custodian;

private:
    QString name_;
    bool simulated_;
};

using LinkPtr = std::shared_ptr<Link>;

/// The link, or its part, that is this bus; null if there is none. It keeps the whole link open.
inline LinkPtr partOf(const LinkPtr& link, const Bus& bus) {
    for (Link* each : link->parts())
        if (each->bus() == &bus)
            return {link, each};
    return link->bus() == &bus ? link : nullptr;
}

/// The link, or its part, that is of the kind a family needs. It keeps the whole link open.
template <typename Kind>
Result<std::shared_ptr<Kind>> linkOfKind(const LinkPtr& link, const QString& busName) {
    std::vector<Link*> candidates = link->parts();
    candidates.push_back(link.get());
    for (Link* each : candidates)
        if (auto* found = dynamic_cast<Kind*>(each))
            return std::shared_ptr<Kind>(link, found);
    return usageError(Msg::tr("This device is reached over %1, and %2 is no such link.").arg(busName, link->name()));
}

} // namespace vb
