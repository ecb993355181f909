#include "tests/support/can_rig.h"

#include <QFileInfo>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class Cpos : public testing::Test, public CanRig {
protected:
    /// Each different parameter request since `line->sent` was last cleared, without its toggle.
    std::vector<Bytes> requests() const {
        std::vector<Bytes> all;
        for (const Bytes& image : images())
            all.push_back(copyOf(ByteView(image).last(7)));
        all.erase(std::unique(all.begin(), all.end()), all.end());
        return all;
    }
    std::set<std::uint32_t> setpoints() const {
        std::set<std::uint32_t> all;
        for (const Bytes& image : images())
            all.insert(load(ByteView(image).first(2)));
        return all;
    }
    void driveTo(Raw setpoint) {
        enable(valve);
        must(applyOutputs(*valve, {{"setpoint", setpoint}}, task));
    }
    Result<> holdDown(const char* action, Duration time, const Values& arguments = {}) {
        const Instant end = line->now() + time;
        const auto layout = valve->layout();
        return runAction(*valve, *must(layout->lookUpAction(action)), {arguments, [&] { return line->now() < end; }},
                         task);
    }
    /// Does this once, when the running action reaches the step.
    void atStep(int step, const std::function<void()>& event) {
        task.onTick = [this, step, pending = event]() mutable {
            valve->process().heartbeat();
            if (pending && valueOf(valve, "step") == step)
                std::exchange(pending, nullptr)();
        };
    }

    DevicePtr valve = connect("cpos", 63);
};

TEST_F(Cpos, ConnectingReadingAndWritingHoldThePosition) {
    EXPECT_EQ(problem(must(readAll(*valve, {})).failure()), "");
    EXPECT_EQ(problem(set(valve, {"deadband=1,5"}).outcome), "");
    must(valve->faults({}));
    pass(5s);
    EXPECT_EQ(sent("5FD").front(), "5FD#");
    EXPECT_THAT(setpoints(), testing::ElementsAre(400));
    EXPECT_DOUBLE_EQ(valueOf(valve, "actual"), 40);
}

TEST_F(Cpos, AFallingDirectionIsMirroredSoThatTheValveStays) {
    must(set(valve, {"setpoint_direction=Falling"}).outcome);
    valve = nullptr;
    valve = connect("cpos", 63);
    enable(valve);
    pass(2s);
    EXPECT_NEAR(load(ByteView(images().back()).first(2)), 600, 10);
    EXPECT_NEAR(valueOf(valve, "actual"), 40, 3);
}

TEST_F(Cpos, AStatedDirectionIsMirroredFromTheFirstPoll) {
    must(set(valve, {"setpoint_direction=Falling"}).outcome);
    valve = nullptr;
    line->sent.clear();
    valve = must(tryConnect("cpos", {.address = 63, .settings = {"setpoint_direction=Falling"}})).front();
    EXPECT_THAT(setpoints(), testing::ElementsAre(1000 - std::lround(valueOf(valve, "actual") * 10)));
}

TEST_F(Cpos, ControlIsRefusedWhereStopCouldNotHold) {
    must(set(valve, {"setpoint_function=1"}).outcome);
    EXPECT_THAT(problem(takeControl(*valve, nullptr, task)), HasSubstr("not linear"));
}

TEST_F(Cpos, AnImpossiblePositionNeverBecomesTheSetValue) {
    line->intercept = [&](ByteView) {
        line->inject(recordsOf("3FF#007FFF0000000000 3FF#8100000000"));
        return true;
    };
    pass(50ms);
    line->sent.clear();
    pass(500ms);
    EXPECT_THAT(problem(valve->linkState()), HasSubstr("travel sensor"));
    EXPECT_THAT(images(), testing::IsEmpty());
    line->intercept = nullptr;
}

TEST_F(Cpos, AValveWithoutAirIsNotTaught) {
    must(bench->inject(63, "air_loss"));
    enable(valve);
    EXPECT_THAT(problem(act(valve, "go_open")), HasSubstr("not taken"));
    EXPECT_THAT(requests(), testing::Not(testing::Contains(hex("41 0006 00000002"))));
}

TEST_F(Cpos, RequestsAreCodedAsInTheManual) {
    must(set(valve, {"mode=Manual"}).outcome);
    EXPECT_EQ(get(valve, "in_2"), 0);
    EXPECT_THAT(requests(), testing::IsSupersetOf({hex("53 0064 00000002"), hex("47 0CE7 00000000")}));
    EXPECT_EQ(stateOf(valve), "MANUAL");
    EXPECT_THAT(problem(drive(*valve, {{"setpoint", 0}}, 1s, task)), HasSubstr("mode to Automatic"));
}

TEST_F(Cpos, ErrorsAreCountedFromOneAndKeptInTheHistory) {
    must(bench->inject(63, "air_loss"));
    EXPECT_EQ(must(valve->faults({})).at(0).code, 30);
    EXPECT_THAT(requests(), testing::IsSupersetOf({hex("44 0000 00000000"), hex("44 0001 00000000")}));
    EXPECT_EQ(get(valve, "error_1"), 30);
    EXPECT_EQ(get(valve, "error_2"), 0);
    must(act(valve, "clear_errors"));
    EXPECT_EQ(get(valve, "error_1"), 0);
}

TEST_F(Cpos, TheWorkingMemoryIsCopiedToAnotherSetAndBack) {
    for (const char* each : {"position_p=25", "copy_set=P1 to P3", "position_p=5", "copy_set=P3 to P1"})
        must(set(valve, {each}).outcome);
    EXPECT_EQ(get(valve, "position_p"), 250);
}

TEST_F(Cpos, TheFactorySetIsLoadedOnlyUnderItsOwnNameAndWarning) {
    must(set(valve, {"position_p=25"}).outcome);
    for (const char* each : {"copy_set=Working set to P1", "copy_set=1"})
        EXPECT_THAT(problem(set(valve, {each}).outcome), HasSubstr("not one of the choices"));
    EXPECT_THAT(requests(), testing::Not(testing::Contains(hex("53 0BBA 00000001"))));
    const auto layout = valve->layout();
    EXPECT_THAT(must(layout->lookUpAction("factory_set_to_p1"))->confirm.toStdString(), HasSubstr("your tuning"));
    must(act(valve, "factory_set_to_p1"));
    EXPECT_THAT(requests(), testing::Contains(hex("53 0BBA 00000001")));
    EXPECT_EQ(get(valve, "position_p"), 100);
}

TEST_F(Cpos, StopHoldsTheValveInTheNextPoll) {
    driveTo(1000);
    pass(100ms);
    valve->process().stop();
    const double position = valueOf(valve, "actual");
    line->sent.clear();
    must(stopAndConfirm(*valve));
    pass(1s);
    ASSERT_EQ(setpoints().size(), 1);
    EXPECT_NEAR(*setpoints().begin(), position * 10, 60);
    EXPECT_THAT(position, testing::AllOf(testing::Gt(45), testing::Lt(80)));
}

TEST_F(Cpos, ARestartOrUnpluggingNeverResumesMotion) {
    for (const bool restarts : {true, false}) {
        driveTo(restarts ? 1000 : 0);
        pass(60ms);
        line->unplugged = !restarts;
        if (restarts)
            must(bench->inject(63, "power_cycle"));
        pass(100ms);
        EXPECT_EQ(valve->process().snapshot().release, Release::LinkLost);
        line->unplugged = false;
        line->sent.clear();
        pass(10s);
        EXPECT_EQ(problem(valve->linkState()), "");
        EXPECT_EQ(sent("5FD").front(), "5FD#");
        EXPECT_THAT(setpoints(), testing::ElementsAre(std::lround(valueOf(valve, "actual") * 10)));
    }
}

TEST_F(Cpos, IsJoggedAndInitialisedFromItsFactorySettings) {
    must(act(valve, "set_default"));
    EXPECT_THAT(problem(act(valve, "init_valve")), HasSubstr("Take control"));
    enable(valve);
    const double before = valueOf(valve, "actual");
    must(holdDown("jog_open_slow", 500ms));
    EXPECT_NEAR(valueOf(valve, "actual") - before, 7, 2);
    std::set<std::size_t> steps;
    task.onProgress = [&](std::size_t done, std::size_t) { steps.insert(done); };
    must(act(valve, "init_valve"));
    EXPECT_EQ(steps.size(), 6);
    EXPECT_THAT(requests(),
                testing::IsSupersetOf({hex("41 0003 00000000"), hex("41 0001 01000000"), hex("41 0004 00000001")}));
    pass(1s);
    EXPECT_NEAR(valueOf(valve, "actual"), 50, 1);
    must(drive(*valve, {{"setpoint", 800}}, 1s, task));
    EXPECT_NEAR(valueOf(valve, "actual"), 80, 1);
}

TEST_F(Cpos, IsJoggedWithAChosenPwm) {
    enable(valve);
    EXPECT_THAT(problem(holdDown("jog_open_pwm", 500ms, {{"jog_pwm", 100}})), HasSubstr("before it is initialised"));
    must(act(valve, "set_default"));
    enable(valve);
    const double before = valueOf(valve, "actual");
    must(holdDown("jog_open_pwm", 500ms, {{"jog_pwm", 100}}));
    EXPECT_NEAR(valueOf(valve, "actual") - before, 9, 2);
    must(holdDown("jog_close_pwm", 500ms, {{"jog_pwm", 300}}));
    EXPECT_NEAR(valueOf(valve, "actual") - before, -19, 3);
    EXPECT_THAT(requests(), testing::IsSupersetOf({hex("41 0001 05000064"), hex("41 0001 0600012C")}));
    line->sent.clear();
    EXPECT_THAT(problem(holdDown("jog_open_pwm", 500ms, {{"jog_pwm", 1001}})), HasSubstr("out of range"));
    EXPECT_THAT(requests(), testing::Not(testing::Contains(hex("41 0001 050003E9"))));
}

TEST_F(Cpos, TheOperatorAcceptsAnEndPositionByLettingGo) {
    enable(valve);
    EXPECT_THAT(problem(holdDown("go_open_held", 50ms)), HasSubstr("still moving"));
    EXPECT_THAT(requests(), testing::Not(testing::Contains(hex("41 0006 00000002"))));
    enable(valve);
    must(holdDown("go_close_held", 1s));
    EXPECT_THAT(requests(), testing::Contains(hex("41 0005 00000002")));
    EXPECT_THAT(problem(holdDown("go_close_held", 100ms)), HasSubstr("has not moved yet"));
}

TEST_F(Cpos, ThePointBeingMeasuredIsShown) {
    enable(valve);
    std::set<double> points;
    task.onTick = [&] {
        valve->process().heartbeat();
        points.insert(valueOf(valve, "calibration_point"));
    };
    must(act(valve, "find_coefficient"));
    EXPECT_THAT(points, testing::IsSupersetOf({1, 2, 3}));
}

TEST_F(Cpos, EachSingleStepRuns) {
    enable(valve);
    for (const char* each : {"go_close", "go_open", "find_function", "adjust_time", "find_coefficient", "init_pilot"})
        EXPECT_EQ(problem(act(valve, each)), "") << each;
    EXPECT_THAT(requests(),
                testing::IsSupersetOf({hex("41 0005 00000002"), hex("41 0006 00000002"), hex("41 000A 00000001")}));
}

TEST_F(Cpos, JogsSwapWithANormallyOpenActuator) {
    must(set(valve, {"control_function=Normally open"}).outcome);
    const auto layout = valve->layout();
    EXPECT_EQ(must(layout->lookUpAction("jog_open_fast"))->steps.front().set, 4);
    EXPECT_EQ(must(layout->lookUpAction("jog_open_pwm"))->steps.front().set, 6);
}

TEST_F(Cpos, AnErrorOfEitherSpellingIsNamedAndAcknowledged) {
    must(bench->inject(63, "leak"));
    for (const char* each : {"init_valve", "init_pilot"}) {
        enable(valve);
        EXPECT_THAT(problem(act(valve, each)), HasSubstr("error 23: Air leak")) << each;
    }
    EXPECT_THAT(requests(), testing::Contains(hex("41 0004 0000FF00")));
}

TEST_F(Cpos, AnotherActionIsNamedAndLeftAlone) {
    must(bench->inject(63, "keypad_action"));
    line->sent.clear();
    enable(valve);
    EXPECT_THAT(problem(act(valve, "init_valve")), HasSubstr("at the positioner's keys"));
    EXPECT_THAT(requests(), testing::Not(testing::Contains(hex("51 0000 00000000"))));
}

TEST_F(Cpos, StopPutsAQuitIntoTheNextPoll) {
    enable(valve);
    atStep(0x42, [&] {
        valve->process().stop();
        line->sent.clear();
    });
    EXPECT_THAT(problem(act(valve, "init_valve")), HasSubstr("aborted"));
    EXPECT_EQ(requests().front(), hex("51 0000 00000000"));
    const double position = valueOf(valve, "actual");
    pass(3s);
    EXPECT_NEAR(valueOf(valve, "actual"), position, 1);
}

TEST_F(Cpos, AnActionThatOutlivesTheLinkIsAbortedOnReconnecting) {
    enable(valve);
    atStep(0x41, [&] { line->unplugged = true; });
    EXPECT_THAT(problem(act(valve, "init_valve")), HasSubstr("unplugged"));
    line->unplugged = false;
    line->sent.clear();
    pass(10s);
    EXPECT_EQ(requests().at(0), hex("51 0000 00000000"));
    EXPECT_EQ(stateOf(valve), "AUTO");
}

TEST_F(Cpos, LostFramesNeverGiveAWrongValue) {
    const Readings clean = must(readAll(*valve, {}));
    bench->setFaults({.lost = 0.05});
    const Readings lossy = must(readAll(*valve, {}));
    for (std::size_t i = 0; i < clean.items.size(); ++i)
        EXPECT_EQ(must(lossy.items[i].reading), must(clean.items[i].reading)) << i;
}

TEST(CposVariants, WithoutAPositionNoFullPollIsSentUnlessTheUserStatesOne) {
    const CanRig rig("no-idle-answer");
    EXPECT_THAT(problem(rig.tryConnect("cpos", {.address = 63})), HasSubstr("start_setpoint"));
    EXPECT_THAT(rig.images(), testing::IsEmpty());
    const auto valve = must(rig.tryConnect("cpos", {.address = 63, .settings = {"start_setpoint=40"}}));
    EXPECT_EQ(load(ByteView(rig.images().at(0)).first(2)), 400);
    must(rig.bench->inject(63, "power_cycle"));
    rig.pass(200ms);
    rig.line->sent.clear();
    rig.pass(10s);
    EXPECT_THAT(rig.images(), testing::IsEmpty());
}

TEST(CposVariants, ASmallImageIsOnlyWatchedUntilItIsDriven) {
    CanRig rig("small-image");
    EXPECT_THAT(problem(takeControl(*rig.connect("cpos", 63), nullptr, {})), HasSubstr("direction"));
    const DevicePtr valve =
        must(rig.tryConnect("cpos", {.address = 63, .settings = {"setpoint_direction=Rising"}})).front();
    rig.pass(1s);
    EXPECT_THAT(rig.sent("5FD"), testing::Each("5FD#"));
    EXPECT_THAT(problem(readAll(*valve, {})), HasSubstr("13 bytes"));
    rig.enable(valve);
    must(drive(*valve, {{"setpoint", 500}}, 1s, rig.task));
    EXPECT_THAT(rig.sent("5FD"), testing::Contains("5FD#01F4"));
}

TEST(EdsFamily, ParametersGoByExplicitMessagesAndPollsAreIdleWithoutControl) {
    CanRig rig("actuator", "eds");
    const DevicePtr device = rig.connect("eds", 63);
    EXPECT_EQ(problem(rig.set(device, {"param2=3,5s", "param3=-7", "param4=2.25", "param6=Main steam valve"}).outcome),
              "");
    EXPECT_THAT(rig.sent("700"), testing::Contains(testing::EndsWith("00106400010002")));
    EXPECT_EQ(textOf(rig.get(device, "@100:1:6")), "Main steam valve");
    EXPECT_THAT(rig.sent("5FD"), testing::Each("5FD#"));
    rig.enable(device);
    must(applyOutputs(*device, {{"out1", 9}}, rig.task));
    rig.pass(100ms);
    EXPECT_EQ(valueOf(device, "in1"), 9);
    device->process().stop();
    rig.line->sent.clear();
    rig.pass(100ms);
    EXPECT_EQ(rig.sent("5FD").at(0), "5FD#");
}

TEST(EdsFamily, SampleFilesWorkAsSimulatedDevices) {
    for (const char* name : {"vat_476297.eds", "hilscher_extended.eds", "hilscher_simple_a.eds"}) {
        const QString path = SOURCE_DIR "/../shared/samples/eds/" + QString(name);
        if (!QFileInfo::exists(path))
            GTEST_SKIP() << "the samples are not beside the checkout";
        const CanRig rig(path, "eds");
        const DevicePtr device = must(rig.tryConnect("eds", {.address = 63, .descriptionFile = path})).front();
        EXPECT_EQ(problem(must(readAll(*device, {})).failure()), "") << name;
    }
}

} // namespace
} // namespace vb::test
