#pragma once

#include "core/model/description.h"

#include <array>

/// The HCS DMA-22: a PROFIBUS node with amplifier modules behind it. See docs/devices/dma22.md.
namespace vb::dma22 {

/// Inferred from the name of the GSD file.
constexpr std::uint16_t likelyIdent = 0x0EA7;
constexpr int highestModule = 32;
constexpr int highestCyclicModule = 5;
constexpr std::size_t longestBlock = 8;
constexpr std::size_t headerSize = 3;
/// One module's bytes in a CMD 15 request, and in its reply.
constexpr std::size_t moduleOutputs = 5;
constexpr std::size_t moduleInputs = 6;

enum class Command : Byte { Read = 3, Write = 6, Cyclic = 15 };
/// C1.00 and C2.00.
enum class Controller : std::uint8_t { Off, Pid, Remote, Dff, RemoteDff };

constexpr Byte errorFlag = 0x80;
constexpr Byte busDisable = 0x80;
/// In the control byte and in E Int alike.
constexpr Byte din1 = 0x01;
constexpr Byte din2 = 0x10;
constexpr Byte testOutput = 0x04;

/// E Int.
constexpr std::uint16_t statusId = 0xB0;
/// A1.01, A1.02, A2.01 and A2.02.
constexpr std::uint16_t setValue1Id = 0x1F;
constexpr std::uint16_t feedback1Id = 0x20;
constexpr std::uint16_t setValue2Id = 0x27;
constexpr std::uint16_t feedback2Id = 0x28;

namespace status {
constexpr Raw hardwareEnable = 0x0400;
/// Where the manual's examples have it.
constexpr Raw hardwareEnableInExamples = 0x4000;
constexpr Raw error = 0x0800;
constexpr Raw disabled = 0x8000;
/// SP1 to SP4.
constexpr std::array<Raw, 4> inputs{0x0100, 0x0200, 0x1000, 0x2000};
/// Only in the reply to CMD 15, and only with the error bit.
constexpr Raw errorNumber = 0x00FF;

constexpr bool hasHardwareEnable(Raw word) {
    return (word & (hardwareEnable | hardwareEnableInExamples)) != 0;
}
constexpr bool runs(Raw word) {
    return hasHardwareEnable(word) && (word & (error | disabled)) == 0;
}
} // namespace status

namespace exception {
constexpr Byte unsupported = 1;
constexpr Byte wrongId = 2;
constexpr Byte wrongValue = 3;
constexpr Byte accessFailed = 4;
constexpr Byte noModule = 5;
constexpr Byte wrongModuleCount = 7;
constexpr Byte noCyclicModule = 8;
constexpr Byte dataTooShort = 9;
} // namespace exception

/// What one module is told. As it is made, it stops the module.
struct Outputs {
    /// The outputs of the description: a share of CMD 15, then a byte each for Din_1 and Din_2.
    using Image = std::array<Byte, moduleOutputs + 2>;

    Byte control = busDisable;
    std::array<std::uint16_t, 2> values{};

    bool enables() const { return (control & busDisable) == 0; }
    /// The control byte as E Int takes it.
    std::uint16_t switches() const;
    void encode(ByteSpan share) const;
    static Outputs decode(ByteView share);
    Image image() const;
    static Outputs fromImage(const Image& image);
};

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
/// The IDs that CMD 15 writes with value 1 and value 2 in this operation mode.
std::array<std::uint16_t, 2> commandedIds(Raw mode);

/// Whether the node's data has room for a CMD 15 to modules 1 to `count`, and for its reply.
constexpr bool fitsCyclic(std::size_t outputs, std::size_t inputs, std::size_t count) {
    return count <= highestCyclicModule && outputs >= headerSize + moduleOutputs * count &&
           inputs >= headerSize + moduleInputs;
}

/// Splits sorted, distinct IDs into the fewest reads of at most `longest`, none of which spans a gap.
std::vector<Request> planBlocks(Byte module, const std::vector<std::uint16_t>& ids, std::size_t longest);

/// A module above 5 has other notices, and lacks what only CMD 15 can do.
std::shared_ptr<const Description> description(int module = 1);

} // namespace vb::dma22
