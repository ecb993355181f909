#include "app/cli/tuning/tuning_commands.h"
#include "app/cli/tuning/tuning_output.h"
#include "core/tuning/analysis/response_file.h"

namespace vb::cli {

Result<> analyze(Invocation& run) {
    const QStringList& arguments = run.options.arguments;
    const QString kind = arguments.value(0).toLower();
    if (arguments.size() != 2 || !QStringList{"step", "sweep", "hysteresis"}.contains(kind))
        return usageError(Msg::tr("Say what to look for and in which file: analyze step FILE, analyze sweep FILE or "
                                  "analyze hysteresis FILE."));
    const auto response = tuning::readResponse(
        arguments[1], {run.options.text("--setpoint-column"), run.options.text("--actual-column")});
    VB_TRY(response);

    TuningOutput output;
    Result<> found;
    if (kind == "step")
        found = tuning::analyzeSteps(*response).map(
            [&](const auto& steps) { output.addSteps("steps", {*response, steps}); });
    else if (kind == "sweep")
        found = tuning::analyzeSweep(*response).map([&](const auto& figures) { output.addSweep(figures); });
    else
        found = tuning::analyzeHysteresis(*response).map([&](const auto& figures) { output.addHysteresis(figures); });
    if (!found)
        return about(arguments[1], found.error());
    output.print(run);
    return {};
}

} // namespace vb::cli
