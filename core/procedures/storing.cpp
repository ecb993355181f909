#include "core/procedures/storing.h"

#include "core/procedures/actions.h"

namespace vb {

Result<> confirmStillHeld(Device& device, const std::vector<Written>& written, const Task& task) {
    Values taken;
    QStringList keys;
    for (const Written& each : written) {
        if (each.parameter.role == Role::Setting) {
            taken[each.parameter.key] = each.taken;
            keys << each.parameter.key;
        }
    }
    if (keys.isEmpty())
        return {};
    const Readings readings = readExisting(device, keys, {.onTick = task.onTick});
    QStringList lost;
    for (const auto& [parameter, reading] : readings.items) {
        if (!reading)
            return deviceError(
                Msg::tr("The values were written, but the last check of them failed. %1").arg(reading.error().message));
        if (*reading != taken.at(parameter->key))
            lost << parameter->key;
    }
    if (lost.isEmpty())
        return {};
    return deviceError(Msg::tr("The device no longer holds what was written to %1. It may have restarted: write again.")
                           .arg(lost.join(", ")));
}

Result<> storeWritten(Device& device, const std::vector<Written>& written, const Task& task) {
    VB_TRY(storeParameters(device, task));
    return findKey(device.layout()->actions, "store") != nullptr ? confirmStillHeld(device, written, task) : Result<>();
}

} // namespace vb
