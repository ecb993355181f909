#include "core/buses/canopen/files/device_file.h"
#include "core/formats/files.h"
#include "core/formats/xml.h"

#include <QRegularExpression>

// The XML of CiA 311. An object carries its type itself, or points to a parameter that does.
namespace vb::canopen {
namespace {

void collect(const XmlElement& element, QStringView name, std::vector<const XmlElement*>& found) {
    for (const XmlElement& child : element.children) {
        if (child.is(name))
            found.push_back(&child);
        else
            collect(child, name, found);
    }
}

std::vector<const XmlElement*> descendants(const XmlElement& element, QStringView name) {
    std::vector<const XmlElement*> found;
    collect(element, name, found);
    return found;
}

QString textIn(const QString& xml, const QString& element) {
    return QRegularExpression(QString(R"(<(?:\w+:)?%1\b[^<>]{0,200}>([^<]{0,200})<)").arg(element))
        .match(xml)
        .captured(1)
        .simplified();
}

int dataTypeOf(const XmlElement& parameter) {
    static const std::map<QString, int> types{
        {"BOOL", 1},     {"SINT", 2}, {"INT", 3},      {"DINT", 4},   {"LINT", 0x15},    {"USINT", 5},
        {"BYTE", 5},     {"UINT", 6}, {"WORD", 6},     {"UDINT", 7},  {"DWORD", 7},      {"ULINT", 0x1B},
        {"LWORD", 0x1B}, {"REAL", 8}, {"LREAL", 0x11}, {"STRING", 9}, {"BITSTRING", 0xA}};
    for (const XmlElement& child : parameter.children)
        if (types.contains(child.name))
            return types.at(child.name);
    return 0;
}

FileEntry::Access accessOf(const QString& word) {
    using Access = FileEntry::Access;
    static const std::map<QString, Access> accesses{{"wo", Access::Write},
                                                    {"write", Access::Write},
                                                    {"rw", Access::ReadWrite},
                                                    {"readwrite", Access::ReadWrite},
                                                    {"readwriteinput", Access::Input},
                                                    {"readwriteoutput", Access::Output}};
    return accesses.contains(word.toLower()) ? accesses.at(word.toLower()) : Access::Read;
}

FileEntry xddEntry(const XmlElement& element, Object object, const QHash<QString, const XmlElement*>& parameters) {
    static const XmlElement none;
    const XmlElement& parameter = *parameters.value(element[u"uniqueIDRef"], &none);
    const XmlElement& range = parameter.child(u"allowedValues").child(u"range");
    const auto either = [&](QStringView attribute, const QString& other) {
        return element[attribute].isEmpty() ? other : element[attribute];
    };
    const QString mapping = element[u"PDOmapping"];
    FileEntry entry{.object = object,
                    .name = element[u"name"],
                    .dataType = element[u"dataType"].isEmpty() ? dataTypeOf(parameter)
                                                               : element[u"dataType"].toInt(nullptr, 16),
                    .access = accessOf(either(u"accessType", parameter[u"access"])),
                    .isMappable = !mapping.isEmpty() && mapping != "no",
                    .defaultValue = either(u"defaultValue", parameter.child(u"defaultValue")[u"value"]),
                    .lowest = either(u"lowLimit", range.child(u"minValue")[u"value"]),
                    .highest = either(u"highLimit", range.child(u"maxValue")[u"value"]),
                    .value = either(u"actualValue", parameter.child(u"actualValue")[u"value"]),
                    .line = static_cast<int>(element.line),
                    .valueLine = static_cast<int>(element.line)};
    if (mapping == "RPDO" && entry.access == FileEntry::Access::ReadWrite)
        entry.access = FileEntry::Access::Output;
    return entry;
}

} // namespace

Result<DeviceFile> parseXdd(const QByteArray& bytes, const QString& source) {
    const auto root = parseXml(bytes, source);
    VB_TRY(root);
    QHash<QString, const XmlElement*> parameters;
    for (const XmlElement* each : descendants(*root, u"parameter"))
        if (!(*each)[u"uniqueID"].isEmpty())
            parameters.insert((*each)[u"uniqueID"], each);

    const QString text = decodeText(bytes);
    DeviceFile file{.name = textIn(text, "productName")};
    if (const auto vendor = fileNumber(textIn(text, "vendorID")))
        file.vendorId = static_cast<std::uint32_t>(*vendor);
    if (const auto product = fileNumber(textIn(text, "productID")))
        file.productCode = static_cast<std::uint32_t>(*product);
    for (const XmlElement* each : descendants(*root, u"deviceCommissioning"))
        file.nodeId =
            static_cast<int>(std::clamp<std::int64_t>(fileNumber((*each)[u"nodeID"]).value_or(0), 0, highestNode));

    for (const XmlElement* each : descendants(*root, u"CANopenObject")) {
        bool isValid = false;
        const Object object{(*each)[u"index"].toUShort(&isValid, 16)};
        if (!isValid)
            return fileError(source, static_cast<int>(each->line),
                             Msg::tr("the object's index is not a hexadecimal number up to FFFF."));
        ++file.objects;
        const std::vector<const XmlElement*> members = descendants(*each, u"CANopenSubObject");
        if (members.empty())
            file.entries.push_back(xddEntry(*each, object, parameters));
        for (const XmlElement* member : members) {
            const int sub = (*member)[u"subIndex"].toInt(&isValid, 16);
            if (!isValid || sub < 0 || sub > 0xFF)
                return fileError(source, static_cast<int>(member->line),
                                 Msg::tr("the sub-index is not a hexadecimal number up to FF."));
            FileEntry& entry = file.entries.emplace_back(xddEntry(*member, object.at(sub), parameters));
            entry.parent = (*each)[u"name"];
            entry.isMember = true;
            ++file.subObjects;
        }
        if (file.entries.size() > deviceFileEntryLimit)
            return fileError(source, static_cast<int>(each->line),
                             Msg::tr("the file describes more than %1 values.").arg(deviceFileEntryLimit));
    }
    return file;
}

} // namespace vb::canopen
