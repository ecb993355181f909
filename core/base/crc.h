#pragma once

#include "core/base/bytes.h"

namespace vb {

/// A reflected CRC-32 that is inverted on entry and exit, so that `seed` may be the result for the bytes before.
constexpr std::uint32_t reflectedCrc(ByteView bytes, std::uint32_t polynomial, std::uint32_t seed) {
    std::uint32_t crc = ~seed;
    for (const Byte each : bytes) {
        crc ^= each;
        for (int bit = 0; bit < 8; ++bit)
            crc = crc >> 1 ^ ((crc & 1) != 0 ? polynomial : 0);
    }
    return ~crc;
}

/// As in ZIP files.
constexpr std::uint32_t crc32(ByteView bytes, std::uint32_t before = 0) {
    return reflectedCrc(bytes, 0xEDB88320, before);
}

} // namespace vb
