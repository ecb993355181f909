#include "core/procedures/stopping.h"

namespace vb {
namespace {

QString whyUnconfirmed(const Device& device) {
    const Snapshot now = device.process().snapshot();
    QStringList reasons;
    if (now.live && now.state != nullptr && now.runs())
        reasons << Msg::tr("It still reports the state %1. %2").arg(now.state->name, now.state->help).trimmed();
    if (const Result<> link = device.linkState(); !link)
        reasons << link.error().message;
    return reasons.isEmpty() ? Msg::tr("It has not answered yet.") : reasons.join(' ');
}

Result<> awaitConfirmation(Device& device, const Task& task) {
    const Task waiting{.onTick = task.onTick};
    const auto confirmed = [&] { return !device.process().isStopUnconfirmed(); };
    if (device.clock().wait(waiting, confirmed, stopOverdue))
        return {};
    task.warn(Msg::tr("%1 The stop is being repeated.").arg(unconfirmedStopText(device)));
    if (!device.clock().wait(waiting, confirmed, stopPatience - stopOverdue))
        return deviceError(Msg::tr("%1 Stop it at the machine.").arg(unconfirmedStopText(device)));
    task.warn(Msg::tr("The stop of %1 is confirmed now.").arg(device.identity().title()));
    return {};
}

} // namespace

QString unconfirmedStopText(const Device& device) {
    return Msg::tr("The stop is not confirmed: %1 may still be running. %2")
        .arg(device.identity().title(), whyUnconfirmed(device));
}

Result<> stopAndConfirm(Device& device, const Task& task) {
    device.process().stop();
    return device.process().isStopUnconfirmed() ? awaitConfirmation(device, task) : Result<>();
}

Failure runByAnotherMaster(const Device& device) {
    return deviceError(Msg::tr("Stop cannot act on %1: another master commands it. Stop it there, or at the machine.")
                           .arg(device.identity().title()));
}

Result<> stopMachine(Device& device, const Task& task) {
    if (device.allows().watch && !device.allows().command)
        return runByAnotherMaster(device);
    if (!device.layout()->hasOutputs())
        return {};
    device.commandStop();
    return awaitConfirmation(device, task);
}

void stopIfItMayRun(Device& device) {
    const Snapshot now = device.process().snapshot();
    const bool isOurs = device.allows().command;
    if (isOurs && now.layout->hasOutputs() && (now.inControl || now.mayRun()))
        device.commandStop();
    else
        device.process().stop();
}

Result<> stopAfter(Device& device, const Result<>& outcome, const Task& task) {
    Result<> stopped = stopAndConfirm(device, task);
    if (stopped)
        return outcome;
    if (outcome || outcome.error().kind == ErrorKind::Cancelled)
        return stopped;
    return deviceError(Msg::tr("%1\nBefore that: %2").arg(stopped.error().message, outcome.error().message));
}

Result<> stopOnFailure(Device& device, Result<> result) {
    if (!result)
        device.process().stop();
    return result;
}

} // namespace vb
