#include "devices/cia408/cia408_family.h"

#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/files/file_description.h"
#include "core/buses/canopen/node_device.h"
#include "core/buses/canopen/node_observer.h"
#include "core/procedures/reading.h"
#include "devices/cia408/cia408_profile.h"
#include "devices/cia408/cia408_survey.h"
#include "devices/cia408/simulated_valve.h"

namespace vb::cia408 {
namespace {

using canopen::AttachedNode;

Result<std::shared_ptr<const Description>> describe(const ConnectRequest& request) {
    if (request.descriptionFile.isEmpty())
        return description();
    return canopen::readDeviceFile(request.descriptionFile).map([](const canopen::DeviceFile& file) {
        Description own = *description();
        addVendorObjects(own, file, file.nodeId);
        return std::make_shared<const Description>(std::move(own));
    });
}

Description bootloaderDescription() {
    Description bare{.name = description()->name};
    bare.signals.push_back(Variants<Signal>::fixed(
        {.key = "program",
         .name = Msg::tr("Program"),
         .quantity = {.bits = 8, .choices = {{0, "Stopped"}, {1, "Running"}}},
         .order = ByteOrder::Little,
         .address = {canopen::object::programControl.index, canopen::object::programControl.sub}}));
    bare.notices.push_back(Variants<Notice>::fixed(
        {Notice::Kind::Warning, Msg::tr("The device is in its bootloader, as after an update that was cut off. Update "
                                        "its firmware, then connect again.")}));
    return bare;
}

/// The words of a CiA 402 drive are at the same indices, and mean other things.
Result<> checkProfile(const AttachedNode& node, int address) {
    const std::uint32_t type = node.identity().deviceType;
    if (node.identity().profile() == profileNumber)
        return {};
    return deviceError(Msg::tr("Node %1 is no CiA 408 valve: its device type, %2, names the profile %3. Nothing was "
                               "written. Connect it by its file, as the family canopen.")
                           .arg(address)
                           .arg(canopen::hexNumber(type, 8))
                           .arg(node.identity().profile()));
}

void addVendorNotices(Description& own, const AttachedNode::Identity& unit) {
    const auto add = [&](Notice::Kind kind, const QString& text) {
        own.notices.push_back(Variants<Notice>::fixed({kind, text}));
    };
    if (unit.vendor == moog)
        add(Notice::Kind::Control,
            Msg::tr("A Moog valve reacts to its guard only if a reaction to that fault is set in object 0x2830."));
    if (unit.deviceType >> 16U == 0xFFFF)
        add(Notice::Kind::Blocks,
            Msg::tr("This node holds several devices. Stop would reach only the first, so none is driven."));
}

Result<canopen::NodeDevice::Setup> setupFor(const AttachedNode& node, const ConnectRequest& request,
                                            const std::optional<canopen::DeviceFile>& file, const Task& task) {
    if (!node.number(statusWord, 2, task) && node.isInBootloader(task))
        return canopen::NodeDevice::Setup{.description = bootloaderDescription()};
    VB_TRY(checkProfile(node, request.address));
    VB_TRY(file && !request.anyIdent ? checkFileFits(*file, node) : Result<>());
    const auto found = survey(node, task);
    VB_TRY(found);
    canopen::NodeDevice::Setup setup{.description = fitted(*found, node.identity().vendor),
                                     .assumptions = found->selectors,
                                     .outputRule = stopByWayOfDisabled};
    if (setup.description.resolve(found->selectors)->firstSignal(Signal::Kind::Status) == nullptr)
        return deviceError(Msg::tr("Node %1 names the profile CiA 408, but has no status word. Connect it by its file, "
                                   "as the family canopen.")
                               .arg(request.address));
    if (file)
        addVendorObjects(setup.description, *file, request.address);
    addVendorNotices(setup.description, node.identity());
    const auto assumed = parseAssumptions(setup.description, request.settings);
    VB_TRY(assumed);
    setup.assumptions.insert(assumed->begin(), assumed->end());
    return setup;
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    std::optional<canopen::DeviceFile> file;
    if (!request.descriptionFile.isEmpty()) {
        VB_TRY(canopen::readDeviceFile(request.descriptionFile).map([&](canopen::DeviceFile read) {
            file = std::move(read);
        }));
    }
    const auto node = AttachedNode::make(link, request.address, task);
    VB_TRY(node);
    auto setup = setupFor(**node, request, file, task);
    VB_TRY(setup);
    setup->identity = family().identityOn(*link, request.address);
    if (const QString name = (*node)->text(canopen::object::name, task); !name.isEmpty())
        setup->identity.model = name;
    return canopen::NodeDevice::connect(*node, std::move(*setup), task).map([](const DevicePtr& device) {
        return std::vector{device};
    });
}

} // namespace

Family family() {
    return {
        .key = "cia408",
        .model = Msg::tr("CiA 408 valve of any vendor"),
        .bus = &canopen::bus(),
        .files = &canopen::deviceFiles(),
        .fileIsOptional = true,
        .describe = describe,
        .checklist = [] { return description()->checklist; },
        .recognises = [](const StationInfo& station) { return station.ident == profileNumber; },
        .connect = connect,
        .observe =
            [](DeviceIdentity identity, IoSizes /*sizes*/, const Values& assumptions) {
                return std::make_unique<canopen::NodeObserver>(std::move(identity), description(), assumptions,
                                                               canopen::NodeObserver::Knowledge{faultsOf, usualPdos});
            },
        .variants = {"spool", "pq", "axis", "fixed-spool", "fixed-pq"},
        .simulate = [](const QString& variant) { return std::make_unique<SimulatedValve>(variant); },
        .bench = {{40, "spool"}, {41, "pq"}, {42, "axis"}, {43, "fixed-spool"}, {canopen::noNodeId, "spool"}},
        .demonstrationFirmware =
            [] {
                return QByteArray::fromStdString(std::string(canopen::Slave::programMark)).leftJustified(24'000, '.');
            },
    };
}

} // namespace vb::cia408
