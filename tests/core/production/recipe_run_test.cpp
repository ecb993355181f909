#include "core/machine/target.h"
#include "tests/support/recipe_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Status = StepRecord::Status;

/// Recipes for the DSV at 6, judged by the record and by the wire.
class RecipeRun : public testing::Test, public RecipeStation {
protected:
    static constexpr const char* longDrive =
        "[[step]]\ndo = 'drive'\nsetpoint = 50\nsettle = 5\n[[step]]\ndo = 'store'";

    Result<RunRecord> runSteps(const QByteArray& steps, const char* family = "dsv") {
        return run(must(read(family, steps)), fixture);
    }
    /// The control word and the set value of the latest request.
    Bytes lastCommand() const {
        const std::vector<Bytes> outputs = rig.outputsTo(6);
        return outputs.empty() ? Bytes() : copyOf(ByteView(outputs.back()).subspan(8));
    }
    /// Calls `event` once, when the valve has been driven for a moment.
    void whileMoving(const std::function<void()>& event) {
        onTick = [this, event, ticks = 0]() mutable {
            const bool moving = ticks > 0 || lastCommand() == hex("00 07 20 00");
            rig.line->sent.erase(rig.line->sent.begin(),
                                 rig.line->sent.end() - std::min<std::ptrdiff_t>(std::ssize(rig.line->sent), 20));
            if (moving && ++ticks == 20)
                event();
        };
    }
    Raw held(const char* key) const { return rig.get(rig.connect("dsv", 6), key); }

    Rig rig;
    Fixture fixture = fixtureOver(rig.link, 6, rig.bench);
};

TEST_F(RecipeRun, StepsThatDoNotMoveCommandNoMotion) {
    must(writeFile(folder.filePath("set.csv"), "key;value;unit\nimin_b;0,3;A"));
    const RunRecord record = must(runSteps(
        "[[step]]\ndo = 'identify'\n[[step]]\ndo = 'apply'\nfile = 'set.csv'\n[[step]]\ndo = 'set'\nvalues = { imin_a "
        "= 450 }\n"
        "[[step]]\ndo = 'wait'\nseconds = 2\n[[step]]\ndo = 'action'\naction = 'store'\n[[step]]\ndo = 'power_cycle'\n"
        "[[step]]\ndo = 'measure'\nmeasure = { name = 'Rest', signal = 'actual', min = -1, max = 1 }"));
    ASSERT_EQ(record.verdict, Verdict::Pass) << record.reason.toStdString();
    EXPECT_NEAR(record.steps[4].seconds, 2, 0.05);
    EXPECT_THAT(record.parameters.toStdString(), HasSubstr("450"));
    EXPECT_EQ(std::tie(record.station, record.operatorName), std::tuple("Line 1", "Ada"));
    for (const Bytes& outputs : rig.outputsTo(6))
        ASSERT_EQ(copyOf(ByteView(outputs).subspan(8)), hex("00 00 00 00"));
    EXPECT_EQ(held("imin_a"), 4800);
    EXPECT_EQ(held("imin_b"), 3200);
}

TEST_F(RecipeRun, WhatDependsOnTheUnitsModeIsCheckedBeforeTheFirstWrite) {
    const Raw before = held("imin_a");
    EXPECT_THAT(problem(runSteps(
                    "[[step]]\ndo = 'set'\nvalues = { imin_a = 450 }\n[[step]]\ndo = 'drive'\nsetpoint = '150 mm'")),
                HasSubstr("line 9, step 2"));
    EXPECT_EQ(held("imin_a"), before);
    EXPECT_TRUE(store.begun.empty());
}

TEST_F(RecipeRun, TheWrongUnitFailsBeforeItIsWrittenTo) {
    const RunRecord record = must(runSteps("[[step]]\ndo = 'identify'\nexpect = { control_mode = 9 }\nbus = { ident = "
                                           "'0x1*' }\n[[step]]\ndo = 'set'\nvalues = { imin_a = 450 }"));
    EXPECT_EQ(record.verdict, Verdict::Fail);
    EXPECT_THAT(record.reason.toStdString(), AllOf(HasSubstr("Control mode is"), HasSubstr("Ident is")));
    EXPECT_NE(held("imin_a"), 4800);
}

TEST_F(RecipeRun, AValueOutsideItsLimitsStopsTheUnitAndTheRun) {
    const RunRecord record = must(runSteps("[[step]]\ndo = 'drive'\nsetpoint = 50\nmeasure = { name = 'Opening', "
                                           "signal = 'actual', max = 10 }\n[[step]]\ndo = 'store'"));
    EXPECT_EQ(record.verdict, Verdict::Fail);
    EXPECT_EQ(record.steps[1].status, Status::Failed);
    EXPECT_EQ(record.steps[2].status, Status::NotRun);
    EXPECT_NEAR(record.steps[1].measurements.at(0).value, 50, 6);
    EXPECT_FALSE(record.parameters.isEmpty());
    EXPECT_EQ(lastCommand(), hex("00 00 00 00"));
}

TEST_F(RecipeRun, TheUnitRestsBetweenSteps) {
    hooks.asksOnBench = true;
    hooks.ask = [&](const Question&, const Task&) { return Answer{.yes = lastCommand() == hex("00 00 00 00")}; };
    EXPECT_EQ(
        must(runSteps("[[step]]\ndo = 'drive'\nsetpoint = 50\n[[step]]\ndo = 'prompt'\ntext = 'At rest?'")).verdict,
        Verdict::Pass);
}

TEST_F(RecipeRun, AFaultWhileMovingStopsAndFails) {
    whileMoving([&] { must(rig.bench->inject(6, "supply_dip")); });
    const RunRecord record = must(runSteps(longDrive));
    EXPECT_EQ(record.verdict, Verdict::Fail);
    EXPECT_LT(record.steps[1].seconds, 2);
    EXPECT_EQ(lastCommand(), hex("00 00 00 00"));
}

TEST_F(RecipeRun, ALostLinkNeverPassesAndMotionDoesNotResume) {
    whileMoving([&] { rig.line->unplugged = true; });
    const RunRecord record = must(runSteps(longDrive));
    EXPECT_NE(record.verdict, Verdict::Pass);
    EXPECT_THAT(record.reason.toStdString(), HasSubstr("stop is not confirmed"));
    rig.line->unplugged = false;
    rig.line->sent.clear();
    rig.pass(3s);
    EXPECT_THAT(rig.outputsTo(6), testing::Each(Bytes(12)));
}

TEST_F(RecipeRun, StopReachesTheWireAndAbortsTheRun) {
    whileMoving([&] {
        cancelled = true;
        hooks.control->stop();
        rig.line->sent.clear();
    });
    const RunRecord record = must(runSteps(longDrive));
    EXPECT_EQ(record.verdict, Verdict::Aborted);
    EXPECT_EQ(record.steps[1].status, Status::Aborted);
    EXPECT_EQ(store.finished.at(0).verdict, Verdict::Aborted);
    EXPECT_THAT(rig.outputsTo(6), AllOf(testing::Not(testing::IsEmpty()), testing::Each(Bytes(12))));
}

TEST_F(RecipeRun, AFrozenCallerLosesControlAndTheUnitIsNotBlamed) {
    whileMoving([&] { beats = false; });
    EXPECT_EQ(must(runSteps(longDrive)).verdict, Verdict::Aborted);
    EXPECT_EQ(lastCommand(), hex("00 00 00 00"));
}

TEST_F(RecipeRun, ARunCutOffAtAnyStepIsAborted) {
    const Recipe recipe = must(read("dsv", "[[step]]\ndo = 'identify'\n[[step]]\ndo = 'set'\nvalues = { imin_a = 450 "
                                           "}\n[[step]]\ndo = 'store'\n[[step]]\ndo = 'power_cycle'\n"
                                           "[[step]]\ndo = 'step_response'\nfrom = 20\nto = 60\nseconds = 0.3\nmeasure "
                                           "= { name = 'a', figure = 'travel', min = 20 }"));
    // Only the first run has anything to write, so the second tells how long the others take.
    must(run(recipe, fixture));
    int ticks = 0;
    onTick = [&] { ++ticks; };
    ASSERT_EQ(must(run(recipe, fixture)).verdict, Verdict::Pass);
    for (int cut = 1; cut < ticks * 9 / 10; cut += ticks / 15) {
        cancelled = false;
        onTick = [this, left = cut]() mutable { cancelled = cancelled || --left == 0; };
        rig.line->sent.clear();
        const RunRecord record = must(run(recipe, fixture));
        EXPECT_EQ(record.verdict, Verdict::Aborted) << cut << ": " << record.reason.toStdString();
        EXPECT_THAT(lastCommand(), testing::Each(0)) << cut;
    }
    // A process that dies leaves only this behind.
    EXPECT_THAT(store.begun, testing::Each(testing::Field(&RunRecord::verdict, Verdict::Aborted)));
}

TEST_F(RecipeRun, AnEmptyFixtureIsNoFailedUnit) {
    fixture.address = 50;
    const RunRecord record = must(runSteps(longDrive));
    EXPECT_EQ(record.verdict, Verdict::Aborted);
    EXPECT_THAT(record.reason.toStdString(), HasSubstr("50"));
}

TEST_F(RecipeRun, NothingPassesOrStartsWithoutItsRecord) {
    store.onFinish = deviceError("disk full");
    const RunRecord record = must(runSteps("[[step]]\ndo = 'store'"));
    EXPECT_EQ(record.verdict, Verdict::Aborted);
    EXPECT_THAT(record.reason.toStdString(), HasSubstr("disk full"));
    store.onBegin = deviceError("disk full");
    EXPECT_THAT(problem(runSteps("[[step]]\ndo = 'set'\nvalues = { imin_a = 450 }")), HasSubstr("not started"));
    EXPECT_NE(held("imin_a"), 4800);
}

TEST_F(RecipeRun, ASerialNumberThatPassedIsFlagged) {
    const QByteArray steps = "[[step]]\ndo = 'store'";
    store.finished = {{.serialNumber = "V0001", .simulated = true, .verdict = Verdict::Fail},
                      {.serialNumber = "V0001", .verdict = Verdict::Pass}};
    EXPECT_EQ(must(runSteps(steps)).steps[0].message, "");
    unit.serialNumber = "v0001";
    EXPECT_THAT(must(runSteps(steps)).steps[0].message.toStdString(),
                AllOf(HasSubstr("already passed"), HasSubstr("Line 1")));
    EXPECT_THAT(problem(runSteps("retest = 'refuse'\n" + steps)), HasSubstr("no retest"));
    hooks.mayRetest = [](const QString&) { return false; };
    EXPECT_THAT(problem(runSteps(steps)), HasSubstr("already passed"));

    store.queue = std::exchange(store.finished, {});
    store.onSearch = deviceError("the server is away");
    EXPECT_THAT(problem(runSteps(steps)), HasSubstr("already passed"));
    unit.serialNumber = "V0002";
    EXPECT_THAT(must(runSteps(steps)).steps[0].message.toStdString(), HasSubstr("not known"));
}

TEST_F(RecipeRun, TheOperatorsAnswerDecides) {
    fixture.bench = nullptr;
    const auto answering = [&](const Result<Answer>& answer) {
        hooks.ask = [answer](const Question& question, const Task&) {
            EXPECT_EQ(question.text, "Gauge of V0001?");
            return answer;
        };
        return must(runSteps("[[step]]\ndo = 'prompt'\ntext = 'Gauge of {serial_number}?'\nmeasure = { name = 'p', "
                             "unit = 'bar', min = 5, max = 7 }"))
            .verdict;
    };
    EXPECT_EQ(answering(Answer{true, 6}), Verdict::Pass);
    EXPECT_EQ(answering(Answer{true, 8}), Verdict::Fail);
    EXPECT_EQ(answering(Answer{false, 6}), Verdict::Fail);
    EXPECT_EQ(answering(usageError("no console")), Verdict::Aborted);
}

TEST_F(RecipeRun, APowerCycleByHandShowsWhatWasNotStored) {
    fixture.bench = nullptr;
    Instant backAt;
    bool switches = true;
    hooks.instruct = [&](const QString& text) {
        if (text == "Switch the unit off." && switches) {
            must(rig.bench->inject(6, "power_cycle"));
            backAt = rig.link->clock().now() + 4s;
        }
    };
    rig.line->intercept = [&](ByteView) { return rig.line->now() < backAt; };
    const QByteArray set = "[[step]]\ndo = 'set'\nvalues = { imin_a = 450 }\n";
    const QByteArray cycle = "[[step]]\ndo = 'power_cycle'\ntimeout = 10";
    EXPECT_THAT(must(runSteps(set + cycle)).reason.toStdString(), HasSubstr("Imin A was 450 mA"));
    EXPECT_EQ(must(runSteps(set + "[[step]]\ndo = 'store'\n" + cycle)).reason, "");
    switches = false;
    EXPECT_THAT(must(runSteps(cycle)).reason.toStdString(), HasSubstr("not switched off"));
}

TEST_F(RecipeRun, TheRunFollowsTheUnitToItsNewAddress) {
    fixture.address = 3;
    const QByteArray steps = "[[value]]\nkey = 'to'\n[[step]]\ndo = 'address'\nparameter = 'node_address'\nto = "
                             "'{to}'\n[[step]]\ndo = 'identify'";
    unit.values = {{"to", "6"}};
    EXPECT_THAT(must(runSteps(steps, "dgv")).reason.toStdString(), HasSubstr("Address 6 is in use"));

    fixture.address = 20;
    const QByteArray head = "description = '" SOURCE_DIR "/devices/gsd/simulated-io.gsd'\n"
                            "slots = ['8 digital outputs', '8 digital inputs', 'Analogue input']\n";
    EXPECT_EQ(must(runSteps(head + "[[value]]\nkey = 'to'\n[[step]]\ndo = 'address'\nto = 44\n[[step]]\ndo = "
                                   "'identify'\nbus = { address = 44 }",
                            "gsd"))
                  .reason,
              "");
    EXPECT_TRUE(rig.bench->injections(20).empty());
}

TEST_F(RecipeRun, AHeldActionRunsForItsTime) {
    fixture.address = 3;
    const RunRecord record = must(runSteps("[[step]]\ndo = 'action'\naction = 'jog_1'\nseconds = 2\n[[step]]\ndo = "
                                           "'measure'\nmeasure = { name = 'a', signal = 'actual' }",
                                           "dgv"));
    ASSERT_EQ(record.reason, "");
    EXPECT_NEAR(record.steps[2].measurements.at(0).value, 90, 5);
}

} // namespace
} // namespace vb::test
