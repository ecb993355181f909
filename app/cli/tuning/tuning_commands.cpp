#include "app/cli/tuning/tuning_commands.h"

#include "app/cli/command_line.h"

namespace vb::cli {

namespace {

void declareResponseColumns(CommandLine& line) {
    line.text("--setpoint-column", "TITLE", "The set value's column in the file (default: setpoint)");
    line.text("--actual-column", "TITLE", "The actual value's column in the file (default: actual)");
    declareTimeAxis(line);
    declareTableStyle(line);
}

void declareFeedback(CommandLine& line) {
    line.text("--signal", "KEY", "The set value to drive (default: setpoint)");
    line.text("--feedback", "KEY", "The signal or measured parameter to watch (default: actual)");
    line.text("--sensor", "FAMILY:ADDRESS", "Take the feedback from another device");
    line.text("--sensor-link", "LINK", "That device's link (default: the same)");
    line.text("--sensor-description", "FILE", "That device's GSD, IODD, EDS or XDD file");
    line.flag("--rate", "Measure the feedback's change per second, as of a cylinder's position");
    line.text("--min", "VALUE", "Stop if the feedback falls below this");
    line.text("--max", "VALUE", "Stop if the feedback rises above this");
}

void declareSetUp(CommandLine& line) {
    line.command("signal-flow", signalFlow,
                 "Show the stages from set value to solenoid, of a device or a parameter set",
                 "signal-flow --link sim --device dsv\n  valvectl signal-flow press3.toml");
    line.arguments("FILE", 0, 1);

    line.command(
        "setup", setUpByHand, "Find Imin and Imax by hand, teach a sensor, check its direction, or linearise",
        "setup currents --max-current 1200 --apply --store --allow-motion --link sim --device dsv\n"
        "  valvectl setup sensor --point 40=35 --point 250=260 --link sim --device dsv --address 7\n"
        "  valvectl setup direction --allow-motion --link sim --device dsv --address 7\n"
        "  valvectl setup linearise --from 10 --to 100 --allow-motion --link sim --device dsv\n\n"
        "currents and linearise ask on standard input; with --feedback or --sensor, linearise measures by itself.\n"
        "Ctrl-C stops the machine and leaves the settings as they were.");
    line.arguments("JOB", 1, 1);
    line.text("--max-current", "CURRENT", "currents: the most that a solenoid gets (default: its present Imax)");
    line.texts("--point", "SHOWN=TRUE", "sensor: the actual value at a place, and the true one; twice");
    line.text("--from", "VALUE", "linearise: the first set value");
    line.text("--to", "VALUE", "linearise: the last one");
    line.text("--points", "N", "linearise: how many readings to ask for (default 9)");
    line.text("--period", "SECONDS", "linearise: with a sensor, the time there and back (default 16)");
    declareFeedback(line);
    line.flag("--apply", "Write the result");
    line.flag("--store", line.options.store, "Make what was applied permanent");
    line.flag("--allow-motion", line.options.allowMotion, "Confirm that the machine may move");
}

} // namespace

void declareTuningCommands(CommandLine& line) {
    declareSetUp(line);
    line.command("analyze", analyze, "Measure steps, a sweep or a hysteresis loop in a CSV file or a recording",
                 "analyze step run.csv\n"
                 "  valvectl analyze sweep sweep.csv\n"
                 "  valvectl analyze hysteresis ramp.csv --actual-column flow\n\n"
                 "The file is a table with a time, a set value and an actual value, as an instrument saves it.");
    line.arguments("KIND_AND_FILE", 0, -1);
    declareResponseColumns(line);
    line.text("--save", "FILE", "sweep: save gain and phase as CSV or .xlsx");

    line.command("tune", tune, "Step test, PID proposal, frequency response, hysteresis, dither and deadband",
                 "tune roles --link sim --device dsv --address 8\n"
                 "  valvectl tune step --from 80 --to 100 --allow-motion --link sim --device dsv --address 8\n"
                 "  valvectl tune pid --from 80 --to 100 --apply --allow-motion --link sim --device dsv --address 8\n"
                 "  valvectl tune pid --from 130 --to 160 --hold 3 --apply --rounds 3 --allow-motion --link sim "
                 "--device dsv --address 9\n"
                 "  valvectl tune pid run.csv --link sim --device dsv --address 8\n"
                 "  valvectl tune sweep --from 30 --to 50 --allow-motion --link sim --device dsv\n"
                 "  valvectl tune hysteresis --from 10 --to 70 --allow-motion --link sim --device dsv\n"
                 "  valvectl tune dither --from 10 --to 70 --allow-motion --link sim --device dsv\n"
                 "  valvectl tune deadband --to 60 --allow-motion --link sim --device dsv\n"
                 "  valvectl tune generate --shape sine --from 0 --to 40 --allow-motion --link sim --device dsv\n\n"
                 "Ctrl-C stops the machine and puts trial values back. Exit code 1 means that a proposal was\n"
                 "declined or was worse, or that no dither met the ripple limit.");
    line.arguments("TEST", 0, -1);
    line.text("--from", "VALUE", "The set value at which the test starts");
    line.text("--to", "VALUE", "The other set value; the test stays between the two");
    line.text("--hold", "SECONDS", "step, pid: the time at each level (default 1)");
    line.text("--period", "SECONDS", "One cycle (default 8; generate 2), or the whole sweep (default 20)");
    line.text("--cycles", "N", "How often to go there and back (default 1)");
    line.text("--shape", "SHAPE", "generate: step, square (default), triangle, sine or sweep");
    line.text("--start-frequency", "HZ", "Of a sweep (default 0.2)");
    line.text("--end-frequency", "HZ", "Of a sweep (default 10)");
    line.text("--robustness", "LEVEL", "pid: robust, balanced (default) or fast");
    line.text("--goal", "GOAL", "pid: fastest (default), no-overshoot or following");
    line.text("--rounds", "N", "pid: with --apply, propose and measure up to this often (default 1)");
    line.text("--settle", "SECONDS",
              "pid: the settling time that you need; you are told if the machine cannot give it");
    line.flag("--no-probe", "pid: leave out the quick swings that show a resonance; the gains are then more cautious");
    declareResponseColumns(line);
    line.text("--save", "FILE", "sweep: save gain and phase as CSV or .xlsx");
    line.texts("--amplitudes", "\"A B ...\"", "dither: the amplitudes to try");
    line.texts("--frequencies", "\"F G ...\"", "dither: the frequencies to try");
    line.text("--ripple", "PERCENT", "dither: the most ripple, peak to peak, of the travel (default 2)");
    declareFeedback(line);
    line.text("--record", line.options.record, "FILE", "Save the samples of the last run as CSV or .xlsx");
    line.flag("--apply", "pid, dither, deadband: write the result; pid measures again and goes back if worse");
    line.flag("--store", line.options.store, "Make what was applied permanent");
    line.flag("--yes", line.options.yes, "Accept that a dither sweep writes to non-volatile memory");
    line.flag("--allow-motion", line.options.allowMotion, "Confirm that the machine may move");
}

} // namespace vb::cli
