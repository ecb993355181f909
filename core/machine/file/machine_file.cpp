#include "core/machine/file/machine_file.h"

#include "core/formats/files.h"
#include "core/formats/toml_fields.h"
#include "core/formats/toml_text.h"
#include "core/machine/memory/assumptions.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>

namespace vb {
namespace {

constexpr qint64 machineSizeLimit = 1 << 20;

QString absoluteBeside(const QString& machinePath, const QString& given) {
    return given.isEmpty() ? given : QDir::cleanPath(QFileInfo(machinePath).dir().absoluteFilePath(given));
}

/// So that the file and its folder can be copied elsewhere.
QString relativeBeside(const QString& machinePath, const QString& absolute) {
    const QString relative = absolute.isEmpty() ? absolute : QFileInfo(machinePath).dir().relativeFilePath(absolute);
    return relative.startsWith("..") ? absolute : relative;
}

void readMachineDevice(Fields& fields, Machine& machine) {
    fields.needs("address");
    MachineDevice device{.name = fields.get<QString>("name").trimmed(),
                         .link = fields.get<QString>("link"),
                         .family = fields.get<QString>("family").toLower(),
                         .request = {.address = fields.integer("address", 0, 255).value_or(0),
                                     .module = fields.integer("module", 1, 255).value_or(0),
                                     .settings = fields.texts("assume"),
                                     .descriptionFile = absoluteBeside(machine.path, fields.text("description")),
                                     .slots = fields.texts("slots"),
                                     .anyIdent = fields.flag("any_ident")},
                         .folder = fields.text("folder"),
                         .model = fields.text("model"),
                         .serialNumber = fields.text("serial_number")};
    if (device.folder.isEmpty())
        device.folder = machine.freeFolderFor(device.name);
    if (const QString objection = machine.objectionTo(device); !objection.isEmpty())
        fields.complain("name", objection);
    if (lastingAssumptions(device.request.settings) != device.request.settings)
        fields.complain("assume",
                        Msg::tr("A start set value moves the machine, so it is given anew for each connection."));
    fields.refuseUnknown();
    machine.devices.push_back(std::move(device));
}

bool hasKnownHead(Fields& root) {
    if (root.text("format") != machineMarker) {
        root.complain("format",
                      Msg::tr("This is no machine file: it lacks the line format = \"%1\".").arg(machineMarker));
        return false;
    }
    const std::optional<int> version = root.needs("version") ? root.integer("version", 1, INT_MAX) : std::nullopt;
    if (version > machineVersion)
        root.complain(
            "version",
            Msg::tr("This machine file has version %1, and this Valvebench reads up to version %2. Use a newer one.")
                .arg(version.value_or(0))
                .arg(machineVersion));
    return version == machineVersion;
}

} // namespace

bool isMachineFile(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           decodeText(file.read(4096)).contains(machineMarker);
}

Result<Machine> parseMachine(const QString& text, const QString& path) {
    Problems problems;
    const std::optional<TomlFile> file = parseToml(text, path, problems);
    if (!file || !problems.empty())
        return errorOf(problems, path);
    Fields root(file->root, problems);
    if (!hasKnownHead(root))
        return errorOf(problems, path);

    Machine machine{.path = QFileInfo(path).absoluteFilePath(),
                    .name = root.text("name"),
                    .customer = root.text("customer"),
                    .site = root.text("site"),
                    .engineer = root.text("engineer"),
                    .notes = root.text("notes")};
    machine.logo = absoluteBeside(machine.path, root.text("logo"));
    machine.captureMegabytes = root.integer("capture_megabytes", 1, 1'000'000).value_or(machine.captureMegabytes);
    machine.visit = QDateTime::fromString(root.text("visit"), Qt::ISODateWithMs);
    if (root.has("visit") && !machine.visit.isValid())
        root.complain("visit", Msg::tr("\"visit\" is a time in quotes, such as \"2026-03-02T08:00:00Z\"."));
    if (machine.name.isEmpty())
        machine.name = QFileInfo(path).completeBaseName();
    std::vector<Fields> devices = root.tables("device");
    if (devices.size() > Machine::mostDevices)
        return usageError(Msg::tr("%1 has more than the limit of %2 devices.").arg(path).arg(Machine::mostDevices));
    for (Fields& each : devices)
        readMachineDevice(each, machine);
    root.refuseUnknown();
    if (!problems.empty())
        return errorOf(problems, path);
    return machine;
}

Result<Machine> readMachine(const QString& path) {
    return readFile(path, machineSizeLimit).and_then([&](const QByteArray& bytes) {
        return parseMachine(decodeText(bytes), path);
    });
}

QString machineAsToml(const Machine& machine) {
    QStringList lines{"format = " + tomlString(machineMarker), "version = " + QString::number(machineVersion), ""};
    const auto add = [&](const char* key, const QString& text) {
        if (!text.isEmpty())
            lines << key + (" = " + tomlString(text));
    };
    const auto addList = [&](const char* key, const QStringList& texts) {
        if (!texts.isEmpty())
            lines << key + (" = " + tomlList(texts));
    };
    add("name", machine.name);
    add("customer", machine.customer);
    add("site", machine.site);
    add("engineer", machine.engineer);
    add("notes", machine.notes);
    add("logo", relativeBeside(machine.path, machine.logo));
    add("visit", machine.visit.toUTC().toString(Qt::ISODateWithMs));
    lines << "capture_megabytes = " + QString::number(machine.captureMegabytes);
    for (const MachineDevice& device : machine.devices) {
        const ConnectRequest& request = device.request;
        lines << "" << "[[device]]";
        add("name", device.name);
        add("link", device.link);
        add("family", device.family);
        lines << "address = " + QString::number(request.address);
        if (request.module != 0)
            lines << "module = " + QString::number(request.module);
        if (request.anyIdent)
            lines << "any_ident = true";
        add("description", relativeBeside(machine.path, request.descriptionFile));
        addList("slots", request.slots);
        addList("assume", request.settings);
        add("model", device.model);
        add("serial_number", device.serialNumber);
        add("folder", device.folder);
    }
    return lines.join('\n') + '\n';
}

Result<Machine> changeMachine(const QString& path, const std::function<Result<>(Machine&)>& change, IfAbsent ifAbsent) {
    QLockFile lock(path + ".lock");
    // Any other failure to lock is one to write, which the writing tells better.
    if (!lock.tryLock(10'000) && lock.error() == QLockFile::LockFailedError)
        return deviceError(Msg::tr("Another program is changing %1.").arg(path));
    const bool isNew = ifAbsent == IfAbsent::Create && !QFileInfo::exists(path);
    VB_TRY(isNew ? AtomicFile().open(path) : Result<>());
    auto machine = isNew ? Machine{.path = QFileInfo(path).absoluteFilePath(),
                                   .name = QFileInfo(path).completeBaseName(),
                                   .visit = QDateTime::currentDateTimeUtc()}
                         : readMachine(path);
    VB_TRY(machine);
    if (machine->folder() == machine->path)
        return usageError(Msg::tr("A machine file's name ends in \".toml\"."));
    const QString before = isNew ? QString() : machineAsToml(*machine);
    VB_TRY(change(*machine));
    const QString text = machineAsToml(*machine);
    if (text == before)
        return machine;
    if (text.toUtf8().size() > machineSizeLimit)
        return usageError(Msg::tr("%1 would be larger than the limit of 1 MB.").arg(path));
    // What is saved must open again.
    VB_TRY(parseMachine(text, path));
    VB_TRY(writeFile(path, text.toUtf8()));
    return machine;
}

} // namespace vb
