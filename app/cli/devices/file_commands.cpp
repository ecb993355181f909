#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "app/cli/production/recipe_output.h"
#include "app/cli/scope/scope_commands.h"
#include "app/cli/sets/set_commands.h"
#include "core/machine/description_library.h"
#include "core/machine/file_kind.h"
#include "core/model/byte_arrays.h"

namespace vb::cli {
namespace {

void addModules(const FileSummary& file, QJsonObject& json, std::vector<QStringList>& table) {
    QJsonArray modules;
    table.push_back({Msg::tr("No."), Msg::tr("In"), Msg::tr("Out"), Msg::tr("Module"), Msg::tr("Configuration")});
    for (const auto& [name, config, sizes] : file.modules) {
        QJsonArray bytes;
        for (const Byte each : config)
            bytes << each;
        modules << QJsonObject{{"name", name},
                               {"config", bytes},
                               {"inputs", static_cast<int>(sizes.inputs)},
                               {"outputs", static_cast<int>(sizes.outputs)}};
        table.push_back({QString::number(modules.size()), QString::number(sizes.inputs), QString::number(sizes.outputs),
                         name, hexText(config)});
    }
    json["modules"] = modules;
}

void addParameters(const Description& description, QJsonObject& json, std::vector<QStringList>& table) {
    QJsonArray parameters;
    for (const Parameter& each : description.everyParameter()) {
        if (each.role == Role::Local)
            continue;
        parameters << describeJson(each);
        table.push_back({each.addressText(), each.key, each.name});
    }
    json["parameters"] = parameters;
}

Result<> showProcessData(const Invocation& run, const Description& description, QJsonObject& json,
                         std::vector<QStringList>& table) {
    const QByteArray digits = QString(run.options.processData).remove("0x").remove(' ').toLatin1();
    const QByteArray bytes = QByteArray::fromHex(digits);
    const auto layout = description.resolve();
    const Signal* first = layout->firstSignal(Signal::Kind::Input);
    const std::size_t size = std::max(first != nullptr ? first->imageSize : 0, description.reach.sizes.inputs);
    if (bytes.size() * 2 != digits.size() || std::cmp_not_equal(bytes.size(), size))
        return usageError(Msg::tr("--process-data needs the device's %1 input bytes, in hexadecimal.").arg(size));
    QJsonArray values;
    table.resize(1);
    for (const Signal& signal : layout->signals) {
        if (signal.isOutput())
            continue;
        const QJsonObject value = valueJson(signal, signal.read(viewOf(bytes)));
        values << value;
        table.push_back({signal.key, signal.name, value["text"].toString()});
    }
    json["signals"] = values;
    return {};
}

Result<> showSummary(const Invocation& run, const FileSummary& file) {
    if (!file.remark.isEmpty())
        tell(file.remark);
    QJsonObject json = file.facts;
    std::vector<QStringList> table{{file.title}};
    if (file.description)
        addParameters(*file.description, json, table);
    else
        addModules(file, json, table);
    if (file.description && !run.options.processData.isEmpty()) {
        VB_TRY(showProcessData(run, *file.description, json, table));
    }
    run.print(json, table);
    return {};
}

FileSummary summaryOf(const std::shared_ptr<const Description>& description) {
    const Reach& reach = description->reach;
    return {.name = description->name,
            .title = QString("%1: %2, %3, %4").arg(description->name, reach.family, reach.bus, reach.channel),
            .facts = {{"family", reach.family},
                      {"name", description->name},
                      {"bus", reach.bus},
                      {"channel", reach.channel}},
            .description = description};
}

Result<> showDescription(const Invocation& run, const QString& path) {
    const auto checked = checkDescriptionFolder(path, run.wiring.buses());
    VB_TRY(checked);
    VB_TRY(showSummary(run, summaryOf(checked->description)));
    tell(Msg::tr("No mistake was found. \"valvectl import\" adds it to the families."));
    return {};
}

Result<std::vector<FileSummary>> importAny(Invocation& run, const QString& path) {
    const FileKind file = kindOfFile(path, run.wiring);
    if (file.kind == FileKind::Description ||
        (file.kind == FileKind::Set && path.endsWith(".toml", Qt::CaseInsensitive))) {
        const auto family = run.wiring.importDescription(path);
        VB_TRY(family);
        tell(Msg::tr("Imported. Try it with: valvectl status --link sim --device %1").arg((*family)->key));
        return std::vector{summaryOf(*(*family)->describe({}))};
    }
    const auto hasLibrary = [](const Family& each) {
        return each.files != nullptr && each.files->addToLibrary != nullptr;
    };
    const Family* keeper = file.family != nullptr && hasLibrary(*file.family)
                               ? file.family
                               : &*std::ranges::find_if(run.wiring.families(), hasLibrary);
    return keeper->files->addToLibrary(path);
}

Result<> showFirmware(const Invocation& run, const Bus& bus, const QString& path) {
    const auto package = bus.readFirmware(path);
    VB_TRY(package);
    run.print({{"vendor_id", package->vendorId},
               {"revision", package->revision},
               {"hardware", QJsonArray::fromStringList(package->hardwarePatterns)},
               {"image_size", package->image.size()},
               {"crc_matches", package->crcMatches},
               {"needs_password", package->needsPassword}},
              {{Msg::tr("Vendor"), QString("%1 (%2)").arg(package->vendorName, QString::number(package->vendorId))},
               {Msg::tr("Revision"), package->revision + ' ' + package->releaseDate},
               {Msg::tr("Hardware"), package->hardwarePatterns.join(", ")},
               {Msg::tr("Checksum"), package->crcMatches ? Msg::tr("matches") : Msg::tr("does not match")},
               {Msg::tr("Notes"), (package->descriptions + package->messages).join(' ')}});
    return {};
}

} // namespace

Result<> show(Invocation& run) {
    const QString& path = run.options.arguments.at(0);
    if (isRecipeFile(path))
        return showRecipe(run, path);
    const FileKind file = kindOfFile(path, run.wiring);
    switch (file.kind) {
    case FileKind::Machine:
        return usageError(Msg::tr("%1 is a machine file. Use \"valvectl machine list\".").arg(path));
    case FileKind::Description: return showDescription(run, path);
    case FileKind::Capture: return monitor(run);
    case FileKind::Firmware: return showFirmware(run, *file.bus, path);
    case FileKind::Set: return showSet(run, path);
    case FileKind::Recording: return showRecording(run, path);
    case FileKind::VendorFile: break;
    }
    return file.family->files->inspect(path).and_then(
        [&](const FileSummary& summary) { return showSummary(run, summary); });
}

Result<> importFile(Invocation& run) {
    const QString& argument = run.options.arguments.at(0);
    if (run.options.has("--remove")) {
        VB_TRY(run.wiring.removeDescription(argument));
        run.print({{"removed", argument}}, {});
        tell(Msg::tr("The description \"%1\" is removed. Its devices' histories stay.").arg(argument));
        return {};
    }
    const auto added = importAny(run, argument);
    VB_TRY(added);
    QJsonArray json;
    std::vector<QStringList> table;
    for (const FileSummary& each : *added) {
        json << each.facts;
        table.push_back({each.title});
    }
    run.print({{"devices", json}}, table);
    return {};
}

} // namespace vb::cli
