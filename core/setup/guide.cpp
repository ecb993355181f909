#include "core/setup/guide.h"

#include "core/curves/values.h"
#include "core/flow/presentation.h"
#include "core/procedures/stopping.h"
#include "core/tuning/measuring.h"

namespace vb::setup {

std::vector<QStringList> Finding::rows() const {
    const Values changed = changes();
    const tuning::Settings after = before.with(wanted);
    std::vector<QStringList> all;
    for (const Parameter& each : before.layout->parameters)
        if (changed.contains(each.key))
            all.push_back(
                {each.name, flow::settingTexts(before, each.key).second, flow::settingTexts(after, each.key).second});
    return all;
}

Result<> apply(Device& device, const Finding& finding, const Task& task, const tuning::WriteListener& listener) {
    if (device.process().snapshot().runs())
        return usageError(Msg::tr("The device is running. Stop it first."));
    QStringList keys;
    for (const auto& [key, value] : finding.before.values)
        keys << key;
    const auto present = tuning::readSettings(device, keys, task);
    VB_TRY(present);
    if (present->values != finding.before.values)
        return usageError(Msg::tr("The settings have changed since this was found. Nothing was written."));
    if (!finding.isCurve)
        return tuning::writeSettings(device, finding.changes(), task, listener);
    const auto plan = curves::planCurveWrites(device, finding.before.values, finding.wanted, task);
    VB_TRY(plan);
    const WriteReport report = applyWrites(device, *plan, task);
    if (listener)
        listener(report);
    return report.outcome;
}

Result<> runAndStop(Device& device, bool mayTakeControl, const Task& task,
                    const std::function<Result<>(const Task&)>& work) {
    return stopAfter(device, tuning::whileRunning(device, task, work, mayTakeControl), task);
}

} // namespace vb::setup
