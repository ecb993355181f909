#include "core/buses/canopen/protocol/messages.h"

namespace vb::canopen {

void noteEmergency(std::vector<Emergency>& present, const Emergency& emergency) {
    constexpr std::size_t mostKept = 8;
    if (emergency.code == 0) {
        // It does not say which has gone, so all stand until the register is clear.
        if (emergency.errorRegister == 0)
            present.clear();
        return;
    }
    std::erase_if(present, [&](const Emergency& each) { return each.code == emergency.code; });
    present.insert(present.begin(), emergency);
    present.resize(std::min(present.size(), mostKept));
}

can::Frame lss::request(Byte command, std::uint32_t value) {
    std::array<Byte, 8> bytes{command};
    vb::store(ByteSpan(bytes).subspan(1, 4), value, ByteOrder::Little);
    return can::Frame(id::lssRequest, bytes);
}

can::Frame lss::fastScanRequest(std::uint32_t value, int bit, std::size_t part, std::size_t nextPart) {
    can::Frame frame = request(fastScan, value);
    frame.bytes[5] = static_cast<Byte>(bit);
    frame.bytes[6] = static_cast<Byte>(part);
    frame.bytes[7] = static_cast<Byte>(nextPart);
    return frame;
}

} // namespace vb::canopen
