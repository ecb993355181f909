#include "core/buses/profibus/simulated_slave.h"
#include "devices/dsv/simulated_dsv.h"
#include "tests/support/rig.h"
#include "tests/support/stored_numbers.h"

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// A DSV at address 6 that is found with given settings.
class DsvStand : public Rig {
public:
    explicit DsvStand(const QString& variant, const Values& settings = {}) : Rig(std::make_shared<Bench>(), quick()) {
        auto owned = std::make_unique<dsv::SimulatedDsv>(variant);
        simulated = owned.get();
        bench->add("dsv", 6, std::move(owned));
        simulated->load({{"working", storedNumbers(settings)}});
    }

    /// As an earlier master would, in telegram 3.
    void sendBeforehand(const char* outputs) const {
        Bytes inputs(12);
        for (int cycle = 0; cycle < 5; ++cycle)
            simulated->exchange(hex(outputs), inputs);
    }
    std::vector<std::uint32_t> controlWords() const {
        std::vector<std::uint32_t> words;
        for (const Bytes& outputs : outputsTo(6))
            words.push_back(load(ByteView(outputs).subspan(8, 2)));
        words.erase(std::unique(words.begin(), words.end()), words.end());
        return words;
    }

    dsv::SimulatedDsv* simulated = nullptr;
};

constexpr auto dsvHalfSetpointB = "20 FD 15 00 00 00 20 00 00 00 00 00";

/// System control is left out: which value is right depends on how the valve is plumbed.
Values randomDsvSettings(bool closedLoop, std::mt19937& random) {
    const auto between = [&](Raw low, Raw high) { return std::uniform_int_distribution(low, high)(random); };
    if (!closedLoop)
        return {{"operation_mode", between(0, 3)}, {"deadband_type", between(0, 1)}, {"deadband_a", between(0, 16384)},
                {"curve_enabled", between(0, 1)},  {"curve_a_y2", between(0, 1000)}, {"error_handling", between(0, 3)}};
    return {{"output_a", between(0, 4) / 4},
            {"output_b", between(0, 4) / 4},
            {"display_unit", between(0, 1)},
            {"min_interface", between(0, 4000)},
            {"max_interface", between(10'000, 20'000)},
            {"min_reference", between(0, 50'000)},
            {"max_reference", between(200'000, 350'000)},
            {"error_handling", between(0, 3)}};
}

TEST(DsvHolding, UnderAnySettingsEnablingMovesNothingOrTheSettingIsNamed) {
    const QStringList variants{"amplifier", "other-amplifier", "position", "other-position", "pressure", "velocity"};
    int held = 0;
    for (unsigned seed = 0; seed < 48; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const QString& variant = variants.at(seed % 6);
        const bool closedLoop = !variant.endsWith("amplifier");
        DsvStand stand(variant, randomDsvSettings(closedLoop, random));
        if (!closedLoop)
            stand.sendBeforehand(dsvHalfSetpointB);
        const DevicePtr valve = stand.connect("dsv", 6);
        const double before = valueOf(valve, "actual");
        if (const Result<> taken = takeControl(*valve, nullptr, {}); !taken) {
            EXPECT_THAT(problem(taken), testing::ContainsRegex("neutral_setpoint|output_[ab]"));
            continue;
        }
        ++held;
        stand.enable(valve);
        for (int look = 0; look < 6; ++look) {
            stand.pass(50ms);
            ASSERT_NEAR(valueOf(valve, "actual"), before, 1);
        }
    }
    EXPECT_GT(held, 24);
}

TEST(DsvHolding, AnOldSetValueBIsZeroedWhicheverModeOfOperationUsesIt) {
    for (const char* variant : {"amplifier", "other-amplifier"}) {
        for (const Raw mode : {dsv::operation::bipolar, dsv::operation::separate}) {
            DsvStand stand(variant, {{"operation_mode", mode}});
            stand.sendBeforehand(dsvHalfSetpointB);
            const DevicePtr valve = stand.connect("dsv", 6);
            stand.enable(valve);
            must(applyOutputs(*valve, {{"release", 3}}, stand.task));
            stand.pass(300ms);
            EXPECT_EQ(valueOf(valve, "actual"), 0) << variant << mode;
            EXPECT_THAT(stand.outputsTo(6), Contains(hex("20 FD 15 00 00 00 00 00 00 00 00 00")));
        }
    }
}

TEST(DsvHolding, AnInvertedOutputIsEnabledOnlyForAValveThatIsSaidToFit) {
    const DsvStand stand("pressure", {{"output_a", 1}});
    const DevicePtr valve = stand.connect("dsv", 6);
    EXPECT_THAT(problem(takeControl(*valve, nullptr, {})), HasSubstr("inverse_valve_a"));
    must(stand.set(valve, {"inverse_valve_a=Yes"}).outcome);
    EXPECT_EQ(problem(takeControl(*valve, nullptr, {})), "");
}

TEST(DsvRelease, EachSolenoidIsReleasedOnItsOwnAndStopClearsBoth) {
    DsvStand stand("amplifier", {{"operation_mode", dsv::operation::separate}});
    const DevicePtr valve = stand.connect("dsv", 6);
    stand.enable(valve);
    must(stand.set(valve, {"setpoint_b=50"}).outcome);
    for (const auto& [release, opening] : {std::pair("None", 0), {"A", 50}, {"B", -50}, {"Both", 0}}) {
        const Values outputs = must(parseOutputs(*valve->layout(), {{"setpoint", "50"}, {"release", release}}));
        must(applyOutputs(*valve, outputs, stand.task));
        stand.pass(300ms);
        EXPECT_NEAR(valueOf(valve, "actual"), opening, 8) << release;
    }
    must(stopAndConfirm(*valve));
    EXPECT_THAT(stand.controlWords(), testing::ElementsAre(0, 1, 7, 0x2007, 0x4007, 0x6007, 0));
}

class DsvFaultHold : public testing::Test, public DsvStand {
protected:
    DsvFaultHold() : DsvStand("other-position") {}

    void tripWhileEnabled(const char* cause) {
        enable(axis);
        must(bench->inject(6, cause));
        pass(100ms);
        line->sent.clear();
    }

    DevicePtr axis = connect("dsv", 6);
};

TEST_F(DsvFaultHold, IsResetIntoHoldUnderControlOnly) {
    EXPECT_THAT(problem(act(axis, "reset_to_hold")), HasSubstr("only in the state FAULT HOLD"));
    tripWhileEnabled("supply_dip");
    EXPECT_THAT(problem(act(axis, "reset_to_hold")), HasSubstr("Take control"));
    must(takeControl(*axis, nullptr, task));
    must(act(axis, "reset_to_hold"));
    EXPECT_EQ(stateOf(axis), "HOLD");
    EXPECT_THAT(controlWords(), testing::ElementsAre(0, 0x3, 0xB, 0x3));
    must(goToState(*axis, "ACTIVE", task));
    pass(300ms);
    EXPECT_NEAR(valueOf(axis, "actual"), 120, 1);
}

TEST_F(DsvFaultHold, AResetFailsAndReleasesControlWhileTheCauseRemains) {
    tripWhileEnabled("cable_break");
    must(takeControl(*axis, nullptr, task));
    EXPECT_THAT(problem(act(axis, "reset_to_hold")), HasSubstr("still there"));
    EXPECT_FALSE(axis->process().isInControl());
}

TEST_F(DsvFaultHold, RunsUntilItIsResetWithTheSolenoidsOff) {
    tripWhileEnabled("supply_dip");
    EXPECT_TRUE(axis->process().snapshot().runs());
    EXPECT_TRUE(axis->process().snapshot().stopUnconfirmed);
    must(act(axis, "reset_fault"));
    EXPECT_FALSE(axis->process().snapshot().runs());
    EXPECT_FALSE(axis->process().snapshot().stopUnconfirmed);
}

TEST(DsvStop, ADeviceThatAnotherMasterLeftActiveIsStoppedWithoutEnabling) {
    const DsvStand stand("amplifier");
    stand.sendBeforehand("00 00 00 00 00 00 00 00 00 07 20 00");
    const DevicePtr valve = stand.connect("dsv", 6);
    valve->commandStop();
    EXPECT_TRUE(valve->process().snapshot().stopUnconfirmed);
    stand.pass(300ms);
    EXPECT_FALSE(valve->process().snapshot().stopUnconfirmed);
    EXPECT_EQ(valueOf(valve, "actual"), 0);
    EXPECT_THAT(stand.controlWords(), testing::ElementsAre(0));
}

TEST(DsvStop, StaysUnconfirmedWhileTheDeviceRunsUnderLocalControl) {
    const DsvStand stand("amplifier");
    must(stand.bench->inject(6, "local_enable"));
    const DevicePtr valve = stand.connect("dsv", 6);
    valve->commandStop();
    stand.pass(300ms);
    EXPECT_TRUE(valve->process().snapshot().runs());
    EXPECT_TRUE(valve->process().snapshot().stopUnconfirmed);
    must(stand.bench->inject(6, "local_enable"));
    stand.pass(50ms);
    EXPECT_FALSE(valve->process().snapshot().stopUnconfirmed);
    EXPECT_THAT(stand.controlWords(), testing::ElementsAre(0));
}

/// Another vendor's station, which always shows the status word of a DSV in INIT.
class DsvLookalike final : public SimulatedSlave {
public:
    explicit DsvLookalike(Bytes config) : config_(std::move(config)) {}

    Identity identity() const override { return {.ident = 0x1234, .config = config_}; }
    void advance(Instant /*now*/) override {}
    void exchange(ByteView /*outputs*/, ByteSpan inputs) override { inputs[1] = 0x08; }
    void outputsDropped(bool /*byWatchdog*/) override {}
    SimulatedState save() const override { return {}; }
    void load(const SimulatedState& /*state*/) override {}
    std::vector<Injection> injections() const override { return {}; }
    void inject(const QString& /*key*/) override {}

private:
    Bytes config_;
};

TEST(DsvIdent, AStationWithAnotherIdentIsNeitherParameterisedNorSentData) {
    for (const char* config : {"F3 F2", "F2", "F3 F1", "F1", "3D", "35", "3B", "13 23"}) {
        const Rig rig(std::make_shared<Bench>(), Rig::quick());
        rig.bench->add("other", 6, std::make_unique<DsvLookalike>(hex(config)));
        EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 6})), HasSubstr("--any-ident")) << config;
        rig.pass(100ms);
        EXPECT_THAT(rig.outputsTo(6), testing::IsEmpty());
        for (const Bytes& bytes : rig.line->sent) {
            profibus::Frame frame;
            profibus::decode(bytes, frame);
            EXPECT_NE(frame.destinationSap, profibus::Sap::SetParameters) << config;
        }
    }
}

TEST(DsvIdent, TheUserCanVouchForAStationWhoseLengthsFit) {
    const Rig rig(std::make_shared<Bench>(), Rig::quick());
    rig.bench->add("other", 6, std::make_unique<DsvLookalike>(hex("F1")));
    rig.bench->add("other", 7, std::make_unique<DsvLookalike>(hex("F0")));
    EXPECT_EQ(problem(rig.tryConnect("dsv", {.address = 6, .anyIdent = true})), "");
    EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 7, .anyIdent = true})), HasSubstr("fits no telegram"));
}

} // namespace
} // namespace vb::test
