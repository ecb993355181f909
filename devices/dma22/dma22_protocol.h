#pragma once

#include "core/model/description.h"

#include <array>

/// The HCS DMA-22: a PROFIBUS node with amplifier modules behind it. See docs/devices/dma22.md.
namespace vb::dma22 {

/// Inferred from the name of the GSD file; a node with another one is not refused.
constexpr std::uint16_t likelyIdent = 0x0EA7;
constexpr int highestModule = 32;
constexpr int highestCyclicModule = 5;
constexpr std::size_t longestBlock = 8;
constexpr std::size_t headerSize = 3;
/// One module's bytes in a CMD 15 request, and in its reply.
constexpr std::size_t moduleOutputs = 5;
constexpr std::size_t moduleInputs = 6;

enum class Command : Byte { Read = 3, Write = 6, Cyclic = 15 };

constexpr Byte errorFlag = 0x80;
constexpr Byte busDisable = 0x80;
constexpr std::uint16_t statusId = 0xB0;

namespace status {
constexpr Raw hardwareEnable = 0x0400;
constexpr Raw error = 0x0800;
constexpr Raw disabled = 0x8000;
} // namespace status

namespace exception {
constexpr Byte unsupported = 1;
constexpr Byte wrongId = 2;
constexpr Byte wrongValue = 3;
constexpr Byte accessFailed = 4;
constexpr Byte noModule = 5;
constexpr Byte wrongModuleCount = 7;
constexpr Byte noCyclicModule = 8;
} // namespace exception

/// CMD 3 or CMD 6.
struct Request {
    static constexpr std::size_t size = 7;

    Command command = Command::Read;
    Byte module = 1;
    std::uint16_t id = 0;
    /// How many to read, or the value to write.
    std::uint16_t operand = 1;

    bool operator==(const Request&) const = default;
    void encode(ByteSpan bytes, Byte tag) const;
    static Request decode(ByteView bytes);
};

struct Reply {
    Byte module = 0;
    /// 0 unless the request failed.
    Byte exception = 0;
    /// The values read; the value written; or status word, value 1 and value 2.
    std::array<std::uint16_t, longestBlock> words{};
};

/// Nothing unless `inputs` answers the telegram in `outputs`, by its TADR, command, module and length.
std::optional<Reply> decodeReply(ByteView outputs, ByteView inputs);

Error refusal(Command command, Byte code, int module);

/// The IDs that CMD 15 reports as value 1 and value 2 in this operation mode.
std::array<std::uint16_t, 2> cyclicIds(Raw mode);

/// Splits sorted, distinct IDs into the fewest reads of at most `longest`, none of which spans a gap.
std::vector<Request> planBlocks(Byte module, const std::vector<std::uint16_t>& ids, std::size_t longest);

std::shared_ptr<const Description> description();

} // namespace vb::dma22
