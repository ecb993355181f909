#include "core/procedures/storing.h"

#include "core/procedures/actions.h"
#include "core/procedures/unit_check.h"

namespace vb {
namespace {

/// A loss is told once. After that the user knows, and may store what the device has.
Result<> confirmUnstoredHeld(Device& device, const Task& task) {
    UnitMemory& unit = device.unit();
    const auto lost = findLostWrites(device, {unit.unstored.begin(), unit.unstored.end()}, {.onTick = task.onTick});
    if (!lost)
        return deviceError(
            Msg::tr("The values were written, but the last check of them failed. %1").arg(lost.error().message));
    for (const QString& key : *lost)
        unit.written.erase(key);
    return lost->isEmpty() ? Result<>() : lostWritesError(*lost);
}

void rememberStored(Device& device) {
    UnitMemory& unit = device.unit();
    for (const QString& key : unit.unstored)
        if (unit.written.contains(key))
            unit.settings[key] = unit.written.at(key);
    unit.unstored.clear();
    unit.hasUnstoredSideEffects = false;
}

} // namespace

Result<> storeParameters(Device& device, const Task& task) {
    VB_TRY(device.parameterAccess());
    const auto claim = claimForWriting(device, task);
    VB_TRY(claim);
    const auto layout = device.layout();
    const Action* store = findKey(layout->actions, "store");
    if (store == nullptr)
        return {};
    if (device.storesOnlyWhenStopped() && device.process().isInControl())
        return usageError(
            Msg::tr("While it is under control, this device has a guard that must not be stored with it. Stop first."));
    // The second check is the proof. The first keeps a mixture of old and new values from being made permanent.
    const bool mayHaveRestarted = device.process().losses() > 0;
    VB_TRY(mayHaveRestarted ? confirmUnstoredHeld(device, task) : Result<>());
    VB_TRY(runActionSteps(device, *store, {}, task));
    VB_TRY(confirmUnstoredHeld(device, task));
    VB_TRY(confirmSameUnitAfterLoss(device, {.onTick = task.onTick}));
    rememberStored(device);
    if (device.history())
        device.history()->afterStore(device, task);
    return {};
}

} // namespace vb
