#pragma once

#include "core/base/instant.h"

#include <QString>

#include <atomic>
#include <cstddef>
#include <functional>

namespace vb {

/// What a running procedure knows of its caller.
struct Task {
    /// May be raised from any thread or from a signal handler.
    const std::atomic<bool>* cancelFlag = nullptr;
    std::function<void(std::size_t done, std::size_t total)> onProgress;
    /// Called on the procedure's thread about every 20 ms while it waits.
    std::function<void()> onTick;
    /// For what cannot wait until the procedure ends. Called on its thread.
    std::function<void(const QString&)> onWarning;

    bool cancelled() const { return cancelFlag != nullptr && *cancelFlag; }
    void warn(const QString& text) const {
        if (onWarning)
            onWarning(text);
    }
    void progress(std::size_t done, std::size_t total) const {
        if (onProgress)
            onProgress(done, total);
    }
};

/// A link's time. Procedures wait through it, so that they run unchanged on virtual time.
class Clock {
public:
    using Predicate = std::function<bool()>;

    Clock() = default;
    Clock(const Clock&) = delete;
    Clock& operator=(const Clock&) = delete;
    virtual ~Clock() = default;

    virtual Instant now() const = 0;
    /// Whether `condition` came true in time. It is tested after every bus event, with the link locked.
    virtual bool waitUntil(const Predicate& condition, Duration timeout) = 0;

    /// As waitUntil(), but ticks the task and gives up when it is cancelled.
    bool wait(const Task& task, const Predicate& condition, Duration timeout) {
        const Instant deadline = now() + timeout;
        while (!waitUntil(condition, std::min<Duration>(20ms, deadline - now()))) {
            if (task.onTick)
                task.onTick();
            if (task.cancelled() || now() >= deadline)
                return false;
        }
        if (task.onTick)
            task.onTick();
        return true;
    }
};

} // namespace vb
