#include "tests/support/rig.h"

#include <gmock/gmock.h>

/// The safety rules of docs/safety.md, each judged by the bytes that the master sent.
namespace vb::test {
namespace {

using testing::Each;
using testing::HasSubstr;

/// The process data of each request, without the parameter channel.
std::vector<Bytes> processOutputs(const Rig& rig, int address) {
    std::vector<Bytes> outputs = rig.outputsTo(address);
    for (Bytes& each : outputs)
        each.erase(each.begin(), each.begin() + 8);
    return outputs;
}

class Safety : public testing::Test {
protected:
    void startMoving() {
        valve = rig.connect("dsv", 6);
        rig.enable(valve);
        must(applyOutputs(*valve, {{"setpoint", 0x2000}}, rig.task));
        rig.pass(100ms);
        ASSERT_EQ(processOutputs(rig, 6).back(), hex("00 07 20 00"));
        rig.line->sent.clear();
    }
    void expectOnlyRest() {
        ASSERT_FALSE(processOutputs(rig, 6).empty());
        EXPECT_THAT(processOutputs(rig, 6), Each(hex("00 00 00 00")));
    }

    std::atomic<bool> interrupted = false;
    Rig rig;
    DevicePtr valve;
};

TEST_F(Safety, ConnectingReadingWritingAndStoringCommandNoMotion) {
    for (const auto& [family, address, setting] :
         {std::tuple("dsv", 6, "imin_a=300"), {"dgv", 3, "jog_speed_1=5"}, {"dma22", 10, "e14=90"}}) {
        const DevicePtr device = rig.connect(family, address);
        must(readAll(*device, {}));
        must(device->faults({}));
        must(rig.set(device, {setting}).outcome);
        must(storeParameters(*device, {}));
    }
    expectOnlyRest();
    for (const Bytes& outputs : processOutputs(rig, 3))
        ASSERT_EQ(load(ByteView(outputs).first(6)), 0);
    for (const Bytes& outputs : rig.outputsTo(10))
        ASSERT_THAT(outputs.at(2), testing::AnyOf(3, 6));
}

TEST_F(Safety, NothingMovesWithoutControl) {
    valve = rig.connect("dsv", 6);
    EXPECT_FALSE(valve->process().setOutput("control_word", 7));
    EXPECT_FALSE(goToState(*valve, "ACTIVE", {}));
    EXPECT_FALSE(applyOutputs(*valve, {{"setpoint", 100}}, {}));
    for (const char* assignment : {"control_word=7", "setpoint=10", "@21:21=10", "setpoint_b=10"})
        EXPECT_EQ(rig.set(valve, {assignment}).outcome.error().kind, ErrorKind::Usage) << assignment;
    expectOnlyRest();
    for (const Bytes& outputs : rig.outputsTo(6))
        ASSERT_LE(outputs.at(0) >> 4, 1);
}

TEST_F(Safety, APositionSetValueStartsAtTheActualPosition) {
    const DevicePtr axis = rig.connect("dsv", 7);
    rig.enable(axis);
    rig.pass(500ms);
    int commanded = 0;
    for (const Bytes& outputs : processOutputs(rig, 7)) {
        if (outputs.at(1) != 0) {
            ++commanded;
            ASSERT_NEAR(load(ByteView(outputs).subspan(2)), 120'000, 200);
        }
    }
    EXPECT_GT(commanded, 10);
    EXPECT_NEAR(valueOf(axis, "actual"), 120, 0.5);
}

TEST_F(Safety, StopIsInTheNextRequestEvenDuringALongRead) {
    startMoving();
    Task task = rig.task;
    task.onProgress = [&](std::size_t done, std::size_t) {
        if (done > 10 && valve->process().isInControl()) {
            valve->process().stop();
            rig.line->sent.clear();
        }
    };
    must(must(readAll(*valve, task)).failure());
    expectOnlyRest();
}

TEST_F(Safety, StopReplacesAMovingRequestThatIsBeingRetried) {
    startMoving();
    rig.line->intercept = [](ByteView) { return true; };
    rig.pass(30ms);
    valve->process().stop();
    rig.line->sent.clear();
    rig.pass(100ms);
    expectOnlyRest();
}

TEST_F(Safety, AnInterruptStopsWithoutAnyHelpFromTheProcedure) {
    rig.task.cancelFlag = &interrupted;
    startMoving();
    interrupted = true;
    rig.link->clock().waitUntil([] { return false; }, 50ms);
    expectOnlyRest();
}

TEST_F(Safety, ClosingStopsThenClearsThenUnlocks) {
    startMoving();
    valve.reset();
    expectOnlyRest();
    ASSERT_GE(rig.line->sent.size(), 3);
    EXPECT_EQ(*(rig.line->sent.end() - 2), hex("68 07 07 68 FF 80 46 3A 3E 02 00 3F 16"));
    EXPECT_EQ(rig.line->sent.back().at(9) & 0xC0, 0x40);
}

TEST_F(Safety, AFailedProcedureStops) {
    startMoving();
    EXPECT_FALSE(goToState(*valve, "FAULT_HOLD", rig.task));
    rig.line->sent.clear();
    rig.pass(50ms);
    expectOnlyRest();
}

TEST_F(Safety, TheWatchdogIsOnAndADeadMasterDropsTheOutputs) {
    valve = rig.connect("dsv", 6);
    EXPECT_TRUE(rig.hasSent(hex("68 0C 0C 68 86 80 5D 3D 3E 88 32 01 00 00 BB 00 54 16")));
    rig.enable(valve);
    rig.line->intercept = [](ByteView) { return true; };
    rig.pass(1s);
    rig.line->intercept = nullptr;
    rig.pass(1s);
    EXPECT_EQ(must(valve->faults({})).at(0).code, 0x8100);
}

TEST_F(Safety, ASecondWithoutAHeartbeatReleasesControl) {
    startMoving();
    rig.task.onTick = nullptr;
    rig.pass(900ms);
    EXPECT_EQ(processOutputs(rig, 6).back(), hex("00 07 20 00"));
    rig.pass(120ms);
    rig.line->sent.clear();
    valve->process().heartbeat();
    rig.pass(100ms);
    expectOnlyRest();
    EXPECT_EQ(valve->process().snapshot().release, Release::Frozen);
}

TEST_F(Safety, AnUnpluggedAdapterComesBackWithoutMotion) {
    startMoving();
    rig.line->unplugged = true;
    rig.pass(3s);
    EXPECT_FALSE(valve->process().isLive());
    EXPECT_EQ(problem(valve->linkState()), "unplugged");
    EXPECT_LE(rig.line->opens, 8);
    rig.line->unplugged = false;
    rig.pass(3s);
    EXPECT_TRUE(valve->process().isLive());
    expectOnlyRest();
}

TEST_F(Safety, ARestartedDeviceComesBackWithoutMotion) {
    startMoving();
    must(rig.bench->inject(6, "power_cycle"));
    rig.pass(20ms);
    rig.line->sent.clear();
    rig.pass(1s);
    EXPECT_EQ(stateOf(valve), "INIT");
    EXPECT_EQ(valve->process().snapshot().release, Release::LinkLost);
    expectOnlyRest();
}

TEST_F(Safety, AFaultEndsControlSoThatAResetCannotRestartMotion) {
    startMoving();
    must(rig.bench->inject(6, "supply_dip"));
    EXPECT_THAT(problem(holdFor(*valve, 1s, rig.task)), HasSubstr("Supply voltage too low"));
    rig.line->sent.clear();
    must(rig.act(valve, "reset_fault"));
    EXPECT_THAT(processOutputs(rig, 6), Each(testing::AnyOf(hex("00 00 00 00"), hex("00 08 00 00"))));
    EXPECT_EQ(stateOf(valve), "INIT");
}

TEST_F(Safety, WeListenForASecondBeforeSending) {
    const Instant start = rig.line->now();
    std::optional<Instant> first;
    rig.line->intercept = [&](ByteView) {
        first = first.value_or(rig.line->now());
        return false;
    };
    rig.connect("dsv", 6);
    EXPECT_GE(must(first) - start, 1s);
}

TEST_F(Safety, AnotherMasterKeepsUsSilent) {
    for (const char* foreign : {"DC 02 02", "10 08 02 49 53 16"}) {
        const Rig shared;
        shared.pass(300ms);
        shared.line->inject(hex(foreign));
        EXPECT_THAT(problem(shared.tryConnect("dsv", {.address = 6})), HasSubstr("Another master (address 2)"));
        shared.pass(5s);
        EXPECT_THAT(shared.line->sent, testing::IsEmpty());
    }
}

TEST_F(Safety, AMasterThatAppearsLaterSilencesUsAtOnce) {
    startMoving();
    rig.line->inject(hex("10 08 02 49 53 16"));
    rig.pass(2s);
    EXPECT_THAT(rig.line->sent, testing::IsEmpty());
    EXPECT_FALSE(valve->process().isInControl());
}

TEST_F(Safety, TrafficAtAnotherBaudRateKeepsUsSilent) {
    rig.task.onTick = [&] { rig.line->inject(hex("9E 86 F8 78 60")); };
    EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 6})), HasSubstr("another baud rate"));
    EXPECT_THAT(rig.line->sent, testing::IsEmpty());
}

TEST_F(Safety, OneBadValueKeepsAllFromBeingWritten) {
    valve = rig.connect("dsv", 6);
    for (const char* bad : {"imax_a=2000", "imax_a=1 V", "imax=1000", "imin_b=1300", "temperature=20"})
        EXPECT_EQ(rig.set(valve, {"imin_a=300", bad}).outcome.error().kind, ErrorKind::Usage) << bad;
    for (const Bytes& outputs : rig.outputsTo(6))
        ASSERT_LE(outputs.at(0) >> 4, 1);
}

TEST_F(Safety, AWriteIsFollowedByARead) {
    valve = rig.connect("dsv", 6);
    rig.line->sent.clear();
    const WriteReport report = rig.set(valve, {"dither_frequency=95"});
    std::vector<Bytes> requests = rig.outputsTo(6);
    std::erase(requests, Bytes(12));
    requests.erase(std::unique(requests.begin(), requests.end()), requests.end());
    EXPECT_THAT(requests, testing::ElementsAre(hex("10 BF 15 00 00 00 00 00 00 00 00 00"),
                                               hex("20 BF 15 00 00 00 00 5F 00 00 00 00"),
                                               hex("10 BF 15 00 00 00 00 00 00 00 00 00")));
    EXPECT_EQ(report.written.at(0).taken, 100);
}

TEST_F(Safety, TheMeaningOfTheSetValueCannotChangeUnderControl) {
    startMoving();
    EXPECT_THAT(problem(rig.set(valve, {"operation_mode=0"}).outcome), HasSubstr("Stop first"));
    must(rig.set(valve, {"deadband_a=5", "imin_a=300"}).outcome);
    EXPECT_THAT(processOutputs(rig, 6), Each(hex("00 07 20 00")));
}

} // namespace
} // namespace vb::test
