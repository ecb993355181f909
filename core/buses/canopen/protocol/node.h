#pragma once

#include "core/buses/canopen/protocol/exchange.h"

#include <deque>
#include <memory>

namespace vb::canopen {

/// What the master knows of one node: its SDO channel, its state, its emergencies and its process data.
class Node {
public:
    using TransferPtr = std::shared_ptr<Transfer>;
    /// What keeps the node's own guard from tripping, beside the RPDOs.
    enum class Feed : std::uint8_t { Nothing, Heartbeat, GuardRequests };

    /// Until `firstRequestAt` it only listens, for another master's transfer that has begun already.
    explicit Node(Byte id, Instant firstRequestAt = {}) : id_(id), sdo_(id), busyUntil_(firstRequestAt) {}

    Byte id() const { return id_; }
    void submit(TransferPtr transfer) { queue_.push_back(std::move(transfer)); }
    /// Takes a transfer back, and aborts it if it has begun.
    void withdraw(const TransferPtr& transfer, can::Outbox& out);

    /// Null while it has no client.
    Exchange* exchange() { return exchange_.get(); }
    const Exchange* exchange() const { return exchange_.get(); }
    void setExchange(std::unique_ptr<Exchange> exchange);
    void beginGuarded(Feed feed, Duration guardTime, Instant now);
    bool isFedBy(Feed feed) const { return exchange_ && exchange_->isGuarded() && feed_ == feed; }
    /// With its heartbeat's period, its silence is a loss. 0 for none.
    void expectHeartbeat(Duration period);

    /// As it last said by heartbeat or guarding.
    std::optional<NodeState> state() const { return state_; }
    std::uint64_t bootUps() const { return bootUps_; }
    /// Its heartbeat or its guarding replies have ended, and have not come back.
    bool isMute() const { return isMute_; }
    const std::vector<Emergency>& emergencies() const { return emergencies_; }
    void forgetEmergencies() { emergencies_.clear(); }
    bool sendsOn(std::uint32_t identifier) const;

    void receive(const can::Frame& frame, can::Outbox& out, Instant now);
    /// Starts nothing once `out` has `room` frames. Returns when to call it again.
    Instant poll(can::Outbox& out, std::size_t room, Instant now);
    /// Nothing can be sent any more.
    void drop(Instant now);

private:
    void takeState(const can::Frame& frame, can::Outbox& out, Instant now);
    void takeReply(const can::Frame& frame, can::Outbox& out, Instant now);
    void supervise(can::Outbox& out, Instant now);
    void lose(can::Outbox* out, Instant now);
    void settle(Instant now);
    void startNext(can::Outbox& out, Instant now);

    Byte id_;
    SdoClient sdo_;
    std::deque<TransferPtr> queue_;
    /// Null while the channel is idle or the exchange has it.
    TransferPtr present_;
    bool isOnErrand_ = false;
    /// Another master is using the channel until then.
    Instant busyUntil_;
    std::unique_ptr<Exchange> exchange_;

    Feed feed_ = Feed::Nothing;
    Duration guardTime_{};
    Instant guardedSince_;
    Instant nextGuardRequest_;
    Duration heartbeatPeriod_{};
    std::optional<Instant> stateHeardAt_;
    std::optional<NodeState> state_;
    bool isMute_ = false;
    std::uint64_t bootUps_ = 0;
    std::vector<Emergency> emergencies_;
};

} // namespace vb::canopen
