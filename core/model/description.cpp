#include "core/model/description.h"

#include <QSet>

namespace vb {
namespace {

template <typename T>
std::vector<T> resolveAll(const std::vector<Variants<T>>& entries, const Values& selectors) {
    std::vector<T> items;
    items.reserve(entries.size());
    for (const Variants<T>& entry : entries)
        if (entry.when.holds(selectors))
            items.push_back(entry.resolve(selectors));
    return items;
}

bool exists(const Parameter& parameter) {
    return !parameter.address.empty() || parameter.role == Role::Local;
}

/// `known`, and the default of each other selector.
Values withDefaults(const Description& description, Values known) {
    const auto isKnown = [&](const QString& key) { return known.contains(key); };
    if (!std::ranges::all_of(description.selectors, isKnown))
        for (const Variants<Parameter>& entry : description.parameters)
            if (const Parameter each = entry.resolve(known);
                each.defaultValue && description.selectors.contains(each.key))
                known.try_emplace(each.key, *each.defaultValue);
    known.insert(description.fallbacks.begin(), description.fallbacks.end());
    return known;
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
    const Values& values = layout->selectors = withDefaults(*this, known);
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
    const Values defaults = withDefaults(*this, known);
    std::vector<Parameter> all;
    all.reserve(parameters.size());
    QSet<QString> keys;
    keys.reserve(std::ssize(parameters));
    for (const Variants<Parameter>& entry : parameters) {
        const Values values = entry.when.holds(defaults) ? defaults : assuming(defaults, entry.when);
        Parameter parameter = entry.resolve(values);
        // The entry's own cases come last, and they are the ones that give addresses.
        for (auto layer = entry.layers.begin(); !exists(parameter) && layer != entry.layers.end(); ++layer)
            parameter = entry.resolve(assuming(values, layer->when));
        if (!exists(parameter) || keys.contains(parameter.key))
            continue;
        keys.insert(parameter.key);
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
