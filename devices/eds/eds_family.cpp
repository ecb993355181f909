#include "devices/eds/eds_family.h"

#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/devicenet/eds/eds_files.h"
#include "core/buses/devicenet/explicit_device.h"
#include "core/formats/built_in_description.h"
#include "core/procedures/reading.h"
#include "devices/eds/simulated_eds.h"

namespace vb::eds {
namespace {

constexpr auto ownEds = ":/devices/eds/simulated-actuator.eds";

Result<Eds> deviceNetEds(const QString& path) {
    if (path.isEmpty())
        return usageError(Msg::tr("This family needs the device's EDS file (option --description)."));
    auto eds = readEds(path);
    if (eds && !eds->isDeviceNet)
        return usageError(Msg::tr("%1 describes a device of another network, not of DeviceNet.").arg(path));
    return eds;
}

std::shared_ptr<const Description> withRawIo(Description description, std::size_t inputs, std::size_t outputs) {
    const auto add = [&](const QString& key, const QString& name, Signal::Kind kind, std::size_t count) {
        for (std::size_t byte = 0; byte < count; ++byte)
            description.signals.push_back(Variants<Signal>::fixed({.key = key + QString::number(byte),
                                                                   .name = name.arg(byte),
                                                                   .kind = kind,
                                                                   .byte = byte,
                                                                   .quantity = {.bits = 8}}));
    };
    add("in", Msg::tr("Input byte %1"), Signal::Kind::Input, inputs);
    add("out", Msg::tr("Output byte %1"), Signal::Kind::Option, outputs);
    description.notices.push_back(Variants<Notice>::fixed(
        {Notice::Kind::Control, Msg::tr("The outputs start as zeros, and an EDS does not say what those do. After "
                                        "Stop, the device does what it is set to do for an idle master.")}));
    return std::make_shared<const Description>(std::move(description));
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    const bool isOwn = link->isSimulated() && request.descriptionFile.isEmpty();
    const auto eds = deviceNetEds(isOwn ? ownEds : request.descriptionFile);
    VB_TRY(eds);
    const auto made = devicenet::ClaimedNode::make(link, request.address, task);
    VB_TRY(made);
    const devicenet::ClaimedNode& claimed = **made;
    if (claimed.product.vendorId != eds->vendorId || claimed.product.deviceId != eds->productCode)
        return deviceError(Msg::tr("Node %1 has vendor ID %2 and product code %3, but the file is for %4 and %5.")
                               .arg(request.address)
                               .arg(claimed.product.vendorId)
                               .arg(claimed.product.deviceId)
                               .arg(eds->vendorId)
                               .arg(eds->productCode));
    const Bytes revision = claimed.link->ask(claimed.node, {.path = devicenet::identity::revision}, task)
                               .value_or(devicenet::Response())
                               .data;
    Description description = eds->description;
    if (!revision.empty() && revision.front() != eds->majorRevision)
        description.notices.push_back(Variants<Notice>::fixed(
            {.text = Msg::tr("The device has revision %1, but the file is for revision %2. Parameters may differ.")
                         .arg(revision.front())
                         .arg(eds->majorRevision)}));
    if (claimed.outputSize > 0)
        description.notices.push_back(Variants<Notice>::fixed(
            {Notice::Kind::Warning, Msg::tr("Connecting sends idle polls, which a faulty device takes for outputs. To "
                                            "reach the parameters without any poll, use the link option polls=off.")}));
    DeviceIdentity identity = family().identityOn(*link, request.address);
    identity.model = description.name;
    const auto device = devicenet::ExplicitDevice::make<devicenet::ExplicitDevice>(
        identity, withRawIo(std::move(description), claimed.inputSize, claimed.outputSize), *made);
    VB_TRY(device->start(task));
    return std::vector<DevicePtr>{device};
}

} // namespace

Family family() {
    return {
        .key = "eds",
        .model = Msg::tr("Any device by EDS file"),
        .bus = &devicenet::bus(),
        .files = &edsFiles(),
        .describe =
            [](const ConnectRequest& request) {
                return deviceNetEds(request.descriptionFile).map([](const Eds& eds) {
                    return withRawIo(eds.description, eds.inputSize, eds.outputSize);
                });
            },
        .checklist = [] { return builtInDescription("eds").checklist; },
        .recognises = [](const StationInfo&) { return true; },
        .connect = connect,
        .variants = {"actuator"},
        .simulate =
            [](const QString& variant) {
                return deviceNetEds(variant == "actuator" ? ownEds : variant)
                    .map([](const Eds& eds) -> std::unique_ptr<SimulatedDevice> {
                        return std::make_unique<SimulatedEds>(eds);
                    });
            },
        .bench = {{30, "actuator"}},
    };
}

} // namespace vb::eds
