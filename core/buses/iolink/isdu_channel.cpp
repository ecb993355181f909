#include "core/buses/iolink/isdu_channel.h"

#include "core/buses/iolink/iolink_device.h"
#include "core/buses/iolink/simulated_objects.h"
#include "core/simulation/described_unit.h"

namespace vb::iolink {
namespace {

using DescriptionPtr = ParameterChannel::DescriptionPtr;

class SimulatedDescribedPort final : public SimulatedFromDescription<SimulatedPortDevice> {
public:
    using SimulatedFromDescription::SimulatedFromDescription;

    void advance(Instant now) override { unit.advance(now); }

    StationInfo::Product product() const override {
        const Values& identity = unit.reach().identity;
        return {static_cast<int>(identity.at("vendor_id")), static_cast<int>(identity.at("device_id")), unit.name()};
    }

    Answer read(Isdu isdu) override {
        return readDescribed(unit.memory().layout().parameters, isdu,
                             [this](const Parameter& each) { return unit.memory().value(each.key); });
    }

    int write(Isdu isdu, ByteView bytes) override {
        const auto values = decodeDescribed(unit.memory().layout().parameters, isdu, bytes);
        if (!values)
            return values.error();
        const auto& [key, value] = *values->begin();
        const Parameter parameter = *unit.memory().layout().parameter(key);
        if (!unit.memory().accepts(parameter, value))
            return error::outOfRange;
        unit.write(parameter, value);
        return 0;
    }

    std::optional<Bytes> inputs() const override {
        Bytes image(unit.reach().sizes.inputs);
        unit.fillInputs(image);
        return image;
    }

    bool setOutputs(ByteView bytes, bool valid) override {
        if (bytes.size() != unit.reach().sizes.outputs)
            return false;
        if (valid)
            unit.takeOutputs(bytes);
        else
            unit.dropOutputs();
        return true;
    }
};

QString objectionTo(const Parameter& parameter) {
    const bool fits = parameter.address.size() == 1 && parameter.address[0] >= 2 && parameter.address[0] <= 0xFFFF;
    return fits ? QString()
                : Msg::tr("This channel needs an address that is one index, from 2 to 65535. For records, use the "
                          "device's IODD.");
}

Result<DevicePtr> connectPort(const DeviceIdentity& identity, const DescriptionPtr& description,
                              const Values& assumptions, const LinkPtr& link, const Task& task) {
    const auto master = IoLinkLink::from(link);
    VB_TRY(master);
    const auto product = (*master)->identify(identity.address, task);
    VB_TRY(product);
    VB_TRY(checkProduct(description->reach, "device_id", identity.address, *product));
    auto withNotice = std::make_shared<Description>(*description);
    withNotice->notices.push_back(Variants<Notice>::fixed(lastOutputNotice()));
    auto device = std::make_shared<IoLinkDevice>(identity, withNotice, *master,
                                                 Traits{.restIsValid = !description->states.empty()});
    for (const auto& [key, value] : assumptions)
        device->assume(key, value);
    VB_TRY(device->start(task));
    return device;
}

} // namespace

ParameterChannel isduChannel() {
    return {
        .key = "isdu",
        .identity = {{"vendor_id", 0xFFFF}, {"device_id", 0xFFFFFF}},
        .mostBytes = 32,
        .objection = objectionTo,
        .recognises =
            [](const Reach& reach, const StationInfo& station) {
                return station.product && checkProduct(reach, "device_id", station.address, *station.product);
            },
        .connect = connectPort,
        .simulate =
            [](const DescriptionPtr& description) { return std::make_unique<SimulatedDescribedPort>(description); }};
}

} // namespace vb::iolink
