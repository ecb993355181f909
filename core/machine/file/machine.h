#pragma once

#include "core/machine/target.h"

#include <QDateTime>

namespace vb {

struct MachineDevice {
    QString name;
    QString link;
    QString family;
    /// Its description file has an absolute path.
    ConnectRequest request;
    /// The name of its folder. It stays when the device is renamed.
    QString folder;
    /// As it was when it was last backed up or added; for people to read.
    QString model;
    QString serialNumber;

    bool isAt(const DeviceIdentity& identity) const {
        return link == identity.link && family == identity.family && request.address == identity.address &&
               request.module == identity.module;
    }
};

/// A customer's machine: its devices by name, and where all that is known of them is kept.
struct Machine {
    static constexpr std::size_t mostDevices = 500;

    /// Absolute, as is `logo`.
    QString path;
    QString name;
    QString customer;
    QString site;
    QString engineer;
    QString notes;
    QString logo;
    /// When the present visit began. A service report covers the time since.
    QDateTime visit;
    int captureMegabytes = 500;
    std::vector<MachineDevice> devices;

    /// "press3.files" beside "press3.toml". It may not exist yet.
    QString folder() const;
    QString historyFolder(const MachineDevice& device) const { return folder() + "/devices/" + device.folder; }
    Target targetOf(const MachineDevice& device) const {
        return {device.link, device.family, device.request, device.name, historyFolder(device)};
    }

    /// In any letter case. The error lists the names.
    Result<const MachineDevice*> find(const QString& deviceName) const;
    /// Null if none of its devices is there.
    const MachineDevice* at(const DeviceIdentity& identity) const;

    /// Why `device` cannot be among the others; empty if it can. It may be one of them.
    QString objectionTo(const MachineDevice& device) const;
    /// A folder's name that no device has, made of safe letters.
    QString freeFolderFor(const QString& deviceName) const;
    /// `wanted`, with a number after it if a device has that name.
    QString freeNameLike(const QString& wanted) const;
};

/// Until the user gives it a better one: "Wandfluh DSV 6".
QString usualNameOf(const DeviceIdentity& identity);

} // namespace vb
