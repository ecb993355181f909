#include "core/scope/store.h"

#include <algorithm>

namespace vb::scope {

void Store::append(int id, const Rows& rows) {
    Track& grown = tracks_.at(id);
    const std::size_t before = grown.bytes();
    grown.append(rows);
    while (grown.bytes() != before && bytes() > cap_) {
        // The chunk whose newest sample is the oldest.
        const auto age = [](const auto& entry) {
            return entry.second.size() == 0 ? HUGE_VAL : entry.second.chunkOf(0).span.to;
        };
        std::ranges::min_element(tracks_, {}, age)->second.dropOldestChunk();
    }
}

void Store::mark(const Marker& marker) {
    markers_.insert(std::ranges::upper_bound(markers_, marker.time, {}, &Marker::time), marker);
    if (markers_.size() > markerLimit)
        markers_.pop_front();
}

Range Store::span() const {
    Range all;
    for (const auto& [id, each] : tracks_)
        all.include(each.span());
    return all;
}

std::size_t Store::bytes() const {
    std::size_t sum = 0;
    for (const auto& [id, each] : tracks_)
        sum += each.bytes();
    return sum;
}

const Track* Store::track(const ChannelRef& ref) const {
    const auto found = tracks_.find(ref.stream);
    return found != tracks_.end() && ref.column < found->second.stream().channels.size() ? &found->second : nullptr;
}

std::shared_ptr<const Store> Store::snapshot(Range range) const {
    auto copy = std::make_shared<Store>(cap_);
    for (const auto& [id, each] : tracks_)
        copy->tracks_.emplace(id, each.snapshot(range));
    for (auto marker = std::ranges::lower_bound(markers_, range.from, {}, &Marker::time);
         marker != markers_.end() && marker->time <= range.to; ++marker)
        copy->markers_.push_back(*marker);
    return copy;
}

void Store::replay(Range range, Sink& sink) const {
    for (const auto& [id, each] : tracks_) {
        const auto [first, end] = each.rowsIn(range);
        for (std::size_t row = first; row < end;) {
            Rows rows;
            for (; row < end && rows.size() < Chunk::capacity; ++row) {
                rows.begin(each.time(row), each.gapBefore(row));
                for (std::size_t column = 0; column < each.stream().channels.size(); ++column)
                    rows.codes.push_back(each.code(row, column));
            }
            sink.append(id, rows);
        }
    }
    for (const Marker& marker : markers_)
        if (range.contains(marker.time))
            sink.mark(marker);
}

} // namespace vb::scope
