#pragma once

#include "core/base/line_protocol.h"
#include "core/buses/profibus/protocol/station.h"
#include "core/buses/profibus/protocol/timing.h"

#include <deque>
#include <functional>
#include <memory>

namespace vb::profibus {

struct MasterSettings {
    Byte address = 0;
    Timing timing = timings[1];
    Duration watchdog = 500ms;
    /// How late the adapter and the operating system may deliver a reply.
    Duration latency = 40ms;
    /// How long the bus must be free before the first transmission.
    Duration listen = 1s;
    int retries = 5;
    /// Bit times that slaves are told to wait before they answer; 0 leaves them as they are.
    Byte minTsdr = 0;
    /// A broadcast has no reply to time the next request by, and may wait this long in the adapter's queue.
    Duration broadcastSlack = 2ms;
};

/// One request outside the cyclic traffic. The master serves one per round.
struct Query {
    Byte address = 0;
    /// Without one, an FDL status request.
    std::optional<Sap> sap;
    Bytes data;
    int attempts = 1;

    bool done = false;
    /// The reply's function code (0 for a short acknowledgement), or nothing if none came.
    std::optional<Byte> function;
    ByteBuffer reply;
};

struct MasterCounters {
    std::uint64_t requests = 0;
    std::uint64_t retries = 0;
    std::uint64_t timeouts = 0;
    std::uint64_t echoes = 0;
    /// Replies that came when we had given up on them.
    std::uint64_t lateReplies = 0;
    std::uint64_t garbageBytes = 0;
    std::uint64_t strayBytes = 0;
};

/// A single DP master. It never joins a token ring: once it hears another master it stays silent for good.
class Master final : public LineProtocol {
public:
    enum class State : std::uint8_t {
        Closed,
        Listening,
        /// Still listening, as bytes arrive that form no frames: traffic at another rate, or noise.
        Noisy,
        Active,
        OtherMaster,
    };
    /// Sees every frame sent or received, except the adapter's echoes.
    using Tap = std::function<void(ByteView frame, Instant when)>;

    explicit Master(const MasterSettings& settings) : settings_(settings) {}

    /// The address must be free, and `client` must outlive the station.
    Station& attach(StationSetup setup, CyclicClient& client);
    /// For an orderly end, call Station::release() and wait for its Released phase first.
    void detach(const Station& station);
    void submit(std::shared_ptr<Query> query) { queries_.push_back(std::move(query)); }
    void setTap(Tap tap) { tap_ = std::move(tap); }
    /// For another rate, from the next opening on. Only while no station is attached.
    void changeSettings(const MasterSettings& settings) { settings_ = settings; }

    const MasterSettings& settings() const { return settings_; }
    State state() const { return state_; }
    Byte otherMaster() const { return otherMaster_; }
    MasterCounters counters() const;
    const std::vector<std::unique_ptr<Station>>& stations() const { return stations_; }
    /// Whether `address` has ever replied, even too late for its request.
    bool hasHeard(Byte address) const { return peers_.at(address).heard; }

    void opened(Instant now) override;
    void closed() override;
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    struct Peer {
        bool countValid = false;
        bool countBit = true;
        bool heard = false;
    };
    struct Exchange {
        Byte address = 0;
        Byte function = 0;
        std::optional<Sap> sap;
        /// One of these two, or neither once the station has been detached.
        Station* station = nullptr;
        std::shared_ptr<Query> query;
        bool expectsData = false;
        int retries = 0;
        Duration patience{};
        Instant deadline;
        Instant lastDeadline;
    };

    Step listen(Instant now);
    std::optional<Step> pauseForOtherRate(Instant now);
    bool starvesOthers(const Exchange& exchange, Instant now) const;
    Step startNext(Instant now);
    Step startQuery(Instant now);
    Step start(Byte address, Byte function, const Request& request, Instant now);
    Step broadcast(Byte command, Instant now);
    Step timedOut(Exchange& exchange, Instant now);
    Step transmit(const Frame& frame, Instant now);
    Step await(Exchange& exchange, ByteView data, Instant now);
    Byte exchangeFunction(Byte address) const;
    void onFrame(const Frame& frame, Instant now);
    bool answers(const Frame& frame, const Exchange& exchange) const;
    void complete(const Frame& reply, Exchange exchange, Instant now);
    void flush(Instant now);
    void judgeToken();
    void halt(State state);

    MasterSettings settings_;
    State state_ = State::Closed;
    Byte otherMaster_ = 0;
    FrameParser parser_;
    MasterCounters counters_;
    Tap tap_;
    std::array<Peer, broadcastAddress + 1> peers_{};
    std::vector<std::unique_ptr<Station>> stations_;
    std::deque<std::shared_ptr<Query>> queries_;
    std::optional<Exchange> exchange_;
    /// Index into the round: the stations, then one query.
    std::size_t turn_ = 0;
    /// The frames last sent, to know their echoes.
    std::array<ByteBuffer, 4> sent_;
    std::size_t lastSent_ = 0;
    Instant quietUntil_;
    Instant operateDue_;
    bool clearDue_ = false;
    std::uint64_t garbageBeforeListening_ = 0;
    /// How many pauses in a row we have made to hear whether garbage comes without our asking.
    int pausesMade_ = 0;
    std::uint64_t garbageJudged_ = 0;
    Instant judgeGarbageAt_;
    /// A token has no checksum. It counts once it is clear that it was not the head of a damaged frame.
    std::optional<Byte> tokenFrom_;
    std::uint64_t garbageBeforeToken_ = 0;
};

} // namespace vb::profibus
