#include "core/procedures/reading.h"
#include "tests/support/bytes.h"
#include "tests/support/window_driver.h"
#include "ui/flow/flow_diagram.h"
#include "ui/scope/scope_view.h"

#include <QElapsedTimer>

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

double secondsToRepaint(QWidget& widget) {
    std::vector<double> times;
    for (int frame = 0; frame < 41; ++frame) {
        QElapsedTimer timer;
        timer.start();
        widget.repaint();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) * 1e-9);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// A whole frame of the diagram over one of the scope beside it. Live, only the blocks that change are drawn.
void flowFrame(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const WindowDriver user;
        user.connectTo("dsv", 7);
        for (QAction* action : user.window->findChildren<QAction*>())
            if (action->shortcut() == QKeySequence(Qt::Key_F8) && !action->isChecked())
                action->trigger();
        user.showTab("Signal flow");
        QTest::qWait(10'000);
        const double diagram = secondsToRepaint(user.find<ui::FlowDiagram>("flow_diagram"));
        state.counters["frame_ms"] = 1000 * diagram;
        state.counters["diagram/scope"] =
            diagram / secondsToRepaint(user.window->findChild<ui::ScopeView*>()->panel().plot());
    }
}
BENCHMARK(flowFrame)->Iterations(1)->Unit(benchmark::kSecond);

/// Cycles of process data with all live values pinned, over those with none.
void cyclesWhilePolling(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {

        for (const auto& [family, address] :
             {std::pair("dsv", 7), {"dma22", 10}, {"4wrae", 1}, {"cpos", 63}, {"cia408", 40}}) {
            const WindowDriver user;
            user.connectTo(family, address);
            // A DMA-22 is asked for its process data at the full rate only under control.
            user.takeControl();
            const auto countCycles = [&] {
                const std::uint64_t before = user.session().device().process().cycles();
                QTest::qWait(4000);
                return static_cast<double>(user.session().device().process().cycles() - before);
            };
            QTest::qWait(1000);
            const double quiet = countCycles();
            for (const Parameter& parameter : user.session().layout().parameters)
                if (parameter.role == Role::Live && user.session().pinned().size() < 12)
                    user.session().setPinned(parameter.key, true);
            state.counters[std::string("polling/quiet_") + family] = countCycles() / quiet;
        }
    }
}
BENCHMARK(cyclesWhilePolling)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
