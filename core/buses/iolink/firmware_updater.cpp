#include "core/buses/iolink/firmware_updater.h"

#include "core/buses/iolink/blob_transfer.h"
#include "core/procedures/reading.h"

#include <QRegularExpression>

namespace vb::iolink {
namespace {

constexpr Duration restartPatience = 30s;

Result<QString> readText(const IoLinkDevice& device, Isdu isdu, const Task& task) {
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

    Result<> run(const FirmwarePlan& plan) {
        device_.pausePolling(true);
        const Result<> result = (plan.byMaster ? byMaster() : byBlob(plan)).and_then([this] { return confirm(); });
        Result<> outcome =
            result ? result
                   : Failure({ErrorKind::Device, result.error().message + ' ' + mastersWord() + whereItStands()});
        device_.pausePolling(false);
        // A bootloader, and even the new firmware, may have another device ID.
        std::erase_if(device_.unit().facts, [](const Fact& each) { return each.key == "device_id"; });
        return outcome;
    }

private:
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
        VB_TRY(writeFirmwareBlob(device_, viewOf(package_.image), task_));
        onStage_(Msg::tr("Activating"));
        Result<> activated;
        for (int attempt = 0; attempt < package_.activationRetries; ++attempt) {
            activated = sendRestartingCommand(command::activate);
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
            const auto command = static_cast<Byte>(command::unlockStart + QStringView(u"SFT").indexOf(pattern[i]));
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

    /// The device may restart before it answers.
    Result<> sendRestartingCommand(Byte command) const {
        const Result<> sent = device_.writeObject(object::systemCommand, Bytes{command}, task_);
        return !sent && IoLinkLink::isPassing(sent.error()) && sent.error().code != error::busy ? Result<>() : sent;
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

Result<> PortUpdater::install(const FirmwarePackage& package, const FirmwareOptions& options, const FirmwarePlan& plan,
                              const OnStage& onStage, const Task& task) {
    return Update(device_, package, options, onStage, task).run(plan);
}

Result<FirmwarePlan> PortUpdater::plan(const FirmwarePackage& package, const FirmwareOptions& options,
                                       const Task& task) {
    const auto product = device_.link().identify(device_.port(), task);
    VB_TRY(product);
    if (product->vendorId != package.vendorId)
        return usageError(Msg::tr("The package is for vendor %1, but the device is from vendor %2. Nothing was sent.")
                              .arg(package.vendorId)
                              .arg(product->vendorId));
    const auto key = readText(device_, object::hardwareIdKey, task);
    if (!key && key.error().kind == ErrorKind::Absent)
        return deviceError(Msg::tr("This device has no hardware key, so it does not support firmware updates."));
    VB_TRY(key);
    if (!package.fits(*key))
        return usageError(Msg::tr("The package is for the hardware %1, but the device is %2. Nothing was sent.")
                              .arg(package.hardwarePatterns.join(", "), *key));
    VB_TRY(checkOptions(package, options));
    VB_TRY(checkStandstill(device_));

    FirmwarePlan plan{readText(device_, object::firmwareRevision, task).value_or(QString()), *key,
                      IoLinkDevice::isInBootloader(device_.link(), device_.port(), task)};
    VB_TRY(plan.inBootloader ? Result<>() : checkSupply(device_, task));
    if (options.route != FirmwareOptions::Route::Blob) {
        const auto status =
            device_.link().patiently([&](Master& master) { return master.updateStatus(device_.port()); }, task);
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

} // namespace vb::iolink
