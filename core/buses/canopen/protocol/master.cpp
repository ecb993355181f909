#include "core/buses/canopen/protocol/master.h"

namespace vb::canopen {
namespace {

/// Small adapters hold no more frames than these.
constexpr int framesAhead = 8;

} // namespace

bool Master::feedsOthersByHeartbeat(const Node* except) const {
    return std::ranges::any_of(
        nodes_, [&](const NodePtr& node) { return node.get() != except && node->isFedBy(Node::Feed::Heartbeat); });
}

Master::NodePtr Master::node(int id) const {
    const auto found = std::ranges::find(nodes_, id, &Node::id);
    return found == nodes_.end() ? nullptr : *found;
}

void Master::command(Nmt command, Byte node) {
    if (state_ == State::Online && !settings_.isGuest && node >= 1 && node <= highestNode)
        out_.add(can::Frame(id::nmt, {static_cast<Byte>(command), node}));
}

void Master::sendLss(const can::Frame& request) {
    lssAnswers_.clear();
    if (state_ == State::Online && !settings_.isGuest)
        out_.add(request);
}

void Master::opened(Instant now) {
    if (state_ != State::Down)
        return;
    state_ = State::Listening;
    listenUntil_ = now + (hasListened_ ? settings_.listening / 10 : settings_.listening);
}

void Master::closed() {
    if (state_ != State::OtherMaster)
        leaveTheBus(State::Down);
}

void Master::leaveTheBus(State state) {
    state_ = state;
    out_.take();
    for (const NodePtr& node : nodes_)
        node->drop(now_);
}

/// No adapter shows us our own frames.
bool Master::isFromMaster(const can::Frame& frame) const {
    const bool isTpdo = std::ranges::any_of(nodes_, [&](const NodePtr& node) { return node->sendsOn(frame.id); });
    return frame.id == id::nmt || frame.id == id::sync || frame.id == id::lssRequest ||
           functionOf(frame.id) == id::sdoRequest || functionOf(frame.id) == (id::heartbeat | can::remoteFlag) ||
           (isUsualRpdo(frame.id) && !isTpdo);
}

void Master::take(const can::Frame& frame, Instant now) {
    constexpr std::size_t mostLssAnswers = 16;
    counters_.count(frame);
    if (frame.id == (can::errorFlag | can::trouble::booted) && state_ == State::Listening)
        listenUntil_ = now + settings_.listening;
    if (state_ == State::OtherMaster)
        return;
    // A device with our node ID would go on feeding a guard after our end.
    const bool hasOurId = frame.id == id::heartbeat + settings_.nodeId && feedsOthersByHeartbeat(nullptr);
    if (!settings_.isGuest && (isFromMaster(frame) || hasOurId)) {
        foreignFrame_ = frame;
        leaveTheBus(State::OtherMaster);
        return;
    }

    if (frame.id == id::lssReply && lssAnswers_.size() < mostLssAnswers)
        lssAnswers_.push_back(frame);
    if (state_ == State::Online && frame.isStandard())
        for (const NodePtr& node : nodes_)
            node->receive(frame, out_, now);
}

void Master::received(ByteView bytes, Instant now) {
    now_ = now;
    if (tap)
        tap(bytes, now);
    can::forEachFrame(bytes, [&](const can::Frame& frame) { take(frame, now); });
}

void Master::feedGuards(Instant now) {

    const auto wantsSync = [](const NodePtr& node) {
        return node->exchange() != nullptr && node->exchange()->needsSync();
    };
    if (now >= nextHeartbeat_ && feedsOthersByHeartbeat(nullptr)) {
        out_.add(can::Frame(id::heartbeat + settings_.nodeId, {static_cast<Byte>(NodeState::Operational)}));
        nextHeartbeat_ = now + settings_.guardTime / 5;
    }
    if (now >= nextSync_ && std::ranges::any_of(nodes_, wantsSync)) {
        out_.add(can::Frame(id::sync));
        nextSync_ = std::max(nextSync_ + Exchange::cycle, now + Exchange::cycle / 2);
    }
}

/// A frame of 8 bytes has 111 bits, and up to 24 more by stuffing.
Duration Master::frameTime() const {
    return Duration(128'000'000 / settings_.bitrate);
}

LineProtocol::Step Master::poll(Instant now) {
    constexpr Duration idlePeriod = 20ms;
    now_ = now;
    if (state_ == State::Listening && !passive_ && now >= listenUntil_) {
        state_ = State::Online;
        hasListened_ = true;
    }
    Instant wakeAt = now + idlePeriod;
    if (state_ != State::Online)
        return {{}, wakeAt};

    busFreeAt_ = std::max(busFreeAt_, now);
    const auto room =
        static_cast<std::size_t>(std::max<Duration::rep>(framesAhead - (busFreeAt_ - now) / frameTime(), 0));
    for (const NodePtr& node : nodes_)
        wakeAt = std::min(wakeAt, node->poll(out_, room, now));
    feedGuards(now);
    busFreeAt_ += frameTime() * static_cast<int>(out_.frames());
    // What could not be sent for want of room waits until half of the rest has gone.
    if (wakeAt <= now)
        wakeAt = std::clamp(busFreeAt_ - frameTime() * framesAhead / 2, now, now + Exchange::cycle);
    const ByteView records = out_.take();
    if (tap && !records.empty())
        tap(records, now);
    return {records, wakeAt};
}

} // namespace vb::canopen
