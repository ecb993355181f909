#pragma once

#include "core/link/link.h"
#include "core/link/simulated_device.h"
#include "core/link/traffic_decoder.h"

namespace vb {

struct ConnectRequest {
    int address = 0;
    /// 0 for every module of a node.
    int module = 0;
    /// NAME=VALUE: local settings, and modes that the device cannot tell.
    QStringList settings;
    /// For a family that is described by a vendor's file: the file, and the names or numbers of the modules fitted.
    QString descriptionFile;
    QStringList slots;
    /// The user vouches that the station is of this family, although neither its ident nor its configuration says so.
    bool anyIdent = false;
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
    /// The file patterns of a family that is described by a vendor's file.
    QString filePatterns;
    /// It has a description of its own, which the vendor's file only refines.
    bool fileIsOptional = false;
    bool hasModules = false;
    bool onCan = false;
    std::function<Result<std::shared_ptr<const Description>>(const ConnectRequest&)> describe;
    std::function<bool(const StationInfo&)> recognises;
    /// One device, or one for each module of a node. Commands no motion.
    std::function<Result<std::vector<DevicePtr>>(const LinkPtr&, const ConnectRequest&, const Task&)> connect;
    /// Follows another master's exchange with a station. Null if the data sizes are not this family's.
    std::function<std::unique_ptr<TrafficDecoder>(DeviceIdentity, profibus::IoSizes, const Values& assumptions)>
        observe;

    /// The first is the default. For a family described by a file, a variant may also be the path of one.
    QStringList variants;
    std::function<Result<std::unique_ptr<SimulatedDevice>>(const QString& variant)> simulate;
    /// The first is the one meant where no address is given.
    std::vector<BenchPlace> bench;

    /// A firmware package that only the simulated device takes, if it takes any.
    std::function<QByteArray()> demonstrationFirmware;

    DeviceIdentity identityOn(const Link& link, int address) const {
        return {.family = key,
                .model = model,
                .address = address,
                .link = link.name(),
                .simulated = link.isSimulated(),
                .onCan = onCan};
    }
};

/// Null if no family knows the station.
inline const Family* likelyFamily(const std::vector<Family>& families, const StationInfo& station) {
    const auto found = std::ranges::find_if(
        families, [&](const Family& each) { return each.onCan == station.onCan && each.recognises(station); });
    return found == families.end() ? nullptr : &*found;
}

} // namespace vb
