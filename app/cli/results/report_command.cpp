#include "app/cli/results/report_command.h"

#include "core/formats/files.h"
#include "core/machine/commissioning.h"
#include "ui/painting/pdf.h"

namespace vb::cli {

Result<> checkReportPath(const QString& path) {
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        return usageError(Msg::tr("Cannot write %1: the name of a report must end in \".pdf\".").arg(path));
    return AtomicFile().open(path);
}

Result<> reportCommand(Invocation& run) {
    const QString& path = run.options.arguments.at(0);
    VB_TRY(checkReportPath(path));
    const auto watched = run.duration(CommissioningNotes().watched);
    VB_TRY(watched);
    if (*watched > longestWatch)
        return usageError(Msg::tr("A report watches for at most %1 s. Use \"valvectl record\" for longer.")
                              .arg(toSeconds(longestWatch)));
    const auto device = run.device();
    VB_TRY(device);
    const auto report = commissioningReport(
        **device, {run.options.text("--site"), run.options.text("--author"), run.options.text("--note"), *watched},
        run.task);
    if (!report)
        return about(Msg::tr("No file was written"), report.error());
    VB_TRY(writePdf(*report, path));
    run.print({{"file", path}}, {});
    tell(Msg::tr("Saved to %1.").arg(path));
    return {};
}

} // namespace vb::cli
