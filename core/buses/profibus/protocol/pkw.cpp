#include "core/buses/profibus/protocol/pkw.h"

namespace vb::profibus {

int Pkw::replyBits() const {
    switch (label) {
    case byte: return 8;
    case word:
    case elementWord: return 16;
    case doubleWord:
    case elementDoubleWord: return 32;
    default: return 0;
    }
}

Pkw Pkw::decode(ByteView bytes, ByteOrder order) {
    const std::uint32_t head = load(bytes.first(2), order);
    return {.label = static_cast<Byte>(head >> 12U),
            .number = static_cast<std::uint16_t>(head & 0x7FFU),
            .index = bytes[2],
            .value = load(bytes.subspan(4, 4), order)};
}

void Pkw::encode(ByteSpan bytes, ByteOrder order) const {
    store(bytes.first(2), label << 12U | number, order);
    bytes[2] = index;
    bytes[3] = 0;
    store(bytes.subspan(4, 4), value, order);
}

bool PkwJob::isAnsweredBy(const Pkw& reply) const {
    if (reply.number != request.number || reply.index != request.index)
        return false;
    return reply.isRefusal() || (reply.replyBits() > 0 && ((reply.value ^ request.value) & selectorMask) == 0);
}

} // namespace vb::profibus
