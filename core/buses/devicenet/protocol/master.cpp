#include "core/buses/devicenet/protocol/master.h"

namespace vb::devicenet {

const Node* Master::node(int mac) const {
    const auto found = std::ranges::find_if(
        nodes_, [&](const auto& each) { return each->mac() == mac && each->phase() != Node::Phase::Closed; });
    return found == nodes_.end() ? nullptr : found->get();
}

void Master::opened(Instant now) {
    if (state_ == State::Down)
        startListening(now);
}

/// It goes on listening through both address checks, which every node sends on joining and which disturb no master.
void Master::startListening(Instant now) {
    state_ = State::Listening;
    checks_ = 0;
    dueAt_ = now + settings_.patience / 5;
}

void Master::closed() {
    if (state_ < State::AddressTaken)
        leaveTheBus(State::Down);
}

void Master::leaveTheBus(State state) {
    state_ = state;
    out_.take();
    for (const auto& node : nodes_)
        node->drop(Node::Problem::Silent, now_);
}

void Master::sendCheck(bool isResponse) {
    out_.add(duplicateCheck(settings_.mac, isResponse, settings_.vendor, settings_.serialNumber));
}

void Master::take(const can::Frame& frame, Instant now) {
    if (frame.id == (can::errorFlag | can::trouble::booted)) {
        if (state_ == State::Listening || state_ == State::Checking)
            startListening(now);
        return;
    }
    counters_.count(frame);
    if (!frame.isStandard() || state_ >= State::AddressTaken)
        return;
    // No adapter shows us our own frames, so these are another master's.
    if (isGroup2(frame.id, Group2::Poll) || isGroup2(frame.id, Group2::Request) ||
        isGroup2(frame.id, Group2::Unconnected)) {
        leaveTheBus(State::OtherMaster);
    } else if (frame.id == group2(settings_.mac, Group2::DuplicateCheck) && frame.size == 7) {
        if (state_ == State::Online && frame.bytes[0] < 0x80)
            sendCheck(true);
        else
            leaveTheBus(State::AddressTaken);
    } else if (state_ == State::Online) {
        for (const auto& node : nodes_)
            node->receive(frame, out_, now);
    }
}

void Master::received(ByteView bytes, Instant now) {
    if (tap)
        tap(bytes, now);
    can::forEachFrame(bytes, [&](const can::Frame& frame) { take(frame, now); });
}

Instant Master::advance(Node& node, Instant now) {
    // A scan's nodes start one after another, since an adapter's queue holds few frames.
    if (node.isAboutToConnect(now)) {
        if (now < nextConnectAt_)
            return nextConnectAt_;
        nextConnectAt_ = now + settings_.patience / 40;
    }
    return node.advance(out_, now);
}

LineProtocol::Step Master::poll(Instant now) {
    now_ = now;
    if (passive_)
        return {.wakeAt = now + settings_.patience};
    if ((state_ == State::Listening || state_ == State::Checking) && now >= dueAt_) {
        state_ = checks_++ < 2 ? State::Checking : State::Online;
        dueAt_ = now + settings_.patience;
        if (state_ == State::Checking)
            sendCheck(false);
    }
    Instant wakeAt = state_ == State::Listening || state_ == State::Checking ? dueAt_ : now + 1s;
    if (state_ == State::Online)
        for (const auto& node : nodes_)
            wakeAt = std::min(wakeAt, advance(*node, now));
    std::erase_if(nodes_, [](const auto& each) { return each->phase() == Node::Phase::Closed; });
    const ByteView send = out_.take();
    if (tap && !send.empty())
        tap(send, now);
    return {send, wakeAt};
}

} // namespace vb::devicenet
