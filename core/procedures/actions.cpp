#include "core/procedures/actions.h"

#include "core/procedures/unit_check.h"

namespace vb {
namespace {

/// Of three replies after a change, at least one answers a request that carried it, even across a retry.
constexpr std::uint64_t deliveryCycles = 3;

class ActionRun {
public:
    ActionRun(Device& device, const Action& action, const ActionCall& call)
        : device_(device), action_(action), call_(call), layout_(device.layout()) {}

    Result<> run(const std::vector<ActionStep>& steps, const Task& task) {
        for (const ActionStep& step : steps) {
            VB_TRY(run(step, task));
        }
        return {};
    }

private:
    Result<> run(const ActionStep& step, const Task& task) {
        switch (step.kind) {
        case ActionStep::Kind::Write: return write(step, task);
        case ActionStep::Kind::Output: return output(step, task);
        case ActionStep::Kind::Arguments: return sendArguments(task);
        case ActionStep::Kind::Await: return await(step, task);
        case ActionStep::Kind::Adapter: return perform(step, task);
        case ActionStep::Kind::Hold: break;
        }
        const auto released = [&](const Snapshot&) { return !call_.isHeld || !call_.isHeld(); };
        return awaitSnapshot(device_, released, 24h, true, {}, task);
    }

    /// A family's own procedure, such as an initialisation, may tune the device.
    Result<> perform(const ActionStep& step, const Task& task) {
        device_.unit().settings.clear();
        return device_.perform(step, task);
    }

    Result<> write(const ActionStep& step, const Task& task) {
        VB_TRY(device_.parameterAccess());
        const auto parameter = layout_->lookUp(step.key);
        VB_TRY(parameter);
        device_.unit().settings.erase((*parameter)->key);
        return device_.write(**parameter, step.value.value_or(0), task);
    }

    Result<> output(const ActionStep& step, const Task& task) {
        const Snapshot now = device_.process().snapshot();
        const Signal* signal = now.layout->signal(step.key);
        if (signal == nullptr)
            return usageError(Msg::tr("There is no output \"%1\".").arg(step.key));
        const Raw value = ((step.value.value_or(now.value(*signal)) | step.set) & ~step.clear) ^ step.toggle;
        if (action_.moves) {
            VB_TRY(device_.process().setOutput(step.key, value));
        } else {
            device_.process().overrideOutput(step.key, value);
        }
        // The release of a held action must not wait behind its own start.
        return action_.isHeld() ? Result<>() : awaitCycles(device_, deliveryCycles, task);
    }

    Result<> sendArguments(const Task& task) {
        for (const auto& [key, value] : call_.arguments) {
            VB_TRY(device_.process().setOutput(key, value));
        }
        return awaitCycles(device_, deliveryCycles, task);
    }

    Result<> await(const ActionStep& step, const Task& task) {
        bool failed = false;
        const auto settled = [&](const Snapshot& now) {
            const Signal* signal = now.layout->signal(step.key);
            const Signal* control = now.layout->firstSignal(Signal::Kind::Control);
            if (signal == nullptr || control == nullptr)
                return false;
            const Raw value = now.value(*signal);
            failed = (value & step.failMask) != 0;
            if (step.mirrors != 0)
                return failed || ((value & step.mask) != 0) == ((now.value(*control) & step.mirrors) != 0);
            return failed || (step.value ? (value & step.mask) == *step.value : value != 0);
        };
        const Result<> result = awaitSnapshot(device_, settled, step.timeout, action_.moves, step.failure, task);
        if (failed)
            return deviceError(step.failure);
        // A step without a failure text may time out.
        return result || result.error().message.isEmpty() ? Result<>() : result;
    }

    Device& device_;
    const Action& action_;
    const ActionCall& call_;
    std::shared_ptr<const Layout> layout_;
};

Result<> checkMayRun(const Device& device, const Action& action, const ActionCall& call) {
    for (const QString& key : action.arguments)
        if (!call.arguments.contains(key))
            return usageError(Msg::tr("%1 needs a value for %2.").arg(action.name, key));
    const Snapshot now = device.process().snapshot();
    QStringList states;
    for (const State& state : now.layout->states)
        if (action.onlyIn.contains(state.key))
            states << state.name;
    if (!action.isOfferedIn(now.state))
        return deviceError(Msg::tr("%1 is possible only in the state %2, and the device is in %3. Nothing was sent.")
                               .arg(action.name, states.join(", "), stateName(now)));
    if (action.moves && !now.inControl)
        return usageError(Msg::tr("%1 can move the machine. Take control first.").arg(action.name));
    if (action.rereads && (now.inControl || (now.runs() && action.confirm.isEmpty())))
        return usageError(Msg::tr("%1 changes the device's settings. Stop first.").arg(action.name));
    return {};
}

Result<> runChangingSettings(Device& device, const Action& action, const ActionCall& call, const Task& task) {
    if (device.history() && device.parameterAccess()) {
        VB_TRY(device.history()->takeSnapshot(device, Msg::tr("Before \"%1\"").arg(action.name), task));
    }
    const SideEffects sideEffects(device, task);
    rememberSideEffects(device);
    Result<> result = runActionSteps(device, action, call, task);
    sideEffects.accept({}, task);
    if (result && device.history() && device.parameterAccess())
        device.history()->afterAction(device, Msg::tr("After \"%1\"").arg(action.name), task);
    return result;
}

} // namespace

Result<> runAction(Device& device, const Action& action, const ActionCall& call, const Task& task) {
    VB_TRY(checkMayRun(device, action, call));
    if (action.key == "store")
        return storeParameters(device, task);
    // Taking control has claimed the device and confirmed the unit.
    const auto claim = device.process().isInControl() ? Claim() : claimForWriting(device, task);
    VB_TRY(claim);
    if (action.rereads)
        return runChangingSettings(device, action, call, task);
    return runActionSteps(device, action, call, task);
}

Result<> runActionSteps(Device& device, const Action& action, const ActionCall& call, const Task& task) {
    if (action.moves) {
        VB_TRY(applyOptions(device, call.arguments));
    }
    if (!action.state.isEmpty()) {
        VB_TRY(goToState(device, action.state, task));
    }
    if (action.isHeld() && (!call.isHeld || !call.isHeld()))
        return {};

    ActionRun run(device, action, call);
    Result<> result = stopOnFailure(device, run.run(action.steps, task));
    const Task finishing{.onTick = task.onTick};
    const Result<> finished = stopOnFailure(device, run.run(action.finally, finishing));
    device.process().overrideOutput({}, std::nullopt);
    if (result)
        result = finished;
    if (result && action.rereads)
        result = refreshLayout(device, finishing);
    if (!result)
        return about(action.name, result.error());
    return {};
}

} // namespace vb
