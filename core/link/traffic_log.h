#pragma once

#include "core/base/bytes.h"
#include "core/base/instant.h"

#include <functional>
#include <mutex>

namespace vb {

struct Bus;

/// The latest bytes seen on a line, with their times. Its size is fixed, and adding never allocates.
class TrafficLog {
public:
    /// A position in all that was ever added. 0 is the oldest that is still there.
    using Cursor = std::uint64_t;
    static constexpr std::size_t usualCapacity = 16U << 20U;

    explicit TrafficLog(std::size_t capacity = usualCapacity) { ring_.reserve(capacity); }

    /// Whose bytes they are. It is set before the first is added.
    const Bus* bus = nullptr;

    void add(ByteView bytes, Instant when);
    bool isEmpty() const {
        const std::scoped_lock lock(mutex_);
        return end_ == 0;
    }
    /// Visits what has been added since `cursor`, up to about `limit` bytes. False if some had been overwritten.
    bool read(Cursor& cursor, const std::function<void(ByteView, Instant)>& visit, std::size_t limit = SIZE_MAX) const;

private:
    /// A record is a length byte, the time and the bytes.
    static constexpr std::size_t headerSize = 1 + sizeof(Instant);

    Byte at(Cursor position) const { return ring_[position % ring_.capacity()]; }
    void put(ByteView bytes);

    mutable std::mutex mutex_;
    Bytes ring_;
    Cursor first_ = 0;
    Cursor end_ = 0;
};

} // namespace vb
