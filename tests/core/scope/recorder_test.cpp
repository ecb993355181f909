#include "core/formats/files.h"
#include "core/scope/recording/recorder.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

TEST(SampleRing, AReaderThatFellBehindSeesAGap) {
    SampleRing ring;
    ring.reset(1);
    SampleRing::Cursor cursor = SampleRing::fromStart;
    ring.add(0);
    Samples first;
    ring.takeInto(first, cursor);
    for (std::size_t row = 0; row <= SampleRing::capacity; ++row)
        ring.add(1);
    Samples samples;
    ring.takeInto(samples, cursor);
    EXPECT_EQ(samples.times.size(), SampleRing::capacity);
    EXPECT_TRUE(samples.gapBefore.front());
}

TEST(Recorder, LeavesTheOldFileAloneUntilItFinishes) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("run.csv");
    must(writeFile(path, "old"));
    const Rig rig;
    const DevicePtr axis = rig.connect("dsv", 7);
    scope::DeviceRecorder recorder(*axis, path);
    must(recorder.open());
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
