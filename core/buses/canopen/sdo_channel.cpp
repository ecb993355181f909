#include "core/buses/canopen/sdo_channel.h"

#include "core/buses/canopen/node_device.h"
#include "core/buses/canopen/node_observer.h"
#include "core/buses/canopen/object_values.h"
#include "core/simulation/described_unit.h"

namespace vb::canopen {
namespace {

using DescriptionPtr = ParameterChannel::DescriptionPtr;

void mapInOrder(const Slots& slots, Direction direction, std::vector<Pdo>& pdos) {
    constexpr int usualPdos = 4;
    Pdo pdo{.direction = direction, .cobId = 0};
    for (const Slot& slot : slots) {
        const int bits = static_cast<int>(slot.size) * 8;
        if (pdo.bits() + bits > Pdo::mostBits)
            pdos.push_back(std::exchange(pdo, {.direction = direction, .number = pdo.number + 1, .cobId = 0}));
        if (pdo.number == usualPdos)
            return;
        pdo.mapping.push_back({slot.object, bits});
    }
    if (!pdo.mapping.empty())
        pdos.push_back(pdo);
}

class SimulatedDescribedNode final : public SimulatedFromDescription<SimulatedNode> {
public:
    SimulatedDescribedNode(const DescriptionPtr& description, SlaveTraits traits)
        : SimulatedFromDescription(description), traits_(std::move(traits)) {
        if (traits_.pdos.empty()) {
            mapInOrder(slotsOf(layout(), true), Direction::Receive, traits_.pdos);
            mapInOrder(slotsOf(layout(), false), Direction::Transmit, traits_.pdos);
        }
        restOutputs();
    }

    SlaveTraits traits() const override { return traits_; }
    void advance(Instant now) override { unit.advance(now); }
    void communicationLost(std::uint16_t /*code*/) override { restOutputs(); }
    void storeSettings() override { unit.carryOut({.key = "store"}); }
    void loadDefaults() override {
        unit.carryOut({.key = "factory_reset"});
        storeSettings();
    }
    void powerOn() override {
        unit.inject("power_cycle");
        restOutputs();
    }
    Emergency fault() const override { return {}; }

    std::uint32_t read(Object object, Bytes& data) override {
        if (const Signal* signal = signalFor(object)) {
            unit.fillInputs(inputs_);
            data = encodeValue(signal->quantity, signal->read(signal->isOutput() ? outputs_ : inputs_));
            return 0;
        }
        const Parameter* parameter = parameterFor(layout(), object);
        if (parameter == nullptr)
            return abort::noObject;
        data = encodeValue(parameter->quantity, unit.memory().value(parameter->key));
        return parameter->readable ? 0 : abort::writeOnly;
    }

    std::uint32_t write(Object object, ByteView data) override {
        if (const Signal* signal = signalFor(object); signal != nullptr && signal->isOutput()) {
            signal->write(outputs_, numberIn(data));
            unit.takeOutputs(outputs_);
            return 0;
        }
        const Parameter* parameter = parameterFor(layout(), object);
        if (parameter == nullptr)
            return abort::noObject;
        const auto value = acceptedValue(unit.memory(), *parameter, data);
        if (value)
            unit.write(Parameter(*parameter), *value);
        return value ? 0 : value.error();
    }

private:
    const Layout& layout() const { return unit.memory().layout(); }

    const Signal* signalFor(Object object) const {
        const auto found = std::ranges::find_if(layout().signals, [&](const Signal& each) {
            return !each.address.empty() && objectAt(each.address) == object;
        });
        return found == layout().signals.end() ? nullptr : &*found;
    }

    void restOutputs() {
        for (const Signal& signal : layout().signals)
            if (signal.isOutput())
                signal.write(outputs_, signal.rest);
        unit.dropOutputs();
    }

    SlaveTraits traits_;
    Bytes inputs_ = Bytes(mostImageBytes);
    Bytes outputs_ = Bytes(mostImageBytes);
};

QString objectionTo(const std::vector<int>& address) {
    const bool fits = !address.empty() && address.size() <= 2 && address[0] <= 0xFFFF &&
                      address.back() <= (address.size() == 2 ? 0xFF : 0xFFFF);
    return fits ? QString() : Msg::tr("This channel needs an address INDEX or INDEX:SUB, such as 0x6361:1.");
}

QString objectionToSignal(const Signal& signal) {
    const bool isWhole = signal.quantity.bits % 8 == 0 && signal.order == ByteOrder::Little;
    return isWhole ? objectionTo(signal.address)
                   : Msg::tr("On this channel, a signal is a whole object, with its low byte first.");
}

Result<DevicePtr> connectNode(const DeviceIdentity& identity, const DescriptionPtr& description,
                              const Values& assumptions, const LinkPtr& link, const Task& task) {
    const auto node = AttachedNode::make(link, identity.address, task);
    VB_TRY(node);
    const AttachedNode::Identity& unit = (*node)->identity();
    VB_TRY(checkProduct(description->reach, "product_code", identity.address, {unit.vendor, unit.product.value_or(0)}));
    return NodeDevice::connect(*node, {identity, *description, assumptions}, task);
}

} // namespace

std::unique_ptr<SimulatedDevice> simulateDescribed(const DescriptionPtr& description, SlaveTraits traits) {
    return std::make_unique<SimulatedDescribedNode>(description, std::move(traits));
}

ParameterChannel sdoChannel() {
    return {.key = "sdo",
            .identity = {{"vendor_id", 0xFFFFFFFF}, {"product_code", 0xFFFFFFFF}},
            .mostBytes = 244,
            .objection = [](const Parameter& parameter) { return objectionTo(parameter.address); },
            .objectionToSignal = objectionToSignal,
            .recognises =
                [](const Reach& reach, const StationInfo& station) {
                    return station.product && checkProduct(reach, "product_code", station.address, *station.product);
                },
            .connect = connectNode,
            .observe =
                [](DeviceIdentity identity, const DescriptionPtr& description, IoSizes /*sizes*/,
                   const Values& assumptions) {
                    return std::make_unique<NodeObserver>(std::move(identity), description, assumptions,
                                                          NodeObserver::Knowledge());
                },
            .simulate =
                [](const DescriptionPtr& description) {
                    const Values& identity = description->reach.identity;
                    return simulateDescribed(description,
                                             {.vendor = static_cast<std::uint32_t>(identity.at("vendor_id")),
                                              .product = static_cast<std::uint32_t>(identity.at("product_code")),
                                              .name = description->name.toStdString()});
                }};
}

} // namespace vb::canopen
