#include "core/tuning/settings.h"

#include "core/tuning/generator.h"

namespace vb::tuning {

void Settings::setNearest(const QString& key, double wanted) {
    const Quantity& range = quantity(key);
    Raw raw = std::clamp(nearestRaw(range, wanted), range.lowest(), range.highest());
    if (!range.allowed.empty())
        raw = std::ranges::min(range.allowed, {}, [&](Raw each) { return std::abs(each - raw); });
    values[key] = raw;
}

Settings Settings::with(const Values& changes) const {
    Settings changed = *this;
    for (const auto& [key, value] : changes)
        changed.values[key] = value;
    return changed;
}

Values Settings::differingFrom(const Settings& other) const {
    Values differing = values;
    std::erase_if(differing, [&](const auto& each) {
        return other.values.contains(each.first) && other.values.at(each.first) == each.second;
    });
    return differing;
}

Result<Settings> readSettings(Device& device, const QStringList& keys, const Task& task) {
    if (keys.isEmpty())
        return Settings{.layout = device.layout()};
    VB_TRY(device.parameterAccess());
    const auto readings = readNamed(device, keys, {.cancelFlag = task.cancelFlag, .onTick = task.onTick});
    VB_TRY(readings);
    Settings settings{.layout = readings->layout};
    for (const auto& [parameter, reading] : readings->items) {
        if (!reading)
            return about(parameter->key, reading.error());
        settings.values[parameter->key] = *reading;
    }
    return settings;
}

Result<> Trial::change(const Values& values, const Task& task) {
    std::vector<Assignment> assignments;
    for (const auto& [key, value] : values) {
        const Raw before = present_.values.at(key);
        if (value != before || uncertain_.contains(key))
            assignments.insert(value < before ? assignments.begin() : assignments.end(),
                               {key, QString::number(value), true});
    }
    if (assignments.empty())
        return {};
    const Task quiet{.cancelFlag = task.cancelFlag, .onTick = task.onTick};
    const auto plan = planWrites(device_, assignments, quiet);
    VB_TRY(plan);
    const WriteReport report = applyWrites(device_, *plan, quiet);
    for (const Written& each : report.written) {
        present_.values[each.parameter.key] = each.taken;
        uncertain_.erase(each.parameter.key);
    }
    if (report.written.size() < plan->writes.size())
        uncertain_.insert(plan->writes[report.written.size()].parameter.key);
    if (listener_)
        listener_(report);
    return report.outcome;
}

Result<> Trial::putBack(const Result<>& outcome, const Task& task) {
    QStringList originals;
    for (const auto& [key, value] : original_.values)
        if (present_.values.at(key) != value || uncertain_.contains(key))
            originals << key + '=' + original_.quantity(key).format(value);
    if (originals.isEmpty())
        return outcome;
    const QString before = outcome ? QString() : outcome.error().message + ' ';
    if (const Result<> back = change(original_.values, {.onTick = task.onTick}); !back)
        return deviceError(before + Msg::tr("The original values could not be put back, so the device may still hold "
                                            "trial values. Set these before it runs again: %1. %2")
                                        .arg(originals.join(' '), back.error().message));
    if (outcome)
        return {};
    const bool cancelled = outcome.error().kind == ErrorKind::Cancelled;
    return Failure(
        {cancelled ? ErrorKind::Cancelled : ErrorKind::Device, before + Msg::tr("The original values were put back.")});
}

Result<> writeSettings(Device& device, const Values& values, const Task& task, const WriteListener& listener) {
    QStringList keys;
    for (const auto& each : values)
        keys << each.first;
    auto original = readSettings(device, keys, task);
    VB_TRY(original);
    Trial trial(device, std::move(*original), listener);
    const Result<> written = trial.change(values, task);
    return written ? written : trial.putBack(written, task);
}

} // namespace vb::tuning
