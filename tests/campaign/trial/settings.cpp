#include "tests/campaign/trial/settings.h"

#include "tests/support/random_set.h"

namespace vb::campaign {
namespace {

constexpr Raw coarsestRounding = 64;

/// The numbers that may take any value in their range, whatever the others are.
std::vector<const Parameter*> freeSettings(const Trial& trial, const Layout& layout) {
    const Values memory = trial.memory("working");
    std::set<QString> bounds;
    for (const Parameter& each : layout.parameters)
        bounds.insert({each.atLeast, each.atMost});
    std::vector<const Parameter*> found;
    for (const Parameter& each : layout.parameters) {
        const Quantity& quantity = each.quantity;
        if (each.role == Role::Setting && isSetting(each) && memory.contains(each.key) && !each.rereads &&
            each.atLeast.isEmpty() && each.atMost.isEmpty() && each.confirm.isEmpty() && !bounds.contains(each.key) &&
            quantity.encoding == Quantity::Encoding::Integer && quantity.allowed.empty() && !quantity.rounds &&
            !trial.device->description().selectors.contains(each.key))
            found.push_back(&each);
    }
    return found;
}

} // namespace

Values chooseChanges(Trial& trial, std::size_t count) {
    const auto layout = trial.device->layout();
    const auto settings = freeSettings(trial, *layout);
    const Values present = trial.memory("working");
    Values changes;
    for (std::size_t tries = 0; tries < 20 * count && changes.size() < count; ++tries) {
        const Parameter& parameter = *settings.at(trial.dice.below(settings.size()));
        const Quantity& quantity = parameter.quantity;
        const auto span = static_cast<std::size_t>(quantity.highest() - quantity.lowest());
        const Raw value =
            quantity.isEnumeration()
                ? quantity.choices[trial.dice.below(quantity.choices.size())].value
                : (quantity.lowest() + static_cast<Raw>(trial.dice.below(span + 1))) / quantity.step * quantity.step;
        if (quantity.check(value) && value != present.at(parameter.key))
            changes[parameter.key] = value;
    }
    return changes;
}

ParameterSet chooseSet(Trial& trial, const ParameterSet& present, bool changesModes) {
    std::mt19937 random(trial.dice.below(1U << 31U));
    const Description& description = trial.device->description();
    const double share = std::min(0.5, 12 / static_cast<double>(present.values.size()));
    // A cPos has no enable, so a change to what its set value means moves it, as the user is told beforehand.
    const bool movesByItself = trial.scenario.subject->family == "cpos";
    const auto mayChange = [&](const Parameter& parameter) {
        const bool isMode =
            description.selectors.contains(parameter.key) && parameter.quantity.encoding != Quantity::Encoding::Curve;
        return (changesModes || (!isMode && !parameter.rereads)) && !(movesByItself && parameter.shapesSetpoint);
    };
    const auto shareOf = [&](const Parameter& parameter) {
        const bool isRare = parameter.quantity.encoding != Quantity::Encoding::Integer ||
                            !parameter.atLeast.isEmpty() || !parameter.atMost.isEmpty() ||
                            description.selectors.contains(parameter.key);
        return mayChange(parameter) ? share * (isRare ? 2 : 0.5) : 0;
    };
    ParameterSet set = test::randomSet(description, present, shareOf, random);
    // The device would round any other value, and so hold what the judge does not expect.
    for (auto& [key, value] : set.values)
        if (const Quantity& quantity = set.layout->parameter(key)->quantity;
            quantity.encoding == Quantity::Encoding::Integer && value != set.layout->parameter(key)->defaultValue)
            value -= value % (quantity.rounds ? coarsestRounding : quantity.step);
    return set;
}

void scramble(Trial& trial, std::size_t count) {
    SimulatedState state = trial.simulated->save();
    for (const auto& [key, value] : chooseChanges(trial, count))
        for (const char* group : {"working", "stored"})
            state[trial.scenario.subject->statePrefix + group][key] = value;
    trial.simulated->load(state);
}

std::vector<Assignment> assignmentsOf(const Layout& layout, const Values& values) {
    std::vector<Assignment> assignments;
    for (const auto& [key, value] : values) {
        const Quantity& quantity = layout.parameter(key)->quantity;
        const bool isRaw = quantity.encoding == Quantity::Encoding::Integer;
        assignments.push_back({key, isRaw ? QString::number(value) : quantity.format(value), isRaw});
    }
    return assignments;
}

QString difference(const Values& memory, const Values& expected) {
    for (const auto& [key, value] : expected)
        if (const auto held = memory.find(key); held != memory.end() && held->second != value)
            return QString("%1 is %2 in the device, not %3.").arg(key).arg(held->second).arg(value);
    return {};
}

void expectHeld(Trial& trial, Check check, const char* group, const Values& expected) {
    if (const QString text = difference(trial.memory(group), expected); !text.isEmpty())
        trial.breach(check, QString("Among the %1 values, %2").arg(group, text));
}

void expectOnceHeld(Trial& trial, const Values& expected) {
    if (std::ranges::none_of(trial.workingMemories(),
                             [&](const Values& each) { return difference(each, expected).isEmpty(); }))
        expectHeld(trial, Check::Loss, "working", expected);
}

void expectKept(Trial& trial, const Values& values, bool stored) {
    expectOnceHeld(trial, values);
    // The device that an IODD describes is simulated without a power cycle, and so without a store.
    if (stored && (!trial.device || findKey(trial.device->layout()->actions, "store") != nullptr) &&
        findKey(trial.simulated->injections(), "power_cycle") != nullptr)
        expectHeld(trial, Check::Loss, "stored", values);
}

Values settingsInDevice(const Trial& trial) {
    Values values = trial.memory("working");
    std::erase_if(values, [layout = trial.device->layout()](const auto& each) {
        const Parameter* parameter = layout->parameter(each.first);
        return parameter == nullptr || !isSetting(*parameter);
    });
    return values;
}

Values without(Values values, const Values& others) {
    std::erase_if(values, [&](const auto& each) { return others.contains(each.first); });
    return values;
}

} // namespace vb::campaign
