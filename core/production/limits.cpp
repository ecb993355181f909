#include "core/production/limits.h"

#include "core/model/units.h"
#include "core/production/results/wording.h"

#include <QRegularExpression>
#include <QVersionNumber>

#include <cmath>

namespace vb::recipe {
namespace {

/// The first dotted number in a text such as "FW V1.10.2b".
QVersionNumber versionIn(const QString& text) {
    static const QRegularExpression digits("[0-9]+(\\.[0-9]+)+");
    static const QRegularExpression single("[0-9]+");
    const QRegularExpressionMatch dotted = digits.match(text);
    return QVersionNumber::fromString((dotted.hasMatch() ? dotted : single.match(text)).captured());
}

Result<bool> isAtLeast(const QString& wanted, const Quantity& quantity, Raw value) {
    if (quantity.isNumber())
        return quantity.parseUnchecked(wanted).map(
            [&](Raw least) { return quantity.toEngineering(value) >= quantity.toEngineering(least); });
    if (versionIn(wanted).isNull())
        return usageError(Msg::tr("\"%1\" is not a version number.").arg(wanted));
    const QVersionNumber present = versionIn(textOf(value));
    return !present.isNull() && present.normalized() >= versionIn(wanted).normalized();
}

} // namespace

Result<double> numberIn(const QString& text, const QString& unit) {
    const auto number = parseNumber(text);
    if (!number)
        return usageError(Msg::tr("\"%1\" is not a number.").arg(text));
    const auto factor = number->unit.isEmpty() ? 1.0 : unitFactor(number->unit, unit);
    if (!factor)
        return usageError(unit.isEmpty()
                              ? Msg::tr("It has no unit, but \"%1\" was given.").arg(number->unit)
                              : Msg::tr("The unit is %1; \"%2\" cannot be converted to it.").arg(unit, number->unit));
    return tidied(number->number * *factor);
}

double tidied(double value) {
    return std::isfinite(value) ? QString::number(value, 'g', 12).toDouble() : value;
}

Result<Measurement> limitsOf(const Measure& measure, const QString& unit) {
    Measurement result{.name = measure.name, .value = std::nan(""), .unit = unit};
    for (const auto& [text, limit] : {std::pair(measure.min, &result.min), {measure.max, &result.max}}) {
        const auto number = text.isEmpty() ? Result<double>() : numberIn(text, unit);
        if (!number)
            return about(measure.name, number.error());
        *limit = text.isEmpty() ? std::nullopt : std::optional(*number);
    }
    if (result.min && result.max && *result.min > *result.max)
        return usageError(Msg::tr("%1: the lower limit is above the upper one.").arg(measure.name));
    return result;
}

QString unitOfLimits(const Measure& measure) {
    const QString lower = parseNumber(measure.min).value_or(NumberWithUnit()).unit;
    return lower.isEmpty() ? parseNumber(measure.max).value_or(NumberWithUnit()).unit : lower;
}

QString valueText(double value, const QString& unit) {
    return (formatNumber(value, std::abs(value) < 1 ? 5 : 3) + ' ' + unit).trimmed();
}

Result<> judge(const std::vector<Measurement>& measurements) {
    QStringList sentences;
    for (const Measurement& each : measurements) {
        const auto withUnit = [&](const QString& number) { return (number + ' ' + each.unit).trimmed(); };
        const QString value = withUnit(wording::value(each));
        if (std::isnan(each.value))
            sentences << Msg::tr("%1 could not be measured.").arg(each.name);
        else if (each.min && each.value < *each.min)
            sentences << Msg::tr("%1 is %2, below the limit of %3.")
                             .arg(each.name, value, withUnit(wording::limit(each.min)));
        else if (each.max && each.value > *each.max)
            sentences << Msg::tr("%1 is %2, above the limit of %3.")
                             .arg(each.name, value, withUnit(wording::limit(each.max)));
    }
    return sentences.isEmpty() ? Result<>() : deviceError(sentences.join(' '));
}

bool matchesAny(const QStringList& wildcards, const QString& text) {
    return std::ranges::any_of(wildcards, [&](const QString& each) {
        const QString pattern = QRegularExpression::escape(each).replace("\\*", ".*").replace("\\?", ".");
        return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text.trimmed()).hasMatch();
    });
}

Result<bool> meets(const Expectation& expectation, const Quantity& quantity, Raw value) {
    if (expectation.kind == Expectation::Kind::AtLeast) {
        if (expectation.texts.size() != 1)
            return usageError(Msg::tr("\"%1\" takes one value, not a list.").arg(expectation.name));
        return isAtLeast(expectation.texts.front(), quantity, value);
    }
    if (quantity.encoding == Quantity::Encoding::Text)
        return matchesAny(expectation.texts, textOf(value));
    bool found = false;
    for (const QString& text : expectation.texts) {
        const auto wanted = quantity.parse(text);
        VB_TRY(wanted);
        found = found || quantity.isRoundingOf(value, *wanted);
    }
    return found;
}

} // namespace vb::recipe
