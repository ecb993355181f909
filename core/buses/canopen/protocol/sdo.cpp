#include "core/buses/canopen/protocol/sdo.h"

namespace vb::canopen::sdo {
namespace {

constexpr Byte lastOfAll = 0x80;

can::Frame carrying(std::uint32_t identifier, std::size_t first, ByteView rest) {
    std::array<Byte, 8> bytes{static_cast<Byte>(first)};
    std::ranges::copy(rest.first(std::min(rest.size(), segmentSize)), bytes.begin() + 1);
    return can::Frame(identifier, bytes);
}

} // namespace

ByteView expeditedData(const can::Frame& frame) {
    const std::size_t unused = (frame.bytes[0] & sizeGiven) != 0 ? frame.bytes[0] >> 2U & 3U : 0;
    return ByteView(frame.bytes).subspan(4, 4 - unused);
}

ByteView segmentData(const can::Frame& frame) {
    return ByteView(frame.bytes).subspan(1, segmentSize - (frame.bytes[0] >> 1U & 7U));
}

can::Frame initiate(std::uint32_t identifier, int command, Object object, std::uint32_t value) {
    std::array<Byte, 8> bytes{static_cast<Byte>(command), 0, 0, object.sub};
    store(ByteSpan(bytes).subspan(1, 2), object.index, ByteOrder::Little);
    store(ByteSpan(bytes).subspan(4), value, ByteOrder::Little);
    return can::Frame(identifier, bytes);
}

can::Frame expeditedFrame(std::uint32_t identifier, Byte command, Object object, ByteView data) {
    const auto unused = static_cast<int>(4 - data.size());
    return initiate(identifier, command | unused << 2 | expedited | sizeGiven, object, numberIn(data));
}

can::Frame segment(std::uint32_t identifier, bool toggle, ByteView rest) {
    const std::size_t ending = rest.size() <= segmentSize ? (segmentSize - rest.size()) << 1U | lastSegment : 0;
    return carrying(identifier, (toggle ? toggleBit : 0U) | ending, rest);
}

std::uint16_t crcOf(ByteView data) {
    std::uint32_t crc = 0;
    for (const Byte each : data) {
        crc ^= static_cast<std::uint32_t>(each) << 8U;
        for (int bit = 0; bit < 8; ++bit)
            crc = ((crc & 0x8000U) != 0 ? crc << 1U ^ 0x1021U : crc << 1U) & 0xFFFFU;
    }
    return static_cast<std::uint16_t>(crc);
}

can::Frame BlockSender::nextSegment(std::uint32_t identifier, ByteView data) {
    const ByteView rest = data.subspan(confirmed_ + sent_ * segmentSize);
    ++sent_;
    hasSentLast_ = rest.size() <= segmentSize;
    return carrying(identifier, sent_ | (hasSentLast_ ? lastOfAll : 0U), rest);
}

bool BlockSender::acknowledge(const can::Frame& frame) {
    constexpr int mostFruitless = 8;
    const Byte lastGood = frame.bytes[1];
    const Byte nextSize = frame.bytes[2];
    isComplete_ = hasSentLast_ && lastGood == sent_;
    fruitless_ = lastGood == 0 ? fruitless_ + 1 : 0;
    if (lastGood > sent_ || fruitless_ > mostFruitless || (!isComplete_ && (nextSize == 0 || nextSize > longestBlock)))
        return false;
    confirmed_ += lastGood * segmentSize;
    blockSize_ = nextSize;
    sent_ = 0;
    hasSentLast_ = isComplete_;
    return true;
}

can::Frame BlockSender::endFrame(std::uint32_t identifier, ByteView data) {
    const std::size_t unused = data.empty() ? segmentSize : (segmentSize - data.size() % segmentSize) % segmentSize;
    return carrying(identifier, blockEnd | unused << 2U, bytesOf(crcOf(data), 2));
}

bool BlockReceiver::take(const can::Frame& frame, Bytes& data) {
    const Byte number = frame.bytes[0] & longestBlock;
    const bool isLast = (frame.bytes[0] & lastOfAll) != 0;
    hasBegunBlock_ = true;
    if (number == lastGood_ + 1) {
        data.insert(data.end(), frame.bytes.begin() + 1, frame.bytes.end());
        lastGood_ = number;
        isComplete_ = isLast;
    }
    return isLast || number == longestBlock;
}

can::Frame BlockReceiver::acknowledgement(std::uint32_t identifier) {
    const can::Frame frame = carrying(identifier, blockAcknowledged, std::array{lastGood_, longestBlock});
    lastGood_ = 0;
    hasBegunBlock_ = false;
    return frame;
}

bool BlockReceiver::finish(const can::Frame& end, bool checksCrc, Bytes& data) {
    data.resize(data.size() - (end.bytes[0] >> 2U & 7U));
    return !checksCrc || crcOf(data) == numberIn(ByteView(end.bytes).subspan(1, 2));
}

} // namespace vb::canopen::sdo
