#pragma once

#include "core/scope/track.h"

namespace vb::scope {

/// What a track's channels pass through in each column of pixels. Its cost follows the width, and not the number of
/// samples. No sample is left out, and none is further than a pixel from its place.
class Envelope {
public:
    /// `track` must stay unchanged while this is used.
    Envelope(const Track& track, Range window, int pixels);

    /// One range per pixel, joined to its neighbours; empty in a gap and where there is no value.
    std::vector<Range> of(const ChannelRef& ref) const;

private:
    /// Neighbouring nodes of one level that fall into one pixel.
    struct Run {
        const Chunk* chunk;
        std::size_t level;
        std::size_t firstRow;
        std::size_t endRow;
        /// In pixels, of the first and the last row.
        Range x;
        /// -1 or `pixels_` for the rows next to the window.
        int pixel;
        bool gapBefore;
    };

    double xOf(double time) const { return (time - start_) / width_; }
    void visit(const Chunk& chunk, std::size_t level, std::size_t firstRow);
    void addNeighbour(std::size_t row, int pixel);
    std::vector<Extent> extentsOf(std::size_t column, bool isWord) const;
    void join(const Run& before, const Run& after, const ChannelRef& ref, std::vector<Range>& pixels) const;

    const Track& track_;
    Range window_;
    int pixels_;
    double width_;
    double start_;
    std::vector<Run> runs_;
};

} // namespace vb::scope
