#include "core/production/unit.h"

#include <QRegularExpression>

namespace vb {
namespace {

constexpr qsizetype typedTextLimit = 200;

const QRegularExpression& placeholderPattern() {
    static const QRegularExpression pattern(R"(\{([A-Za-z][A-Za-z0-9_]*)\})");
    return pattern;
}

Result<> checkTyped(const QString& name, const QString& text, const QString& pattern) {
    if (text.size() > typedTextLimit)
        return usageError(Msg::tr("%1: it is longer than %2 characters.").arg(name, QString::number(typedTextLimit)));
    if (std::ranges::any_of(text, [](QChar letter) { return letter.category() == QChar::Other_Control; }))
        return usageError(Msg::tr("%1: it holds a control character. Check the scanner's settings.").arg(name));
    if (!pattern.isEmpty() && !QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).hasMatch())
        return usageError(
            Msg::tr("%1: \"%2\" is not of the form that the recipe asks for, %3").arg(name, text, pattern));
    return {};
}

} // namespace

QStringList builtInPlaceholders() {
    return {"serial_number", "station", "operator", "date"};
}

Result<Placeholders> placeholdersOf(const Recipe& recipe, const Unit& unit, QDate today) {
    const Placeholders builtIn{{"serial_number", unit.serialNumber.trimmed()},
                               {"station", unit.station},
                               {"operator", unit.operatorName},
                               {"date", today.toString(Qt::ISODate)}};
    if (builtIn.at("serial_number").isEmpty())
        return usageError(Msg::tr("The serial number is missing."));
    VB_TRY(checkTyped(Msg::tr("Serial number"), builtIn.at("serial_number"), recipe.serialPattern));
    for (const auto& [key, text] : unit.values)
        if (findKey(recipe.values, key) == nullptr)
            return usageError(Msg::tr("The recipe has no per-unit value \"%1\".").arg(key));

    Placeholders all = builtIn;
    for (const recipe::UnitValue& value : recipe.values) {
        const QString given = unit.values.contains(value.key) ? unit.values.at(value.key).trimmed() : QString();
        if (given.isEmpty() && !value.fallback)
            return usageError(Msg::tr("The recipe needs the value \"%1\" (%2).").arg(value.key, value.name));
        all[value.key] = given.isEmpty() ? expand(*value.fallback, builtIn) : given;
        VB_TRY(checkTyped(value.name, all[value.key], value.pattern));
    }
    return all;
}

QStringList placeholdersIn(const QString& text) {
    QStringList keys;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(text))
        keys << match.captured(1);
    return keys;
}

QString expand(const QString& text, const Placeholders& placeholders) {
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(text)) {
        if (const auto found = placeholders.find(match.captured(1)); found != placeholders.end()) {
            result += text.mid(copied, match.capturedStart() - copied) + found->second;
            copied = match.capturedEnd();
        }
    }
    return result + text.mid(copied);
}

} // namespace vb
