#include "core/simulation/parameter_memory.h"

#include <cmath>

namespace vb {

ParameterMemory::ParameterMemory(std::shared_ptr<const Description> description, const Values& factory)
    : description_(std::move(description)), factory_(factory) {
    for (const Parameter& each : description_->everyParameter(factory)) {
        const Quantity& quantity = each.quantity;
        if (!quantity.isNumber())
            texts_.insert(each.key);
        const Raw legal = quantity.isEnumeration() ? quantity.choices.front().value : quantity.lowest();
        factory_.try_emplace(each.key, each.defaultValue.value_or(quantity.check(0) ? 0 : legal));
    }
    stored_ = factory_;
    powerOn();
}

Raw ParameterMemory::value(const QString& key) const {
    const auto found = working_.find(key);
    return found == working_.end() ? 0 : found->second;
}

double ParameterMemory::engineering(const QString& key) const {
    const Parameter* parameter = layout_->parameter(key);
    return parameter != nullptr ? parameter->quantity.toEngineering(value(key)) : 0;
}

bool ParameterMemory::accepts(const Parameter& parameter, Raw value) const {
    const auto bounds = [&](const QString& key) { return layout_->parameter(key) != nullptr; };
    return parameter.quantity.check(value) && (!bounds(parameter.atLeast) || value >= this->value(parameter.atLeast)) &&
           (!bounds(parameter.atMost) || value <= this->value(parameter.atMost));
}

void ParameterMemory::write(const Parameter& parameter, Raw value) {
    const Quantity& quantity = parameter.quantity;
    if (!quantity.allowed.empty())
        value = *std::ranges::min_element(quantity.allowed, {}, [&](Raw each) { return std::abs(each - value); });
    else if (quantity.step > 1 && value != quantity.highest() && value != parameter.defaultValue)
        value = std::min<Raw>(quantity.highest(),
                              std::llround(static_cast<double>(value) / static_cast<double>(quantity.step)) *
                                  quantity.step);
    set(parameter.key, value);
}

void ParameterMemory::set(const QString& key, Raw value) {
    if (std::exchange(working_[key], value) != value && description_->selectors.contains(key))
        resolve();
}

void ParameterMemory::powerOn() {
    working_ = stored_;
    resolve();
}

void ParameterMemory::loadFactory() {
    working_ = factory_;
    resolve();
}

void ParameterMemory::resolve() {
    Values selectors = description_->fallbacks;
    for (const QString& key : description_->selectors)
        if (working_.contains(key))
            selectors[key] = value(key);
    if (!layout_ || selectors != layout_->selectors)
        layout_ = description_->resolve(selectors);
}

void ParameterMemory::save(SimulatedState& state, const QString& prefix) const {
    for (const auto& [group, values] : {std::pair(prefix + "working", &working_), {prefix + "stored", &stored_}}) {
        for (const auto& [key, value] : *values)
            state[group][key] = texts_.contains(key) ? StoredValue(textOf(value)) : value;
    }
}

void ParameterMemory::load(const SimulatedState& state, const QString& prefix) {
    for (const auto& [group, values] : {std::pair(prefix + "working", &working_), {prefix + "stored", &stored_}})
        for (auto& [key, value] : *values)
            value = savedValue(state, group, key, value);
    resolve();
}

} // namespace vb
