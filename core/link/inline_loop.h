#pragma once

#include "core/model/task.h"

namespace vb {

/// Turns a link's loop only while its caller waits. On virtual time, whole sessions then take no real time.
template <typename Loop>
class Inline final : public Loop {
public:
    using Loop::Loop;

    bool waitUntil(const Clock::Predicate& condition, Duration timeout) override {
        const Instant deadline = this->now() + timeout;
        while (!condition()) {
            if (this->now() >= deadline)
                return false;
            this->turn(deadline);
        }
        return true;
    }
};

} // namespace vb
