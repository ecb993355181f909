#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/formats/toml_text.h"
#include "core/model/language.h"
#include "core/sets/set_file.h"

#include <QDateTime>
#include <QRegularExpression>

namespace vb {
namespace {

/// Choices are written as numbers, because their names change with a vendor's file and its language. Where no number
/// in engineering units reads back as the same raw value, the raw value is written.
SetFile::Entry spell(const Parameter& parameter, Raw value, const Values& all) {
    Quantity plain = parameter.quantity;
    plain.choices.clear();
    SetFile::Entry entry{.name = parameter.key,
                         .text = plain.format(value),
                         .unit = plain.isNumber() && !parameter.quantity.isEnumeration() ? plain.unit : QString(),
                         .held = !checkValue(parameter, value, all)};
    const auto readsBack = [&](const QString& text) {
        return valueOf({.text = text, .number = text}, parameter.quantity).value_or(~value) == value;
    };
    if (plain.isNumber() && !(readsBack(entry.text) && readsBack((entry.text + ' ' + entry.unit).trimmed()))) {
        entry.text = QString::number(value);
        entry.unit.clear();
        entry.isRaw = true;
    }
    return entry;
}

template <typename Visit>
void forEachValue(const ParameterSet& set, Visit visit) {
    QStringList groups;
    QHash<QString, std::vector<const Parameter*>> members;
    for (const Parameter& each : set.layout->parameters) {
        if (!set.values.contains(each.key))
            continue;
        if (!members.contains(each.group))
            groups << each.group;
        members[each.group].push_back(&each);
    }
    for (const QString& group : groups)
        for (const Parameter* each : members[group])
            visit(*each, set.values.at(each->key), each == members[group].front());
}

QString tomlKey(const QString& key) {
    static const QRegularExpression bare("\\A[A-Za-z0-9_-]+\\z");
    return bare.match(key).hasMatch() ? key : tomlString(key);
}

QString tomlComment(QString text) {
    constexpr qsizetype longest = 160;
    text = text.simplified();
    text.removeIf([](QChar letter) { return letter.category() == QChar::Other_Control || letter.isSurrogate(); });
    return "# " + (text.size() > longest ? text.left(longest) + "…" : text);
}

QString tomlValue(const SetFile::Entry& entry, const Quantity& quantity) {
    static const QRegularExpression number("\\A(-?(0|[1-9][0-9]{0,14})(\\.[0-9]+)?)\\z");
    const bool isBare =
        quantity.isNumber() && entry.unit.isEmpty() && (entry.isRaw || number.match(entry.text).hasMatch());
    QString value = isBare ? entry.text : tomlString(entry.unit.isEmpty() ? entry.text : entry.text + ' ' + entry.unit);
    if (!entry.held && !entry.isRaw)
        return value;
    return QString("{ %1 = %2%3 }").arg(entry.isRaw ? "raw" : "value", value, entry.held ? ", held = true" : "");
}

std::vector<std::pair<QString, QString>> headOf(const ParameterSet& set) {
    std::vector<std::pair<QString, QString>> lines{{"family", set.family}, {"model", set.model}};
    if (!set.descriptionFile.isEmpty())
        lines.emplace_back("description", set.descriptionFile);
    lines.emplace_back("note", set.note);
    return lines;
}

QString shownInReport(const Quantity& quantity, Raw value) {
    const Named* choice = quantity.choice(value);
    return choice != nullptr ? deviceText(choice->name) : quantity.formatWithUnit(value);
}

} // namespace

QString setAsToml(const ParameterSet& set) {
    QStringList lines{"format = " + tomlString(setMarker), "version = " + QString::number(setVersion)};
    for (const auto& [name, text] : headOf(set))
        lines << name + " = " + tomlString(text);
    if (!set.slots.isEmpty())
        lines << "slots = " + tomlList(set.slots);
    if (!set.identity.empty())
        lines << "" << "[identity]";
    for (const auto& [key, text] : std::map(set.identity.begin(), set.identity.end()))
        lines << tomlKey(key) + " = " + tomlString(text);
    if (!set.variant.empty())
        lines << "" << "[variant]";
    for (const auto& [key, value] : set.variant)
        lines << tomlKey(key) + " = " + QString::number(value);
    lines << "" << "[parameters]";
    forEachValue(set, [&](const Parameter& parameter, Raw value, bool startsGroup) {
        const Quantity& quantity = parameter.quantity;
        if (startsGroup && !parameter.group.isEmpty())
            lines << "" << tomlComment(parameter.group);
        const QString assignment =
            tomlKey(parameter.key) + " = " + tomlValue(spell(parameter, value, set.values), quantity);
        const bool hasRange = quantity.isEnumeration() || quantity.min || quantity.max;
        lines << assignment.leftJustified(38) + ' ' +
                     tomlComment(hasRange ? parameter.name + ": " + quantity.rangeText() : parameter.name);
    });
    return lines.join('\n') + '\n';
}

QString setAsCsv(const ParameterSet& set) {
    QString text = csvLine({"key", "value", "unit", "name", "address", "remark"});
    forEachValue(set, [&](const Parameter& parameter, Raw value, bool /*startsGroup*/) {
        const SetFile::Entry entry = spell(parameter, value, set.values);
        const Named* choice = parameter.quantity.choice(value);
        const QString meaning = choice != nullptr ? deviceText(choice->name) : QString();
        text += csvLine({parameter.key, entry.text, entry.isRaw ? "raw" : entry.unit, parameter.name,
                         parameter.addressText().mid(1).replace(':', " / "),
                         entry.held ? "held outside its range" : meaning},
                        parameter.quantity.isNumber() ? QList<qsizetype>() : QList<qsizetype>{1});
    });
    // After the values, so that the first row is the header that every program expects.
    const auto remark = [&](const QString& name, const QString& value) {
        if (!value.isEmpty())
            text += csvLine({"# " + name, value, "", "", "", ""}, {1});
    };
    remark("format", setMarker);
    remark("version", QString::number(setVersion));
    for (const auto& [name, value] : headOf(set))
        remark(name, value);
    for (const QString& each : set.slots)
        remark("slots", each);
    for (const auto& [key, value] : set.identity)
        remark("identity." + key, value);
    for (const auto& [key, value] : set.variant)
        remark("variant." + key, QString::number(value));
    return text;
}

Result<> saveSet(const ParameterSet& set, const QString& path, TableStyle style) {
    if (path.endsWith(".dcf", Qt::CaseInsensitive) || path.endsWith(".xdc", Qt::CaseInsensitive))
        return usageError(Msg::tr("%1 cannot be written. Save the set as .toml, .csv or .xlsx.").arg(path));
    return isTableName(path) ? writeTable(path, setAsCsv(set).toUtf8(), style)
                             : writeFile(path, setAsToml(set).toUtf8());
}

Document::Table setAsTable(const ParameterSet& set) {
    using Look = Document::Table::Look;
    Document::Table table{
        .header = {Msg::tr("Parameter"), Msg::tr("Value"), Msg::tr("Range"), Msg::tr("Default"), Msg::tr("Address")},
        .widths = {0.29, 0.21, 0.21, 0.17, 0.12}};
    forEachValue(set, [&](const Parameter& parameter, Raw value, bool startsGroup) {
        if (startsGroup && !parameter.group.isEmpty())
            table.rows.push_back({{QString(parameter.group).replace('/', " / ")}, Look::Section});
        const bool isLegal = checkValue(parameter, value, {}).has_value();
        const QString shown = shownInReport(parameter.quantity, value);
        table.rows.push_back(
            {{parameter.name, isLegal ? shown : Msg::tr("%1 (outside its range)").arg(shown),
              parameter.quantity.min && parameter.quantity.max ? parameter.quantity.rangeText() : QString(),
              parameter.defaultValue ? shownInReport(parameter.quantity, *parameter.defaultValue) : QString(),
              parameter.addressText()},
             isLegal ? Look::Plain : Look::Alert});
    });
    return table;
}

Document setAsDocument(const ParameterSet& set) {
    Document::Facts facts{{{Msg::tr("Device"), set.model},
                           {Msg::tr("Printed"), QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm")}}};
    for (const auto& [key, text] : set.identity) {
        const Parameter* parameter = set.layout->parameter(key);
        facts.lines.emplace_back(parameter != nullptr ? parameter->name : key, text);
    }
    if (!set.note.isEmpty())
        facts.lines.emplace_back(Msg::tr("Note", "the user's own"), set.note);
    return {.title = Msg::tr("Parameter set"), .footer = set.model, .blocks = {facts, setAsTable(set)}};
}

} // namespace vb
