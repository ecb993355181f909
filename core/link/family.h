#pragma once

#include "core/link/link.h"
#include "core/simulation/simulated_device.h"

namespace vb {

struct ConnectRequest {
    int address = 0;
    /// Selector values that the device cannot tell.
    Values assumptions;
};

/// A simulated device that the built-in bench holds.
struct BenchPlace {
    int address = 0;
    QString variant;
};

/// One kind of device. A folder under devices/ makes one, and app/families.cpp lists it.
struct Family {
    QString key;
    QString model;
    /// Loaded on first use.
    std::function<std::shared_ptr<const Description>()> description;
    std::function<bool(const StationInfo&)> recognises;
    /// One device, or one for each module of a node. Commands no motion.
    std::function<Result<std::vector<DevicePtr>>(const LinkPtr&, const ConnectRequest&, const Task&)> connect;

    /// The first is the default.
    QStringList variants;
    std::function<std::unique_ptr<SimulatedDevice>(const QString& variant)> simulate;
    /// The first is the one meant where no address is given.
    std::vector<BenchPlace> bench;

    DeviceIdentity identityOn(const Link& link, int address) const {
        return {.family = key, .model = model, .address = address, .link = link.name(), .simulated = link.isSimulated()};
    }
};

/// Null if no family knows the station.
inline const Family* likelyFamily(const std::vector<Family>& families, const StationInfo& station) {
    const auto found = std::ranges::find_if(families, [&](const Family& each) { return each.recognises(station); });
    return found == families.end() ? nullptr : &*found;
}

} // namespace vb
