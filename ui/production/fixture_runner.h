#pragma once

#include "core/machine/backend.h"
#include "core/production/recipe_run.h"
#include "ui/production/workstation.h"
#include "ui/session/worker.h"

#include <future>

namespace vb::ui {

/// Runs recipes on one fixture, on a thread of its own. Its link stays open from unit to unit.
class FixtureRunner final : public QObject {
    Q_OBJECT

public:
    struct Job {
        std::shared_ptr<const Recipe> recipe;
        Unit unit;
        std::shared_ptr<ResultStore> store;
        QString reportFolder;
    };

    /// `number` tells the simulated benches apart.
    FixtureRunner(Backend& backend, const FixtureSetup& setup, int number);

    void start(const Job& job);
    /// Ends the motion at once, and then the run.
    void stop();
    /// Answers the open question, if there is one.
    void answer(const Answer& answer);

    bool isRunning() const { return cancel_ != nullptr; }
    RunControl& control() const { return *control_; }
    /// Of the present step, from 0 to 1.
    double stepProgress() const { return stepProgress_; }

    /// Calls `done` with what can be made to happen to the simulated unit.
    void listDefects(const std::shared_ptr<const Recipe>& recipe,
                     const std::function<void(std::vector<Injection>)>& done);
    void inject(const QString& key) const;

Q_SIGNALS:
    void stepChanged(const vb::RunRecord& run, std::size_t step);
    void instructed(const QString& text);
    void asked(const vb::Question& question);
    /// Each start ends in one of these two.
    void finished(const vb::RunRecord& run);
    void refused(const QString& reason);
    void reportFailed(const QString& problem);

private:
    void post(const std::function<void()>& call);
    // On the worker.
    Result<Fixture> openFixture(const Recipe& recipe);
    Result<RunRecord> runJob(const Job& job, const Task& task);
    Result<Answer> ask(const Question& question, const Task& task);

    Backend& backend_;
    const QString linkName_;
    const std::optional<int> address_;
    const std::shared_ptr<RunControl> control_ = std::make_shared<RunControl>();
    /// Only the worker uses it.
    LinkPtr link_;
    std::optional<Fixture> simulated_;
    std::atomic<double> stepProgress_ = 0;
    std::shared_ptr<std::promise<Answer>> openQuestion_;
    Worker::CancelFlag cancel_;
    Worker worker_;
};

} // namespace vb::ui
