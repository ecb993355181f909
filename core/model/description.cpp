#include "core/model/description.h"

namespace vb {
namespace {

template <typename T>
std::vector<T> resolveAll(const std::vector<Variants<T>>& entries, const Values& selectors) {
    std::vector<T> items;
    for (const Variants<T>& entry : entries)
        if (entry.when.holds(selectors))
            items.push_back(entry.resolve(selectors));
    return items;
}

bool exists(const Parameter& parameter) {
    return !parameter.address.empty() || parameter.role == Role::Local;
}

Values assuming(Values selectors, const Condition& condition) {
    for (const auto& [key, values] : condition.terms)
        selectors[key] = values.front();
    return selectors;
}

} // namespace

bool Condition::holds(const Values& selectors) const {
    return std::ranges::all_of(terms, [&](const auto& term) {
        const auto found = selectors.find(term.first);
        return found != selectors.end() && std::ranges::find(term.second, found->second) != term.second.end();
    });
}

std::shared_ptr<const Layout> Description::resolve(const Values& known) const {
    auto layout = std::make_shared<Layout>();
    Values& values = layout->selectors = known;
    for (const Variants<Parameter>& entry : parameters)
        if (const Parameter each = entry.resolve(values); each.defaultValue && selectors.contains(each.key))
            values.try_emplace(each.key, *each.defaultValue);

    values.insert(fallbacks.begin(), fallbacks.end());

    layout->parameters = resolveAll(parameters, values);
    std::erase_if(layout->parameters, [](const Parameter& each) { return !exists(each); });
    layout->signals = resolveAll(signals, values);
    layout->states = resolveAll(states, values);
    layout->transitions = resolveAll(transitions, values);
    std::erase_if(layout->transitions, [&](const Transition& each) {
        return findKey(layout->states, each.from) == nullptr || findKey(layout->states, each.to) == nullptr;
    });
    layout->actions = resolveAll(actions, values);
    layout->notices = resolveAll(notices, values);
    if (refine)
        refine(*layout);
    return layout;
}

std::vector<Parameter> Description::everyParameter(const Values& known) const {
    const Values defaults = resolve(known)->selectors;
    std::vector<Parameter> all;
    std::set<QString> keys;
    for (const Variants<Parameter>& entry : parameters) {
        const Values values = entry.when.holds(defaults) ? defaults : assuming(defaults, entry.when);
        Parameter parameter = entry.resolve(values);
        // The entry's own cases come last, and they are the ones that give addresses.
        for (auto layer = entry.layers.begin(); !exists(parameter) && layer != entry.layers.end(); ++layer)
            parameter = entry.resolve(assuming(values, layer->when));
        if (exists(parameter) && keys.insert(parameter.key).second)
            all.push_back(std::move(parameter));
    }
    return all;
}

Fault Description::fault(Raw code) const {
    const auto found = std::ranges::find(faults, code, &Fault::code);
    if (found != faults.end())
        return *found;
    return {code, "0x" + QString::number(code, 16).toUpper(), Msg::tr("A fault that the manual does not list"),
            Msg::tr("Give this code to the vendor's service.")};
}

} // namespace vb
