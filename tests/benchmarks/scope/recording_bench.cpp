#include "app/wiring/wiring.h"
#include "core/scope/acquisition.h"
#include "core/scope/names.h"
#include "core/scope/recording/recording.h"
#include "core/scope/recording/writer.h"
#include "tests/support/bytes.h"
#include "tests/support/signals.h"
#include "ui/painting/scope/plot.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QPainter>
#include <QTemporaryDir>
#include <QThread>

#include <benchmark/benchmark.h>
#include <malloc.h>

namespace vb::test {
namespace {

double residentMegabytes() {
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString::fromLatin1(status.readAll()).section("VmRSS:", 1).section("kB", 0, 0).toDouble() / 1024;
}

/// 8 channels at 1 kHz, on virtual time, into the live store and a file.
void scopeEightHours(benchmark::State& state) {
    constexpr std::size_t rate = 1000;
    constexpr std::size_t minute = 60 * rate;
    constexpr std::size_t hour = 60 * minute;
    const scope::Stream stream = voltStream(8);
    for ([[maybe_unused]] auto each : state) {
        const QTemporaryDir folder;
        const QString path = folder.filePath("long.vbrec");
        malloc_trim(0);
        {
            scope::Store live;
            scope::RecordingWriter writer;
            must(writer.open(path));
            writer.start(0, {});
            live.declare(0, stream);
            writer.declare(0, stream);
            scope::Rows rows =
                rowsOf(stream, 0, minute, rate, [](std::size_t row, std::size_t column) { return row % 97 + column; });
            for (std::size_t done = minute; done <= 8 * hour; done += minute) {
                live.append(0, rows);
                writer.append(0, rows);
                writer.flush();
                for (double& time : rows.times)
                    time += 60;
                if (done == 2 * hour)
                    state.counters["rss_2h_MB"] = residentMegabytes();
            }
            state.counters["rss_8h_MB"] = residentMegabytes();
            state.counters["rss_8h/2h"] = state.counters["rss_8h_MB"] / state.counters["rss_2h_MB"];
            must(writer.finish());
        }
        malloc_trim(0);
        const double before = residentMegabytes();
        QElapsedTimer timer;
        timer.start();
        const scope::Recording recording = must(scope::Recording::open(path));
        state.counters["open_s"] = static_cast<double>(timer.restart()) / 1000;
        state.counters["open_MB"] = residentMegabytes() - before;
        must(recording.load({10'000, 10'010}));
        state.counters["zoom_s"] = static_cast<double>(timer.elapsed()) / 1000;
        state.counters["file_MB"] = static_cast<double>(QFileInfo(path).size()) / (1 << 20);
    }
}
BENCHMARK(scopeEightHours)->Iterations(1)->Unit(benchmark::kSecond);

/// The simulated bus in real time: its rate while frames are drawn without a pause, against its rate without any.
void scopeBusCycle(benchmark::State& state) {
    const QTemporaryDir folder;
    Wiring wiring;
    const LinkPtr link = must(wiring.open("sim:" + folder.path()));
    const DevicePtr axis = must(wiring.families().front().connect(link, {.address = 7}, {})).front();
    scope::Acquisition acquisition;
    acquisition.add(*axis);
    QImage image(3200, 1200, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    const auto cyclesPerSecond = [&](bool draws) {
        const double start = acquisition.now();
        while (acquisition.now() < start + 0.5) {
            acquisition.collect();
            QPainter painter(&image);
            if (draws)
                scope::paintScene(
                    painter, {0, 0, 1600, 600},
                    {.traces = {acquisition.store(), scope::usualChannels(*acquisition.store()), acquisition.now()}});
            else
                QThread::msleep(40);
        }
        return acquisition.store()->track({})->rate({start, HUGE_VAL});
    };
    double idle = 0;
    double drawing = 0;
    for ([[maybe_unused]] auto each : state) {
        idle += cyclesPerSecond(false);
        drawing += cyclesPerSecond(true);
    }
    state.counters["drawing/idle"] = drawing / idle;
    state.counters["cycles/s"] = drawing / static_cast<double>(state.iterations());
}
BENCHMARK(scopeBusCycle)->Iterations(6)->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
