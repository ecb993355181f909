#include "core/scope/envelope.h"

#include <algorithm>

namespace vb::scope {

Envelope::Envelope(const Track& track, Range window, int pixels)
    : track_(track),
      window_(window),
      pixels_(std::max(pixels, 1)),
      width_(window.length() / pixels_),
      // Pixels are fixed in time, and not to the window, so that a rolling trace does not shimmer.
      start_(std::round(window.from / width_) * width_) {
    if (!(width_ > 0) || !std::isfinite(start_))
        return;
    const auto [first, end] = track.rowsIn(window);
    runs_.reserve(std::min(end - first, static_cast<std::size_t>(pixels_) * 2) + 2);
    if (first > 0)
        addNeighbour(first - 1, -1);
    for (std::size_t row = first - first % Chunk::capacity; row < end; row += Chunk::capacity)
        visit(track.chunkOf(row), Chunk::levelCount, 0);
    if (end < track.size())
        addNeighbour(end, pixels_);
}

void Envelope::addNeighbour(std::size_t row, int pixel) {
    const double x = xOf(track_.time(row));
    const std::size_t inChunk = row % Chunk::capacity;
    runs_.push_back({&track_.chunkOf(row), 0, inChunk, inChunk + 1, {x, x}, pixel, track_.gapBefore(row)});
}

void Envelope::visit(const Chunk& chunk, std::size_t level, std::size_t firstRow) {
    const std::size_t endRow = std::min(firstRow + Chunk::rowsPerNode(level), chunk.size);
    const Range span = chunk.spanOf(level, firstRow);
    if (!window_.overlaps(span))
        return;
    if (level > 0 && (span.length() > width_ || span.from < window_.from || span.to > window_.to)) {
        for (std::size_t row = firstRow; row < endRow; row += Chunk::rowsPerNode(level - 1))
            visit(chunk, level - 1, row);
        return;
    }
    const Range x{xOf(span.from), xOf(span.to)};
    const int pixel = static_cast<int>(std::clamp<double>((x.from + x.to) / 2, 0, pixels_ - 1));
    if (Run* last = runs_.empty() ? nullptr : &runs_.back();
        last != nullptr && last->pixel == pixel && last->chunk == &chunk && last->level == level) {
        last->endRow = endRow;
        last->x.to = x.to;
    } else {
        runs_.push_back({&chunk, level, firstRow, endRow, x, pixel, chunk.gapBefore[firstRow]});
    }
}

/// In a loop of its own, which does nothing else, so that the processor fetches from many chunks at once.
std::vector<Extent> Envelope::extentsOf(std::size_t column, bool isWord) const {
    std::vector<Extent> extents;
    extents.reserve(runs_.size());
    for (const Run& run : runs_) {
        const std::size_t shift = 4 * run.level;
        const std::size_t node = run.firstRow >> shift;
        const std::size_t count = ((run.endRow - 1) >> shift) + 1 - node;
        extents.push_back(run.level == 0 ? Extent::of(run.chunk->column(column) + node, count, isWord)
                                         : Extent::of(run.chunk->nodes(run.level, column) + node, count, isWord));
    }
    return extents;
}

std::vector<Range> Envelope::of(const ChannelRef& ref) const {
    const Channel& channel = track_.stream().channels.at(ref.column);
    const std::vector<Extent> extents = extentsOf(ref.column, channel.isWord());
    std::vector<Range> pixels(static_cast<std::size_t>(pixels_));
    const Run* before = nullptr;
    Range last;
    for (std::size_t first = 0, end = 0; first < runs_.size(); first = end) {
        const Run& run = runs_[first];
        ++end;
        while (end < runs_.size() && runs_[end].pixel == run.pixel && !runs_[end].gapBefore)
            ++end;
        const Extent extent = Extent::of(&extents[first], end - first, channel.isWord());
        const double low = channel.decode(extent.low, ref.bit);
        const double high = channel.decode(extent.high, ref.bit);
        if (std::isnan(low) || std::isnan(high)) {
            before = nullptr;
            continue;
        }
        const Range values = low <= high ? Range{low, high} : Range{high, low};
        Range drawn = values;
        if (before != nullptr && !run.gapBefore) {
            // Between summaries it is enough to touch, which spares a look at the samples themselves.
            if (before->level > 0 && run.level > 0 && run.pixel - before->pixel <= 1)
                drawn = {std::min(values.from, last.to), std::max(values.to, last.from)};
            else
                join(*before, run, ref, pixels);
        }
        if (run.pixel >= 0 && run.pixel < pixels_)
            pixels[static_cast<std::size_t>(run.pixel)].include(drawn);
        before = &runs_[end - 1];
        last = values;
    }
    return pixels;
}

void Envelope::join(const Run& before, const Run& after, const ChannelRef& ref, std::vector<Range>& pixels) const {
    const Channel& channel = track_.stream().channels[ref.column];
    const double first = channel.decode(before.chunk->column(ref.column)[before.endRow - 1], ref.bit);
    const double second = channel.decode(after.chunk->column(ref.column)[after.firstRow], ref.bit);
    if (std::isnan(first) || std::isnan(second))
        return;
    const Range x{before.x.to, after.x.from};
    const auto at = [&](double position) {
        if (channel.holds || x.length() <= 0)
            return first;
        return first + (second - first) * std::clamp((position - x.from) / x.length(), 0.0, 1.0);
    };
    for (int pixel = std::max(before.pixel, 0); pixel <= std::min(after.pixel, pixels_ - 1); ++pixel) {
        Range& target = pixels[static_cast<std::size_t>(pixel)];
        target.include(at(pixel));
        target.include(at(pixel + 1));
    }
}

} // namespace vb::scope
