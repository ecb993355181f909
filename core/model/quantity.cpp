#include "core/model/quantity.h"

#include "core/model/curve.h"
#include "core/model/language.h"
#include "core/model/units.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <mutex>

namespace vb {
namespace {

/// Beyond every wire type, and safe to round to an integer.
constexpr double hugeRaw = 9.2e18;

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

struct TextTable {
    std::mutex mutex;
    QStringList texts{QString()};
    QHash<QString, Raw> handles{{QString(), 0}};
};

TextTable& textTable() {
    static TextTable table;
    return table;
}

Result<Raw> parseText(const Quantity& quantity, const QString& text) {
    if (quantity.encoding == Quantity::Encoding::Curve)
        return parseCurve(text, quantity.scale < 0).map([](const Curve& curve) {
            return internText(formatCurve(curve));
        });
    if (quantity.encoding == Quantity::Encoding::Text)
        return text.toUtf8().size() <= quantity.length ? Result<Raw>(internText(text))
                                                       : outOfRange(quantity, '"' + text + '"');
    static const QRegularExpression hexBytes("^(?:[0-9a-fA-F]{2})*$");
    const QString digits = QString(text).remove("0x").remove(' ').remove(',');
    if (!hexBytes.match(digits).hasMatch() || digits.size() / 2 != quantity.length)
        return outOfRange(quantity, '"' + text + '"');
    return internText(QByteArray::fromHex(digits.toLatin1()).toHex(' ').toUpper());
}

/// Whether `number` is the value of `raw`, or what format() prints for it.
bool standsFor(const Quantity& quantity, double number, Raw raw) {
    const auto equals = [&](double other) { return std::abs(other - number) <= 1e-12 * std::abs(number); };
    bool isPrintedAsNumber = false;
    const double printed = quantity.format(raw).toDouble(&isPrintedAsNumber);
    return equals(quantity.toEngineering(raw)) || (isPrintedAsNumber && equals(printed));
}

/// The raw value for a limit of `number`, in engineering units: the next step towards zero, unless it names a step.
Raw limitFor(const Quantity& quantity, double number, Raw nearest) {
    const double exact = (number - quantity.offset) / quantity.scale;
    const double zero = -quantity.offset / quantity.scale;
    if (quantity.encoding == Quantity::Encoding::Float) {
        const bool exceeds = std::abs(quantity.toEngineering(nearest)) > std::abs(number);
        return exceeds && !standsFor(quantity, number, nearest)
                   ? floatBits(std::nextafter(static_cast<float>(exact), static_cast<float>(zero)))
                   : nearest;
    }
    // A device that keeps only every so-manyth raw value would itself round the others either way.
    const Raw step = std::max<Raw>(quantity.step, 1);
    const double steps = exact / static_cast<double>(step);
    const Raw nearestStep = step == 1 ? nearest : std::llround(steps) * step;
    for (const Raw candidate : {nearestStep, quantity.lowest(), quantity.highest()})
        if (standsFor(quantity, number, candidate))
            return candidate;
    return std::llround(exact > zero ? std::floor(steps) : std::ceil(steps)) * step;
}

} // namespace

Raw internText(const QString& text) {
    TextTable& table = textTable();
    const std::scoped_lock lock(table.mutex);
    if (!table.handles.contains(text)) {
        table.handles[text] = table.texts.size();
        table.texts << text;
    }
    return table.handles[text];
}

QString textOf(Raw handle) {
    const std::scoped_lock lock(textTable().mutex);
    return textTable().texts.value(handle);
}

Raw Quantity::lowest() const {
    if (encoding == Encoding::Float)
        return min.value_or(floatBits(-FLT_MAX));
    return min.value_or(isSigned ? INT64_MIN >> (64 - std::min(bits, 64)) : 0);
}

Raw Quantity::highest() const {
    if (encoding == Encoding::Float)
        return max.value_or(floatBits(FLT_MAX));
    return max.value_or(INT64_MAX >> std::max((isSigned ? 64 : 63) - bits, 0));
}

const Named* Quantity::choice(Raw raw) const {
    const auto found = std::ranges::find(choices, raw, &Named::value);
    return found == choices.end() ? nullptr : &*found;
}

int Quantity::decimals() const {
    if (encoding == Encoding::Float)
        return 6;
    return std::clamp(static_cast<int>(std::ceil(-std::log10(std::abs(scale)) - 1e-9)), 0, 9);
}

QString Quantity::format(Raw raw) const {
    if (const Named* named = choice(raw))
        return named->name;
    if (!isNumber())
        return textOf(raw);
    if (encoding == Encoding::Float) {
        const QString brief = QString::number(toEngineering(raw), 'g', 7);
        return floatBits((brief.toDouble() - offset) / scale) == raw ? brief
                                                                     : QString::number(toEngineering(raw), 'g', 9);
    }
    if ((hexadecimal || !bitNames.empty()) && raw >= 0)
        return "0x" + QString::number(raw, 16).toUpper().rightJustified(std::min(bits / 4, 4), '0');
    if (scale == 1 && offset == 0)
        return QString::number(raw);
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

QString Quantity::formatMeasured(Raw raw) const {
    if (choice(raw) != nullptr || hexadecimal || !bitNames.empty() || !isNumber())
        return formatWithUnit(raw);
    const int places = shownDecimals.value_or(std::min(decimals(), encoding == Encoding::Float ? 3 : 4));
    const double power = std::pow(10, places);
    return (QString::number(std::round(toEngineering(raw) * power) / power + 0.0, 'f', places) + ' ' + unit).trimmed();
}

QString Quantity::rangeText() const {
    if (encoding == Encoding::Curve)
        return Msg::tr("2 to 10 points");
    if (!isNumber())
        return (encoding == Encoding::Text ? Msg::tr("up to %1 bytes") : Msg::tr("%1 bytes in hexadecimal"))
            .arg(length);
    if (isEnumeration()) {
        QStringList names;
        for (const Named& each : choices)
            names << QString("%1 = %2").arg(each.value).arg(deviceText(each.name));
        return names.join("; ");
    }
    const auto shown = [&](double value) {
        return std::abs(value) < 1e12 ? formatNumber(value, decimals()) : QString::number(value, 'g', 4);
    };
    QStringList parts;
    for (const auto& [first, last] : ranges.empty() ? std::vector{std::pair(lowest(), highest())} : ranges) {
        const auto [low, high] = std::minmax({toEngineering(first), toEngineering(last)});
        parts << Msg::tr("%1 to %2").arg(shown(low), shown(high));
    }
    return (parts.join(", ") + ' ' + unit).trimmed();
}

Result<Raw> Quantity::parse(const QString& text) const {
    if (!isNumber())
        return parseText(*this, text);
    const QString given = text.trimmed();
    const auto number = parseNumber(given);
    const bool isBareNumber = number && number->unit.isEmpty();
    for (const Named& each : choices)
        if (isBareNumber ? each.name == given : !given.isEmpty() && comparable(each.name) == comparable(given))
            return each.value;
    for (const Named& each : choices)
        if (!isBareNumber && !given.isEmpty() && comparable(deviceText(each.name)) == comparable(given))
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
    const double exact = (number->number * *factor - offset) / scale;
    if (std::abs(exact) > (encoding == Encoding::Float ? FLT_MAX : hugeRaw))
        return outOfRange(*this, given);
    // A double cannot hold every 64-bit integer.
    bool isWhole = false;
    const Raw whole = given.toLongLong(&isWhole);
    const Raw nearest =
        isWhole && scale == 1 && offset == 0 ? whole : std::llround(std::clamp(exact, -hugeRaw, hugeRaw));
    Raw raw = encoding == Encoding::Float ? floatBits(exact) : nearest;
    if (encoding == Encoding::Integer && unit.isEmpty() && scale == 1 && exact != static_cast<double>(raw))
        return usageError(Msg::tr("%1 is not a whole number. The range is %2.").arg(given, rangeText()));
    if (isLimit && !isEnumeration())
        raw = limitFor(*this, number->number * *factor, raw);
    if (!check(raw))
        return outOfRange(*this, isBareNumber && !unit.isEmpty() ? given + ' ' + unit : given);
    return raw;
}

Result<Raw> Quantity::parseUnchecked(const QString& text) const {
    Result<Raw> checked = parse(text);
    if (checked)
        return checked;
    if (encoding == Encoding::Curve)
        return parsePoints(text).map([](const Curve& curve) { return internText(formatCurve(curve)); });
    const Quantity open{.bits = bits,
                        .isSigned = isSigned,
                        .unit = unit,
                        .scale = scale,
                        .offset = offset,
                        .encoding = encoding,
                        .length = length,
                        .isLimit = isLimit};
    return open.parse(text).or_else([&](const Error&) { return checked; });
}

Result<Raw> Quantity::parseRaw(const QString& text) const {
    if (!isNumber())
        return parse(text);
    const auto number = parseNumber(text);
    if (!number || !number->unit.isEmpty() || number->number != std::floor(number->number))
        return usageError(Msg::tr("\"%1\" is not a whole number, as a raw value must be.").arg(text));
    bool isDecimal = false;
    const Raw decimal = text.toLongLong(&isDecimal);
    const Raw raw = isDecimal ? decimal : std::llround(std::clamp(number->number, -hugeRaw, hugeRaw));
    if (check(raw))
        return raw;
    if (isEnumeration())
        return outOfRange(*this, text);
    return usageError(Msg::tr("Raw value %1 is out of range: %2 to %3.").arg(text).arg(lowest()).arg(highest()));
}

Result<> Quantity::check(Raw raw) const {
    const auto holds = [&](const std::pair<Raw, Raw>& range) {
        return encoding == Encoding::Float
                   ? unscaled(raw) >= unscaled(range.first) && unscaled(raw) <= unscaled(range.second)
                   : raw >= range.first && raw <= range.second;
    };
    const bool inRange = ranges.empty() ? holds({lowest(), highest()}) : std::ranges::any_of(ranges, holds);
    if (!isNumber() || choice(raw) != nullptr || (!isEnumeration() && inRange))
        return {};
    return outOfRange(*this, formatWithUnit(raw));
}

bool Quantity::isRoundingOf(Raw taken, Raw written) const {
    if (taken == written || encoding != Encoding::Integer || (step == 1 && !rounds && allowed.empty()))
        return taken == written;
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
