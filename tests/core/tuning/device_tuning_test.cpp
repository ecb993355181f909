#include "app/wiring/families.h"
#include "core/formats/description_reader.h"
#include "core/tuning/wording.h"
#include "tests/support/can_rig.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::tuning {
namespace {

using namespace test;
using testing::HasSubstr;

/// One round as a technician would do it. It must keep the gains, and settle in `share` of the time.
void expectTunes(const DevicePtr& device, StepTest test, const Task& task, Plant::Kind kind, double share) {
    test.probes = true;
    const StepRun before = must(measureSteps(*device, test, task));
    const Proposal proposal = must(propose(before, {}));
    const Verdict verdict = must(tryProposal(*device, before, proposal, Goal::Fastest, task));
    const Wording words;
    std::printf("%s\n%s -> %s\n%s\n%s\n", qPrintable(words.model(proposal.model)),
                qPrintable(gainsText(*before.loop, before.settings)),
                qPrintable(gainsText(*before.loop, proposal.after)), qPrintable(words.prediction(proposal)),
                qPrintable(words.verdict(before, verdict)));
    EXPECT_EQ(proposal.model.plant.kind, kind);
    EXPECT_EQ(verdict.worse, "");
    EXPECT_LT(summarize(verdict.run.result.steps).settlingTime.value_or(unlimited),
              share * summarize(before.result.steps).settlingTime.value_or(test.hold));
    EXPECT_EQ(must(readSettings(*device, before.loop->allKeys(), task)).values, proposal.after.values);
    EXPECT_FALSE(device->process().isInControl());
}

TEST(LoopRolesTest, EveryModeHasTheRolesThatItsManualGivesIt) {
    const auto rolesIn = [](const QString& family, const Values& mode) {
        const Roles roles =
            must(rolesOf(descriptionOf(family), *must(must(findFamily(family))->describe({}))->resolve(mode)));
        return std::string(roles.loop ? "L" : "") + (roles.dither ? "D" : "") + (roles.overlap ? "O" : "") +
               (roles.nonVolatile ? "N" : "");
    };
    for (const Raw mode : {1, 3, 6})
        EXPECT_EQ(rolesIn("dsv", {{"control_mode", mode}}), "DO");
    for (const Raw mode : {4, 7, 9})
        EXPECT_EQ(rolesIn("dsv", {{"control_mode", mode}}), "LD");
    for (const auto& [mode, roles] :
         std::map<Raw, std::string>{{1, "DON"}, {2, "DON"}, {3, "LDN"}, {4, "LDN"}, {6, "DN"}, {10, "LN"}})
        EXPECT_EQ(rolesIn("dma22", {{"e00", mode}}), roles);
    EXPECT_EQ(rolesIn("dgv", {{"operating_mode", 1}}), "L");
    EXPECT_EQ(rolesIn("dgv", {{"operating_mode", 2}}), "L");
    EXPECT_EQ(rolesIn("dgv", {{"operating_mode", -3}}), "");
    EXPECT_EQ(rolesIn("cpos", {}), "LN");
    EXPECT_EQ(rolesIn("4wrae", {}), "DO");
    EXPECT_THAT(problem(rolesOf(must(readDescription({{"tuning.toml", "[[loop]]\np = 'a'\nkd = 'b'"}})), {})),
                HasSubstr("no field \"kd\""));
}

TEST(TuningDevices, TheDsvsPressureLoop) {
    Rig rig("dsv", 8, "pressure");
    expectTunes(rig.connect("dsv", 8), {.from = 80, .to = 100, .hold = 2}, rig.task, Plant::Kind::Lag, 0.8);
}

TEST(TuningDevices, TheDsvsPositionLoop) {
    Rig rig("dsv", 7, "position");
    const DevicePtr axis = rig.connect("dsv", 7);
    must(rig.set(axis, {"p_positive=4", "p_negative=4", "speed_feedforward=0"}).outcome);
    expectTunes(axis, {.from = 120, .to = 135, .hold = 2}, rig.task, Plant::Kind::Integrator, 0.6);
}

TEST(TuningDevices, FrictionDoesNotLeaveTheAxisShortOfASmallStep) {
    Rig rig("dsv", 7, "position");
    const DevicePtr axis = rig.connect("dsv", 7);
    must(rig.set(axis, {"p_positive=14"}).outcome);
    expectTunes(axis, {.from = 100, .to = 110, .hold = 1.5}, rig.task, Plant::Kind::Integrator, 1);
}

TEST(TuningDevices, ADma22Axis) {
    Rig rig("dma22", 10, "three-modules");
    expectTunes(rig.connect("dma22", 10, 2), {.from = 0, .to = 1, .hold = 2}, rig.task, Plant::Kind::Integrator, 0.8);
}

TEST(TuningDevices, TheCpos) {
    CanRig rig;
    const DevicePtr valve = rig.connect("cpos", 63);
    must(rig.set(valve, {"position_p=4"}).outcome);
    expectTunes(valve, {.from = 40, .to = 55, .hold = 1.5}, rig.task, Plant::Kind::Integrator, 0.6);
}

TEST(TuningDevices, TheDgvsSpeedLoop) {
    Rig rig("dgv", 3, "rotary");
    const DevicePtr drive = rig.connect("dgv", 3);
    must(rig.set(drive, {"operating_mode=1", "speed_gain=0.015", "speed_integral_time=200"}).outcome);
    expectTunes(drive, {.from = 0, .to = 200, .hold = 1.2}, rig.task, Plant::Kind::Integrator, 0.7);
}

TEST(TuningDevices, TheDgvsPositionLoop) {
    Rig rig("dgv", 3, "rotary");
    const DevicePtr drive = rig.connect("dgv", 3);
    EXPECT_THAT(problem(prepareProposal(*drive, {}, rig.task)), HasSubstr("position_gain is 0"));
    must(rig.set(drive, {"position_gain=6", "speed_gain=0.08", "speed_integral_time=300"}).outcome);
    expectTunes(drive, {.from = 0, .to = 9, .hold = 1.2}, rig.task, Plant::Kind::Integrator, 0.7);
}

class TheHeavyAxis : public testing::Test {
protected:
    Rounds tune(const Aim& aim = {}) {
        const StepTest test{.from = 130, .to = 160, .hold = 3, .probes = true, .ramps = aim.goal == Goal::Following};
        first = must(measureSteps(*axis, test, rig.task));
        Rounds all = tuneInRounds(first, aim, 3, [&](const StepRun& before, const Proposal& proposal) {
            return tryProposal(*axis, before, proposal, aim.goal, rig.task);
        });
        for (const Round& each : all.rounds)
            std::printf("%s\n%s\n%s\n", qPrintable(Wording().model(each.proposal.model)),
                        qPrintable(gainsText(*first.loop, each.proposal.after)),
                        qPrintable(each.verdict ? Wording().verdict(first, *each.verdict) : QString()));
        EXPECT_EQ(problem(all.outcome), "");
        EXPECT_TRUE(all.hasImproved()) << all.declined.toStdString();
        EXPECT_EQ(must(readSettings(*axis, first.loop->allKeys(), rig.task)).values, all.kept.settings.values);
        return all;
    }
    /// With no overlap left to hide it, and a valve that opens faster.
    void sharpen() { must(rig.set(axis, {"imin_a=240", "imin_b=240", "imax_a=1500", "imax_b=1500"}).outcome); }

    Rig rig{"dsv", 9, "heavy-position"};
    DevicePtr axis = rig.connect("dsv", 9);
    StepRun first;
};

TEST_F(TheHeavyAxis, ItsResonanceIsFoundAndItSettlesSoonerWithoutOvershoot) {
    const Rounds all = tune({.goal = Goal::NoOvershoot, .wantedSettling = 0.05});
    const Proposal& last = all.rounds.back().proposal;
    EXPECT_NEAR(last.model.plant.resonance / (2 * std::numbers::pi), 6, 1);
    EXPECT_THAT(last.remarks.join(' ').toStdString(), HasSubstr("natural frequency"));
    const StepSummary after = summarize(all.kept.result.steps);
    EXPECT_LT(after.overshoot.value_or(unlimited), 3);
    EXPECT_LT(after.settlingTime.value_or(unlimited), summarize(first.result.steps).settlingTime.value_or(3));
}

TEST_F(TheHeavyAxis, ItIsCalmedWhenItHunts) {
    sharpen();
    must(rig.set(axis, {"p_positive=25", "p_negative=25"}).outcome);
    const Rounds all = tune();
    EXPECT_TRUE(findHunting(first.result.response, first.result.steps));
    EXPECT_FALSE(findHunting(all.kept.result.response, all.kept.result.steps));
}

TEST_F(TheHeavyAxis, ItFollowsARampMoreCloselyWhenThatIsTheGoal) {
    const Rounds all = tune({.goal = Goal::Following});
    EXPECT_LT(must(followingErrorOf(all.kept)), 0.6 * must(followingErrorOf(first)));
}

TEST_F(TheHeavyAxis, ATrialWhoseOscillationGrowsIsStoppedAndTakenBack) {
    sharpen();
    first = must(measureSteps(*axis, {.from = 130, .to = 160, .hold = 3}, rig.task));
    Proposal reckless{.before = first.settings, .after = first.settings};
    for (const char* key : {"p_positive", "p_negative"})
        reckless.after.setNearest(key, 25);
    EXPECT_THAT(problem(tryProposal(*axis, first, reckless, Goal::Fastest, rig.task)),
                testing::AllOf(HasSubstr("oscillate"), HasSubstr("were put back")));
    EXPECT_EQ(must(readSettings(*axis, first.loop->allKeys(), rig.task)).values, first.settings.values);
}

class TryingGains : public testing::Test {
protected:
    Proposal proposing(const Values& changes) const {
        return {.before = before.settings, .after = before.settings.with(changes)};
    }
    void expectAsBefore() const {
        EXPECT_EQ(must(readSettings(*valve, before.loop->allKeys(), rig.task)).values, before.settings.values);
        EXPECT_FALSE(valve->process().isInControl());
    }

    Rig rig{"dsv", 8, "pressure"};
    DevicePtr valve = rig.connect("dsv", 8);
    StepRun before = must(measureSteps(*valve, {.from = 80, .to = 100, .hold = 1.5}, rig.task));
};

TEST_F(TryingGains, WorseOnesAreTakenBack) {
    const Proposal sluggish = proposing({{"i_time_positive", 0}, {"i_time_negative", 0}, {"feedforward", 500}});
    EXPECT_NE(must(tryProposal(*valve, before, sluggish, Goal::Fastest, rig.task)).worse, "");
    expectAsBefore();
}

TEST_F(TryingGains, ARunawayIsStoppedAndTakenBack) {
    const std::string message =
        problem(tryProposal(*valve, before, proposing({{"feedforward", 5000}}), Goal::Fastest, rig.task));
    EXPECT_THAT(message, testing::AllOf(HasSubstr("beyond its limit"), HasSubstr("were put back")));
    expectAsBefore();
}

TEST_F(TryingGains, ALostLinkNamesTheValuesToSetAgain) {
    before.test.setup.onSamples = [&](const Response&) { rig.line->unplugged = true; };
    EXPECT_THAT(problem(tryProposal(*valve, before, proposing({{"p_positive", 2000}}), Goal::Fastest, rig.task)),
                testing::AllOf(HasSubstr("could not be put back"), HasSubstr("p_positive=1.5")));
}

TEST_F(TryingGains, AProposalForOtherSettingsIsRefused) {
    must(rig.set(valve, {"p_negative=2"}).outcome);
    EXPECT_THAT(problem(tryProposal(*valve, before, proposing({{"p_positive", 2000}}), Goal::Fastest, rig.task)),
                HasSubstr("have changed"));
}

class TuningAValve : public testing::Test {
protected:
    Values dither() const {
        return must(readSettings(*valve, {"dither_type", "dither_amplitude", "dither_frequency"}, rig.task)).values;
    }

    Rig rig{"dsv", 6, "amplifier"};
    DevicePtr valve = rig.connect("dsv", 6);
    DitherSweep sweep{.test = {.from = 10, .to = 70, .period = 4}, .amplitudes = {20, 90, 300}, .frequencies = {70}};
};

TEST_F(TuningAValve, TheDitherSweepFindsTheLeastHysteresisWithinTheRippleLimit) {
    must(rig.set(valve, {"dither_type=Off"}).outcome);
    const Values original = dither();
    const DitherResult result = must(sweepDither(*valve, sweep, rig.task));
    ASSERT_EQ(result.trials.size(), 4U);
    EXPECT_GT(result.trials[3].figures.ripple, sweep.rippleLimit);
    EXPECT_EQ(result.best, 2U);
    EXPECT_LT(result.trials[2].figures.hysteresis, result.trials[0].figures.hysteresis / 2);
    EXPECT_FALSE(bestDither(std::vector{result.trials[3]}, 0.5));
    EXPECT_EQ(dither(), original);
}

TEST_F(TuningAValve, ACancelledSweepStopsAndPutsTheDitherBack) {
    const Values original = dither();
    std::atomic<bool> cancelled = false;
    int trials = 0;
    sweep.onTrial = [&](const DitherTrial&) { cancelled = ++trials == 2; };
    EXPECT_THAT(problem(sweepDither(*valve, sweep, {.cancelFlag = &cancelled})), HasSubstr("were put back"));
    EXPECT_EQ(dither(), original);
    EXPECT_FALSE(valve->process().isInControl());
}

TEST_F(TuningAValve, ASweepNeverTakesControlAgainAfterItWasLost) {
    int trials = 0;
    sweep.onTrial = [&](const DitherTrial&) {
        ++trials;
        valve->process().stop();
    };
    EXPECT_THAT(problem(sweepDither(*valve, sweep, rig.task)), HasSubstr("Stopped"));
    EXPECT_EQ(trials, 1);
}

TEST_F(TuningAValve, ABadSweepMovesNothing) {
    sweep.amplitudes = {900};
    EXPECT_THAT(problem(sweepDither(*valve, sweep, rig.task)), HasSubstr("dither_amplitude"));
    EXPECT_FALSE(valve->process().wasEverInControl());
}

TEST_F(TuningAValve, IminIsFoundOnEitherSide) {
    must(rig.set(valve, {"imin_a=420", "imin_b=60"}).outcome);
    const Raw original = rig.get(valve, "imin_a");
    for (const auto& [to, key] : {std::pair{60.0, "imin_a"}, {-60.0, "imin_b"}}) {
        const OverlapResult result = must(measureOverlap(*valve, {.to = to, .period = 6}, rig.task));
        // The simulated spool opens at a fifth of 1200 mA.
        EXPECT_NEAR(result.before.with(result.recommended).number(key), 240, 8);
        EXPECT_GT(std::abs(result.onset.starts), std::abs(result.onset.ends));
    }
    EXPECT_EQ(rig.get(valve, "imin_a"), original);
}

TEST_F(TuningAValve, ASweepShowsItsBandwidth) {
    const Waveform wave{Waveform::Shape::Sweep, 30, 70, 6, 1, 1, 25};
    const SweepResult result = must(measureSweep(*valve, {}, wave, rig.task));
    // Lags of 6 and 12 ms.
    EXPECT_NEAR(result.figures.bandwidth.value_or(0), 10.5, 1.5);
}

} // namespace
} // namespace vb::tuning
