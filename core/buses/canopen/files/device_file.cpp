#include "core/buses/canopen/files/device_file.h"

#include "core/formats/files.h"

namespace vb::canopen {

const FileEntry* DeviceFile::find(Object object) const {
    const auto found = std::ranges::lower_bound(entries, object, {}, &FileEntry::object);
    return found != entries.end() && found->object == object ? &*found : nullptr;
}

std::optional<std::uint32_t> DeviceFile::defaultOf(Object object) const {
    const FileEntry* entry = find(object);
    const auto number = entry != nullptr ? fileNumber(entry->defaultValue, nodeId) : std::nullopt;
    return number ? std::optional(static_cast<std::uint32_t>(*number)) : std::nullopt;
}

std::vector<Pdo> DeviceFile::pdos() const {
    const auto valueOf = [this](Object object, std::uint32_t fallback) {
        const FileEntry* entry = find(object);
        const auto configured = entry != nullptr ? fileNumber(entry->value, nodeId) : std::nullopt;
        return configured ? static_cast<std::uint32_t>(*configured) : defaultOf(object).value_or(fallback);
    };
    std::vector<Pdo> all;
    for (const FileEntry& entry : entries) {
        if (!Pdo::isMapping(entry.object) || entry.object.sub != 0)
            continue;
        Pdo pdo = Pdo::owning(entry.object);
        pdo.cobId = valueOf(pdo.communication(Pdo::idSub), 0);
        pdo.type = static_cast<Byte>(valueOf(pdo.communication(Pdo::typeSub), pdo.type));
        for (int sub = 1; sub <= std::min<int>(static_cast<Byte>(valueOf(entry.object, 0)), Pdo::mostBits); ++sub)
            pdo.mapping.push_back(Mapped::of(valueOf(pdo.mappingEntry(sub), 0)));
        if (pdo.bits() <= Pdo::mostBits)
            all.push_back(std::move(pdo));
    }
    return all;
}

std::optional<std::int64_t> fileNumber(const QString& text, int nodeId) {
    std::uint64_t sum = 0;
    for (const QStringView part : QStringTokenizer(text, u'+')) {
        const QStringView term = part.trimmed();
        const bool isNegative = term.startsWith(u'-');
        const QStringView digits = term.sliced(isNegative ? 1 : 0);
        const bool isHex = digits.startsWith(u"0x", Qt::CaseInsensitive);
        const int plainBase = digits.startsWith(u'0') ? 8 : 10;
        bool isNumber = term.compare(u"$NODEID", Qt::CaseInsensitive) == 0;
        const std::uint64_t size = isNumber
                                       ? static_cast<std::uint64_t>(nodeId)
                                       : digits.sliced(isHex ? 2 : 0).toULongLong(&isNumber, isHex ? 16 : plainBase);
        if (!isNumber)
            return std::nullopt;
        sum += isNegative ? 0 - size : size;
    }
    return static_cast<std::int64_t>(sum);
}

Failure fileError(const QString& source, int line, const QString& problem) {
    return usageError(Msg::tr("%1, line %2: %3").arg(source, QString::number(line), problem));
}

Result<DeviceFile> parseDeviceFile(const QByteArray& bytes, const QString& source) {
    const QString text = decodeText(bytes);
    auto file = QStringView(text).trimmed().startsWith(u'<') ? parseXdd(bytes, source) : parseEds(text, source);
    VB_TRY(file);
    if (file->entries.empty())
        return usageError(Msg::tr("%1 describes no CANopen objects.").arg(source));
    std::ranges::stable_sort(file->entries, {}, &FileEntry::object);
    if (const auto twice = std::ranges::adjacent_find(file->entries, {}, &FileEntry::object);
        twice != file->entries.end())
        return fileError(source, twice[1].line,
                         Msg::tr("this object is described in line %1 already.").arg(twice->line));
    if (file->name.isEmpty())
        file->name = Msg::tr("CANopen device");
    return file;
}

Result<DeviceFile> readDeviceFile(const QString& path) {
    return readFile(path, deviceFileSizeLimit).and_then([&](const QByteArray& bytes) {
        return parseDeviceFile(bytes, path);
    });
}

} // namespace vb::canopen
