#include "tests/support/signals.h"
#include "ui/painting/scope/plot.h"

#include <benchmark/benchmark.h>

// Its header needs the keywords that this project switches off.
// NOLINTBEGIN(readability-identifier-naming)
#define signals Q_SIGNALS
#define foreach Q_FOREACH
// NOLINTEND(readability-identifier-naming)
#include <qcustomplot.h>
#undef signals
#undef foreach

#include <random>

namespace vb::test {
namespace {

constexpr std::size_t frameChannels = 8;
constexpr double frameRate = 1000;
constexpr QSize frameSize(1600, 600);

/// Slow sines, one above the other, under Gaussian noise that makes them overlap.
std::shared_ptr<scope::Store> noisyStore(std::size_t rows) {
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 0.3);
    const auto shape = [&](std::size_t row, std::size_t column) {
        const auto lane = static_cast<double>(column);
        return 2 * lane + std::sin(static_cast<double>(row) / static_cast<double>(rows) * 30 + lane) + noise(random);
    };
    const scope::Stream stream = voltStream(frameChannels);
    auto store = std::make_shared<scope::Store>(std::size_t{1} << 30);
    store->declare(0, stream);
    for (std::size_t row = 0; row < rows; row += 1000)
        store->append(0, rowsOf(stream, row, row + 1000, frameRate, shape));
    return store;
}

/// Draws all the samples, moved on by a little each time.
using FramePainter = std::function<void(scope::Range window)>;

FramePainter ourPainter(const std::shared_ptr<scope::Store>& store, double ratio) {
    scope::Scene scene{.traces = {store}};
    for (std::size_t column = 0; column < frameChannels; ++column)
        scene.traces.channels.push_back({0, column});
    QImage image(frameSize * ratio, QImage::Format_RGB32);
    image.setDevicePixelRatio(ratio);
    return [scene, image](scope::Range window) mutable {
        scene.window = window;
        QPainter painter(&image);
        scope::paintScene(painter, {QPointF(), frameSize}, scene);
    };
}

/// At its fastest: adaptive sampling, hairlines, no antialiasing, a fixed scale, and no copy to the screen.
FramePainter theirPainter(const scope::Track& track, double ratio) {
    const auto plot = std::make_shared<QCustomPlot>();
    plot->setViewport({QPoint(), frameSize});
    plot->setBufferDevicePixelRatio(ratio);
    plot->setNotAntialiasedElements(QCP::aeAll);
    plot->setPlottingHint(QCP::phFastPolylines);
    plot->yAxis->setRange(-3, 17);
    for (std::size_t column = 0; column < frameChannels; ++column) {
        QVector<QCPGraphData> data(static_cast<qsizetype>(track.size()));
        for (std::size_t row = 0; row < track.size(); ++row)
            data[static_cast<qsizetype>(row)] = {track.time(row), track.value(row, {0, column})};
        plot->addGraph()->data()->set(data, true);
        plot->graph()->setPen(QPen(scope::channelColour(column), 0));
    }
    return [plot](scope::Range window) {
        plot->xAxis->setRange(window.from, window.to);
        plot->replot(QCustomPlot::rpQueuedRefresh);
    };
}

/// The arguments are the samples of each channel, and the scaling in percent.
void scopeFrame(benchmark::State& state) {
    const auto rows = static_cast<std::size_t>(state.range(0));
    const double ratio = static_cast<double>(state.range(1)) / 100;
    const auto store = noisyStore(rows);
    const auto small = noisyStore(100'000);
    const std::array painters{std::pair(ourPainter(store, ratio), store->span()),
                              std::pair(ourPainter(small, ratio), small->span()),
                              std::pair(theirPainter(store->tracks().at(0), ratio), store->span())};
    std::array<std::vector<double>, 3> times;
    double shift = 0;
    // In turns, so that all three meet the same load.
    for ([[maybe_unused]] auto each : state) {
        shift += 1e-4;
        for (std::size_t i = 0; i < painters.size(); ++i) {
            const auto& [paint, span] = painters[i];
            const std::clock_t start = std::clock();
            paint(span.shifted(span.length() * shift));
            times[i].push_back(static_cast<double>(std::clock() - start) * 1000 / CLOCKS_PER_SEC);
        }
    }
    const auto median = [&](std::size_t i) {
        std::ranges::sort(times[i]);
        return times[i][times[i].size() / 2];
    };
    state.counters["ms"] = median(0);
    state.counters["qcustomplot_ms"] = median(2);
    state.counters["rate/qcustomplot"] = median(2) / median(0);
    state.counters["time/100k"] = median(0) / median(1);
    state.counters["bytes/sample"] =
        static_cast<double>(store->bytes() - rows * sizeof(double)) / static_cast<double>(rows * frameChannels);
}
BENCHMARK(scopeFrame)
    ->ArgsProduct({{1'000'000, 10'000'000}, {100, 200}})
    ->Iterations(21)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace vb::test
