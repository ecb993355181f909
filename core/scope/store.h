#pragma once

#include "core/scope/track.h"

#include <map>

namespace vb::scope {

/// Streams and markers on one time base, in bounded memory: past the cap, the oldest samples go.
class Store final : public Sink {
public:
    static constexpr std::size_t defaultCap = std::size_t{256} << 20;
    static constexpr std::size_t markerLimit = 10'000;

    explicit Store(std::size_t cap = defaultCap) : cap_(cap) {}

    void declare(int id, const Stream& stream) override { tracks_.try_emplace(id, stream); }
    void append(int id, const Rows& rows) override;
    void mark(const Marker& marker) override;

    const std::map<int, Track>& tracks() const { return tracks_; }
    /// In order of time.
    const std::deque<Marker>& markers() const { return markers_; }
    Range span() const;
    /// Of the samples; the markers are bounded by their number.
    std::size_t bytes() const;

    /// Null if the store has no such channel.
    const Track* track(const ChannelRef& ref) const;
    const Channel& channel(const ChannelRef& ref) const {
        return tracks_.at(ref.stream).stream().channels.at(ref.column);
    }

    /// At least `range`, for another thread or for keeping. It copies at most one chunk of each stream.
    std::shared_ptr<const Store> snapshot(Range range = Range::all()) const;
    /// Passes on what lies in `range`. The streams must have been declared to `sink`.
    void replay(Range range, Sink& sink) const;

private:
    std::size_t cap_;
    std::map<int, Track> tracks_;
    std::deque<Marker> markers_;
};

} // namespace vb::scope
