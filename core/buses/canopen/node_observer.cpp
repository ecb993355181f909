#include "core/buses/canopen/node_observer.h"

#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/object_values.h"

namespace vb::canopen {

NodeObserver::NodeObserver(DeviceIdentity identity, std::shared_ptr<const Description> description,
                           const Values& assumptions, Knowledge knowledge)
    : device_(std::make_shared<ObservedDevice>(std::move(identity), std::move(description), assumptions)),
      knowledge_(knowledge) {
    setVendor(static_cast<std::uint32_t>(assumptions.contains("vendor_id") ? assumptions.at("vendor_id") : 0));
}

void NodeObserver::setVendor(std::uint32_t vendor) {
    vendor_ = vendor;
    faults_ = knowledge_.faultsOf != nullptr ? knowledge_.faultsOf(vendor) : device_->description().faults;
    followLayout();
}

void NodeObserver::followLayout() {
    layout_ = device_->layout();
    inputSlots_ = slotsOf(*layout_, false);
    outputSlots_ = slotsOf(*layout_, true);
    inputs_.resize(imageSizeOf(inputSlots_));
    outputs_.resize(imageSizeOf(outputSlots_));
    parameters_.clear();
    for (const Parameter& each : layout_->parameters)
        if (!each.address.empty())
            parameters_[objectAt(each.address)] = &each;
    if (knowledge_.usualPdos != nullptr)
        usualPdos_ = knowledge_.usualPdos(vendor_, *layout_);
}

void NodeObserver::showFaults(const std::vector<Emergency>& emergencies) {
    std::vector<Fault> faults;
    faults.reserve(emergencies.size());
    for (const Emergency& each : emergencies)
        faults.push_back(faultOf(each.code, faults_));
    device_->showFaults(faults);
}

std::optional<Parameter> NodeObserver::parameter(Object object) const {
    if (parameters_.contains(object))
        return *parameters_.at(object);
    for (const Signal& signal : layout_->signals)
        if (!signal.address.empty() && objectAt(signal.address) == object)
            return Parameter{.key = signal.key, .name = signal.name, .quantity = signal.quantity};
    return std::nullopt;
}

bool NodeObserver::take(Object object, std::int64_t value) {
    if (const Slot* slot = slotOf(inputSlots_, object)) {
        slot->write(inputs_, value);
        hasInputs_ = hasInputs_ || slot == inputSlots_.data() || layout_->states.empty();
        return true;
    }
    if (const Slot* slot = slotOf(outputSlots_, object)) {
        slot->write(outputs_, value);
        return true;
    }
    if (const auto found = parameters_.find(object); found != parameters_.end() && found->second->quantity.isNumber()) {
        const Quantity& quantity = found->second->quantity;
        device_->learn(*found->second,
                       extend(static_cast<std::uint32_t>(value), std::min(quantity.bits, 32), quantity.isSigned));
        if (device_->layout() != layout_)
            followLayout();
    }
    return false;
}

QString NodeObserver::textOf(const Pdo& pdo) const {
    QStringList values;
    for (const Signal& signal : layout_->signals)
        if (!signal.address.empty() && pdo.carries(objectAt(signal.address)))
            values << signal.name + ' ' +
                          signal.quantity.formatMeasured(signal.read(signal.isOutput() ? outputs_ : inputs_));
    return values.join(", ");
}

} // namespace vb::canopen
