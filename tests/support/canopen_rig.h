#pragma once

#include "app/wiring/buses.h"
#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/canopen_link.h"
#include "core/buses/canopen/protocol/slave.h"
#include "core/model/byte_arrays.h"
#include "tests/support/can_rig.h"

namespace vb::test {

/// Our CANopen master and a simulated node, on virtual time.
class CanOpenRig : public Operator {
public:
    static constexpr int node = 5;

    explicit CanOpenRig(const QString& variant = "spool", const QString& family = "cia408", int address = node) {
        bench->add(family, address, must(must(findFamily(family))->simulate(variant)));
        open();
    }

    /// A new link, as a new run of the program would have. The old one is cut off, as by a crash.
    void open(const canopen::LinkTerms& terms = {.master = {.listening = 50ms}}) {
        const Instant now = line != nullptr ? line->now() : Instant();
        if (line != nullptr)
            line->unplugged = true;
        link = std::make_shared<canopen::CanOpenLink>("sim", true, terms, [&](LineProtocol& protocol) {
            auto wire = std::make_unique<TestLine>(lineTo(bench, canopen::bus()), fastCanRecordTiming);
            line = wire.get();
            return std::make_unique<InlineRunner>(std::move(wire), protocol);
        });
        use(link, link->clock());
        line->skipTo(now);
    }

    /// Our frames since `line->sent` was last cleared.
    std::vector<std::string> sent(const std::string& prefix = {}) const { return framesSent(*line, prefix); }
    /// From the simulated device's saved state.
    Raw held(const char* group, const char* key) const {
        return savedValue(must(BenchState::fromJson(bench->save())).devices.begin()->second, group, key, 0);
    }
    /// The communication settings that differ from the factory's.
    Values changedSettings(const char* group = "bus_working") const {
        return savedValues(must(BenchState::fromJson(bench->save())).devices.begin()->second, group);
    }
    bool isEnergised() const { return held("valve", "level") >= 2; }
    /// Lets the devices run for this long without a word from us.
    void fallSilent(Duration time) {
        line->intercept = [](ByteView) { return true; };
        for (const Instant end = line->now() + time; line->now() < end; line->skipTo(line->now() + 10ms))
            bench->on(canopen::bus()).poll(line->now());
    }

    std::shared_ptr<Bench> bench = std::make_shared<Bench>();
    TestLine* line = nullptr;
    std::shared_ptr<canopen::CanOpenLink> link;
};

} // namespace vb::test
