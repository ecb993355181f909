#include "core/buses/iolink/iodd/iodd_menus.h"

#include "core/buses/iolink/standard_texts.h"

#include <cmath>

namespace vb::iodd {
namespace {

constexpr int menuDepthLimit = 16;
constexpr std::size_t referenceLimit = 200'000;

struct MenuWalk {
    void walk(const XmlElement& menuRef, Condition when, QString group, int depth) {
        const XmlElement* menu = menus.value(menuRef[u"menuId"]);
        if (depth > menuDepthLimit || ++visited > referenceLimit)
            throw Damage{menuRef.line, Msg::tr("the menus refer to themselves, or go beyond %1 levels or %2 entries")
                                           .arg(menuDepthLimit)
                                           .arg(referenceLimit)};
        if (menu == nullptr)
            return;
        for (const auto& [key, values] : conditionIn(menuRef).terms)
            if (when.terms.try_emplace(key, values).first->second != values)
                return;
        if (const QString name = texts.of(*menu); depth > 0 && !name.isEmpty())
            group += '/' + QString(name).replace('/', QChar(0x2215));
        for (const XmlElement& entry : menu->children) {
            ++visited;
            if (entry.is(u"MenuRef"))
                walk(entry, when, group, depth + 1);
            else if (!entry.is(u"Name"))
                add(entry, when, group);
        }
    }

    void add(const XmlElement& entry, const Condition& when, const QString& group) {
        const XmlElement& button = entry.child(u"Button");
        const QString value = (button.isMissing() ? entry : button)[u"buttonValue"];
        references.push_back({entry[u"variableId"], entry[u"subindex"].toInt(), when, group, &entry,
                              value.isNull() ? std::nullopt : std::optional(value)});
    }

    const Texts& texts;
    QHash<QString, const XmlElement*> menus;
    std::vector<Reference> references;
    std::size_t visited = 0;
};

} // namespace

QString keyOf(const QString& variableId, int subindex) {
    QString key;
    for (const QChar letter : QStringView(variableId).mid(variableId.startsWith(u"V_") ? 2 : 0))
        key += letter.isLetterOrNumber() ? letter.toLower() : u'_';
    return subindex == 0 ? key : key + '_' + QString::number(subindex);
}

Condition conditionIn(const XmlElement& element) {
    const XmlElement& condition = element.child(u"Condition");
    if (condition.isMissing())
        return {};
    const Raw value = parseValue({}, condition[u"value"]).value_or(0);
    return {{{keyOf(condition[u"variableId"], condition[u"subindex"].toInt()), {value}}}};
}

void applyScaling(const XmlElement& reference, Quantity& quantity) {
    if (!quantity.isNumber())
        return;
    const double gradient = reference[u"gradient"].toDouble();
    const double offset = reference[u"offset"].toDouble();
    const int unit = reference[u"unitCode"].toInt();
    const QString format = reference[u"displayFormat"];
    if (gradient == 0 && offset == 0 && unit == 0 && format.isEmpty())
        return;
    // As a whole, so that nothing is left of another reference's scaling.
    quantity.scale = std::isnormal(gradient) ? gradient : 1;
    quantity.offset = std::isfinite(offset) ? offset : 0;
    quantity.unit = unit != 0 ? iolink::unitSymbol(unit) : QString();
    quantity.shownDecimals =
        format.startsWith(u"Dec.") ? std::optional(std::clamp(format.mid(4).toInt(), 0, 9)) : std::nullopt;
    quantity.hexadecimal = (format == u"Hex" || format == u"Bin") && quantity.scale == 1 && quantity.offset == 0;
}

std::vector<Reference> walkMenus(const XmlElement& userInterface, const Texts& texts) {
    MenuWalk walker{.texts = texts};
    for (const XmlElement& menu : userInterface.child(u"MenuCollection").children)
        walker.menus.insert(menu[u"id"], &menu);
    const std::array<std::pair<QStringView, QString>, 4> tops{{{u"IdentificationMenu", Msg::tr("Identification")},
                                                               {u"ParameterMenu", Msg::tr("Parameters")},
                                                               {u"ObservationMenu", Msg::tr("Observation")},
                                                               {u"DiagnosisMenu", Msg::tr("Diagnosis")}}};
    const std::array<std::pair<QStringView, UserRole>, 3> roles{{{u"SpecialistRoleMenuSet", Specialist},
                                                                 {u"MaintenanceRoleMenuSet", Maintenance},
                                                                 {u"ObserverRoleMenuSet", Observer}}};
    for (const auto& [set, role] : roles)
        for (const auto& [top, title] : tops)
            walker.walk(userInterface.child(set).child(top), {{{roleKey, {role}}}}, title, 0);
    return std::move(walker.references);
}

} // namespace vb::iodd
