#pragma once

#include "core/buses/can/protocol/can.h"

#include <optional>

/// Identifiers and explicit message bodies of DeviceNet. Numbers in them are low byte first.
namespace vb::devicenet {

constexpr int highestMac = 63;

enum class Group2 : std::uint8_t { Response = 3, Request = 4, Poll = 5, Unconnected = 6, DuplicateCheck = 7 };

constexpr std::uint32_t group2(Byte mac, Group2 message) {
    return 0x400U + mac * 8U + static_cast<Byte>(message);
}
constexpr std::uint32_t group3(Byte sender, unsigned message) {
    return 0x600U + message * 64U + sender;
}
constexpr std::uint32_t pollResponse(Byte slave) {
    return 0x3C0U + slave;
}
constexpr bool isGroup2(std::uint32_t id) {
    return id >= 0x400 && id < 0x600;
}
/// The MAC ID in an identifier: in group 2 the slave's, otherwise the sender's.
constexpr Byte macIn(std::uint32_t id) {
    return static_cast<Byte>((isGroup2(id) ? id >> 3U : id) & 63U);
}
constexpr bool isGroup2(std::uint32_t id, Group2 message) {
    return id == group2(macIn(id), message);
}
constexpr unsigned ucmmResponse = 5;
constexpr unsigned ucmmRequest = 6;

namespace header {
constexpr Byte fragmented = 0x80;
constexpr Byte transaction = 0x40;
constexpr Byte mac = 0x3F;
} // namespace header

namespace service {
constexpr Byte get = 0x0E;
constexpr Byte set = 0x10;
constexpr Byte error = 0x14;
/// To the UCMM, these two open and close a connection.
constexpr Byte allocate = 0x4B;
constexpr Byte release = 0x4C;
constexpr Byte response = 0x80;
} // namespace service

namespace status {
constexpr Byte noResource = 0x02;
constexpr Byte noService = 0x08;
constexpr Byte badValue = 0x09;
constexpr Byte alreadySo = 0x0B;
constexpr Byte wrongState = 0x0C;
constexpr Byte readOnly = 0x0E;
constexpr Byte tooShort = 0x13;
constexpr Byte noAttribute = 0x14;
constexpr Byte tooLong = 0x15;
constexpr Byte noObject = 0x16;
/// The additional code of a refused allocation.
constexpr Byte ownedByAnother = 0x01;
} // namespace status

constexpr Byte explicitChoice = 0x01;
constexpr Byte pollChoice = 0x02;

struct Path {
    int objectClass = 0;
    int instance = 0;
    std::optional<Byte> attribute;

    bool operator==(const Path&) const = default;
};

constexpr Path allocationPath{3, 1};
constexpr Path inputSizePath{5, 2, 7};
constexpr Path outputSizePath{5, 2, 8};
constexpr Path packetRatePath{5, 2, 9};

namespace identity {
constexpr Path vendor{1, 1, 1};
constexpr Path productCode{1, 1, 3};
constexpr Path revision{1, 1, 4};
constexpr Path statusWord{1, 1, 5};
constexpr Path serialNumber{1, 1, 6};
constexpr Path name{1, 1, 7};
} // namespace identity

struct Request {
    Byte service = service::get;
    Path path;
    Bytes data;

    bool operator==(const Request&) const = default;
};

struct Response {
    /// 0 for success.
    Byte general = 0;
    Byte additional = 0xFF;
    Bytes data;

    /// Its first four bytes at most.
    std::uint32_t number() const {
        return load(ByteView(data).first(std::min<std::size_t>(data.size(), 4)), ByteOrder::Little);
    }
};

inline Bytes littleEndian(std::int64_t value, std::size_t size) {
    Bytes bytes(size);
    store(bytes, value, ByteOrder::Little);
    return bytes;
}

/// The duplicate MAC ID check, which every node sends as it starts, and in answer to one for its own MAC ID.
inline can::Frame duplicateCheck(Byte mac, bool isResponse, int vendor, std::uint32_t serialNumber) {
    return can::Frame(group2(mac, Group2::DuplicateCheck), {isResponse ? Byte{0x80} : Byte{0}})
        .append(littleEndian(vendor, 2))
        .append(littleEndian(serialNumber, 4));
}

constexpr Byte highestFormat = 4;

/// Nothing if the path does not fit the body format.
std::optional<Bytes> encode(const Request& request, Byte format);
std::optional<Request> decodeRequest(ByteView body, Byte format);
Bytes encode(const Response& response, Byte requestService);
/// Nothing if `body` is no answer to that service.
std::optional<Response> decodeResponse(ByteView body, Byte requestService);

} // namespace vb::devicenet
