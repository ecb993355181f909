#pragma once

#include "core/buses/profibus/pkw_dialect.h"
#include "core/link/traffic_decoder.h"

namespace vb {

/// Decodes a station whose cyclic data is an optional parameter channel followed by process data.
class PkwDecoder final : public TrafficDecoder {
public:
    /// Tells the byte order from a status word, for a family whose order is in doubt.
    using OrderJudge = std::optional<ByteOrder> (*)(ByteView statusWord);

    PkwDecoder(std::shared_ptr<ObservedDevice> device, const PkwDialect& dialect, bool hasChannel, OrderJudge judge)
        : device_(std::move(device)),
          dialect_(dialect),
          channelSize_(hasChannel ? profibus::Pkw::size : 0),
          judge_(judge) {}

    /// For a channel whose order is known, and is not that of the process data.
    void setChannelOrder(ByteOrder order) { channelOrder_ = order; }

    void exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) override;
    std::vector<DevicePtr> devices() const override { return {device_}; }

private:
    QString describe(const profibus::Pkw& request, const profibus::Pkw& reply);

    std::shared_ptr<ObservedDevice> device_;
    PkwDialect dialect_;
    std::size_t channelSize_;
    /// Null once the order is known.
    OrderJudge judge_;
    ByteOrder order_ = ByteOrder::Big;
    std::optional<ByteOrder> channelOrder_;
    profibus::Pkw request_;
    profibus::Pkw lastReply_;
    /// The reply that was showing when the request came. It answers an earlier one.
    std::optional<profibus::Pkw> stale_;
    bool reported_ = true;
};

} // namespace vb
