#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "app/wiring/places.h"
#include "core/procedures/stopping.h"
#include "transports/custody/locked_custody.h"

#include <QJsonArray>

namespace vb::cli {
namespace {

/// A program that was asked to stop needs this long to confirm it, and to let go of a serial port.
constexpr Duration otherProgramsPatience = 4s;

/// Rides out an overloaded master, and another program that still has the port.
Result<std::vector<DevicePtr>> connectToStop(Invocation& run, const ConnectRequest& request, bool isClaimed) {
    const Family& family = **run.family();
    for (const Instant start = steadyNow();; std::this_thread::sleep_for(250ms)) {
        // Warnings about settings would only bury what matters here.
        auto devices =
            connect(run.wiring, {run.options.link, family.key, request}, {.cancelFlag = run.task.cancelFlag});
        if (devices || devices.error().kind != ErrorKind::Device || run.task.cancelled())
            return devices;
        const Duration waited = steadyNow() - start;
        const bool mayPass =
            family.bus->isPassing != nullptr && family.bus->isPassing(devices.error()) && waited < stopPatience;
        if (!mayPass && !(isClaimed && waited < otherProgramsPatience))
            return devices;
    }
}

Result<> stopEach(const std::vector<DevicePtr>& devices, const Task& task) {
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

} // namespace

Result<> stop(Invocation& run) {
    auto request = run.request();
    VB_TRY(request);
    // Without --module, every module of a node.
    request->module = run.options.module.value_or(0);
    const QString place = placeOf(*LinkAddress::parse(run.options.link), request->address);
    const Claim asking = LockedCustody::askToStop(place);
    const bool isClaimed = LockedCustody::isClaimed(place);

    const auto devices = connectToStop(run, *request, isClaimed);
    if (!devices && devices.error().kind == ErrorKind::Usage)
        return Failure(devices.error());
    if (!devices)
        return deviceError(
            Msg::tr("The stop is not confirmed: the device may still be running. %1").arg(devices.error().message) +
            (isClaimed ? ' ' + Msg::tr("The program that commands it has been told to stop it.") : QString()));
    VB_TRY(stopEach(*devices, run.task));
    if (isClaimed) {
        // That program's last set value may have come after our stop.
        devices->front()->clock().wait({}, [&] { return !LockedCustody::isClaimed(place); }, 1s);
        VB_TRY(stopEach(*devices, run.task));
    }

    QJsonArray json;
    std::vector<QStringList> table;
    for (const DevicePtr& device : *devices) {
        const QString state = stateKey(device->process().snapshot());
        json << QJsonObject{{"device", device->identity().title()}, {"state", state}};
        table.push_back({device->identity().title(), state});
    }
    run.print({{"stopped", true}, {"state", table.front().at(1)}, {"devices", json}}, table);
    tell(Msg::tr("Stopped, and confirmed by the device."));
    return {};
}

} // namespace vb::cli
