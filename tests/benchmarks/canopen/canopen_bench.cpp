#include "app/wiring/simulated_link.h"
#include "core/link/bus_monitor.h"
#include "devices/cia408/cia408_survey.h"
#include "tests/support/canopen_rig.h"

#include <benchmark/benchmark.h>

#include <deque>

namespace vb::test {
namespace {

constexpr int benchBitrate = 250'000;

/// 47 bits around the data, and one stuffed bit in twelve.
Duration wireTimeOf(const can::Frame& frame) {
    return Duration((47 + 8LL * frame.size) * 13 * 1'000'000 / 12 / benchBitrate);
}

/// A bus on virtual time that carries one frame at a time, behind an adapter that delays each by half a millisecond.
class SharedWire final : public Line {
public:
    explicit SharedWire(LineProtocol& devices) : devices_(devices) {}

    Result<> open() override { return {}; }
    void close() override {}
    Instant now() const override { return now_; }
    Result<> write(ByteView records) override {
        can::forEachFrame(records, [this](const can::Frame& frame) {
            carry(frame, now_ + latency);
            devices_.received(can::toRecord(frame), freeAt_);
            can::forEachFrame(devices_.poll(freeAt_).send, [this](const can::Frame& reply) {
                carry(reply, freeAt_);
                coming_.emplace_back(freeAt_ + latency, reply);
            });
        });
        return {};
    }
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override {
        const bool arrives = !coming_.empty() && coming_.front().first <= deadline;
        now_ = std::max(now_, arrives ? coming_.front().first : deadline);
        if (!arrives)
            return 0;
        std::ranges::copy(can::toRecord(coming_.front().second), buffer.begin());
        coming_.pop_front();
        return can::recordSize;
    }

    Duration busy{};

private:
    static constexpr Duration latency = 500us;

    void carry(const can::Frame& frame, Instant earliest) {
        freeAt_ = std::max(freeAt_, earliest) + wireTimeOf(frame);
        busy += wireTimeOf(frame);
    }

    LineProtocol& devices_;
    Instant now_{1h};
    Instant freeAt_;
    std::deque<std::pair<Instant, can::Frame>> coming_;
};

void canOpenRequests(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        for (const QString& variant : must(findFamily("cia408"))->variants) {
            const CanOpenRig rig(variant);
            const auto node = must(canopen::AttachedNode::make(rig.link, 5, {}));
            rig.line->sent.clear();
            const int candidates = must(cia408::survey(*node, {})).candidates;
            state.counters["requests/candidate_" + variant.toStdString()] =
                static_cast<double>(rig.sent().size()) / candidates;
        }
        const CanOpenRig rig("pq");
        const DevicePtr valve = rig.connect("cia408", 5);
        rig.line->sent.clear();
        const auto values = static_cast<double>(must(readAll(*valve, {})).items.size() - 1);
        // The process data goes on meanwhile.
        const std::size_t polls =
            rig.sent("605#404160").size() + rig.sent("605#400163").size() + rig.sent("605#408163").size();
        state.counters["requests/value"] = static_cast<double>(rig.sent("605#40").size() - polls) / values;
    }
}
BENCHMARK(canOpenRequests)->Iterations(1)->Unit(benchmark::kMillisecond);

void canOpenBusTime(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const std::unique_ptr<Bench> bench = makeBench();
        SharedWire* wire = nullptr;
        const canopen::MasterSettings settings{.bitrate = benchBitrate, .listening = 0ms};
        const auto link = std::make_shared<canopen::CanOpenLink>(
            "sim", true, canopen::LinkTerms{settings}, [&](LineProtocol& protocol) {
                auto line = std::make_unique<SharedWire>(bench->on(canopen::bus()));
                wire = line.get();
                return std::make_unique<InlineRunner>(std::move(line), protocol);
            });
        Instant start = wire->now();
        must(link->scan({}));
        state.counters["scan/(2*frames+timeout)"] =
            toSeconds(wire->now() - start) / toSeconds(2 * wire->busy + settings.patience);

        const auto node = must(canopen::AttachedNode::make(link, 40, {}));
        must(node->write(canopen::object::programControl, {canopen::program::stop}, {}));
        must(node->write(canopen::object::programControl, {canopen::program::clear}, {}));
        const Bytes program(140'000);
        start = wire->now();
        must(node->writeInBlocks(canopen::object::programData, program, 1s, {}));
        const double limit = 7 / toSeconds(wireTimeOf(can::Frame(0, Bytes(8))));
        state.counters["block/payload_limit"] =
            static_cast<double>(program.size()) / toSeconds(wire->now() - start) / limit;
    }
}
BENCHMARK(canOpenBusTime)->Iterations(1)->Unit(benchmark::kMillisecond);

/// Bits decoded per second over those of a saturated 1 Mbit/s bus, for a valve that is driven and one that is read.
void canOpenMonitor(benchmark::State& state) {
    CanOpenRig rig("pq");
    const auto log = std::make_shared<TrafficLog>();
    rig.link->setTrafficLog(log);
    const DevicePtr valve = rig.connect("cia408", 5);
    if (state.range(0) == 0) {
        rig.enable(valve);
        rig.pass(100s);
    }
    for (int pass = 0; pass < (state.range(0) == 0 ? 0 : 300); ++pass)
        must(readAll(*valve, {}));
    double bits = 0;
    TrafficLog::Cursor cursor = 0;
    log->read(cursor, [&](ByteView records, Instant) {
        can::forEachFrame(records, [&](const can::Frame& frame) { bits += 47 + 8 * frame.size; });
    });
    for ([[maybe_unused]] auto each : state)
        BusMonitor(allFamilies(), canopen::bus(), {}).follow(*log);
    state.counters["saturated_buses"] = benchmark::Counter(bits / 1e6, benchmark::Counter::kIsIterationInvariantRate);
}
BENCHMARK(canOpenMonitor)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace vb::test
