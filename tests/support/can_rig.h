#pragma once

#include "app/wiring/families.h"
#include "core/buses/can/record_timing.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/devicenet/devicenet_link.h"
#include "tests/support/rig.h"

namespace vb::test {

/// "5FE#004B03010100", as candump writes it.
inline std::string textOfFrame(const can::Frame& frame) {
    const QByteArray data(reinterpret_cast<const char*>(frame.bytes.data()), frame.size);
    return (QByteArray::number(frame.id, 16) + '#' + data.toHex()).toUpper().toStdString();
}

inline Bytes recordsOf(const QString& frames) {
    Bytes records;
    for (const QString& each : frames.split(' ', Qt::SkipEmptyParts)) {
        const can::Frame frame(each.section('#', 0, 0).toUInt(nullptr, 16), hex(qPrintable(each.section('#', 1))));
        std::ranges::copy(can::toRecord(frame), std::back_inserter(records));
    }
    return records;
}

inline std::vector<std::string> framesOf(ByteView records) {
    std::vector<std::string> frames;
    can::forEachFrame(records, [&](const can::Frame& frame) { frames.push_back(textOfFrame(frame)); });
    return frames;
}

inline std::vector<std::string> framesSent(const TestLine& line, const std::string& prefix) {
    std::vector<std::string> frames;
    for (const Bytes& records : line.sent)
        std::ranges::copy_if(framesOf(records), std::back_inserter(frames),
                             [&](const std::string& each) { return each.starts_with(prefix); });
    return frames;
}

/// Our DeviceNet master and a simulated node at 63, on virtual time.
class CanRig : public Operator {
public:
    explicit CanRig(const QString& variant = "group-2-only", const QString& family = "cpos",
                    devicenet::MasterSettings settings = {}) {
        bench->add(family, 63, must(must(findFamily(family))->simulate(variant)));
        settings.vendor = 0x1234;
        settings.serialNumber = 0x12345678;
        link = std::make_shared<devicenet::DeviceNetLink>("sim", true, settings, [&](LineProtocol& protocol) {
            auto wire = std::make_unique<TestLine>(lineTo(bench, devicenet::bus()), canRecordTiming);
            line = wire.get();
            return std::make_unique<InlineRunner>(std::move(wire), protocol);
        });
        use(link, link->clock());
    }

    /// Our frames since `line->sent` was last cleared.
    std::vector<std::string> sent(const std::string& prefix = {}) const { return framesSent(*line, prefix); }
    /// The image of each poll that was not idle.
    std::vector<Bytes> images(std::size_t size = 13) const {
        std::vector<Bytes> all;
        devicenet::Assembler assembler;
        for (const Bytes& records : line->sent)
            can::forEachFrame(records, [&](const can::Frame& frame) {
                if (frame.id == 0x5FD && assembler.takeImage(frame.data(), size))
                    all.push_back(copyOf(assembler.message()));
            });
        return all;
    }

    std::shared_ptr<Bench> bench = std::make_shared<Bench>();
    TestLine* line = nullptr;
    std::shared_ptr<devicenet::DeviceNetLink> link;
};

} // namespace vb::test
