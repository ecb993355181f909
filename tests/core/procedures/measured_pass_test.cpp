#include "core/buses/profibus/profibus_bus.h"
#include "core/machine/target.h"
#include "core/sets/history.h"
#include "core/tuning/analysis/steps.h"
#include "tests/support/recipe_rig.h"

#include <gmock/gmock.h>

/// A unit passes only on what was measured, and on what it holds at the end.
namespace vb::test {
namespace {

using testing::HasSubstr;

class MeasuredPass : public testing::Test, public RecipeStation {
protected:
    RunRecord runSteps(const QByteArray& steps) { return must(run(must(read("dsv", steps)), fixture)); }
    void restartInStep(std::size_t number) {
        hooks.onStep = [this, number](const RunRecord& run, std::size_t step) {
            if (step == number && run.steps[step].status == StepRecord::Status::NotRun)
                must(rig.bench->inject(6, "power_cycle"));
        };
    }
    static QByteArray stepResponse(const char* more = "") {
        return QByteArray("[[step]]\ndo = 'step_response'\nfrom = 20\nto = 80\nseconds = 1\n") + more +
               "\nmeasure = { name = 'Rise', figure = 'rise_time', max = 0.9 }";
    }

    static constexpr const char* setAndWait =
        "[[step]]\ndo = 'set'\nvalues = { imin_a = 450 }\n[[step]]\ndo = 'wait'\nseconds = 2\n";
    static constexpr const char* hysteresis = "[[step]]\ndo = 'hysteresis'\nfrom = 20\nto = 80\nseconds = 3\n"
                                              "measure = { name = 'H', figure = 'hysteresis', max = 50 }";
    Rig rig;
    Fixture fixture = fixtureOver(rig.link, 6, rig.bench);
};

TEST_F(MeasuredPass, AValueLostInARestartFailsTheStore) {
    restartInStep(2);
    const RunRecord record = runSteps(QByteArray(setAndWait) + "[[step]]\ndo = 'store'");
    EXPECT_EQ(record.verdict, Verdict::Fail);
    EXPECT_THAT(record.reason.toStdString(), HasSubstr("no longer holds what was written to imin_a"));
}

TEST_F(MeasuredPass, WithoutAStoreItFailsTheLastComparison) {
    restartInStep(2);
    const RunRecord record = runSteps(setAndWait);
    EXPECT_EQ(record.verdict, Verdict::Fail);
    EXPECT_THAT(record.reason.toStdString(), HasSubstr("Imin A should be 450 mA"));
}

TEST_F(MeasuredPass, ItsWritesGoIntoTheHistory) {
    fixture = fixtureOver(rig.link, 6, rig.bench, [this](const DeviceIdentity&) { return folder.filePath("history"); });
    ASSERT_EQ(runSteps(setAndWait).verdict, Verdict::Pass);
    const History history(folder.filePath("history"));
    EXPECT_EQ(must(history.journalLines(10)).at(0).after, "450 mA");
    EXPECT_EQ(history.snapshots().size(), 1);
}

TEST_F(MeasuredPass, AValveThatIsStillMovingHasNoRiseTime) {
    ASSERT_EQ(runSteps(stepResponse()).verdict, Verdict::Pass);
    const RunRecord slow =
        runSteps("[[step]]\ndo = 'set'\nvalues = { ramp_type = 'Linear', ramp_a_up = '9 s', ramp_a_down = '9 s' }\n" +
                 stepResponse());
    EXPECT_EQ(slow.verdict, Verdict::Fail);
    EXPECT_THAT(slow.reason.toStdString(),
                testing::AnyOf(HasSubstr("Rise could not be measured"), HasSubstr("wrong way")));
}

TEST_F(MeasuredPass, AValveThatMovesTheWrongWayFailsUnlessTheRecipeExpectsThat) {
    // Between the slave and us, the sign of the actual value is turned round.
    struct Mirror final : LineProtocol {
        explicit Mirror(Bench& devices) : bench(devices) {}
        void opened(Instant /*now*/) override {}
        void closed() override {}
        void received(ByteView bytes, Instant now) override { bench.on(profibus::bus()).received(bytes, now); }
        Step poll(Instant now) override {
            const Step step = bench.on(profibus::bus()).poll(now);
            profibus::Frame frame;
            if (profibus::decode(step.send, frame) != profibus::Decoded::Complete || frame.sourceSap ||
                frame.data.size() != 12)
                return step;
            Bytes data = copyOf(frame.data);
            vb::store(ByteSpan(data).last(2), -extend(load(ByteView(data).last(2)), 16, true));
            frame.data = data;
            profibus::encode(frame, reply);
            return {reply.view(), step.wakeAt};
        }
        Bench& bench;
        ByteBuffer reply;
    };
    const auto mirrored = std::make_shared<ProfibusLink>("sim", true, Rig::quick(), [&](LineProtocol& protocol) {
        return std::make_unique<InlineRunner>(
            std::make_unique<TestLine>(std::make_shared<Mirror>(*rig.bench), Rig::quick().master.timing), protocol);
    });
    fixture = fixtureOver(mirrored, 6, rig.bench);
    EXPECT_THAT(runSteps(stepResponse()).reason.toStdString(), HasSubstr("moved the wrong way"));
    EXPECT_THAT(runSteps(hysteresis).reason.toStdString(), HasSubstr("moved the wrong way"));
    EXPECT_EQ(runSteps(stepResponse("inverted = true")).verdict, Verdict::Pass);
}

TEST_F(MeasuredPass, OnARealLinkAnOpenLoopValvesActualValueCertifiesNothing) {

    const auto real = std::make_shared<ProfibusLink>("profibus:port", false, Rig::quick(), [&](LineProtocol& protocol) {
        return std::make_unique<InlineRunner>(
            std::make_unique<TestLine>(lineTo(rig.bench, profibus::bus()), Rig::quick().master.timing), protocol);
    });
    for (const char* steps :
         {hysteresis,
          "[[step]]\ndo = 'drive'\nsetpoint = 50\nsettle = 1\nmeasure = { name = 'A', signal = 'actual', min = 0 }"})
        EXPECT_THAT(problem(run(must(read("dsv", steps)), fixtureOver(real, 6, nullptr))),
                    HasSubstr("does not measure its own motion"));
    EXPECT_TRUE(store.begun.empty());
    EXPECT_EQ(
        must(run(must(read("dsv", "[[step]]\ndo = 'measure'\nmeasure = { name = 'A', signal = 'actual' , min = -99 }")),
                 fixtureOver(real, 7, nullptr)))
            .verdict,
        Verdict::Pass);
}

tuning::StepSummary summaryOfLag(double timeConstant, double hold) {
    tuning::Response response;
    for (int sample = -50; sample < hold * 500; ++sample) {
        const double time = sample / 500.0;
        response.time.push_back(time);
        response.setpoint.push_back(time < 0 ? 0 : 1);
        response.actual.push_back(time < 0 ? 0 : 1 - std::exp(-time / timeConstant));
    }
    return tuning::summarize(must(tuning::analyzeSteps(response)));
}

TEST(StepFigures, ARiseTimeIsTrueWithinTenPercentOrMissingHoweverShortTheRecording) {
    // A lag of 2 s rises in 2 ln 9 = 4.39 s.
    for (const double hold : {0.3, 1.0, 2.0, 4.0, 6.0, 7.0, 8.0, 9.0, 12.0, 20.0}) {
        const tuning::StepSummary summary = summaryOfLag(2, hold);
        EXPECT_EQ(summary.riseTime.has_value(), hold >= 8) << hold;
        EXPECT_EQ(summary.overshoot.has_value(), hold >= 8) << hold;
        EXPECT_NEAR(summary.riseTime.value_or(4.39), 4.39, 0.439) << hold;
    }
}

TEST(Prompts, AStrayScanIsNoReading) {
    const auto reading = [](const char* typed, const char* serial, const char* pattern = "") {
        return Question{.value = Measurement{.unit = "bar"}, .serialNumber = serial, .serialPattern = pattern}
            .readingIn(typed);
    };
    for (const char* scan : {"1001", "1002", "20261224001", "000123", "12E45"})
        EXPECT_THAT(problem(reading(scan, "1001")), HasSubstr("looks like a serial number")) << scan;
    EXPECT_FALSE(reading("10000", "9999", "[0-9]+"));
    for (const char* typed : {"1002.0", "1002 bar", "210", "0,5", "-3", "0"})
        EXPECT_EQ(problem(reading(typed, "1001", "[0-9]+")), "") << typed;
    EXPECT_EQ(must(reading("1002", "V0001")), 1002);
}

} // namespace
} // namespace vb::test
