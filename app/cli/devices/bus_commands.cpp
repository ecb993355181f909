#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "core/model/byte_arrays.h"
#include "core/procedures/reading.h"

namespace vb::cli {

Result<> ports(Invocation& run) {
    QJsonArray json;
    std::vector<QStringList> table;
    const std::map<PortSource, QString> sources{{PortSource::Serial, "serial"},
                                                {PortSource::GsUsb, "gs-usb"},
                                                {PortSource::QtCan, "qtcan"},
                                                {PortSource::Bluetooth, "bluetooth"}};
    for (const auto& [source, kind] : sources) {
        const auto found = run.wiring.ports(source);
        if (!found)
            tell(found.error().message);
        for (const PortInfo& port : found.value_or(std::vector<PortInfo>())) {
            json << QJsonObject{{"port", port.path},
                                {"kind", kind},
                                {"description", port.description},
                                {"manufacturer", port.manufacturer},
                                {"serial_number", port.serialNumber}};
            table.push_back({kind, port.path, port.description, port.manufacturer, port.serialNumber});
        }
    }
    run.print({{"ports", json}}, table);
    return {};
}

Result<> scan(Invocation& run) {
    const auto link = run.link();
    VB_TRY(link);
    const auto stations = (*link)->scan(run.task);
    VB_TRY(stations);
    QJsonArray json;
    std::vector<QStringList> table{{Msg::tr("Address"), Msg::tr("Family"), Msg::tr("Ident"), Msg::tr("Owner"),
                                    Msg::tr("Configuration"), Msg::tr("Condition")}};
    for (const StationInfo& station : *stations) {
        const Family* family = likelyFamily(run.wiring.families(), station);
        const QString key = family != nullptr ? family->key : QString();
        json << QJsonObject{{"address", station.address},
                            {"family", key},
                            {"identity", station.identity()},
                            {"ident", station.product ? QJsonValue() : station.ident},
                            {"vendor_id", station.product ? station.product->vendorId : QJsonValue()},
                            {"device_id", station.product ? station.product->deviceId : QJsonValue()},
                            {"owner", station.owner ? QJsonValue(*station.owner) : QJsonValue()},
                            {"config", hexText(station.config)},
                            {"condition", station.condition},
                            {"simulated", (*link)->isSimulated()}};
        table.push_back({QString::number(station.address), key, station.identity(),
                         station.owner ? QString::number(*station.owner) : "-", hexText(station.config),
                         station.condition});
    }
    if (stations->empty()) {
        tell(Msg::tr(
            "No device answered. Check the cables and supplies, and on PROFIBUS the baud rate and the terminators."));
        table.clear();
    } else if ((*link)->isSimulated()) {
        tell(Msg::tr("These devices are simulated."));
    }
    run.print({{"devices", json}}, table);
    return {};
}

Result<> modules(Invocation& run) {
    auto target = run.target();
    VB_TRY(target);
    if (!(*run.family())->hasModules)
        return usageError(Msg::tr("This family has no modules."));
    target->request.module = 0;
    const auto devices = connect(run.wiring, *target, run.task);
    VB_TRY(devices);
    QJsonArray json;
    std::vector<QStringList> table;
    for (const DevicePtr& device : *devices) {
        const Readings nameplate = readExisting(*device, device->description().nameplate, run.task);
        VB_TRY(nameplate.failure());
        QJsonArray values;
        table.push_back({device->identity().title()});
        for (const auto& [parameter, reading] : nameplate.items) {
            if (!reading)
                continue;
            values << valueJson(*parameter, *reading);
            table.push_back({"  " + parameter->name, parameter->quantity.formatWithUnit(*reading)});
        }
        json << QJsonObject{{"module", device->identity().module}, {"parameters", values}};
    }
    run.print({{"modules", json}}, table);
    return {};
}

Result<> setAddress(Invocation& run) {
    VB_TRY(run.connections.letGo());
    const Options& options = run.options;
    StationChange change{.address = options.address.value_or(0), .identity = options.text("--identity")};
    bool isValid =
        (options.address || options.has("--identity")) && (!options.arguments.isEmpty() || options.has("--bitrate"));
    if (isValid && !options.arguments.isEmpty())
        change.newAddress = options.arguments.front().toInt(&isValid);
    if (!isValid)
        return usageError(Msg::tr("Give the new address as a number, and the present one with --address."));
    if (options.has("--bitrate"))
        change.newRate = options.text("--bitrate").toInt(&isValid);
    if (!isValid)
        return usageError(Msg::tr("--bitrate needs a number of bit/s."));
    const auto link = run.link();
    VB_TRY(link);
    VB_TRY(run.wiring.claimBench(options.link));
    const auto remark = (*link)->changeStation(change, run.task);
    VB_TRY(remark);
    const int address = change.newAddress.value_or(change.address);
    run.print({{"address", address}, {"in_force", remark->isEmpty()}},
              {{remark->isEmpty() ? Msg::tr("The station now answers at %1.").arg(address) : *remark}});
    return {};
}

} // namespace vb::cli
