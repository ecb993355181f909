#include "core/buses/profibus/protocol/services.h"

#include "core/buses/profibus/protocol/frame.h"

namespace vb::profibus {
namespace {

constexpr Byte wordsFlag = 0x40;
constexpr Byte noOwner = 0xFF;
constexpr Byte lockFlag = 0x80;
constexpr Byte unlockFlag = 0x40;
constexpr Byte syncAndFreezeFlags = 0x30;
constexpr Byte watchdogFlag = 0x08;

std::size_t lengthOf(Byte code, Byte countMask) {
    return static_cast<std::size_t>((code & countMask) + 1) * ((code & wordsFlag) != 0 ? 2 : 1);
}

} // namespace

std::optional<std::vector<Slot>> parseConfig(ByteView config) {
    std::vector<Slot> result;
    while (!config.empty()) {
        const Byte head = config[0];
        Slot slot;
        std::size_t used = 1;
        if ((head & 0x30) != 0) {
            slot.inputWords = slot.outputWords = (head & wordsFlag) != 0;
            slot.sizes.inputs = (head & 0x10) != 0 ? lengthOf(head, 0x0F) : 0;
            slot.sizes.outputs = (head & 0x20) != 0 ? lengthOf(head, 0x0F) : 0;
        } else {
            const bool hasOutputs = (head & 0x80) != 0;
            const bool hasInputs = (head & 0x40) != 0;
            const std::size_t vendorBytes = (head & 0x0F) == 0x0F ? 0 : head & 0x0F;
            used += (hasOutputs ? 1 : 0) + (hasInputs ? 1 : 0) + vendorBytes;
            if (used > config.size())
                return std::nullopt;
            if (hasOutputs) {
                slot.sizes.outputs = lengthOf(config[1], 0x3F);
                slot.outputWords = (config[1] & wordsFlag) != 0;
            }
            if (hasInputs) {
                const Byte code = config[hasOutputs ? 2 : 1];
                slot.sizes.inputs = lengthOf(code, 0x3F);
                slot.inputWords = (code & wordsFlag) != 0;
            }
        }
        result.push_back(slot);
        config = config.subspan(used);
    }
    return result;
}

std::optional<IoSizes> ioSizesOf(ByteView config) {
    const auto parsed = parseConfig(config);
    if (!parsed || config.size() > maxDataSize)
        return std::nullopt;
    IoSizes total;
    for (const Slot& slot : *parsed) {
        total.inputs += slot.sizes.inputs;
        total.outputs += slot.sizes.outputs;
    }
    if (total.inputs > maxDataSize || total.outputs > maxDataSize)
        return std::nullopt;
    return total;
}

std::optional<Diagnosis> parseDiagnosis(ByteView data) {
    if (data.size() < 6)
        return std::nullopt;
    return Diagnosis{.flags = load(data.first(3)),
                     .owner = data[3] == noOwner ? std::nullopt : std::optional(data[3]),
                     .ident = static_cast<std::uint16_t>(load(data.subspan(4, 2))),
                     .blocks = ByteBuffer(data.subspan(6))};
}

void encode(const Diagnosis& diagnosis, ByteBuffer& out) {
    out.zero(6);
    store(out.span().first(3), diagnosis.flags);
    out.span()[3] = diagnosis.owner.value_or(noOwner);
    store(out.span().subspan(4, 2), diagnosis.ident);
    out.append(diagnosis.blocks.view());
}

std::vector<DiagnosisBlock> splitDiagnosis(ByteView blocks) {
    using Kind = DiagnosisBlock::Kind;
    std::vector<DiagnosisBlock> result;
    while (!blocks.empty()) {
        const auto kind = static_cast<Kind>(blocks[0] >> 6U);
        const std::size_t length = kind == Kind::Channel ? 3 : blocks[0] & 0x3FU;
        if (kind == Kind::Unreadable || length == 0 || length > blocks.size()) {
            result.push_back({Kind::Unreadable, blocks});
            break;
        }
        result.push_back({kind, blocks.first(length).subspan(kind == Kind::Channel ? 0 : 1)});
        blocks = blocks.subspan(length);
    }
    return result;
}

std::optional<SlaveParameters> parseParameters(ByteView data) {
    if (data.size() < 7)
        return std::nullopt;
    return SlaveParameters{.lock = (data[0] & lockFlag) != 0,
                           .unlock = (data[0] & unlockFlag) != 0,
                           .wantsSyncOrFreeze = (data[0] & syncAndFreezeFlags) != 0,
                           .watchdog = (data[0] & watchdogFlag) != 0 ? data[1] * data[2] * 10ms : 0ms,
                           .ident = static_cast<std::uint16_t>(load(data.subspan(4, 2))),
                           .groups = data[6],
                           .user = data.subspan(7)};
}

void encode(const SlaveParameters& parameters, ByteBuffer& out) {
    const auto ticks = std::max<std::int64_t>(1, (parameters.watchdog + 10ms - 1us) / 10ms);
    const auto second = (ticks + 254) / 255;
    const auto first = (ticks + second - 1) / second;
    out.clear();
    out.append({static_cast<Byte>((parameters.lock ? lockFlag : 0) | (parameters.unlock ? unlockFlag : 0) |
                                  (parameters.watchdog > 0ms ? watchdogFlag : 0)),
                static_cast<Byte>(first), static_cast<Byte>(second), parameters.minTsdr,
                static_cast<Byte>(parameters.ident >> 8U), static_cast<Byte>(parameters.ident), parameters.groups});
    out.append(parameters.user);
}

} // namespace vb::profibus
