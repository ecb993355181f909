#pragma once

#include "core/link/traffic_decoder.h"
#include "devices/dma22/dma22_protocol.h"

namespace vb::dma22 {

/// Decodes another master's telegrams to a node. A module appears once it has answered.
class Decoder final : public TrafficDecoder {
public:
    Decoder(DeviceIdentity node, Values assumptions) : node_(std::move(node)), assumptions_(std::move(assumptions)) {}

    void exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) override;
    std::vector<DevicePtr> devices() const override;

private:
    ObservedDevice& module(Byte number);
    void describeRequest(const Request& request, const Reply& reply, QStringList& events);

    DeviceIdentity node_;
    Values assumptions_;
    std::map<Byte, std::shared_ptr<ObservedDevice>> modules_;
    ByteBuffer reportedRequest_;
    ByteBuffer reportedReply_;
    /// Live values by module and ID that have been reported once. A master may poll them without end.
    std::set<std::pair<Byte, std::uint16_t>> polled_;
    Byte cyclicException_ = 0;
};

} // namespace vb::dma22
