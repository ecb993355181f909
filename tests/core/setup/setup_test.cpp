#include "core/flow/tracer.h"
#include "core/procedures/reading.h"
#include "core/sets/parameter_set.h"
#include "core/setup/currents.h"
#include "core/setup/linearising.h"
#include "core/setup/sensor.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::setup {
namespace {

using namespace test;
using testing::HasSubstr;

class SettingUpByHand : public testing::Test {
protected:
    double opening() const { return must(flow::valueIn(valve->process().snapshot(), "actual")); }
    Values settings() const { return must(readSettings(*valve, rig.task)).values; }
    /// One who watches the valve, and wants it 70 % open at most.
    Answer watchfully(const Prompt& prompt) const {
        const bool isThere = std::abs(opening()) > (prompt.step % 2 == 1 ? 0.5 : 70);
        return isThere ? Answer{Answer::Kind::Mark} : Answer{Answer::Kind::Creep, 0.07};
    }

    Rig rig{"dsv", 6, "amplifier"};
    DevicePtr valve = rig.connect("dsv", 6);
};

TEST_F(SettingUpByHand, TheCurrentsAreThoseOfTheValveAndNothingChangesUntilTheyAreApplied) {
    must(rig.set(valve,
                 {"imin_a=500", "imax_a=600", "ramp_type=3", "ramp_a_up=30 s", "deadband_type=1", "deadband_a=10"})
             .outcome);
    const Values before = settings();
    const Finding found =
        must(findCurrents(*valve, {1200}, [&](const Prompt& prompt) { return watchfully(prompt); }, rig.task));
    EXPECT_EQ(settings(), before);
    EXPECT_FALSE(valve->process().snapshot().runs());
    // The simulated spool opens at a fifth of 1200 mA, and is fully open there.
    const tuning::Settings after = found.before.with(found.wanted);
    for (const QString side : {"a", "b"}) {
        EXPECT_NEAR(after.number("imin_" + side), 255, 30);
        EXPECT_NEAR(after.number("imax_" + side), 925, 45);
    }
    must(apply(*valve, found, rig.task));
    EXPECT_EQ(rig.get(valve, "imax_a"), found.wanted.at("imax_a"));
    EXPECT_THAT(problem(apply(*valve, found, rig.task)), HasSubstr("have changed"));
}

TEST_F(SettingUpByHand, StopEndsItAndLeavesNothingBehind) {
    const Values before = settings();
    double highest = 0;
    int turns = 0;
    const auto impatient = [&](const Prompt& prompt) {
        highest = std::max(highest, prompt.value);
        if (++turns == 60)
            valve->process().stop();
        return Answer{Answer::Kind::Creep, 100};
    };
    EXPECT_THAT(problem(findCurrents(*valve, {450}, impatient, rig.task)), HasSubstr("were put back"));
    EXPECT_NEAR(highest, 450, 1);
    EXPECT_EQ(settings(), before);
    EXPECT_FALSE(valve->process().snapshot().runs());
    EXPECT_THAT(problem(findCurrents(*valve, {.mayTakeControl = false}, impatient, rig.task)), HasSubstr("Stopped"));
    EXPECT_EQ(turns, 60);
}

TEST_F(SettingUpByHand, AGaugeThatRisesWithTheSquareIsMadeStraight) {
    const auto gauge = [](const Prompt& prompt) { return Answer{Answer::Kind::Mark, prompt.value * prompt.value}; };
    const Finding found = must(lineariseByHand(*valve, {.from = 0, .to = 100, .points = 11}, gauge, rig.task));
    must(apply(*valve, found, rig.task));
    const flow::Chain chain = must(flow::chainOf(valve->description(), *valve->layout()));
    flow::Tracer tracer(chain, must(tuning::readSettings(*valve, chain.settingKeys(), rig.task)));
    const auto curve =
        std::ranges::find(chain.stages, flow::Stage::Kind::Curve, &flow::Stage::kind) - chain.stages.begin();
    const flow::Trace trace = tracer.follow([](const QString&) { return 49; });
    EXPECT_NEAR(must(trace.passages.at(static_cast<std::size_t>(curve)).out.value), 70, 2);
}

TEST_F(SettingUpByHand, OneRampWithASensorGivesACurveToo) {
    const Finding found = must(lineariseBySensor(*valve, {.from = 5, .to = 95, .period = 8}, rig.task));
    EXPECT_FALSE(found.changes().empty());
    EXPECT_FALSE(valve->process().isInControl());
}

TEST(TeachingASensor, GivesTheScalingThatShowsTheTrueValues) {
    const Rig rig("dsv", 7, "position");
    const DevicePtr axis = rig.connect("dsv", 7);
    const Finding found = must(teachSensor(*axis, {60, 20}, {240, 380}, rig.task));
    const tuning::Settings after = found.before.with(found.wanted);
    // The true value is 0 at a shown 50 mm, which is a sixth of the signal, and 500 at its end.
    EXPECT_NEAR(after.number("min_reference"), 0, 0.01);
    EXPECT_NEAR(after.number("max_reference"), 500, 0.01);
    EXPECT_NEAR(after.number("min_interface"),
                std::lerp(found.before.number("min_interface"), found.before.number("max_interface"), 1.0 / 6), 0.02);
    must(apply(*axis, found, rig.task));
    EXPECT_THAT(problem(teachSensor(*axis, {60, 200}, {240, 20}, rig.task)), HasSubstr("falls"));
    EXPECT_THAT(problem(teachSensor(*axis, {60, 20}, {61, 380}, rig.task)), HasSubstr("apart"));
}

TEST(CheckingTheDirection, StopsAReversedLoopWithinAFewPercent) {
    const Rig rig("dsv", 7, "position");
    const DevicePtr axis = rig.connect("dsv", 7);
    EXPECT_EQ(problem(checkDirection(*axis, true, rig.task)), "");
    must(rig.set(axis, {"system_control=1"}).outcome);
    const double start = must(flow::valueIn(axis->process().snapshot(), "actual"));
    EXPECT_THAT(problem(checkDirection(*axis, true, rig.task)), HasSubstr("wrong way"));
    EXPECT_NEAR(must(flow::valueIn(axis->process().snapshot(), "actual")), start, 25);
    EXPECT_FALSE(axis->process().snapshot().runs());
}

} // namespace
} // namespace vb::setup
