#include "app/wiring/buses.h"
#include "app/wiring/families.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/formats/files.h"
#include "core/link/bus_monitor.h"
#include "core/link/capture.h"
#include "tests/support/rig.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

QStringList sentencesOf(BusMonitor& monitor) {
    QStringList texts;
    for (const BusEvent& event : monitor.takeEvents())
        texts << event.text;
    return texts;
}

void feedExchange(BusMonitor& monitor, Byte function, const Bytes& outputs, const Bytes& inputs, Byte address = 6) {
    ByteBuffer frame;
    profibus::encode({.destination = address, .source = 2, .function = function, .data = outputs}, frame);
    monitor.feed(frame.view(), Instant(1h));
    profibus::encode({.destination = 2, .source = address, .function = 0x08, .data = inputs}, frame);
    monitor.feed(inputs.empty() ? ByteView() : frame.view(), Instant(1h));
}

TEST(BusMonitor, TellsARefusedWriteInEngineeringTerms) {
    BusMonitor monitor(allFamilies(), profibus::bus(), {});
    feedExchange(monitor, 0x5D, hex("20 6B 15 00 00 00 12 C0 00 07 20 00"), hex("00 00 00 00 00 00 00 00 00 0F 10 00"));
    feedExchange(monitor, 0x7D, hex("20 6B 15 00 00 00 12 C0 00 07 20 00"), hex("70 6B 15 00 00 00 00 02 00 0F 10 00"));
    feedExchange(monitor, 0x5D, hex("20 6B 15 00 00 00 12 C0 00 07 20 00"), hex("70 6B 15 00 00 00 00 02 00 0F 10 00"));
    EXPECT_THAT(sentencesOf(monitor).filter("Imin"),
                testing::ElementsAre("write Imin A = 450 mA: refused, out of range (error 2)"));
    const DevicePtr seen = monitor.devices().at(0);
    EXPECT_EQ(stateOf(seen), "ACTIVE");
    EXPECT_EQ(valueOf(seen, "setpoint"), 50);
    EXPECT_EQ(valueOf(seen, "actual"), 25);
    EXPECT_FALSE(takeControl(*seen, nullptr, {}));
    monitor.idle(Instant(1h + 2s));
    EXPECT_FALSE(seen->process().isLive());
}

TEST(BusMonitor, CountsRetriesSilenceAndGarbage) {
    BusMonitor monitor(allFamilies(), profibus::bus(), {});
    feedExchange(monitor, 0x5D, hex("01"), {});
    monitor.feed(hex("55 56 57"), Instant(1h));
    feedExchange(monitor, 0x5D, hex("01"), hex("02"));
    const StationSummary station = monitor.stations().at(6);
    EXPECT_EQ(station.retries, 1);
    EXPECT_EQ(station.unanswered, 1);
    EXPECT_TRUE(monitor.stations().at(2).isMaster);
    EXPECT_EQ(monitor.badBytes(), 3);
}

TEST(BusMonitor, FollowsOurOwnTrafficToAllThreeFamilies) {
    Rig rig;
    const auto log = std::make_shared<TrafficLog>();
    rig.link->setTrafficLog(log);
    must(rig.set(rig.connect("dsv", 7), {"p_positive=7.5"}).outcome);
    must(rig.set(rig.connect("dgv", 3), {"table4_position=12.5"}).outcome);
    const DevicePtr module = rig.connect("dma22", 10, 2);
    must(rig.set(module, {"c1_07=1"}).outcome);
    rig.enable(module);
    BusMonitor monitor(allFamilies(), profibus::bus(), {});
    monitor.follow(*log);
    const QStringList texts = sentencesOf(monitor);
    EXPECT_EQ(texts.filter(QRegularExpression("^write .* = 7.5: done$")).size(), 1);
    EXPECT_EQ(texts.filter(QRegularExpression("^write .* = 12.5 deg: done$")).size(), 1);
    EXPECT_THAT(texts, Contains("module 2: write C1.07 Dead band compensation A = 1 V: done"));
    EXPECT_THAT(texts, Contains("module 2: state ENABLED"));
}

TEST(BusMonitor, RandomFramesNeitherCrashItNorGrowItWithoutBound) {
    BusMonitor monitor(allFamilies(), profibus::bus(), {.frames = true});
    std::minstd_rand random(1);
    for (int round = 0; round < 20'000; ++round) {
        const auto address = static_cast<Byte>(3 + random() % 4);
        Bytes outputs(std::array<std::size_t, 4>{12, 14, 20, 28}.at(address - 3U));
        std::ranges::generate(outputs, [&] { return static_cast<Byte>(random() % 2 == 0 ? random() : random() % 16); });
        Bytes inputs = outputs;
        inputs[random() % inputs.size()] = static_cast<Byte>(random());
        feedExchange(monitor, round % 2 == 0 ? 0x5D : 0x7D, outputs, inputs, address);
    }
    EXPECT_EQ(monitor.takeEvents().size(), BusMonitor::eventLimit);
}

TEST(TrafficLog, KeepsTheLatestAndSaysWhenAReaderMissedSome) {
    TrafficLog log(100);
    TrafficLog::Cursor cursor = 0;
    Bytes seen;
    const auto keep = [&](ByteView bytes, Instant) { seen.push_back(bytes[0]); };
    log.add(Bytes(11, 0), Instant());
    EXPECT_TRUE(log.read(cursor, keep));
    for (Byte value = 1; value <= 9; ++value)
        log.add(Bytes(11, value), Instant());
    EXPECT_FALSE(log.read(cursor, keep));
    EXPECT_EQ(seen, hex("00 05 06 07 08 09"));
}

TEST(Capture, Version1OpensAndIsWrittenBackTheSame) {
    const QString fixture = SOURCE_DIR "/tests/fixtures/capture-v1.vbcap";
    const auto log = must(loadCapture(fixture, allBuses()));
    BusMonitor monitor(allFamilies(), profibus::bus(), {});
    monitor.follow(*log);
    EXPECT_THAT(sentencesOf(monitor), Contains("write Imin A = 450 mA: done"));
    const QTemporaryDir folder;
    must(saveCapture(folder.filePath("again"), *log));
    EXPECT_EQ(must(readFile(folder.filePath("again"), captureSizeLimit)), must(readFile(fixture, captureSizeLimit)));
}

TEST(Capture, DamageAndNewerVersionsAreNamed) {
    const QTemporaryDir folder;
    const auto problemWith = [&](const char* text) {
        must(writeFile(folder.filePath("a"), text));
        return problem(loadCapture(folder.filePath("a"), allBuses()));
    };
    EXPECT_THAT(problemWith("valvebench-capture 1 profibus\n0.1 E5\n0.2 E"), HasSubstr("line 3"));
    EXPECT_THAT(problemWith("valvebench-capture 2 profibus\n"), HasSubstr("newer version"));
}

} // namespace
} // namespace vb::test
