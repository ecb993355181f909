#pragma once

#include "core/base/bytes.h"

#include <optional>

/// PROFIBUS-DP V0. "Input" is slave to master, "output" is master to slave.
namespace vb::profibus {

constexpr Byte highestAddress = 126;
constexpr Byte broadcastAddress = 127;
constexpr std::size_t maxDataSize = 244;

/// Service access points. Data_Exchange uses none.
enum class Sap : Byte {
    SetSlaveAddress = 55,
    ReadInputs = 56,
    ReadOutputs = 57,
    GlobalControl = 58,
    GetConfig = 59,
    SlaveDiagnosis = 60,
    SetParameters = 61,
    CheckConfig = 62,
    Master = 62,
};

/// Parts of the function code.
namespace fc {
constexpr Byte request = 0x40;
constexpr Byte countBit = 0x20;
constexpr Byte countValid = 0x10;
constexpr Byte sendLow = 0x04;
constexpr Byte sendHigh = 0x06;
constexpr Byte fdlStatus = 0x09;
constexpr Byte exchangeLow = 0x0C;
constexpr Byte exchangeHigh = 0x0D;
} // namespace fc

/// The low nibble of a reply's function code.
enum class ReplyStatus : Byte {
    Ok = 0x0,
    UserError = 0x1,
    NoResource = 0x2,
    SapNotActive = 0x3,
    Data = 0x8,
    NoData = 0x9,
    DataAndDiagnosis = 0xA,
    DataNotTaken = 0xC,
    DataNotTakenAndDiagnosis = 0xD,
};

enum class FrameKind : std::uint8_t { Addressed, Token, ShortAcknowledge };

/// A view of one frame. Its spans point into the bytes that it was decoded from or is to be encoded from.
struct Frame {
    FrameKind kind = FrameKind::Addressed;
    Byte destination = 0;
    Byte source = 0;
    Byte function = 0;
    std::optional<Sap> destinationSap;
    std::optional<Sap> sourceSap;
    ByteView data;
    /// The whole frame; set by decoding only.
    ByteView raw;

    bool isRequest() const { return kind == FrameKind::Addressed && (function & fc::request) != 0; }
    Byte service() const { return function & 0x0FU; }
    /// A request that must be answered with data or an acknowledgement (SRD).
    bool isExchange() const { return isRequest() && (service() == fc::exchangeLow || service() == fc::exchangeHigh); }
    bool isUnacknowledged() const { return isRequest() && (service() == fc::sendLow || service() == fc::sendHigh); }
    ReplyStatus status() const { return static_cast<ReplyStatus>(service()); }
    /// A reply that serves its request, with or without data.
    bool isPositive() const;
    bool announcesDiagnosis() const;
};

/// Sends SD2 even for eight bytes, since some slaves mishandle SD3 requests.
void encode(const Frame& frame, ByteBuffer& out);

enum class Decoded : std::uint8_t { Complete, Incomplete, Invalid };

/// Decodes the frame that starts at the first byte.
Decoded decode(ByteView bytes, Frame& frame);

/// Whether these bytes are PROFIBUS traffic: a frame with a checksum, or several tokens.
bool holdsFrames(ByteView bytes);

/// Finds frames in a byte stream by their length and checks, never by pauses, and skips what forms none.
class FrameParser {
public:
    /// Calls `onFrame(const Frame&)` for each frame. The view ends with the call.
    template <typename OnFrame>
    void feed(ByteView bytes, const OnFrame& onFrame) {
        while (!bytes.empty()) {
            bytes = bytes.subspan(take(bytes));
            for (Frame frame; next(frame, false);)
                onFrame(frame);
        }
    }

    /// Gives up waiting for the rest of a frame, and reports any whole frames that it hid.
    template <typename OnFrame>
    void flush(const OnFrame& onFrame) {
        for (Frame frame; next(frame, true);)
            onFrame(frame);
        inStep_ = true;
    }

    bool hasPartialFrame() const { return begin_ != end_; }
    /// Skipped bytes other than 00 and FF.
    std::uint64_t garbageBytes() const { return garbage_; }
    /// Skipped 00 and FF, which an unbiased or miswired line produces.
    std::uint64_t strayBytes() const { return stray_; }

private:
    std::size_t take(ByteView bytes);
    bool next(Frame& frame, bool final);
    Decoded judge(ByteView bytes, Frame& frame) const;

    std::array<Byte, 2 * ByteBuffer::capacity> buffer_{};
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    /// No garbage since the last good frame. Frames without a checksum are believed only then.
    bool inStep_ = true;
    std::uint64_t garbage_ = 0;
    std::uint64_t stray_ = 0;
};

} // namespace vb::profibus
