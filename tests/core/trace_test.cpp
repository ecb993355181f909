#include "core/formats/recording.h"
#include "core/signal/trace.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

Trace traceWithSpike(std::size_t rows, std::size_t spikeAt, std::size_t gapAt) {
    SampleRing ring;
    ring.reset(8);
    SampleRing::Cursor cursor = SampleRing::fromStart;
    Trace trace;
    for (std::size_t row = 0; row < rows; ++row) {
        if (row == gapAt)
            ring.markGap();
        ring.add(static_cast<double>(row) / 1000)[5] = row == spikeAt ? 9 : 1;
        trace.append(ring.take(cursor));
    }
    return trace;
}

TEST(Trace, AOneSampleSpikeShowsAtEveryZoom) {
    const Trace trace = traceWithSpike(60'000, 31'234, 0);
    for (const double span : {0.01, 1.0, 7.0, 60.0}) {
        const auto segments = trace.decimate(5, 31.234 - span / 2, 31.234 + span / 2, 300);
        ASSERT_EQ(segments.size(), 1);
        EXPECT_LE(segments[0].size(), 602);
        EXPECT_EQ(std::ranges::max(segments[0], {}, &Trace::Point::value).value, 9) << span;
    }
}

TEST(Trace, AGapIsCountedAndSplitsTheLine) {
    const Trace trace = traceWithSpike(2000, 0, 1001);
    EXPECT_EQ(trace.gaps(), 1);
    EXPECT_EQ(trace.decimate(5, 0, 2, 10).size(), 2);
}

TEST(Trace, ForgetsTheOldestBeyondItsLimit) {
    const Trace trace = traceWithSpike(Trace::valueLimit / 9 + 5000, 10, 0);
    EXPECT_THAT(trace.decimate(5, 0, 4, 10), testing::IsEmpty());
}

TEST(SampleRing, AReaderThatFellBehindSeesAGap) {
    SampleRing ring;
    ring.reset(1);
    SampleRing::Cursor cursor = SampleRing::fromStart;
    ring.add(0);
    ring.take(cursor);
    for (std::size_t row = 0; row <= SampleRing::capacity; ++row)
        ring.add(1);
    const Samples samples = ring.take(cursor);
    EXPECT_EQ(samples.times.size(), SampleRing::capacity);
    EXPECT_TRUE(samples.gapBefore.front());
}

TEST(Recorder, LeavesTheOldFileAloneUntilItFinishes) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("run.csv");
    must(writeFile(path, "old"));
    const Rig rig;
    const DevicePtr axis = rig.connect("dsv", 7);
    Recorder recorder(axis->process());
    must(recorder.open(path));
    recorder.collect();
    rig.pass(100ms);
    recorder.collect();
    EXPECT_EQ(must(readFile(path, 100)), "old");
    must(recorder.finish());
    const QList<QByteArray> lines = must(readFile(path, 100'000)).trimmed().split('\n');
    EXPECT_EQ(lines.front(), "time,setpoint,actual,control_word,status_word");
    EXPECT_EQ(lines.size(), recorder.rows() + 1);
    EXPECT_NEAR(lines.back().split(',').at(2).toDouble(), 120, 0.1);
}

} // namespace
} // namespace vb::test
