#include "app/wiring/wiring.h"
#include "devices/cpos/simulated_cpos.h"
#include "tests/support/slcan_adapter.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <thread>

namespace vb::test {
namespace {

void cposReadAll(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const CanRig rig;
        const DevicePtr valve = rig.connect("cpos", 63);
        rig.line->sent.clear();
        const Readings readings = must(readAll(*valve, {}));
        // One more request finds the error list empty.
        const auto asked = 1 + std::ranges::count_if(readings.items, [](const auto& item) {
                               return item.parameter->address.size() == 1;
                           });
        state.counters["polls/fewest"] = static_cast<double>(rig.images().size()) /
                                         static_cast<double>(asked * (cpos::SimulatedPositioner::delayPolls + 1));
    }
}
BENCHMARK(cposReadAll)->Iterations(1)->Unit(benchmark::kMillisecond);

/// On virtual time, from opening an slcan adapter to an open connection, and to a cPos whose modes have been read. Both
/// are over what the protocol demands: two address checks of a second each.
void deviceNetConnect(benchmark::State& state) {
    constexpr double demanded = 2;
    for ([[maybe_unused]] auto each : state) {
        for (const auto& [name, make] :
             {std::pair("lawicel_", SlcanFirmware::Make::Lawicel), {"canable_", SlcanFirmware::Make::Canable}}) {
            for (const char* variant : {"group-2-only", "ucmm"}) {
                const auto timeOf = [&, make = make](const auto& work) {
                    const SlcanRig rig(make, variant);
                    const Instant start = rig.link->clock().now();
                    const auto connection = work(rig);
                    return toSeconds(rig.link->clock().now() - start) / demanded;
                };
                const std::string title = name + std::string(variant);
                state.counters[title + "_connected"] =
                    timeOf([](const SlcanRig& rig) { return must(rig.link->attach(63, {})); });
                state.counters[title + "_ready"] = timeOf([](const SlcanRig& rig) { return rig.connect("cpos", 63); });
            }
        }
    }
}
BENCHMARK(deviceNetConnect)->Iterations(1)->Unit(benchmark::kMillisecond);

/// A connected cPos in real time. The simulated bench and its other two links are in the figure.
void deviceNetIdle(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const QTemporaryDir folder;
        Wiring wiring;
        const auto devices =
            must(must(findFamily("cpos"))->connect(must(wiring.open("sim:" + folder.path())), {.address = 63}, {}));
        const std::clock_t before = std::clock();
        std::this_thread::sleep_for(4s);
        state.counters["cpu_share"] = static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / 4;
    }
}
BENCHMARK(deviceNetIdle)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
