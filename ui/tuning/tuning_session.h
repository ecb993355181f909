#pragma once

#include "core/machine/memory/tuning_runs.h"
#include "core/tuning/wording.h"
#include "ui/tuning/test_setup_form.h"

#include <QPointer>

namespace vb::ui {

/// What the tuning panels share: the device, its roles, the form, and the one test that may run at a time.
class TuningSession final : public QObject {
    Q_OBJECT

public:
    enum class Work : std::uint8_t { Moves, StandsStill };

    TuningSession(DeviceSession& session, TestSetupForm& form, QObject* parent);

    DeviceSession& session() const { return session_; }
    const TestSetupForm& form() const { return form_; }
    const tuning::Roles& roles() const { return roles_; }
    const tuning::Wording& words() const { return words_; }
    /// What is running; empty if nothing is.
    const QString& activity() const { return activity_; }
    void setActivity(const QString& activity);
    bool isIdle() const { return activity_.isEmpty(); }
    bool canMove() const { return isIdle() && session_.snapshot().inControl; }

    /// Runs `work(device, task, listener)` on the device's worker, then `done(result)` here. Stop cancels work that
    /// moves. The parameter pages follow what the listener is told.
    template <typename Job, typename Done>
    void run(const QString& title, Work kind, Job work, Done done) {
        using Outcome = std::invoke_result_t<Job, Device&, const Task&, const tuning::WriteListener&>;
        const auto outcome = std::make_shared<Outcome>(cancelledError());
        start(
            title, kind,
            [outcome, work = std::move(work)](Device& device, const Task& task, const tuning::WriteListener& listener) {
                *outcome = work(device, task, listener);
            },
            [outcome, done = std::move(done)] { done(std::move(*outcome)); });
    }
    /// Writes and reads back, then calls `done` with a sentence on how it went.
    void write(const Values& values, const std::function<void(const QString&)>& done);
    /// Tells of a failure where it is seen from every page, and returns its message.
    QString report(const Error& error) const;
    /// For the service report.
    void keep(const KeptRun& run) const;

Q_SIGNALS:
    /// What may be done now.
    void changed();
    /// The set value means something else now, so earlier results do not hold.
    void modeChanged();

private:
    void start(const QString& title, Work kind,
               const std::function<void(Device&, const Task&, const tuning::WriteListener&)>& work,
               const std::function<void()>& done);
    void followLayout();

    DeviceSession& session_;
    TestSetupForm& form_;
    tuning::Roles roles_;
    tuning::Wording words_;
    std::vector<Signal> signals_;
    QString activity_;
    bool inControl_ = false;
};

} // namespace vb::ui
