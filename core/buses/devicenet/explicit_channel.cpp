#include "core/buses/devicenet/explicit_channel.h"

#include "core/buses/devicenet/explicit_device.h"
#include "core/buses/devicenet/simulated_attributes.h"
#include "core/buses/devicenet/simulated_devicenet.h"
#include "core/simulation/described_unit.h"

namespace vb::devicenet {
namespace {

using DescriptionPtr = ParameterChannel::DescriptionPtr;

class SimulatedDescribedNode final : public SimulatedFromDescription<SimulatedNode> {
public:
    using SimulatedFromDescription::SimulatedFromDescription;

    SlaveTraits traits() const override {
        const Reach& reach = unit.reach();
        return {.vendor = static_cast<int>(reach.identity.at("vendor_id")),
                .productCode = static_cast<int>(reach.identity.at("product_code")),
                .name = unit.name().left(32).toLatin1().toStdString(),
                .inputSize = reach.sizes.inputs,
                .outputSize = reach.sizes.outputs,
                .ucmm = true,
                .format = 2};
    }

    void polled(ByteView outputs, ByteSpan inputs, Instant now) override {
        unit.advance(now);
        if (outputs.empty())
            unit.dropOutputs();
        else
            unit.takeOutputs(outputs);
        unit.fillInputs(inputs);
    }

    void watchdogExpired() override { unit.dropOutputs(); }

    Response serve(const Request& request) override {
        return serveAttribute(unit.memory(), request, [this](const Parameter& parameter, Raw value) {
            unit.write(Parameter(parameter), value);
        });
    }
};

class PollDecoder final : public TrafficDecoder {
public:
    explicit PollDecoder(std::shared_ptr<ObservedDevice> device) : device_(std::move(device)) {}

    void exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) override {
        device_->show(outputs, inputs, now, events);
    }
    std::vector<DevicePtr> devices() const override { return {device_}; }

private:
    std::shared_ptr<ObservedDevice> device_;
};

QString objectionTo(const Parameter& parameter) {
    const std::vector<int>& address = parameter.address;
    const bool fits = address.size() == 3 && address[0] <= 0xFFFF && address[1] <= 0xFFFF && address[2] <= 0xFF;
    return fits ? QString()
                : Msg::tr("This channel needs an address CLASS:INSTANCE:ATTRIBUTE, with an attribute up to 255.");
}

Result<DevicePtr> connectNode(const DeviceIdentity& identity, const DescriptionPtr& description,
                              const Values& assumptions, const LinkPtr& link, const Task& task) {
    const auto node = ClaimedNode::make(link, identity.address, task);
    VB_TRY(node);
    VB_TRY(checkProduct(description->reach, "product_code", identity.address, (*node)->product));

    if (const IoSizes sizes{(*node)->inputSize, (*node)->outputSize}; sizes != description->reach.sizes)
        return otherSizesThanDescribed(identity.address, sizes, description->reach.sizes);
    auto device = ExplicitDevice::make<ExplicitDevice>(identity, description, *node);
    for (const auto& [key, value] : assumptions)
        device->assume(key, value);
    VB_TRY(device->start(task));
    return device;
}

} // namespace

ParameterChannel explicitChannel() {
    return {
        .key = "explicit",
        .identity = {{"vendor_id", 0xFFFF}, {"product_code", 0xFFFF}},
        .mostBytes = 244,
        .objection = objectionTo,
        .recognises =
            [](const Reach& reach, const StationInfo& station) {
                return station.product && checkProduct(reach, "product_code", station.address, *station.product);
            },
        .connect = connectNode,
        .observe = [](DeviceIdentity identity, const DescriptionPtr& description, IoSizes sizes,
                      const Values& assumptions) -> std::unique_ptr<TrafficDecoder> {
            if (sizes != description->reach.sizes)
                return nullptr;
            return std::make_unique<PollDecoder>(
                std::make_shared<ObservedDevice>(std::move(identity), description, assumptions));
        },
        .simulate =
            [](const DescriptionPtr& description) { return std::make_unique<SimulatedDescribedNode>(description); }};
}

} // namespace vb::devicenet
