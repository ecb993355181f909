#include "core/buses/profibus/protocol/frame.h"

#include <cstring>
#include <numeric>

namespace vb::profibus {
namespace {

constexpr Byte startFixed = 0x10;
constexpr Byte startVariable = 0x68;
constexpr Byte startEightBytes = 0xA2;
constexpr Byte startToken = 0xDC;
constexpr Byte shortAcknowledge = 0xE5;
constexpr Byte endDelimiter = 0x16;
constexpr Byte hasSap = 0x80;
constexpr std::size_t headerSize = 3;
constexpr std::size_t maxBodySize = 249;

Byte checksum(ByteView body) {
    return static_cast<Byte>(std::accumulate(body.begin(), body.end(), 0U));
}

Decoded decodeBody(ByteView bytes, std::size_t start, std::size_t length, Frame& frame) {
    if (bytes.size() < start + length + 2)
        return Decoded::Incomplete;
    const ByteView body = bytes.subspan(start, length);
    if (bytes[start + length + 1] != endDelimiter || bytes[start + length] != checksum(body))
        return Decoded::Invalid;
    frame = {.destination = static_cast<Byte>(body[0] & ~hasSap),
             .source = static_cast<Byte>(body[1] & ~hasSap),
             .function = body[2],
             .data = body.subspan(headerSize),
             .raw = bytes.first(start + length + 2)};
    const auto takeSap = [&frame](Byte address, std::optional<Sap>& sap) {
        if ((address & hasSap) != 0 && !frame.data.empty()) {
            sap = static_cast<Sap>(frame.data[0]);
            frame.data = frame.data.subspan(1);
        }
    };
    takeSap(body[0], frame.destinationSap);
    takeSap(body[1], frame.sourceSap);
    return Decoded::Complete;
}

} // namespace

bool Frame::isPositive() const {
    using enum ReplyStatus;
    return kind == FrameKind::ShortAcknowledge || status() == Ok || status() == Data || status() == NoData ||
           status() == DataAndDiagnosis;
}

bool Frame::announcesDiagnosis() const {
    return status() == ReplyStatus::DataAndDiagnosis || status() == ReplyStatus::DataNotTakenAndDiagnosis;
}

void encode(const Frame& frame, ByteBuffer& out) {
    out.clear();
    if (frame.kind == FrameKind::ShortAcknowledge) {
        out.append({shortAcknowledge});
        return;
    }
    if (frame.kind == FrameKind::Token) {
        out.append({startToken, frame.destination, frame.source});
        return;
    }
    const auto length =
        static_cast<Byte>(headerSize + (frame.destinationSap ? 1 : 0) + (frame.sourceSap ? 1 : 0) + frame.data.size());
    if (length == headerSize)
        out.append({startFixed});
    else
        out.append({startVariable, length, length, startVariable});
    const std::size_t bodyStart = out.size();
    out.append({static_cast<Byte>(frame.destination | (frame.destinationSap ? hasSap : 0)),
                static_cast<Byte>(frame.source | (frame.sourceSap ? hasSap : 0)), frame.function});
    for (const auto& sap : {frame.destinationSap, frame.sourceSap})
        if (sap)
            out.append({static_cast<Byte>(*sap)});
    out.append(frame.data);
    out.append({checksum(out.view().subspan(bodyStart)), endDelimiter});
}

Decoded decode(ByteView bytes, Frame& frame) {
    if (bytes.empty())
        return Decoded::Incomplete;
    switch (bytes[0]) {
    case startFixed: return decodeBody(bytes, 1, headerSize, frame);
    case startEightBytes: return decodeBody(bytes, 1, headerSize + 8, frame);
    case startVariable:
        if (bytes.size() < 4)
            return Decoded::Incomplete;
        if (bytes[1] != bytes[2] || bytes[3] != startVariable || bytes[1] < headerSize || bytes[1] > maxBodySize)
            return Decoded::Invalid;
        return decodeBody(bytes, 4, bytes[1], frame);
    case startToken:
        if (bytes.size() < 3)
            return Decoded::Incomplete;
        if (bytes[1] > highestAddress || bytes[2] > highestAddress)
            return Decoded::Invalid;
        frame = {.kind = FrameKind::Token, .destination = bytes[1], .source = bytes[2], .raw = bytes.first(3)};
        return Decoded::Complete;
    case shortAcknowledge:
        frame = {.kind = FrameKind::ShortAcknowledge, .raw = bytes.first(1)};
        return Decoded::Complete;
    default: return Decoded::Invalid;
    }
}

std::size_t FrameParser::take(ByteView bytes) {
    std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
    end_ -= begin_;
    begin_ = 0;
    const std::size_t count = std::min(bytes.size(), buffer_.size() - end_);
    std::copy_n(bytes.begin(), count, buffer_.data() + end_);
    end_ += count;
    return count;
}

Decoded FrameParser::judge(ByteView bytes, Frame& frame) const {
    const Decoded result = decode(bytes, frame);
    if (result != Decoded::Complete || inStep_ || frame.kind == FrameKind::Addressed)
        return result;
    if (frame.kind == FrameKind::ShortAcknowledge)
        return Decoded::Invalid;
    // An idle bus carries nothing but tokens. One is believed if its receiver passes it on.
    if (bytes.size() < 6)
        return Decoded::Incomplete;
    return bytes[3] == startToken && bytes[5] == frame.destination ? Decoded::Complete : Decoded::Invalid;
}

bool FrameParser::next(Frame& frame, bool final) {
    while (begin_ != end_) {
        const ByteView bytes(buffer_.data() + begin_, end_ - begin_);
        const Decoded result = judge(bytes, frame);
        if (result == Decoded::Complete) {
            begin_ += frame.raw.size();
            inStep_ = true;
            return true;
        }
        if (result == Decoded::Incomplete && !final)
            return false;
        if (bytes[0] == 0x00 || bytes[0] == 0xFF) {
            ++stray_;
        } else {
            ++garbage_;
            inStep_ = false;
        }
        ++begin_;
    }
    return false;
}

bool holdsFrames(ByteView bytes) {
    constexpr int fewestTokens = 3;
    int tokens = 0;
    bool hasChecksum = false;
    FrameParser().feed(bytes, [&](const Frame& frame) {
        hasChecksum = hasChecksum || frame.kind == FrameKind::Addressed;
        tokens += frame.kind == FrameKind::Token ? 1 : 0;
    });
    return hasChecksum || tokens >= fewestTokens;
}

} // namespace vb::profibus
