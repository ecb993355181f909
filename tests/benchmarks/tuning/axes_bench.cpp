#include "tests/support/hidden_axis.h"

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

/// The argument is the robustness. With VALVEBENCH_AXES set to "FIRST COUNT", it tells of each of those axes.
void hiddenAxes(benchmark::State& state) {
    const QStringList chosen = qEnvironmentVariable("VALVEBENCH_AXES").split(' ', Qt::SkipEmptyParts);
    for ([[maybe_unused]] auto each : state) {
        const AxisTrials trials =
            AxisTrials::run(chosen.value(0, "1001").toUInt(), chosen.value(1, "200").toUInt(),
                            static_cast<tuning::Robustness>(state.range(0)), chosen.isEmpty() ? nullptr : stdout);
        state.counters["unstable"] = trials.unstable;
        state.counters["declined"] = trials.declined;
        state.counters["found_hunting"] = trials.startedHunting;
        for (const auto& [name, share] : {std::pair("median", 0.5), {"p95", 0.95}, {"worst", 1.0}}) {
            state.counters[std::string("settling/best_") + name] = tuning::quantile(trials.ratios, share);
            state.counters[std::string("one_round/best_p_") + name] = tuning::quantile(trials.firstRoundRatios, share);
            state.counters[std::string("settling/best_with_margin_") + name] =
                tuning::quantile(trials.ratiosWithMargin, share);
            state.counters[std::string("one_round/best_p_with_margin_") + name] =
                tuning::quantile(trials.firstRoundRatiosWithMargin, share);
        }
        state.counters["one_round_cases"] = static_cast<double>(trials.firstRoundRatios.size());
        state.counters["one_round_over_1.5"] = static_cast<double>(
            std::ranges::count_if(trials.firstRoundRatios, [](double ratio) { return ratio > 1.5; }));
        state.counters["longest_proposal_s"] = trials.longestSeconds;
    }
}
BENCHMARK(hiddenAxes)->Arg(2)->Arg(1)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
