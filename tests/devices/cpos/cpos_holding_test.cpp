#include "devices/cpos/simulated_cpos.h"
#include "tests/support/can_rig.h"
#include "tests/support/stored_numbers.h"

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using testing::HasSubstr;

/// A positioner that is found with given settings, and whose true travel is watched.
class CposStand : public CanRig {
public:
    static constexpr int address = 62;

    CposStand(const Values& settings, Raw travel, const QString& variant = "group-2-only") : start_(travel) {
        auto owned = std::make_unique<cpos::SimulatedPositioner>(variant);
        simulated_ = owned.get();
        bench->add("cpos", address, std::move(owned));
        simulated_->load({{"working", storedNumbers(settings)}, {"valve", {{"travel", travel}}}});
    }

    Result<DevicePtr> attach(const QStringList& assumptions = {}) const {
        return tryConnect("cpos", {.address = address, .settings = assumptions}).map([](const auto& all) {
            return all.front();
        });
    }
    /// In thousandths of the stroke.
    Raw travel() const { return simulated_->save().at("valve").at("travel").raw(); }
    Raw moved() const { return std::abs(travel() - start_); }

private:
    cpos::SimulatedPositioner* simulated_ = nullptr;
    Raw start_;
};

Values randomCposSettings(std::mt19937& random) {
    const std::vector<std::tuple<const char*, Raw, Raw>> ranges{{"setpoint_direction", 0, 1},
                                                                {"setpoint_function", 0, 3},
                                                                {"process_controller", 0, 1},
                                                                {"min_position", 0, 500},
                                                                {"max_position", 500, 1000},
                                                                {"close_tight", 0, 200},
                                                                {"open_tight", 800, 1000},
                                                                {"out_min_position", 0, 400},
                                                                {"out_max_position", 600, 1000},
                                                                {"in_w", 0, 5},
                                                                {"in_x", 0, 5},
                                                                {"in_1", 0, 5},
                                                                {"in_2", 0, 5},
                                                                {"curve_4", 0, 1000},
                                                                {"curve_5", 0, 1000},
                                                                {"error_action", 0, 2}};
    Values settings;
    for (const auto& [key, low, high] : ranges)
        if (std::bernoulli_distribution(0.18)(random))
            settings[key] = std::uniform_int_distribution(low, high)(random);
    return settings;
}

TEST(CposHolding, UnderAnySettingsTheValveStaysOrTheSettingIsNamed) {
    int held = 0;
    for (unsigned seed = 1; seed <= 36; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const Values settings = randomCposSettings(random);
        CposStand stand(settings, std::uniform_int_distribution(0, 1000)(random), seed % 2 == 0 ? "wary" : "ucmm");
        const auto valve = stand.attach();
        if (!valve) {
            const auto isNamed = [&](const auto& each) { return valve.error().message.contains(each.first); };
            EXPECT_TRUE(std::ranges::any_of(settings, isNamed)) << problem(valve);
            continue;
        }
        ++held;
        stand.enable(*valve);
        stand.pass(300ms);
        must(stopAndConfirm(**valve));
        EXPECT_LE(stand.moved(), 15);
    }
    EXPECT_THAT(held, testing::AllOf(testing::Gt(8), testing::Lt(30)));
}

TEST(CposHolding, ConnectingEndsAtTheSettingThatMovesTheValve) {
    for (const auto& [key, value, travel] : {std::tuple("setpoint_function", 1, 400),
                                             {"process_controller", 1, 400},
                                             {"out_min_position", 200, 400},
                                             {"out_max_position", 800, 400},
                                             {"in_2", 2, 400},
                                             {"close_tight", 200, 150},
                                             {"open_tight", 800, 850},
                                             {"min_position", 500, 400},
                                             {"max_position", 300, 400}}) {
        const CposStand stand({{key, value}}, travel, "wary");
        EXPECT_THAT(problem(stand.attach()), HasSubstr(key));
        // The simulated actuator needs less than a second for its whole stroke.
        EXPECT_THAT(stand.moved(), testing::AllOf(testing::Gt(0), testing::Lt(250))) << key;
    }
}

TEST(CposHolding, AValveOnItsSeatOrInManualModeIsNoObstacle) {
    EXPECT_EQ(problem(CposStand({{"close_tight", 200}, {"min_position", 100}}, 4).attach()), "");
    const CposStand stand({{"setpoint_function", 2}, {"mode", 2}}, 400);
    must(must(readAll(*must(stand.attach()), {})).failure());
    EXPECT_EQ(stand.moved(), 0);
}

TEST(CposHolding, WithAStatedSetValueItConnectsButRefusesControlByName) {
    for (const auto& [key, value] : {std::pair("process_controller", 1), {"out_max_position", 800}, {"in_x", 1}}) {
        const CposStand stand({{key, value}}, 400);
        EXPECT_THAT(problem(takeControl(*must(stand.attach({"start_setpoint=40"})), nullptr, {})), HasSubstr(key));
    }
}

TEST(CposHolding, ControlIsRefusedWhileTheValveStandsOutsideItsLimits) {
    const CposStand stand({}, 400);
    const DevicePtr valve = must(stand.attach());
    must(stand.bench->inject(CposStand::address, "air_loss"));
    must(stand.set(valve, {"min_position=60"}).outcome);
    EXPECT_THAT(problem(takeControl(*valve, nullptr, {})), HasSubstr("min_position"));
}

TEST(CposHolding, AfterALostLinkNoPositionIsSentThroughACurve) {
    const CanRig rig;
    const DevicePtr valve = rig.connect("cpos", 63);
    must(rig.set(valve, {"setpoint_function=1"}).outcome);
    must(rig.bench->inject(63, "power_cycle"));
    rig.pass(200ms);
    rig.line->sent.clear();
    rig.pass(10s);
    EXPECT_THAT(rig.images(), testing::IsEmpty());
    EXPECT_THAT(problem(valve->linkState()), HasSubstr("setpoint_function"));
}

TEST(CposHolding, AnErrorActionOtherThanHoldIsWarnedOf) {
    for (const auto& [action, travel] : {std::pair(0, 0), {1, 1000}, {2, 400}}) {
        const CposStand stand({{"error_action", action}}, 400, "wary");
        const QStringList warnings = must(stand.attach())->layout()->noticeTexts(Notice::Kind::Warning);
        stand.pass(3s);
        must(stand.attach());
        EXPECT_NEAR(stand.travel(), travel, 10);
        EXPECT_EQ(warnings.filter("error_action").size(), travel == 400 ? 0 : 1);
    }
}

TEST(CposStop, HoldsAValveThatWeNeverTookControlOf) {
    const CanRig rig;
    const DevicePtr valve = must(rig.tryConnect("cpos", {.address = 63, .settings = {"start_setpoint=100"}})).front();
    const double position = valueOf(valve, "actual");
    ASSERT_LT(position, 90);
    valve->commandStop();
    EXPECT_TRUE(valve->process().snapshot().stopUnconfirmed);
    rig.pass(1s);
    EXPECT_NEAR(load(ByteView(rig.images().back()).first(2)), position * 10, 10);
    EXPECT_NEAR(valueOf(valve, "actual"), position, 2);
    EXPECT_FALSE(valve->process().snapshot().stopUnconfirmed);
}

TEST(CposStop, LeavesAValveAloneThatNoSetValueWouldHold) {
    const CanRig rig;
    const DevicePtr valve = rig.connect("cpos", 63);
    must(rig.set(valve, {"setpoint_function=1"}).outcome);
    valve->commandStop();
    rig.pass(20ms);
    rig.line->sent.clear();
    rig.pass(500ms);
    EXPECT_THAT(rig.sent("5FD"), testing::Each("5FD#"));
    EXPECT_FALSE(valve->process().snapshot().stopUnconfirmed);
}

TEST(CposStop, AnActionThatAnotherMasterLeftRunningIsEndedOnConnecting) {
    CanRig rig;
    auto owned = std::make_unique<cpos::SimulatedPositioner>("group-2-only");
    cpos::SimulatedPositioner& simulated = *owned;
    rig.bench->add("cpos", 62, std::move(owned));
    simulated.load({{"valve", {{"travel", 0}, {"initialised", 0}}}});
    Bytes inputs(cpos::fullInputs);
    for (int poll = 0; poll < 3; ++poll)
        simulated.polled(hex("0000 0000 00 01 41 0001 05000014"), inputs, rig.line->now());
    const DevicePtr valve = rig.connect("cpos", 62);
    const double position = valueOf(valve, "actual");
    EXPECT_GT(position, 13);
    rig.pass(1s);
    EXPECT_EQ(valueOf(valve, "actual"), position);
}

} // namespace
} // namespace vb::test
