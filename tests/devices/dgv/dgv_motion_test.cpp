#include "tests/devices/dgv/dgv_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

bool dgvShows(const DgvRig& rig, const char* word, Raw bit) {
    return (static_cast<Raw>(valueOf(rig.drive, word)) & bit) != 0;
}

TEST(DgvMotion, ATableRunsAsItsModeSaysWhateverRanBefore) {
    DgvRig rig({{"telegram", 102},
                {"table1_enabled", 1},
                {"table1_position", 45'000},
                {"table2_enabled", 1},
                {"table2_position", 5000},
                {"table2_mode", 1}});
    rig.enable(rig.drive);
    must(rig.act(rig.drive, "move_relative", {{"setpoint", 10'000}}));
    for (const auto& [table, position] : {std::pair(1, 45), {1, 45}, {2, 50}, {2, 55}, {1, 45}}) {
        must(rig.act(rig.drive, "run_table", {{"table", table}}));
        EXPECT_EQ(rig.machinePosition(), position);
    }
    must(rig.act(rig.drive, "move_absolute", {{"setpoint", 10'000}}));
    must(rig.act(rig.drive, "run_table", {{"table", 2}}));
    EXPECT_EQ(rig.machinePosition(), 15);
}

TEST(DgvMotion, AChainThatTheControlWordsCannotExpressIsRefused) {
    DgvRig rig({{"motion_source", 0},
                {"modulo_enabled", 1},
                {"table1_enabled", 1},
                {"table1_position", 350'000},
                {"table1_mode", 8},
                {"table2_enabled", 1},
                {"table2_mode", 1},
                {"table2_next", 1}});
    rig.enable(rig.drive);
    EXPECT_THAT(problem(rig.act(rig.drive, "run_table", {{"table", 2}})), HasSubstr("only one of them is relative"));
    rig.enable(rig.drive);
    EXPECT_THAT(problem(rig.act(rig.drive, "run_table", {{"table", 1}})), HasSubstr("\"Shortest way\""));
    EXPECT_EQ(rig.machinePosition(), 0);
    rig.enable(rig.drive);
    must(rig.act(rig.drive, "run_table", {{"table", 1}, {"modulo_direction", 2}}));
    EXPECT_EQ(rig.machinePosition(), -10);
}

TEST(DgvMotion, AMoveIsHaltedAndResumed) {
    DgvRig rig;
    EXPECT_THAT(problem(rig.act(rig.drive, "resume")), HasSubstr("Nothing was sent"));
    rig.enable(rig.drive);
    rig.setOutputs({{"setpoint", 360'000}});
    rig.pass(300ms);
    must(rig.act(rig.drive, "halt"));
    rig.pass(1s);
    EXPECT_NEAR(rig.machinePosition(), 120, 30);
    EXPECT_EQ(stateOf(rig.drive), "OPERATION_ENABLED");
    must(rig.act(rig.drive, "resume"));
    rig.pass(1s);
    EXPECT_EQ(rig.machinePosition(), 360);

    // A halted drive shows "in position", which must not pass for an arrival.
    must(rig.act(rig.drive, "halt"));
    EXPECT_THAT(problem(rig.act(rig.drive, "move_absolute", {{"setpoint", 0}})), HasSubstr("halted"));
}

TEST(DgvMotion, ACancelledMoveDoesNotComeBack) {
    DgvRig rig;
    rig.enable(rig.drive);
    rig.setOutputs({{"setpoint", 360'000}});
    rig.pass(300ms);
    must(rig.act(rig.drive, "halt"));
    must(rig.act(rig.drive, "cancel_move"));
    const double cancelledAt = rig.machinePosition();
    rig.pass(1s);
    EXPECT_EQ(rig.machinePosition(), cancelledAt);
    must(rig.act(rig.drive, "move_absolute", {{"setpoint", 5000}}));
    EXPECT_EQ(rig.machinePosition(), 5);
}

TEST(DgvMotion, ANewSetValueReplacesTheMoveUnderWay) {
    DgvRig rig;
    rig.enable(rig.drive);
    const Instant start = rig.line->now();
    rig.setOutputs({{"setpoint", 1'000'000}});
    rig.pass(200ms);
    rig.setOutputs({{"setpoint", 20'000}});
    EXPECT_LT(rig.line->now() - start, 500ms);
    rig.pass(1s);
    EXPECT_EQ(rig.machinePosition(), 20);
}

TEST(DgvMotion, AModuloAxisTakesTheChosenWay) {
    struct Case {
        Raw direction;
        Raw target;
        double travel;
        std::uint32_t word2;
    };
    for (const Case& each : {Case{0, 350'000, 350, 0}, {1, 10'000, -350, 0x20}, {2, 350'000, -10, 0x40}}) {
        DgvRig rig(Values{{"modulo_enabled", 1}});
        rig.enable(rig.drive);
        must(rig.act(rig.drive, "move_absolute", {{"setpoint", each.target}, {"modulo_direction", each.direction}}));
        EXPECT_EQ(rig.machinePosition(), each.travel);
        EXPECT_EQ(valueOf(rig.drive, "actual") * 1000, each.target);
        EXPECT_EQ(rig.wordsAt(10).back(), each.word2);
    }
}

TEST(DgvMotion, APositionIsCapturedOnlyWhileThatIsOn) {
    DgvRig rig(Values{{"input8_function", 7}});
    rig.enable(rig.drive);
    must(rig.act(rig.drive, "move_absolute", {{"setpoint", 90'000}}));
    EXPECT_EQ(rig.get(rig.drive, "captured_position"), 0);
    must(rig.act(rig.drive, "move_absolute", {{"setpoint", 0}, {"capture", 1}, {"table", 3}}));
    EXPECT_EQ(rig.wordsAt(10).back(), 0x83);
    EXPECT_TRUE(dgvShows(rig, "status_word_2", 0x20));
    EXPECT_NEAR(static_cast<double>(rig.get(rig.drive, "captured_position")), 70'000, 400);
}

TEST(DgvMotion, TheHomePositionIsClearedWithoutMotion) {
    DgvRig rig;
    rig.enable(rig.drive);
    must(rig.act(rig.drive, "clear_home"));
    EXPECT_THAT(rig.wordsAt(10), testing::ElementsAre(0, 0x0100, 0));
    EXPECT_FALSE(dgvShows(rig, "status_word", 0x0800));
    EXPECT_EQ(rig.machinePosition(), 0);
    must(rig.act(rig.drive, "home", {{"clears_home", 1}}));
    EXPECT_TRUE(dgvShows(rig, "status_word", 0x0800));
}

TEST(DgvMotion, ASlaveFollowsItsMasterWhileItSynchronises) {
    DgvRig rig;
    EXPECT_FALSE(rig.offers("synchronise"));
    must(rig.set(rig.drive, {"encoder_interface=2"}).outcome);
    rig.enable(rig.drive);
    EXPECT_EQ(rig.hold("synchronise", 300ms, "actual_velocity"), 90);
    rig.pass(200ms);
    EXPECT_EQ(valueOf(rig.drive, "actual_velocity"), 0);
    for (const char* end : {"stop_sync", "cancel_move"}) {
        must(rig.act(rig.drive, "start_sync"));
        rig.pass(200ms);
        EXPECT_EQ(rig.controlWords().back(), 0x543F);
        EXPECT_TRUE(dgvShows(rig, "status_word", 0x8000));
        must(rig.act(rig.drive, end));
        rig.pass(200ms);
        EXPECT_EQ(valueOf(rig.drive, "actual_velocity"), 0) << end;
    }
}

TEST(DgvMotion, SpeedAndTorqueTablesRunWhileHeld) {
    for (const auto& [telegram, mode, value] : {std::tuple(101, 1, 30), {102, 1, 30}, {102, -3, 4}}) {
        DgvRig rig({{"telegram", telegram},
                    {"operating_mode", mode},
                    {"motion_source", 0},
                    {"table0_velocity", -90'000},
                    {"table7_velocity", 30'000},
                    {"table7_torque", 4}});
        rig.enable(rig.drive);
        EXPECT_EQ(rig.hold("run_table", 500ms, "actual", {{"table", 7}}), value);
        rig.pass(300ms);
        EXPECT_EQ(valueOf(rig.drive, "actual"), 0);
        EXPECT_GT(rig.machinePosition(), 0);
    }
}

TEST(DgvMotion, TheAnalogueInputActsOnlyOnceItIsSwitchedOn) {
    DgvRig rig({{"operating_mode", -1}, {"analogue_input_enabled", 1}, {"analogue_speed_numerator", 10}});
    rig.enable(rig.drive);
    EXPECT_EQ(rig.hold("follow", 200ms, "actual"), 60);
    for (const auto& [action, velocity] : {std::pair("setpoint_on", 60), {"setpoint_off", 0}}) {
        must(rig.act(rig.drive, action));
        rig.pass(200ms);
        EXPECT_EQ(valueOf(rig.drive, "actual"), velocity);
    }
}

TEST(DgvMotion, TheSpeedRampIsFrozenAndZeroed) {
    DgvRig rig(Values{{"operating_mode", 1}});
    rig.enable(rig.drive);
    rig.setOutputs({{"setpoint", 90'000}});
    rig.pass(200ms);
    must(rig.act(rig.drive, "freeze_ramp"));
    rig.setOutputs({{"setpoint", 180'000}});
    for (const auto& [action, velocity] : {std::pair("freeze_ramp", 90),
                                           {"setpoint_on", 180},
                                           {"zero_ramp", 0},
                                           {"setpoint_on", 180},
                                           {"freeze_ramp", 180},
                                           {"setpoint_off", 0}}) {
        must(rig.act(rig.drive, action));
        rig.pass(200ms);
        EXPECT_EQ(valueOf(rig.drive, "actual"), velocity) << action;
    }
}

TEST(DgvMotion, Off3BrakesAndLeavesTheDriveOff) {
    for (const Raw mode : {1, 2}) {
        DgvRig rig(Values{{"operating_mode", mode}});
        rig.enable(rig.drive);
        rig.setOutputs({{"setpoint", 360'000}});
        rig.pass(200ms);
        must(rig.act(rig.drive, "brake"));
        EXPECT_EQ(rig.get(rig.drive, "actual_velocity"), 0);
        EXPECT_EQ(stateOf(rig.drive), "READY_TO_SWITCH_ON");
        EXPECT_THAT(rig.controlWords(), Contains(mode == 1 ? 0x047B : 0x247B));
    }
}

} // namespace
} // namespace vb::test
