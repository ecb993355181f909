#pragma once

#include "core/link/bus.h"
#include "core/link/vendor_files.h"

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

/// One kind of device. A folder under devices/ makes one, and app/wiring/families.cpp lists it.
/// A user's description becomes one too.
struct Family {
    QString key;
    QString model;
    const Bus* bus = nullptr;
    /// Null unless it is described by a vendor's file.
    const VendorFiles* files = nullptr;
    /// It has a description of its own, which the vendor's file only refines.
    bool fileIsOptional = false;
    bool hasModules = false;
    /// It is a user's description, and can be removed.
    bool isImported = false;
    std::function<Result<std::shared_ptr<const Description>>(const ConnectRequest&)> describe;
    std::function<std::vector<ChecklistItem>()> checklist;
    /// It is asked only about stations on its bus.
    std::function<bool(const StationInfo&)> recognises;
    /// One device, or one for each module of a node. Commands no motion. Programs reach it through vb::connect().
    std::function<Result<std::vector<DevicePtr>>(const LinkPtr&, const ConnectRequest&, const Task&)> connect;
    /// Follows another master's exchange with a station. Null if the data sizes are not this family's.
    std::function<std::unique_ptr<TrafficDecoder>(DeviceIdentity, IoSizes, const Values& assumptions)> observe;

    /// The first is the default. For a family described by a file, a variant may also be the path of one.
    QStringList variants;
    std::function<Result<std::unique_ptr<SimulatedDevice>>(const QString& variant)> simulate;
    /// The first is the one meant where no address is given.
    std::vector<BenchPlace> bench;

    /// A firmware package that only the simulated device takes, if it takes any.
    std::function<QByteArray()> demonstrationFirmware;

    /// Where it is expected until the user or a scan says otherwise.
    int usualAddress() const { return bench.empty() ? bus->lowestAddress : bench.front().address; }

    DeviceIdentity identityOn(const Link& link, int address) const {
        return {.family = key,
                .model = model,
                .address = address,
                .link = link.name(),
                .simulated = link.isSimulated(),
                .bus = bus->key};
    }
};

inline Result<const Family*> findFamily(const std::vector<Family>& families, const QString& key) {
    if (const Family* family = findKey(families, key.toLower()))
        return family;
    QStringList keys;
    for (const Family& family : families)
        keys << family.key;
    return usageError(key.isEmpty()
                          ? Msg::tr("Name the family with --device: %1.").arg(keys.join(", "))
                          : Msg::tr("\"%1\" is not a family that this version knows: %2.").arg(key, keys.join(", ")));
}

/// Null if no family knows the station.
inline const Family* likelyFamily(const std::vector<Family>& families, const StationInfo& station) {
    const auto found = std::ranges::find_if(
        families, [&](const Family& each) { return each.bus == station.bus && each.recognises(station); });
    return found == families.end() ? nullptr : &*found;
}

} // namespace vb
