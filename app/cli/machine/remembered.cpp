#include "app/cli/machine/remembered.h"

#include "core/machine/events/event_log.h"
#include "core/machine/file/machine_edits.h"
#include "core/machine/memory/assumptions.h"
#include "core/machine/memory/notebook.h"

namespace vb::cli {
namespace {

void tellChanges(const Changes& changes, const Device& device) {
    if (changes.kind != Changes::Kind::Same) {
        tell(device.identity().title() + ": " + changes.summary());
        for (const QString& line : changes.valueLines().mid(0, 10))
            tell("  " + line);
        if (device.identity().name.isEmpty())
            tell(placeCaveat());
        tell(Msg::tr("\"valvectl restore --known --store\" puts the last known state back."));
    }
    if (!changes.unstored.empty())
        tell(Msg::tr("%1 Use \"valvectl store\".").arg(changes.unstoredText()));
}

Result<> checkNotContradicted(const Options& options, const MachineDevice& device) {
    const ConnectRequest& request = device.request;
    if ((!options.device.isEmpty() && options.device.toLower() != device.family) ||
        options.address.value_or(request.address) != request.address ||
        options.module.value_or(request.module) != request.module)
        return usageError(Msg::tr("\"%1\" is %2 at %3. Leave out --device, --address and --module.")
                              .arg(device.name, device.family, QString::number(request.address)));
    return {};
}

} // namespace

std::optional<Changes> tellWhatIsRemembered(Device& device, const Task& task) {
    const auto noticed = noticeQuickly(device, task);
    if (!noticed)
        tell(noticed.error().message);
    std::optional<Changes> changes = noticed.value_or(std::nullopt);
    if (changes)
        tellChanges(*changes, device);

    return changes;
}

void tellWhatIsAssumed(const Device& device) {
    if (const QString notice = Notebook::of(device).machineNotice(); !notice.isEmpty())
        tell(notice);
    noteAssumptions(device);
    const auto layout = device.layout();
    const Values earlier = assumedEarlier(device);
    for (const auto& [key, value] : earlier) {
        const Quantity& quantity = layout->parameter(key)->quantity;
        if (value != layout->selectors.at(key))
            tell(Msg::tr("%1 is assumed to be %2, but was %3 the last time. State it with --assume.")
                     .arg(key, quantity.formatWithUnit(layout->selectors.at(key)), quantity.formatWithUnit(value)));
    }
    for (const Parameter& each :
         device.identity().name.isEmpty() ? std::vector<Parameter>() : unconfirmedAssumptions(device))
        if (!earlier.contains(each.key))
            tellUnconfirmed(each, *layout);
}

void tellUnconfirmed(const Parameter& assumption, const Layout& layout) {
    tell(Msg::tr("%1 is assumed to be %2, and the device cannot tell. Confirm it with \"valvectl set %1=…\".")
             .arg(assumption.key, assumption.quantity.formatWithUnit(layout.selectors.at(assumption.key))));
}

Result<std::optional<Machine>> takeOptionsFromMachine(Options& options, const Backend& backend) {
    if (options.machine.isEmpty())
        return std::nullopt;
    auto machine = readMachine(options.machine);
    VB_TRY(machine);
    if (!options.link.isEmpty())
        VB_TRY(replaceLink(*machine, backend, options.link, options.target));
    if (options.target.isEmpty() && machine->devices.size() == 1)
        options.target = machine->devices.front().name;
    // Whether the command needs one shows when it asks for it.
    if (options.target.isEmpty())
        return *machine;

    const auto found = machine->find(options.target);
    VB_TRY(found);
    const MachineDevice& device = **found;
    VB_TRY(checkNotContradicted(options, device));
    options.link = device.link;
    options.device = device.family;
    options.address = device.request.address;
    if (device.request.module != 0)
        options.module = device.request.module;
    if (options.description.isEmpty())
        options.description = device.request.descriptionFile;
    if (options.slots.isEmpty())
        options.slots = device.request.slots;
    options.assume = device.request.settings + options.assume;
    options.anyIdent = options.anyIdent || device.request.anyIdent;
    return *machine;
}

Result<> rememberInMachine(const Invocation& run) {
    if (!run.machine)
        return {};
    std::vector<MachineEvent> events;
    std::map<QString, const Device*> assuming;
    for (Invocation::Used used : run.used) {
        const QString& name = used.device->identity().name;
        for (const WriteEvent& write :
             name.isEmpty() ? std::vector<WriteEvent>() : used.device->writeLog().take(used.writes)) {
            events.push_back(MachineEvent::of(name, write));
            if (write.parameter.role == Role::Local)
                assuming[name] = used.device.get();
        }
    }
    const auto keepAssumptions = [&](Machine& machine) {
        for (MachineDevice& each : machine.devices)
            if (assuming.contains(each.name))
                each.request.settings = assumptionsOf(*assuming.at(each.name), each.request.settings);
        return Result<>();
    };
    if (!assuming.empty())
        VB_TRY(changeMachine(run.machine->path, keepAssumptions));
    VB_TRY(EventLog(*run.machine).add(events));
    return {};
}

QJsonArray changesJson(const Changes& changes) {
    QJsonArray json;
    for (const Changes::Value& each : changes.values)
        json << QJsonObject{{"key", each.key}, {"before", each.before}, {"now", each.now}, {"lost", each.isLost}};
    return json;
}

} // namespace vb::cli
