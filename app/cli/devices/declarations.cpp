#include "app/cli/command_line.h"
#include "app/cli/devices/commands.h"

namespace vb::cli {
namespace {

void motionOptions(CommandLine& line) {
    line.text("--setpoint", line.options.setpoint, "VALUE", "In the device's present unit");
    line.texts("--output", line.options.outputs, "KEY=VALUE", "Another output of the process data");
    line.text("--for", line.options.seconds, "SECONDS", "How long to hold");
    line.text("--record", line.options.record, "FILE",
              "Write the process data to a CSV file, or to a .vbrec recording");
    line.flag("--raw", line.options.raw, "The values are wire integers");
    line.flag("--allow-motion", line.options.allowMotion, "Confirm that the machine may move");
}

} // namespace

void declareBusCommands(CommandLine& line) {
    line.command("ports", ports, "List serial ports, CAN adapters and Bluetooth bridges", "ports");
    line.command("scan", scan, "List the stations on a link, without claiming any",
                 "scan --link 'profibus:/dev/ttyUSB0?baud=19200'");
    line.command("modules", modules, "List the modules of a node", "modules --link sim --device dma22");
    line.command("set-address", setAddress, "Give a station a new address, if it takes one over the bus",
                 "set-address 21 --link sim --address 20");
    line.arguments("ADDRESS", 0, 1);
    line.text("--identity", "VENDOR:PRODUCT:REVISION:SERIAL",
              "Pick a CANopen device by its nameplate. --address 255 picks one without a node ID");
    line.text("--bitrate", "RATE", "Give a CANopen device this bit rate, in bit/s");
    line.command(
        "monitor", monitor, "Decode a bus without sending, or a saved capture",
        "monitor --link 'profibus:/dev/ttyUSB0?baud=500000' --save line3.vbcap\n  valvectl monitor line3.vbcap "
        "--address 6 --filter write");
    line.arguments("CAPTURE", 0, 1);
    line.text("--for", line.options.seconds, "SECONDS", "End after this time");
    line.text("--save", line.options.save, "FILE", "Save the latest 16 MB of traffic at the end");
    line.text("--filter", line.options.filter, "TEXT", "Only events that contain this");
    line.flag("--frames", line.options.frames, "Show every frame as well");
    line.command("terminal", terminal, "A plain terminal on a serial or Bluetooth port",
                 "terminal '/dev/ttyACM0?baud=115200' --save service.log");
    line.arguments("PORT", 0, 1);
    line.flag("--hex", line.options.hex, "Show and type bytes in hexadecimal");
    line.text("--ending", line.options.ending, "ENDING", "Sent after each line: cr (default), lf, crlf or none");
    line.text("--save", line.options.save, "FILE", "Append what arrives to this log");
    line.text("--for", line.options.seconds, "SECONDS", "End after this time");
}

void declareParameterCommands(CommandLine& line) {
    line.command("params", params, "List a family's parameters, offline",
                 "params --device dsv --assume control_mode=9");
    line.text("--filter", line.options.filter, "TEXT", "Only parameters whose key, name or group contains this");
    line.command("get", get, "Read parameters, by key or by @address", "get imin_a @21:251 --link sim --device dsv");
    line.arguments("PARAMETER", 0, -1);
    line.flag("--all", line.options.all, "Every parameter of the present mode");
    line.flag("--raw", line.options.raw, "Show the wire integers");
    line.command("set", set, "Check all values, write them and read them back",
                 "set imin_a=0,45A dither_frequency=100 --store --link sim --device dsv");
    line.arguments("PARAMETER=VALUE", 1, -1);
    line.flag("--raw", line.options.raw, "The values are wire integers");
    line.flag("--store", line.options.store, "Then make the values permanent");
    line.flag("--yes", line.options.yes, "Accept a parameter's warning");
    line.flag("--no-snapshot", "Do not read and save all settings first");
    line.command("store", storeAll, "Make the present values permanent", "store --link sim --device dsv");
    line.command("calculate", calculate, "Work out parameters from the machine's figures, offline",
                 "calculate gear axis_turns=3 motor_turns=10 --device dgv");
    line.arguments("NAME_AND_INPUTS", 0, -1);
}

void declareProcessCommands(CommandLine& line) {
    line.command("status", status, "Show state, faults, process data and the bus; no motion",
                 "status --link sim --device dsv");
    line.command("drive", driveFor, "Enable, hold a set value, and stop",
                 "drive --setpoint 40 --for 2 --allow-motion --record step.csv --link sim --device dsv");
    motionOptions(line);
    line.command("stop", stop, "Stop a device, whoever started it, and wait until it confirms that",
                 "stop --link iolink:http://192.168.0.5 --device 4wrae --address 1");
    line.command("action", action, "Run one of a family's own actions, or list them",
                 "action reset_fault --link sim --device dsv\n  valvectl action move_absolute --setpoint 90 "
                 "--allow-motion --link sim --device dgv");
    line.arguments("NAME", 0, 1);
    motionOptions(line);
    line.flag("--yes", line.options.yes, "Accept the action's warning");
}

void declareFileCommands(CommandLine& line) {
    line.command("show", show, "Read a parameter set, a description, a firmware package or a capture, offline",
                 "show sensor-IODD1.1.xml --process-data 0251");
    declareTimeAxis(line);
    line.arguments("FILE", 1, 1);
    line.text("--process-data", line.options.processData, "HEX", "Decode these input bytes by the IODD");
    line.command("import", importFile, "Add your own description to the families, or an IODD to the library",
                 "import my-amplifier/\n  valvectl import sensor-IODD1.1.zip");
    line.arguments("FILE", 1, 1);
    line.flag("--remove", "Remove the imported description whose key is given in place of FILE");
    line.command("firmware", firmware, "Check a package, save the settings, update and verify",
                 "firmware demo.iolfw --yes --restore --link sim --device 4wrae");
    line.arguments("FILE", 1, 1);
    line.flag("--yes", line.options.yes, "Update; without it the package is only checked");
    line.flag("--restore", line.options.restore, "Then write back the settings that the update changed");
    line.flag("--accept-crc", line.options.acceptCrc, "Accept a package whose checksum does not match");
    line.text("--route", line.options.route, "ROUTE", "auto, master (its own update function) or blob (our transfer)");
    line.text("--unlock", line.options.unlock, "PATTERN",
              "The vendor's unlock commands for the blob route: S, then F and T");
    line.flag("--confirm-program", "For a CANopen bootloader that would go back to the old program otherwise");
    line.text("--backup", line.options.save, "FILE", "Where to save the settings, as CSV");
    line.command("demo-firmware", demonstrationFirmware, "Write a firmware package for a simulated device",
                 "demo-firmware demo.iolfw --device 4wrae");
    line.arguments("FILE", 1, 1);
}

void declareSimulationCommands(CommandLine& line) {
    line.command("sim", simulate, "Be a simulated device on a real port; without --device, the whole bench",
                 "sim --link 'profibus:/dev/ttyUSB1?baud=19200&loss=0.05' --device dsv --address 6");
    line.text("--variant", line.options.variant, "NAME",
              "One of the family's simulated variants, such as position for a DSV");
    line.text("--for", line.options.seconds, "SECONDS", "End after this time");
    line.command("inject", inject, "Make something happen to a simulated device, or list what can",
                 "inject power_cycle --link sim --device dsv");
    line.arguments("NAME", 0, 1);
}

} // namespace vb::cli
