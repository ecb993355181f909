#pragma once

#include "core/link/link_mutex.h"
#include "core/model/task.h"

#include <QThread>

#include <condition_variable>

namespace vb {

/// Turns a link's loop on a thread of its own, which waits for the link and for nothing else.
template <typename Loop>
class Threaded final : public Loop {
public:
    template <typename... Arguments>
    explicit Threaded(Arguments&&... arguments)
        : Loop(std::forward<Arguments>(arguments)...), thread_(QThread::create([this] {
              while (!stopping_)
                  this->turn(this->now() + 50ms);
              this->finish();
          })) {
        thread_->setObjectName("bus");
        thread_->start(QThread::TimeCriticalPriority);
    }
    ~Threaded() override {
        stopping_ = true;
        thread_->wait();
    }

    bool waitUntil(const Clock::Predicate& condition, Duration timeout) override {
        auto guard = this->lock();
        Waiter waiter{condition, condition()};
        waiters_.push_back(&waiter);
        LinkMutex::AllLevels held(*guard.mutex());
        wakeUp_.wait_for(held, timeout, [&] { return waiter.satisfied; });
        std::erase(waiters_, &waiter);
        return waiter.satisfied;
    }

private:
    struct Waiter {
        const Clock::Predicate& condition;
        bool satisfied = false;
    };

    /// Conditions are tested here rather than by their waiters, so that none misses a state that lasts one cycle, and
    /// no thread is woken for nothing.
    void changed() override {
        for (Waiter* waiter : waiters_) {
            if (!waiter->satisfied && waiter->condition()) {
                waiter->satisfied = true;
                wakeUp_.notify_all();
            }
        }
    }

    std::vector<Waiter*> waiters_;
    std::condition_variable_any wakeUp_;
    std::atomic<bool> stopping_ = false;
    std::unique_ptr<QThread> thread_;
};

} // namespace vb
