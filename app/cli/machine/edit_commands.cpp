#include "app/cli/machine/machine_commands.h"
#include "app/cli/machine/remembered.h"
#include "core/machine/file/machine_edits.h"
#include "core/machine/memory/assumptions.h"

#include <QFileInfo>
#include <QJsonArray>

namespace vb::cli {
namespace {

void printMachine(const Invocation& run, const Machine& machine) {
    QJsonArray devices;
    std::vector<QStringList> table;
    for (const MachineDevice& each : machine.devices) {
        const ConnectRequest& request = each.request;
        devices << QJsonObject{{"name", each.name},
                               {"link", each.link},
                               {"family", each.family},
                               {"address", request.address},
                               {"module", request.module != 0 ? QJsonValue(request.module) : QJsonValue()},
                               {"model", each.model},
                               {"serial_number", each.serialNumber},
                               {"assume", QJsonArray::fromStringList(request.settings)},
                               {"folder", machine.historyFolder(each)}};
        const QString module = request.module != 0 ? QString(":%1").arg(request.module) : QString();
        table.push_back({each.name, QString("%1:%2").arg(each.family).arg(request.address) + module, each.link,
                         each.serialNumber, request.settings.join(' ')});
    }
    run.print({{"name", machine.name},
               {"customer", machine.customer},
               {"site", machine.site},
               {"engineer", machine.engineer},
               {"notes", machine.notes},
               {"devices", devices}},
              table);
}

/// A device that does not answer is added all the same. One that is named wrongly is not.
Result<std::optional<ParameterSet>> readAsFound(Invocation& run, const Target& target) {
    const auto devices = connect(run.wiring, target, run.task);
    const auto set = devices.and_then(
        [&](const std::vector<DevicePtr>& all) { return readWillingSettings(*all.front(), run.task); });
    if (!devices && devices.error().kind == ErrorKind::Usage)
        return Failure(devices.error());
    if (run.task.cancelled())
        return cancelledError();
    if (!set) {
        tell(Msg::tr("\"%1\" is added, but its settings could not be read. %2").arg(target.name, set.error().message));
        return std::nullopt;
    }
    noteAssumptions(*devices->front());
    for (const Parameter& each : unconfirmedAssumptions(*devices->front()))
        tellUnconfirmed(each, *set->layout);
    return *set;
}

/// Before the bus is asked.
Result<Machine> machineOrNew(const QString& path) {
    return QFileInfo::exists(path) ? readMachine(path) : Machine();
}

Result<Machine> readAndAdd(Invocation& run, const Target& target) {
    const auto found = readAsFound(run, target);
    VB_TRY(found);
    return changeMachine(
        machinePathOf(run), [&](Machine& machine) { return addDevice(machine, run.wiring, target, *found); },
        IfAbsent::Create);
}

/// One for each module of the station; none if its family is unknown, or needs a file that is not in the library.
std::vector<Target> targetsAt(Invocation& run, const StationInfo& station) {
    const Family* family = likelyFamily(run.wiring.families(), station);
    const auto devices = family != nullptr
                             ? connect(run.wiring, {run.options.link, family->key, {.address = station.address}},
                                       {.cancelFlag = run.task.cancelFlag})
                             : usageError(Msg::tr("No family knows it."));
    if (!devices)
        tell(Msg::tr("The station at %1 is left out. %2").arg(station.address).arg(devices.error().message));
    std::vector<Target> targets;
    for (const DevicePtr& device : devices.value_or(std::vector<DevicePtr>())) {
        const DeviceIdentity& identity = device->identity();
        targets.push_back({identity.link,
                           identity.family,
                           {.address = identity.address, .module = identity.module},
                           usualNameOf(identity)});
    }
    return targets;
}

Result<> applyEdits(const Invocation& run, Machine& machine) {
    const Options& options = run.options;
    const std::map<QString, QString*> texts{{"--customer", &machine.customer},
                                            {"--site", &machine.site},
                                            {"--engineer", &machine.engineer},
                                            {"--note", &machine.notes}};
    for (const auto& [option, text] : texts)
        if (options.has(option))
            *text = options.text(option);
    if (options.has("--capture-megabytes")) {
        machine.captureMegabytes = options.text("--capture-megabytes").toInt();
        if (machine.captureMegabytes < 1 || machine.captureMegabytes > 1'000'000)
            return usageError(Msg::tr("%1 is a whole number from 1 to %2.").arg("--capture-megabytes").arg(1'000'000));
    }
    if (!options.assume.isEmpty())
        return usageError(Msg::tr("Change an assumption with \"valvectl set\" and --machine."));
    if (!options.link.isEmpty())
        VB_TRY(replaceLink(machine, run.wiring, options.link, options.target));
    if (options.has("--name") && options.target.isEmpty())
        machine.name = options.text("--name");
    else if (options.has("--name"))
        VB_TRY(renameDevice(machine, options.target, options.text("--name")));
    return options.has("--logo") ? setLogo(machine, options.text("--logo")) : Result<>();
}

Result<> changeAndList(const Invocation& run, const std::function<Result<>(Machine&)>& change) {
    return changeMachine(machinePathOf(run), change).map([&](const Machine& machine) { printMachine(run, machine); });
}

} // namespace

Result<> addToMachine(Invocation& run) {
    auto target = run.target();
    VB_TRY(target);
    target->name = run.options.arguments.at(2).trimmed();
    const auto before = machineOrNew(machinePathOf(run));
    VB_TRY(before);
    if (const QString objection = before->objectionTo(
            {target->name, target->link, target->family, target->request, before->freeFolderFor(target->name)});
        !objection.isEmpty())
        return usageError(objection);
    VB_TRY(run.connections.letGo());
    return readAndAdd(run, *target).map([&](const Machine& machine) { printMachine(run, machine); });
}

Result<> scanIntoMachine(Invocation& run) {
    auto machine = machineOrNew(machinePathOf(run));
    VB_TRY(machine);
    VB_TRY(run.connections.letGo());
    const auto link = run.link();
    VB_TRY(link);
    const auto stations = (*link)->scan(run.task);
    VB_TRY(stations);
    for (const StationInfo& station : *stations) {
        const auto isThere = [&](const MachineDevice& each) {
            return each.link == run.options.link && each.request.address == station.address;
        };
        for (Target& target :
             std::ranges::any_of(machine->devices, isThere) ? std::vector<Target>() : targetsAt(run, station)) {
            target.name = machine->freeNameLike(target.name);
            machine = readAndAdd(run, target);
            VB_TRY(machine);
        }
    }
    if (machine->devices.empty())
        return deviceError(Msg::tr("No device was found that could be added."));
    printMachine(run, *machine);
    return {};
}

Result<> listMachine(Invocation& run) {
    return readMachine(machinePathOf(run)).map([&](const Machine& machine) { printMachine(run, machine); });
}

Result<> editMachine(Invocation& run) {
    return changeAndList(run, [&](Machine& machine) { return applyEdits(run, machine); });
}

Result<> removeFromMachine(Invocation& run) {
    return changeAndList(run, [&](Machine& machine) { return removeDevice(machine, run.options.arguments.at(2)); });
}

} // namespace vb::cli
