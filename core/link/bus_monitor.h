#pragma once

#include "core/buses/devicenet/protocol/fragments.h"
#include "core/link/family.h"

#include <deque>

namespace vb {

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
    /// Report every frame as well.
    bool frames = false;
    /// The traffic is CAN records, to be read as DeviceNet.
    bool onCan = false;
};

/// Turns PROFIBUS or DeviceNet traffic into stations, counters and events. Its memory is bounded.
class BusMonitor {
public:
    static constexpr std::size_t eventLimit = 20000;

    /// `families` must outlive the monitor.
    BusMonitor(const std::vector<Family>& families, MonitorOptions options)
        : families_(families), options_(std::move(options)) {}

    void feed(ByteView bytes, Instant when);
    /// Feeds what `log` has gained since the last call, up to about `limit` bytes. False if there was nothing.
    bool follow(const TrafficLog& log, std::size_t limit = SIZE_MAX);
    /// Lets time pass without traffic: finishes a pending frame, and marks silent stations as stale.
    void idle(Instant now);
    void showFrames(bool shown) { options_.frames = shown; }

    /// Those since the last call; the oldest are dropped beyond `eventLimit`.
    std::deque<BusEvent> takeEvents() { return std::exchange(events_, {}); }
    /// Only stations that have spoken, or that a master wants to exchange data with.
    std::map<int, StationSummary> stations() const;
    std::vector<DevicePtr> devices() const;
    std::uint64_t frames() const { return frames_; }
    std::uint64_t badBytes() const { return parser_.garbageBytes() + parser_.strayBytes() + canJunk_; }

private:
    struct Peer {
        StationSummary summary;
        bool listed = false;
        bool silent = false;
        /// Source and function of the last request, by which a retry is known.
        std::pair<Byte, Byte> lastRequest;
        std::optional<profibus::IoSizes> sizes;
        /// Empty unless its start-up was heard.
        Bytes config;
        std::unique_ptr<TrafficDecoder> decoder;
        Instant lastExchange;
        Bytes lastDiagnosis;
    };
    struct Pending {
        Byte address = 0;
        std::optional<profibus::Sap> sap;
        bool isStatusRequest = false;
    };

    /// The frames of one poll or of its response.
    struct CanImage {
        int frames = 0;
        ByteBuffer first;
        devicenet::Assembler assembler;
        bool isWhole = false;

        void take(ByteView frame);
        std::optional<ByteView> image() const;
    };
    struct CanPeer {
        /// Nothing if the connection was opened before we listened.
        std::optional<Byte> format;
        devicenet::Assembler requests;
        devicenet::Assembler responses;
        std::optional<devicenet::Request> request;
        CanImage outputs;
        CanImage inputs;
    };

    // In bus_monitor_devicenet.cpp.
    void onCanFrame(const can::Frame& frame);
    void onCanExplicit(const can::Frame& frame);
    void onCanPoll(Byte mac, ByteView data);
    void onCanExchange(Byte mac, ByteView outputs, ByteView inputs);

    void onFrame(const profibus::Frame& frame);
    void onRequest(const profibus::Frame& request);
    void onReply(const profibus::Frame& reply, const Pending& request);
    void onExchange(Byte address, ByteView inputs);
    void onDiagnosis(Byte address, ByteView data);
    void describeService(const profibus::Frame& request);
    void giveUpWaiting();
    void chooseDecoder(Byte address, profibus::IoSizes sizes);
    void report(int address, BusEvent::Kind kind, QString text);

    const std::vector<Family>& families_;
    MonitorOptions options_;
    profibus::FrameParser parser_;
    std::array<Peer, profibus::broadcastAddress + 1> peers_;
    std::array<CanPeer, devicenet::highestMac + 1> canPeers_;
    std::uint64_t canJunk_ = 0;
    std::optional<Pending> pending_;
    ByteBuffer outputs_;
    std::optional<Byte> lastGlobalControl_;
    std::deque<BusEvent> events_;
    QStringList sentences_;
    TrafficLog::Cursor cursor_ = 0;
    std::optional<Instant> start_;
    Instant now_;
    std::uint64_t frames_ = 0;
    std::uint64_t reportedBadBytes_ = 0;
    Instant lastNoiseReport_;
};

} // namespace vb
