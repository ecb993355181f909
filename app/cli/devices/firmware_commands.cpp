#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "core/formats/files.h"
#include "core/procedures/firmware.h"

namespace vb::cli {
namespace {

Result<FirmwareOptions> firmwareOptions(const Options& given) {
    using Route = FirmwareOptions::Route;
    const std::map<QString, Route> routes{
        {"", Route::Automatic}, {"auto", Route::Automatic}, {"master", Route::Master}, {"blob", Route::Blob}};
    if (!routes.contains(given.route))
        return usageError(Msg::tr("--route is auto, master or blob."));
    return FirmwareOptions{routes.at(given.route), given.unlock, qEnvironmentVariable("VALVEBENCH_FIRMWARE_PASSWORD"),
                           given.acceptCrc,        given.save,   given.has("--confirm-program")};
}

Result<> offerRestore(Invocation& run, Device& device, const FirmwareReport& report) {
    if (report.lostSettings.empty())
        return {};
    if (run.options.restore) {
        if (const Result<> restored = restoreSettings(device, report.lostSettings, run.task); !restored)
            return deviceError(Msg::tr("The firmware is updated, but the settings were not restored. %1")
                                   .arg(restored.error().message));
        tell(Msg::tr("Settings restored and stored: %1.").arg(report.lostSettings.size()));
        return {};
    }
    QStringList quoted;
    for (const Assignment& each : report.lostSettings)
        quoted << '\'' + QString(each.name + '=' + each.text).replace('\'', "'\\''") + '\'';
    tell(Msg::tr("The update changed some settings. To restore them: valvectl set --raw --store %1")
             .arg(quoted.join(' ')));
    return {};
}

} // namespace

Result<> firmware(Invocation& run) {
    const auto package = run.family().and_then(
        [&](const Family* family) { return family->bus->readFirmware(run.options.arguments.at(0)); });
    VB_TRY(package);
    const auto options = firmwareOptions(run.options);
    VB_TRY(options);
    const auto device = run.device();
    VB_TRY(device);
    const auto plan = planFirmwareUpdate(**device, *package, *options, run.task);
    VB_TRY(plan);
    tell(Msg::tr("%1: from %2 to %3.")
             .arg(plan->hardwareIdKey, plan->inBootloader ? Msg::tr("its bootloader") : plan->presentRevision,
                  package->revision));
    for (const QString& text : package->descriptions + package->messages)
        tell(text);
    if (!run.options.yes)
        return usageError(
            package->isBareImage
                ? Msg::tr("Nothing was sent: add --yes to update, and keep the device supplied until it ends.")
                : Msg::tr("The package fits. Nothing was sent: add --yes to update, and keep the device supplied until "
                          "it ends."));

    Task task = run.task;
    task.onProgress = [shown = std::size_t{0}](std::size_t done, std::size_t total) mutable {
        if (const std::size_t quarters = 4 * done / total; std::exchange(shown, quarters) < quarters)
            tell(QString("  %1 %").arg(25 * quarters));
    };
    const FirmwareReport report = updateFirmware(**device, *package, *options, tell, task);
    if (!report.backupPath.isEmpty())
        tell(Msg::tr("The settings from before are in %1.").arg(report.backupPath));
    VB_TRY(report.outcome);
    VB_TRY(offerRestore(run, **device, report));
    QJsonArray lost;
    for (const Assignment& each : run.options.restore ? std::vector<Assignment>() : report.lostSettings)
        lost << each.name;
    const char* ownRoute = package->isBareImage ? "program" : "blob";
    run.print({{"revision", report.revision},
               {"route", plan->byMaster ? "master" : ownRoute},
               {"backup", report.backupPath},
               {"changed", lost}},
              {{Msg::tr("Revision %1 is running.").arg(report.revision)}});
    return {};
}

Result<> demonstrationFirmware(Invocation& run) {
    const auto family = run.family();
    VB_TRY(family);
    if (!(*family)->demonstrationFirmware)
        return usageError(Msg::tr("This family's simulated device has no firmware to update."));
    VB_TRY(writeFile(run.options.arguments.at(0), (*family)->demonstrationFirmware()));
    run.print({{"file", run.options.arguments.at(0)}}, {});
    return {};
}

} // namespace vb::cli
