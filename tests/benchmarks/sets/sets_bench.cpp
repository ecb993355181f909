#include "core/sets/offline.h"
#include "tests/core/sets/set_rig.h"
#include "tests/support/families.h"
#include "ui/parameters/parameters_page.h"

#include <QElapsedTimer>

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

/// A restore's requests, against two reads of the device and one write per difference. The worst of the families.
void restoreRequests(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        double reads = 0;
        double writes = 0;
        for (const char* family : familiesWithSettings()) {
            const SetRig rig(family);
            std::mt19937 random(1);
            const ParameterSet old = rig.read();
            must(rig.restore(randomSet(rig.device->description(), old, 0.5, random)).outcome);
            const qsizetype changed = differences(old, rig.read()).size();
            Relay relay(*rig.device);
            must(restore(relay, must(planRestore(relay, must(parseSetFile(setAsToml(old), "set.toml")), {})), false, {})
                     .outcome);
            const std::size_t spent = std::exchange(relay.reads, 0);
            must(readAll(relay, {}));
            relay.forgetDataStorage();
            reads = std::max(reads, static_cast<double>(spent) / static_cast<double>(relay.reads));
            writes = std::max(writes, static_cast<double>(relay.written.size()) /
                                          static_cast<double>(std::max<qsizetype>(changed, 1)));
        }
        state.counters["reads_of_the_device"] = reads;
        state.counters["writes_per_difference"] = writes;
    }
}
BENCHMARK(restoreRequests)->Iterations(1)->Unit(benchmark::kSecond);

DescribedSet setOfSize(int count) {
    auto description = std::make_shared<Description>();
    ParameterSet set;
    for (int i = 0; i < count; ++i) {
        const QString key = QString("value_%1").arg(i);
        description->parameters.push_back(Variants<Parameter>::fixed({.key = key,
                                                                      .name = QString("Value %1").arg(i),
                                                                      .group = QString("Group %1").arg(i / 25),
                                                                      .address = {i}}));
        set.values[key] = i % 100;
    }
    set.layout = description->resolve();
    return {set, description};
}

/// The least of several runs, each after other work has passed through the caches.
double leastSeconds(const std::function<void()>& work) {
    double least = 1e9;
    std::vector<char> other(32 << 20);
    for (int run = 0; run < 15; ++run) {
        for (std::size_t i = 0; i < other.size(); i += 64)
            benchmark::DoNotOptimize(++other[i]);
        QElapsedTimer timer;
        timer.start();
        work();
        least = std::min(least, static_cast<double>(timer.nsecsElapsed()) * 1e-9);
    }
    return least;
}

/// Typing into the real tree's search field, and comparing two sets, at 10,000 parameters against 1,000.
void searchAndCompare(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        std::map<int, std::pair<double, double>> seconds;
        for (const int count : {1000, 10'000}) {
            const DescribedSet left = setOfSize(count);
            ParameterSet right = left.set;
            right.values["value_7"] = -1;
            MotionOwners owners;
            ui::DeviceSession session(std::make_shared<OfflineDevice>(left, "set"), nullptr, owners, allFamilies());
            ui::ParametersPage page(session);
            page.show();
            seconds[count] = {leastSeconds([&] {
                                  for (const char* text : {"1", "17", "", "value", ""}) {
                                      page.search(text);
                                      QCoreApplication::processEvents();
                                  }
                              }),
                              leastSeconds([&] { benchmark::DoNotOptimize(compareSets(left.set, right)); })};
        }
        state.counters["search_ratio"] = seconds[10'000].first / seconds[1000].first;
        state.counters["compare_ratio"] = seconds[10'000].second / seconds[1000].second;
        state.counters["search_ms"] = seconds[10'000].first * 1000 / 5;
        state.counters["compare_ms"] = seconds[10'000].second * 1000;
    }
}
BENCHMARK(searchAndCompare)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
