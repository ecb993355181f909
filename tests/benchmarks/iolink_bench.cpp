#include "core/buses/iolink/iodd/iodd.h"
#include "core/formats/files.h"
#include "tests/support/iolink_rig.h"

#include <QDir>
#include <QXmlStreamReader>

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

void ioLinkReadAll(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const IoLinkRig rig;
        const DevicePtr valve = rig.connect("4wrae", 1);
        rig.channel->sent.clear();
        const auto asked = static_cast<double>(must(readAll(*valve, {})).items.size());
        state.counters["requests/parameter"] =
            static_cast<double>(rig.channel->sent.filter("parameters").size()) / asked;
    }
}
BENCHMARK(ioLinkReadAll)->Iterations(1)->Unit(benchmark::kMillisecond);

void largestIodd(benchmark::State& state) {
    const QFileInfoList files =
        QDir(SOURCE_DIR "/../shared/samples/iodd").entryInfoList({"*.xml"}, QDir::Files, QDir::Size);
    const QString path = files.isEmpty() ? SOURCE_DIR "/devices/iodd/simulated-sensor.xml" : files.front().filePath();
    Duration bare{};
    Duration ours{};
    for ([[maybe_unused]] auto each : state) {
        const Instant start = steadyNow();
        for (QXmlStreamReader reader(must(readFile(path, ioddSizeLimit))); !reader.atEnd();)
            reader.readNext();
        const Instant parsed = steadyNow();
        benchmark::DoNotOptimize(must(readIodds(path, "en")).front().description.resolve());
        bare += parsed - start;
        ours += steadyNow() - parsed;
    }
    state.counters["open/bare_parse"] = toSeconds(ours) / toSeconds(bare);
    state.SetLabel(QFileInfo(path).fileName().toStdString());
}
BENCHMARK(largestIodd)->Iterations(40)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace vb::test
