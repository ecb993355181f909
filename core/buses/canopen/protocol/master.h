#pragma once

#include "core/base/line_protocol.h"
#include "core/buses/canopen/protocol/node.h"

#include <functional>

namespace vb::canopen {

struct MasterSettings {
    /// That of our heartbeat. Some valves come as node 127.
    Byte nodeId = 126;
    int bitrate = 250'000;
    /// How long it listens before it sends.
    Duration listening = 2s;
    /// For an answer.
    Duration patience = 300ms;
    /// For a device's answer in a fast scan, which takes 132 of these.
    Duration lssPatience = 50ms;
    /// A node under control is made to trip after this long without us.
    Duration guardTime = 500ms;
    /// Another master runs the bus. We send only SDO requests, and give way to its own.
    bool isGuest = false;
};

/// We on a CANopen bus. It listens first, and falls silent for good at the first sign of another master.
class Master final : public LineProtocol {
public:
    enum class State : std::uint8_t { Down, Listening, Online, OtherMaster };
    using NodePtr = std::shared_ptr<Node>;

    /// While it is `passive`, it only listens.
    Master(const MasterSettings& settings, bool passive) : settings_(settings), passive_(passive) {}

    State state() const { return state_; }
    const MasterSettings& settings() const { return settings_; }
    const can::Counters& counters() const { return counters_; }
    /// The frame that has shown the other master.
    const can::Frame& foreignFrame() const { return foreignFrame_; }
    /// Whether the heartbeat that we send keeps any node's guard from tripping, apart from this one's.
    bool feedsOthersByHeartbeat(const Node* except) const;
    void endPassivity() { passive_ = false; }
    void setBitrate(int bitrate) { settings_.bitrate = bitrate; }

    /// Null unless it has been added.
    NodePtr node(int id) const;
    void add(NodePtr node) { nodes_.push_back(std::move(node)); }
    void remove(const NodePtr& node) { std::erase(nodes_, node); }
    void withdraw(Node& node, const Node::TransferPtr& transfer) { node.withdraw(transfer, out_); }
    /// Never to all nodes, and never as a guest.
    void command(Nmt command, Byte node);
    /// Forgets earlier answers.
    void sendLss(const can::Frame& request);
    const std::vector<can::Frame>& lssAnswers() const { return lssAnswers_; }
    /// Whether all that it was given has gone to the adapter.
    bool hasSentAll() const { return out_.frames() == 0; }

    void opened(Instant now) override;
    void closed() override;
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

    /// Gets all records, sent and received.
    std::function<void(ByteView, Instant)> tap;

private:
    void take(const can::Frame& frame, Instant now);
    bool isFromMaster(const can::Frame& frame) const;
    void leaveTheBus(State state);
    void feedGuards(Instant now);
    Duration frameTime() const;

    MasterSettings settings_;
    bool passive_;
    State state_ = State::Down;
    bool hasListened_ = false;
    Instant listenUntil_;
    Instant now_;
    /// When the bus will have carried what we have sent.
    Instant busFreeAt_;
    Instant nextHeartbeat_;
    Instant nextSync_;
    can::Outbox out_;
    can::Counters counters_;
    can::Frame foreignFrame_;

    std::vector<NodePtr> nodes_;
    std::vector<can::Frame> lssAnswers_;
};

} // namespace vb::canopen
