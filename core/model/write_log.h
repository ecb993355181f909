#pragma once

#include "core/base/instant.h"
#include "core/model/parameter.h"

#include <deque>
#include <mutex>

namespace vb {

struct WriteEvent {
    /// On the link's clock, like the samples.
    Instant time;
    Parameter parameter;
    /// Nothing if it was not known.
    std::optional<Raw> before;
    Raw after = 0;
};

/// The latest parameter writes to one device, for any number of readers on any thread.
class WriteLog {
public:
    void add(WriteEvent event) {
        const std::scoped_lock lock(mutex_);
        events_.push_back(std::move(event));
        if (++count_ > capacity)
            events_.pop_front();
    }
    /// The events since the last call with this cursor, which starts at 0.
    std::vector<WriteEvent> take(std::size_t& cursor) const {
        const std::scoped_lock lock(mutex_);
        const std::size_t fresh = std::min(count_ - std::exchange(cursor, count_), events_.size());
        return {events_.end() - static_cast<std::ptrdiff_t>(fresh), events_.end()};
    }

    /// The cursor of a reader who wants only what is to come.
    std::size_t end() const {
        const std::scoped_lock lock(mutex_);
        return count_;
    }

private:
    static constexpr std::size_t capacity = 1000;

    mutable std::mutex mutex_;
    std::deque<WriteEvent> events_;
    std::size_t count_ = 0;
};

} // namespace vb
