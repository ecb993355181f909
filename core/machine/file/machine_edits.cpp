#include "core/machine/file/machine_edits.h"

#include "core/formats/files.h"
#include "core/machine/events/event_log.h"
#include "core/machine/memory/assumptions.h"
#include "core/machine/memory/notebook.h"
#include "core/machine/memory/reference.h"

#include <QDir>
#include <QFileInfo>

namespace vb {
namespace {

Result<> copyInto(const QFileInfo& file, const QDir& folder) {
    constexpr qint64 largest = 128 << 20;
    folder.mkpath(".");
    return readFile(file.filePath(), largest).and_then([&](const QByteArray& bytes) {
        return writeFile(folder.filePath(file.fileName()), bytes);
    });
}

/// With the translations that lie beside it.
Result<QString> copyDescription(const QString& path, const QDir& folder) {
    const QFileInfo main(path);
    QFileInfoList files = main.dir().entryInfoList({main.completeBaseName() + "-??.xml"}, QDir::Files);
    files << main;
    for (const QFileInfo& each : files)
        VB_TRY(copyInto(each, folder));
    return folder.filePath(main.fileName());
}

/// A place's history may hold the devices of several machines. Snapshots of other serial numbers stay behind.
Result<> takeOverHistory(const QDir& place, const QDir& folder, const QString& serialNumber) {
    for (const QFileInfo& each : place.entryInfoList({"*.toml", "*.csv", "*.json"}, QDir::Files)) {
        const auto snapshot = each.suffix() == "toml" ? readSetFile(each.filePath()) : usageError({});
        const QString itsSerial = snapshot ? snapshot->head.serialNumber() : QString();
        if (serialNumber.isEmpty() || itsSerial.isEmpty() || itsSerial == serialNumber)
            VB_TRY(copyInto(each, folder));
    }
    return {};
}

MachineDevice& changeable(Machine& machine, const MachineDevice* device) {
    return machine.devices.at(static_cast<std::size_t>(device - machine.devices.data()));
}

/// A folder that a removed device has left is not another's to inherit.
QString unusedFolderFor(Machine machine, const QString& name) {
    for (const QString& left : QDir(machine.folder() + "/devices").entryList(QDir::Dirs | QDir::NoDotAndDotDot))
        machine.devices.push_back({.folder = left});
    return machine.freeFolderFor(name);
}

} // namespace

Result<> addDevice(Machine& machine, const Backend& backend, const Target& target,
                   const std::optional<ParameterSet>& present) {
    VB_TRY(backend.busOf(target.link));
    MachineDevice device{target.name.trimmed(), target.link, target.family, target.request,
                         unusedFolderFor(machine, target.name)};
    device.request.settings = lastingAssumptions(device.request.settings);
    if (const QString objection = machine.objectionTo(device); !objection.isEmpty())
        return usageError(objection);
    if (present) {
        device.model = present->model;
        device.serialNumber = present->serialNumber();
    }
    const QString folder = machine.historyFolder(device);
    if (!device.request.descriptionFile.isEmpty()) {
        const auto copy = copyDescription(device.request.descriptionFile, folder + "/description");
        VB_TRY(copy);
        device.request.descriptionFile = *copy;
    }
    const QString place = backend.historyFolder({.family = target.family,
                                                 .address = target.request.address,
                                                 .module = target.request.module,
                                                 .link = target.link});
    VB_TRY(takeOverHistory(place, folder, device.serialNumber));
    VB_TRY(Notebook(folder).pointToMachine({}, {}));
    // It only serves a hint.
    std::ignore = Notebook(place).pointToMachine(machine.path, device.name);
    if (present) {
        VB_TRY(History(folder).keepSnapshot(*present, Msg::tr("As found")));
        VB_TRY(keepMilestone(folder, Milestone::AsFound, *present));
    }
    machine.devices.push_back(std::move(device));
    return {};
}

Result<> renameDevice(Machine& machine, const QString& name, const QString& newName) {
    const auto found = machine.find(name);
    VB_TRY(found);
    MachineDevice& device = changeable(machine, *found);
    const QString oldName = std::exchange(device.name, newName.trimmed());
    const QString objection = machine.objectionTo(device);
    return objection.isEmpty() ? EventLog(machine).renameDevice(oldName, device.name) : usageError(objection);
}

Result<> removeDevice(Machine& machine, const QString& name) {
    return machine.find(name).map([&](const MachineDevice* device) {
        machine.devices.erase(machine.devices.begin() + (device - machine.devices.data()));
    });
}

Result<> replaceLink(Machine& machine, const Backend& backend, const QString& link, const QString& name) {
    const auto bus = backend.busOf(link);
    VB_TRY(bus);
    const auto named = name.isEmpty() ? nullptr : machine.find(name);
    VB_TRY(named);
    const QString old = *named != nullptr ? (*named)->link : QString();
    std::set<QString> replaced;
    for (MachineDevice& each : machine.devices) {
        const Family* family = findKey(backend.families(), each.family);
        const bool isReached = *bus == nullptr || (family != nullptr && family->bus == *bus);
        if (&each == *named && !isReached)
            return usageError(Msg::tr("This family is not reached over that kind of link."));
        if (isReached && (old.isEmpty() || each.link == old))
            replaced.insert(std::exchange(each.link, link));
    }
    if (replaced.empty())
        return usageError(Msg::tr("The machine has no device that %1 could reach.").arg(link));
    if (replaced.size() > 1 && *bus != nullptr)
        return usageError(Msg::tr(
            "The machine has several links of this bus. Name a device on the one that is meant, with --target."));
    return {};
}

Result<> setLogo(Machine& machine, const QString& path) {
    VB_TRY(path.isEmpty() ? Result<>() : copyInto(QFileInfo(path), machine.folder() + "/logo"));
    machine.logo = path.isEmpty() ? path : machine.folder() + "/logo/" + QFileInfo(path).fileName();
    return {};
}

void followUnits(Machine& machine) {
    for (MachineDevice& device : machine.devices) {
        const std::vector<History::Snapshot> snapshots = History(machine.historyFolder(device)).snapshots();
        if (const auto latest = snapshots.empty() ? usageError({}) : readSetFile(snapshots.front().path)) {
            device.model = latest->head.model;
            device.serialNumber = latest->head.serialNumber();
        }
    }
}

Result<DescribedSet> lastKnownOffline(const Machine& machine, const MachineDevice& device, const Backend& backend) {
    const History history(machine.historyFolder(device));
    const std::vector<History::Snapshot> snapshots = history.snapshots();
    if (snapshots.empty())
        return usageError(Msg::tr("Its settings have never been read."));
    auto known = readSetFile(snapshots.front().path).and_then([&](const SetFile& file) {
        return describeSet(file, backend.families(), device.family,
                           {.descriptionFile = device.request.descriptionFile, .slots = device.request.slots});
    });
    VB_TRY(known);
    const auto written = history.memory();
    VB_TRY(written);
    known->set = written->appliedTo(known->set, *known->description);
    return known;
}

} // namespace vb
