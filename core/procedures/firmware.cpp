#include "core/procedures/firmware.h"

#include "core/buses/iolink/blob_transfer.h"
#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/procedures/storing.h"
#include "core/procedures/unit_check.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace vb {
namespace {

using iolink::IoLinkDevice;
using iolink::IoLinkLink;
using iolink::Master;
namespace object = iolink::object;

constexpr Duration restartPatience = 30s;

Result<QString> readText(const IoLinkDevice& device, iolink::Isdu isdu, const Task& task) {
    return device.readObject(isdu, task).map([](const Bytes& bytes) {
        return QString::fromUtf8(toArray(bytes).constData()).trimmed();
    });
}

Result<> checkOptions(const FirmwarePackage& package, const FirmwareOptions& options) {
    static const QRegularExpression unlockPattern("^(S[FT]{1,64})?$", QRegularExpression::CaseInsensitiveOption);
    if (!unlockPattern.match(options.unlock).hasMatch())
        return usageError(Msg::tr("The unlock pattern is an S followed by letters F and T."));
    if (package.needsPassword && options.password.isEmpty())
        return usageError(Msg::tr("This package needs a password."));
    if (!package.crcMatches && !options.acceptCrcMismatch)
        return usageError(Msg::tr(
            "The package's checksum is not its CRC-32. Either it is damaged, or the profile uses another "
            "algorithm, which is unconfirmed. Get the file again, or accept the mismatch (option --accept-crc)."));
    return {};
}

Result<> checkStandstill(IoLinkDevice& device) {
    const auto guard = device.link().scheduler().lock();
    for (const auto& port : device.link().scheduler().ports())
        if (port->process->isInControl())
            return usageError(Msg::tr("Port %1 of this master is under control. Stop first.").arg(port->port));
    if (const Snapshot now = device.process().snapshot(); now.live && now.state != nullptr && now.state->isEnergised())
        return deviceError(Msg::tr("The device is in the state %1. Disable it first.").arg(now.state->name));
    return {};
}

/// A device that reports its readiness does so only with all its supplies, and needs them to write its flash.
Result<> checkSupply(IoLinkDevice& device, const Task& task) {
    const auto layout = device.layout();
    const Signal* status = layout->firstSignal(Signal::Kind::Status);
    if (status == nullptr)
        return {};
    const auto ready = std::ranges::find(status->quantity.bitNames, "Ready", &Named::name);
    if (ready == status->quantity.bitNames.end())
        return {};
    VB_TRY(awaitCycles(device, 1, task));
    const Snapshot now = device.process().snapshot();
    if (now.layout != layout || (now.value(*status) >> ready->value & 1) == 0)
        return deviceError(Msg::tr("The device does not report that it is ready, and an update needs all its supplies. "
                                   "Check the class B supply. Nothing was sent."));
    return {};
}

class Update {
public:
    Update(IoLinkDevice& device, const FirmwarePackage& package, const FirmwareOptions& options,
           const std::function<void(const QString&)>& onStage, const Task& task)
        : device_(device),
          package_(package),
          options_(options),
          onStage_(onStage),
          task_(task),
          quiet_{.cancelFlag = task.cancelFlag, .onTick = task.onTick} {}

    Result<> run(FirmwareReport& report) {
        const auto claim = claimForWriting(device_, quiet_);
        VB_TRY(claim);
        const auto plan = planFirmwareUpdate(device_, package_, options_, quiet_);
        VB_TRY(plan);
        const auto saved = backUp(report);
        VB_TRY(saved);
        device_.pausePolling(true);
        const Result<> result = (plan->byMaster ? byMaster() : byBlob(*plan)).and_then([this] { return confirm(); });
        const Result<> outcome =
            result ? result
                   : Failure({ErrorKind::Device, result.error().message + ' ' + mastersWord() + whereItStands()});
        device_.pausePolling(false);
        // A bootloader, and even the new firmware, may have another device ID and other settings.
        std::erase_if(device_.unit().facts, [](const Fact& each) { return each.key == "device_id"; });
        device_.unit().settings.clear();
        VB_TRY(outcome);
        if (!saved->items.empty())
            findLostSettings(*saved, report);
        return {};
    }

private:
    Result<Readings> backUp(FirmwareReport& report) {
        if (device_.layout()->parameters.empty())
            return Readings();
        onStage_(Msg::tr("Saving the parameters"));
        auto readings = readAll(device_, task_);
        VB_TRY(readings);
        std::erase_if(readings->items,
                      [](const ParameterReading& each) { return each.parameter->role != Role::Setting; });
        VB_TRY(readings->failure());
        QString path = options_.backupPath;
        if (path.isEmpty()) {
            const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                              "/valvebench/backups");
            folder.mkpath(".");
            path = folder.filePath(QString("%1-port%2-%3.csv")
                                       .arg(device_.identity().family)
                                       .arg(device_.port())
                                       .arg(QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss-zzz")));
        }
        QString text = csvLine({"key", "value", "unit"});
        for (const auto& [parameter, reading] : readings->items)
            if (reading)
                text += csvLine({parameter->key, parameter->quantity.format(*reading), parameter->quantity.unit});
        VB_TRY(writeFile(path, text.toUtf8()));
        report.backupPath = path;
        return readings;
    }

    Result<> byMaster() {
        onStage_(Msg::tr("The master is updating the device"));
        const int port = device_.port();
        VB_TRY(device_.link().once(
            [&](Master& master) {
                return master.startUpdate(port, package_.archive, options_.password, task_.cancelFlag);
            },
            task_));
        for (const Instant deadline = device_.clock().now() + 20min; device_.clock().now() < deadline;) {
            const auto status =
                device_.link().patiently([&](Master& master) { return master.updateStatus(port); }, quiet_);
            VB_TRY(status);
            if (*status && !(*status)->remarks().isEmpty() && (*status)->remarks() != masterSays_) {
                masterSays_ = (*status)->remarks();
                onStage_(Msg::tr("The master says: %1").arg(masterSays_));
            }
            if (!*status || !(*status)->active)
                return {};
            task_.progress(static_cast<std::size_t>(std::clamp((*status)->percent, 0, 100)), 100);
            VB_TRY(pause());
        }
        return deviceError(Msg::tr("The master has not finished after 20 minutes."));
    }

    Result<> byBlob(const FirmwarePlan& plan) {
        if (!plan.inBootloader) {
            VB_TRY(enterBootloader());
        }
        onStage_(Msg::tr("Transferring the firmware"));
        VB_TRY(iolink::writeFirmwareBlob(device_, viewOf(package_.image), task_));
        onStage_(Msg::tr("Activating"));
        Result<> activated;
        for (int attempt = 0; attempt < package_.activationRetries; ++attempt) {
            activated = sendRestartingCommand(iolink::command::activate);
            // Only a refusal is certain not to have been carried out.
            if (activated)
                break;
            VB_TRY(pause());
        }
        return activated;
    }

    Result<> enterBootloader() {
        onStage_(Msg::tr("Starting the bootloader"));
        if (package_.needsPassword) {
            VB_TRY(device_.writeObject(object::firmwarePassword, viewOf(options_.password.toUtf8()), task_));
        }
        const QString pattern = options_.unlock.toUpper();
        for (qsizetype i = 0; i < pattern.size(); ++i) {
            const auto command =
                static_cast<Byte>(iolink::command::unlockStart + QStringView(u"SFT").indexOf(pattern[i]));
            VB_TRY(i + 1 == pattern.size() ? sendRestartingCommand(command)
                                           : device_.writeObject(object::systemCommand, Bytes{command}, task_));
        }
        if (!awaitDevice([this] { return isInBootloader(); }))
            return deviceError(Msg::tr("The bootloader did not start. Check the unlock pattern, and that the port does "
                                       "not validate the device ID."));
        const auto key = readText(device_, object::hardwareIdKey, quiet_);
        VB_TRY(key);
        if (!package_.fits(*key))
            return deviceError(
                Msg::tr("The bootloader has the hardware key %1, which the package does not fit.").arg(*key));
        return {};
    }

    Result<> confirm() {
        onStage_(Msg::tr("Waiting for the new firmware"));
        Result<QString> running;
        const auto runsIt = [&] {
            running = readText(device_, object::firmwareRevision, quiet_);
            return running && isSameRevision(*running) && !isInBootloader();
        };
        if (awaitDevice(runsIt))
            return {};
        return deviceError(Msg::tr("The transfer ended, but revision %1 is not running.").arg(package_.revision));
    }

    /// A device may write more around the revision than its package does.
    bool isSameRevision(const QString& running) const {
        return running.contains(QRegularExpression("(?<![0-9.])" + QRegularExpression::escape(package_.revision) +
                                                   "(?![0-9A-Za-z]|\\.[0-9])"));
    }

    QString mastersWord() const {
        return masterSays_.isEmpty() ? QString() : Msg::tr("The master says: %1").arg(masterSays_) + ' ';
    }

    QString whereItStands() const {
        const Task task{.onTick = task_.onTick};
        const auto revision = readText(device_, object::firmwareRevision, task);
        if (IoLinkDevice::isInBootloader(device_.link(), device_.port(), task))
            return Msg::tr("The device is in its bootloader: run the update again.");
        return revision ? Msg::tr("The device runs revision %1.").arg(*revision)
                        : Msg::tr("The device does not answer. Check its supplies and run the update again; it may be "
                                  "in its bootloader.");
    }

    void findLostSettings(const Readings& saved, FirmwareReport& report) {
        refreshLayout(device_, quiet_);
        std::vector<const Parameter*> parameters;
        parameters.reserve(saved.items.size());
        for (const ParameterReading& each : saved.items)
            parameters.push_back(each.parameter);
        const std::vector<Reading> now = device_.read(parameters, quiet_);
        for (std::size_t i = 0; i < now.size(); ++i) {
            const auto& [parameter, before] = saved.items[i];
            const bool isNumber = parameter->quantity.isNumber();
            if (before && now[i] != *before && parameter->isEditable())
                report.lostSettings.push_back(
                    {parameter->key, isNumber ? QString::number(*before) : textOf(*before), true});
        }
    }

    /// The device may restart before it answers.
    Result<> sendRestartingCommand(Byte command) const {
        const Result<> sent = device_.writeObject(object::systemCommand, Bytes{command}, task_);
        return !sent && IoLinkLink::isPassing(sent.error()) && sent.error().code != iolink::error::busy ? Result<>()
                                                                                                        : sent;
    }
    bool isInBootloader() const { return IoLinkDevice::isInBootloader(device_.link(), device_.port(), quiet_); }
    Result<> pause() const {
        device_.clock().wait(quiet_, [] { return false; }, 250ms);
        return task_.cancelled() ? cancelledError() : Result<>();
    }
    bool awaitDevice(const std::function<bool()>& condition) const {
        for (const Instant deadline = device_.clock().now() + restartPatience;
             device_.clock().now() < deadline && pause();)
            if (condition())
                return true;
        return false;
    }

    IoLinkDevice& device_;
    const FirmwarePackage& package_;
    const FirmwareOptions& options_;
    const std::function<void(const QString&)>& onStage_;
    const Task& task_;
    Task quiet_;
    /// Its latest message and advice on its own update.
    QString masterSays_;
};

} // namespace

bool canUpdateFirmware(const Device& device) {
    return dynamic_cast<const IoLinkDevice*>(&device) != nullptr;
}

Result<FirmwarePlan> planFirmwareUpdate(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                                        const Task& task) {
    auto* target = dynamic_cast<IoLinkDevice*>(&device);
    if (target == nullptr)
        return usageError(Msg::tr("The firmware of this family cannot be updated over its fieldbus."));
    const auto product = target->link().identify(target->port(), task);
    VB_TRY(product);
    if (product->vendorId != package.vendorId)
        return usageError(Msg::tr("The package is for vendor %1, but the device is from vendor %2. Nothing was sent.")
                              .arg(package.vendorId)
                              .arg(product->vendorId));
    const auto key = readText(*target, object::hardwareIdKey, task);
    if (!key && key.error().kind == ErrorKind::Absent)
        return deviceError(Msg::tr("This device has no hardware key, so it does not support firmware updates."));
    VB_TRY(key);
    if (!package.fits(*key))
        return usageError(Msg::tr("The package is for the hardware %1, but the device is %2. Nothing was sent.")
                              .arg(package.hardwarePatterns.join(", "), *key));
    VB_TRY(checkOptions(package, options));
    VB_TRY(checkStandstill(*target));

    FirmwarePlan plan{readText(*target, object::firmwareRevision, task).value_or(QString()), *key,
                      IoLinkDevice::isInBootloader(target->link(), target->port(), task)};
    VB_TRY(plan.inBootloader ? Result<>() : checkSupply(*target, task));
    if (options.route != FirmwareOptions::Route::Blob) {
        const auto status =
            target->link().patiently([&](Master& master) { return master.updateStatus(target->port()); }, task);
        VB_TRY(status);
        plan.byMaster = status->has_value();
        if (plan.byMaster && (*status)->active)
            return deviceError(Msg::tr("The master is still busy with an update of this port. Nothing was sent. %1")
                                   .arg((*status)->remarks())
                                   .trimmed());
    }
    if (!plan.byMaster && options.route == FirmwareOptions::Route::Master)
        return deviceError(Msg::tr("This master cannot run firmware updates."));
    if (!plan.byMaster && !plan.inBootloader && options.unlock.isEmpty())
        return usageError(
            Msg::tr("Without the master's own update function, the device must be taken into its bootloader by a "
                    "pattern of unlock commands, which Valvebench does not know and will not guess. Get it from the "
                    "vendor or from IO-Link specification 10.082 and give it (option --unlock), or use a master that "
                    "updates devices itself. Nothing was sent."));
    return plan;
}

FirmwareReport updateFirmware(Device& device, const FirmwarePackage& package, const FirmwareOptions& options,
                              const std::function<void(const QString&)>& onStage, const Task& task) {
    FirmwareReport report;
    auto* target = dynamic_cast<IoLinkDevice*>(&device);
    report.outcome = target != nullptr ? Update(*target, package, options, onStage, task).run(report)
                                       : planFirmwareUpdate(device, package, options, task).map([](const auto&) {});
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
