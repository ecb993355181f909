#include "core/buses/iolink/iodd/iodd_types.h"

#include "core/buses/iolink/protocol/objects.h"

namespace vb::iodd {
namespace {

using Encoding = Quantity::Encoding;

constexpr int mostBits = 8 * iolink::longestIsdu;

QString typeName(const XmlElement& definition) {
    return definition[u"type"].section(':', -1);
}

} // namespace

int wholeNumber(const XmlElement& element, QStringView attribute, int lowest, int highest) {
    bool ok = false;
    const int number = element[attribute].toInt(&ok);
    if (!ok || number < lowest || number > highest)
        throw Damage{element.line,
                     Msg::tr("%1 must be a number from %2 to %3").arg(attribute).arg(lowest).arg(highest)};
    return number;
}

std::optional<Raw> parseValue(const Quantity& quantity, const QString& text) {
    if (text.isNull())
        return std::nullopt;
    if (!quantity.isNumber()) {
        const auto parsed = quantity.parse(text);
        return parsed ? std::optional(*parsed) : std::nullopt;
    }
    if (text == u"true" || text == u"false")
        return text == u"true" ? 1 : 0;
    bool ok = false;
    const Raw value = quantity.encoding == Encoding::Float ? floatBits(text.toFloat(&ok)) : text.toLongLong(&ok);
    return ok ? std::optional(value) : std::nullopt;
}

void Texts::add(const XmlElement& language) {
    byId_.reserve(std::ssize(language.children));
    for (const XmlElement& text : language.children)
        byId_.insert(text[u"id"], text[u"value"].trimmed());
}

Types::Types(const XmlElement& collection, const Texts& texts) : texts_(texts) {
    for (const XmlElement& each : collection.children)
        byId_.insert(each[u"id"], &each);
}

const XmlElement& Types::definitionIn(const XmlElement& owner) const {
    for (const XmlElement& each : owner.children) {
        if (each.is(u"Datatype") || each.is(u"SimpleDatatype"))
            return each;
        if (const XmlElement* found = each.is(u"DatatypeRef") ? byId_.value(each[u"datatypeId"]) : nullptr)
            return *found;
    }
    throw Damage{owner.line, Msg::tr("the data type is missing or not defined")};
}

void Types::expand(const XmlElement& element, std::size_t entries) const {
    constexpr std::size_t entryLimit = 1'000'000;
    entries_ += entries;
    if (entries_ > entryLimit)
        throw Damage{element.line,
                     Msg::tr("its types and menus expand to more than the limit of %1 entries").arg(entryLimit)};
}

void Types::readValues(const XmlElement& element, Quantity& quantity) const {
    for (const XmlElement& each : element.children) {
        // Each value is compared with those before it.
        expand(each, 1 + quantity.choices.size() / 8);
        if (const auto value = each.is(u"SingleValue") ? parseValue(quantity, each[u"value"]) : std::nullopt) {
            const QString name = texts_.of(each);
            std::erase_if(quantity.choices, [&](const Named& old) { return old.value == *value; });
            quantity.choices.push_back({*value, name.isEmpty() ? each[u"value"] : name});
        } else if (each.is(u"ValueRange")) {
            quantity.ranges.emplace_back(parseValue(quantity, each[u"lowerValue"]).value_or(quantity.lowest()),
                                         parseValue(quantity, each[u"upperValue"]).value_or(quantity.highest()));
        }
    }
    if (quantity.ranges.empty())
        return;
    quantity.min =
        std::ranges::min(quantity.ranges, {}, [&](const auto& range) { return quantity.unscaled(range.first); }).first;
    quantity.max = std::ranges::max(quantity.ranges, {}, [&](const auto& range) {
                       return quantity.unscaled(range.second);
                   }).second;
}

Quantity Types::simple(const XmlElement& definition) const {
    const QString type = typeName(definition);
    Quantity quantity;
    if (type == u"BooleanT") {
        quantity = {.bits = 1, .choices = {{0, "false"}, {1, "true"}}};
    } else if (type == u"Float32T") {
        quantity = {.bits = 32, .encoding = Encoding::Float};
    } else if (type == u"StringT" || type == u"OctetStringT") {
        const int length = wholeNumber(definition, u"fixedLength", 1, iolink::longestIsdu);
        quantity = {
            .bits = 8 * length, .encoding = type == u"StringT" ? Encoding::Text : Encoding::Octets, .length = length};
    } else if (type == u"TimeT") {
        quantity = {.bits = 64, .encoding = Encoding::Octets, .length = 8};
    } else if (type == u"TimeSpanT") {
        quantity = {.bits = 64, .isSigned = true, .unit = "s", .scale = 0x1p-32};
    } else {
        // This takes in a misspelt type that has a bit length, too.
        quantity = {.bits = wholeNumber(definition, u"bitLength", 1, 64), .isSigned = type == u"IntegerT"};
    }
    readValues(definition, quantity);
    return quantity;
}

Type Types::of(const XmlElement& owner) const {
    const XmlElement& definition = definitionIn(owner);
    const QString name = typeName(definition);
    Type type{.subindexAccess = definition.flag(u"subindexAccessSupported", true)};
    expand(owner, 1 + definition.children.size());
    if (name == u"RecordT") {
        type.bits = wholeNumber(definition, u"bitLength", 1, mostBits);
        for (const XmlElement& each : definition.children) {
            if (!each.is(u"RecordItem"))
                continue;
            const Item& item = type.items.emplace_back(Item{
                wholeNumber(each, u"subindex", 1, 255), wholeNumber(each, u"bitOffset", 0, mostBits), texts_.of(each),
                texts_.of(each, u"Description"), each[u"accessRightRestriction"], simple(definitionIn(each))});
            type.bits = std::max(type.bits, item.bitOffset + item.quantity.bits);
        }
    } else if (name == u"ArrayT") {
        const Quantity element = simple(definitionIn(definition));
        const int count = wholeNumber(definition, u"count", 1, mostBits / element.bits);
        expand(owner, static_cast<std::size_t>(count) * (1 + element.choices.size() + element.ranges.size()));
        type.bits = count * element.bits;
        for (int subindex = 1; subindex <= count; ++subindex)
            type.items.push_back({.subindex = subindex,
                                  .bitOffset = (count - subindex) * element.bits,
                                  .name = QString::number(subindex),
                                  .quantity = element});
    } else {
        type.items.push_back({.quantity = simple(definition)});
        type.bits = type.items.front().quantity.bits;
    }
    return type;
}

} // namespace vb::iodd
