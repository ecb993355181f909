#include "core/formats/files.h"
#include "core/machine/events/fault_recorder.h"
#include "core/scope/recording/recording.h"
#include "tests/support/rig.h"

#include <QDir>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using Kind = MachineEvent::Kind;

class FaultRecording : public testing::Test {
protected:
    void start() {
        recorder.reset();
        recorder = must(FaultRecorder::start(machine));
        for (const auto& [name, device] : devices)
            recorder->add(name, device, now());
    }
    Instant now() const { return rig.link->clock().now(); }
    void watch(Duration time, bool asks = true) {
        for (const Instant end = now() + time; now() < end;) {
            rig.pass(200ms);
            recorder->step(now());
            for (const auto& [name, device] : devices)
                if (const auto faults = asks ? device->faults({}) : usageError({}))
                    recorder->takeFaults(name, *faults, now());
        }
    }
    void mend() {
        must(rig.bench->inject(7, "repair"));
        rig.pass(100ms);
        must(rig.act(devices.at("Axis"), "reset_fault"));
    }
    std::vector<MachineEvent> events(Kind kind) const { return must(EventLog(machine).find({.kind = kind})); }

    QTemporaryDir folder;
    Machine machine{.path = folder.filePath("m.toml")};
    Rig rig;
    std::map<QString, DevicePtr> devices{{"Clamp", rig.connect("dsv", 6)}, {"Axis", rig.connect("dsv", 7)}};
    std::shared_ptr<FaultRecorder> recorder;
};

TEST_F(FaultRecording, AFaultGetsItsCodeItsDurationAndTheSecondsAroundItFromAllDevices) {
    start();
    watch(12s);
    must(rig.bench->inject(7, "supply_dip"));
    watch(7s);
    mend();
    watch(1s);

    const MachineEvent fault = events(Kind::Fault).at(0);
    EXPECT_EQ(events(Kind::Fault).size(), 1U);
    EXPECT_EQ(fault.device, "Axis");
    EXPECT_EQ(fault.code, 0x3412);
    EXPECT_NEAR(must(fault.duration), 7.4, 0.5);
    const scope::Recording capture = must(scope::Recording::open(EventLog(machine).pathOfCapture(fault.capture)));
    EXPECT_THAT(capture.warnings(), testing::IsEmpty());
    EXPECT_EQ(capture.store().tracks().size(), 2U);
    EXPECT_NEAR(capture.store().span().from, -10, 0.05);
    EXPECT_NEAR(capture.store().span().to, 5.15, 0.2);
    EXPECT_THAT(events(Kind::State), testing::Contains(testing::Field(&MachineEvent::text, "FAULT")));
}

TEST_F(FaultRecording, AFaultThatIsGoneBeforeItIsAskedForStillLeavesItsTrace) {
    start();
    watch(1s);
    must(rig.bench->inject(7, "supply_dip"));
    watch(400ms, false);
    mend();
    watch(1s, false);
    const MachineEvent fault = events(Kind::Fault).at(0);
    EXPECT_FALSE(fault.code || fault.isOngoing || fault.capture.isEmpty());
}

TEST_F(FaultRecording, AFaultThatOutlastsTheProgramIsCountedOnceAndGetsNoInventedDuration) {
    start();
    EXPECT_THAT(problem(FaultRecorder::start(machine)), testing::HasSubstr("Another program"));
    must(rig.bench->inject(7, "supply_dip"));
    watch(1s);
    start();
    watch(1s);
    EXPECT_TRUE(events(Kind::Fault).at(0).isOngoing);
    mend();
    watch(1s);
    ASSERT_EQ(events(Kind::Fault).size(), 1U);
    EXPECT_FALSE(events(Kind::Fault)[0].isOngoing || events(Kind::Fault)[0].duration);
}

TEST_F(FaultRecording, ALostLinkAWriteAndAStopAreLogged) {
    start();
    must(rig.set(devices.at("Clamp"), {"imin_a=450"}).outcome);
    rig.enable(devices.at("Clamp"));
    watch(400ms);
    rig.line->unplugged = true;
    watch(3s, false);
    rig.line->unplugged = false;
    watch(4s, false);
    EXPECT_EQ(events(Kind::Write).at(0).text, "Imin A");
    EXPECT_EQ(events(Kind::Stop).at(0).text, describe(Release::LinkLost));
    ASSERT_EQ(events(Kind::LinkLost).size(), 2U);
    EXPECT_GT(must(events(Kind::LinkLost)[0].duration), 2.5);
}

TEST_F(FaultRecording, TheOldestCapturesGiveWayAndThatIsSaid) {
    machine.captureMegabytes = 1;
    const EventLog log(machine);
    QDir().mkpath(log.capturesFolder());
    for (const char* name : {"fault-20200101.vbrec", "fault-20200102.vbrec", "mine.vbrec"})
        must(writeFile(log.pathOfCapture(name), QByteArray(600'000, 'x')));
    must(log.add({{.device = "Axis", .kind = Kind::Fault, .text = "old", .capture = "fault-20200101.vbrec"}}));
    start();
    must(rig.bench->inject(7, "supply_dip"));
    watch(6s);
    EXPECT_THAT(QDir(log.capturesFolder()).entryList(QDir::Files, QDir::Name),
                testing::ElementsAre("fault-20200102.vbrec", testing::_, "mine.vbrec"));
    EXPECT_THAT(events(Kind::Warning).at(0).fullText().toStdString(),
                testing::HasSubstr("dropped, to keep within 1 MB: 1"));
    EXPECT_EQ(must(log.find({.text = "old", .limit = 9})).back().capture, "");
}

TEST(EventLog, EveryFilterGivesTheLatestThatAPlainSearchFinds) {
    const QTemporaryDir folder;
    const EventLog log(Machine{.path = folder.filePath("m.toml")});
    const QStringList names{"A'; DROP TABLE events; --", "=Böse%", ""};
    std::mt19937 random(1);
    const auto any = [&](int count) { return static_cast<int>(random() % static_cast<unsigned>(count)); };
    std::vector<MachineEvent> all;
    all.reserve(400);
    for (int i = 0; i < 400; ++i)
        all.push_back({.device = names[any(3)],
                       .kind = static_cast<Kind>(any(3)),
                       .text = QString("text %1").arg(any(4)),
                       .time = QDateTime::fromSecsSinceEpoch(i),
                       .id = i + 1});
    must(log.add(all));
    std::ranges::reverse(all);
    for (int trial = 0; trial < 60; ++trial) {
        const EventFilter filter{.device = names[any(3)],
                                 .kind = any(2) == 0 ? std::nullopt : std::optional(static_cast<Kind>(any(4))),
                                 .text = QStringList{"", "TEXT 1", "%", "_"}[any(4)],
                                 .limit = 1 + any(80)};
        std::vector<qint64> expected;
        for (const MachineEvent& each : all)
            if ((filter.device.isEmpty() || each.device == filter.device) &&
                filter.kind.value_or(each.kind) == each.kind &&
                (each.device + each.text).contains(filter.text, Qt::CaseInsensitive) &&
                std::ssize(expected) < filter.limit)
                expected.push_back(each.id);
        std::vector<qint64> found;
        for (const MachineEvent& each : must(log.find(filter)))
            found.push_back(each.id);
        EXPECT_EQ(found, expected);
    }
    EXPECT_THAT(eventsAsCsv(all).toStdString(), testing::HasSubstr("\"'=Böse%\""));
}

TEST(EventLog, ADamagedFileIsNamedAndLeftAsItIs) {
    const QTemporaryDir folder;
    const Machine machine{.path = folder.filePath("m.toml")};
    QDir().mkpath(machine.folder());
    const QByteArray junk(5000, 'x');
    must(writeFile(machine.folder() + "/events.sqlite", junk));
    EXPECT_THAT(problem(EventLog(machine).find({})), testing::HasSubstr("events.sqlite cannot be used"));
    EXPECT_FALSE(EventLog(machine).add({MachineEvent()}));
    EXPECT_EQ(must(readFile(machine.folder() + "/events.sqlite", 9999)), junk);
}

} // namespace
} // namespace vb::test
