#include "core/buses/canopen/protocol/node.h"

namespace vb::canopen {
namespace {

/// How long another master's transfer may still go on after one of its frames, and the pause after its end.
constexpr Duration foreignTransfer = 500ms;
constexpr Duration foreignPause = 20ms;
/// For an adapter's delays, and for a state that was on its way when the node was started.
constexpr Duration heartbeatSlack = 100ms;

bool endsTransfer(const can::Frame& reply) {
    const Byte kind = sdo::kindOf(reply);
    return kind == sdo::abortCommand || kind == sdo::reply::write ||
           (kind == sdo::reply::read && (reply.bytes[0] & sdo::expedited) != 0);
}

} // namespace

void Node::withdraw(const TransferPtr& transfer, can::Outbox& out) {
    std::erase(queue_, transfer);
    if (present_ == transfer)
        sdo_.cancel(out);
}

void Node::setExchange(std::unique_ptr<Exchange> exchange) {
    if (std::exchange(isOnErrand_, false))
        sdo_.drop(Transfer::Outcome::Unanswered);
    exchange_ = std::move(exchange);
}

void Node::beginGuarded(Feed feed, Duration guardTime, Instant now) {
    feed_ = feed;
    guardTime_ = guardTime;
    guardedSince_ = now;
    nextGuardRequest_ = now;
    if (feed == Feed::GuardRequests)
        stateHeardAt_ = now;
    exchange_->beginGuarded(guardTime);
}

void Node::expectHeartbeat(Duration period) {
    heartbeatPeriod_ = period;
    stateHeardAt_.reset();
    isMute_ = false;
}

bool Node::sendsOn(std::uint32_t identifier) const {
    return exchange_ && std::ranges::any_of(exchange_->plan().tpdos, [&](const Pdo& pdo) {
               return pdo.isOn() && pdo.identifier() == identifier;
           });
}

void Node::receive(const can::Frame& frame, can::Outbox& out, Instant now) {
    if (frame.id == id::sdoReply + id_) {
        takeReply(frame, out, now);
    } else if (frame.id == id::sdoRequest + id_) {
        // An abort from us would break the other master's transfer too.
        sdo_.drop(Transfer::Outcome::GaveWay);
        busyUntil_ = now + (frame.bytes[0] == sdo::abortCommand ? foreignPause : foreignTransfer);
    } else if (frame.id == id::heartbeat + id_ && frame.size >= 1) {
        takeState(frame, out, now);
    } else if (frame.id == id::emergency + id_ && frame.size >= 3) {
        noteEmergency(emergencies_, Emergency::of(frame));
    } else if (exchange_) {
        exchange_->receive(frame, now);
    }
    settle(now);
}

void Node::takeReply(const can::Frame& frame, can::Outbox& out, Instant now) {
    if (now < busyUntil_)
        busyUntil_ = now + (endsTransfer(frame) ? foreignPause : foreignTransfer);
    else
        sdo_.receive(frame, out, now);
}

void Node::takeState(const can::Frame& frame, can::Outbox& out, Instant now) {
    state_ = static_cast<NodeState>(frame.bytes[0] & ~guardToggle);
    stateHeardAt_ = now;
    isMute_ = false;
    if (state_ == NodeState::BootUp) {
        ++bootUps_;
        emergencies_.clear();
        // It may have another period now.
        stateHeardAt_.reset();
        lose(nullptr, now);
        return;
    }
    const bool hasLeft = state_ != NodeState::Operational && now > guardedSince_ + heartbeatSlack;
    if (hasLeft && exchange_ && exchange_->isGuarded())
        lose(&out, now);
}

void Node::lose(can::Outbox* out, Instant now) {
    if (exchange_)
        exchange_->lose(out, now);
}

void Node::supervise(can::Outbox& out, Instant now) {
    const bool guards = isFedBy(Feed::GuardRequests);
    if (guards && now >= nextGuardRequest_) {
        out.add(can::Frame((id::heartbeat + id_) | can::remoteFlag, {0}));
        nextGuardRequest_ = now + guardTime_ / 5;
    }
    const Duration allowed = guards ? guardTime_ : heartbeatPeriod_ * 5 / 2 + heartbeatSlack;
    if ((guards || heartbeatPeriod_ > 0ms) && stateHeardAt_ && now >= *stateHeardAt_ + allowed) {
        stateHeardAt_.reset();
        state_.reset();
        isMute_ = true;
        lose(&out, now);
    }
}

void Node::settle(Instant now) {
    if (!sdo_.isIdle())
        return;
    present_.reset();
    if (std::exchange(isOnErrand_, false))
        exchange_->finishTransfer(now);
}

void Node::startNext(can::Outbox& out, Instant now) {
    if (Transfer* errand = exchange_ ? exchange_->nextTransfer(!queue_.empty(), now) : nullptr) {
        isOnErrand_ = true;
        sdo_.start(*errand, out, now);
    } else if (!queue_.empty()) {
        present_ = std::move(queue_.front());
        queue_.pop_front();
        sdo_.start(*present_, out, now);
    }
}

Instant Node::poll(can::Outbox& out, std::size_t room, Instant now) {
    supervise(out, now);
    Instant wakeAt = exchange_ ? exchange_->poll(out, now) : Instant::max();
    sdo_.poll(out, room, now);
    settle(now);
    if (now < busyUntil_)
        return std::min(wakeAt, busyUntil_);
    if (sdo_.isIdle() && out.frames() < room)
        startNext(out, now);
    if (sdo_.isIdle() && !queue_.empty())
        wakeAt = now;
    return std::min(wakeAt, sdo_.poll(out, room, now));
}

void Node::drop(Instant now) {
    sdo_.drop(Transfer::Outcome::Unanswered);
    for (const TransferPtr& each : std::exchange(queue_, {}))
        each->outcome = Transfer::Outcome::Unanswered;
    settle(now);
    stateHeardAt_.reset();
    lose(nullptr, now);
}

} // namespace vb::canopen
