#include "transports/threaded_runner.h"

#include <QThread>

namespace vb {

ThreadedRunner::ThreadedRunner(std::unique_ptr<Line> line, LineProtocol& protocol)
    : Runner(std::move(line), protocol), thread_(QThread::create([this] {
          while (!stopping_)
              turn(now() + 50ms);
          closeLine();
      })) {
    thread_->setObjectName("bus");
    thread_->start(QThread::TimeCriticalPriority);
}

ThreadedRunner::~ThreadedRunner() {
    stopping_ = true;
    thread_->wait();
}

bool ThreadedRunner::waitUntil(const Predicate& condition, Duration timeout) {
    auto guard = lock();
    Waiter waiter{condition, condition()};
    waiters_.push_back(&waiter);
    wakeUp_.wait_for(guard, timeout, [&] { return waiter.satisfied; });
    std::erase(waiters_, &waiter);
    return waiter.satisfied;
}

/// Conditions are tested here rather than by their waiters, so that none misses a state that lasts one cycle, and no
/// thread is woken for nothing.
void ThreadedRunner::changed() {
    for (Waiter* waiter : waiters_) {
        if (!waiter->satisfied && waiter->condition()) {
            waiter->satisfied = true;
            wakeUp_.notify_all();
        }
    }
}

} // namespace vb
