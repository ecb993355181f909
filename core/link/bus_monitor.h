#pragma once

#include "core/link/family.h"

namespace vb {

/// Turns a bus's traffic into stations, counters and events. Its memory is bounded.
class BusMonitor {
public:
    static constexpr std::size_t eventLimit = StationBoard::eventLimit;

    /// `families` must outlive the monitor, and `bus` must have a decoder.
    BusMonitor(const std::vector<Family>& families, const Bus& bus, MonitorOptions options)
        : board_(families, bus, std::move(options)), decoder_(bus.makeDecoder(board_)) {}

    void feed(ByteView bytes, Instant when);
    /// Feeds what `log` has gained since the last call, up to about `limit` bytes. False if there was nothing.
    bool follow(const TrafficLog& log, std::size_t limit = SIZE_MAX);
    /// Lets time pass without traffic: finishes a pending frame, and marks silent stations as stale.
    void idle(Instant now);
    void showFrames(bool shown) { board_.options_.frames = shown; }

    /// Those since the last call; the oldest are dropped beyond `eventLimit`.
    std::deque<BusEvent> takeEvents() { return std::exchange(board_.events_, {}); }
    /// Only stations that have spoken, or that a master wants to exchange data with.
    std::map<int, StationSummary> stations() const;
    std::vector<DevicePtr> devices() const;
    std::uint64_t frames() const { return board_.frames(); }
    std::uint64_t badBytes() const { return decoder_->badBytes(); }

private:
    StationBoard board_;
    std::unique_ptr<BusDecoder> decoder_;
    TrafficLog::Cursor cursor_ = 0;
};

} // namespace vb
