#include "devices/4wrae/wrae_family.h"

#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/iodd/iodd_files.h"
#include "core/buses/iolink/iodd/iodd_library.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/buses/iolink/iolink_device.h"
#include "core/procedures/reading.h"
#include "devices/4wrae/simulated_wrae.h"

namespace vb::wrae {
namespace {

using iolink::IoLinkDevice;

bool isRexroth(const StationInfo::Product& product) {
    return std::ranges::find(vendorIds, product.vendorId) != vendorIds.end();
}

class Valve final : public IoLinkDevice {
public:
    using IoLinkDevice::IoLinkDevice;

    /// The variants differ in which solenoid currents they have.
    Result<> findSolenoids(const Task& task) {
        Raw solenoids = 0;
        for (const auto& [index, bit] : {std::pair(82, 1), {83, 2}}) {
            const auto current = readObject({index}, task);
            if (!current &&
                (current.error().kind != ErrorKind::Absent || current.error().code == iolink::noParameterAccess))
                return doWithoutParameters(current.error(), task);

            solenoids |= current ? bit : 0;
        }
        if (solenoids == 0)
            return deviceError(
                Msg::tr("The device on port %1 has no solenoid currents, so it is not a 4WRAE.").arg(port()));
        assume("solenoids", solenoids);
        return {};
    }

    Result<> parameterAccess() const override { return access_ ? IoLinkDevice::parameterAccess() : access_; }

    Result<std::vector<Fault>> faults(const Task& task) override {
        auto found = IoLinkDevice::faults(task);
        if (!found || !parameterAccess())
            return found;

        const Readings errors = readExisting(*this, {"errors"}, task);
        VB_TRY(errors.failure());
        std::vector<Fault> own;
        for (int bit = 0; bit < 32; ++bit)
            if ((errors.items.at(0).reading.value_or(0) >> bit & 1) != 0)
                own.push_back(description().fault(bit));
        // The standard events would say the same again, without a remedy.
        return own.empty() ? *found : own;
    }

    Result<> prepareControl(const Task& task) override {
        if (const Snapshot now = process().snapshot(); now.state != nullptr && now.state->key == "FORCED")
            return deviceError(now.state->help);

        return IoLinkDevice::prepareControl(task);
    }

private:
    /// Where the master answers but parameters cannot be read, the process data and the stop are still of use.
    Result<> doWithoutParameters(const Error& cause, const Task& task) {
        VB_TRY(task.cancelled() ? Failure(cause) : askIdentity(task));
        access_ = deviceError(Msg::tr("This device has no parameter access (ISDU). It offers process data only.") +
                              (cause.code == iolink::noParameterAccess ? QString() : ' ' + cause.message));
        assume("solenoids", 3);
        return {};
    }

    Result<> access_;
};

/// The manual gives no data types and few scalings, so the vendor's IODD has the last word on every plain value.
std::shared_ptr<const Description> refinedBy(const Iodd& iodd) {
    auto refined = std::make_shared<Description>(*description());
    refined->refine = [theirs = iodd.description.everyParameter()](Layout& layout) {
        description()->refine(layout);
        for (Parameter& ours : layout.parameters) {
            const auto found = std::ranges::find(theirs, ours.address, &Parameter::address);
            if (found == theirs.end() || ours.role == Role::Command ||
                ours.quantity.encoding == Quantity::Encoding::Curve)
                continue;
            const std::vector<Named> bitNames = ours.quantity.bitNames;
            ours.quantity = found->quantity;
            ours.quantity.bitNames = bitNames;
            ours.defaultValue = found->defaultValue;
            ours.assumed.clear();
        }
    };
    return refined;
}

Result<std::shared_ptr<const Description>> describe(const ConnectRequest& request) {
    if (request.descriptionFile.isEmpty())
        return description();
    return readIodds(request.descriptionFile, preferredLanguage()).map([](const std::vector<Iodd>& all) {
        return refinedBy(all.front());
    });
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    const auto master = iolink::IoLinkLink::from(link);
    VB_TRY(master);
    const auto product = (*master)->identify(request.address, task);
    VB_TRY(product);
    if (!isRexroth(*product))
        return deviceError(Msg::tr("The device on port %1 is from vendor %2, so it is not a 4WRAE.")
                               .arg(request.address)
                               .arg(product->vendorId));
    const DeviceIdentity identity = family().identityOn(*link, request.address);
    if (IoLinkDevice::isInBootloader(**master, request.address, task))
        return IoLinkDevice::inBootloader(identity, *master, task).map([](const DevicePtr& device) {
            return std::vector{device};
        });

    const auto iodd = IoddLibrary().find(static_cast<int>(product->vendorId), static_cast<int>(product->deviceId),
                                         request.descriptionFile);
    if (!iodd && iodd.error().kind != ErrorKind::Absent)
        return Failure(iodd.error());
    iolink::Traits traits{.widthFromReply = true, .echo = iolink::PortCycle::Echo{2, 0x80, 2, 0x40}};
    if (iodd) {
        traits.errorTexts = iodd->errorTexts;
        traits.eventTexts = iodd->eventTexts;
    }
    const auto valve = std::make_shared<Valve>(identity, iodd ? refinedBy(*iodd) : description(), *master, traits);
    VB_TRY(valve->findSolenoids(task));
    VB_TRY(valve->start(task));
    return std::vector<DevicePtr>{valve};
}

} // namespace

Family family() {
    return {
        .key = "4wrae",
        .model = "Rexroth 4WRAE",
        .bus = &iolink::bus(),
        .files = &ioddFiles(),
        .fileIsOptional = true,
        .describe = describe,
        .checklist = [] { return description()->checklist; },
        // The manual gives no device IDs.
        .recognises =
            [](const StationInfo& station) {
                return station.product && isRexroth(*station.product) && station.product->name.contains("WRAE");
            },
        .connect = connect,
        .variants = {"two-solenoids", "solenoid-a", "solenoid-b"},
        .simulate = [](const QString& variant) { return std::make_unique<SimulatedValve>(variant); },
        .bench = {{1, "two-solenoids"}},
        .demonstrationFirmware =
            [] { return makeDemonstrationPackage(vendorIds.front(), SimulatedValve::hardwareKey, "2.0.0"); },
    };
}

} // namespace vb::wrae
