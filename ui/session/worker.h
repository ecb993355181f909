#pragma once

#include "core/model/task.h"

#include <QObject>
#include <QThreadPool>

#include <list>

namespace vb::ui {

/// Runs procedures one after another off the GUI thread, and hands their results back on it.
class Worker final : public QObject {
    Q_OBJECT

public:
    using CancelFlag = std::shared_ptr<std::atomic<bool>>;

    Worker();
    /// Cancels everything, and waits for the running procedure to notice.
    ~Worker() override;

    /// Calls `work(const Task&)` on the worker, then `done(result)` here. An empty title hides the job from the user.
    /// A cancelled job is still called, with its task cancelled.
    template <typename Work, typename Done>
    CancelFlag run(const QString& title, Work work, Done done) {
        return enqueue(title, [work = std::move(work), done = std::move(done)](const Task& task) mutable {
            return std::function<void()>([done, result = work(task)]() mutable { done(std::move(result)); });
        });
    }
    /// As run(), for a single short read that nobody waits for. It takes its turn, but isIdle() does not count it.
    template <typename Work, typename Done>
    void runAside(Work work, Done done) {
        pool_.start([this, work = std::optional(std::move(work)), done = std::move(done)]() mutable {
            auto result = (*work)(Task{.cancelFlag = &isEnding_});
            work.reset();
            QMetaObject::invokeMethod(this, [done, result = std::move(result)] { done(result); }, Qt::QueuedConnection);
        });
    }

    void cancelAll();

    bool isIdle() const { return jobs_.empty(); }
    /// The title of the first job that has one.
    QString activity() const;
    /// From 0 to 1; negative while unknown.
    double progress() const { return progress_; }

Q_SIGNALS:
    void changed();

private:
    struct Job {
        QString title;
        CancelFlag cancel;
    };

    CancelFlag enqueue(const QString& title, std::function<std::function<void()>(const Task&)> body);

    std::list<Job> jobs_;
    std::atomic<double> progress_ = -1;
    std::atomic<bool> isEnding_ = false;
    QThreadPool pool_;
};

} // namespace vb::ui
