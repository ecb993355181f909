#pragma once

#include "core/link/link.h"
#include "core/link/traffic_decoder.h"

#include <deque>

namespace vb {

struct Family;

struct BusEvent {
    enum class Kind : std::uint8_t { Frame, Service, Device, Problem };

    /// Seconds since the first byte.
    double time = 0;
    /// -1 where no station is concerned.
    int address = -1;
    Kind kind = Kind::Service;
    QString text;
};

struct StationSummary {
    bool isMaster = false;
    std::optional<std::uint16_t> ident;
    /// Empty while unknown.
    QString family;
    QString model;
    std::uint64_t requests = 0;
    std::uint64_t retries = 0;
    std::uint64_t unanswered = 0;
};

struct MonitorOptions {
    QString source;
    /// Families by address, where the user knows better than the guess from ident and data sizes.
    std::map<int, QString> families;
    Values assumptions;
    /// By address, in the place of `assumptions`.
    std::map<int, Values> assumptionsAt;
    /// Report every frame as well.
    bool frames = false;
};

/// What a bus monitor has learnt, whatever the bus. That bus's decoder writes to it.
class StationBoard {
public:
    static constexpr std::size_t eventLimit = 20000;

    struct Entry {
        StationSummary summary;
        /// It has spoken, or a master wants to exchange data with it.
        bool listed = false;
        bool silent = false;
        std::optional<IoSizes> sizes;
        std::unique_ptr<TrafficDecoder> decoder;
        Instant lastExchange;
    };

    StationBoard(const std::vector<Family>& families, const Bus& bus, MonitorOptions options)
        : families_(families), bus_(bus), options_(std::move(options)) {}

    /// For any address that a frame can hold.
    Entry& at(Byte address) { return entries_.at(address); }
    Instant now() const { return now_; }
    bool showsFrames() const { return options_.frames; }

    void countFrame() { ++frames_; }
    std::uint64_t frames() const { return frames_; }
    void report(int address, BusEvent::Kind kind, QString text);
    /// Tells only the first of several in a row.
    void reportNoReply(Byte address);
    /// Takes the family that the user named for the station, or else the first likely one that knows these sizes.
    void chooseDecoder(Byte address, IoSizes sizes, const std::function<bool(const Family&)>& isLikely);
    /// Has the station's family, if it is known, say what one exchange of cyclic data means.
    void exchange(Byte address, ByteView outputs, ByteView inputs);

private:
    friend class BusMonitor;

    const std::vector<Family>& families_;
    const Bus& bus_;
    MonitorOptions options_;
    std::array<Entry, 256> entries_;
    std::deque<BusEvent> events_;
    QStringList sentences_;
    std::optional<Instant> start_;
    Instant now_;
    std::uint64_t frames_ = 0;
};

/// Follows one bus's traffic. It must bear any bytes, in bounded memory.
class BusDecoder {
public:
    BusDecoder() = default;
    BusDecoder(const BusDecoder&) = delete;
    BusDecoder& operator=(const BusDecoder&) = delete;
    virtual ~BusDecoder() = default;

    /// Nothing has come for this long.
    virtual void pause(Duration /*length*/) {}
    virtual void feed(ByteView bytes) = 0;
    /// Those that formed no frames.
    virtual std::uint64_t badBytes() const = 0;
};

} // namespace vb
