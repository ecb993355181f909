#include "tests/devices/dma22/dma22_rig.h"

#include <gmock/gmock.h>

/// Modules above 5, the switches of the control byte, and what is told of errors and of other stations.
namespace vb::test {
namespace {

using dma22::Command;
using testing::ElementsAre;
using testing::HasSubstr;

TEST(Dma22FarModule, IsDrivenByWritesOfWhatHasChangedAndLeavesTheOthersAlone) {
    Dma22Rig rig({{1, 1}, {32, 3}});
    DevicePtr device = rig.module(32);
    rig.enable(device);
    must(applyOutputs(*device, {{"setpoint", 5000}}, rig.task));
    rig.pass(2s);
    EXPECT_NEAR(valueOf(device, "actual"), 5, 0.2);
    EXPECT_THAT(rig.telegrams(Command::Write),
                ElementsAre(hex("20 06 00 B0 80 00"), hex("20 06 00 1F 00 00"), hex("20 06 00 20 00 00"),
                            hex("20 06 00 B0 00 00"), hex("20 06 00 1F 13 88")));
    device.reset();
    EXPECT_FALSE(rig.plant(1).isDriving());
    EXPECT_TRUE(rig.plant(0).isDriving());
}

TEST(Dma22FarModule, IsStoppedWhenTheProgramFreezesOrItsActualValueCannotBeRead) {
    for (const bool freezes : {true, false}) {
        Dma22Rig rig({{6, 4}});
        const DevicePtr device = rig.module(6);
        rig.enable(device);
        if (freezes)
            rig.task.onTick = nullptr;
        else
            rig.plant().surroundings.unreadableId = 11;
        rig.pass(1200ms);
        EXPECT_FALSE(rig.plant().isDriving());
    }
}

TEST(Dma22FarModule, HasItsErrorReset) {
    Dma22Rig rig({{6, 1}});
    rig.plant().trip(3);
    const DevicePtr device = rig.module(6);
    must(takeControl(*device, nullptr, {}));
    must(rig.act(device, "reset_fault"));
    EXPECT_EQ(stateOf(device), "DISABLED");
}

TEST(Dma22Switches, DinClosesARemoteLoopOfEitherBranch) {
    for (const int number : {1, 6}) {
        Dma22Rig rig({{number, 8, {{"c1_00", 2}, {"c2_00", 2}}}});
        const DevicePtr device = rig.module(number);
        rig.enable(device);
        rig.line->sent.clear();
        must(applyOutputs(*device, {{"din_1", 1}, {"din_2", 1}, {"setpoint", 2000}, {"setpoint_2", -1000}}, rig.task));
        rig.pass(3s);
        EXPECT_THAT(rig.telegrams(), testing::Contains(hex(number == 1 ? "01 0F 11 07 D0 FC" : "06 06 00 B0 00 11")));
        EXPECT_NEAR(valueOf(device, "actual"), 2, 0.2);
        EXPECT_NEAR(valueOf(device, "actual_2"), -1, 0.2);
        EXPECT_EQ(valueOf(device, "status_word"), 0x0433);
        must(stopAndConfirm(*device));
        EXPECT_EQ(valueOf(device, "status_word"), 0x8400);
    }
}

TEST(Dma22Switches, TheComparatorOutputIsTestedWithoutEnabling) {
    Dma22Rig rig({{1, 3, {{"e18", 1}}}});
    const DevicePtr device = rig.module(1);
    must(takeControl(*device, nullptr, {}));
    rig.pass(100ms);
    EXPECT_FALSE(rig.plant().outputIsHigh());
    const auto layout = device->layout();
    must(runAction(*device, *must(layout->lookUpAction("test_output")),
                   {.isHeld = [&] { return !rig.plant().outputIsHigh(); }}, {}));
    rig.pass(100ms);
    EXPECT_FALSE(rig.plant().outputIsHigh());
    EXPECT_THAT(rig.telegrams(Command::Cyclic, 3), testing::Each(testing::AnyOf(hex("01 0F 80"), hex("01 0F 84"))));

    EXPECT_FALSE(dma22::description(1)->resolve({{"e18", 0}})->lookUpAction("test_output"));
    EXPECT_FALSE(dma22::description(6)->resolve({{"e18", 1}})->lookUpAction("test_output"));
}

TEST(Dma22Errors, AComparatorFlagIsNotTakenForAnErrorNumber) {
    const Dma22Rig rig({{1, 3, {{"c1_25", 2}, {"c1_21", 1000}, {"c1_22", -1000}}}});
    rig.plant().trip(3);
    const DevicePtr device = rig.module(1);
    ASSERT_EQ(valueOf(device, "status_word"), 0x0C04);
    EXPECT_EQ(must(device->faults({})).at(0).text, "Error, number unknown");
    must(takeControl(*device, nullptr, {}));
    rig.pass(100ms);
    EXPECT_EQ(must(device->faults({})).at(0).code, 3);
}

TEST(Dma22Errors, AFailedReadIsAnErrorAndNoMissingParameter) {
    const Dma22Rig rig({{1, 3}});
    const DevicePtr device = rig.module(1);
    rig.plant().surroundings.unreadableId = 0x30;
    const Readings readings = must(readAll(*device, {}));
    EXPECT_THAT(problem(readings.failure()), HasSubstr("c1_07: Refused: the module failed to read it"));
    EXPECT_EQ(std::ranges::count_if(readings.items, [](const auto& each) { return !each.reading; }), 1);
}

TEST(Dma22Limits, AreMarkedAsSuch) {
    const auto layout = dma22::description()->resolve();
    for (const char* key : {"e10", "c1_33", "c2_33"})
        EXPECT_TRUE(layout->parameter(key)->quantity.isLimit) << key;
}

TEST(Dma22Ident, AStationOfTheSameLengthsGetsNothingUnlessTheUserVouchesForIt) {
    const Dma22Rig rig({{1, 3}}, {0x1234, {0xFD}});
    EXPECT_THAT(problem(rig.tryConnect("dma22", {.address = Dma22Rig::address})), HasSubstr("--any-ident"));
    EXPECT_THAT(rig.outputsTo(Dma22Rig::address), testing::IsEmpty());
    constexpr Byte setParameters = 0x3D;
    for (const Bytes& frame : rig.line->sent)
        EXPECT_FALSE(frame.size() > 7 && frame[0] == 0x68 && frame[7] == setParameters);
    must(rig.tryConnect("dma22", {.address = Dma22Rig::address, .module = 1, .anyIdent = true}));
}

} // namespace
} // namespace vb::test
