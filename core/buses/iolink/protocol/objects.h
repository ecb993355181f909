#pragma once

#include "core/base/crc.h"

/// The numbers that the IO-Link standard and its firmware update profile fix.
namespace vb::iolink {

constexpr std::size_t longestIsdu = 232;

struct Isdu {
    int index = 0;
    int subindex = 0;
    auto operator<=>(const Isdu&) const = default;
};

namespace object {
constexpr Isdu directParameters{0};
constexpr Isdu systemCommand{2};
constexpr Isdu productName{18};
constexpr Isdu serialNumber{21};
constexpr Isdu firmwareRevision{23};
constexpr Isdu detailedStatus{37};
constexpr Isdu blobId{49};
constexpr Isdu blobChannel{50};
constexpr Isdu firmwarePassword{17341};
constexpr Isdu hardwareIdKey{17342};
constexpr Isdu bootmodeStatus{17343};
} // namespace object

namespace command {
constexpr Byte downloadStore = 0x05;
constexpr Byte unlockStart = 0x50;
constexpr Byte unlockFalse = 0x51;
constexpr Byte unlockTrue = 0x52;
constexpr Byte activate = 0x53;
} // namespace command

namespace error {
constexpr int unspecified = 0x8000;
constexpr int noIndex = 0x8011;
constexpr int noSubindex = 0x8012;
constexpr int busy = 0x8020;
constexpr int denied = 0x8023;
constexpr int outOfRange = 0x8030;
constexpr int tooLong = 0x8033;
constexpr int tooShort = 0x8034;
constexpr int noFunction = 0x8035;
constexpr int functionBusy = 0x8036;
constexpr int invalidSet = 0x8040;
} // namespace error

/// The first byte of each BLOB_CH access.
namespace blob {
constexpr Byte writeInfo = 0x11;
constexpr Byte segment = 0x20;
constexpr Byte lastSegment = 0x30;
constexpr Byte checksum = 0x40;
constexpr Byte abort = 0xF0;
constexpr Byte start = 0xF1;
constexpr Byte finish = 0xF2;
constexpr Byte firmwareId = 1;
} // namespace blob

constexpr std::uint32_t blobCrc(ByteView bytes) {
    return reflectedCrc(bytes, 0xEB31D82E, 1);
}

} // namespace vb::iolink
