#pragma once

#include "core/link/runner.h"

#include <condition_variable>

class QThread;

namespace vb {

/// Runs the bus on a thread of its own, which waits for the line and for nothing else.
class ThreadedRunner final : public Runner {
public:
    ThreadedRunner(std::unique_ptr<Line> line, LineProtocol& protocol);
    ~ThreadedRunner() override;

    bool waitUntil(const Predicate& condition, Duration timeout) override;

private:
    struct Waiter {
        const Predicate& condition;
        bool satisfied = false;
    };

    void changed() override;

    std::vector<Waiter*> waiters_;
    std::condition_variable_any wakeUp_;
    std::atomic<bool> stopping_ = false;
    std::unique_ptr<QThread> thread_;
};

} // namespace vb
