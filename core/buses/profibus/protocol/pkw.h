#pragma once

#include "core/base/bytes.h"

namespace vb::profibus {

/// The eight-byte parameter channel that the Fluid Power and PROFIdrive profiles put before the process data.
struct Pkw {
    static constexpr std::size_t size = 8;

    // Request labels.
    static constexpr Byte none = 0;
    static constexpr Byte read = 1;
    static constexpr Byte writeWord = 2;
    static constexpr Byte writeDoubleWord = 3;
    static constexpr Byte writeByte = 10;
    // Only PROFIdrive has these, for the elements of an array.
    static constexpr Byte readElement = 6;
    static constexpr Byte writeElementWord = 7;
    static constexpr Byte writeElementDoubleWord = 8;
    // Reply labels.
    static constexpr Byte word = 1;
    static constexpr Byte doubleWord = 2;
    static constexpr Byte elementWord = 4;
    static constexpr Byte elementDoubleWord = 5;
    static constexpr Byte refused = 7;
    static constexpr Byte noRights = 8;
    static constexpr Byte byte = 11;

    Byte label = none;
    std::uint16_t number = 0;
    /// The block (Fluid Power) or the sub-index (PROFIdrive).
    Byte index = 0;
    std::uint32_t value = 0;

    bool operator==(const Pkw&) const = default;
    bool isRefusal() const { return label == refused || label == noRights; }
    std::uint16_t errorCode() const { return static_cast<std::uint16_t>(value); }
    /// The width of a reply's value in bits; 0 if it carries none.
    int replyBits() const;

    /// Little-endian order reverses the label-and-number word and the four value bytes.
    static Pkw decode(ByteView bytes, ByteOrder order = ByteOrder::Big);
    void encode(ByteSpan bytes, ByteOrder order = ByteOrder::Big) const;
};

/// A request, and how to know its reply.
struct PkwJob {
    Pkw request;
    /// Value bits that a positive reply repeats, where they select an element.
    std::uint32_t selectorMask = 0;

    bool isAnsweredBy(const Pkw& reply) const;
};

} // namespace vb::profibus
