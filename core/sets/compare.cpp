#include "core/sets/compare.h"

namespace vb {
namespace {

std::vector<ComparedValue::Side> sidesOf(const ParameterSet& set) {
    QHash<QString, Raw> values;
    values.reserve(static_cast<qsizetype>(set.values.size()));
    for (const auto& [key, value] : set.values)
        values.insert(key, value);
    std::vector<ComparedValue::Side> sides;
    sides.reserve(set.values.size());
    for (const Parameter& each : set.layout->parameters)
        if (const auto found = values.constFind(each.key); found != values.cend())
            sides.push_back({&each, *found});
    return sides;
}

bool isEqual(const ComparedValue::Side& a, const ComparedValue::Side& b) {
    const Quantity& left = a.parameter->quantity;
    const Quantity& right = b.parameter->quantity;
    return isSameScale(left, right) ? a.value == b.value
                                    : left.formatWithUnit(a.value) == right.formatWithUnit(b.value);
}

} // namespace

std::vector<ComparedValue> compareSets(const ParameterSet& left, const ParameterSet& right) {
    std::vector<ComparedValue> rows;
    QHash<QString, std::size_t> rowOf;
    rows.reserve(left.values.size());
    rowOf.reserve(static_cast<qsizetype>(left.values.size()));
    for (const ComparedValue::Side& side : sidesOf(left)) {
        rowOf.insert(side.parameter->key, rows.size());
        rows.push_back({.left = side, .differs = true});
    }
    for (const ComparedValue::Side& side : sidesOf(right)) {
        const std::size_t row = rowOf.value(side.parameter->key, rows.size());
        if (row == rows.size())
            rows.emplace_back();
        rows[row].right = side;
        rows[row].differs = rows[row].left.parameter == nullptr || !isEqual(rows[row].left, side);
    }
    return rows;
}

Result<ParameterSet> copyValues(const ParameterSet& from, const QStringList& keys, const ParameterSet& into,
                                const Description& description) {
    ParameterSet result = into;
    for (const QString& key : keys)
        if (from.values.contains(key))
            result.values[key] = from.values.at(key);
    result.layout = resolveWith(description, into.layout->selectors, result.values);
    const auto source = indexOf(*from.layout);
    const auto target = indexOf(*result.layout);
    std::erase_if(result.values, [&](const auto& each) { return !target.contains(each.first); });
    for (const QString& key : keys) {
        if (!from.values.contains(key))
            return usageError(Msg::tr("%1 has no value to copy.").arg(key));
        if (!target.contains(key))
            return usageError(Msg::tr("%1 does not exist in that set's mode. Copy the mode as well.").arg(key));
        const auto value = convertValue(from.values.at(key), source[key]->quantity, target[key]->quantity);
        if (!value)
            return about(key, value.error());
        result.values[key] = *value;
    }
    for (const QString& key : keys) {
        VB_TRY(checkValue(*target[key], result.values.at(key), result.values));
    }
    return result;
}

} // namespace vb
