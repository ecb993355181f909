#include "core/buses/iolink/iodd/iodd_files.h"

#include "core/buses/iolink/iodd/iodd_library.h"

namespace vb {
namespace {

VendorFiles::Match matchIodd(const QString& suffix, const QString& head) {
    const bool matches = head.startsWith("PK") || head.startsWith('<') || suffix == "xml" || suffix == "zip";
    return matches ? VendorFiles::Match::Surely : VendorFiles::Match::No;
}

FileSummary summaryOf(Iodd&& iodd) {
    const QString name = iodd.description.name;
    return {.name = name,
            .title = Msg::tr("%1: vendor ID %2, device ID %3")
                         .arg(name, QString::number(iodd.vendorId), QString::number(iodd.deviceId)),
            .facts = {{"vendor_id", iodd.vendorId}, {"device_id", iodd.deviceId}, {"name", name}},
            .description = std::make_shared<const Description>(std::move(iodd.description))};
}

Result<FileSummary> inspectIodd(const QString& path) {
    auto all = readIodds(path, preferredLanguage());
    VB_TRY(all);
    FileSummary summary = summaryOf(std::move(all->front()));
    if (all->size() > 1)
        summary.remark = Msg::tr("The archive describes %1 devices; this is the first.").arg(all->size());
    return summary;
}

Result<std::vector<FileSummary>> addIodd(const QString& path) {
    auto added = IoddLibrary().add(path);
    VB_TRY(added);
    std::vector<FileSummary> summaries;
    for (Iodd& each : *added)
        summaries.push_back(summaryOf(std::move(each)));
    return summaries;
}

std::shared_ptr<const Description> findIodd(int vendorId, int deviceId) {
    auto iodd = IoddLibrary().find(vendorId, deviceId, {});
    return iodd ? std::make_shared<const Description>(std::move(iodd->description)) : nullptr;
}

} // namespace

const VendorFiles& ioddFiles() {
    static const VendorFiles files{"*.xml *.zip", true, matchIodd, inspectIodd, addIodd, findIodd};
    return files;
}

} // namespace vb
