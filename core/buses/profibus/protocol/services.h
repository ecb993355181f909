#pragma once

#include "core/base/bytes.h"
#include "core/base/instant.h"
#include "core/base/io_sizes.h"

#include <optional>

/// The contents of the DP services' data units.
namespace vb::profibus {

/// One identifier of a configuration.
struct Slot {
    IoSizes sizes;
    bool inputWords = false;
    bool outputWords = false;
};

/// Splits Chk_Cfg or Get_Cfg bytes into identifiers. Nothing if the last is cut short.
std::optional<std::vector<Slot>> parseConfig(ByteView config);
/// Nothing if the bytes are malformed or describe more than a frame holds.
std::optional<IoSizes> ioSizesOf(ByteView config);

/// The first three bytes of a diagnosis, as one big-endian number.
namespace diag {
constexpr std::uint32_t notReady = 0x020000;
constexpr std::uint32_t configFault = 0x040000;
constexpr std::uint32_t extended = 0x080000;
constexpr std::uint32_t notSupported = 0x100000;
constexpr std::uint32_t parameterFault = 0x400000;
constexpr std::uint32_t wantsParameters = 0x000100;
constexpr std::uint32_t isStatic = 0x000200;
constexpr std::uint32_t alwaysSet = 0x000400;
constexpr std::uint32_t watchdogOn = 0x000800;
constexpr std::uint32_t frozen = 0x001000;
constexpr std::uint32_t synchronised = 0x002000;
constexpr std::uint32_t overflow = 0x000080;
} // namespace diag

struct Diagnosis {
    std::uint32_t flags = 0;
    std::optional<Byte> owner;
    std::uint16_t ident = 0;
    /// The blocks after the six standard bytes.
    ByteBuffer blocks;

    bool has(std::uint32_t flag) const { return (flags & flag) != 0; }
};

std::optional<Diagnosis> parseDiagnosis(ByteView data);
void encode(const Diagnosis& diagnosis, ByteBuffer& out);

struct DiagnosisBlock {
    /// `Unreadable` holds all that follows a reserved kind or an impossible length.
    enum class Kind : std::uint8_t { Device, Module, Channel, Unreadable };
    Kind kind;
    /// Device and module blocks: what follows the length byte. Otherwise the whole block.
    ByteView data;
};

std::vector<DiagnosisBlock> splitDiagnosis(ByteView blocks);

/// Set_Prm.
struct SlaveParameters {
    bool lock = false;
    bool unlock = false;
    bool wantsSyncOrFreeze = false;
    /// Zero is off. Rounded up to what two factors of 10 ms can express.
    Duration watchdog{};
    std::uint16_t ident = 0;
    Byte groups = 0;
    ByteView user;
    /// Bit times that the slave waits before it answers; 0 leaves them as they are.
    Byte minTsdr = 0;
};

constexpr Duration longestWatchdog = 255 * 255 * 10ms;

std::optional<SlaveParameters> parseParameters(ByteView data);
void encode(const SlaveParameters& parameters, ByteBuffer& out);

/// First byte of Global_Control.
constexpr Byte globalOperate = 0x00;
constexpr Byte globalClear = 0x02;

} // namespace vb::profibus
