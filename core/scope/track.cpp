#include "core/scope/track.h"

#include <algorithm>

namespace vb::scope {

Extent Extent::of(const Code* codes, std::size_t count, bool isWord) {
    Extent all = none(isWord);
    for (const Code* code = codes; code != codes + count; ++code) {
        if (isWord)
            all = {all.low & *code, all.high | *code};
        else if (*code != missing)
            all = {*code < all.low ? *code : all.low, *code > all.high ? *code : all.high};
    }
    return all;
}

Extent Extent::of(const Extent* parts, std::size_t count, bool isWord) {
    Extent all = none(isWord);
    for (const Extent* part = parts; part != parts + count; ++part)
        all = isWord ? Extent{all.low & part->low, all.high | part->high}
                     : Extent{part->low < all.low ? part->low : all.low, part->high > all.high ? part->high : all.high};
    return all;
}

Chunk::Chunk(std::size_t columns) : times(capacity), codes(capacity * columns) {
    for (std::size_t level = 1; level <= levelCount; ++level)
        levels[level - 1].resize(columns * capacity / rowsPerNode(level));
}

std::size_t Chunk::bytes(std::size_t columns) {
    std::size_t perColumn = capacity * sizeof(Code);
    for (std::size_t level = 1; level <= levelCount; ++level)
        perColumn += capacity / rowsPerNode(level) * sizeof(Extent);
    return sizeof(Chunk) + capacity * sizeof(double) + columns * perColumn;
}

void Track::append(const Rows& rows) {
    const std::size_t columns = stream_.channels.size();
    for (std::size_t row = 0; row < rows.size();) {
        double last = span().to;
        if (chunks_.empty() || chunks_.back()->size == Chunk::capacity)
            chunks_.push_back(std::make_shared<Chunk>(columns));
        Chunk& chunk = *chunks_.back();
        const std::size_t first = chunk.size;
        for (; row < rows.size() && chunk.size < Chunk::capacity; ++row, ++chunk.size) {
            const double at = std::max(rows.times[row], last);
            if (rows.gapBefore[row] != 0 && std::isfinite(last)) {
                chunk.gapBefore.set(chunk.size);
                gaps_.push_back({last, at});
            }
            chunk.times[chunk.size] = last = at;
            const Code* source = rows.codes.data() + row * columns;
            Code* target = chunk.codes.data() + chunk.size;
            for (std::size_t column = 0; column < columns; ++column)
                target[column * Chunk::capacity] = source[column];
        }
        chunk.span = {chunk.times.front(), last};
        summarise(chunk, first);
    }
}

void Track::summarise(Chunk& chunk, std::size_t from) const {
    constexpr std::size_t fanOut = Chunk::rowsPerNode(1);
    constexpr std::size_t nodeRows = Chunk::rowsPerNode(2);
    for (std::size_t row = from - from % nodeRows; row < chunk.size; row += nodeRows)
        chunk.nodeSpans[row / nodeRows] = {chunk.times[row], chunk.times[std::min(row + nodeRows, chunk.size) - 1]};
    for (std::size_t level = 1; level <= Chunk::levelCount; ++level) {
        const std::size_t children = (chunk.size - 1) / Chunk::rowsPerNode(level - 1) + 1;
        const std::size_t perColumn = Chunk::capacity / Chunk::rowsPerNode(level);
        for (std::size_t column = 0; column < stream_.channels.size(); ++column) {
            const bool isWord = stream_.channels[column].isWord();
            for (std::size_t node = from / Chunk::rowsPerNode(level); node * fanOut < children; ++node) {
                const std::size_t count = std::min(fanOut, children - node * fanOut);
                chunk.levels[level - 1][column * perColumn + node] =
                    level == 1 ? Extent::of(chunk.column(column) + node * fanOut, count, isWord)
                               : Extent::of(chunk.nodes(level - 1, column) + node * fanOut, count, isWord);
            }
        }
    }
}

void Track::dropOldestChunk() {
    chunks_.pop_front();
    while (!gaps_.empty() && gaps_.front().from < span().from)
        gaps_.pop_front();
}

Track Track::snapshot(Range range) const {
    Track copy(stream_);
    const auto [first, end] = rowsIn(range);
    // One row more on each side, so that lines reach the edges.
    for (std::size_t i = (first - (first > 0 ? 1 : 0)) / Chunk::capacity;
         i < chunks_.size() && i <= end / Chunk::capacity; ++i)
        copy.chunks_.push_back(chunks_[i]->size == Chunk::capacity ? chunks_[i] : std::make_shared<Chunk>(*chunks_[i]));
    const Range held = copy.span();
    for (auto gap = std::ranges::lower_bound(gaps_, held.from, {}, &Range::from);
         gap != gaps_.end() && gap->to <= held.to; ++gap)
        copy.gaps_.push_back(*gap);
    return copy;
}

std::size_t Track::bytes() const {
    return chunks_.size() * Chunk::bytes(stream_.channels.size()) + gaps_.size() * sizeof(Range);
}

std::size_t Track::firstRowFrom(double at) const {
    const auto chunk = std::ranges::partition_point(chunks_, [&](const auto& each) { return each->span.to < at; });
    if (chunk == chunks_.end())
        return size();
    const double* times = (*chunk)->times.data();
    return static_cast<std::size_t>(chunk - chunks_.begin()) * Chunk::capacity +
           static_cast<std::size_t>(std::lower_bound(times, times + (*chunk)->size, at) - times);
}

std::pair<std::size_t, std::size_t> Track::rowsIn(Range range) const {
    const std::size_t first = firstRowFrom(range.from);
    return {first, std::max(first, firstRowFrom(std::nextafter(range.to, HUGE_VAL)))};
}

double Track::valueAt(double at, const ChannelRef& ref) const {
    const std::size_t row = firstRowFrom(at);
    if (row < size() && time(row) == at)
        return value(row, ref);
    if (row == 0 || row == size() || gapBefore(row))
        return NAN;
    const double before = value(row - 1, ref);
    return stream_.channels[ref.column].holds
               ? before
               : std::lerp(before, value(row, ref), (at - time(row - 1)) / (time(row) - time(row - 1)));
}

double Track::rate(Range range) const {
    const auto [first, end] = rowsIn(range);
    if (end - first < 2)
        return 0;
    const Range covered{time(first), time(end - 1)};
    double seconds = covered.length();
    auto intervals = static_cast<double>(end - first - 1);
    for (auto gap = std::ranges::lower_bound(gaps_, covered.from, {}, &Range::from);
         gap != gaps_.end() && gap->to <= covered.to; ++gap) {
        seconds -= gap->length();
        --intervals;
    }
    return seconds > 0 && intervals > 0 ? intervals / seconds : 0;
}

} // namespace vb::scope
