#include "ui/session/worker.h"

namespace vb::ui {

Worker::Worker() {
    pool_.setMaxThreadCount(1);
}

Worker::~Worker() {
    isEnding_ = true;
    cancelAll();
    pool_.waitForDone();
}

void Worker::cancelAll() {
    for (const Job& job : jobs_)
        *job.cancel = true;
}

QString Worker::activity() const {
    for (const Job& job : jobs_)
        if (!job.title.isEmpty())
            return job.title;
    return {};
}

Worker::CancelFlag Worker::enqueue(const QString& title, std::function<std::function<void()>(const Task&)> body) {
    auto cancel = std::make_shared<std::atomic<bool>>(false);
    jobs_.push_back({title, cancel});
    pool_.start([this, cancel, body = std::move(body)]() mutable {
        const auto report = [this](std::size_t done, std::size_t total) {
            progress_ = static_cast<double>(done) / static_cast<double>(total);
        };
        std::function<void()> finish = body({.cancelFlag = cancel.get(), .onProgress = report});
        // What the job held, a device perhaps, is let go here rather than on the GUI thread.
        body = nullptr;
        progress_ = -1;
        QMetaObject::invokeMethod(
            this,
            [this, finish = std::move(finish)] {
                jobs_.pop_front();
                finish();
                Q_EMIT changed();
            },
            Qt::QueuedConnection);
    });
    Q_EMIT changed();
    return cancel;
}

} // namespace vb::ui

#include "moc_worker.cpp"
