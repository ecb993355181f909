#pragma once

#include "core/base/bytes.h"

/// Every CAN adapter is a Line whose bytes are whole records of 16 bytes, laid out as in a SocketCAN pcap file.
namespace vb::can {

constexpr std::size_t recordSize = 16;

constexpr std::uint32_t extendedFlag = 0x80000000;
constexpr std::uint32_t remoteFlag = 0x40000000;
/// The record is the adapter's report, and the identifier's low bits say of what.
constexpr std::uint32_t errorFlag = 0x20000000;

namespace trouble {
/// The adapter did not take a frame.
constexpr std::uint32_t refused = 0x01;
constexpr std::uint32_t controller = 0x04;
/// Bytes from the adapter that mean nothing.
constexpr std::uint32_t junk = 0x10;
constexpr std::uint32_t noAcknowledge = 0x20;
constexpr std::uint32_t busOff = 0x40;
/// The adapter has only now come up, so nothing that was sent before has reached the bus.
constexpr std::uint32_t booted = 0x10000;
} // namespace trouble

struct Frame {
    std::uint32_t id = 0;
    Byte size = 0;
    std::array<Byte, 8> bytes{};

    Frame() = default;
    /// Bytes beyond the eighth are dropped.
    explicit Frame(std::uint32_t identifier, ByteView data = {}) : id(identifier) { append(data); }
    Frame(std::uint32_t identifier, std::initializer_list<Byte> data)
        : Frame(identifier, ByteView(data.begin(), data.size())) {}

    bool operator==(const Frame&) const = default;
    /// A data frame with an 11-bit identifier.
    bool isStandard() const { return id <= 0x7FF; }
    ByteView data() const { return {bytes.data(), size}; }
    Frame& append(ByteView data) {
        for (const Byte each : data)
            if (size < bytes.size())
                bytes[size++] = each;
        return *this;
    }
};

inline std::array<Byte, recordSize> toRecord(const Frame& frame) {
    std::array<Byte, recordSize> record{};
    store(ByteSpan(record).first(4), frame.id);
    record[4] = frame.size;
    std::ranges::copy(frame.bytes, record.begin() + 8);
    return record;
}

/// Calls `visit` with the frame of each whole record.
template <typename Visit>
void forEachFrame(ByteView records, Visit visit) {
    for (; records.size() >= recordSize; records = records.subspan(recordSize))
        visit(Frame(load(records.first(4)), records.subspan(8, std::min<std::size_t>(records[4], 8))));
}

/// Whether any record is a frame from the bus, and not an adapter's report.
inline bool holdsFrame(ByteView records) {
    bool found = false;
    forEachFrame(records, [&](const Frame& frame) { found = found || (frame.id & errorFlag) == 0; });
    return found;
}

/// The records that are to be sent next.
class Outbox {
public:
    void add(const Frame& frame) { std::ranges::copy(toRecord(frame), std::back_inserter(filling_)); }
    std::size_t frames() const { return filling_.size() / recordSize; }
    /// Empties it. The bytes are valid until the next call.
    ByteView take() {
        std::swap(filling_, taken_);
        filling_.clear();
        return taken_;
    }

private:
    Bytes filling_;
    Bytes taken_;
};

/// What a master has heard, and what its adapter has reported.
struct Counters {
    std::uint64_t frames = 0;
    std::uint64_t busErrors = 0;
    std::uint64_t refused = 0;
    std::uint64_t junk = 0;

    void count(const Frame& frame) {
        const std::uint32_t reported = frame.id & ~errorFlag;
        if ((frame.id & errorFlag) == 0)
            ++frames;
        else if (reported == trouble::junk)
            ++junk;
        else if (reported == trouble::refused)
            ++refused;
        else if (reported != trouble::booted)
            ++busErrors;
    }
};

struct Settings {
    int bitrate = 125'000;
    /// The adapter does not even acknowledge, if it can be told so.
    bool listenOnly = false;
    /// One that cannot be told so is not opened.
    bool mustBeSilent = false;
};

} // namespace vb::can
