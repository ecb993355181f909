#pragma once

#include "core/buses/devicenet/protocol/fragments.h"

#include <deque>
#include <memory>

namespace vb::devicenet {

struct MasterSettings {
    Byte mac = 0;
    /// A slave's watchdog runs out after four of these.
    Duration packetRate = 250ms;
    Duration pollPeriod = 20ms;
    /// How long we wait for an answer from an address that may be empty.
    Duration patience = 1s;
    /// We have no vendor ID of our own.
    std::uint16_t vendor = 0xFFFF;
    std::uint32_t serialNumber = 1;
    /// Without, nodes get explicit messages only.
    bool polls = true;
    /// For a slave that keeps its outputs under idle polls: a stop sends zeros first.
    bool zerosBeforeIdle = false;
};

/// What exchanges a slave's I/O. It is called on the bus thread, and must not block.
class IoClient {
public:
    IoClient() = default;
    IoClient(const IoClient&) = delete;
    IoClient& operator=(const IoClient&) = delete;
    virtual ~IoClient() = default;

    /// False asks for an idle poll, which carries no outputs.
    virtual bool fillPoll(ByteSpan outputs, Instant now) = 0;
    virtual void takePoll(ByteView inputs, Instant now) = 0;
    virtual void pollsLost() = 0;
    /// Whether polls should follow each other without a pause.
    virtual bool isInAHurry() const { return false; }
};

/// It is sent once.
struct Query {
    Request request;
    bool done = false;
    /// Nothing if no answer came.
    std::optional<Response> response;
};

/// The master's dealings with one slave: connecting by UCMM or as Group 2 only, requests, polls and release.
class Node {
public:
    enum class Phase : std::uint8_t {
        Waiting,
        OpeningUcmm,
        Allocating,
        CheckingIdentity,
        AllocatingPoll,
        ReadingInputSize,
        ReadingOutputSize,
        SettingRate,
        Ready,
        Releasing,
        ClosingUcmm,
        Closed
    };
    enum class Problem : std::uint8_t { None, Silent, Owned, Refused, NoInputs, Restarted, Replaced };

    /// With `polls` it also reconnects by itself. Without, it closes at the first problem.
    Node(Byte mac, const MasterSettings& settings, bool polls) : mac_(mac), settings_(settings), polls_(polls) {}

    Byte mac() const { return mac_; }
    Phase phase() const { return phase_; }
    /// The latest, until the connection works again.
    Problem problem() const { return problem_; }
    const Response& refusal() const { return refusal_; }
    bool isAboutToConnect(Instant now) const { return phase_ == Phase::Waiting && !leaving_ && now >= dueAt_; }
    bool usesUcmm() const { return ucmm_.has_value(); }
    bool isPolled() const { return (held_ & pollChoice) != 0; }
    std::size_t inputSize() const { return inputSize_; }
    std::size_t outputSize() const { return outputs_.size(); }
    /// Of the last poll; empty for an idle one.
    ByteView sent() const { return idle_ ? ByteView() : outputs_.view(); }
    ByteView inputs() const { return inputs_.view(); }

    /// Until there is one, polls are idle.
    void setClient(IoClient* client) { client_ = client; }
    /// After a loss, it polls only a slave whose attributes still have these values. The first call counts.
    void expectIdentity(std::vector<std::pair<Path, Bytes>> identity) {
        if (identity_.empty())
            identity_ = std::move(identity);
    }
    void submit(const std::shared_ptr<Query>& query);
    void release();
    /// Forgets the connection, as after a loss.
    void drop(Problem problem, Instant now);

    void receive(const can::Frame& frame, Outbox& out, Instant now);
    /// Returns when to be called again.
    Instant advance(Outbox& out, Instant now);

private:
    struct Awaited {
        std::uint32_t id = 0;
        Byte service = 0;
        bool transaction = false;
        Instant deadline;
    };
    struct Ucmm {
        std::uint32_t responseId = 0;
        Bytes instance;
    };

    void sendNext(Outbox& out, Instant now);
    void ask(const Request& request, Outbox& out, Instant now);
    void askUcmm(Bytes body, Outbox& out, Instant now);
    void allocate(Byte choice, Outbox& out, Instant now);
    void conclude(const std::optional<Response>& response, Instant now);
    void concludeOpening(const std::optional<Response>& response, Instant now);
    void concludeAllocation(const Response& response, Instant now);
    void concludeSetup(const Response& response, Instant now);
    void concludeIdentity(const Response& response);
    void enterConnected();
    Duration openingPatience() const;
    void enter(Phase phase);
    void endQueries();
    Instant exchange(Outbox& out, Instant now);

    Byte mac_;
    MasterSettings settings_;
    bool polls_;
    Instant dueAt_;
    Phase phase_ = Phase::Waiting;
    Problem problem_ = Problem::None;
    Response refusal_;
    int misses_ = 0;
    bool groupTwoOnly_ = false;
    /// Each way of connecting is first tried once with little patience, since a slave answers at once or not at all.
    bool hasty_ = false;
    std::vector<std::pair<Path, Bytes>> identity_;
    std::size_t identityChecked_ = 0;
    std::optional<Ucmm> ucmm_;
    Byte format_ = 0;
    Byte held_ = 0;
    /// A connection that an earlier run of ours left behind is released once, then allocated again.
    enum class Leftover : std::uint8_t { Unknown, Found, Released } leftover_ = Leftover::Unknown;
    bool leaving_ = false;

    ExplicitPort port_;
    bool transaction_ = false;
    std::optional<Awaited> awaited_;
    std::deque<std::shared_ptr<Query>> queries_;
    std::shared_ptr<Query> running_;

    IoClient* client_ = nullptr;
    std::size_t inputSize_ = 0;
    ByteBuffer outputs_;
    ByteBuffer inputs_;
    bool idle_ = true;
    Assembler assembler_;
    bool pollAnswered_ = true;
    Instant polledAt_;
    Instant heardAt_;
};

} // namespace vb::devicenet
