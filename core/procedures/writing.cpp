#include "core/procedures/writing.h"

#include "core/procedures/motion.h"
#include "core/procedures/storing.h"
#include "core/sets/history.h"

namespace vb {
namespace {

Result<PlannedWrite> planOne(const Device& device, const Parameter& parameter, const Assignment& assignment) {
    if (parameter.role == Role::Command)
        return usageError(
            Msg::tr("%1 is a command and is never written directly. Use drive or an action.").arg(parameter.key));
    if (!parameter.isEditable())
        return usageError(Msg::tr("%1 is read-only.").arg(parameter.key));
    const bool inControl = device.process().isInControl();
    if (parameter.role == Role::Setpoint && !inControl)
        return usageError(Msg::tr("%1 is a set value and can be written only under control.").arg(parameter.key));
    if (parameter.role == Role::Link && inControl)
        return usageError(Msg::tr("%1 changes how the device is reached. Stop first.").arg(parameter.key));
    const auto value = assignment.valueFor(parameter.quantity);
    if (!value)
        return about(parameter.key, value.error());
    return PlannedWrite{parameter, *value};
}

/// Takes the selectors first, so that each value is read in the unit and range that it will have.
Result<std::vector<PlannedWrite>> interpret(const Device& device, std::vector<Assignment> pending,
                                            std::shared_ptr<const Layout>& layout) {
    const Description& description = device.description();
    const auto rank = [&](const Assignment& each) {
        const auto found = layout->lookUp(each.name);
        const bool isSelector = found && description.selectors.contains((*found)->key);
        return isSelector ? (*found)->order : std::numeric_limits<int>::max();
    };
    std::vector<PlannedWrite> writes;
    while (!pending.empty()) {
        const auto next = std::ranges::min_element(pending, {}, rank);
        const auto parameter = findParameter(description, *layout, next->name);
        VB_TRY(parameter);
        const auto write = planOne(device, **parameter, *next);
        VB_TRY(write);
        const QString& key = write->parameter.key;
        if (std::ranges::any_of(writes, [&](const PlannedWrite& each) { return each.parameter.key == key; }))
            return usageError(Msg::tr("%1 is given twice.").arg(key));
        if (description.selectors.contains(key)) {
            Values selectors = layout->selectors;
            selectors[key] = write->value;
            layout = description.resolve(selectors);
        }
        writes.push_back(*write);
        pending.erase(next);
    }
    return writes;
}

Result<std::vector<PlannedWrite>> orderLegally(Device& device, std::vector<PlannedWrite> pending, const Task& task) {
    QStringList bounds;
    for (const PlannedWrite& write : pending)
        bounds << write.parameter.atLeast << write.parameter.atMost;
    bounds.removeDuplicates();
    const Readings readings = readExisting(device, bounds, task);
    VB_TRY(readings.failure());
    Values present;
    for (const auto& [parameter, reading] : readings.items)
        if (reading)
            present[parameter->key] = *reading;

    Values wanted = present;
    for (const PlannedWrite& write : pending)
        wanted[write.parameter.key] = write.value;
    for (const PlannedWrite& write : pending) {
        VB_TRY(checkBounds(write.parameter, write.value, wanted));
    }

    std::ranges::stable_sort(pending, {}, [](const PlannedWrite& write) { return write.parameter.order; });
    std::vector<PlannedWrite> ordered;
    while (!pending.empty()) {
        auto next = std::ranges::find_if(pending, [&](const PlannedWrite& write) {
            return write.parameter.order == pending.front().parameter.order &&
                   checkBounds(write.parameter, write.value, present);
        });
        // The device's present values break its own rules; it will have the last word.
        if (next == pending.end())
            next = pending.begin();
        present[next->parameter.key] = next->value;
        ordered.push_back(std::move(*next));
        pending.erase(next);
    }
    return ordered;
}

Result<> applyOne(Device& device, const PlannedWrite& write, WriteReport& report, const Task& task) {
    const Parameter& parameter = write.parameter;
    const Quantity& quantity = parameter.quantity;
    if (task.cancelled())
        return cancelledError();
    const auto layout = device.layout();
    const Parameter* actual = layout->parameter(parameter.key);
    if (actual == nullptr || actual->address != parameter.address || actual->quantity.unit != quantity.unit ||
        actual->quantity.scale != quantity.scale)
        return deviceError(Msg::tr("It has another address or unit in the new mode. Write it again."));

    std::optional<Raw> before;
    if (device.history() && parameter.readable)
        if (const Readings old = readExisting(device, {parameter.key}, task);
            !old.items.empty() && old.items.front().reading)
            before = *old.items.front().reading;
    Raw taken = write.value;
    if (parameter.role == Role::Local) {
        device.assume(parameter.key, write.value);
    } else {
        VB_TRY(device.write(parameter, write.value, task));
    }
    // Once written, a value is read back and the layout follows it, even if the user cancels.
    const Task finishing{.onTick = task.onTick};
    if (parameter.isOnDevice()) {
        const Reading reading = device.read({&parameter}, finishing).front();
        if (!reading)
            return deviceError(Msg::tr("It was written, but could not be read back. %1").arg(reading.error().message));
        taken = *reading;
    }
    report.written.push_back({parameter, write.value, taken});
    Result<> noted = noteWrite(device, parameter, before, taken);
    report.othersChanged = report.othersChanged || parameter.rereads || parameter.role == Role::Local;
    if (parameter.rereads || device.description().selectors.contains(parameter.key)) {
        VB_TRY(refreshLayout(device, finishing));
    }
    if (!quantity.isRoundingOf(taken, write.value))
        return deviceError(Msg::tr("%1 was written, but the device holds %2.")
                               .arg(quantity.formatWithUnit(write.value), quantity.formatWithUnit(taken)));
    return noted;
}

QString keyList(std::span<const PlannedWrite> writes) {
    QStringList keys;
    for (const PlannedWrite& write : writes)
        keys << write.parameter.key;
    return keys.join(", ");
}

} // namespace

Result<> checkBounds(const Parameter& parameter, Raw value, const Values& values) {
    const auto broken = [&](const QString& text, const Values::value_type& bound) {
        return usageError(text.arg(parameter.key, parameter.quantity.formatWithUnit(value), bound.first,
                                   parameter.quantity.formatWithUnit(bound.second)));
    };
    if (const auto low = values.find(parameter.atLeast); low != values.end() && value < low->second)
        return broken(Msg::tr("%1: %2 is below %3, which is %4. Change both together."), *low);
    if (const auto high = values.find(parameter.atMost); high != values.end() && value > high->second)
        return broken(Msg::tr("%1: %2 is above %3, which is %4. Change both together."), *high);
    return {};
}

Result<WritePlan> planWrites(Device& device, const std::vector<Assignment>& assignments, const Task& task) {
    VB_TRY(device.parameterAccess());
    auto layout = device.layout();
    auto writes = interpret(device, assignments, layout);
    VB_TRY(writes);
    if (device.process().isInControl() && layout->signals != device.layout()->signals)
        return usageError(Msg::tr("This changes the meaning of the process data. Stop first."));
    auto ordered = orderLegally(device, std::move(*writes), task);
    VB_TRY(ordered);
    WritePlan plan{.writes = std::move(*ordered)};
    for (const auto& [parameter, value] : plan.writes)
        if (parameter.needsConfirmation(value))
            plan.confirmations << parameter.name + ": " + parameter.confirm;
    return plan;
}

WriteReport applyWrites(Device& device, const WritePlan& plan, const Task& task) {
    WriteReport report;
    const std::span writes(plan.writes);
    const Task quiet{.cancelFlag = task.cancelFlag, .onTick = task.onTick};
    const auto changesSetting = [](const PlannedWrite& write) {
        return write.parameter.role != Role::Local && write.parameter.role != Role::Setpoint;
    };
    if (device.history() && std::ranges::any_of(writes, changesSetting))
        report.outcome = device.history()->beforeWrite(device, task);
    if (!report.outcome)
        device.process().stop();
    for (std::size_t i = 0; i < writes.size() && report.outcome; ++i) {
        task.progress(i, writes.size());
        const Result<> outcome = applyOne(device, writes[i], report, quiet);
        if (outcome)
            continue;
        device.process().stop();
        QString message = writes[i].parameter.key + ": " + outcome.error().message;
        if (i > 0)
            message += ' ' + Msg::tr("Written before it: %1.").arg(keyList(writes.first(i)));
        if (i + 1 < writes.size())
            message += ' ' + Msg::tr("Not written: %1.").arg(keyList(writes.subspan(i + 1)));
        const bool cancelled = outcome.error().kind == ErrorKind::Cancelled;
        report.outcome = Failure({cancelled ? ErrorKind::Cancelled : ErrorKind::Device, message});
    }
    if (report.outcome && writes.size() > 1)
        report.outcome = stopOnFailure(device, confirmStillHeld(device, report.written, quiet));
    return report;
}

} // namespace vb
