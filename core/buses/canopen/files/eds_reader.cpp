#include "core/buses/canopen/files/device_file.h"

#include <QRegularExpression>

#include <set>

// The INI text of CiA 306. Lists of objects and counts of sub-indices are often wrong, so only the sections count.
namespace vb::canopen {
namespace {

constexpr int iniLineLimit = 2'000'000;

struct IniSection {
    struct Line {
        QStringView key;
        QStringView value;
        int number = 0;
    };

    QString title;
    int line = 0;
    std::vector<Line> lines;

    Line find(QStringView key) const {
        const auto found = std::ranges::find_if(
            lines, [&](const Line& each) { return each.key.compare(key, Qt::CaseInsensitive) == 0; });
        return found != lines.end() ? *found : Line{.number = line};
    }
    QString text(QStringView key) const { return find(key).value.toString(); }
    std::optional<std::int64_t> number(QStringView key) const { return fileNumber(text(key)); }
};

/// The sections point into `text`, whose lines end in LF.
Result<std::vector<IniSection>> sectionsOf(const QString& text, const QString& source) {
    std::vector<IniSection> sections;
    int number = 0;
    for (const QStringView whole : QStringTokenizer(text, u'\n')) {
        const QStringView line = whole.trimmed();
        if (++number > iniLineLimit)
            return fileError(source, number, Msg::tr("the file has more than %1 lines.").arg(iniLineLimit));
        // Control characters include the end-of-file mark of DOS editors.
        if (line.isEmpty() || line.front() == u';' || line.front() == u'#' || line.front() < u' ')
            continue;
        if (line.front() == u'$' || line.compare(u"[File]", Qt::CaseInsensitive) == 0)
            return fileError(source, number,
                             Msg::tr("this is an EDS file for DeviceNet. Ask the vendor for the one for CANopen."));
        const qsizetype end = line.indexOf(line.front() == u'[' ? u']' : u'=');
        if (line.front() == u'[' && end < 0)
            return fileError(source, number, Msg::tr("the section's name has no closing bracket."));
        if (line.front() == u'[')
            sections.push_back({line.sliced(1, end - 1).trimmed().toString().toLower(), number});
        else if (end <= 0 || sections.empty())
            return fileError(source, number,
                             Msg::tr("a line of the form Key=value is expected, in a section such as [1000]."));
        else
            sections.back().lines.push_back({line.first(end).trimmed(), line.sliced(end + 1).trimmed(), number});
    }
    return sections;
}

class EdsReader {
public:
    EdsReader(const std::vector<IniSection>& sections, QString source)
        : sections_(sections), source_(std::move(source)) {
        for (const IniSection& each : sections)
            byTitle_.try_emplace(each.title, &each);
    }

    Result<DeviceFile> read() {
        static const QRegularExpression objectTitle(R"(\A([0-9a-f]{4})(?:sub([0-9a-f]{1,2}))?\z)");
        readHead();
        for (const IniSection& each : sections_) {
            const auto match = objectTitle.match(each.title);
            if (!match.hasMatch())
                continue;
            const Object object{match.captured(1).toUShort(nullptr, 16),
                                static_cast<Byte>(match.captured(2).toUInt(nullptr, 16))};
            VB_TRY(match.hasCaptured(2) ? readMember(each, object, section(match.captured(1)))
                                        : readObject(each, object));
            if (file_.entries.size() > deviceFileEntryLimit)
                return fileError(source_, each.line,
                                 Msg::tr("the file describes more than %1 values.").arg(deviceFileEntryLimit));
        }
        return std::move(file_);
    }

private:
    const IniSection& section(const QString& title) const {
        static const IniSection none;
        const auto found = byTitle_.find(title);
        return found != byTitle_.end() ? *found->second : none;
    }

    void readHead() {
        const IniSection& info = section("deviceinfo");
        file_.name = info.text(u"ProductName").simplified();
        if (const auto vendor = info.number(u"VendorNumber"))
            file_.vendorId = static_cast<std::uint32_t>(*vendor);
        if (const auto product = info.number(u"ProductNumber"))
            file_.productCode = static_cast<std::uint32_t>(*product);
        // The standard spells it with one m.
        for (const char* title : {"devicecomissioning", "devicecommissioning"})
            if (const auto nodeId = section(title).number(u"NodeID"); nodeId >= 1 && nodeId <= highestNode)
                file_.nodeId = static_cast<int>(*nodeId);
    }

    Result<FileEntry> entryOf(const IniSection& from, Object object) const {
        using Access = FileEntry::Access;
        static const std::map<QString, Access> accesses{
            {"", Access::Read},        {"ro", Access::Read},   {"const", Access::Read}, {"wo", Access::Write},
            {"rw", Access::ReadWrite}, {"rwr", Access::Input}, {"rww", Access::Output}};
        const QString access = from.text(u"AccessType").toLower();
        const auto type = from.number(u"DataType");
        if (!type && !from.text(u"DataType").isEmpty())
            return fileError(source_, from.find(u"DataType").number,
                             Msg::tr("\"%1\" is not the number of a data type.").arg(from.text(u"DataType").left(40)));
        if (!accesses.contains(access))
            return fileError(
                source_, from.find(u"AccessType").number,
                Msg::tr("\"%1\" is not an access type: ro, wo, rw, rwr, rww or const.").arg(access.left(40)));
        // Tools disagree on which of its two bits forbids writing, so either does.
        const std::int64_t flags = from.number(u"ObjFlags").value_or(0);
        return FileEntry{.object = object,
                         .name = from.text(u"ParameterName"),
                         .dataType = static_cast<int>(type.value_or(0) & 0xFFFF),
                         .access = accesses.at(access),
                         .isMappable = from.number(u"PDOMapping").value_or(0) != 0,
                         .isLeftOutOfReading = (flags & 1) != 0,
                         .isLeftOutOfWriting = (flags & 3) != 0,
                         .defaultValue = from.text(u"DefaultValue"),
                         .lowest = from.text(u"LowLimit"),
                         .highest = from.text(u"HighLimit"),
                         .value = from.text(u"ParameterValue"),
                         .line = from.line,
                         .valueLine = from.find(u"ParameterValue").number};
    }

    Result<> readMember(const IniSection& from, Object object, const IniSection& parent) {
        ++file_.subObjects;
        return entryOf(from, object).map([&](FileEntry entry) {
            entry.parent = parent.text(u"ParameterName");
            entry.isMember = true;
            file_.entries.push_back(std::move(entry));
        });
    }

    Result<> readObject(const IniSection& from, Object object) {
        constexpr int array = 8;
        constexpr int record = 9;
        ++file_.objects;
        const auto kind = from.number(u"ObjectType");
        const auto compact =
            static_cast<int>(std::clamp<std::int64_t>(from.number(u"CompactSubObj").value_or(0), 0, 254));
        const bool hasMembers = kind == array || kind == record || byTitle_.contains(from.title + "sub0") ||
                                byTitle_.contains(from.title + "sub1");
        if (compact == 0 && hasMembers)
            return {};
        const auto model = entryOf(from, object);
        VB_TRY(model);
        if (compact == 0)
            file_.entries.push_back(*model);
        for (int sub = 1; sub <= compact; ++sub) {
            if (byTitle_.contains(from.title + "sub" + QString::number(sub, 16)))
                continue;
            FileEntry& entry = file_.entries.emplace_back(*model);
            const QString key = QString::number(sub);
            const IniSection::Line value = section(from.title + "value").find(key);
            const QString name = section(from.title + "name").text(key);
            entry.object = object.at(sub);
            entry.parent = model->name;
            entry.isMember = true;
            entry.name = name.isEmpty() ? key : name;
            entry.value = value.value.toString();
            entry.valueLine = value.number;
        }
        return {};
    }

    const std::vector<IniSection>& sections_;
    QString source_;
    std::map<QString, const IniSection*> byTitle_;
    DeviceFile file_;
};

} // namespace

Result<DeviceFile> parseEds(const QString& text, const QString& source) {
    const QString unified = QString(text).replace("\r\n", "\n").replace('\r', '\n');
    return sectionsOf(unified, source).and_then([&](const std::vector<IniSection>& sections) {
        return EdsReader(sections, source).read();
    });
}

} // namespace vb::canopen
