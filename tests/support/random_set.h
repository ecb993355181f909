#pragma once

#include "core/model/curve.h"
#include "core/procedures/writing.h"
#include "core/sets/parameter_set.h"

#include <random>

namespace vb::test {

inline Raw randomValue(const Quantity& quantity, std::mt19937& random) {
    const auto between = [&](Raw low, Raw high) { return std::uniform_int_distribution<Raw>(low, high)(random); };
    const auto anyOf = [&](const auto& all) { return all[static_cast<std::size_t>(between(0, std::ssize(all) - 1))]; };
    const Raw sign = quantity.scale < 0 ? -1 : 1;
    switch (quantity.encoding) {
    case Quantity::Encoding::Text: return internText(QString("=\"ä,%1").arg(between(0, 99)).left(quantity.length / 2));
    case Quantity::Encoding::Octets:
        return internText(QByteArray(quantity.length, static_cast<char>(between(0, 127))).toHex(' ').toUpper());
    case Quantity::Encoding::Curve:
        return internText(formatCurve({{sign * between(5, 30) * 100, 0},
                                       {sign * 5000, sign * between(1, 99) * 100},
                                       {sign * 10000, sign * 10000}}));
    case Quantity::Encoding::Float:
        return floatBits(std::uniform_real_distribution(quantity.unscaled(quantity.lowest()),
                                                        quantity.unscaled(quantity.highest()))(random));
    case Quantity::Encoding::Integer: break;
    }
    if (quantity.isEnumeration())
        return anyOf(quantity.choices).value;
    return quantity.allowed.empty() ? between(quantity.lowest(), quantity.highest()) : anyOf(quantity.allowed);
}

/// Changes each value of a legal set with the chance that `shareOf` gives it, modes included, and keeps the set legal.
inline ParameterSet randomSet(const Description& description, ParameterSet set,
                              const std::function<double(const Parameter&)>& shareOf, std::mt19937& random) {
    const auto isLegal = [](const ParameterSet& each) {
        return std::ranges::all_of(each.layout->parameters, [&](const Parameter& parameter) {
            return !each.values.contains(parameter.key) ||
                   checkValue(parameter, each.values.at(parameter.key), each.values).has_value();
        });
    };
    const auto changes = [&](const Parameter& each) { return std::bernoulli_distribution(shareOf(each))(random); };
    for (const QString& key : description.selectors) {
        const Parameter* selector = set.layout->parameter(key);
        if (selector == nullptr || selector->role != Role::Setting || !selector->restorable ||
            !set.values.contains(key) || !changes(*selector))
            continue;
        ParameterSet other = set;
        other.values[key] = randomValue(selector->quantity, random);
        // The profile lists more modes than any one valve has.
        if (set.family == "cia408" && key == "control_mode")
            other.values[key] = std::uniform_int_distribution(2, 5)(random);
        other.layout = resolveWith(description, set.layout->selectors, other.values);
        const Values old = std::exchange(other.values, {});
        for (const Parameter& each : other.layout->parameters) {
            if (old.contains(each.key) && checkValue(each, old.at(each.key), {}))
                other.values[each.key] = old.at(each.key);
            else if (isSetting(each) && each.defaultValue &&
                     (old.contains(each.key) || set.layout->parameter(each.key) == nullptr))
                other.values[each.key] = *each.defaultValue;
        }
        other.layout = resolveWith(description, set.layout->selectors, other.values);
        // Only a DSV without a controller has mode 1.
        if (isLegal(other) && (key != "control_mode" || other.values.at(key) != 1))
            set = other;
    }
    for (const Parameter& each : set.layout->parameters) {
        if (!set.values.contains(each.key) || !each.restorable || description.selectors.contains(each.key) ||
            !changes(each))
            continue;
        const Raw value = randomValue(each.quantity, random);
        const Raw old = std::exchange(set.values[each.key], value);
        const auto isBroken = [&](const Parameter& other) {
            return (other.atLeast == each.key || other.atMost == each.key) && set.values.contains(other.key) &&
                   !checkBounds(other, set.values.at(other.key), set.values);
        };
        if (!checkValue(each, value, set.values) || std::ranges::any_of(set.layout->parameters, isBroken))
            set.values[each.key] = old;
    }
    return set;
}

inline ParameterSet randomSet(const Description& description, const ParameterSet& set, double share,
                              std::mt19937& random) {
    return randomSet(description, set, [share](const Parameter&) { return share; }, random);
}

} // namespace vb::test
