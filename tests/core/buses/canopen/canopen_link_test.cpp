#include "core/link/bus_monitor.h"
#include "core/link/capture.h"
#include "core/procedures/firmware.h"
#include "core/procedures/stopping.h"
#include "tests/support/canopen_rig.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::Contains;
using testing::Each;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

TEST(CanOpenLink, AnySignOfAnotherMasterSilencesUsForGood) {
    for (const char* frame :
         {"000#0100", "080#", "209#0F00", "609#4000100000000000", "7E5#0401000000000000", "40000709#"}) {
        CanOpenRig rig;
        const DevicePtr valve = rig.connect("cia408", 5);
        rig.enable(valve);
        rig.line->inject(recordsOf(frame));
        rig.pass(15ms);
        rig.line->sent.clear();
        rig.pass(2s);
        EXPECT_THAT(rig.sent(), IsEmpty()) << frame;
        EXPECT_THAT(problem(valve->linkState()), HasSubstr("Another master"));
        EXPECT_FALSE(rig.isEnergised());
    }
}

TEST(CanOpenLink, BesideAPlcOnlySdoIsSentAndThePlcGoesFirst) {
    CanOpenRig rig;
    rig.open({.master = {.listening = 50ms, .isGuest = true}});
    rig.line->inject(recordsOf("000#0105 080#"));
    const DevicePtr valve = rig.connect("cia408", 5);
    must(rig.set(valve, {"dither_frequency=90"}).outcome);
    must(rig.act(valve, "store"));
    EXPECT_EQ(rig.held("stored", "dither_frequency"), 90);
    EXPECT_THAT(problem(takeControl(*valve, nullptr, {})), HasSubstr("Beside another master"));
    EXPECT_THAT(problem(stopMachine(*valve, {})), HasSubstr("Stop cannot act"));
    EXPECT_THAT(problem(rig.link->changeAddress(5, 6, {})), HasSubstr("Beside another master"));
    EXPECT_THAT(rig.sent(), Each(StartsWith("605#")));

    // The PLC asks in the middle of our segmented read. Its answer is for the same object, and is not ours.
    bool hasAsked = false;
    Instant askedAt;
    Instant resumedAt;
    rig.line->intercept = [&](ByteView records) {
        if (hasAsked && resumedAt == Instant())
            resumedAt = rig.line->now();
        if (framesOf(records).front() != "605#6000000000000000" || std::exchange(hasAsked, true))
            return false;
        askedAt = rig.line->now();
        rig.line->inject(recordsOf("605#4008100000000000 585#4108100011000000 585#0058585858585858"));
        return true;
    };
    rig.line->sent.clear();
    EXPECT_EQ(textOf(rig.get(valve, "device_name")), "CiA 408 spool valve");
    EXPECT_THAT(rig.sent("605#80"), IsEmpty());
    EXPECT_GE(resumedAt - askedAt, 500ms);

    rig.line->inject(recordsOf("505#0F000020"));
    rig.pass(20ms);
    EXPECT_EQ(valueOf(valve, "setpoint"), 50);
}

TEST(CanOpenLink, ADeviceWithoutANodeIdIsFoundAndGivenOne) {
    CanOpenRig rig("spool", "cia408", canopen::noNodeId);
    EXPECT_EQ(must(rig.link->scan({})).front().address, 255);
    rig.line->sent.clear();
    EXPECT_EQ(must(rig.link->changeStation({.address = 255, .newAddress = 5}, {})), "");
    EXPECT_THAT(rig.sent("7E5#"), testing::IsSupersetOf({"7E5#5100000000800000", "7E5#51FF010000000300",
                                                         "7E5#1105000000000000", "7E5#1700000000000000"}));
    EXPECT_THAT(rig.sent("7E5#0401"), IsEmpty());
    must(rig.bench->inject(5, "power_cycle"));
    EXPECT_EQ(must(rig.link->scan({})).front().ident, 408);

    EXPECT_THAT(problem(rig.link->changeStation({.address = 255, .newAddress = 9}, {})),
                testing::AllOf(HasSubstr("finds only those"), HasSubstr("VENDOR:PRODUCT")));
    must(rig.link->changeStation({.identity = "0x28:1:0x10000:511", .newAddress = 9}, {}));
    EXPECT_THAT(rig.sent("0#"), testing::ElementsAre("0#8205"));
    EXPECT_THAT(must(rig.link->changeStation({.address = 9, .newRate = 500'000}, {})).toStdString(),
                HasSubstr("switched off and on"));
    EXPECT_THAT(rig.sent(), Contains("7E5#1300020000000000"));

    rig.bench->add("cia408", 7, must(must(findFamily("cia408"))->simulate("pq")));
    EXPECT_THAT(problem(rig.link->changeAddress(9, 7, {})), HasSubstr("Another device has"));
}

TEST(CanOpenLink, AHeartbeatThatStopsIsALoss) {
    CanOpenRig rig;
    const DevicePtr valve = rig.connect("cia408", 5);
    must(rig.set(valve, {"heartbeat_time=100"}).outcome);
    rig.enable(valve);
    rig.bench->on(canopen::bus()).received(recordsOf("605#2B17100000000000"), rig.line->now());
    rig.pass(400ms);
    EXPECT_EQ(valve->process().snapshot().release, Release::LinkLost);
    EXPECT_THAT(problem(valve->linkState()), HasSubstr("heartbeat of node 5 has stopped"));
}

TEST(CanOpenFirmware, AnUpdateThatIsCutAtAnyFrameCanBeRepeated) {
    const QTemporaryDir folder;
    const FirmwarePackage package =
        must(canopen::bus().parseFirmware(must(findFamily("cia408"))->demonstrationFirmware().left(1000), "new.bin"));
    int cuts = 0;
    for (bool isWhole = false; !isWhole; ++cuts) {
        CanOpenRig rig;
        DevicePtr valve = rig.connect("cia408", 5);
        int left = -1;
        rig.line->intercept = [&](ByteView) {
            left -= left > 0 ? 1 : 0;
            return left == 0;
        };
        const auto onStage = [&](const QString& stage) { left = stage == "Stopping the program" ? cuts : left; };
        isWhole =
            updateFirmware(*valve, package, {.backupPath = folder.filePath("a.csv")}, onStage, {}).outcome.has_value();
        valve.reset();
        if (cuts % 2 == 0)
            must(rig.bench->inject(5, "power_cycle"));
        rig.open();
        valve = rig.connect("cia408", 5);
        const FirmwareReport again =
            updateFirmware(*valve, package, {.backupPath = folder.filePath("b.csv")}, [](const QString&) {}, {});
        ASSERT_EQ(problem(again.outcome), "") << cuts;
        EXPECT_THAT(again.revision.toStdString(), StartsWith("2.0.0 (0x"));
    }
    EXPECT_GT(cuts, 25);
}

TEST(CanOpenFirmware, AWrongFileAndARunningValveAreNamed) {
    const QTemporaryDir folder;
    CanOpenRig rig;
    const DevicePtr valve = rig.connect("cia408", 5);
    const auto update = [&](const QByteArray& bytes) {
        return problem(updateFirmware(*valve, must(canopen::bus().parseFirmware(bytes, "a.bin")),
                                      {.backupPath = folder.filePath("a.csv")}, [](const QString&) {}, {})
                           .outcome);
    };
    rig.enable(valve);
    EXPECT_THAT(update("anything"), HasSubstr("Stop it first"));
    must(stopAndConfirm(*valve));
    EXPECT_THAT(update("for another device"),
                testing::AllOf(HasSubstr("is not for this device"), HasSubstr("bootloader")));
    EXPECT_EQ(update(must(findFamily("cia408"))->demonstrationFirmware()), "");
    rig.enable(valve);
}

TEST(CanOpenMonitor, AnotherMastersTrafficIsToldInEngineeringTerms) {
    BusMonitor monitor(allFamilies(), canopen::bus(), {});
    const auto log = std::make_shared<TrafficLog>();
    log->bus = &canopen::bus();
    Instant now(1h);
    for (const QString& frame : QString("710#00 610#4000100000000000 590#4300100098010000 610#4018100100000000 "
                                        "590#4318100119000001 610#2B61630100080000 590#6061630100000000 "
                                        "610#40FF5F0000000000 590#80FF5F0000000206 000#0110 710#05 310#0F0001 "
                                        "210#00000020 190#0F00FF1F 090#0783010000000000 190#0300FF1F")
                                    .split(' '))
        log->add(recordsOf(frame), now += 10ms);
    monitor.follow(*log);
    std::vector<std::string> told;
    for (const BusEvent& each : monitor.takeEvents())
        told.push_back(each.text.toStdString());
    EXPECT_THAT(told, testing::IsSupersetOf(
                          {"has started up", "write Dither amplitude = 12.5 %: done",
                           "read 0x5FFF: refused, there is no such object (0x06020000)", "NMT: start", "operational",
                           "state ACTIVE", "state FAULT HOLD",
                           "emergency 0x8307: Spool off neutral at start-up (vendor's bytes 00 00 00 00 00)"}));
    const DevicePtr seen = monitor.devices().front();
    EXPECT_EQ(valueOf(seen, "setpoint"), 50);
    EXPECT_EQ(must(seen->faults({})).front().code, 0x8307);

    const QTemporaryDir folder;
    must(saveCapture(folder.filePath("a.pcap"), *log));
    EXPECT_EQ(must(loadCapture(folder.filePath("a.pcap"), allBuses()))->bus, &canopen::bus());
}

TEST(CanOpenMonitor, AMappingThatWentOverTheBusIsUsed) {
    CanOpenRig rig("axis");
    const auto log = std::make_shared<TrafficLog>();
    rig.link->setTrafficLog(log);
    const DevicePtr axis = rig.connect("cia408", 5);
    rig.enable(axis);
    must(applyOutputs(*axis, {{"setpoint", 200'000}}, rig.task));
    rig.pass(4s);
    BusMonitor monitor(allFamilies(), canopen::bus(), {});
    monitor.follow(*log);
    EXPECT_EQ(valueOf(monitor.devices().front(), "setpoint"), 200);
    EXPECT_NEAR(valueOf(monitor.devices().front(), "actual"), 200, 2);
}

TEST(CanOpenByFile, OutputsNeedControlAndRestAtTheirDefaults) {
    CanOpenRig rig("dosing-valve", "canopen");
    const DevicePtr device = rig.connect("canopen", 5);
    EXPECT_THAT(problem(rig.set(device, {"setpoint=100"}).outcome), HasSubstr("never written directly"));
    must(rig.set(device, {"flow_factor=2.5", "tag=Line 12, left", "travel_zero_trim=-20"}).outcome);
    rig.enable(device);
    must(applyOutputs(*device, {{"setpoint", 600}}, rig.task));
    rig.pass(100ms);
    EXPECT_EQ(rig.sent("205#").back(), "205#5802");
    must(stopAndConfirm(*device));
    EXPECT_EQ(rig.sent("205#").back(), "205#0000");
}

} // namespace
} // namespace vb::test
