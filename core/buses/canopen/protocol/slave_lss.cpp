#include "core/buses/canopen/protocol/slave.h"

// How a simulated interface is given its node ID and bit rate.
namespace vb::canopen {

bool Slave::takeFastScan(const can::Frame& frame) {
    const Byte bit = frame.bytes[5];
    const Byte part = frame.bytes[6];
    const Byte nextPart = frame.bytes[7];
    if (memory.nodeId != noNodeId || isConfiguring_)
        return false;
    if (bit == lss::restart) {
        fastScanPart_ = 0;
        return true;
    }
    if (bit > 31 || part != fastScanPart_ || nextPart > 3 ||
        (numberIn(frame.data().subspan(1)) ^ identity().at(part)) >> bit != 0)
        return false;
    fastScanPart_ = nextPart;
    isConfiguring_ = bit == 0 && nextPart < part;
    return true;
}

/// The second byte of the answer, if there is one.
std::optional<Byte> Slave::configure(const can::Frame& frame) {
    constexpr Byte refused = 1;
    const Byte first = frame.bytes[1];
    const Byte second = frame.bytes[2];
    switch (frame.bytes[0]) {
    case lss::askNodeId: return memory.nodeId;
    case lss::setNodeId:
        if (first == 0 || (first > highestNode && first != noNodeId))
            return refused;
        pendingNodeId_ = first;
        return 0;
    case lss::setBitRate:
        if (first != 0 || second >= lss::bitRates.size() || lss::bitRates.at(second) == 0)
            return refused;
        memory.bitRateIndex = second;
        return 0;
    case lss::store: memory.storedNodeId = pendingNodeId_; return 0;
    default: return std::nullopt;
    }
}

void Slave::takeLss(const can::Frame& frame, can::Outbox& out) {
    const Byte command = frame.bytes[0];
    const auto answer = [&](Byte first, Byte second = 0) {
        out.add(can::Frame(id::lssReply, {first, second, 0, 0, 0, 0, 0, 0}));
    };
    if (command == lss::switchAll) {
        isConfiguring_ = frame.bytes[1] == 1;
        if (!isConfiguring_ && memory.nodeId == noNodeId && pendingNodeId_ != noNodeId)
            resetCommunication();
    } else if (command >= lss::selectVendor && command < lss::selected) {
        const std::size_t part = command - lss::selectVendor;
        const bool matches =
            (part == 0 || part == selectedParts_) && numberIn(frame.data().subspan(1)) == identity().at(part);
        selectedParts_ = matches ? part + 1 : 0;
        if (selectedParts_ == identity().size()) {
            isConfiguring_ = true;
            answer(lss::selected);
        }
    } else if (command == lss::fastScan) {
        if (takeFastScan(frame))
            answer(lss::present);
    } else if (const auto result = isConfiguring_ ? configure(frame) : std::nullopt) {
        answer(command, *result);
    }
}

} // namespace vb::canopen
