#include "core/buses/profibus/gsd/gsd_files.h"

#include "core/buses/profibus/gsd/gsd.h"
#include "core/buses/profibus/protocol/services.h"
#include "core/model/byte_arrays.h"

namespace vb {
namespace {

/// Real files have every suffix, and start with any comment.
VendorFiles::Match matchGsd(const QString& /*suffix*/, const QString& /*head*/) {
    return VendorFiles::Match::Possibly;
}

Result<FileSummary> inspectGsd(const QString& path) {
    const auto gsd = readGsd(path);
    VB_TRY(gsd);
    FileSummary summary{
        .name = gsd->model,
        .title = Msg::tr("%1 %2, ident %3").arg(gsd->vendor, gsd->model, identText(gsd->ident)),
        .facts = {{"ident", gsd->ident}, {"vendor", gsd->vendor}, {"model", gsd->model}, {"modular", gsd->modular}}};
    for (const GsdModule& module : gsd->modules)
        summary.modules.push_back({module.name, module.config, profibus::ioSizesOf(module.config).value_or(IoSizes())});
    return summary;
}

} // namespace

const VendorFiles& gsdFiles() {
    static const VendorFiles files{.patterns = "*.gs? *.GS?", .match = matchGsd, .inspect = inspectGsd};
    return files;
}

} // namespace vb
