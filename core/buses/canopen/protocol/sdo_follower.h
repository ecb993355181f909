#pragma once

#include "core/buses/canopen/protocol/sdo_client.h"

namespace vb::canopen {

/// Puts together the transfers on one node's SDO channel from the frames of both ends, and sends nothing.
class SdoFollower {
public:
    /// Of a longer value, only the size is kept.
    static constexpr std::size_t mostKept = 256;

    /// Each returns true if the frame has ended a transfer.
    bool takeRequest(const can::Frame& frame);
    bool takeReply(const can::Frame& frame);
    /// The latest. `Garbled` means that the master has aborted it, and `confirmed` is its size.
    const Transfer& transfer() const { return transfer_; }
    bool isOpen() const { return phase_ != Phase::Idle; }
    /// Whether a request at this point would start a transfer while the last has had no answer.
    bool isUnanswered() const { return phase_ == Phase::Opening; }

private:
    enum class Phase : std::uint8_t { Idle, Opening, Segments, Blocks, BlockEnd };

    bool takeOpeningReply(const can::Frame& frame);
    void takeBlockSegment(const can::Frame& frame);
    void takeAcknowledgement(const can::Frame& frame);
    void takeBlockEnd(const can::Frame& frame);
    void append(ByteView data);
    bool end(Transfer::Outcome outcome, std::uint32_t abortCode = 0);

    Transfer transfer_;
    Phase phase_ = Phase::Idle;
    bool hasAllData_ = false;
    Byte lastSegment_ = 0;
    Bytes block_;
};

} // namespace vb::canopen
