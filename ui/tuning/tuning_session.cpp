#include "ui/tuning/tuning_session.h"

#include "ui/common/display.h"

namespace vb::ui {

TuningSession::TuningSession(DeviceSession& session, TestSetupForm& form, QObject* parent)
    : QObject(parent), session_(session), form_(form), words_(shownNumbers) {
    connect(&session, &DeviceSession::layoutChanged, this, &TuningSession::followLayout);
    connect(&session, &DeviceSession::polled, this, [this] {
        if (std::exchange(inControl_, session_.snapshot().inControl) != inControl_)
            Q_EMIT changed();
    });
    followLayout();
}

void TuningSession::followLayout() {
    roles_ = session_.device().parameterAccess()
                 ? tuning::rolesOf(session_.device().description(), session_.layout()).value_or(tuning::Roles())
                 : tuning::Roles();
    if (std::exchange(signals_, session_.layout().signals) != session_.layout().signals) {
        form_.reset();
        Q_EMIT modeChanged();
    }
    Q_EMIT changed();
}

void TuningSession::setActivity(const QString& activity) {
    activity_ = activity;
    Q_EMIT changed();
}

void TuningSession::start(const QString& title, Work kind,
                          const std::function<void(Device&, const Task&, const tuning::WriteListener&)>& work,
                          const std::function<void()>& done) {
    const auto reports = std::make_shared<std::vector<WriteReport>>();
    const auto job = [work, reports](Device& device, const Task& task) {
        work(device, task, [&](const WriteReport& report) { reports->push_back(report); });
        return Result<>();
    };
    setActivity(title);
    Q_EMIT session_.announced({}, Tone::Neutral);
    if (kind == Work::Moves)
        session_.runMotion(title, job);
    else
        session_.worker().run(
            title, [job, device = session_.sharedDevice()](const Task& task) { return job(*device, task); },
            [](const Result<>&) {});
    // The worker keeps the order of its jobs.
    const auto finish = [self = QPointer(this), reports, done](bool) {
        if (self.isNull() || !self->session_.sharedDevice())
            return;
        for (const WriteReport& report : *reports)
            self->session_.values().take(report, self->session_.canStore());
        self->activity_.clear();
        done();
        Q_EMIT self->changed();
    };
    session_.worker().run({}, [](const Task&) { return true; }, finish);
}

void TuningSession::write(const Values& values, const std::function<void(const QString&)>& done) {
    const auto work = [values](Device& device, const Task& task, const tuning::WriteListener& listener) {
        return tuning::writeSettings(device, values, task, listener);
    };
    run(tr("Writing parameters"), Work::StandsStill, work, [this, done](const Result<>& written) {
        const QString fine = session_.canStore() ? tr("Written and read back. Store makes the values permanent.")
                                                 : tr("Written and read back.");
        done(written ? fine : report(written.error()));
    });
}

void TuningSession::keep(const KeptRun& run) const {
    session_.worker().run(
        {}, [device = session_.sharedDevice(), run](const Task&) { return keepRun(*device, run); },
        [&session = session_](const Result<>& kept) {
            if (!kept)
                session.tell(kept.error());
        });
}

QString TuningSession::report(const Error& error) const {
    if (error.kind != ErrorKind::Usage)
        session_.tell(error);
    return error.message;
}

} // namespace vb::ui

#include "moc_tuning_session.cpp"
