#include "app/cli/commands.h"
#include "app/wiring/interrupt.h"

#include <CLI/CLI.hpp>

namespace {

using namespace vb;
using namespace vb::cli;

enum ExitCode : std::uint8_t { Done = 0, BadUsage = 2, DeviceFailed = 3 };

/// Declares the commands, and binds their options to an Options.
class CommandLine {
public:
    CommandLine() {
        app.set_version_flag("--version", "valvectl " VALVEBENCH_VERSION);
        app.require_subcommand(0, 1);
        app.footer("Try it without hardware:\n"
                   "  valvectl scan --link sim\n"
                   "  valvectl set imin_a=450mA --store --link sim --device dsv\n"
                   "  valvectl drive --setpoint 40 --for 2 --allow-motion --link sim --device dsv\n\n"
                   "Exit codes: 0 done; 2 bad usage, value or file, and nothing was written; 3 the link or the device\n"
                   "failed or refused. \"valvectl COMMAND --help\" explains a command.");
        current_ = &app;
        targetOptions();
        busCommands();
        parameterCommands();
        processCommands();
        fileCommands();
        simulationCommands();
    }

    CLI::App app{"Commissions valve amplifiers and drives.", "valvectl"};
    Options options;
    Command chosen = nullptr;

private:
    void targetOptions() {
        text("--link", options.link, "LINK",
             "sim[:FOLDER], profibus:PORT?baud=19200, iolink:http://HOST, ifm:http://HOST, "
             "ifm:PORT,\nslcan:PORT?bitrate=125000, gs-usb:[SERIAL] or qtcan:PLUGIN/INTERFACE");
        text("--device", options.device, "FAMILY", "dsv, dgv, dma22, 4wrae, cpos, gsd, iodd or eds");
        current_
            ->add_option_function<int>(
                "--address", [this](int value) { options.address = value; },
                "The station's address, or the IO-Link port")
            ->transform(decimal());
        current_
            ->add_option_function<int>(
                "--module", [this](int value) { options.module = value; }, "A DMA-22 module (default 1)")
            ->transform(decimal());
        text("--description", options.description, "FILE", "The device's GSD, IODD or EDS file");
        texts("--slot", options.slots, "MODULE", "A GSD module by name or number, once per slot");
        texts("--assume", options.assume, "KEY=VALUE",
              "A setting that the device cannot tell, such as supply_voltage=12");
        current_->add_flag("--json", options.json, "Print the result as JSON");
    }

    void busCommands() {
        command("ports", ports, "List serial ports, CAN adapters and Bluetooth bridges", "ports");
        command("scan", scan, "List the stations on a link, without claiming any",
                "scan --link 'profibus:/dev/ttyUSB0?baud=19200'");
        command("modules", modules, "List the modules of a node", "modules --link sim --device dma22");
        command("set-address", setAddress, "Give a station a new address, if it takes one over the bus",
                "set-address 21 --link sim --address 20");
        arguments("ADDRESS", 1, 1);
        command("monitor", monitor, "Decode a bus without sending, or a saved capture",
                "monitor --link 'profibus:/dev/ttyUSB0?baud=500000' --save line3.vbcap\n  valvectl monitor line3.vbcap "
                "--address 6 --filter write");
        arguments("CAPTURE", 0, 1);
        text("--for", options.seconds, "SECONDS", "End after this time");
        text("--save", options.save, "FILE", "Save the latest 16 MB of traffic at the end");
        text("--filter", options.filter, "TEXT", "Only events that contain this");
        current_->add_flag("--frames", options.frames, "Show every frame as well");
        command("terminal", terminal, "A plain terminal on a serial or Bluetooth port",
                "terminal '/dev/ttyACM0?baud=115200' --save service.log");
        arguments("PORT", 0, 1);
        current_->add_flag("--hex", options.hex, "Show and type bytes in hexadecimal");
        text("--ending", options.ending, "ENDING", "Sent after each line: cr (default), lf, crlf or none");
        text("--save", options.save, "FILE", "Append what arrives to this log");
        text("--for", options.seconds, "SECONDS", "End after this time");
    }

    void fileCommands() {
        command("show", show, "Read a GSD, an IODD, an EDS, a firmware package or a capture, offline",
                "show sensor-IODD1.1.xml --process-data 0251");
        arguments("FILE", 1, 1);
        text("--process-data", options.processData, "HEX", "Decode these input bytes by the IODD");
        command("import", importIodd, "Add an IODD to the library, where it is found by vendor and device ID",
                "import sensor-IODD1.1.zip");
        arguments("FILE", 1, 1);
        command("firmware", firmware, "Check a package, save the settings, update and verify",
                "firmware demo.iolfw --yes --restore --link sim --device 4wrae");
        arguments("FILE", 1, 1);
        current_->add_flag("--yes", options.yes, "Update; without it the package is only checked");
        current_->add_flag("--restore", options.restore, "Then write back the settings that the update changed");
        current_->add_flag("--accept-crc", options.acceptCrc, "Accept a package whose checksum does not match");
        text("--route", options.route, "ROUTE", "auto, master (its own update function) or blob (our transfer)");
        text("--unlock", options.unlock, "PATTERN", "The vendor's unlock commands for the blob route: S, then F and T");
        text("--backup", options.save, "FILE", "Where to save the settings, as CSV");
        command("demo-firmware", demonstrationFirmware, "Write a firmware package for a simulated device",
                "demo-firmware demo.iolfw --device 4wrae");
        arguments("FILE", 1, 1);
    }

    void parameterCommands() {
        command("params", params, "List a family's parameters, offline", "params --device dsv --assume control_mode=9");
        text("--filter", options.filter, "TEXT", "Only parameters whose key, name or group contains this");
        command("get", get, "Read parameters, by key or by @address", "get imin_a @21:251 --link sim --device dsv");
        arguments("PARAMETER", 0, -1);
        current_->add_flag("--all", options.all, "Every parameter of the present mode");
        current_->add_flag("--raw", options.raw, "Show the wire integers");
        command("set", set, "Check all values, write them and read them back",
                "set imin_a=0,45A dither_frequency=100 --store --link sim --device dsv");
        arguments("PARAMETER=VALUE", 1, -1);
        current_->add_flag("--raw", options.raw, "The values are wire integers");
        current_->add_flag("--store", options.store, "Then make the values permanent");
        current_->add_flag("--yes", options.yes, "Accept a parameter's warning");
        command("store", storeAll, "Make the present values permanent", "store --link sim --device dsv");
        command("calculate", calculate, "Work out parameters from the machine's figures, offline",
                "calculate gear axis_turns=3 motor_turns=10 --device dgv");
        arguments("NAME_AND_INPUTS", 0, -1);
    }

    void processCommands() {
        command("status", status, "Show state, faults, process data and the bus; no motion",
                "status --link sim --device dsv");
        command("record", record, "Write process data to a CSV file; no motion",
                "record idle.csv --for 5 --link sim --device dsv");
        arguments("FILE", 1, 1);
        text("--for", options.seconds, "SECONDS", "How long");
        command("drive", driveFor, "Enable, hold a set value, and stop",
                "drive --setpoint 40 --for 2 --allow-motion --record step.csv --link sim --device dsv");
        motionOptions();
        command("action", action, "Run one of a family's own actions, or list them",
                "action reset_fault --link sim --device dsv\n  valvectl action move_absolute --setpoint 90 "
                "--allow-motion --link sim --device dgv");
        arguments("NAME", 0, 1);
        motionOptions();
        current_->add_flag("--yes", options.yes, "Accept the action's warning");
    }

    void simulationCommands() {
        command("sim", simulate, "Be a simulated device on a real port; without --device, the whole bench",
                "sim --link 'profibus:/dev/ttyUSB1?baud=19200&loss=0.05' --device dsv --address 6");
        text("--variant", options.variant, "NAME",
             "For a DSV: amplifier, position, pressure, velocity or little-endian");
        text("--for", options.seconds, "SECONDS", "End after this time");
        command("inject", inject, "Make something happen to a simulated device, or list what can",
                "inject power_cycle --link sim --device dsv");
        arguments("NAME", 0, 1);
    }

    void motionOptions() {
        text("--setpoint", options.setpoint, "VALUE", "In the device's present unit");
        texts("--output", options.outputs, "KEY=VALUE", "Another output of the process data");
        text("--for", options.seconds, "SECONDS", "How long to hold");
        text("--record", options.record, "FILE", "Write the process data to a CSV file");
        current_->add_flag("--raw", options.raw, "The values are wire integers");
        current_->add_flag("--allow-motion", options.allowMotion, "Confirm that the machine may move");
    }

    void command(const char* name, Command function, const char* summary, const std::string& example) {
        current_ = app.add_subcommand(name, summary);
        current_->footer("Example:\n  valvectl " + example);
        current_->callback([this, function] { chosen = function; });
        targetOptions();
    }
    void arguments(const char* name, int fewest, int most) {
        CLI::Option* option =
            current_->add_option_function<std::vector<std::string>>(name, appendTo(options.arguments));
        option->required(fewest > 0)->type_name("");
        if (most == 1)
            option->expected(1)->allow_extra_args(false);
    }
    void text(const char* name, QString& value, const char* placeholder, const char* help) {
        current_
            ->add_option_function<std::string>(
                name, [&value](const std::string& given) { value = QString::fromStdString(given); }, help)
            ->type_name(placeholder);
    }
    void texts(const char* name, QStringList& values, const char* placeholder, const char* help) {
        current_->add_option_function<std::vector<std::string>>(name, appendTo(values), help)
            ->type_name(placeholder)
            ->allow_extra_args(false);
    }
    static std::function<void(const std::vector<std::string>&)> appendTo(QStringList& values) {
        return [&values](const std::vector<std::string>& given) {
            for (const std::string& each : given)
                values << QString::fromStdString(each);
        };
    }
    /// CLI11 would read "010" as octal, and address another station.
    static CLI::Validator decimal() {
        return {[](std::string& given) {
                    bool ok = false;
                    const int number = QString::fromStdString(given).toInt(&ok);
                    if (ok)
                        given = std::to_string(number);
                    return ok ? std::string() : given + " is not a decimal number";
                },
                ""};
    }

    CLI::App* current_ = nullptr;
};

int run(int argc, char** argv) {
    CommandLine line;
    try {
        line.app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return line.app.exit(error) == 0 ? Done : BadUsage;
    }
    if (line.chosen == nullptr) {
        std::cerr << line.app.help();
        return BadUsage;
    }
    Invocation invocation(line.options, catchInterrupts());
    const Result<> result = line.chosen(invocation);
    if (result)
        return Done;
    tell("valvectl: " + result.error().message);
    return result.error().kind == ErrorKind::Usage ? BadUsage : DeviceFailed;
}

} // namespace

int main(int argc, char** argv) {
    try {
        // Qt gets no arguments, so that it takes none of ours for its own.
        int qtArgc = 1;
        const QCoreApplication application(qtArgc, argv);
        return run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "valvectl: internal error: " << error.what() << '\n';
        return DeviceFailed;
    }
}
