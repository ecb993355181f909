#include "core/tuning/measuring.h"
#include "tests/support/can_rig.h"

#include <gmock/gmock.h>

namespace vb::tuning {
namespace {

using namespace test;
using testing::HasSubstr;

/// An open-loop DSV at station 6, seen at the wire.
class GeneratorAtTheWire : public testing::Test {
protected:
    struct Sent {
        Raw word;
        Raw setpoint;
    };

    std::vector<Sent> sent() const {
        std::vector<Sent> all;
        for (const Bytes& data : rig.outputsTo(6))
            all.push_back({load(ByteView(data).subspan(8, 2)), extend(load(ByteView(data).subspan(10, 2)), 16, true)});
        return all;
    }
    /// Plays a square, and does `event` once it is high.
    Result<Response> playUntil(const std::function<void()>& event) {
        bool done = false;
        setup.onSamples = [&](const Response& so) {
            if (so.size() > 0 && so.time.back() > 0.2 && !std::exchange(done, true)) {
                event();
                rig.line->sent.clear();
            }
        };
        return play(*valve, setup, {Waveform::Shape::Square, 10, 50, 1, 5}, rig.task);
    }
    void expectStoppedAfter(std::size_t cycles) {
        rig.pass(300ms);
        const std::vector<Sent> all = sent();
        ASSERT_GT(all.size(), cycles + 5);
        for (std::size_t i = cycles; i < all.size(); ++i)
            ASSERT_TRUE(all[i].word == 0 && all[i].setpoint == 0) << i;
        EXPECT_FALSE(valve->process().isGenerating());
    }

    Rig rig{"dsv", 6, "amplifier"};
    DevicePtr valve = rig.connect("dsv", 6);
    TestSetup setup;
};

TEST_F(GeneratorAtTheWire, EveryShapeStaysInItsRangeAndEndsStopped) {
    using enum Waveform::Shape;
    for (const auto shape : {Step, Square, Triangle, Sine, Sweep}) {
        rig.line->sent.clear();
        must(play(*valve, setup, {shape, -25, 50, 0.5, 1, 4, 10}, rig.task));
        const auto [low, high] = std::ranges::minmax(sent(), {}, &Sent::setpoint);
        EXPECT_THAT(low.setpoint, testing::AllOf(testing::Ge(-4096), testing::Lt(-3900)));
        EXPECT_THAT(high.setpoint, testing::AllOf(testing::Le(8192), testing::Gt(7900)));
        EXPECT_EQ(sent().back().word, 0);
    }
}

TEST_F(GeneratorAtTheWire, IsTimedByTheBusWhileTheProcedureSleeps) {
    rig.enable(valve);
    const Quantity quantity = valve->layout()->signal("setpoint")->quantity;
    const Waveform wave{Waveform::Shape::Triangle, 0, 50, 0.4};
    must(valve->process().generate("setpoint", std::make_shared<Generator>(wave, 0.01, quantity, 0, std::nullopt)));
    rig.line->sent.clear();
    valve->clock().waitUntil([] { return false; }, 200ms);
    const std::vector<Sent> all = sent();
    ASSERT_GT(all.size(), 20U);
    for (std::size_t i = 6; i < all.size(); ++i)
        EXPECT_GT(all[i].setpoint, all[i - 1].setpoint);
}

TEST_F(GeneratorAtTheWire, StopEndsItInTheNextRequest) {
    EXPECT_THAT(problem(playUntil([&] { valve->process().stop(); })), HasSubstr("Stopped"));
    expectStoppedAfter(0);
}

TEST_F(GeneratorAtTheWire, AFaultEndsIt) {
    EXPECT_THAT(problem(playUntil([&] { must(rig.bench->inject(6, "supply_dip")); })), HasSubstr("0x3412"));
    expectStoppedAfter(2);
}

// betaflight/betaflight-configurator#4160
TEST_F(GeneratorAtTheWire, ALostLinkEndsItForGood) {
    EXPECT_THAT(problem(playUntil([&] { rig.line->unplugged = true; })), HasSubstr("link was lost"));
    rig.line->unplugged = false;
    rig.pass(4s);
    expectStoppedAfter(0);
}

TEST_F(GeneratorAtTheWire, ALimitEndsItInTheCycleAfterTheValueThatPassedIt) {
    setup.limits.high = 30;
    SampleRing::Cursor cursor = 0;
    valve->process().takeSamples(cursor);
    EXPECT_THAT(problem(playUntil([] {})), HasSubstr("beyond its limit"));
    EXPECT_EQ(valve->process().snapshot().release, Release::Limit);
    const Samples samples = valve->process().takeSamples(cursor);
    std::size_t row = 0;
    while (samples.row(row)[1] <= 30)
        ++row;
    EXPECT_EQ(samples.row(row)[0], 50);
    EXPECT_EQ(samples.row(row + 1)[0], 0);
    rig.line->sent.clear();
    expectStoppedAfter(0);
}

TEST_F(GeneratorAtTheWire, ABadRunSendsNothing) {
    const auto refusal = [&](const Waveform& wave) { return problem(play(*valve, setup, wave, rig.task)); };
    EXPECT_THAT(refusal({.from = 0, .to = 150}), HasSubstr("Set value"));
    EXPECT_THAT(refusal({.from = 5, .to = 5}), HasSubstr("must differ"));
    EXPECT_THAT(refusal({.from = 0, .to = 5, .period = 0}), HasSubstr("at least one cycle"));
    setup.feedback.key = "flow";
    EXPECT_THAT(refusal({.from = 0, .to = 5}), HasSubstr("It has: actual"));
    EXPECT_FALSE(valve->process().wasEverInControl());
}

TEST_F(GeneratorAtTheWire, UnderTheCallersControlItLeavesTheValveAsItWas) {
    rig.enable(valve);
    const StepResult result = must(runStepTest(*valve, {.from = 20, .to = 60, .hold = 0.4}, rig.task));
    ASSERT_EQ(result.steps.size(), 2U);
    EXPECT_NEAR(*result.steps[0].riseTime, 0.035, 0.015);
    EXPECT_TRUE(valve->process().isInControl());
    EXPECT_EQ(valueOf(valve, "setpoint"), 0);
}

TEST_F(GeneratorAtTheWire, DitherLowersTheHysteresis) {
    const HysteresisTest test{.from = 10, .to = 70, .period = 6};
    const double dithered = must(measureHysteresis(*valve, test, rig.task)).figures.hysteresis;
    must(rig.set(valve, {"dither_type=Off"}).outcome);
    // The simulated friction is 4 % of the current either way, of a travel of 0.6 * 82.5 %.
    EXPECT_NEAR(must(measureHysteresis(*valve, test, rig.task)).figures.hysteresis, 19, 3);
    EXPECT_LT(dithered, 7);
}

TEST(LimitGuardTest, LetsAValueComeInButNotGoOut) {
    LimitGuard entering({50, 150});
    for (const double value : {0.0, -1.0, 30.0, 50.1, 49.9, 100.0})
        EXPECT_TRUE(entering.accepts(value)) << value;
    EXPECT_FALSE(entering.accepts(49));
    LimitGuard leaving({50, 150});
    EXPECT_TRUE(leaving.accepts(20));
    EXPECT_FALSE(leaving.accepts(10));
}

TEST(Measuring, AFeedbackOnAnotherDeviceIsSampledAndLimited) {
    Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    const DevicePtr sensor = rig.connect("dsv", 7);
    TestSetup setup{.feedback = {.device = sensor}};
    const Waveform wave{Waveform::Shape::Step, 0, 30, 0.3};
    const Response response = must(play(*valve, setup, wave, rig.task));
    EXPECT_EQ(response.actualUnit, "mm");
    EXPECT_NEAR(response.actual.back(), 120, 0.2);
    EXPECT_NEAR(response.setpoint.back(), 30, 0.01);

    // The sensor's noise is 0.06 mm either way.
    setup.limits = {119.99, 120.01};
    EXPECT_THAT(problem(play(*valve, setup, wave, rig.task)), HasSubstr("beyond its limit"));
    EXPECT_EQ(valve->process().snapshot().release, Release::Limit);
}

TEST(Measuring, AMeasuredParameterIsPolledAsTheFeedbackAndLimited) {
    Rig rig("dsv", 7, "position");
    const DevicePtr axis = rig.connect("dsv", 7);
    TestSetup setup{.feedback = {.key = "control_deviation"}};
    const Waveform wave{Waveform::Shape::Step, 120, 150, 1.5};
    const Response response = must(play(*axis, setup, wave, rig.task));
    EXPECT_EQ(response.actualUnit, "mm");
    EXPECT_GT(response.size(), 30U);
    EXPECT_GT(std::ranges::max(response.actual), 5);
    EXPECT_NEAR(response.actual.back(), 0, 1);

    setup.limits.high = 4;
    EXPECT_THAT(problem(play(*axis, setup, wave, rig.task)), HasSubstr("beyond its limit"));
    EXPECT_FALSE(axis->process().isInControl());
    setup.feedback.key = "p_positive";
    EXPECT_THAT(problem(play(*axis, setup, wave, rig.task)), HasSubstr("control_deviation"));
}

TEST(Measuring, ADriveThatTakesTargetsIsSteppedByItsHandshake) {
    Rig rig("dgv", 3, "rotary");
    const DevicePtr drive = rig.connect("dgv", 3);
    const StepResult result = must(runStepTest(*drive, {.from = 0, .to = 90, .hold = 0.8}, rig.task));
    ASSERT_EQ(result.steps.size(), 2U);
    // 0.25 s at 360 deg/s and 0.1 s of ramps, less the last 1.8 deg.
    EXPECT_NEAR(result.steps[0].settlingTime.value(), 0.318, 0.015);
    EXPECT_THAT(problem(measureHysteresis(*drive, {.from = 0, .to = 9}, rig.task)), HasSubstr("one target at a time"));
}

TEST(Measuring, AStickyPositionerMissesItsTargetWithoutAFault) {
    CanRig rig;
    const DevicePtr valve = rig.connect("cpos", 63);
    const auto error = [&] {
        return std::abs(summarize(must(runStepTest(*valve, {.from = 40, .to = 60}, rig.task)).steps).steadyError);
    };
    EXPECT_LT(error(), 0.3);
    must(rig.bench->inject(63, "sticky"));
    must(rig.bench->load(rig.bench->save()));
    EXPECT_GT(error(), 3);
    EXPECT_TRUE(must(valve->faults(rig.task)).empty());
    must(rig.bench->inject(63, "repair"));
    EXPECT_LT(error(), 0.3);
}

} // namespace
} // namespace vb::tuning
