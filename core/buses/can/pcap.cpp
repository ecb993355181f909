#include "core/buses/can/pcap.h"

#include "core/buses/can/protocol/can.h"
#include "core/model/byte_arrays.h"

namespace vb {
namespace {

constexpr std::uint32_t microsecondMagic = 0xA1B2C3D4;
constexpr std::uint32_t nanosecondMagic = 0xA1B23C4D;
constexpr std::uint32_t socketCanLinkType = 227;
constexpr std::size_t pcapHeaderSize = 24;
constexpr std::size_t packetHeaderSize = 16;

} // namespace

bool isPcap(const QByteArray& head) {
    return head.size() >= 4 && std::ranges::any_of(std::array{ByteOrder::Big, ByteOrder::Little}, [&](ByteOrder order) {
               const std::uint32_t magic = load(viewOf(head).first(4), order);
               return magic == microsecondMagic || magic == nanosecondMagic;
           });
}

QByteArray toPcap(const TrafficLog& log) {
    QByteArray file;
    const auto put = [&](std::initializer_list<std::int64_t> numbers) {
        for (const std::int64_t number : numbers)
            for (int shift = 0; shift < 32; shift += 8)
                file += static_cast<char>(number >> shift);
    };
    put({microsecondMagic, 0x00040002, 0, 0, can::recordSize, socketCanLinkType});
    std::optional<Instant> start;
    TrafficLog::Cursor cursor = 0;
    log.read(cursor, [&](ByteView records, Instant when) {
        start = start.value_or(when);
        for (; records.size() >= can::recordSize; records = records.subspan(can::recordSize)) {
            put({(when - *start) / 1s, (when - *start) % 1s / 1us, can::recordSize, can::recordSize});
            file.append(reinterpret_cast<const char*>(records.data()), can::recordSize);
        }
    });
    return file;
}

Result<std::shared_ptr<TrafficLog>> parsePcap(const QByteArray& file) {
    ByteView rest = viewOf(file);
    if (rest.size() < pcapHeaderSize)
        return usageError(Msg::tr("It is cut short."));
    if (!isPcap(file))
        return usageError(Msg::tr("It is not a classic pcap file."));
    const ByteOrder order = rest[0] == 0xA1 ? ByteOrder::Big : ByteOrder::Little;
    const auto field = [&](std::size_t at) { return load(rest.subspan(at, 4), order); };
    if (field(20) != socketCanLinkType)
        return usageError(Msg::tr("It holds link type %1, not SocketCAN frames (227).").arg(field(20)));
    const std::uint32_t perMicrosecond = field(0) == nanosecondMagic ? 1000 : 1;
    auto log = std::make_shared<TrafficLog>(2 * rest.size() + 1024);

    for (rest = rest.subspan(pcapHeaderSize); rest.size() >= packetHeaderSize;) {
        const std::size_t size = field(8);
        if (size < 8 || size > 72)
            return usageError(Msg::tr("The record at byte %1 is no CAN frame.").arg(file.size() - std::ssize(rest)));
        if (rest.size() < packetHeaderSize + size)
            break;
        std::array<Byte, can::recordSize> record{};
        std::copy_n(&rest[packetHeaderSize], std::min(size, record.size()), record.begin());
        if (size <= record.size())
            log->add(record, Instant(1h + field(0) * 1s + field(4) / perMicrosecond * 1us));
        rest = rest.subspan(packetHeaderSize + size);
    }
    return log;
}

} // namespace vb
