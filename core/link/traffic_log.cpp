#include "core/link/traffic_log.h"

#include <bit>
#include <cstring>

namespace vb {

void TrafficLog::put(ByteView bytes) {
    for (const Byte each : bytes) {
        if (ring_.size() < ring_.capacity())
            ring_.push_back(each);
        else
            ring_[end_ % ring_.size()] = each;
        ++end_;
    }
}

void TrafficLog::add(ByteView bytes, Instant when) {
    const std::scoped_lock lock(mutex_);
    while (!bytes.empty()) {
        // A whole number of CAN records.
        const std::array length{static_cast<Byte>(std::min<std::size_t>(bytes.size(), 240))};
        while (end_ + headerSize + length[0] - first_ > ring_.capacity())
            first_ += headerSize + at(first_);
        put(length);
        put(std::bit_cast<std::array<Byte, sizeof(Instant)>>(when));
        put(bytes.first(length[0]));
        bytes = bytes.subspan(length[0]);
    }
}

bool TrafficLog::read(Cursor& cursor, const std::function<void(ByteView, Instant)>& visit, std::size_t limit) const {
    // The bus thread is held up only for the copying of one small batch at a time.
    constexpr std::size_t batchSize = 16384;
    std::unique_lock lock(mutex_);
    const Cursor last = end_;
    bool whole = true;
    Bytes batch;
    for (std::size_t done = 0; cursor < last && done < limit; done += batchSize) {
        whole = whole && (cursor >= first_ || cursor == 0);
        cursor = std::max(cursor, first_);
        batch.clear();
        while (cursor < last && batch.size() < batchSize)
            for (std::size_t left = headerSize + at(cursor); left > 0; --left)
                batch.push_back(at(cursor++));
        lock.unlock();
        for (ByteView rest = batch; !rest.empty(); rest = rest.subspan(headerSize + rest[0])) {
            Duration::rep time = 0;
            std::memcpy(&time, &rest[1], sizeof time);
            visit(rest.subspan(headerSize, rest[0]), Instant(Duration(time)));
        }
        lock.lock();
    }
    return whole;
}

} // namespace vb
