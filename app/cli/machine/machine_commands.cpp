#include "app/cli/machine/machine_commands.h"

#include "app/cli/command_line.h"
#include "core/machine/file/machine_edits.h"

namespace vb::cli {
namespace {

struct MachineVerb {
    QString key;
    Command function = nullptr;
    /// What follows FILE, if anything does.
    QString argument;
};

Result<> machineCommand(Invocation& run) {
    const std::vector<MachineVerb> verbs{{"add", addToMachine, "NAME"},
                                         {"scan", scanIntoMachine},
                                         {"list", listMachine},
                                         {"edit", editMachine},
                                         {"remove", removeFromMachine, "NAME"},
                                         {"begin", beginVisit},
                                         {"backup", backUpMachine},
                                         {"check", checkMachine},
                                         {"restore", restoreMachine},
                                         {"watch", watchWholeMachine},
                                         {"events", listEvents},
                                         {"report", reportOnMachine, "REPORT.pdf"}};
    const MachineVerb* verb = findKey(verbs, run.options.arguments.at(0).toLower());
    if (verb == nullptr) {
        QStringList keys;
        for (const MachineVerb& each : verbs)
            keys << each.key;
        return usageError(Msg::tr("Say what to do with the machine: %1.").arg(keys.join(", ")));
    }
    if (run.options.arguments.size() != (verb->argument.isEmpty() ? 2 : 3))
        return usageError(Msg::tr("The form is: %1")
                              .arg(QString("valvectl machine %1 FILE %2").arg(verb->key, verb->argument).trimmed()));
    return verb->function(run);
}

} // namespace

Result<Machine> machineToConnect(Invocation& run) {
    const Options& options = run.options;
    auto machine = readMachine(machinePathOf(run));
    VB_TRY(machine);
    if (machine->devices.empty())
        return usageError(Msg::tr("%1 has no devices yet. Use \"valvectl machine add\".").arg(machinePathOf(run)));
    if (!options.link.isEmpty())
        VB_TRY(replaceLink(*machine, run.wiring, options.link, options.target));
    if (!options.target.isEmpty()) {
        const auto device = machine->find(options.target);
        VB_TRY(device);
        machine->devices = {MachineDevice(**device)};
    }
    VB_TRY(run.connections.letGo());
    return machine;
}

void declareMachineCommands(CommandLine& line) {
    line.command("machine", machineCommand, "Keep a machine's devices by name; back up, check, watch and report on all",
                 "machine add press.toml 'Clamp pressure' --link sim --device dsv --address 7\n"
                 "  valvectl set p_positive=5 --store --machine press.toml --target 'Clamp pressure'\n"
                 "  valvectl machine backup press.toml\n"
                 "  valvectl machine watch press.toml --for 3600\n"
                 "  valvectl machine report press.toml visit.pdf\n"
                 "VERB is add, scan, list, edit, remove, begin, backup, check, restore, watch, events or report.");
    line.arguments("VERB_AND_FILE", 1, -1);
    line.text("--name", "TEXT", "edit: the machine's name, or with --target the device's");
    line.text("--customer", "TEXT", "edit: for the report");
    line.text("--site", "TEXT", "edit: for the report");
    line.text("--engineer", "TEXT", "edit: for the report");
    line.text("--note", "TEXT", "edit: the notes, for the report");
    line.text("--logo", "FILE", "edit: a picture for the head of the report");
    line.text("--capture-megabytes", "NUMBER", "edit: the disk space that captures may take (default 500)");
    line.flag("--dry-run", "restore: only show what would be written");
    line.flag("--store", line.options.store, "restore: make the values permanent");
    line.flag("--yes", line.options.yes, "restore: accept the warnings");
    line.text("--for", line.options.seconds, "SECONDS", "watch: end after this time");
    line.flag("--listen", "watch: another master runs the buses, so send nothing");
    line.text("--kind", "KIND", "events: fault, warning, state, link_lost, restart, change, write or stop");
    line.text("--filter", line.options.filter, "TEXT", "events: only those whose device, text or code contains this");
    line.text("--limit", "NUMBER", "events: only this many of the latest (default 10000)");
    line.text("--save", line.options.save, "FILE", "events: write them to a CSV or .xlsx file");
    declareTableStyle(line);
    line.texts("--capture", "FILE", "report: draw this capture (default: the latest two)");
}

} // namespace vb::cli
