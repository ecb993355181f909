#include "reports/pdf.h"

namespace vb {

Result<> writePdf(const Document& /*document*/, const QString& path) {
    return usageError(Msg::tr("Cannot write %1.").arg(path));
}

} // namespace vb
