#include "core/buses/iolink/iodd/iodd_variables.h"

#include "core/buses/iolink/iodd/iodd_menus.h"
#include "core/buses/iolink/standard_texts.h"

namespace vb::iodd {
namespace {

struct Definition {
    int index = 0;
    QString name;
    QString access;
    Type type;
    QString help;
};

Type simpleType(const Quantity& quantity) {
    return {.bits = quantity.bits, .items = {{.quantity = quantity}}};
}

Type textType(int length) {
    return simpleType({.bits = 8 * length, .encoding = Quantity::Encoding::Text, .length = length});
}

Type pageType() {
    Type page{.bits = 128};
    for (int subindex = 1; subindex <= 16; ++subindex)
        page.items.push_back({.subindex = subindex,
                              .bitOffset = 128 - 8 * subindex,
                              .name = Msg::tr("byte %1").arg(subindex - 1),
                              .quantity = {.bits = 8}});
    return page;
}

Type locksType() {
    Type locks{.bits = 16, .subindexAccess = false};
    for (int bit = 0; const QString& name : {Msg::tr("parameter writes"), Msg::tr("Data Storage"),
                                             Msg::tr("local settings"), Msg::tr("local interface")}) {
        locks.items.push_back({.subindex = bit + 1,
                               .bitOffset = bit,
                               .name = name,
                               .quantity = {.bits = 1, .choices = {{0, Msg::tr("Unlocked")}, {1, Msg::tr("Locked")}}}});
        ++bit;
    }
    return locks;
}

/// Process data and the detailed status are left out: they have their own places.
std::map<QString, Definition> standardVariables() {
    const Quantity status{.bits = 8,
                          .min = 0,
                          .max = 255,
                          .choices = {{0, Msg::tr("OK")},
                                      {1, Msg::tr("Needs maintenance")},
                                      {2, Msg::tr("Out of specification")},
                                      {3, Msg::tr("Being checked")},
                                      {4, Msg::tr("Failed", "device status")}}};
    return {{"V_DirectParameters_1", {0, Msg::tr("Direct parameters 1"), "ro", pageType()}},
            {"V_DirectParameters_2", {1, Msg::tr("Direct parameters 2"), "rw", pageType()}},
            {"V_SystemCommand", {2, Msg::tr("System command"), "wo", simpleType({.bits = 8})}},
            {"V_DeviceAccessLocks", {12, Msg::tr("Lock"), "rw", locksType()}},
            {"V_VendorName", {16, Msg::tr("Vendor name"), "ro", textType(64)}},
            {"V_VendorText", {17, Msg::tr("Vendor text"), "ro", textType(64)}},
            {"V_ProductName", {18, Msg::tr("Product name"), "ro", textType(64)}},
            {"V_ProductID", {19, Msg::tr("Product ID"), "ro", textType(64)}},
            {"V_ProductText", {20, Msg::tr("Product text"), "ro", textType(64)}},
            {"V_SerialNumber", {21, Msg::tr("Serial number"), "ro", textType(16)}},
            {"V_HardwareRevision", {22, Msg::tr("Hardware revision"), "ro", textType(64)}},
            {"V_FirmwareRevision", {23, Msg::tr("Firmware revision"), "ro", textType(64)}},
            {"V_ApplicationSpecificTag", {24, Msg::tr("Application tag"), "rw", textType(32)}},
            {"V_ApplicationSpecificName", {24, Msg::tr("Application tag"), "rw", textType(32)}},
            {"V_ErrorCount", {32, Msg::tr("Error count"), "ro", simpleType({.bits = 16})}},
            {"V_DeviceStatus", {36, Msg::tr("Device status"), "ro", simpleType(status)}},
            {"V_OffsetTime", {48, Msg::tr("Offset time"), "rw", simpleType({.bits = 8})}}};
}

std::optional<Raw> defaultOf(const XmlElement& variable, const Item& item) {
    for (const XmlElement& each : variable.children)
        if ((each.is(u"RecordItemInfo") || each.is(u"StdRecordItemRef")) && each[u"subindex"].toInt() == item.subindex)
            return parseValue(item.quantity, each[u"defaultValue"]);
    return parseValue(item.quantity, variable[u"defaultValue"]);
}

Variable expand(const QString& id, const XmlElement& element, const Definition& definition) {
    Variable variable{.id = id};
    variable.parameters.reserve(definition.type.items.size());
    for (const Item& item : definition.type.items) {
        const QString& access = item.restriction.isEmpty() ? definition.access : item.restriction;
        Parameter& parameter = variable.parameters.emplace_back(
            Parameter{.key = keyOf(id, item.subindex),
                      .name = item.subindex == 0 ? definition.name : definition.name + ": " + item.name,
                      .help = item.help.isEmpty() ? definition.help : item.help,
                      .address = {definition.index},
                      .quantity = item.quantity,
                      .defaultValue = defaultOf(element, item),
                      .role = element.flag(u"excludedFromDataStorage") || element.flag(u"dynamic") ? Role::Scratch
                                                                                                   : Role::Setting,
                      .readable = access != u"wo",
                      .writable = access != u"ro",
                      .rereads = element.flag(u"modifiesOtherVariables")});
        if (!parameter.writable)
            parameter.role = Role::Live;
        else if (definition.index == 2)
            parameter.role = Role::Command;
        else if (!parameter.readable)
            parameter.confirm = Msg::tr("It cannot be read back, and may be a command.");
        if (item.subindex != 0) {
            parameter.address.push_back(item.subindex);
            parameter.field = {item.bitOffset, definition.type.bits,
                               definition.type.subindexAccess && definition.index > 1};
        }
    }
    return variable;
}

Definition restricted(Definition definition, const XmlElement& reference, const Types& types) {
    Quantity& quantity = definition.type.items.front().quantity;
    if (const int length = reference[u"fixedLengthRestriction"].toInt(); length > 0 && !quantity.isNumber())
        quantity.length = std::min(length, quantity.length);
    if (definition.index != 2)
        return definition;
    for (const XmlElement& each : reference.children)
        if (const int command = each[u"value"].toInt();
            each.is(u"StdSingleValueRef") && !iolink::commandName(command).isEmpty())
            quantity.choices.push_back({command, iolink::commandName(command)});
    types.readValues(reference, quantity);
    return definition;
}

} // namespace

std::vector<Variable> readVariables(const XmlElement& collection, const Types& types, const Texts& texts) {
    constexpr std::size_t parameterLimit = 50'000;
    std::map<QString, Definition> standard = standardVariables();
    if (!collection.child(u"DirectParameterOverlay").isMissing() ||
        !collection.child(u"StdDirectParameterRef").isMissing())
        standard.erase("V_DirectParameters_2");
    std::vector<Variable> variables;
    variables.reserve(collection.children.size() + 1);
    std::size_t count = 0;
    for (const XmlElement& each : collection.children) {
        const QString id = each[u"id"];
        if (!each.is(u"StdVariableRef")) {
            const int index = each.is(u"Variable") ? wholeNumber(each, u"index", 0, 65535) : 1;
            const QString name = texts.of(each);
            variables.push_back(expand(id, each,
                                       {index, name.isEmpty() ? id : name, each[u"accessRights"], types.of(each),
                                        texts.of(each, u"Description")}));
        } else if (const auto known = standard.extract(id)) {
            variables.push_back(expand(id, each, restricted(known.mapped(), each, types)));
        }
        count += variables.empty() ? 0 : variables.back().parameters.size();
        if (count > parameterLimit)
            throw Damage{each.line, Msg::tr("there are more parameters than the limit of %1").arg(parameterLimit)};
    }
    if (const auto command = standard.extract("V_SystemCommand"))
        variables.push_back(expand(command.key(), {}, command.mapped()));
    return variables;
}

} // namespace vb::iodd
