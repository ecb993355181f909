#include "app/wiring/families.h"
#include "core/buses/profibus/pkw_responder.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/link/bus_monitor.h"
#include "tests/support/rig.h"

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

double ratio(std::size_t a, std::size_t b) {
    return static_cast<double>(a) / static_cast<double>(b);
}

void readAllCycles(benchmark::State& state, const char* family, int address) {
    for ([[maybe_unused]] auto each : state) {
        const Rig rig;
        const DevicePtr device = rig.connect(family, address);
        const std::uint64_t before = device->process().cycles();
        const Readings readings = must(readAll(*device, {}));
        const auto asked =
            std::ranges::count_if(readings.items, [](const auto& item) { return item.parameter->isOnDevice(); });
        state.counters["cycles/fewest"] = ratio(device->process().cycles() - before,
                                                static_cast<std::size_t>(asked) * (PkwResponder::delayCycles + 1));
    }
}
BENCHMARK_CAPTURE(readAllCycles, dsv, "dsv", 6)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(readAllCycles, dgv, "dgv", 3)->Iterations(1)->Unit(benchmark::kMillisecond);

void dma22Blocks(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const Rig rig;
        const DevicePtr module = rig.connect("dma22", 10, 1);
        rig.line->sent.clear();
        must(readAll(*module, {}));
        std::vector<Bytes> telegrams = rig.outputsTo(10);
        telegrams.erase(std::unique(telegrams.begin(), telegrams.end()), telegrams.end());
        state.counters["requests/25"] = ratio(telegrams.size(), 25);
    }
}
BENCHMARK(dma22Blocks)->Iterations(1)->Unit(benchmark::kMillisecond);

struct Rounds {
    double seconds = 0;
    double probesPerRound = 0;
};

/// On virtual time at 500 kbit/s. With `oneDead`, the last station no longer answers.
Rounds timeRounds(int stations, bool oneDead) {
    constexpr std::size_t rounds = 200;
    const auto bench = std::make_shared<Bench>();
    for (int address = 1; address <= stations; ++address)
        bench->add("dsv", address, must(must(findFamily("dsv"))->simulate("amplifier")));
    const Rig rig(bench, {.master = {.timing = must(profibus::timingOf(500'000))}});
    std::vector<DevicePtr> devices;
    for (int address = 1; address <= stations; ++address)
        devices.push_back(rig.connect("dsv", address));
    std::size_t probes = 0;
    rig.line->intercept = [&](ByteView frame) {
        const bool toDead = oneDead && frame[0] == 0x68 && (frame[4] & 0x7F) == stations;
        probes += toDead ? 1 : 0;
        return toDead;
    };
    rig.pass(1s);
    must(awaitCycles(*devices.front(), 1, {}));
    probes = 0;
    const Instant start = rig.line->now();
    must(awaitCycles(*devices.front(), rounds, {}));
    const Rounds result{toSeconds(rig.line->now() - start) / rounds, ratio(probes, rounds)};
    rig.line->intercept = nullptr;
    return result;
}

void thirtyStations(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        state.counters["round/sum"] = timeRounds(30, false).seconds / (30 * timeRounds(1, false).seconds);
        state.counters["dead_probes/round"] = timeRounds(30, true).probesPerRound;
    }
}
BENCHMARK(thirtyStations)->Iterations(1)->Unit(benchmark::kMillisecond);

void monitorDecoding(benchmark::State& state) {
    Rig rig;
    const auto log = std::make_shared<TrafficLog>();
    rig.link->setTrafficLog(log);
    const std::vector devices{rig.connect("dsv", 6), rig.connect("dgv", 3), rig.connect("dma22", 10, 1)};
    for (const DevicePtr& device : devices)
        must(readAll(*device, {}));
    rig.enable(devices.back());
    rig.pass(state.range(0) * 1s);
    std::size_t bytes = 0;
    TrafficLog::Cursor cursor = 0;
    log->read(cursor, [&](ByteView each, Instant) { bytes += each.size(); });
    for ([[maybe_unused]] auto each : state) {
        BusMonitor monitor(allFamilies(), profibus::bus(), {});
        monitor.follow(*log);
        benchmark::DoNotOptimize(monitor.frames());
    }
    constexpr double saturatedBytesPerSecond = 12e6 / 11;
    state.counters["x_12Mbit"] = {static_cast<double>(bytes) / saturatedBytesPerSecond,
                                  benchmark::Counter::kIsIterationInvariantRate};
}
BENCHMARK(monitorDecoding)->Arg(0)->Arg(120)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace vb::test
