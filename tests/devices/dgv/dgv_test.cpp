#include "devices/dgv/dgv_protocol.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Values calculated(const char* key, const std::vector<double>& inputs) {
    return must(findKey(dgv::description()->calculators, key)->calculate(inputs));
}

TEST(DgvManual, TheWorkedFiguresComeOut) {
    EXPECT_EQ(calculated("gear", {3, 10, 360}), (Values{{"gear_numerator", 655'360}, {"gear_denominator", 1'080'000}}));
    EXPECT_EQ(calculated("encoder", {1024, 1, 5}), (Values{{"encoder_input", 4096}, {"encoder_output", 327'680}}));
    EXPECT_FALSE(findKey(dgv::description()->calculators, "gear")->calculate({0, 1, 360}));
    EXPECT_EQ(must(must(dgv::description()->resolve()->lookUp("@1202"))->quantity.parse("10 deg/s")), 10'000);
    EXPECT_EQ(must(must(dgv::description()->resolve({{"axis_type", 2}})->lookUp("@1202"))->quantity.parse("5 m/s")),
              5'000'000);
}

TEST(DgvManual, LiveValuesAndCommandsAreNoSettings) {
    const auto layout = dgv::description()->resolve();
    for (const int number :
         {259, 320, 330, 900, 901, 904, 967, 971, 1010, 1101, 1110, 1111, 1201, 1230, 1231, 1233, 1303, 1401})
        EXPECT_NE(layout->parameterAt({number})->role, Role::Setting) << number;
    for (const int number : {289, 292, 360, 361, 918, 1000})
        EXPECT_FALSE(layout->parameterAt({number})->confirm.isEmpty()) << number;
    EXPECT_NE(layout->parameterAt({1240}), nullptr);
    EXPECT_EQ(layout->parameterAt({1223})->quantity.format(0), "Table");
    EXPECT_EQ(layout->parameter("homing_method")->quantity.choices.size(), 15);
}

class Dgv : public testing::Test {
protected:
    /// The control words sent, without repeats.
    std::vector<std::uint32_t> controlWords() const {
        std::vector<std::uint32_t> words;
        for (const Bytes& outputs : rig.outputsTo(3))
            if (const std::uint32_t word = load(ByteView(outputs).subspan(8, 2)); words.empty() || words.back() != word)
                words.push_back(word);
        return words;
    }
    bool hasRequested(const char* text) const {
        return std::ranges::any_of(
            rig.outputsTo(3), [&](const Bytes& outputs) { return copyOf(ByteView(outputs).first(8)) == hex(text); });
    }

    Rig rig;
    DevicePtr drive = rig.connect("dgv", 3);
};

TEST_F(Dgv, ParametersTravelAsDoubleWordsWithTheTableInTheSubIndex) {
    EXPECT_EQ(rig.get(drive, "@918"), 3);
    EXPECT_TRUE(hasRequested("13 96 00 00 00 00 00 00"));
    must(rig.set(drive, {"@1200:31=-1", "operating_mode=-3"}).outcome);
    EXPECT_TRUE(hasRequested("34 B0 1F 00 FF FF FC 18"));
    EXPECT_TRUE(hasRequested("33 A2 00 00 FF FF FF FD"));
}

TEST_F(Dgv, StoringSetsFreezeAndTakesItBack) {
    must(rig.set(drive, {"home_offset=5"}).outcome);
    must(storeParameters(*drive, {}));
    EXPECT_TRUE(hasRequested("33 CB 00 00 00 00 00 01"));
    EXPECT_EQ(rig.get(drive, "freeze"), 0);
    must(rig.bench->inject(3, "power_cycle"));
    EXPECT_EQ(rig.get(drive, "home_offset"), 5000);
}

TEST_F(Dgv, PositionsAbsolutelyAndRelativelyByTheHandshake) {
    rig.enable(drive);
    must(rig.act(drive, "move_absolute", {{"setpoint", 30'000}}));
    must(rig.act(drive, "move_relative", {{"setpoint", -45'000}}));
    EXPECT_EQ(valueOf(drive, "actual"), -15);
    must(rig.act(drive, "move_absolute", {{"setpoint", 10'000}}));
    EXPECT_EQ(valueOf(drive, "actual"), 10);
    must(stopAndConfirm(*drive));
    EXPECT_THAT(controlWords(), ElementsAre(0, 0x0406, 0x0407, 0x143F, 0x047F, 0x147F, 0x143F, 0x047F, 0x0406));
}

TEST_F(Dgv, HomesByEachOfItsMethodsAndPositionsOnlyAfterwards) {
    must(rig.bench->inject(3, "power_cycle"));
    rig.pass(500ms);
    EXPECT_EQ(must(drive->faults({})).at(0).label, "A05");
    rig.enable(drive);
    EXPECT_THAT(problem(rig.act(drive, "move_absolute", {{"setpoint", 1000}})), HasSubstr("not homed"));
    const auto layout = drive->layout();
    for (const Named& method : layout->parameter("homing_method")->quantity.choices) {
        must(stopAndConfirm(*drive));
        must(
            rig.set(drive, {QString("homing_method=%1").arg(method.value), QString("home_offset=%1").arg(method.value)})
                .outcome);
        rig.enable(drive);
        must(rig.act(drive, "home"));
        ASSERT_EQ(valueOf(drive, "actual"), method.value);
    }
}

TEST_F(Dgv, JogsOnlyWhileHeldAndTripsAtALimitSwitch) {
    rig.enable(drive);
    const auto layout = drive->layout();
    const auto jogFor = [&](Duration time) {
        const Instant end = rig.line->now() + time;
        return runAction(*drive, *findKey(layout->actions, "jog_2"), {.isHeld = [&] { return rig.line->now() < end; }},
                         rig.task);
    };
    must(jogFor(1s));
    rig.pass(500ms);
    EXPECT_NEAR(valueOf(drive, "actual"), -45, 2);
    EXPECT_EQ(controlWords().back(), 0x143F);
    EXPECT_THAT(problem(jogFor(60s)), HasSubstr("F20 Negative hardware limit switch reached (LED GRRRR)"));
    must(rig.act(drive, "reset_fault"));
    EXPECT_NE(stateOf(drive), "FAULT");
}

TEST_F(Dgv, RunsAChainOfTablesWithEitherTelegram) {
    must(rig.set(drive, {"table2_enabled=On", "table2_position=20", "table2_next=5", "table5_enabled=On",
                         "table5_position=27"})
             .outcome);
    for (const char* setting : {"motion_source=Table", "telegram=102"}) {
        must(rig.set(drive, {setting}).outcome);
        rig.enable(drive);
        must(rig.act(drive, "run_table", {{"table", 2}}));
        EXPECT_EQ(valueOf(drive, "actual"), 27) << setting;
        must(stopAndConfirm(*drive));
    }
    rig.enable(drive);
    EXPECT_THAT(problem(rig.act(drive, "run_table", {{"table", 9}})), HasSubstr("did not run the table"));
}

TEST_F(Dgv, EveryModeHasTheManualsLayoutInBothTelegrams) {
    struct Case {
        int telegram;
        int mode;
        std::optional<Raw> setpoint;
        const char* processData;
    };
    for (const Case& each : {Case{101, 1, 90'000, "04 7F 00 01 5F 90 00 00 00 00 00 00"},
                             {101, 2, 90'000, "24 7F 00 01 5F 90 00 05 7E 40 00 00"},
                             {101, -3, -5, "04 4F FF FB 00 00 00 00 00 00 00 00"},
                             {101, -1, {}, "04 0F 00 00 00 00 00 00 00 00 00 00"},
                             {101, -2, {}, "04 0F 00 00 00 00 00 00 00 00 00 00"},
                             {102, 1, 90'000, "84 7F 00 01 5F 90 13 88 00 00 00 00"},
                             {102, 2, 90'000, "A4 7F 00 01 5F 90 03 E8 13 88 00 00"},
                             {102, -3, -5, "84 4F FF FB 00 00 00 00 00 00 00 00"},
                             {102, -1, {}, "04 0F 00 00 00 00 00 00 00 00 00 00"},
                             {102, -2, {}, "04 0F 00 00 00 00 00 00 00 00 00 00"}}) {
        SCOPED_TRACE(std::to_string(each.telegram) + " " + std::to_string(each.mode));
        must(rig.set(drive, {QString("telegram=%1").arg(each.telegram), QString("operating_mode=%1").arg(each.mode)})
                 .outcome);
        rig.enable(drive);
        must(applyOutputs(*drive, each.setpoint ? Values{{"setpoint", *each.setpoint}} : Values(), rig.task));
        rig.pass(2s);
        EXPECT_EQ(copyOf(ByteView(rig.outputsTo(3).back()).subspan(8)), hex(each.processData));
        EXPECT_EQ(valueOf(drive, "actual"),
                  each.mode == -3 ? -5 : static_cast<double>(each.setpoint.value_or(0)) / 1000);
        must(stopAndConfirm(*drive));
    }
}

TEST_F(Dgv, AParameterThatTheProcessDataCarriesCanStillBeWritten) {
    must(vb::drive(*drive, {}, 10ms, {}));
    must(rig.set(drive, {"direct_profile_velocity=100"}).outcome);
    rig.pass(100ms);
    EXPECT_EQ(rig.get(drive, "direct_profile_velocity"), 100'000);
}

TEST_F(Dgv, OptionsAreInPlaceBeforeTheDriveIsEnabled) {
    must(rig.set(drive, {"operating_mode=1", "motion_source=Table"}).outcome);
    must(vb::drive(*drive, {{"table", 1}}, 100ms, {}));
    for (const Bytes& outputs : rig.outputsTo(3))
        ASSERT_TRUE((outputs.at(9) & 0x08) == 0 || outputs.at(19) == 1);
    EXPECT_THAT(controlWords(), Contains(0x043F));
}

TEST_F(Dgv, IsNotMistakenForAnotherFamily) {
    drive.reset();
    rig.line->sent.clear();
    EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 3})), HasSubstr("is not a Wandfluh DSV"));
    EXPECT_THAT(problem(rig.tryConnect("dma22", {.address = 3})), HasSubstr("is not a HCS DMA-22"));
    EXPECT_THAT(rig.outputsTo(3), testing::IsEmpty());
}

} // namespace
} // namespace vb::test
