#pragma once

#include "core/base/instant.h"

#include <QByteArray>

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>

namespace vb::cli {

/// The lines of standard input, read on a thread of their own so that their arrival is seen while a command runs.
class RequestLines {
public:
    static constexpr qsizetype longestLine = 1 << 20;

    /// The thread cannot be cancelled, so it shares the object.
    static std::shared_ptr<RequestLines> start();

    /// Nothing if none comes in time. A line that is too long is cut to one byte more than the limit.
    std::optional<QByteArray> next(Duration patience);
    /// The input has ended, and all its lines have been taken.
    bool hasEnded() const;
    /// When a line last came, or renew() was called.
    Instant lastSignOfLife() const;
    void renew();

private:
    void readAll();

    mutable std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<QByteArray> lines_;
    Instant lastSignOfLife_;
    bool hasEnded_ = false;
};

} // namespace vb::cli
