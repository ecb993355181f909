#include "core/sets/restore.h"

#include "core/procedures/actions.h"
#include "core/procedures/unit_check.h"
#include "core/sets/convergence.h"
#include "core/sets/history.h"
#include "core/sets/resume_check.h"

namespace vb {
namespace {

using RestoreState = RestoreReport::State;

/// The way from one set of values to another, and back.
class Transaction {
public:
    Transaction(Device& device, const ParameterSet& before, const ParameterSet& target, Values displaced = {})
        : device_(device),
          history_(historyOf(device).get()),
          before_(before),
          target_(target),
          displaced_(std::move(displaced)),
          convergence_(device, before.values) {}

    void expectSideEffects(const Task& task) { sideEffects_.emplace(device_, task); }

    /// With `afresh`, the device may hold anything between the two sets.
    RestoreReport forward(bool store, bool afresh, const Task& task) {
        convergence_.beforeWrite = [this](const Parameter& parameter, Raw old) { return noteOld(parameter, old); };
        const Result<> reached = (afresh ? convergence_.startAfresh(task) : Result<>()).and_then([&] {
            return convergence_.reach(target_.values, target_.layout.get(), task);
        });
        report_.written = convergence_.written;
        if (reached && sideEffects_)
            sideEffects_->accept(report_.written, task);
        if (reached)
            return complete(store, {.onTick = task.onTick, .onWarning = task.onWarning});
        if (!afresh && report_.written.isEmpty())
            return end(RestoreState::Unchanged, reached.error(), Msg::tr("Nothing was written."));
        if (const Result<> undone = undo({.onProgress = task.onProgress, .onTick = task.onTick}); !undone)
            return interrupted(reached.error(),
                               Msg::tr("The old values could not be put back either. %1").arg(undone.error().message));
        return end(RestoreState::RolledBack, reached.error(), oldValuesText());
    }

    RestoreReport backward(bool store, const Task& task) {
        const Result<> undone = undo(task).and_then([&] { return store ? close(true, task) : Result<>(); });
        report_.written = convergence_.written;
        if (!undone)
            return interrupted(undone.error(), {});
        noteUnwritable();
        return end(RestoreState::RolledBack);
    }

private:
    /// A parameter that only the new mode has is not in the snapshot.
    Result<> noteOld(const Parameter& parameter, Raw old) {
        const Parameter* earlier = before_.layout->parameter(parameter.key);
        if ((earlier != nullptr && earlier->address == parameter.address) ||
            !displaced_.try_emplace(parameter.key, old).second)
            return {};
        return history_ != nullptr ? history_->noteDisplaced(parameter, old) : Result<>();
    }

    Result<> undo(const Task& task) {
        convergence_.beforeWrite = nullptr;
        // A full disk must not leave the machine between two sets.
        convergence_.needsJournal = false;
        VB_TRY(convergence_.startAfresh(task));
        const auto layout = device_.layout();
        std::erase_if(displaced_, [&](const auto& each) {
            const Parameter* now = layout->parameter(each.first);
            const Parameter* meant = target_.layout->parameter(each.first);
            return now != nullptr && meant != nullptr && now->address != meant->address;
        });
        VB_TRY(convergence_.reach(displaced_, nullptr, task));
        return convergence_.reach(before_.values, before_.layout.get(), task);
    }

    /// A master that keeps a copy of the settings may put the old values back, unless it is told of the new ones.
    Result<> close(bool store, const Task& task) {
        const auto layout = device_.layout();
        const Action* storing = store ? findKey(layout->actions, "store") : nullptr;
        const Action* dataStorage = findKey(layout->actions, "data_storage_backup");
        if (storing == nullptr && dataStorage == nullptr)
            return {};
        VB_TRY(history_ != nullptr ? history_->noteStoring() : Result<>());
        const bool storeIsDataStorage = storing != nullptr && dataStorage != nullptr &&
                                        storing->steps.front().value == dataStorage->steps.front().value;
        VB_TRY(dataStorage != nullptr && !storeIsDataStorage ? runAction(device_, *dataStorage, {}, task) : Result<>());
        VB_TRY(storing != nullptr ? storeParameters(device_, task) : confirmLastWrite(task));
        report_.stored = storing != nullptr;
        return {};
    }

    /// A restart of the device would have lost it.
    Result<> confirmLastWrite(const Task& task) {
        const auto lost = findLostWrites(
            device_, convergence_.written.mid(std::max<qsizetype>(convergence_.written.size() - 1, 0)), task);
        VB_TRY(lost);
        return lost->isEmpty() ? Result<>() : lostWritesError(*lost);
    }

    RestoreReport complete(bool store, const Task& task) {
        for (const QString& key : convergence_.absent)
            if (target_.values.contains(key))
                report_.skipped << key + ": " + Msg::tr("Not on this device.");
        noteUnwritable();
        keepNewState(task);
        if (const Result<> closed = close(store, task); !closed)
            return interrupted(closed.error(),
                               Msg::tr("The new values were written and verified, but may not be permanent."));

        return end(RestoreState::Restored);
    }

    /// What has just been verified need not be read a third time.
    void keepNewState(const Task& task) {
        if (history_ == nullptr)
            return;
        const QString note = Msg::tr("After a restore");
        ParameterSet state = emptySetOf(device_);
        state.identity = before_.identity;
        const std::optional<Values> verified = convergence_.allSettings();
        state.values = verified.value_or(Values());
        if (!verified || !history_->keepSnapshot(state, note))
            history_->afterChange(device_, note, task);
    }

    void noteUnwritable() {
        for (const QString& key : convergence_.unwritable)
            report_.skipped << key + ": " + Msg::tr("The value is outside its range, and is not written.");
    }

    QString oldValuesText() const {
        return convergence_.unwritable.isEmpty()
                   ? Msg::tr("The old values are back and verified. Nothing was stored.")
                   : Msg::tr(
                         "The old values are back, except those that were outside their range: %1. Nothing was stored.")
                         .arg(convergence_.unwritable.join(", "));
    }

    static Failure failure(const Error& cause, const QString& consequence) {
        return Failure({cause.kind == ErrorKind::Cancelled ? cause.kind : ErrorKind::Device,
                        (cause.message + ' ' + consequence).simplified()});
    }

    RestoreReport end(RestoreState state, const std::optional<Error>& cause = {}, const QString& consequence = {}) {
        if (history_ != nullptr)
            history_->endRestore([&, layout = device_.layout()](const QString& key) {
                return state == RestoreState::Restored &&
                       (target_.values.contains(key) || layout->parameter(key) == nullptr);
            });
        report_.state = state;
        if (cause)
            report_.outcome = failure(*cause, consequence);
        return report_;
    }

    RestoreReport interrupted(const Error& cause, const QString& consequence) {
        report_.state = RestoreState::Interrupted;
        report_.outcome =
            failure({ErrorKind::Device, cause.message},
                    consequence + ' ' +
                        (history_ != nullptr
                             ? Msg::tr("The restore is not complete: do not run the machine. It can be finished or "
                                       "undone once the device answers.")
                             : Msg::tr("The restore is not complete: do not run the machine before it is repeated.")));
        return report_;
    }

    Device& device_;
    History* history_;
    const ParameterSet& before_;
    const ParameterSet& target_;
    Values displaced_;
    Convergence convergence_;
    std::optional<SideEffects> sideEffects_;
    RestoreReport report_;
};

Result<> checkAtRest(const Device& device) {
    if (device.process().isInControl())
        return usageError(Msg::tr("A restore changes how the device moves. Stop first."));
    return device.parameterAccess();
}

Result<> begin(Device& device, const RestorePlan& plan, bool store) {
    VB_TRY(checkAtRest(device));
    if (device.layout()->selectors != plan.before.layout->selectors)
        return usageError(Msg::tr("The device's mode has changed since the plan was made. Nothing was written."));
    if (plan.needsStandstill && device.process().snapshot().runs())
        return startedMeanwhile();
    if (!historyOf(device))
        return {};
    VB_TRY(historyOf(device)->keepSnapshot(plan.before, Msg::tr("Before a restore")));
    return historyOf(device)->beginRestore(plan.before, plan.target, store);
}

RestoreReport resume(Device& device, bool forward, bool accepted, const Task& task) {
    const auto report = [&]() -> Result<RestoreReport> {
        VB_TRY(checkAtRest(device));
        if (!historyOf(device))
            return usageError(Msg::tr("No restore of this device was interrupted."));
        const auto open = historyOf(device)->openRestore();
        VB_TRY(open);
        const auto before = interpretSet(open->before, device.identity().family, device.description());
        VB_TRY(before);
        const auto target = interpretSet(open->target, device.identity().family, device.description(), &*before);
        VB_TRY(target);
        const auto claim = claimForWriting(device, task);
        VB_TRY(claim);
        VB_TRY(refreshLayout(device, task));
        const auto present = readWillingSettings(device, task);
        VB_TRY(present);
        if (const QStringList doubts = doubtsAboutResuming(device, *present, *before, *target);
            !doubts.isEmpty() && !accepted)
            return RestoreReport{.state = RestoreState::Unchanged,
                                 .outcome = usageError(Msg::tr("%1\nNothing was written.").arg(doubts.join('\n'))),
                                 .doubts = doubts};
        VB_TRY(historyOf(device)->keepSnapshot(*present, Msg::tr("Before an interrupted restore was ended")));
        Transaction transaction(device, *before, *target, open->displaced);
        return forward ? transaction.forward(open->stores, true, task) : transaction.backward(open->mayBeStored, task);
    }();
    return report ? *report : RestoreReport{.state = RestoreState::Interrupted, .outcome = Failure(report.error())};
}

} // namespace

RestoreReport restore(Device& device, const RestorePlan& plan, bool store, const Task& task) {
    const auto claim = claimForWriting(device, task);
    if (const Result<> begun = claim.and_then([&](const Claim&) { return begin(device, plan, store); }); !begun)
        return {.outcome = begun};
    Transaction transaction(device, plan.before, plan.target);
    if (std::ranges::any_of(plan.steps, [](const RestorePlan::Step& step) { return step.parameter.rereads; }))
        transaction.expectSideEffects(task);
    RestoreReport report = transaction.forward(store, false, task);
    report.skipped = plan.skipped + report.skipped;
    return report;
}

RestoreReport finishRestore(Device& device, const Task& task, bool accepted) {
    return resume(device, true, accepted, task);
}

RestoreReport undoRestore(Device& device, const Task& task, bool accepted) {
    return resume(device, false, accepted, task);
}

} // namespace vb
