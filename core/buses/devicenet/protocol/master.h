#pragma once

#include "core/base/line_protocol.h"
#include "core/buses/devicenet/protocol/node.h"

#include <functional>

namespace vb::devicenet {

/// A DeviceNet master on a line of CAN records. It listens, checks its address, and then runs its nodes.
class Master final : public LineProtocol {
public:
    /// In the last two it stays silent for good.
    enum class State : std::uint8_t { Down, Listening, Checking, Online, AddressTaken, OtherMaster };

    /// While it is `passive`, it only listens.
    explicit Master(const MasterSettings& settings, bool passive = false) : settings_(settings), passive_(passive) {}

    void endPassivity() { passive_ = false; }

    const MasterSettings& settings() const { return settings_; }
    State state() const { return state_; }
    const can::Counters& counters() const { return counters_; }
    /// It is run until it has closed.
    void add(std::shared_ptr<Node> node) { nodes_.push_back(std::move(node)); }
    /// Null if there is none at this address.
    const Node* node(int mac) const;

    /// Gets all records, sent or received.
    std::function<void(ByteView, Instant)> tap;

    void opened(Instant now) override;
    void closed() override;
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    void take(const can::Frame& frame, Instant now);
    void startListening(Instant now);
    void sendCheck(bool isResponse);
    Instant advance(Node& node, Instant now);
    void leaveTheBus(State state);

    MasterSettings settings_;
    bool passive_;
    State state_ = State::Down;
    can::Counters counters_;
    int checks_ = 0;
    Instant dueAt_;
    Instant nextConnectAt_;
    Instant now_;
    Outbox out_;
    std::vector<std::shared_ptr<Node>> nodes_;
};

} // namespace vb::devicenet
