#pragma once

#include "core/buses/canopen/protocol/pdo.h"
#include "core/buses/canopen/protocol/sdo_client.h"

#include <map>

namespace vb::canopen {

/// Whoever a node's process data is for. It is called on the bus thread.
class ExchangeClient {
public:
    enum class Outputs : std::uint8_t {
        /// We do not command the device.
        Untouched,
        /// Each change of the control word must reach it.
        WordOnly,
        /// Each change must reach it.
        Standing,
        /// They must reach it again and again, the first slot first: a stop is not yet confirmed.
        Stopping,
    };

    ExchangeClient() = default;
    ExchangeClient(const ExchangeClient&) = delete;
    ExchangeClient& operator=(const ExchangeClient&) = delete;
    virtual ~ExchangeClient() = default;

    virtual Outputs fillOutputs(ByteSpan outputs, ByteView inputs, Instant now) = 0;
    virtual void takeInputs(ByteView inputs, Instant now) = 0;
    /// Another master has sent them.
    virtual void observeOutputs(ByteView outputs) = 0;
    virtual void exchangeLost() = 0;
};

/// How a node's process data travels.
struct ExchangePlan {
    Slots inputs;
    /// The control word, if there is one, comes first.
    Slots outputs;
    std::vector<Pdo> tpdos;
    /// Those that carry outputs.
    std::vector<Pdo> rpdos;
    /// The other objects in those, which are sent as the device holds them.
    std::map<Object, std::int64_t> passengers;
    /// Each input that no TPDO brings is read by SDO this often.
    Duration pollPeriod = 20ms;
    /// The inputs show by themselves whether the device has stopped.
    bool showsState = false;
    /// What the node must answer after each loss, before anything is sent to it.
    std::vector<std::pair<Object, std::uint32_t>> identity;
};

/// One node's process data: by PDO where that is set up, and otherwise by SDO.
class Exchange {
public:
    static constexpr Duration cycle = 10ms;

    enum class Phase : std::uint8_t {
        Checking,
        Running,
        /// Another unit answers. It is final.
        Replaced,
    };

    Exchange(ExchangeClient& client, ExchangePlan plan, Instant now);

    const ExchangePlan& plan() const { return plan_; }
    Phase phase() const { return phase_; }
    /// While the node is guarded, its RPDOs are sent each cycle, and `silence` without inputs is a loss. That ends it.
    void beginGuarded(Duration silence);
    void endGuarded() { guardedFor_.reset(); }
    bool isGuarded() const { return guardedFor_.has_value(); }
    bool needsSync() const;
    void setPassenger(Object object, std::int64_t value);

    /// Runs the cycle, and returns when it is next due.
    Instant poll(can::Outbox& out, Instant now);
    void receive(const can::Frame& frame, Instant now);
    /// What it needs of the SDO channel now, if anything. While `othersWait`, only what cannot be put off.
    Transfer* nextTransfer(bool othersWait, Instant now);
    void finishTransfer(Instant now);
    /// The node has restarted, or cannot be heard. With `out`, its RPDOs carry the stop one last time.
    void lose(can::Outbox* out, Instant now);

private:
    enum class Errand : std::uint8_t { None, Identity, Input, Output };
    struct Input {
        bool isFresh = false;
        bool cameByPdo = false;
    };

    void sendOutputs(can::Outbox& out, Instant now);
    bool isSentByPdo(const Slot& slot) const;
    std::optional<std::size_t> outputToWrite() const;
    Instant pollDueAt(const Input& input) const;
    Instant lossDueAt() const;
    bool isStopOnItsWay() const;
    void completeRound(Instant now);
    Transfer* errand(Errand kind, std::size_t index, Object object);

    ExchangeClient& client_;
    ExchangePlan plan_;
    Phase phase_ = Phase::Running;
    std::size_t checked_ = 0;
    std::optional<Duration> guardedFor_;

    Bytes inputs_;
    std::vector<Input> freshness_;
    Instant roundBegan_;
    /// The first cycle after that.
    Instant roundCycle_;
    int undeliveredRounds_ = 0;
    int failedOutputs_ = 0;
    /// From the start, since the process data may still be live from the exchange before this one.
    bool isLive_ = true;
    Bytes outputs_;
    Bytes observed_;
    ExchangeClient::Outputs wanted_ = ExchangeClient::Outputs::Untouched;
    /// What each output's object is known to hold.
    std::vector<std::optional<std::uint32_t>> delivered_;
    /// An output is written at most once between two rounds of inputs, so that neither starves the other.
    std::vector<bool> isWrittenThisRound_;
    Instant nextCycle_;
    Instant retryAt_;

    Transfer transfer_;
    Errand errand_ = Errand::None;
    std::size_t errandIndex_ = 0;
};

} // namespace vb::canopen
