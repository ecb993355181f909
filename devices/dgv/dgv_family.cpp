#include "devices/dgv/dgv_family.h"

#include "core/buses/profibus/pkw_decoder.h"
#include "core/buses/profibus/pkw_device.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/procedures/motion.h"
#include "devices/dgv/dgv_preparation.h"
#include "devices/dgv/simulated_dgv.h"

namespace vb::dgv {
namespace {

class Dgv final : public PkwDevice {
public:
    Dgv(DeviceIdentity identity, const std::shared_ptr<ProfibusLink>& link)
        : PkwDevice(std::move(identity), dgv::description(), link, dialect(), true) {}

    Result<> write(const Parameter& parameter, Raw value, const Task& task) override {
        if (parameter.key == "operating_mode" || parameter.key == "telegram") {
            VB_TRY(silenceProcessData(task));
        }
        // The process data would at once overwrite such a parameter with its old value.
        const auto before = layout();
        if (const Signal* carrier = before->signal(parameter.key);
            carrier != nullptr && carrier->kind == Signal::Kind::Option) {
            Values selectors = before->selectors;
            selectors[parameter.key] = value;
            process().setLayout(description().resolve(selectors));
        }
        const Result<> result = PkwDevice::write(parameter, value, task);
        if (!result)
            process().setLayout(before);
        return result;
    }

    Result<std::vector<Fault>> faults(const Task& task) override {
        constexpr Raw firstAlarm = 101;
        const Readings readings = readExisting(*this, {"fault_code", "alarms"}, task);
        VB_TRY(readings.failure());
        std::vector<Fault> faults;
        if (const Raw code = readings.items.at(0).reading.value_or(0); code != 0)
            faults.push_back(description().fault(code));
        for (int bit = 0; bit < 8; ++bit)
            if ((readings.items.at(1).reading.value_or(0) >> bit & 1) != 0)
                faults.push_back(description().fault(firstAlarm + bit));
        return faults;
    }

    Result<> prepareControl(const Task& task) override {
        VB_TRY(checkModesAreDocumented(*layout()));
        return checkInputsStartNothing(*this, task);
    }

    Result<> perform(const ActionStep& step, const Task& task) override {
        if (step.key == "table")
            return prepareTable(*this, task);
        if (step.key == "general_enable")
            return switchSoftwareEnable(step.value.value_or(0), task);
        return PkwDevice::perform(step, task);
    }

private:
    Result<> switchSoftwareEnable(Raw value, const Task& task) {
        const auto present = layout();
        const Parameter* enable = present->parameter("general_enable");
        VB_TRY(write(*enable, value, task));
        const Reading held = read({enable}, task).front();
        VB_TRY(held);
        if (*held != value)
            return deviceError(Msg::tr("%1 was written, but the device holds %2.")
                                   .arg(enable->quantity.format(value), enable->quantity.format(*held)));
        return {};
    }

    /// Between a change of mode and our new layout, the drive would read the old process data in the new way. Without
    /// the fieldbus-control bit it reads none.
    Result<> silenceProcessData(const Task& task) {
        if (!process().wasEverInControl() || process().isInControl())
            return {};
        VB_TRY(stopAndConfirm(*this));
        process().overrideOutput("control_word", 0);
        return awaitCycles(*this, 3, task);
    }
};

/// The drive's ident is not in the manual, so only its configuration can tell.
bool hasPpo2(const StationInfo& station) {
    return std::ranges::equal(station.config, ppo2Config);
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    const auto bus = ProfibusLink::from(link);
    VB_TRY(bus);
    VB_TRY(parseAssumptions(*description(), request.settings));
    const auto station = (*bus)->inspect(request.address, task);
    VB_TRY(station);
    const DeviceIdentity identity = family().identityOn(*link, request.address);
    const bool isVouchedFor = request.anyIdent && profibus::ioSizesOf(station->config) == ppo2Sizes;
    if (!hasPpo2(*station) && !isVouchedFor)
        return notThisDevice(*station, identity.model);
    const auto device = std::make_shared<Dgv>(identity, *bus);
    VB_TRY(device->start(*station, task));
    // Every PROFIdrive drive has this telegram, so a parameter of ABB's own is what tells a DGV.
    const auto defaults = description()->resolve();
    const Reading mode = device->read({defaults->parameter("control_mode")}, task).front();
    if (!mode && mode.error().kind == ErrorKind::Absent)
        return deviceError(Msg::tr("Station %1 has no parameter 260, so it is not a DGV.").arg(request.address));
    VB_TRY(mode);
    VB_TRY(refreshLayout(*device, task));
    return std::vector<DevicePtr>{device};
}

std::unique_ptr<TrafficDecoder> observe(DeviceIdentity identity, IoSizes sizes, const Values& assumptions) {
    if (sizes != ppo2Sizes)
        return nullptr;
    return std::make_unique<PkwDecoder>(
        std::make_shared<ObservedDevice>(std::move(identity), description(), assumptions), dialect(), true, nullptr);
}

} // namespace

Family family() {
    return {
        .key = "dgv",
        .model = "ABB DGV",
        .bus = &profibus::bus(),
        .describe = [](const ConnectRequest&) { return description(); },
        .checklist = [] { return description()->checklist; },
        .recognises = hasPpo2,
        .connect = connect,
        .observe = observe,
        .variants = {"rotary"},
        .simulate = [](const QString&) { return std::make_unique<SimulatedDgv>(); },
        .bench = {{3, "rotary"}},
    };
}

} // namespace vb::dgv
