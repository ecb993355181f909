#pragma once

#include "app/wiring/link_address.h"
#include "transports/custody/locked_custody.h"

namespace vb {

/// Simulated devices on a real port or socket. They are served for as long as it exists.
struct Serving {
    /// The link string by which a master reaches them.
    QString link;
    /// Why they are not being served, if they are not.
    std::function<Result<>()> state;
};

/// An IO-Link master, over the network or USB. `addTerms` is then what its devices' custody needs for a guard.
struct OpenMaster {
    LinkPtr link;
    std::function<void(Device&, LockedCustody::Terms&)> addTerms;
};

OpenMaster openMaster(const QString& name, const LinkAddress& address, const std::map<QString, QString>& secrets);

/// Serves the bench's IO-Link master at the URL of `address`. `bench` must outlive the result.
Result<Serving> serveMaster(const QString& name, const LinkAddress& address, Bench& bench);

} // namespace vb
