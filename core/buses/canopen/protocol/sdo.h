#pragma once

#include "core/buses/canopen/protocol/messages.h"

/// What both ends of an SDO transfer share.
namespace vb::canopen::sdo {

/// The top three bits of a frame's first byte.
namespace request {
constexpr Byte writeSegment = 0x00;
constexpr Byte write = 0x20;
constexpr Byte read = 0x40;
constexpr Byte readSegment = 0x60;
constexpr Byte blockRead = 0xA0;
constexpr Byte blockWrite = 0xC0;
} // namespace request
namespace reply {
constexpr Byte readSegment = 0x00;
constexpr Byte writeSegment = 0x20;
constexpr Byte read = 0x40;
constexpr Byte write = 0x60;
constexpr Byte blockWrite = 0xA0;
constexpr Byte blockRead = 0xC0;
} // namespace reply
constexpr Byte abortCommand = 0x80;

constexpr Byte sizeGiven = 0x01;
constexpr Byte expedited = 0x02;
constexpr Byte lastSegment = 0x01;
constexpr Byte toggleBit = 0x10;
constexpr Byte blockSizeGiven = 0x02;
constexpr Byte withCrc = 0x04;
/// From the receiver of blocks.
constexpr Byte blockEnded = 0xA1;
constexpr Byte blockAcknowledged = 0xA2;
constexpr Byte blockStart = 0xA3;
/// From their sender.
constexpr Byte blockEnd = 0xC1;
constexpr Byte longestBlock = 127;
constexpr std::size_t segmentSize = 7;

constexpr Byte kindOf(const can::Frame& frame) {
    return frame.bytes[0] & 0xE0U;
}
constexpr bool isBlockEnd(const can::Frame& frame) {
    return (frame.bytes[0] & 0xE3U) == blockEnd;
}
inline Object objectOf(const can::Frame& frame) {
    return {static_cast<std::uint16_t>(numberIn(ByteView(frame.bytes).subspan(1, 2))), frame.bytes[3]};
}
inline std::uint32_t valueOf(const can::Frame& frame) {
    return numberIn(ByteView(frame.bytes).subspan(4));
}
/// All four bytes if it gives no size.
ByteView expeditedData(const can::Frame& frame);
ByteView segmentData(const can::Frame& frame);

can::Frame initiate(std::uint32_t identifier, int command, Object object, std::uint32_t value = 0);
can::Frame expeditedFrame(std::uint32_t identifier, Byte command, Object object, ByteView data);
/// The first bytes of `rest`.
can::Frame segment(std::uint32_t identifier, bool toggle, ByteView rest);
/// Polynomial 0x1021, from 0, not reflected.
std::uint16_t crcOf(ByteView data);

/// Sends data in blocks.
class BlockSender {
public:
    void start(Byte blockSize) {
        *this = {};
        blockSize_ = blockSize;
    }
    bool hasSegment() const { return sent_ < blockSize_ && !hasSentLast_; }
    can::Frame nextSegment(std::uint32_t identifier, ByteView data);
    /// False if the acknowledgement is impossible, or if the blocks get nowhere.
    bool acknowledge(const can::Frame& frame);
    bool isComplete() const { return isComplete_; }
    std::size_t confirmed() const { return confirmed_; }
    static can::Frame endFrame(std::uint32_t identifier, ByteView data);

private:
    std::size_t confirmed_ = 0;
    Byte blockSize_ = 0;
    Byte sent_ = 0;
    int fruitless_ = 0;
    bool hasSentLast_ = false;
    bool isComplete_ = false;
};

/// Collects blocks. After a lost or swapped segment it acknowledges the last good one, and the rest comes again.
class BlockReceiver {
public:
    /// Appends a segment that is in turn. True once the block is over, and must be acknowledged.
    bool take(const can::Frame& frame, Bytes& data);
    bool hasBegunBlock() const { return hasBegunBlock_; }
    can::Frame acknowledgement(std::uint32_t identifier);
    bool isComplete() const { return isComplete_; }
    /// Cuts the padding off. False if the CRC is checked and wrong.
    static bool finish(const can::Frame& end, bool checksCrc, Bytes& data);

private:
    Byte lastGood_ = 0;
    bool hasBegunBlock_ = false;
    bool isComplete_ = false;
};

} // namespace vb::canopen::sdo
