#include "core/procedures/motion.h"

#include "core/procedures/actions.h"
#include "core/procedures/unit_check.h"

namespace vb {
namespace {

constexpr Duration transitionTimeout = 3s;
/// A drive may need this long to ramp down.
constexpr Duration stopTimeout = 5s;

QString faultSummary(Device& device) {
    QStringList texts;
    for (const Fault& fault : device.faults({}).value_or(std::vector<Fault>()))
        texts << QString("%1 %2. %3").arg(fault.label, fault.text, fault.remedy);
    return texts.join(' ');
}

Result<> controlState(Device& device, const Snapshot& snapshot) {
    if (snapshot.inControl)
        return {};
    QString message = snapshot.release == Release::None ? Msg::tr("Take control first.") : describe(snapshot.release);
    if (snapshot.release == Release::Fault)
        message += ' ' + faultSummary(device);
    if (const Result<> link = device.linkState(); !link)
        message += ' ' + link.error().message;
    return Failure({snapshot.release == Release::Stopped ? ErrorKind::Cancelled : ErrorKind::Device, message});
}

/// A set value that starts at the actual value is clamped to its range. Outside the range, enabling would be a jump.
Result<> checkStartsInPlace(const Snapshot& now) {
    for (const Signal& signal : now.layout->signals) {
        const Signal* actual = now.layout->signal(signal.follows);
        const Quantity& range = signal.quantity;
        const Raw margin = (range.highest() - range.lowest()) / 100;
        if (actual != nullptr &&
            (now.value(*actual) < range.lowest() - margin || now.value(*actual) > range.highest() + margin))
            return deviceError(
                Msg::tr("The actual value, %1, is outside the set value's range of %2, so enabling would make the "
                        "machine jump. Check the sensor and its scaling.")
                    .arg(actual->quantity.formatWithUnit(now.value(*actual)), range.rangeText()));
    }
    return {};
}

Result<> walk(Device& device, const QString& target, const Task& task) {
    const auto layout = device.layout();
    const Signal* control = layout->firstSignal(Signal::Kind::Control);
    const State* wanted = findKey(layout->states, target);
    if (control == nullptr || wanted == nullptr)
        return usageError(Msg::tr("There is no state \"%1\".").arg(target));
    // Taking control can itself change the state, so the way is chosen only once that has shown.
    VB_TRY(awaitCycles(device, 3, task));
    const auto obeysRest = [&](const Snapshot& now) {
        return now.state == nullptr || !now.state->isEnergised() ||
               now.value(*now.layout->signal(control->key)) != control->rest;
    };
    VB_TRY(awaitSnapshot(device, obeysRest, stopTimeout, true, Msg::tr("The device ignores the control word."), task));
    for (std::size_t step = 0; step <= layout->states.size(); ++step) {
        const Snapshot before = device.process().snapshot();
        VB_TRY(controlState(device, before));
        const QString present = before.state != nullptr ? before.state->key : QString();
        if (present == target)
            return {};
        auto way = layout->path(present, target);
        if (way.size() > 1 && way.front()->skippable)
            way.erase(way.begin());
        if (!way.empty() && findKey(layout->states, way.front()->to)->isEnergised() && !before.state->isEnergised()) {
            VB_TRY(checkStartsInPlace(before));
        }
        if (way.empty() && before.isIn(State::Kind::Fault))
            return deviceError(Msg::tr("The device is in %1. %2 Reset the fault first (action reset_fault).")
                                   .arg(stateName(before), faultSummary(device)));
        if (way.empty())
            return deviceError(
                Msg::tr("No command leads from %1 to %2. %3")
                    .arg(stateName(before), wanted->name, before.state ? before.state->help : QString()));
        VB_TRY(device.process().setOutput(control->key, way.front()->control.value_or(control->rest)));
        const auto arrived = [&](const Snapshot& now) {
            return now.state != nullptr && now.state->key == way.front()->to;
        };
        VB_TRY(awaitSnapshot(device, arrived, transitionTimeout, true,
                             Msg::tr("The device did not go from %1 to %2.")
                                 .arg(stateName(before), findKey(layout->states, way.front()->to)->name),
                             task));
    }
    return deviceError(Msg::tr("The device keeps falling back, and does not reach %1.").arg(wanted->name));
}

Result<> askBeforeControl(Device& device, const Task& task) {
    const auto shown = device.layout();
    VB_TRY(confirmSameUnit(device, task));
    // The mode may have been changed through the service port, and with it the meaning of the set value.
    VB_TRY(refreshLayout(device, task));
    VB_TRY(confirmSameUnitAfterLoss(device, task));
    if (const QStringList reasons = device.layout()->noticeTexts(Notice::Kind::Blocks); !reasons.isEmpty())
        return deviceError(reasons.join(' '));
    if (device.layout()->signals != shown->signals)
        return deviceError(Msg::tr("The device's mode or scaling has changed. Check it, then take control again."));
    for (const QString& warning : device.controlWarnings())
        task.warn(warning);
    return {};
}

Result<> sendOutputs(Device& device, const Values& outputs, const Task& task) {
    VB_TRY(applyOptions(device, outputs));
    for (const auto layout = device.layout(); const Signal& signal : layout->signals) {
        const auto value = outputs.find(signal.key);
        if (signal.kind != Signal::Kind::Setpoint || value == outputs.end())
            continue;
        VB_TRY(applyImpliedOptions(device, outputs));
        const Action* commit = findKey(layout->actions, signal.commit);
        VB_TRY(commit != nullptr ? runAction(device, *commit, {.arguments = {*value}}, task)
                                 : device.process().setOutput(signal.key, value->second));
    }
    return {};
}

} // namespace

QString stateName(const Snapshot& snapshot) {
    return snapshot.state != nullptr ? snapshot.state->name : Msg::tr("an unknown state");
}

Result<> awaitSnapshot(Device& device, const std::function<bool(const Snapshot&)>& condition, Duration timeout,
                       bool needsControl, const QString& failure, const Task& task) {
    constexpr std::uint64_t fewestCycles = 5;
    const Instant deadline = device.clock().now() + timeout;
    const std::uint64_t firstCycle = device.process().cycles();
    Snapshot now;
    bool met = false;
    // The bus thread tests this at every event, so it must not allocate.
    const auto ended = [&] {
        device.process().snapshotInto(now);
        const bool sound = now.live && (now.inControl || !needsControl);
        met = sound && condition(now);
        return met || !sound || (device.clock().now() >= deadline && now.cycles >= firstCycle + fewestCycles);
    };
    device.clock().wait(task, ended, timeout + 10s);
    if (task.cancelled())
        return cancelledError();
    if (met)
        return {};
    if (needsControl) {
        VB_TRY(controlState(device, now));
    }
    VB_TRY(device.linkState());
    return deviceError(failure);
}

Result<> takeControl(Device& device, const std::atomic<bool>* abort, const Task& task) {
    VB_TRY(device.linkState());
    const auto claim = device.custody() != nullptr ? device.custody()->claimForMotion() : Claim();
    VB_TRY(claim);
    if (!device.process().isInControl()) {
        VB_TRY(askBeforeControl(device, task));
    }
    VB_TRY(device.prepareControl(task));
    if (task.cancelled())
        return cancelledError();
    VB_TRY(confirmNoLossSinceCheck(device));
    VB_TRY(device.process().takeControl(abort));
    // A Stop that came between the last check and the taking must still win. No output has moved meanwhile.
    if (!task.cancelled())
        return {};
    device.process().stop();
    return cancelledError();
}

Result<> goToState(Device& device, const QString& state, const Task& task) {
    return stopOnFailure(device, walk(device, state, task));
}

Result<Values> parseOutputs(const Layout& layout, const std::vector<Assignment>& assignments) {
    Values outputs;
    for (const Assignment& assignment : assignments) {
        const auto signal = layout.lookUpOutput(assignment.name);
        VB_TRY(signal);
        const auto value = assignment.valueFor((*signal)->quantity);
        if (!value)
            return about((*signal)->name, value.error());
        outputs[(*signal)->key] = *value;
    }
    return outputs;
}

Result<> applyOptions(Device& device, const Values& outputs) {
    for (const auto layout = device.layout(); const Signal& signal : layout->signals) {
        if (signal.kind == Signal::Kind::Option && outputs.contains(signal.key)) {
            VB_TRY(stopOnFailure(device, device.process().setOutput(signal.key, outputs.at(signal.key))));
        }
    }
    return {};
}

Result<> applyImpliedOptions(Device& device, const Values& given) {
    const Snapshot now = device.process().snapshot();
    for (const Signal& signal : now.layout->signals) {
        if (signal.implied && !given.contains(signal.key) && now.value(signal) == signal.rest) {
            VB_TRY(device.process().setOutput(signal.key, *signal.implied));
        }
    }
    return {};
}

Result<> applyOutputs(Device& device, const Values& outputs, const Task& task) {
    return stopOnFailure(device, sendOutputs(device, outputs, task));
}

Result<> holdFor(Device& device, Duration duration, const Task& task) {
    const Snapshot before = device.process().snapshot();
    const Instant end = device.clock().now() + duration;
    bool left = false;
    const auto over = [&](const Snapshot& now) {
        left = stateName(now) != stateName(before);
        return left || device.clock().now() >= end;
    };
    Result<> result = awaitSnapshot(device, over, duration, true, Msg::tr("The process data stalled."), task);
    if (result && left)
        result = deviceError(Msg::tr("The device left %1 by itself, so it was stopped.").arg(stateName(before)));
    return stopOnFailure(device, result);
}

Result<> startDriving(Device& device, const Values& outputs, const Task& task) {
    VB_TRY(takeControl(device, task.cancelFlag, task));
    VB_TRY(applyOptions(device, outputs));
    if (const auto layout = device.layout(); layout->runningState() != nullptr) {
        VB_TRY(goToState(device, layout->runningState()->key, task));
    }
    return applyOutputs(device, outputs, task);
}

Result<> drive(Device& device, const Values& outputs, Duration duration, const Task& task) {
    const Result<> held = startDriving(device, outputs, task).and_then([&] { return holdFor(device, duration, task); });
    return stopAfter(device, held, task);
}

} // namespace vb
