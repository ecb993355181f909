#include "core/procedures/firmware.h"

#include "core/formats/data_folders.h"
#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/model/stored_value.h"
#include "core/procedures/storing.h"
#include "core/procedures/unit_check.h"

#include <QDateTime>
#include <QDir>

namespace vb {
namespace {

QString datedBackupPath(const DeviceIdentity& identity) {
    const QDir folder(dataFolder() + "/backups");
    folder.mkpath(".");
    return folder.filePath(QString("%1-port%2-%3.csv")
                               .arg(identity.family)
                               .arg(identity.address)
                               .arg(QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss-zzz")));
}

Result<Readings> backUp(Device& device, const QString& path, const Task& task) {
    auto readings = readAll(device, task);
    VB_TRY(readings);
    std::erase_if(readings->items, [](const ParameterReading& each) { return each.parameter->role != Role::Setting; });
    VB_TRY(readings->failure());
    QString text = csvLine({"key", "value", "unit"});
    for (const auto& [parameter, reading] : readings->items)
        if (reading)
            text += csvLine({parameter->key, parameter->quantity.format(*reading), parameter->quantity.unit});
    VB_TRY(writeFile(path, text.toUtf8()));
    return readings;
}

std::vector<Assignment> findLostSettings(Device& device, const Readings& saved, const Task& task) {
    refreshLayout(device, task);
    std::vector<const Parameter*> parameters;
    parameters.reserve(saved.items.size());
    for (const ParameterReading& each : saved.items)
        parameters.push_back(each.parameter);
    const std::vector<Reading> now = device.read(parameters, task);
    std::vector<Assignment> lost;
    for (std::size_t i = 0; i < now.size(); ++i) {
        const auto& [parameter, before] = saved.items[i];
        if (before && now[i] != *before && parameter->isEditable())
            lost.push_back({parameter->key, StoredValue::of(parameter->quantity, *before).text(), true});
    }
    return lost;
}

Result<> runUpdate(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                   const FirmwareUpdater::OnStage& onStage, const Task& task, FirmwareReport& report) {
    const Task quiet{.cancelFlag = task.cancelFlag, .onTick = task.onTick};
    const auto claim = claimForWriting(device, quiet);
    VB_TRY(claim);
    const auto plan = planFirmwareUpdate(device, package, options, quiet);
    VB_TRY(plan);
    Result<Readings> saved;
    // A bootloader tells no settings, and its empty backup could replace that of the first attempt.
    if (!device.layout()->parameters.empty() && !plan->inBootloader) {
        onStage(Msg::tr("Saving the parameters"));
        const QString path = options.backupPath.isEmpty() ? datedBackupPath(device.identity()) : options.backupPath;
        saved = backUp(device, path, task);
        VB_TRY(saved);
        report.backupPath = path;
    }
    const Result<> installed = device.firmware()->install(package, options, *plan, onStage, task);
    // The new firmware may have other settings, and is still the same unit.
    device.unit().settings.clear();
    VB_TRY(installed);
    report.revision = package.isBareImage ? device.firmware()->installedRevision() : package.revision;
    if (!saved->items.empty())
        report.lostSettings = findLostSettings(device, *saved, quiet);
    return {};
}

} // namespace

Result<FirmwarePlan> planFirmwareUpdate(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                                        const Task& task) {
    if (device.firmware() == nullptr)
        return noFirmwareUpdate();
    return device.firmware()->plan(package, options, task);
}

FirmwareReport updateFirmware(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                              const std::function<void(const QString&)>& onStage, const Task& task) {
    FirmwareReport report;
    report.outcome = runUpdate(device, package, options, onStage, task, report);
    return report;
}

Result<> restoreSettings(Device& device, const std::vector<Assignment>& settings, const Task& task) {
    const auto plan = planWrites(device, settings, task);
    VB_TRY(plan);
    const WriteReport report = applyWrites(device, *plan, task);
    VB_TRY(report.outcome);
    return storeParameters(device, task);
}

} // namespace vb
