#include "core/procedures/writing.h"

#include "core/model/units.h"
#include "core/procedures/motion.h"
#include "core/procedures/unit_check.h"

namespace vb {
namespace {

/// Whether the number typed is not the one that the user will be shown.
bool wasRounded(const Quantity& quantity, const Assignment& assignment, Raw value) {
    const auto typed = parseNumber(assignment.text);
    if (assignment.isRaw || !typed || quantity.encoding != Quantity::Encoding::Integer || !quantity.choices.empty())
        return false;
    const double wanted =
        typed->number * (typed->unit.isEmpty() ? 1 : unitFactor(typed->unit, quantity.unit).value_or(1));
    const double shown = parseNumber(quantity.format(value)).value_or(*typed).number;
    // A scale finer than anyone types, such as 0.09375 mA, is not worth a remark.
    constexpr double unnoticed = 0.002;
    return std::abs(shown - wanted) > unnoticed * std::abs(wanted);
}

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
    return PlannedWrite{parameter, *value,
                        wasRounded(parameter.quantity, assignment, *value) ? assignment.text.trimmed() : QString()};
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
    VB_TRY(confirmSameUnitAfterLoss(device, task));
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
        rememberWriting(device, parameter);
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
    report.written.push_back({parameter, write.value, taken, write.roundedFrom});
    rememberHeld(device, parameter, taken);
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

QStringList keysOfWrites(std::span<const PlannedWrite> writes) {
    QStringList keys;
    for (const PlannedWrite& write : writes)
        keys << write.parameter.key;
    return keys;
}

/// A device that has restarted between the writes has lost the first of them.
Result<> confirmStillHeld(Device& device, const QStringList& keys, const Task& task) {
    const auto lost = findLostWrites(device, keys, {.onTick = task.onTick});
    if (!lost)
        return deviceError(
            Msg::tr("The values were written, but the last check of them failed. %1").arg(lost.error().message));
    return lost->isEmpty() ? Result<>() : lostWritesError(*lost);
}

Result<> prepareWrites(Device& device, const WritePlan& plan, const Task& task) {
    const auto changesSetting = [](const PlannedWrite& write) {
        return write.parameter.role != Role::Local && write.parameter.role != Role::Setpoint;
    };
    if (device.history() && std::ranges::any_of(plan.writes, changesSetting)) {
        VB_TRY(device.history()->beforeWrite(device, task));
    }
    if (plan.needsStandstill && device.process().snapshot().runs())
        return startedMeanwhile();
    return {};
}

Result<> applyEach(Device& device, std::span<const PlannedWrite> writes, WriteReport& report, const Task& task) {
    const Task quiet{.cancelFlag = task.cancelFlag, .onTick = task.onTick};
    for (std::size_t i = 0; i < writes.size(); ++i) {
        task.progress(i, writes.size());
        const Result<> outcome = applyOne(device, writes[i], report, quiet);
        if (outcome)
            continue;
        QString message = writes[i].parameter.key + ": " + outcome.error().message;
        if (i > 0)
            message += ' ' + Msg::tr("Written before it: %1.").arg(keysOfWrites(writes.first(i)).join(", "));
        if (i + 1 < writes.size())
            message += ' ' + Msg::tr("Not written: %1.").arg(keysOfWrites(writes.subspan(i + 1)).join(", "));
        const bool cancelled = outcome.error().kind == ErrorKind::Cancelled;
        return Failure({cancelled ? ErrorKind::Cancelled : ErrorKind::Device, message});
    }
    VB_TRY(writes.size() > 1 ? confirmStillHeld(device, keysOfWrites(writes), quiet) : Result<>());
    return {};
}

Result<> applyPlan(Device& device, const WritePlan& plan, WriteReport& report, const Task& task) {
    const auto claim = claimForWriting(device, task);
    VB_TRY(claim);
    VB_TRY(prepareWrites(device, plan, task));
    std::optional<SideEffects> sideEffects;
    if (std::ranges::any_of(plan.writes, [](const PlannedWrite& write) { return write.parameter.rereads; }))
        sideEffects.emplace(device, task);
    Result<> applied = applyEach(device, plan.writes, report, task);
    if (sideEffects)
        sideEffects->accept(keysOfWrites(plan.writes), task);
    return applied;
}

} // namespace

QString runningWarning() {
    return Msg::tr("The device is running, and this changes what its set value means, so the machine can move. Stop it "
                   "first, or accept that.");
}

Failure startedMeanwhile() {
    return usageError(Msg::tr("The device has started to run, and this would change what its set value means. Nothing "
                              "was written. Stop it first."));
}

bool reshapesSetpoint(const Layout& layout, const Description& description, const Parameter& parameter, Raw value) {
    if (parameter.shapesSetpoint)
        return true;
    if (parameter.role != Role::Setting || !description.selectors.contains(parameter.key))
        return false;
    Values selectors = layout.selectors;
    selectors[parameter.key] = value;
    const auto after = description.resolve(selectors);
    return std::ranges::any_of(layout.signals, [&](const Signal& signal) {
        const Signal* then = after->signal(signal.key);
        return signal.kind == Signal::Kind::Setpoint && (then == nullptr || *then != signal);
    });
}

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
    const Snapshot now = device.process().snapshot();
    QStringList reshaping;
    for (const auto& [parameter, value, roundedFrom] : plan.writes) {
        if (parameter.needsConfirmation(value))
            plan.confirmations << parameter.name + ": " + parameter.confirm;
        if (reshapesSetpoint(*now.layout, device.description(), parameter, value))
            reshaping << parameter.name;
    }
    plan.needsStandstill = !reshaping.isEmpty() && !now.runs();
    plan.reshapesWhileRunning = !reshaping.isEmpty() && now.runs();
    if (plan.reshapesWhileRunning)
        plan.confirmations << reshaping.mid(0, 3).join(", ") + (reshaping.size() > 3 ? ", …: " : ": ") +
                                  runningWarning();
    return plan;
}

Result<> noteWrite(Device& device, const Parameter& parameter, std::optional<Raw> before, Raw after) {
    const WriteEvent write{device.clock().now(), parameter, before, after};
    device.writeLog().add(write);
    const bool needsStoring = parameter.role == Role::Setting && findKey(device.layout()->actions, "store") != nullptr;
    return device.history() ? device.history()->journal(write, needsStoring) : Result<>();
}

WriteReport applyWrites(Device& device, const WritePlan& plan, const Task& task) {
    WriteReport report;
    report.outcome = stopOnFailure(device, applyPlan(device, plan, report, task));
    return report;
}

} // namespace vb
