#pragma once

#include "core/buses/canopen/protocol/sdo.h"

namespace vb::canopen {

/// One read or write of an object, and how it has ended.
struct Transfer {
    enum class Outcome : std::uint8_t {
        Pending,
        Done,
        /// The device has aborted it.
        Refused,
        Unanswered,
        /// We have aborted it, as the device's answers made no sense.
        Garbled,
        /// Another master has used the channel.
        GaveWay,
    };

    Object object;
    bool writes = false;
    /// What is to be written, or what has been read.
    Bytes data;
    /// It falls back to segments where the device has no blocks.
    bool inBlocks = false;
    /// Silence most likely means that nobody is there, so no abort follows it.
    bool isProbe = false;
    /// For each answer.
    Duration timeout = 300ms;

    Outcome outcome = Outcome::Pending;
    std::uint32_t abortCode = 0;
    /// An expedited answer need not say how many of its bytes count.
    bool isSizeKnown = true;
    /// Of the bytes to be written.
    std::size_t confirmed = 0;
};

/// Our end of one node's SDO channel: one transfer at a time.
class SdoClient {
public:
    static constexpr std::size_t readLimit = 1 << 20;

    explicit SdoClient(Byte node) : requestId_(id::sdoRequest + node) {}

    bool isIdle() const { return transfer_ == nullptr; }
    /// `transfer` must stay until it has its outcome.
    void start(Transfer& transfer, can::Outbox& out, Instant now);
    void receive(const can::Frame& reply, can::Outbox& out, Instant now);
    /// Sends segments of a block until `out` has `room` frames, and times out. Returns when to call it again.
    Instant poll(can::Outbox& out, std::size_t room, Instant now);
    /// Ends the transfer without a word to the device.
    void drop(Transfer::Outcome outcome);
    void cancel(can::Outbox& out) { giveUp(Transfer::Outcome::Unanswered, abort::general, out); }

private:
    enum class Phase : std::uint8_t { Initiating, Segments, Blocks, BlockEnd };

    void initiate(can::Outbox& out);
    void takeAbort(const can::Frame& reply, can::Outbox& out);
    /// Each returns the code with which we must abort, or 0.
    std::uint32_t takeReadOpening(const can::Frame& reply, can::Outbox& out);
    std::uint32_t takeWriteOpening(const can::Frame& reply, can::Outbox& out);
    std::uint32_t takeSegment(const can::Frame& reply, can::Outbox& out);
    std::uint32_t takeBlock(const can::Frame& reply, can::Outbox& out);
    std::uint32_t takeBlockEnd(const can::Frame& reply, can::Outbox& out);
    std::uint32_t endRead();
    void nextSegment(can::Outbox& out);
    void acknowledgeBlock(can::Outbox& out);
    void giveUp(Transfer::Outcome outcome, std::uint32_t code, can::Outbox& out);

    std::uint32_t requestId_;
    Transfer* transfer_ = nullptr;
    Phase phase_ = Phase::Initiating;
    Instant deadline_;
    bool toggle_ = false;
    bool checksCrc_ = false;
    /// The device has answered for another object, and may be stuck in an old transfer.
    bool sawOtherObject_ = false;
    std::optional<std::uint32_t> announcedSize_;
    sdo::BlockSender sender_;
    sdo::BlockReceiver receiver_;
};

} // namespace vb::canopen
