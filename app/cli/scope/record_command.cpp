#include "app/cli/command_line.h"
#include "core/formats/recording.h"

namespace vb::cli {
namespace {

Result<> record(Invocation& run) {
    const auto duration = run.duration();
    VB_TRY(duration);
    const auto device = run.device();
    VB_TRY(device);
    Recorder recorder((*device)->process());
    VB_TRY(recorder.open(run.options.arguments.at(0)));
    recorder.collect();
    Task task = run.task;
    task.onTick = [&] { recorder.collect(); };
    (*device)->clock().wait(task, [] { return false; }, *duration);
    VB_TRY(recorder.finish());
    const auto rows = static_cast<qint64>(recorder.rows());
    run.print({{"rows", rows}, {"gaps", static_cast<qint64>(recorder.gaps())}}, {});
    tell(Msg::tr("Recorded %1 rows, with %2 gaps.").arg(rows).arg(recorder.gaps()));
    return task.cancelled() ? cancelledError() : (*device)->linkState();
}

} // namespace

void declareScopeCommands(CommandLine& line) {
    line.command("record", record, "Write process data to a CSV file; no motion",
                 "record idle.csv --for 5 --link sim --device dsv");
    line.arguments("FILE", 1, 1);
    line.text("--for", line.options.seconds, "SECONDS", "How long");
}

} // namespace vb::cli
