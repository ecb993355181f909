#include "app/wiring/wiring.h"
#include "devices/cpos/simulated_cpos.h"
#include "tests/support/can_rig.h"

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
