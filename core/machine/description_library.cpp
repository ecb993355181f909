#include "core/machine/description_library.h"

#include "core/formats/data_folders.h"
#include "core/formats/description_reader.h"
#include "core/formats/files.h"
#include "core/formats/problems.h"

#include <QDir>
#include <QRegularExpression>

namespace vb {
namespace {

/// Beside the description's own files, which all end in ".toml".
constexpr const char* benchAddressEntry = "bench-address";

QString folderNamedBy(const QString& path) {
    return QDir::cleanPath(QFileInfo(path).isDir() ? path : QFileInfo(path).path());
}

std::optional<int> freeBenchAddress(const Bus& bus, const QString& key, const std::vector<Family>& present) {
    // The lowest are our own, and those that users give their masters.
    constexpr int first = 4;
    std::set<int> taken;
    for (const Family& family : present) {
        if (family.key == key && family.bus == &bus && !family.bench.empty())
            return family.usualAddress();
        for (const BenchPlace& place : family.bench)
            taken.insert(place.address);
    }
    for (int address = first; address <= bus.highestAddress; ++address)
        if (!taken.contains(address))
            return address;
    return std::nullopt;
}

} // namespace

DescriptionLibrary::DescriptionLibrary(Buses buses)
    : buses_(std::move(buses)), folder_(dataFolder() + "/descriptions") {}

Result<Family> DescriptionLibrary::read(const QString& key) const {
    auto files = readFile(pathOf(key), 2 * descriptionSizeLimit).and_then(unpack);
    if (!files)
        return about(pathOf(key), files.error());
    bool isPlaced = false;
    const int address = (*files)[benchAddressEntry].toInt(&isPlaced);
    files->erase(benchAddressEntry);
    const auto checked = checkDescription(*files, pathOf(key), buses_);
    VB_TRY(checked);
    if (checked->description->reach.family != key)
        return usageError(Msg::tr("%1 holds the description of another family. Import it again.").arg(pathOf(key)));
    return familyOf(*checked, isPlaced && checked->bus->checkAddress(address) ? std::optional(address) : std::nullopt);
}

DescriptionLibrary::Contents DescriptionLibrary::load() const {
    Contents contents;
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*.zip"}, QDir::Files, QDir::Name)) {
        auto family = read(file.completeBaseName());
        if (family)
            contents.families.push_back(std::move(*family));
        else
            contents.unreadable[file.completeBaseName()] = family.error().message;
    }
    return contents;
}

Result<Family> DescriptionLibrary::add(const QString& folder, const std::vector<Family>& present) const {
    auto files = readDescriptionFolder(folder);
    VB_TRY(files);
    const auto checked = checkDescription(*files, folderNamedBy(folder), buses_);
    VB_TRY(checked);
    const Reach& reach = checked->description->reach;
    if (const Family* same = findKey(present, reach.family); same != nullptr && !same->isImported) {
        const Origin origin = reach.originOf("key");
        return errorOf({{origin.line,
                         {},
                         Msg::tr("\"%1\" is a built-in family. Choose another key.").arg(reach.family),
                         origin.file}});
    }
    const std::optional<int> address = freeBenchAddress(*checked->bus, reach.family, present);
    if (address)
        (*files)[benchAddressEntry] = QByteArray::number(*address);
    QDir().mkpath(folder_);
    VB_TRY(writeFile(pathOf(reach.family), pack(*files)));
    return familyOf(*checked, address);
}

Result<> DescriptionLibrary::remove(const QString& key) const {
    if (!QDir(folder_).entryList(QDir::Files).contains(key + ".zip"))
        return usageError(Msg::tr("No description \"%1\" has been imported.").arg(key));
    if (QFile file(pathOf(key)); !file.remove())
        return usageError(Msg::tr("Cannot remove %1: %2.").arg(pathOf(key), file.errorString()));
    return {};
}

bool isDescriptionFolder(const QString& path) {
    static const QRegularExpression namesBus(R"(^[ \t]*bus[ \t]*=)", QRegularExpression::MultilineOption);
    const QFileInfo given(path);
    if (given.isDir())
        return true;
    // A parameter set may have this name too.
    return given.fileName().toLower() == "device.toml" &&
           decodeText(readFile(path, descriptionSizeLimit).value_or(QByteArray()))
               .replace('\r', '\n')
               .contains(namesBus);
}

Result<CheckedDescription> checkDescriptionFolder(const QString& path, const Buses& buses) {
    return readDescriptionFolder(path).and_then(
        [&](const Archive& files) { return checkDescription(files, folderNamedBy(path), buses); });
}

} // namespace vb
