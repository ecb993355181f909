#include "core/model/quantity.h"

#include "core/model/units.h"

#include <QStringList>

#include <algorithm>
#include <cmath>

namespace vb {
namespace {

/// Beyond every wire type, and safe to round to an integer.
constexpr double hugeRaw = 1e15;

QString comparable(const QString& name) {
    QString letters;
    for (const QChar each : name)
        if (each.isLetterOrNumber() || each == QChar(0xB1))
            letters += each.toCaseFolded();
    return letters;
}

Failure outOfRange(const Quantity& quantity, const QString& given) {
    return usageError(quantity.isEnumeration()
                          ? Msg::tr("%1 is not one of the choices: %2.").arg(given, quantity.rangeText())
                          : Msg::tr("%1 is out of range: %2.").arg(given, quantity.rangeText()));
}

} // namespace

Raw Quantity::lowest() const {
    return min.value_or(isSigned ? -(Raw{1} << (bits - 1)) : 0);
}

Raw Quantity::highest() const {
    return max.value_or((Raw{1} << (isSigned ? bits - 1 : bits)) - 1);
}

const Named* Quantity::choice(Raw raw) const {
    const auto found = std::ranges::find(choices, raw, &Named::value);
    return found == choices.end() ? nullptr : &*found;
}

int Quantity::decimals() const {
    return std::clamp(static_cast<int>(std::ceil(-std::log10(std::abs(scale)) - 1e-9)), 0, 9);
}

QString Quantity::format(Raw raw) const {
    if (const Named* named = choice(raw))
        return named->name;
    if (!bitNames.empty() && raw >= 0)
        return "0x" + QString::number(raw, 16).toUpper().rightJustified(std::min(bits / 4, 4), '0');
    // The shortest number that stands for this raw value: 40 rather than 40.002.
    for (int places = 0; places < decimals(); ++places) {
        QString text = formatNumber(toEngineering(raw), places);
        if (std::abs((text.toDouble() - offset) / scale - static_cast<double>(raw)) < 0.499)
            return text;
    }
    return formatNumber(toEngineering(raw), decimals());
}

QString Quantity::formatWithUnit(Raw raw) const {
    return unit.isEmpty() || choice(raw) != nullptr ? format(raw) : format(raw) + ' ' + unit;
}

QString Quantity::rangeText() const {
    if (isEnumeration()) {
        QStringList names;
        for (const Named& each : choices)
            names << QString("%1 = %2").arg(each.value).arg(each.name);
        return names.join("; ");
    }
    const auto [low, high] = std::minmax({toEngineering(lowest()), toEngineering(highest())});
    return Msg::tr("%1 to %2 %3").arg(formatNumber(low, decimals()), formatNumber(high, decimals()), unit).trimmed();
}

Result<Raw> Quantity::parse(const QString& text) const {
    const QString given = text.trimmed();
    const auto number = parseNumber(given);
    const bool isBareNumber = number && number->unit.isEmpty();
    for (const Named& each : choices)
        if (isBareNumber ? each.name == given : !given.isEmpty() && comparable(each.name) == comparable(given))
            return each.value;
    if (isEnumeration() && !isBareNumber)
        return outOfRange(*this, '"' + given + '"');
    if (!number)
        return usageError(Msg::tr("\"%1\" is not a number. The range is %2.").arg(given, rangeText()));

    const auto factor = isBareNumber ? 1.0 : unitFactor(number->unit, unit);
    if (!factor)
        return usageError(unit.isEmpty()
                              ? Msg::tr("It has no unit, but \"%1\" was given.").arg(number->unit)
                              : Msg::tr("The unit is %1; \"%2\" cannot be converted to it.").arg(unit, number->unit));
    const double exact = std::clamp((number->number * *factor - offset) / scale, -hugeRaw, hugeRaw);
    const Raw raw = std::llround(exact);
    if (unit.isEmpty() && scale == 1 && exact != static_cast<double>(raw))
        return usageError(Msg::tr("%1 is not a whole number. The range is %2.").arg(given, rangeText()));
    if (!check(raw))
        return outOfRange(*this, isBareNumber && !unit.isEmpty() ? given + ' ' + unit : given);
    return raw;
}

Result<Raw> Quantity::parseRaw(const QString& text) const {
    const auto number = parseNumber(text);
    if (!number || !number->unit.isEmpty() || number->number != std::floor(number->number))
        return usageError(Msg::tr("\"%1\" is not a whole number, as a raw value must be.").arg(text));
    const Raw raw = std::llround(std::clamp(number->number, -hugeRaw, hugeRaw));
    if (check(raw))
        return raw;
    if (isEnumeration())
        return outOfRange(*this, text);
    return usageError(Msg::tr("Raw value %1 is out of range: %2 to %3.").arg(text).arg(lowest()).arg(highest()));
}

Result<> Quantity::check(Raw raw) const {
    if (choice(raw) != nullptr || (!isEnumeration() && raw >= lowest() && raw <= highest()))
        return {};
    return outOfRange(*this, formatWithUnit(raw));
}

bool Quantity::isRoundingOf(Raw taken, Raw written) const {
    if (taken == written)
        return true;
    if (!allowed.empty()) {
        const auto above = std::ranges::lower_bound(allowed, written);
        return above != allowed.end() && *above != written &&
               (taken == *above || (above != allowed.begin() && taken == *(above - 1)));
    }
    // An unknown step is taken to be no coarser than 1 % of the range.
    const Raw tolerance = rounds ? std::max(step, (highest() - lowest()) / 100) : step;
    return std::abs(taken - written) < tolerance;
}

} // namespace vb
