#include "devices/canopen/canopen_family.h"

#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/files/file_description.h"
#include "core/buses/canopen/node_device.h"
#include "core/buses/canopen/object_values.h"
#include "core/buses/canopen/sdo_channel.h"
#include "core/formats/built_in_description.h"

namespace vb::canopen {
namespace {

constexpr auto ownFile = ":/devices/canopen/simulated-dosing-valve.eds";
constexpr int valveProfile = 408;

Result<DeviceFile> fileAt(const QString& path) {
    if (path.isEmpty())
        return usageError(Msg::tr("This family needs the device's EDS, DCF or XDD file (option --description)."));
    return readDeviceFile(path);
}

/// An input that cannot be read would hold up all the others.
Result<> dropUnreadableInputs(Description& description, const AttachedNode& node, const Task& task) {
    std::vector<Variants<Signal>> kept;
    for (const Variants<Signal>& entry : description.signals) {
        const Signal signal = entry.resolve({});
        const auto value = signal.isOutput() ? std::optional(0U) : node.numberIfAny(objectAt(signal.address), 4, task);
        VB_TRY(value);
        if (value->has_value())
            kept.push_back(entry);
    }
    description.signals = std::move(kept);
    return {};
}

void addNotices(Description& description, const AttachedNode& node) {
    const auto add = [&](Notice::Kind kind, const QString& text) {
        description.notices.push_back(Variants<Notice>::fixed({kind, text}));
    };
    if (node.identity().profile() == valveProfile)
        add(Notice::Kind::Blocks, Msg::tr("This is a CiA 408 valve, whose outputs need their profile's care. To move "
                                          "it, connect it as the family cia408."));
    add(Notice::Kind::Control, Msg::tr("The outputs start at the file's defaults, and Stop sends those again. The file "
                                       "does not say what they do, or what the device does when its guard trips."));
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    const auto file =
        fileAt(link->isSimulated() && request.descriptionFile.isEmpty() ? ownFile : request.descriptionFile);
    VB_TRY(file);
    const auto attached = AttachedNode::make(link, request.address, task);
    VB_TRY(attached);
    const AttachedNode& node = **attached;
    VB_TRY(request.anyIdent ? Result<>() : checkFileFits(*file, node));
    std::vector<Pdo> pdos;
    for (const Direction direction : {Direction::Receive, Direction::Transmit}) {
        const auto found = node.readPdos(direction, task);
        VB_TRY(found);
        pdos.insert(pdos.end(), found->begin(), found->end());
    }
    NodeDevice::Setup setup{family().identityOn(*link, request.address), descriptionOf(*file, request.address, pdos)};
    setup.identity.model = file->name;
    VB_TRY(dropUnreadableInputs(setup.description, node, task));
    addNotices(setup.description, node);
    return NodeDevice::connect(*attached, std::move(setup), task).map([](const DevicePtr& device) {
        return std::vector{device};
    });
}

Result<std::unique_ptr<SimulatedDevice>> simulate(const QString& variant) {
    const auto file = fileAt(variant == "dosing-valve" ? ownFile : variant);
    VB_TRY(file);
    std::vector<Pdo> pdos = file->pdos();
    std::erase_if(pdos, [](const Pdo& each) { return each.number >= 4; });
    Description description = descriptionOf(*file, 0, pdos);
    // The simulated node's bus side holds these.
    std::erase_if(description.parameters,
                  [](const Variants<Parameter>& each) { return isCommunication(objectAt(each.resolve({}).address)); });
    description.actions.push_back(Variants<Action>::fixed({.key = "store"}));
    return simulateDescribed(
        std::make_shared<const Description>(std::move(description)),
        {.deviceType = file->defaultOf(object::deviceType).value_or(0),
         .vendor = file->vendorId.value_or(file->defaultOf(canopen::object::vendor).value_or(0)),
         .product = file->productCode.value_or(file->defaultOf(canopen::object::product).value_or(0)),
         .name = file->name.toStdString(),
         .pdos = pdos,
         .heartbeatTime = static_cast<int>(file->defaultOf(object::heartbeatTime).value_or(0))});
}

} // namespace

Family family() {
    return {
        .key = "canopen",
        .model = Msg::tr("Any CANopen device by its file"),
        .bus = &bus(),
        .files = &deviceFiles(),
        .describe =
            [](const ConnectRequest& request) {
                return fileAt(request.descriptionFile).map([](const DeviceFile& file) {
                    return std::make_shared<const Description>(descriptionOf(file, file.nodeId, file.pdos()));
                });
            },
        .checklist = [] { return builtInDescription("canopen").checklist; },
        .recognises = [](const StationInfo& station) { return station.address != noNodeId; },
        .connect = connect,
        .variants = {"dosing-valve"},
        .simulate = simulate,
        .bench = {{44, "dosing-valve"}},
    };
}

} // namespace vb::canopen
