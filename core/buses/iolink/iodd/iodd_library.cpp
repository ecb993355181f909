#include "core/buses/iolink/iodd/iodd_library.h"

#include "core/formats/data_folders.h"
#include "core/formats/files.h"

#include <QDir>

namespace vb {

IoddLibrary::IoddLibrary() : folder_(qEnvironmentVariable("VALVEBENCH_IODD_LIBRARY", dataFolder() + "/iodd")) {}

Result<std::vector<Iodd>> IoddLibrary::add(const QString& path) const {
    auto described = readIodds(path, preferredLanguage());
    VB_TRY(described);
    const QFileInfo main(path);
    const QFileInfoList files = main.dir().entryInfoList({main.completeBaseName() + "-??.xml"}, QDir::Files) << main;
    for (const Iodd& iodd : *described) {
        std::vector<int> ids = iodd.additionalDeviceIds;
        ids.push_back(iodd.deviceId);
        for (const int id : ids) {
            const QDir folder(folderOf(iodd.vendorId, id));
            folder.mkpath(".");
            for (const QFileInfo& file : files) {
                VB_TRY(readFile(file.filePath(), ioddSizeLimit).and_then([&](const QByteArray& bytes) {
                    return writeFile(folder.filePath(file.fileName()), bytes);
                }));
            }
        }
    }
    return described;
}

Result<Iodd> IoddLibrary::find(int vendorId, int deviceId, const QString& path) const {
    std::vector<Iodd> candidates;
    if (!path.isEmpty()) {
        auto given = readIodds(path, preferredLanguage());
        VB_TRY(given);
        candidates = std::move(*given);
    }
    for (const QFileInfo& file :
         path.isEmpty() ? QDir(folderOf(vendorId, deviceId)).entryInfoList(QDir::Files) : QFileInfoList())
        std::ranges::move(readIodds(file.filePath(), preferredLanguage()).value_or(std::vector<Iodd>()),
                          std::back_inserter(candidates));
    std::erase_if(candidates, [&](const Iodd& each) { return !each.describes(vendorId, deviceId); });
    if (!candidates.empty())
        return *std::ranges::max_element(
            candidates, {}, [&](const Iodd& each) { return std::pair(each.deviceId == deviceId, each.releaseDate); });
    const QString device = Msg::tr("vendor ID %1 and device ID %2").arg(vendorId).arg(deviceId);
    if (!path.isEmpty())
        return deviceError(Msg::tr("The device has the %1, which %2 does not describe.").arg(device, path));
    return Failure({ErrorKind::Absent,
                    Msg::tr("The library has no IODD for %1. Get it from the vendor, and import or choose the file.")
                        .arg(device)});
}

} // namespace vb
