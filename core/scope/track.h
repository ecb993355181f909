#pragma once

#include "core/scope/stream.h"

#include <array>
#include <bitset>
#include <deque>
#include <memory>

namespace vb::scope {

/// The least and the greatest of some codes. Of a word: the bits that are set in all of them, and in any.
struct Extent {
    Code low = 0;
    Code high = 0;

    static Extent none(bool isWord) {
        return isWord ? Extent{-1, 0} : Extent{std::numeric_limits<Code>::max(), missing};
    }
    static Extent of(const Code* codes, std::size_t count, bool isWord);
    static Extent of(const Extent* parts, std::size_t count, bool isWord);
};

/// A stretch of rows, with the extents of every 16, 256 and 4096 of them. A full chunk never changes.
struct Chunk {
    static constexpr std::size_t levelCount = 3;
    static constexpr std::size_t capacity = 4096;
    /// The rows that one node of a level stands for; level 0 is the rows themselves.
    static constexpr std::size_t rowsPerNode(std::size_t level) { return std::size_t{1} << (4 * level); }

    explicit Chunk(std::size_t columns);
    static std::size_t bytes(std::size_t columns);

    const Code* column(std::size_t index) const { return codes.data() + index * capacity; }
    const Extent* nodes(std::size_t level, std::size_t index) const {
        return levels[level - 1].data() + index * (capacity / rowsPerNode(level));
    }

    /// From the first to the last time of the node that starts at `firstRow`.
    Range spanOf(std::size_t level, std::size_t firstRow) const {
        if (level >= 2)
            return level == levelCount ? span : nodeSpans[firstRow / rowsPerNode(2)];
        return {times[firstRow], times[std::min(firstRow + rowsPerNode(level), size) - 1]};
    }

    std::size_t size = 0;
    Range span;
    std::vector<double> times;
    /// Column after column.
    std::vector<Code> codes;
    std::array<std::vector<Extent>, levelCount> levels;
    std::bitset<capacity> gapBefore;
    /// Of the nodes of level 2. Looking them up in `times` would miss the processor's cache at each.
    std::array<Range, 16> nodeSpans;
};

/// The samples of one stream in memory. Rows are numbered from the oldest that is still held.
class Track {
public:
    explicit Track(Stream stream) : stream_(std::move(stream)) {}
    Track(Track&&) = default;
    Track& operator=(Track&&) = default;

    const Stream& stream() const { return stream_; }
    void append(const Rows& rows);
    void dropOldestChunk();
    /// At least the rows of `range`, unaffected by what happens here later. It shares all full chunks.
    Track snapshot(Range range) const;

    std::size_t size() const {
        return chunks_.empty() ? 0 : (chunks_.size() - 1) * Chunk::capacity + chunks_.back()->size;
    }
    std::size_t bytes() const;
    Range span() const {
        return chunks_.empty() ? Range() : Range{chunks_.front()->span.from, chunks_.back()->span.to};
    }
    const Chunk& chunkOf(std::size_t row) const { return *chunks_[row / Chunk::capacity]; }
    double time(std::size_t row) const { return chunkOf(row).times[row % Chunk::capacity]; }
    Code code(std::size_t row, std::size_t column) const { return chunkOf(row).column(column)[row % Chunk::capacity]; }
    double value(std::size_t row, const ChannelRef& ref) const {
        return stream_.channels[ref.column].decode(code(row, ref.column), ref.bit);
    }
    bool gapBefore(std::size_t row) const { return chunkOf(row).gapBefore[row % Chunk::capacity]; }
    /// Each from the last sample before it to the first after it.
    const std::deque<Range>& gaps() const { return gaps_; }

    /// The first row in `range`, and the one after the last.
    std::pair<std::size_t, std::size_t> rowsIn(Range range) const;
    /// As it is drawn; NaN in a gap and outside the track.
    double valueAt(double at, const ChannelRef& ref) const;
    /// Samples per second in `range`, leaving out gaps; 0 if there are too few.
    double rate(Range range) const;

private:
    void summarise(Chunk& chunk, std::size_t from) const;
    std::size_t firstRowFrom(double at) const;

    Stream stream_;
    std::deque<std::shared_ptr<Chunk>> chunks_;
    std::deque<Range> gaps_;
};

} // namespace vb::scope
