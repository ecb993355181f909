#include "ui/session/device_session.h"

#include "core/link/line.h"
#include "core/machine/memory/notebook.h"
#include "core/procedures/unit_check.h"
#include "core/sets/history.h"
#include "ui/common/display.h"

namespace vb::ui {
namespace {

constexpr int pollMilliseconds = 40;

bool isRestoreOpen(const Device& device) {
    return historyOf(device) && historyOf(device)->hasOpenRestore();
}

} // namespace

DeviceSession::DeviceSession(DevicePtr device, const std::atomic<bool>* interrupted, MotionOwners& owners,
                             const std::vector<Family>& families)
    : device_(std::move(device)),
      families_(families),
      interrupted_(interrupted),
      snapshot_(device_->process().snapshot()),
      isOffline_(!device_->allows().watch),
      hasOpenRestore_(isRestoreOpen(*device_)),
      head_(emptySetOf(*device_)),
      pinned_(Notebook::of(*device_).page("watch").keys()),
      registration_(owners.add(*this)) {
    values_.setLayout(snapshot_.layout);

    connect(&timer_, &QTimer::timeout, this, &DeviceSession::poll);
    timer_.start(pollMilliseconds);
}

DeviceSession::~DeviceSession() {
    if (device_)
        stop();
}

void DeviceSession::poll() {
    // From the GUI thread on purpose: a frozen window must lose control.
    device_->process().heartbeat();
    const Snapshot before = std::exchange(snapshot_, device_->process().snapshot());
    if (snapshot_.layout != before.layout) {
        if (const QStringList dropped = values_.setLayout(snapshot_.layout); !dropped.isEmpty())
            Q_EMIT announced(tr("The mode or units changed, so these edits were dropped: %1.").arg(dropped.join(", ")),
                             Tone::Warning);
        Q_EMIT layoutChanged();
    }
    if (before.inControl && !snapshot_.inControl)
        Q_EMIT announced(describe(snapshot_.release),
                         snapshot_.release == Release::Stopped ? Tone::Info : Tone::Danger);
    const Upkeep::Chore chore = upkeep_.follow(*device_, snapshot_, worker_.isIdle(), steadyNow());
    if (chore == Upkeep::Chore::CheckUnit)
        checkUnit();
    else if (chore == Upkeep::Chore::ReadFaults)
        readFaults();
    else if (worker_.isIdle() && std::exchange(isNoticeDue_, false))
        noticeChanges();
    Q_EMIT polled();
    if (device_)
        poller_.tick();
}

bool DeviceSession::isOld(const Parameter& parameter) const {
    return !isCurrent() || (parameter.role == Role::Live && parameter.quantity.isNumber() &&
                            steadyNow() - values_.entry(parameter.key).readAt > LivePoller::freshFor);
}

void DeviceSession::setPinned(const QString& key, bool isPinned) {
    pinned_.removeAll(key);
    if (isPinned)
        pinned_ << key;
    if (const Result<> kept =
            Notebook::of(*device_).note("watch", key, isPinned ? QJsonValue(true) : QJsonValue::Undefined);
        !kept)
        tell(kept.error());
    Q_EMIT pinsChanged();
}

void DeviceSession::readAndTell() {
    tellsOfRead_ = true;
    Q_EMIT announced({}, Tone::Neutral);
    readAll();
}

std::pair<QString, Tone> DeviceSession::badge() const {
    if (isOffline_)
        return {device_->identity().model, Tone::Neutral};
    if (isDoubted_ && !snapshot_.runs())
        return {tr("another unit?"), Tone::Danger};
    if (hasOpenRestore_ && snapshot_.live && !snapshot_.inControl)
        return {tr("restore interrupted"), Tone::Danger};
    if (!snapshot_.live)
        return !device_->allows().write ? std::pair(tr("no traffic now"), Tone::Neutral)
                                        : std::pair(tr("link lost"), Tone::Danger);
    if (snapshot_.state == nullptr)
        return {snapshot_.layout->states.empty() ? tr("data exchange") : tr("unknown state"),
                snapshot_.inControl ? Tone::Good : Tone::Info};
    const std::map<State::Kind, Tone> tones{{State::Kind::Off, Tone::Info},
                                            {State::Kind::Holding, Tone::Warning},
                                            {State::Kind::Running, Tone::Good},
                                            {State::Kind::Fault, Tone::Danger}};
    return {snapshot_.state->name, tones.at(snapshot_.state->kind)};
}

void DeviceSession::tell(const Error& error) {
    Q_EMIT announced(error.message, error.kind == ErrorKind::Cancelled ? Tone::Info : Tone::Danger);
}

void DeviceSession::checkUnit() {
    const auto work = [device = device_](const Task& task) {
        const Result<> same = confirmSameUnitAfterLoss(*device, task);
        return std::pair(same, !device->unit().doubt.isEmpty());
    };
    worker_.run({}, work, [this](const std::pair<Result<>, bool>& outcome) {
        if (!device_)
            return;
        isDoubted_ = outcome.second;
        if (isDoubted_)
            tell(outcome.first.error());
        if (everRead_)
            readAll();
    });
}

void DeviceSession::readFaults() {

    worker_.run(
        {}, [device = device_](const Task& task) { return device->faults(task); },
        [this](const Result<std::vector<Fault>>& faults) {
            if (faults && !std::ranges::equal(*faults, faults_, {}, &Fault::text, &Fault::text)) {
                faults_ = *faults;
                Q_EMIT faultsChanged();
            }
            if (faults && device_)
                Q_EMIT faultsRead();
        });
}

void DeviceSession::readAllOnce() {
    if (!everRead_)
        readAll();
}

void DeviceSession::readAll() {
    read(false);
}

void DeviceSession::read(bool markUnstored) {
    if (!device_->parameterAccess() || isOffline_)
        return;
    everRead_ = true;
    isNoticeDue_ = false;
    upkeep_.beginReading();
    const auto work = [device = device_](const Task& task) {
        return (device->process().isInControl() ? Result<>() : refreshLayout(*device, task)).map([&] {
            return emptySetOf(*device);
        });
    };
    worker_.run(tr("Reading the modes"), work,
                [this, markUnstored, pass = ++readPass_](const Result<ParameterSet>& refreshed) {
                    if (!device_)
                        return;
                    poll();
                    QStringList keys;
                    for (const Parameter& parameter : layout().parameters)
                        keys << parameter.key;
                    head_ = refreshed.value_or(head_);
                    if (refreshed)
                        readInParts(keys, 0, markUnstored, pass);
                    else
                        tell(refreshed.error());
                });
}

/// A long read takes a minute on a slow bus. In parts, values show as they come and other commands get their turn.
void DeviceSession::readInParts(const QStringList& keys, qsizetype done, bool markUnstored, int pass) {
    constexpr qsizetype partSize = 16;
    if (pass != readPass_)
        return;
    if (done >= keys.size()) {
        upkeep_.endReading(steadyNow());
        isNoticeDue_ = true;
        if (std::exchange(tellsOfRead_, false))
            Q_EMIT announced(tr("Parameters read: %1.").arg(keys.size()), Tone::Good);
        return;
    }
    const auto work = [device = device_, part = keys.mid(done, partSize)](const Task& task) {
        const Readings readings = readExisting(*device, part, {.cancelFlag = task.cancelFlag});
        return std::pair(readings, task.cancelled() ? Result<>(cancelledError()) : device->linkState());
    };
    worker_.run(tr("Reading parameters: %1 of %2").arg(done).arg(keys.size()), work,
                [=, this](const std::pair<Readings, Result<>>& part) {
                    if (!device_)
                        return;
                    const auto& [readings, mayGoOn] = part;
                    values_.take(readings, markUnstored);
                    const Result<> outcome = mayGoOn ? readings.failure() : mayGoOn;
                    tellsOfRead_ = tellsOfRead_ && outcome;
                    if (!outcome)
                        tell({outcome.error().kind, tr("Not everything was read. %1").arg(outcome.error().message)});
                    if (mayGoOn)
                        readInParts(keys, done + partSize, markUnstored, pass);
                });
}

void DeviceSession::writeEdits() {
    write(values_.editsAsAssignments());
}

void DeviceSession::write(const std::vector<Assignment>& assignments) {
    const auto work = [device = device_, assignments](const Task& task) {
        return planWrites(*device, assignments, task);
    };
    worker_.run(tr("Checking values"), work, [this](const Result<WritePlan>& plan) {
        if (!device_)
            return;
        if (!plan)
            tell({plan.error().kind, tr("Nothing was written. %1").arg(plan.error().message)});
        else if (plan->confirmations.isEmpty())
            write(*plan);
        else
            Q_EMIT confirmationNeeded(*plan);
    });
}

void DeviceSession::write(const WritePlan& plan) {
    const auto fresh = upkeep_.areValuesFresh(steadyNow()) ? std::optional(knownSet()) : std::nullopt;
    const auto work = [device = device_, plan, fresh](const Task& task) {
        return applyWritesKnowing(*device, plan, fresh, task);
    };
    worker_.run(tr("Writing parameters"), work, [this](const WriteReport& report) {
        if (!device_)
            return;
        values_.take(report, canStore());
        Q_EMIT historyChanged();
        QStringList rounded;
        for (const auto& [parameter, requested, taken, roundedFrom] : report.written)
            if (taken != requested || !roundedFrom.isEmpty())
                rounded << tr("%1 to %2", "a parameter, and the value that it was rounded to")
                               .arg(parameter.name, shownWithUnit(parameter.quantity, taken));
        QString message = tr("Written and read back: %1.").arg(report.written.size());
        if (!rounded.isEmpty())
            message += ' ' + tr("The device rounded %1.").arg(rounded.join(", "));
        if (canStore())
            message += ' ' + tr("Store makes the values permanent.");
        if (report.outcome)
            Q_EMIT announced(message, Tone::Good);
        else
            tell(report.outcome.error());
        if (report.othersChanged)
            readAll();
    });
}

void DeviceSession::store() {
    const auto work = [device = device_](const Task& task) { return storeParameters(*device, task); };
    worker_.run(tr("Storing"), work, [this](const Result<>& result) {
        if (!result) {
            tell(result.error());
            return;
        }
        values_.markStored();
        if (device_)
            Q_EMIT historyChanged();
        Q_EMIT announced(values_.editCount() == 0 ? tr("Stored: the values now outlast a power cycle.")
                                                  : tr("Stored, but without the edits that have not been written."),
                         values_.editCount() == 0 ? Tone::Good : Tone::Warning);
    });
}

void DeviceSession::runRestore(const std::function<RestoreReport(Device&, const Task&)>& procedure) {
    const auto work = [device = device_, procedure](const Task& task) { return procedure(*device, task); };
    ++readPass_;
    Q_EMIT announced({}, Tone::Neutral);
    worker_.run(tr("Restoring"), work, [this](const RestoreReport& report) {
        if (!device_)
            return;
        hasOpenRestore_ = isRestoreOpen(*device_);
        Q_EMIT historyChanged();
        if (!report.doubts.isEmpty()) {
            Q_EMIT restoreDoubted(report.doubts);
            return;
        }
        const bool isUnstored = canStore() && !report.stored && report.state == RestoreReport::State::Restored;
        if (report.stored)
            values_.markStored();
        poll();
        read(isUnstored);
        if (!report.outcome) {
            tell(report.outcome.error());
            return;
        }
        QStringList lines{report.state == RestoreReport::State::RolledBack
                              ? tr("The old values are back and verified.")
                              : tr("Restored and verified. Values written: %1.").arg(report.written.size())};
        if (report.stored)
            lines << tr("Stored: the values now outlast a power cycle.");
        else if (isUnstored && !report.written.isEmpty())
            lines << tr("Store makes the values permanent.");
        if (!report.skipped.isEmpty())
            lines
                << tr("Left out: %1").arg(report.skipped.mid(0, 5).join(' ') + (report.skipped.size() > 5 ? " …" : ""));
        Q_EMIT announced(lines.join(' '), report.skipped.isEmpty() ? Tone::Good : Tone::Warning);
    });
}

void DeviceSession::runMotion(const QString& title, const std::function<Result<>(Device&, const Task&)>& procedure,
                              const QString& success) {
    const auto work = [device = device_, procedure](const Task& task) {
        return task.cancelled() ? cancelledError() : procedure(*device, task);
    };
    std::erase_if(motionJobs_, [](const Worker::CancelFlag& flag) { return flag.use_count() == 1; });
    motionJobs_.push_back(worker_.run(title, work, [this, success](const Result<>& result) {
        if (!device_)
            return;
        // The poll reports a lost control; the procedure's own reason comes after it, and stays.
        poll();
        if (!result && result.error().kind != ErrorKind::Cancelled)
            tell(result.error());
        if (result && !success.isEmpty())
            Q_EMIT announced(success, Tone::Good);
    }));
}

void DeviceSession::takeControl() {
    Q_EMIT announced({}, Tone::Neutral);
    stopAbandoned_ = false;
    runMotion(tr("Taking control"), [interrupted = interrupted_](Device& device, const Task& task) {
        return vb::takeControl(device, interrupted, task);
    });
}

void DeviceSession::stop() {
    for (const Worker::CancelFlag& flag : motionJobs_)
        *flag = true;
    releaseHold();
    device_->process().stop();
}

void DeviceSession::stopMachine() {
    stop();
    stopIfItMayRun(*device_);
}

UnconfirmedStops DeviceSession::unconfirmedStops() const {
    if (!device_->process().isStopUnconfirmed())
        return {};
    return {{this, unconfirmedStopText(*device_)}};
}

void DeviceSession::goTo(const QString& state) {
    runMotion(tr("Changing state"),
              [state](Device& device, const Task& task) { return goToState(device, state, task); });
}

void DeviceSession::setOutput(const QString& key, Raw value) {
    const Signal* signal = layout().signal(key);
    if (signal != nullptr && !signal->commit.isEmpty())
        runMotion(tr("Starting the move"), [key, value](Device& device, const Task& task) {
            return applyOutputs(device, {{key, value}}, task);
        });
    else if (const Result<> result = device_->process().setOutput(key, value); !result)
        tell(result.error());
}

void DeviceSession::runAction(const QString& key, const Values& arguments) {
    const Action* found = findKey(layout().actions, key);
    if (found == nullptr)
        return;
    Q_EMIT announced({}, Tone::Neutral);
    releaseHold();
    held_ = std::make_shared<std::atomic<bool>>(true);
    const ActionCall call{arguments, [held = held_] { return held->load(); }};
    runMotion(
        found->name,
        [action = *found, call](Device& device, const Task& task) { return vb::runAction(device, action, call, task); },
        found->isHeld() ? QString() : tr("%1: done.").arg(found->name));
    if (found->rereads)
        read(true);
}

void DeviceSession::close() {
    timer_.stop();
    stop();
    registration_.reset();
    worker_.cancelAll();
    const auto work = [device = std::exchange(device_, nullptr), waits = !stopAbandoned_](const Task&) {
        return waits ? stopAndConfirm(*device) : Result<>();
    };
    worker_.run({}, work,
                [this](const Result<>& result) { Q_EMIT closed(result ? QString() : result.error().message); });
}

} // namespace vb::ui

#include "moc_device_session.cpp"
