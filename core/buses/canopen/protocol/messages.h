#pragma once

#include "core/base/bytes.h"
#include "core/base/instant.h"
#include "core/buses/can/protocol/can.h"

#include <compare>
#include <optional>
#include <utility>

/// The identifiers, objects and codes of CiA 301 and 305. Numbers are little-endian.
namespace vb::canopen {

constexpr int highestNode = 127;
/// The node ID of a device that has none.
constexpr Byte noNodeId = 0xFF;

/// Those below `lssReply` that belong to a node have its ID added.
namespace id {
constexpr std::uint32_t nmt = 0x000;
constexpr std::uint32_t sync = 0x080;
constexpr std::uint32_t emergency = 0x080;
constexpr std::uint32_t firstTpdo = 0x180;
constexpr std::uint32_t firstRpdo = 0x200;
constexpr std::uint32_t pdoSpacing = 0x100;
constexpr std::uint32_t sdoReply = 0x580;
constexpr std::uint32_t sdoRequest = 0x600;
constexpr std::uint32_t heartbeat = 0x700;
constexpr std::uint32_t lssReply = 0x7E4;
constexpr std::uint32_t lssRequest = 0x7E5;
} // namespace id

constexpr Byte nodeOf(std::uint32_t identifier) {
    return identifier & 0x7FU;
}
/// The identifier without its node, and with its flags.
constexpr std::uint32_t functionOf(std::uint32_t identifier) {
    return identifier & ~0x7FU;
}
constexpr bool isUsualPdo(std::uint32_t identifier) {
    return identifier > id::firstTpdo && identifier < id::sdoReply && nodeOf(identifier) != 0;
}
constexpr bool isUsualRpdo(std::uint32_t identifier) {
    return isUsualPdo(identifier) && functionOf(identifier) % id::pdoSpacing == 0;
}

enum class Nmt : Byte { Start = 0x01, Stop = 0x02, PreOperational = 0x80, ResetNode = 0x81, ResetCommunication = 0x82 };
enum class NodeState : Byte { BootUp = 0x00, Stopped = 0x04, Operational = 0x05, PreOperational = 0x7F };
constexpr Byte guardToggle = 0x80;

struct Object {
    std::uint16_t index = 0;
    Byte sub = 0;

    auto operator<=>(const Object&) const = default;
    constexpr Object at(int other) const { return {index, static_cast<Byte>(other)}; }
    constexpr Object next(int count) const { return {static_cast<std::uint16_t>(index + count), sub}; }
};

namespace object {
constexpr Object deviceType{0x1000};
constexpr Object errorRegister{0x1001};
constexpr Object errorHistory{0x1003};
constexpr Object syncId{0x1005};
constexpr Object name{0x1008};
constexpr Object softwareVersion{0x100A};
constexpr Object guardTime{0x100C};
constexpr Object lifeFactor{0x100D};
constexpr Object store{0x1010, 1};
constexpr Object defaults{0x1011, 1};
constexpr Object consumerTimes{0x1016};
constexpr Object heartbeatTime{0x1017};
constexpr Object vendor{0x1018, 1};
constexpr Object product{0x1018, 2};
constexpr Object revision{0x1018, 3};
constexpr Object serialNumber{0x1018, 4};
constexpr Object errorBehaviour{0x1029, 1};
constexpr Object programData{0x1F50, 1};
constexpr Object programControl{0x1F51, 1};
constexpr Object programId{0x1F56, 1};
constexpr Object flashStatus{0x1F57, 1};
} // namespace object

constexpr bool isCommunication(Object object) {
    return object.index >= 0x1000 && object.index < 0x2000;
}

/// "save" and "load".
constexpr std::uint32_t storeSignature = 0x65766173;
constexpr std::uint32_t defaultsSignature = 0x64616F6C;

/// What 1F51 takes, and what 1F57 says.
namespace program {
constexpr Byte stop = 0;
constexpr Byte start = 1;
constexpr Byte clear = 3;
constexpr Byte confirm = 0x80;
constexpr std::uint32_t busy = 1;
constexpr std::uint32_t none = 1U << 1U;
constexpr std::uint32_t badFormat = 3U << 1U;
} // namespace program

namespace abort {
constexpr std::uint32_t toggle = 0x05030000;
constexpr std::uint32_t timeout = 0x05040000;
constexpr std::uint32_t unknownCommand = 0x05040001;
constexpr std::uint32_t blockSize = 0x05040002;
constexpr std::uint32_t crc = 0x05040004;
constexpr std::uint32_t outOfMemory = 0x05040005;
constexpr std::uint32_t writeOnly = 0x06010001;
constexpr std::uint32_t readOnly = 0x06010002;
constexpr std::uint32_t noObject = 0x06020000;
constexpr std::uint32_t notMappable = 0x06040041;
constexpr std::uint32_t pdoTooLong = 0x06040042;
constexpr std::uint32_t length = 0x06070010;
constexpr std::uint32_t noSubIndex = 0x06090011;
constexpr std::uint32_t badValue = 0x06090030;
constexpr std::uint32_t general = 0x08000000;
constexpr std::uint32_t cannotStore = 0x08000020;
constexpr std::uint32_t wrongState = 0x08000022;
} // namespace abort

struct Emergency {
    static constexpr std::uint16_t guardLost = 0x8130;
    static constexpr std::uint16_t rpdoTimeout = 0x8250;

    /// 0 says that an error has gone.
    std::uint16_t code = 0;
    Byte errorRegister = 0;
    std::array<Byte, 5> vendorBytes{};

    static Emergency of(const can::Frame& frame) {
        Emergency emergency{static_cast<std::uint16_t>(load(ByteView(frame.bytes).first(2), ByteOrder::Little)),
                            frame.bytes[2]};
        std::ranges::copy(ByteView(frame.bytes).subspan(3), emergency.vendorBytes.begin());
        return emergency;
    }
};

/// Keeps `present` as the errors that stand, the latest first.
void noteEmergency(std::vector<Emergency>& present, const Emergency& emergency);

namespace lss {
constexpr Byte switchAll = 0x04;
constexpr Byte setNodeId = 0x11;
constexpr Byte setBitRate = 0x13;
constexpr Byte store = 0x17;
/// Then product, revision and serial number.
constexpr Byte selectVendor = 0x40;
constexpr Byte selected = 0x44;
constexpr Byte present = 0x4F;
constexpr Byte fastScan = 0x51;
constexpr Byte askNodeId = 0x5E;
/// The bit with which a fast scan starts.
constexpr Byte restart = 0x80;
/// By their numbers in the standard's table, which has no 5.
inline constexpr std::array bitRates{1'000'000, 800'000, 500'000, 250'000, 125'000, 0, 50'000, 20'000, 10'000};

/// Vendor, product, revision and serial number.
using Identity = std::array<std::uint32_t, 4>;

can::Frame request(Byte command, std::uint32_t value = 0);
can::Frame fastScanRequest(std::uint32_t value, int bit, std::size_t part, std::size_t nextPart);
} // namespace lss

/// At most the first four.
inline std::uint32_t numberIn(ByteView bytes) {
    return load(bytes.first(std::min<std::size_t>(bytes.size(), 4)), ByteOrder::Little);
}

inline Bytes bytesOf(std::int64_t value, std::size_t size) {
    Bytes bytes(size);
    store(bytes, value, ByteOrder::Little);
    return bytes;
}

} // namespace vb::canopen
