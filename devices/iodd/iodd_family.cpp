#include "devices/iodd/iodd_family.h"

#include "core/buses/iolink/iodd/iodd_files.h"
#include "core/buses/iolink/iodd/iodd_library.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/buses/iolink/iolink_device.h"
#include "core/formats/built_in_description.h"
#include "core/procedures/reading.h"
#include "core/simulation/bench.h"
#include "devices/iodd/simulated_iodd.h"

namespace vb::iodd {
namespace {

constexpr auto ownFile = ":/devices/iodd/simulated-sensor.xml";
constexpr int benchPort = 2;

Result<Iodd> firstIodd(const QString& path) {
    if (path.isEmpty())
        return usageError(Msg::tr("This family needs the device's IODD (option --description)."));
    return readIodds(path, preferredLanguage()).map([](std::vector<Iodd> all) { return std::move(all.front()); });
}

/// On the simulated bench, the sensor's port gets whatever device the user's file describes.
Result<QString> plugIntoBench(Bench& bench, const QString& given) {
    QString path = given.isEmpty() ? ownFile : given;
    const auto iodd = firstIodd(path);
    VB_TRY(iodd);
    bench.add(given.isEmpty() ? "iodd" : QString("iodd-%1-%2").arg(iodd->vendorId).arg(iodd->deviceId), benchPort,
              std::make_unique<SimulatedIodd>(*iodd));
    return path;
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    using iolink::IoLinkDevice;
    const auto master = iolink::IoLinkLink::from(link);
    VB_TRY(master);
    VB_TRY((*master)->checkFree(request.address));
    const auto path = link->bench() && request.address == benchPort
                          ? plugIntoBench(*link->bench(), request.descriptionFile)
                          : request.descriptionFile;
    VB_TRY(path);
    const auto product = (*master)->identify(request.address, task);
    VB_TRY(product);
    DeviceIdentity identity = family().identityOn(*link, request.address);
    const auto iodd =
        IoddLibrary().find(static_cast<int>(product->vendorId), static_cast<int>(product->deviceId), *path);
    identity.model = iodd ? iodd->description.name : product->name;
    if (!iodd && iodd.error().kind != ErrorKind::Usage && IoLinkDevice::isInBootloader(**master, request.address, task))
        return IoLinkDevice::inBootloader(identity, *master, task).map([](const DevicePtr& device) {
            return std::vector{device};
        });
    VB_TRY(iodd);

    const auto assumed = parseAssumptions(iodd->description, request.settings);
    VB_TRY(assumed);
    const auto device =
        std::make_shared<IoLinkDevice>(identity, std::make_shared<const Description>(iodd->description), *master,
                                       iolink::Traits{.errorTexts = iodd->errorTexts, .eventTexts = iodd->eventTexts});
    for (const auto& [key, value] : *assumed)
        device->assume(key, value);
    VB_TRY(device->start(task));
    return std::vector<DevicePtr>{device};
}

} // namespace

Family family() {
    return {
        .key = "iodd",
        .model = Msg::tr("Any device by IODD file"),
        .bus = &iolink::bus(),
        .files = &ioddFiles(),
        .describe =
            [](const ConnectRequest& request) {
                return firstIodd(request.descriptionFile).map([](Iodd iodd) {
                    return std::make_shared<const Description>(std::move(iodd.description));
                });
            },
        .checklist = [] { return builtInDescription("iodd").checklist; },
        .recognises = [](const StationInfo&) { return true; },
        .connect = connect,
        .variants = {"sensor"},
        .simulate =
            [](const QString& variant) {
                return firstIodd(variant == "sensor" ? ownFile : variant)
                    .map([](const Iodd& iodd) -> std::unique_ptr<SimulatedDevice> {
                        return std::make_unique<SimulatedIodd>(iodd);
                    });
            },
        .bench = {{benchPort, "sensor"}},
    };
}

} // namespace vb::iodd
