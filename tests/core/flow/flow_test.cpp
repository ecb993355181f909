#include "core/flow/presentation.h"
#include "core/formats/description_reader.h"
#include "core/procedures/motion.h"
#include "core/procedures/reading.h"
#include "tests/support/families.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::flow {
namespace {

using namespace test;
using testing::HasSubstr;

class DsvFlow : public testing::Test {
protected:
    Tracer tracerWith(const QStringList& settings) const {
        must(rig.set(valve, settings).outcome);
        const Chain chain = must(chainOf(valve->description(), *valve->layout()));
        return {chain, must(tuning::readSettings(*valve, chain.settingKeys(), rig.task))};
    }
    static std::size_t placeOf(const Tracer& tracer, Stage::Kind kind) {
        const std::vector<Stage>& stages = tracer.chain().stages;
        return static_cast<std::size_t>(std::ranges::find(stages, kind, &Stage::kind) - stages.begin());
    }
    static Trace at(Tracer& tracer, double setpoint, double seconds = HUGE_VAL) {
        return tracer.follow([&](const QString&) { return setpoint; }, seconds);
    }

    Rig rig{"dsv", 6, "amplifier"};
    DevicePtr valve = rig.connect("dsv", 6);
};

TEST_F(DsvFlow, TheCurrentRunsFromIminAtTheThresholdToImax) {
    Tracer tracer = tracerWith(
        {"imin_a=300", "imax_a=1200", "imin_b=150", "imax_b=600", "deadband_type=1", "deadband_a=20", "deadband_b=0"});
    EXPECT_NEAR(must(at(tracer, 60).passages.back().out.value), 750, 2);
    EXPECT_NEAR(must(at(tracer, -50).passages.back().out.value), -375, 2);
    EXPECT_EQ(wireText(at(tracer, 100).passages.back().out), "≈ 1200 mA");
    const Trace inside = at(tracer, 10);
    EXPECT_EQ(inside.passages.back().out.value, 0);
    EXPECT_TRUE(inside.passages.at(placeOf(tracer, Stage::Kind::Deadband)).isLimiting);
}

TEST_F(DsvFlow, ARampLimitsWhileItRunsAndIsBypassedWhenItIsOff) {
    Tracer tracer = tracerWith({"ramp_type=3", "ramp_a_up=2 s", "ramp_a_down=1 s", "ramp_b_up=4 s"});
    const std::size_t ramp = placeOf(tracer, Stage::Kind::Ramp);
    const Passage rising = at(tracer, 80, 0.5).passages.at(ramp);
    EXPECT_TRUE(rising.isLimiting);
    EXPECT_NEAR(must(rising.out.value), 25, 1e-6);
    EXPECT_NEAR(must(at(tracer, -80, 1.25).passages.at(ramp).out.value), -25, 1e-6);
    Tracer idle = tracerWith({"ramp_type=0"});
    EXPECT_FALSE(idle.isActive(ramp));
    EXPECT_EQ(at(idle, 80, 0.01).passages.at(ramp).out.value, 80);
}

TEST_F(DsvFlow, NothingIsCalculatedForADeviceThatIsNotEnabled) {
    EXPECT_EQ(valueIn(valve->process().snapshot(), "setpoint"), std::nullopt);
    rig.enable(valve);
    must(applyOutputs(*valve, {{"setpoint", 8192}}, rig.task));
    EXPECT_NEAR(must(valueIn(valve->process().snapshot(), "setpoint")), 50, 0.01);
}

TEST(SignalFlow, EveryFamilyHasAChainWhoseKeysExist) {
    for (const char* family : selfDescribedFamilies()) {
        const Description& description = descriptionOf(family);
        const auto layout = description.resolve({{"telegram", 3}});
        Problems problems;
        checkChains(description, {.parameters = description.everyParameter({{"telegram", 3}})}, problems);
        EXPECT_TRUE(problems.empty()) << errorOf(problems).value().message.toStdString();
        EXPECT_GE(must(chainOf(description, *layout)).stages.size(), 3U) << family;
        EXPECT_EQ(blocksOf(description, {layout}).size(), 3U) << family;
    }
}

TEST(SignalFlow, AMistakeIsNamedWithItsLine) {
    const Description description =
        must(readDescription({{"flow.toml", "[[chain]]\ninput = 'a'\n[[chain.stage]]\nname = 'R'\nkind = 'rampe'"}}));
    EXPECT_THAT(problem(chainOf(description, {})), HasSubstr("line 5"));
}

} // namespace
} // namespace vb::flow
