#include "devices/eds/eds_family.h"

#include "core/buses/devicenet/devicenet_device.h"
#include "core/procedures/reading.h"
#include "devices/eds/simulated_eds.h"

namespace vb::eds {
namespace {

constexpr auto ownEds = ":/devices/eds/simulated-actuator.eds";

class EdsDevice final : public devicenet::DeviceNetDevice {
public:
    using DeviceNetDevice::DeviceNetDevice;
    ~EdsDevice() override { endPolls(); }

    Result<> start(const Task& task) {
        setLayout(description().resolve());
        startPolls();
        return awaitCycles(*this, 1, task);
    }

    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override {
        std::vector<Reading> readings;
        for (const Parameter* each : parameters) {
            task.progress(readings.size(), parameters.size());
            readings.push_back(ask(*each, devicenet::service::get, {}, task).and_then([&](const auto& response) {
                return decodeValue(each->quantity, response.data);
            }));
        }
        return readings;
    }
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override {
        const auto bytes = encodeValue(parameter.quantity, value);
        VB_TRY(bytes);
        return ask(parameter, devicenet::service::set, *bytes, task).map([](const auto&) {});
    }

    Result<> prepareControl(const Task& task) override {
        if (attached().outputSize == 0)
            return usageError(Msg::tr("This device has no outputs."));
        return DeviceNetDevice::prepareControl(task);
    }

    Result<std::vector<Fault>> faults(const Task& task) override {
        const auto word = attached().link->ask(attached().node, {.path = devicenet::identity::statusWord}, task);
        std::vector<Fault> found;
        if (!word && word.error().kind == ErrorKind::Absent)
            return found;
        VB_TRY(word);
        const std::array texts{Msg::tr("Minor fault, recoverable"), Msg::tr("Minor fault, not recoverable"),
                               Msg::tr("Major fault, recoverable"), Msg::tr("Major fault, not recoverable")};
        for (std::size_t bit = 8; bit < 12; ++bit)
            if ((word->number() >> bit & 1U) != 0)
                found.push_back({static_cast<Raw>(bit), Msg::tr("Status bit %1").arg(bit), texts.at(bit - 8),
                                 Msg::tr("See the device's manual.")});
        return found;
    }

private:
    Result<devicenet::Response> ask(const Parameter& parameter, Byte service, Bytes data, const Task& task) const {
        const std::vector<int>& address = parameter.address;
        if (address.size() != 3 || address[2] > 0xFF)
            return Failure({ErrorKind::Absent, Msg::tr("Its path cannot be sent on DeviceNet.")});
        return attached().link->ask(
            attached().node, {service, {address[0], address[1], static_cast<Byte>(address[2])}, std::move(data)}, task);
    }

    bool fillPoll(ByteSpan outputs, Instant now) override {
        process().fillOutputs(outputs, now);
        const bool owesZeros = attached().link->settings().zerosBeforeIdle && process().isStopUnconfirmed();
        return (process().isInControl() || owesZeros) && hasKnownSizes();
    }
    void takePoll(ByteView inputs, Instant now) override {
        if (hasKnownSizes())
            process().takeInputs(inputs, now);
    }
    void pollsLost() override { process().linkLost(); }
};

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
    const auto made = devicenet::Attached::make(link, request.address, task);
    VB_TRY(made);
    const devicenet::Attached& attached = **made;
    if (attached.product.vendorId != eds->vendorId || attached.product.deviceId != eds->productCode)
        return deviceError(Msg::tr("Node %1 has vendor ID %2 and product code %3, but the file is for %4 and %5.")
                               .arg(request.address)
                               .arg(attached.product.vendorId)
                               .arg(attached.product.deviceId)
                               .arg(eds->vendorId)
                               .arg(eds->productCode));
    const Bytes revision = attached.link->ask(attached.node, {.path = devicenet::identity::revision}, task)
                               .value_or(devicenet::Response())
                               .data;
    Description description = eds->description;
    if (!revision.empty() && revision.front() != eds->majorRevision)
        description.notices.push_back(Variants<Notice>::fixed(
            {.text = Msg::tr("The device has revision %1, but the file is for revision %2. Parameters may differ.")
                         .arg(revision.front())
                         .arg(eds->majorRevision)}));
    if (attached.outputSize > 0)
        description.notices.push_back(Variants<Notice>::fixed(
            {Notice::Kind::Warning, Msg::tr("Connecting sends idle polls, which a faulty device takes for outputs. To "
                                            "reach the parameters without any poll, use the link option polls=off.")}));
    DeviceIdentity identity = family().identityOn(*link, request.address);
    identity.model = description.name;
    const auto device = std::make_shared<EdsDevice>(
        identity, withRawIo(std::move(description), attached.inputSize, attached.outputSize), *made);
    VB_TRY(device->start(task));
    return std::vector<DevicePtr>{device};
}

} // namespace

Family family() {
    return {
        .key = "eds",
        .model = Msg::tr("Any device by EDS file"),
        .filePatterns = "*.eds *.EDS",
        .onCan = true,
        .describe =
            [](const ConnectRequest& request) {
                return deviceNetEds(request.descriptionFile).map([](const Eds& eds) {
                    return withRawIo(eds.description, eds.inputSize, eds.outputSize);
                });
            },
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
