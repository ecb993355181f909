#include "app/cli/tuning/tuning_commands.h"
#include "app/cli/tuning/tuning_options.h"
#include "app/cli/tuning/tuning_output.h"
#include "core/tuning/analysis/response_file.h"

namespace vb::cli {

Result<> analyze(Invocation& run) {
    const QStringList& arguments = run.options.arguments;
    const QString kind = arguments.value(0).toLower();
    if (arguments.size() != 2 || !QStringList{"step", "sweep", "hysteresis"}.contains(kind))
        return usageError(Msg::tr("Say what to look for and in which file: analyze step FILE, analyze sweep FILE or "
                                  "analyze hysteresis FILE."));
    const QString saved = run.options.text("--save");
    if (!saved.isEmpty() && kind != "sweep")
        return usageError(Msg::tr("--save goes with sweep."));
    const auto response = responseIn(arguments[1], run.options);
    VB_TRY(response);

    TuningOutput output;
    Result<> found;
    if (kind == "step")
        found = tuning::analyzeSteps(*response).map(
            [&](const auto& steps) { output.addSteps("steps", {*response, steps}); });
    else if (kind == "sweep")
        found = tuning::analyzeSweep(*response).and_then([&](const auto& figures) {
            output.addSweep(figures);
            return saved.isEmpty() ? Result<>() : tuning::writeBodePlot(saved, figures, run.options.tableStyle());
        });
    else
        found = tuning::analyzeHysteresis(*response).map([&](const auto& figures) { output.addHysteresis(figures); });
    if (!found)
        return about(arguments[1], found.error());
    output.print(run);
    return {};
}

} // namespace vb::cli
