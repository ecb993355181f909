#include "core/buses/devicenet/eds/eds_files.h"

#include "core/buses/devicenet/eds/eds.h"

namespace vb {
namespace {

VendorFiles::Match matchEds(const QString& suffix, const QString& head) {
    return suffix == "eds" || head.startsWith('$') || head.startsWith('[') ? VendorFiles::Match::Surely
                                                                           : VendorFiles::Match::No;
}

Result<FileSummary> inspectEds(const QString& path) {
    auto eds = readEds(path);
    VB_TRY(eds);
    const QString name = eds->description.name;
    return FileSummary{
        .name = name,
        .title = Msg::tr("%1: vendor ID %2, product code %3")
                     .arg(name, QString::number(eds->vendorId), QString::number(eds->productCode)),
        .facts = {{"vendor_id", eds->vendorId}, {"product_code", eds->productCode}, {"name", name}},
        .description = std::make_shared<const Description>(std::move(eds->description)),
        .remark = eds->isDeviceNet
                      ? eds->note
                      : Msg::tr("This file is for another network than DeviceNet, so its device cannot be connected.")};
}

} // namespace

const VendorFiles& edsFiles() {
    static const VendorFiles files{
        .patterns = "*.eds *.EDS", .canBeSimulated = true, .match = matchEds, .inspect = inspectEds};
    return files;
}

} // namespace vb
