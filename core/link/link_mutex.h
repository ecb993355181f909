#pragma once

#include <mutex>

namespace vb {

/// Guards a link's protocol. A thread may take it again while it holds it.
class LinkMutex {
public:
    void lock() {
        mutex_.lock();
        ++depth_;
    }
    void unlock() {
        --depth_;
        mutex_.unlock();
    }

    /// All the times that the present thread has taken it, as one lock. A wait gives up all of them, or the link's
    /// thread could never bring about what is waited for.
    class AllLevels {
    public:
        explicit AllLevels(LinkMutex& held) : held_(held), levels_(held.depth_) {}

        void lock() {
            for (int level = 0; level < levels_; ++level)
                held_.lock();
        }
        void unlock() {
            for (int level = 0; level < levels_; ++level)
                held_.unlock();
        }

    private:
        LinkMutex& held_;
        int levels_;
    };

private:
    std::recursive_mutex mutex_;
    int depth_ = 0;
};

using LinkLock = std::unique_lock<LinkMutex>;

} // namespace vb
