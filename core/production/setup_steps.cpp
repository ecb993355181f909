#include "core/production/setup_steps.h"

#include "core/procedures/actions.h"
#include "core/procedures/unit_check.h"
#include "core/production/limits.h"
#include "core/scope/sampler.h"
#include "core/sets/restore.h"

namespace vb::recipe {
namespace {

constexpr Duration restartPatience = 10s;

/// Adds to `found` what the unit has, and to `wrong` a sentence if that is not what is expected.
Result<> compare(const Expectation& expectation, Device& device, QStringList& found, QStringList& wrong,
                 const Task& task) {
    QString name;
    QString present;
    Result<bool> good;
    if (expectation.kind == Expectation::Kind::BusFact) {
        const std::vector<Fact> facts = device.busFacts();
        const Fact* fact = findKey(facts, expectation.name);
        name = fact != nullptr ? fact->label : expectation.name;
        present = fact != nullptr ? fact->value : QString();
        good = matchesAny(expectation.texts, present);
    } else {
        const auto readings = readNamed(device, {expectation.name}, task);
        VB_TRY(readings);
        const auto& [parameter, reading] = readings->items.front();
        if (!reading)
            return about(parameter->name, reading.error());
        name = parameter->name;
        present = parameter->quantity.formatWithUnit(*reading);
        good = meets(expectation, parameter->quantity, *reading);
    }
    VB_TRY(good);
    found << name + ": " + present;
    if (!*good)
        wrong << (expectation.kind == Expectation::Kind::AtLeast ? Msg::tr("%1 is \"%2\", but must be at least %3.")
                                                                 : Msg::tr("%1 is \"%2\", but the recipe expects: %3."))
                     .arg(name, present, expectation.texts.join(" | "));
    return {};
}

/// The recipe owns the fixture, so it stops a unit that runs by itself rather than reshape its set value under it.
Result<> stopForWriting(bool reshapesWhileRunning, const StepContext& context) {
    return reshapesWhileRunning && !context.step.acceptWarnings ? stopMachine(context.device(), context.task)
                                                                : Result<>();
}

Result<> writeValues(const std::vector<Assignment>& values, const StepContext& context) {
    context.unit.forgetSettings();
    const auto plan = planWrites(context.device(), values, context.task);
    VB_TRY(plan);
    VB_TRY(stopForWriting(plan->reshapesWhileRunning, context));
    const WriteReport report = applyWrites(context.device(), *plan, context.task);
    QStringList taken;
    for (const Written& each : report.written)
        taken << each.parameter.name + ": " + each.parameter.quantity.formatWithUnit(each.taken) +
                     (each.roundedFrom.isEmpty() ? QString() : ' ' + Msg::tr("(asked for %1)").arg(each.roundedFrom));
    context.record.message = taken.join("; ");
    return report.outcome;
}

/// Writes an address parameter. The unit may move at once, or only when it is next switched on.
Result<> writeAddress(const QString& name, const QString& text, const StepContext& context) {
    UnitUnderTest& unit = context.unit;
    const auto plan = planWrites(unit.device(), {{name, text}}, context.task);
    VB_TRY(plan);
    const PlannedWrite write = plan->writes.front();
    const int address = static_cast<int>(write.value);
    if (address != unit.fixture().address) {
        // Otherwise the later steps might go on with another device.
        const auto stations = unit.fixture().link->scan(context.task);
        VB_TRY(stations);
        if (std::ranges::find(*stations, address, &StationInfo::address) != stations->end())
            return deviceError(Msg::tr("Address %1 is in use. Nothing was changed.").arg(address));
    }
    const Result<> written = applyWrites(unit.device(), *plan, context.task).outcome;
    unit.expectAt(address);
    VB_TRY(unit.reconnect(restartPatience, context.task));
    const Readings readings = readExisting(unit.device(), {write.parameter.key}, context.task);
    VB_TRY(readings.failure());
    if (readings.items.empty() || readings.items.front().reading != write.value)
        return written ? deviceError(Msg::tr("The unit did not keep the address %1.").arg(address)) : written;
    context.record.message = unit.fixture().address == address
                                 ? Msg::tr("The unit answers at %1.").arg(address)
                                 : Msg::tr("The unit holds the address %1, and still answers at %2.")
                                       .arg(address)
                                       .arg(unit.fixture().address);
    return {};
}

/// A simulated unit is back at once, so any gap in its process data counts.
Result<> injectPowerCycle(const StepContext& context) {
    Device& device = context.device();
    const Fixture& fixture = context.unit.fixture();
    scope::Sampler sampler(device.process());
    VB_TRY(fixture.bench->inject(fixture.address, "power_cycle"));
    const auto wentAway = [&] {
        const std::vector<bool> gaps = sampler.take().gapBefore;
        return !device.process().isLive() || std::ranges::find(gaps, true) != gaps.end();
    };
    if (device.clock().wait(context.task, wentAway, restartPatience))
        return {};
    return deviceError(Msg::tr("The unit was not switched off."));
}

Result<> awaitSwitchingOff(const PowerCycle& cycle, const StepContext& context) {
    Device& device = context.device();
    const auto isThere = [&] { return device.process().isLive(); };
    context.instruct(Msg::tr("Switch the unit off."));
    for (const Instant deadline = device.clock().now() + cycle.timeout;
         device.clock().now() < deadline && !context.task.cancelled();)
        // A few lost telegrams are no power cycle.
        if (device.clock().wait(context.task, std::not_fn(isThere), deadline - device.clock().now()) &&
            !device.clock().wait(context.task, isThere, cycle.off) && !context.task.cancelled())
            return {};
    return deviceError(Msg::tr("The unit was not switched off for %1 within %2.")
                           .arg(valueText(toSeconds(cycle.off), "s"), valueText(toSeconds(cycle.timeout), "s")));
}

Result<> compareSettings(const ParameterSet& before, const ParameterSet& after) {
    constexpr qsizetype mostShown = 5;
    QStringList changes;
    for (const Parameter& each : before.layout->parameters) {
        const auto old = before.values.find(each.key);
        const auto now = after.values.find(each.key);
        if (old == before.values.end() || (now != after.values.end() && now->second == old->second))
            continue;
        const Parameter* present = after.layout->parameter(each.key);
        changes << (now == after.values.end() || present == nullptr
                        ? Msg::tr("%1 is gone.").arg(each.name)
                        : Msg::tr("%1 was %2 and is now %3.")
                              .arg(each.name, each.quantity.formatWithUnit(old->second),
                                   present->quantity.formatWithUnit(now->second)));
    }
    if (changes.isEmpty())
        return {};
    return deviceError(Msg::tr("Settings lost in the power cycle: %1. %2")
                           .arg(QString::number(changes.size()), changes.mid(0, mostShown).join(' ')));
}

} // namespace

Result<> perform(const Identify& identify, const StepContext& context) {
    Device& device = context.device();
    QStringList found;
    QStringList wrong;
    for (const Expectation& each : identify.expectations)
        if (const Result<> compared = compare(each, device, found, wrong, context.task); !compared)
            wrong << compared.error().message;
    context.record.message = found.join("; ");
    VB_TRY(awaitCycles(device, 2, context.task));
    const auto faults = device.faults(context.task);
    VB_TRY(faults);
    for (const Fault& fault : *faults)
        if (!matchesAny(identify.allowedFaults, fault.label))
            wrong << Msg::tr("The unit reports the fault %1: %2. %3").arg(fault.label, fault.text, fault.remedy);
    if (const Snapshot now = device.process().snapshot();
        faults->empty() && now.isIn(State::Kind::Fault) && !identify.allowedFaults.contains("*"))
        wrong << Msg::tr("The unit is in the state %1.").arg(now.state->name);
    return wrong.isEmpty() ? Result<>() : deviceError(wrong.join(' '));
}

Result<> perform(const Firmware& firmware, const StepContext& context) {
    const auto plan = planFirmwareUpdate(context.device(), firmware.package, firmware.options, context.task);
    VB_TRY(plan);
    if (!plan->inBootloader && plan->presentRevision == firmware.package.revision) {
        context.record.message = Msg::tr("Revision %1 is already running.").arg(plan->presentRevision);
        return {};
    }
    context.instruct(Msg::tr("Keep the unit supplied: its firmware is being updated."));
    context.unit.forgetSettings();
    const FirmwareReport report =
        updateFirmware(context.device(), firmware.package, firmware.options, [](const QString&) {}, context.task);
    VB_TRY(report.outcome);
    VB_TRY(context.unit.reconnect(restartPatience, context.task));
    context.record.message =
        Msg::tr("Updated from %1 to %2.")
            .arg(plan->inBootloader ? Msg::tr("its bootloader") : plan->presentRevision, firmware.package.revision);
    return report.lostSettings.empty() ? Result<>()
                                       : restoreSettings(context.device(), report.lostSettings, context.task);
}

Result<> perform(const Apply& apply, const StepContext& context) {
    context.unit.forgetSettings();
    const auto plan = planRestore(context.device(), apply.set, context.task);
    VB_TRY(plan);
    // A unit that lacks part of its configuration must not ship.
    if (!plan->skipped.isEmpty())
        return deviceError(Msg::tr("The set cannot be applied whole. %1").arg(plan->skipped.join(' ')));
    VB_TRY(stopForWriting(plan->reshapesWhileRunning, context));
    const RestoreReport report = restore(context.device(), *plan, false, context.task);
    VB_TRY(report.outcome);
    if (!report.skipped.isEmpty())
        return deviceError(Msg::tr("The set cannot be applied whole. %1").arg(report.skipped.join(' ')));
    context.record.message = Msg::tr("Values in the set: %1. Written and read back: %2.")
                                 .arg(apply.set.entries.size())
                                 .arg(report.written.size());
    return {};
}

Result<> perform(const Set& set, const StepContext& context) {
    return writeValues(context.assignments(set.values), context);
}

Result<> perform(const Address& address, const StepContext& context) {
    UnitUnderTest& unit = context.unit;
    const QString text = expand(address.to.text, context.placeholders);
    if (!address.parameter.isEmpty())
        return writeAddress(address.parameter, text, context);
    if (const int wanted = text.toInt(); wanted != unit.fixture().address) {
        unit.disconnect();
        VB_TRY(unit.fixture().link->changeAddress(unit.fixture().address, wanted, context.task));
        unit.moveTo(wanted);
        VB_TRY(unit.reconnect(restartPatience, context.task));
    }
    context.record.message = Msg::tr("The unit answers at %1.").arg(unit.fixture().address);
    return {};
}

Result<> perform(const Prompt& prompt, const StepContext& context) {
    Question question{.text = expand(prompt.text.text, context.placeholders),
                      .serialNumber = context.placeholders.at("serial_number"),
                      .serialPattern = context.unit.recipe().serialPattern};
    for (const Measure& measure : context.step.measures) {
        const auto limits = limitsOf(measure, measure.key);
        VB_TRY(limits);
        question.value = *limits;
    }
    Result<Answer> answer = usageError(Msg::tr("There is nobody to ask."));
    const bool simulated = context.unit.fixture().bench != nullptr && !context.hooks.asksOnBench;
    if (simulated) {
        const Measurement limits = question.value.value_or(Measurement());
        const double low = limits.min.value_or(limits.max.value_or(0));
        answer = Answer{true, numberIn(prompt.simulated, limits.unit).value_or((low + limits.max.value_or(low)) / 2)};
    } else if (context.hooks.ask) {
        answer = context.hooks.ask(question, context.task);
    }
    // No answer says nothing of the unit.
    if (!answer)
        return Failure({ErrorKind::Cancelled, answer.error().message});
    // The operator may have been asked to change something at the unit.
    context.unit.forgetSettings();
    if (!answer->yes)
        return deviceError(Msg::tr("The operator answered no to: %1").arg(question.text));
    context.record.message =
        (simulated ? Msg::tr("Answered by the simulated bench: %1") : Msg::tr("Answered by the operator: %1"))
            .arg(question.text);
    if (question.value) {
        question.value->value = answer->value;
        context.record.measurements.push_back(*question.value);
    }
    return {};
}

Result<> perform(const Wait& wait, const StepContext& context) {
    context.device().clock().wait(context.timed(wait.length), [] { return false; }, wait.length);
    return {};
}

Result<> perform(const Store& /*store*/, const StepContext& context) {
    if (findKey(context.device().layout()->actions, "store") == nullptr)
        context.record.message = Msg::tr("This family has no store command: it keeps what is written.");
    VB_TRY(context.device().storesOnlyWhenStopped() ? stopAndConfirm(context.device(), context.task) : Result<>());
    return storeParameters(context.device(), context.task);
}

Result<> perform(const PowerCycle& cycle, const StepContext& context) {
    UnitUnderTest& unit = context.unit;
    const auto before = unit.settings(context.task);
    VB_TRY(before);
    // Only a unit that was there can be seen to go.
    VB_TRY(awaitCycles(unit.device(), 2, context.task));
    const bool simulated = unit.fixture().bench != nullptr;
    VB_TRY(simulated ? injectPowerCycle(context) : awaitSwitchingOff(cycle, context));
    if (!simulated)
        context.instruct(Msg::tr("Switch the unit on again."));
    if (const Result<> back = unit.reconnect(simulated ? restartPatience : cycle.timeout, context.task); !back)
        return deviceError(Msg::tr("The unit did not come back after the power cycle. %1").arg(back.error().message));
    context.instruct({});
    if (unit.device().unit().hasSerialNumber()) {
        VB_TRY(confirmSameUnit(unit.device(), context.task));
    }
    const auto after = unit.settings(context.task);
    VB_TRY(after);
    VB_TRY(compareSettings(*before, *after));
    context.record.message = Msg::tr("Settings unchanged after the restart: %1.").arg(after->values.size());
    return {};
}

} // namespace vb::recipe
