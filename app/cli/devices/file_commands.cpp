#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "app/cli/production/recipe_output.h"
#include "app/cli/scope/scope_commands.h"
#include "app/cli/sets/set_commands.h"
#include "core/buses/devicenet/eds/eds.h"
#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/iodd/iodd_library.h"
#include "core/buses/profibus/gsd/gsd.h"
#include "core/buses/profibus/profibus_text.h"
#include "core/machine/file_kind.h"

namespace vb::cli {
namespace {

Result<> showGsd(const Invocation& run, const QString& path) {
    const auto gsd = readGsd(path);
    VB_TRY(gsd);
    QJsonArray json;
    std::vector<QStringList> table{
        {Msg::tr("%1 %2, ident %3").arg(gsd->vendor, gsd->model, identText(gsd->ident))},
        {Msg::tr("No."), Msg::tr("In"), Msg::tr("Out"), Msg::tr("Module"), Msg::tr("Configuration")}};
    for (const GsdModule& module : gsd->modules) {
        const profibus::IoSizes sizes = profibus::ioSizesOf(module.config).value_or(profibus::IoSizes());
        QJsonArray config;
        for (const Byte each : module.config)
            config << each;
        json << QJsonObject{{"name", module.name},
                            {"config", config},
                            {"inputs", static_cast<int>(sizes.inputs)},
                            {"outputs", static_cast<int>(sizes.outputs)}};
        table.push_back({QString::number(json.size()), QString::number(sizes.inputs), QString::number(sizes.outputs),
                         module.name, hexText(module.config)});
    }
    run.print({{"ident", gsd->ident},
               {"vendor", gsd->vendor},
               {"model", gsd->model},
               {"modular", gsd->modular},
               {"modules", json}},
              table);
    return {};
}

Result<> showProcessData(const Invocation& run, const Layout& layout, QJsonObject& json,
                         std::vector<QStringList>& table) {
    const QByteArray digits = QString(run.options.processData).remove("0x").remove(' ').toLatin1();
    const QByteArray bytes = QByteArray::fromHex(digits);
    const Signal* first = layout.firstSignal(Signal::Kind::Input);
    const std::size_t size = first != nullptr ? first->imageSize : 0;
    if (bytes.size() * 2 != digits.size() || std::cmp_not_equal(bytes.size(), size))
        return usageError(Msg::tr("--process-data needs the device's %1 input bytes, in hexadecimal.").arg(size));
    QJsonArray values;
    table.resize(1);
    for (const Signal& signal : layout.signals) {
        if (signal.isOutput())
            continue;
        const QJsonObject value = valueJson(signal, signal.read(viewOf(bytes)));
        values << value;
        table.push_back({signal.key, signal.name, value["text"].toString()});
    }
    json["signals"] = values;
    return {};
}

QString titleOf(const Iodd& iodd) {
    return Msg::tr("%1: vendor ID %2, device ID %3")
        .arg(iodd.description.name, QString::number(iodd.vendorId), QString::number(iodd.deviceId));
}

Result<> showIodd(const Invocation& run, const QString& path) {
    const auto all = readIodds(path, preferredLanguage());
    VB_TRY(all);
    const Iodd& iodd = all->front();
    if (all->size() > 1)
        tell(Msg::tr("The archive describes %1 devices; this is the first.").arg(all->size()));
    QJsonArray parameters;
    std::vector<QStringList> table{{titleOf(iodd)}};
    for (const Parameter& each : iodd.description.everyParameter()) {
        if (each.role == Role::Local)
            continue;
        parameters << describeJson(each);
        table.push_back({each.addressText(), each.key, each.name});
    }
    QJsonObject json{{"vendor_id", iodd.vendorId},
                     {"device_id", iodd.deviceId},
                     {"name", iodd.description.name},
                     {"parameters", parameters}};
    if (!run.options.processData.isEmpty()) {
        VB_TRY(showProcessData(run, *iodd.description.resolve(), json, table));
    }
    run.print(json, table);
    return {};
}

Result<> showEds(const Invocation& run, const QString& path) {
    const auto eds = readEds(path);
    VB_TRY(eds);
    if (!eds->isDeviceNet)
        tell(Msg::tr("This file is for another network than DeviceNet, so its device cannot be connected."));
    QJsonArray parameters;
    std::vector<QStringList> table{
        {Msg::tr("%1: vendor ID %2, product code %3")
             .arg(eds->description.name, QString::number(eds->vendorId), QString::number(eds->productCode))}};
    for (const auto layout = eds->description.resolve(); const Parameter& each : layout->parameters) {
        parameters << describeJson(each);
        table.push_back({each.addressText(), each.key, each.name});
    }
    run.print({{"vendor_id", eds->vendorId},
               {"product_code", eds->productCode},
               {"name", eds->description.name},
               {"parameters", parameters}},
              table);
    return {};
}

Result<> showFirmware(const Invocation& run, const QString& path) {
    const auto package = readFirmwarePackage(path);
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
    switch (kindOfFile(path)) {
    case FileKind::Capture: return monitor(run);
    case FileKind::Eds: return showEds(run, path);
    case FileKind::Iodd: return showIodd(run, path);
    case FileKind::Firmware: return showFirmware(run, path);
    case FileKind::Set: return showSet(run, path);
    case FileKind::Recording: return showRecording(run, path);
    case FileKind::Gsd: break;
    }
    return showGsd(run, path);
}

Result<> importIodd(Invocation& run) {
    const auto added = IoddLibrary().add(run.options.arguments.at(0));
    VB_TRY(added);
    QJsonArray json;
    std::vector<QStringList> table;
    for (const Iodd& iodd : *added) {
        json << QJsonObject{
            {"vendor_id", iodd.vendorId}, {"device_id", iodd.deviceId}, {"name", iodd.description.name}};
        table.push_back({titleOf(iodd)});
    }
    run.print({{"devices", json}}, table);
    return {};
}

} // namespace vb::cli
