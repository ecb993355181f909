#include "core/buses/iolink/simulated_master.h"
#include "core/sets/restore.h"
#include "tests/support/iolink_rig.h"

#include <gmock/gmock.h>

/// Stop acts on the machine, and counts only once the machine confirms it.
namespace vb::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::StartsWith;

class OpenValve : public testing::TestWithParam<IoLinkRig::Interface> {
protected:
    /// Another client enables the valve at 60 %.
    void openIt() const {
        SimulatedMaster::of(*rig.bench)
            .answer({.method = "POST",
                     .path = "/iolink/v1/devices/master1port1/processdata/value",
                     .body = R"({"ioLink":{"valid":true,"value":[23,112,128,0]}})"},
                    rig.channel->now());
        rig.pass(1500ms);
    }
    qsizetype outputsSent() const {
        return rig.channel->sent.filter(QRegularExpression("^POST .*(processdata|pdout/setdata)")).size();
    }
    void overloadFor(Duration time) const {
        rig.channel->intercept = [channel = rig.channel, until = rig.channel->now() + time](
                                     const QString&, const auto& deliver) -> TestChannel::Answer {
            if (channel->now() >= until)
                return deliver();
            channel->sleepUntil(channel->now() + 2ms);
            return iolink::Response{503, R"({"code":503})"};
        };
    }

    IoLinkRig rig{GetParam()};
    DevicePtr valve = rig.connect("4wrae", 1);
};

TEST_P(OpenValve, ShowsTheMastersOutputsAndSendsNoneOfItsOwn) {
    const Snapshot idle = valve->process().snapshot();
    EXPECT_FALSE(idle.hasValue(*idle.layout->signal("setpoint")));
    openIt();
    EXPECT_EQ(valueOf(valve, "setpoint"), 60);
    EXPECT_TRUE(valve->process().snapshot().runs());
    must(stopAndConfirm(*valve));
    EXPECT_EQ(outputsSent(), 0);
}

TEST_P(OpenValve, IsStoppedEachTimeWhoeverOpenedIt) {
    for (int time = 0; time < 2; ++time) {
        openIt();
        ASSERT_EQ(stateOf(valve), "ENABLED");
        must(stopMachine(*valve, {}));
        EXPECT_EQ(stateOf(valve), "READY");
    }
    EXPECT_EQ(outputsSent(), 2);
}

TEST_P(OpenValve, IsLeftToAnotherClientOnceOurStopIsConfirmed) {
    must(drive(*valve, {{"setpoint", 1000}}, 100ms, {}));
    openIt();
    rig.pass(3s);
    EXPECT_EQ(stateOf(valve), "ENABLED");
    EXPECT_EQ(problem(valve->linkState()), "");
}

TEST_P(OpenValve, OurControlEndsWhenAnotherClientSetsTheOutputs) {
    rig.enable(valve);
    rig.pass(1500ms);
    openIt();
    EXPECT_EQ(valve->process().snapshot().release, Release::Overridden);
    EXPECT_EQ(stateOf(valve), "READY");
}

TEST_P(OpenValve, AStopIsRepeatedThroughAnOutageAndToldMeanwhile) {
    QStringList warnings;
    rig.enable(valve);
    overloadFor(8s);
    must(stopAndConfirm(*valve, {.onWarning = [&](const QString& text) { warnings << text; }}));
    EXPECT_EQ(stateOf(valve), "READY");
    ASSERT_EQ(warnings.size(), 2);
    EXPECT_THAT(warnings[0].toStdString(), StartsWith("The stop is not confirmed"));
}

TEST_P(OpenValve, AnUnconfirmedStopOutranksTheFailureThatCausedIt) {
    rig.enable(valve);
    overloadFor(60s);
    EXPECT_THAT(
        problem(stopAfter(*valve, holdFor(*valve, 10s, rig.task), rig.task)),
        AllOf(StartsWith("The stop is not confirmed: Rexroth 4WRAE"), HasSubstr("Before that: Control was released")));
    rig.pass(45s);
    EXPECT_FALSE(valve->process().isStopUnconfirmed());
    EXPECT_EQ(stateOf(valve), "READY");
}

TEST_P(OpenValve, ItsCurveChangesOnlyWithConsentAlsoIfItOpensAfterThePlan) {
    const std::vector<Assignment> curve{{"curve_positive", "10:0 100:100"}};
    const SetFile set = must(parseSetFile("key,value\ncurve_positive,10:0 100:100", "a.csv"));
    const WritePlan writeAtRest = must(planWrites(*valve, curve, {}));
    const RestorePlan restoreAtRest = must(planRestore(*valve, set, {}));
    EXPECT_TRUE(writeAtRest.confirmations.isEmpty() && restoreAtRest.warnings().isEmpty());
    openIt();
    EXPECT_THAT(problem(applyWrites(*valve, writeAtRest, {}).outcome), HasSubstr("has started to run"));
    EXPECT_THAT(problem(restore(*valve, restoreAtRest, false, {}).outcome), HasSubstr("has started to run"));
    EXPECT_EQ(textOf(rig.get(valve, "curve_positive")), "25:0 100:100");

    EXPECT_THAT(must(planRestore(*valve, set, {})).warnings(),
                Contains(testing::Truly([](const QString& each) { return each.contains("is running"); })));
    EXPECT_EQ(must(planWrites(*valve, curve, {})).confirmations.size(), 1);
    EXPECT_TRUE(must(planWrites(*valve, {{"ramp_positive_up", "1s"}}, {})).confirmations.isEmpty());
}

INSTANTIATE_TEST_SUITE_P(Masters, OpenValve, testing::Values(IoLinkRig::Interface::Json, IoLinkRig::Interface::Ifm),
                         [](const auto& info) { return info.param == IoLinkRig::Interface::Json ? "Json" : "Ifm"; });

TEST(RunningWithoutUs, AModulesSetValueHasNoSamplesUntilItIsStopped) {
    const Rig rig;
    const DevicePtr module = rig.connect("dma22", 10, 1);
    const auto lastSetValue = [&] {
        rig.pass(500ms);
        SampleRing::Cursor cursor = SampleRing::fromStart;
        const Samples samples = module->process().takeSamples(cursor);
        return samples.row(
            samples.times.size() -
            1)[static_cast<std::size_t>(module->layout()->signal("setpoint") - module->layout()->signals.data())];
    };
    EXPECT_TRUE(std::isnan(lastSetValue()));
    must(stopMachine(*module, {}));
    EXPECT_EQ(lastSetValue(), 0);
}

TEST(TakingControl, WarnsFirstOfADeviceThatGoesOnWithoutItsMaster) {
    Rig rig;
    const DevicePtr module = rig.connect("dma22", 10, 1);
    QString warnings;
    const auto onWarning = [&](const QString& text) { warnings += module->process().isInControl() ? QString() : text; };
    must(takeControl(*module, nullptr, {.onWarning = onWarning}));
    EXPECT_THAT(warnings.toStdString(), HasSubstr("E23"));
}

TEST(TakingControl, ASetValueReleasesTheSolenoidsThatNobodyHasChosen) {
    Rig rig;
    const DevicePtr amplifier = rig.connect("dsv", 6);
    must(rig.set(amplifier, {"operation_mode=3"}).outcome);
    const auto releaseBits = [&](const Values& outputs) {
        rig.enable(amplifier);
        must(applyOutputs(*amplifier, outputs, rig.task));
        rig.pass(50ms);
        const int bits = rig.outputsTo(6).back().at(8);
        must(stopAndConfirm(*amplifier));
        return bits;
    };
    EXPECT_EQ(releaseBits({}), 0);
    EXPECT_EQ(releaseBits({{"setpoint", 4000}}), 0x60);
    EXPECT_EQ(releaseBits({{"setpoint", 4000}, {"release", 1}}), 0x20);
}

} // namespace
} // namespace vb::test
