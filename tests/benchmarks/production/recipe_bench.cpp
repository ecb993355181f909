#include "app/wiring/families.h"
#include "app/wiring/wiring.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/machine/target.h"
#include "core/production/recipe_run.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <future>

namespace vb::test {
namespace {

/// Runs the DSV example in real time on simulated benches of their own, into one SQLite file.
class BenchStation {
public:
    /// Seconds until all of `count` fixtures are done and recorded.
    double runOn(int count) {
        std::vector<Fixture> fixtures;
        fixtures.reserve(static_cast<std::size_t>(count));
        for (int i = 0; i < count; ++i)
            fixtures.push_back(
                must(openFixture(wiring_, "sim:" + folder_.filePath(QString::number(++benches_)), {}, recipe_)));
        const Instant start = steadyNow();
        std::vector<std::future<void>> runs;
        runs.reserve(fixtures.size());
        for (const Fixture& fixture : fixtures)
            runs.push_back(std::async(std::launch::async, [&] { pass(fixture); }));
        for (std::future<void>& run : runs)
            run.get();
        return toSeconds(steadyNow() - start);
    }

    /// The same run on virtual time, in which only telegrams, the bus's pauses and the recipe's waits count.
    double busAndWaitSeconds() {
        const Rig rig(profibus::optionsOf({}, true));
        const Instant start = rig.link->clock().now();
        pass(fixtureOver(rig.link, 6, rig.bench));
        return toSeconds(rig.link->clock().now() - start);
    }

private:
    void pass(const Fixture& fixture) {
        const RunHooks hooks;
        const Task task{.onTick = [&] { hooks.control->heartbeat(); }};
        const RunRecord run =
            must(runRecipe(recipe_, {.serialNumber = QString::number(++units_)}, fixture, *store_, hooks, task));
        if (run.verdict != Verdict::Pass)
            throw std::runtime_error(run.reason.toStdString());
    }

    QTemporaryDir folder_;
    Wiring wiring_;
    Recipe recipe_ = must(readRecipe(SOURCE_DIR "/resources/examples/eol-dsv.toml", allFamilies()));
    std::shared_ptr<ResultStore> store_ = must(wiring_.openResults(folder_.filePath("runs.db")));
    int benches_ = 0;
    std::atomic<int> units_ = 0;
};

void recipeOverhead(benchmark::State& state) {
    BenchStation station;
    for ([[maybe_unused]] auto each : state)
        state.counters["run/bus_and_wait"] = station.runOn(1) / station.busAndWaitSeconds();
}
BENCHMARK(recipeOverhead)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

void recipeOnEightFixtures(benchmark::State& state) {
    BenchStation station;
    for ([[maybe_unused]] auto each : state)
        state.counters["eight/one"] = station.runOn(8) / station.runOn(1);
}
BENCHMARK(recipeOnEightFixtures)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
