#include "app/cli/scope/scope_commands.h"

#include "app/cli/command_line.h"
#include "core/model/units.h"

#include <cmath>

namespace vb::cli {

Result<double> secondsOption(const Options& options, const QString& name, double fallback) {
    if (!options.has(name))
        return fallback;
    const auto number = parseNumber(options.text(name));
    const auto factor = number && !number->unit.isEmpty() ? unitFactor(number->unit, "s") : 1.0;
    if (!number || !factor || !(std::abs(number->number * *factor) < 1e9))
        return usageError(Msg::tr("%1 needs a time in seconds, and \"%2\" is none.").arg(name, options.text(name)));
    return number->number * *factor;
}

void declareScopeCommands(CommandLine& line) {
    line.command("record", record, "Write process data to a CSV file, or to a .vbrec recording; no motion",
                 "record idle.csv --for 5 --link sim --device dsv\n"
                 "  valvectl record trip.vbrec --trigger fault --pre 10 --for 2 --link sim --device dsv --with dgv:3");
    line.arguments("FILE", 1, 1);
    line.text("--for", line.options.seconds, "SECONDS", "How long; with a trigger, how long after it");
    line.texts("--with", "FAMILY:ADDRESS[:MODULE]", "A further device on the link (.vbrec only)");
    line.texts("--poll", "[DEVICE.]PARAMETER", "A parameter to read again and again, such as dgv3.@947 (.vbrec only)");
    line.text("--trigger", "CONDITION",
              "Start at rise:CHANNEL=LEVEL (or fall, above, below),\nset:WORD.BIT (or clear), or fault (.vbrec only)");
    line.text("--hysteresis", "VALUE", "How far from the level an edge must start (default 0)");
    line.text("--pre", "SECONDS", "How much to keep from before the trigger (default 1)");
    line.text("--wait", "SECONDS", "Give up, with exit code 1, if no trigger comes in this time");

    line.command("export", exportRecording, "Measure a recording, and convert it to CSV, .xlsx, PNG, PDF or .vbrec",
                 "export trip.vbrec trip.pdf --from -2 --to 1 --channel actual --channel status_word");
    line.arguments("FILES", 1, -1);
    line.texts("--channel", "NAME", "A channel, or a bit such as status_word.3; \"valvectl show\" lists them");
    line.text("--from", "SECONDS", "The start of the part wanted");
    line.text("--to", "SECONDS", "Its end");
    line.flag("--spectrum", "The spectrum in place of the samples");
    declareTimeAxis(line);
    declareTableStyle(line);
    line.flag("--xy", "Draw the other channels against the first");
    line.texts("--reference", "FILE", "Draw another recording behind this one");
}

} // namespace vb::cli
