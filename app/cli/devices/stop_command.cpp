#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "app/wiring/places.h"
#include "core/machine/events/event_log.h"
#include "core/machine/file/machine_links.h"
#include "core/procedures/stopping.h"
#include "transports/custody/locked_custody.h"

#include <QJsonArray>

#include <future>

namespace vb::cli {
namespace {

/// A program that was asked to stop needs this long to confirm it, and to let go of a serial port.
constexpr Duration otherProgramsPatience = 4s;

/// Rides out an overloaded master, and another program that still has the port.
Result<std::vector<DevicePtr>> connectToStop(const Invocation& run, const Target& target, bool isClaimed) {
    if (std::vector<DevicePtr> kept = run.connections.keptAt(target); !kept.empty())
        return kept;
    const auto family = run.wiring.family(target.family);
    VB_TRY(family);
    const Bus& bus = *(*family)->bus;
    for (const Instant start = steadyNow();; std::this_thread::sleep_for(250ms)) {
        // Warnings about settings would only bury what matters here.
        auto devices = connect(run.wiring, target, {.cancelFlag = run.task.cancelFlag});
        if (devices || devices.error().kind != ErrorKind::Device || run.task.cancelled())
            return devices;
        const Duration waited = steadyNow() - start;
        const bool mayPass = bus.isPassing != nullptr && bus.isPassing(devices.error()) && waited < stopPatience;
        if (!mayPass && !(isClaimed && waited < otherProgramsPatience))
            return devices;
    }
}

Result<> stopEach(const std::vector<DevicePtr>& devices, const Task& task) {
    if (!devices.front()->allows().command)
        return runByAnotherMaster(*devices.front());
    // No module waits for its neighbour's confirmation.
    for (const DevicePtr& device : devices)
        if (device->layout()->hasOutputs())
            device->commandStop();
    QStringList problems;
    for (const DevicePtr& device : devices)
        if (const Result<> stopped = stopAndConfirm(*device, task); !stopped)
            problems << stopped.error().message;
    return problems.isEmpty() ? Result<>() : deviceError(problems.join('\n'));
}

/// Each device that has confirmed its stop, with its state.
using Stopped = std::vector<std::pair<QString, QString>>;

Result<Stopped> stopTarget(const Invocation& run, const Target& target, const Task& task) {
    const auto link = LinkAddress::parse(target.link);
    VB_TRY(link);

    const QString place = placeOf(*link, target.request.address);
    // While we drive one module of a node ourselves, no other program does, and its neighbours go on.
    const bool isOurs =
        std::ranges::any_of(run.connections.keptAt({target.link, target.family, {.address = target.request.address}}),
                            [](const DevicePtr& each) { return each->process().isInControl(); });
    const Claim asking = isOurs ? Claim() : LockedCustody::askToStop(place);
    const bool isClaimed = !isOurs && LockedCustody::isClaimed(place);
    const auto devices = connectToStop(run, target, isClaimed);
    if (!devices && devices.error().kind == ErrorKind::Usage)
        return Failure(devices.error());
    if (!devices)
        return deviceError(
            Msg::tr("The stop is not confirmed: the device may still be running. %1").arg(devices.error().message) +
            (isClaimed ? ' ' + Msg::tr("The program that commands it has been told to stop it.") : QString()));
    VB_TRY(stopEach(*devices, task));
    if (isClaimed) {
        // That program's last set value may have come after our stop.
        devices->front()->clock().wait({}, [&] { return !LockedCustody::isClaimed(place); }, 1s);
        VB_TRY(stopEach(*devices, task));
    }
    Stopped stopped;
    for (const DevicePtr& device : *devices)
        stopped.emplace_back(device->identity().title(), stateKey(device->process().snapshot()));
    return stopped;
}

/// The buses are stopped side by side, and no failure keeps another device from its stop.
Result<> stopWholeMachine(const Invocation& run, const Machine& machine, Stopped& stopped) {
    for (const DevicePtr& device : run.connections.kept())
        device->process().stop();
    std::vector<Result<Stopped>> outcomes(machine.devices.size());
    const auto stopBus = [&](const std::vector<Node>& nodes) {
        const auto link = run.wiring.open(machine.devices[nodes.front().front()].link);
        for (const Node& node : nodes) {
            Target target = machine.targetOf(machine.devices[node.front()]);
            if (node.size() > 1)
                target = {target.link,
                          target.family,
                          {.address = target.request.address, .anyIdent = target.request.anyIdent}};
            outcomes[node.front()] = stopTarget(run, target, {.cancelFlag = run.task.cancelFlag});
        }
    };
    std::vector<std::future<void>> running;
    for (const std::vector<Node>& nodes : nodesByBus(machine, run.wiring))
        running.push_back(std::async(std::launch::async, stopBus, nodes));
    for (std::future<void>& each : running)
        each.get();

    QStringList problems;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (outcomes[i])
            stopped.insert(stopped.end(), outcomes[i]->begin(), outcomes[i]->end());
        else
            problems << machine.devices[i].name + ": " + outcomes[i].error().message;
    }
    return problems.isEmpty() ? Result<>() : deviceError(problems.join('\n'));
}

Result<> stopNamedTarget(const Invocation& run, Stopped& stopped) {
    auto target = run.target();
    VB_TRY(target);
    // Without --module, every module of a node.
    target->request.module = run.options.module.value_or(0);
    return stopTarget(run, *target, run.task).map([&](const Stopped& devices) { stopped = devices; });
}

} // namespace

Result<> stop(Invocation& run) {
    Stopped stopped;
    Result<> outcome = run.machine && run.options.target.isEmpty() ? stopWholeMachine(run, *run.machine, stopped)
                                                                   : stopNamedTarget(run, stopped);
    if (run.machine) {
        const MachineEvent event{run.machine->find(run.options.target)
                                     .map([](const MachineDevice* each) { return each->name; })
                                     .value_or(QString()),
                                 MachineEvent::Kind::Stop,
                                 outcome ? Msg::tr("Stopped, and confirmed by the device.")
                                         : Msg::tr("A stop was not confirmed"),
                                 outcome ? QString() : outcome.error().message};
        if (const auto logged = EventLog(*run.machine).add({event}); !logged)
            tell(logged.error().message);
    }
    if (stopped.empty())
        return outcome;

    QJsonArray json;
    std::vector<QStringList> table;
    for (const auto& [device, state] : stopped) {
        json << QJsonObject{{"device", device}, {"state", state}};
        table.push_back({device, state});
    }
    run.print({{"stopped", outcome.has_value()}, {"state", stopped.front().second}, {"devices", json}}, table);
    if (outcome)
        tell(Msg::tr("Stopped, and confirmed by the device."));
    return outcome;
}

} // namespace vb::cli
