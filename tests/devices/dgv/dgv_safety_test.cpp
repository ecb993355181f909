#include "core/buses/profibus/simulated_slave.h"
#include "tests/devices/dgv/dgv_rig.h"

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using testing::AnyOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using DgvBraking = dgv::Interpretations::Braking;

/// Legal values for about half of the settings, apart from the tables that nothing selects.
Values randomDgvSettings(std::mt19937& random) {
    static const auto layout = dgv::description()->resolve();
    const auto between = [&](Raw low, Raw high) { return std::uniform_int_distribution<Raw>(low, high)(random); };
    Values settings;
    for (const Parameter& each : layout->parameters) {
        const Quantity& quantity = each.quantity;
        if (each.role != Role::Setting || each.row > 0 || each.key == "control_mode" || between(0, 1) == 0)
            continue;
        const auto choices = std::ssize(quantity.choices);
        settings[each.key] =
            quantity.isEnumeration()
                ? quantity.choices.at(static_cast<std::size_t>(between(0, choices - 1))).value
                : between(std::max<Raw>(quantity.lowest(), -500'000), std::min<Raw>(quantity.highest(), 500'000));
    }
    settings["min_position"] = between(-500'000, 0);
    settings["max_position"] = between(0, 500'000);
    return settings;
}

TEST(DgvSafety, WithAnySettingsEnablingMovesNothingOrIsRefusedByName) {
    int enabled = 0;
    for (unsigned seed = 1; seed <= 32; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const dgv::Interpretations reading{
            .startsOnEnabling = seed % 4 != 0, .keepsLastCommand = seed % 3 == 0, .outputsInPd3 = seed % 2 == 0};
        DgvRig rig(randomDgvSettings(random), reading, 45'000);
        const Result<> result = vb::drive(*rig.drive, {}, 100ms, {});
        ASSERT_EQ(rig.machinePosition(), 45);
        ASSERT_THAT(problem(result), AnyOf("", HasSubstr("input_inversion")));
        enabled += result ? 1 : 0;
    }
    EXPECT_GE(enabled, 20);
}

TEST(DgvSafety, EnablingHoldsUnderEachSettingThatChangesATarget) {
    for (const Values& settings : std::vector<Values>{
             {{"polarity", 128}},
             {{"polarity", 128}, {"telegram", 102}},
             {{"modulo_enabled", 1}, {"position_modulo", 7001}},
             {{"limit_switches", 12}, {"max_position", 10'000}},
             {{"motion_source", 0}, {"table0_enabled", 1}},
             {{"motion_source", 0}, {"operating_mode", 1}, {"table0_velocity", 90'000}},
             {{"motion_source", 0}, {"operating_mode", -3}, {"table0_torque", 5}},
             {{"operating_mode", -1}, {"analogue_input_enabled", 1}, {"analogue_speed_numerator", 10}},
             {{"operating_mode", -2}, {"analogue_input_enabled", 1}, {"analogue_torque_numerator", 10}}}) {
        DgvRig rig(settings, {}, 45'000);
        must(vb::drive(*rig.drive, {}, 200ms, {}));
        EXPECT_EQ(rig.machinePosition(), 45) << testing::PrintToString(settings);
    }
}

TEST(DgvSafety, PolarityAndModuloAreToldBeforeControl) {
    DgvRig rig({{"polarity", 129}, {"modulo_enabled", 1}});
    EXPECT_THAT(rig.notices(Notice::Kind::Control), HasSubstr("polarity reverses"));
    EXPECT_THAT(rig.notices(Notice::Kind::Control), HasSubstr("whole turn"));
    must(rig.set(rig.drive, {"modulo_enabled=Off"}).outcome);
    rig.enable(rig.drive);
    must(rig.act(rig.drive, "move_absolute", {{"setpoint", 20'000}}));
    EXPECT_EQ(rig.machinePosition(), -20);
}

TEST(DgvSafety, AnInputThatWouldStartAMoveForbidsControl) {
    const DgvRig inverted({{"input2_function", 14}, {"input_inversion", 2}});
    EXPECT_THAT(problem(takeControl(*inverted.drive, nullptr, {})), HasSubstr("input2_function"));
    const DgvRig active({{"input8_function", 13}}, {}, 65'000);
    EXPECT_THAT(problem(takeControl(*active.drive, nullptr, {})), HasSubstr("input8_function"));
    const DgvRig idle(Values{{"input8_function", 13}});
    EXPECT_TRUE(takeControl(*idle.drive, nullptr, {}));
}

TEST(DgvSafety, AStopCountsOnlyAtRestHoweverTheDriveBrakes) {
    for (const Raw mode : {1, 2}) {
        for (const DgvBraking braking : {DgvBraking::QuickStop, DgvBraking::Hardest, DgvBraking::Dynamic}) {
            DgvRig rig({{"operating_mode", mode}, {"quick_stop_deceleration", 900}, {"max_deceleration", 1800}},
                       {.stop = braking, .enabledWhileBraking = false});
            rig.enable(rig.drive);
            rig.setOutputs({{"setpoint", 720'000}});
            rig.pass(300ms);
            rig.drive->commandStop();
            rig.pass(50ms);
            EXPECT_EQ(stateOf(rig.drive), "BRAKING");
            EXPECT_TRUE(rig.drive->process().snapshot().runs());
            EXPECT_TRUE(rig.drive->process().isStopUnconfirmed());
            must(stopAndConfirm(*rig.drive));
            const double stoppedAt = rig.machinePosition();
            rig.pass(100ms);
            EXPECT_EQ(rig.machinePosition(), stoppedAt);
            EXPECT_FALSE(rig.drive->process().isStopUnconfirmed());
        }
    }
}

TEST(DgvSafety, ADriveFoundRunningIsStoppedWithoutBeingEnabled) {
    auto simulated = DgvRig::make({{"operating_mode", 1}}, {.keepsLastCommand = true});
    for (const char* word : {"0406", "0407", "047F"}) {
        Bytes inputs(20);
        simulated->exchange(hex(("0000000000000000" + std::string(word) + "00015F90000000000000").c_str()), inputs);
    }
    const DgvRig rig(std::move(simulated));
    rig.pass(200ms);
    EXPECT_EQ(valueOf(rig.drive, "actual"), 90);
    EXPECT_TRUE(rig.drive->process().snapshot().runs());
    rig.drive->commandStop();
    EXPECT_TRUE(rig.drive->process().snapshot().stopUnconfirmed);
    rig.pass(200ms);
    EXPECT_THAT(rig.controlWords(), ElementsAre(0, 0x0406));
    EXPECT_EQ(valueOf(rig.drive, "actual"), 0);
    EXPECT_FALSE(rig.drive->process().snapshot().runs());
    EXPECT_FALSE(rig.drive->process().snapshot().stopUnconfirmed);
}

TEST(DgvSafety, AFaultIsResetOnlyInAFaultAndWithoutOff2) {
    DgvRig rig({{"operating_mode", 1}, {"quick_stop_deceleration", 900}});
    rig.enable(rig.drive);
    rig.setOutputs({{"setpoint", 90'000}});
    EXPECT_THAT(problem(rig.act(rig.drive, "reset_fault")), HasSubstr("Nothing was sent"));
    rig.pass(100ms);
    EXPECT_EQ(valueOf(rig.drive, "actual"), 90);
    must(rig.bench->inject(DgvRig::address, "supply_dip"));
    rig.pass(30ms);
    EXPECT_TRUE(rig.drive->process().snapshot().runs());
    rig.pass(200ms);
    EXPECT_EQ(stateOf(rig.drive), "FAULT");
    rig.line->sent.clear();
    must(rig.act(rig.drive, "reset_fault"));
    EXPECT_THAT(rig.controlWords(), ElementsAre(0x0406, 0x0486, 0x0406));
}

TEST(DgvSafety, TheOutputsWordStaysZeroWhereItMaySelectATorqueTable) {
    for (const bool outputsInPd3 : {false, true}) {
        DgvRig rig({{"operating_mode", -3}, {"motion_source", 0}, {"digital_outputs", 5}, {"table5_torque", 50}},
                   {.outputsInPd3 = outputsInPd3});
        EXPECT_THAT(problem(rig.set(rig.drive, {"digital_outputs=5"}).outcome), HasSubstr("out of range"));
        rig.enable(rig.drive);
        EXPECT_EQ(rig.hold("follow", 100ms, "actual"), 0);
        EXPECT_THAT(problem(applyOutputs(*rig.drive, {{"digital_outputs", 5}}, rig.task)), HasSubstr("out of range"));
        EXPECT_THAT(rig.wordsAt(10), Each(0));
    }
}

/// Twenty bytes each way, and nothing behind them.
class DgvSizedIo final : public SimulatedSlave {
public:
    Identity identity() const override { return {.ident = 0x1234, .config = {0x39, 0x39}}; }
    void advance(Instant /*now*/) override {}
    void exchange(ByteView /*outputs*/, ByteSpan /*inputs*/) override {}
    void outputsDropped(bool /*byWatchdog*/) override {}
    SimulatedState save() const override { return {}; }
    void load(const SimulatedState& /*state*/) override {}
    std::vector<Injection> injections() const override { return {}; }
    void inject(const QString& /*key*/) override {}
};

TEST(DgvSafety, AStationOfTheSameLengthsGetsNothingUnlessTheUserVouchesForIt) {
    const auto bench = std::make_shared<Bench>();
    bench->add("io", 5, std::make_unique<DgvSizedIo>());
    const Rig rig(bench, Rig::quick());
    EXPECT_THAT(problem(rig.tryConnect("dgv", {.address = 5})), HasSubstr("Nothing was sent"));
    for (const Bytes& bytes : rig.line->sent) {
        profibus::Frame frame;
        profibus::decode(bytes, frame);
        ASSERT_TRUE(!frame.destinationSap || frame.destinationSap == profibus::Sap::SlaveDiagnosis ||
                    frame.destinationSap == profibus::Sap::GetConfig);
    }
    EXPECT_THAT(rig.outputsTo(5), testing::IsEmpty());
    EXPECT_THAT(problem(rig.tryConnect("dgv", {.address = 5, .anyIdent = true})), HasSubstr("did not answer"));
}

} // namespace
} // namespace vb::test
