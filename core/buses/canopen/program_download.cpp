#include "core/buses/canopen/program_download.h"

#include "core/base/crc.h"
#include "core/buses/canopen/canopen_text.h"
#include "core/model/byte_arrays.h"

#include <QFileInfo>

namespace vb::canopen {
namespace {

constexpr Duration commandPatience = 10s;
constexpr Duration erasePatience = 60s;
constexpr int noProgram = 1;

Result<FirmwarePackage> parseProgram(const QByteArray& bytes, const QString& name) {
    if (bytes.isEmpty())
        return usageError(Msg::tr("%1 is empty.").arg(name));
    if (bytes.startsWith("PK\x03\x04"))
        return usageError(Msg::tr("%1 is an archive. Unpack it, and open the program that is in it.").arg(name));
    return FirmwarePackage{.image = bytes,
                           .revision = name.isEmpty() ? Msg::tr("demonstration") : QFileInfo(name).fileName(),
                           .messages = {Msg::tr("A bare program of %1 bytes, CRC-32 %2. It does not say which device "
                                                "it is for: make sure of that yourself.")
                                            .arg(bytes.size())
                                            .arg(hexNumber(crc32(viewOf(bytes)), 8))},
                           .crcMatches = true,
                           .isBareImage = true};
}

QString flashError(int code) {
    const QStringList reasons{Msg::tr("it holds no valid program"),
                              Msg::tr("the file's format is unknown to it"),
                              Msg::tr("the file is damaged, or is not for this device"),
                              Msg::tr("its memory was not cleared"),
                              Msg::tr("it could not write its memory"),
                              Msg::tr("an address in the file is wrong"),
                              Msg::tr("its memory is protected")};
    return Msg::tr("The device reports that %1 (0x1F57, code %2).")
        .arg(reasons.value(code - 1, Msg::tr("something else has failed")))
        .arg(code);
}

} // namespace

FirmwareFormat programFormat() {
    return {{"*.bin"}, parseProgram, true};
}

QString ProgramDownload::revision(const Task& task) const {
    const auto identification = node_.number(object::programId, 4, task);
    return (node_.text(object::softwareVersion, task) +
            (identification ? " (" + hexNumber(*identification, 8) + ')' : QString()))
        .trimmed();
}

Result<FirmwarePlan> ProgramDownload::plan(const FirmwarePackage& /*package*/, const FirmwareOptions& /*options*/,
                                           const Task& task) {
    const Snapshot now = device_.process().snapshot();
    if (now.inControl || (now.live && now.runs()))
        return usageError(Msg::tr("The device is running. Stop it first."));
    const auto control = node_.number(object::programControl, 1, task);
    VB_TRY(control);
    return FirmwarePlan{.presentRevision = revision(task),
                        .hardwareIdKey = device_.identity().model,
                        .inBootloader = *control == program::stop};
}

Result<> ProgramDownload::command(Byte command, const Task& task) const {
    return node_.write(object::programControl, {command}, task, commandPatience);
}

Result<int> ProgramDownload::awaitFlash(const Task& task) const {
    Clock& clock = device_.clock();
    for (const Instant end = clock.now() + erasePatience;; clock.wait(task, [] { return false; }, 100ms)) {
        // A device may be deaf while it erases.
        const auto status = node_.numberIfAny(object::flashStatus, 4, task);
        if (status && (status->value_or(0) & program::busy) == 0)
            return static_cast<int>(status->value_or(0) >> 1U & 0x7FU);
        if (task.cancelled() || clock.now() >= end)
            return status ? deviceError(Msg::tr("The device stays busy with its memory.")) : Failure(status.error());
    }
}

Result<> ProgramDownload::load(const QByteArray& image, const OnStage& onStage, const Task& task) const {
    onStage(Msg::tr("Clearing the old program"));
    VB_TRY(command(program::clear, task));
    const auto cleared = awaitFlash(task);
    VB_TRY(cleared);
    if (*cleared > noProgram)
        return deviceError(flashError(*cleared));
    onStage(Msg::tr("Sending the program"));
    VB_TRY(node_.writeInBlocks(object::programData, {image.begin(), image.end()}, commandPatience, task));
    const auto written = awaitFlash(task);
    VB_TRY(written);
    return *written == 0 ? Result<>() : deviceError(flashError(*written));
}

Result<> ProgramDownload::startProgram(const Task& task) const {
    // A device may restart before it answers.
    if (Result<> started = node_.write(object::programControl, {program::start}, task);
        !started && started.error().code != 0)
        return started;
    Clock& clock = device_.clock();
    for (const Instant end = clock.now() + erasePatience / 2; clock.now() < end;
         clock.wait(task, [] { return false; }, 200ms))
        if (const auto control = node_.numberIfAny(object::programControl, 1, task);
            control && *control != program::stop)
            return {};
    return deviceError(Msg::tr("The new program has not started."));
}

Result<> ProgramDownload::install(const FirmwarePackage& package, const FirmwareOptions& options,
                                  const FirmwarePlan& plan, const OnStage& onStage, const Task& task) {
    const Task finishing{.onTick = task.onTick};
    const auto before = node_.numberIfAny(object::programId, 4, task);
    VB_TRY(before);
    VB_TRY(hooks_.pause(task));
    onStage(Msg::tr("Stopping the program"));
    node_.command(Nmt::PreOperational);
    // A device may restart into its bootloader before it answers.
    Result<> outcome = plan.inBootloader ? Result<>() : command(program::stop, task);
    if (!outcome && outcome.error().kind == ErrorKind::Device && node_.isInBootloader(finishing))
        outcome = {};
    outcome = outcome.and_then([&] { return load(package.image, onStage, task); }).and_then([&] {
        onStage(Msg::tr("Starting the new program"));
        return startProgram(finishing);
    });
    std::ignore = hooks_.resume(finishing);
    hasFailed_ = !outcome;
    if (!outcome)
        return Failure({outcome.error().kind, Msg::tr("%1 The update is not finished, and the device may be left in "
                                                      "its bootloader, where it does not work. Update it again.")
                                                  .arg(outcome.error().message)});

    const auto after = node_.numberIfAny(object::programId, 4, finishing);
    VB_TRY(after);
    revision_ = revision(finishing);
    const bool isChecksum = *after == crc32(viewOf(package.image));
    const bool hasChanged = *after != *before || revision_ != plan.presentRevision;
    if (!isChecksum && !hasChanged && !plan.inBootloader)
        return deviceError(Msg::tr("The device took the file and runs, but still reports %1. Either it had this "
                                   "program already, or it has kept the old one.")
                               .arg(revision_));
    return options.confirmsProgram ? command(program::confirm, finishing) : Result<>();
}

} // namespace vb::canopen
