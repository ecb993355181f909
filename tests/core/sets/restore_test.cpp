#include "core/formats/files.h"
#include "core/sets/history.h"
#include "tests/core/sets/set_rig.h"
#include "tests/support/families.h"

#include <QRegularExpression>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using Ending = RestoreReport::State;

ParameterSet withValues(ParameterSet set, const Values& values) {
    for (const auto& [key, value] : values)
        set.values[key] = value;
    return set;
}

RestoreReport restoreText(const SetRig& rig, const QString& parameters) {
    const auto plan = planRestore(*rig.device, must(parseSetFile("[parameters]\n" + parameters, "set.toml")), {});
    return plan ? restore(*rig.device, *plan, false, {}) : RestoreReport{.outcome = Failure(plan.error())};
}

class RestoreOf : public testing::TestWithParam<const char*> {
protected:
    /// Brings the device into a random legal state, and returns that as it holds it.
    ParameterSet scramble(double share) {
        const RestoreReport report = rig.restore(randomSet(rig.device->description(), rig.read(), share, random), true);
        must(report.outcome);
        return rig.read();
    }

    SetRig rig{GetParam()};
    std::mt19937 random{static_cast<unsigned>(qEnvironmentVariableIntValue("VALVEBENCH_SEED")) + 1};
};

TEST_P(RestoreOf, ARandomSetReachesARandomStateInOnePass) {
    ParameterSet wanted = scramble(0.5);
    for (int round = 0; round < 6; ++round) {
        const ParameterSet other = scramble(round % 2 == 0 ? 0.9 : 0.3);
        const RestoreReport report = rig.restore(wanted);
        ASSERT_EQ(problem(report.outcome), "") << round;
        ASSERT_THAT(differences(wanted, rig.read()), IsEmpty()) << round;
        EXPECT_FALSE(rig.device->process().wasEverInControl());
        wanted = other;
    }
}

TEST_P(RestoreOf, BothFormatsGiveBackEveryRawValue) {
    const Description& description = rig.device->description();
    ParameterSet set = rig.read();
    for (int round = 0; round < 10; ++round) {
        set = randomSet(description, set, 0.7, random);
        for (const auto& [text, name] : {std::pair(setAsToml(set), "set.toml"), {setAsCsv(set), "set.csv"}}) {
            const ParameterSet back = must(interpretSet(must(parseSetFile(text, name)), set.family, description));
            ASSERT_EQ(back.values, set.values) << name;
            EXPECT_EQ(setAsToml(back), setAsToml(set));
        }
    }
}

TEST_P(RestoreOf, ItCostsTwoReadsOfTheDeviceAndOneWritePerDifference) {
    const ParameterSet old = rig.read();
    ParameterSet wanted = old;
    for (int i = 0; i < 20 && differences(old, wanted).isEmpty(); ++i)
        wanted = randomSet(rig.device->description(), old, 0.3, random);
    must(rig.restore(wanted).outcome);
    const ParameterSet held = rig.read();
    Relay relay(*rig.device);
    must(readAll(relay, {}));
    const std::size_t oneRead = std::exchange(relay.reads, 0);
    const RestorePlan plan = must(planRestore(relay, must(parseSetFile(setAsToml(old), "set.toml")), {}));
    must(restore(relay, plan, false, {}).outcome);
    relay.forgetDataStorage();
    EXPECT_LE(relay.reads, std::max(oneRead, old.values.size()) * 2 + 1);
    EXPECT_LE(relay.written.size(), differences(old, held).size());
}

INSTANTIATE_TEST_SUITE_P(Sets, RestoreOf, testing::ValuesIn(familiesWithSettings()),
                         [](const auto& each) { return each.param; });

enum class Mishap : std::uint8_t { Refusal, Cancel, Unplugging, PowerCycle, Crash };

/// Between two states that differ in a few values, and in a mode where the family has any.
class RestoreFault : public testing::TestWithParam<std::tuple<const char*, Mishap>> {
protected:
    void SetUp() override {
        std::mt19937 random(1);
        old = rig.read();
        const Description& description = rig.device->description();
        ParameterSet wanted = old;
        const std::map<QString, Values> modes{{"dsv", {{"control_mode", 9}}}, {"dma22", {{"e00", 3}}}};
        if (modes.contains(rig.family)) {
            wanted = withValues(old, modes.at(rig.family));
            wanted.layout = resolveWith(description, old.layout->selectors, wanted.values);
            must(rig.restore(wanted).outcome);
            wanted = rig.read();
        }
        const ParameterSet start = wanted;
        while (differences(start, wanted).size() < 2)
            wanted =
                randomSet(description, start, std::min(0.9, 4.0 / static_cast<double>(start.values.size())), random);
        must(rig.restore(wanted).outcome);
        fresh = rig.read();
        must(rig.restore(old, true).outcome);
        plan = rig.plan(fresh);
    }

    /// False once the restore has fewer steps than that.
    bool restoreWithMishapAt(int step, RestoreReport& report) {
        const Mishap mishap = std::get<Mishap>(GetParam());
        const QString state = rig.folder.filePath("restore.json");
        std::atomic<bool> cancelled = false;
        Result<QByteArray> stateAtCrash = usageError({});
        Relay relay(*rig.device);
        relay.before = [&](int number) -> Result<> {
            if (number == step) {
                cancelled = mishap == Mishap::Cancel;
                rig.unplug(mishap == Mishap::Unplugging);
                stateAtCrash = readFile(state, setSizeLimit);
                if (mishap == Mishap::PowerCycle)
                    must(rig.bench->inject(rig.address, "power_cycle"));
            }
            const bool fails =
                (mishap == Mishap::Refusal && number == step) || (mishap == Mishap::Crash && number >= step);
            return fails ? deviceError("No.") : Result<>();
        };
        report = restore(relay, plan, true, {.cancelFlag = &cancelled});
        rig.unplug(false);
        if (mishap == Mishap::Crash && relay.steps > step) {
            must(writeFile(state, must(stateAtCrash)));
            report.state = Ending::Interrupted;
        }
        return relay.steps > step;
    }

    SetRig rig{std::get<0>(GetParam())};
    ParameterSet old;
    ParameterSet fresh;
    RestorePlan plan;
};

TEST_P(RestoreFault, AtEveryStepEndsOldNewOrReportedAndRecoverable) {
    RestoreReport report;
    int step = 0;
    for (; restoreWithMishapAt(step, report); ++step) {
        SCOPED_TRACE(testing::Message() << "step " << step << ": " << problem(report.outcome));
        rig.user->pass(3s);
        rig.connect();
        bool isNew = report.state == Ending::Restored;
        ASSERT_EQ(report.outcome.has_value(), isNew);
        ASSERT_EQ(historyOf(*rig.device)->hasOpenRestore(), report.state == Ending::Interrupted);
        if (report.state == Ending::Interrupted) {
            EXPECT_NE(std::get<Mishap>(GetParam()), Mishap::Cancel);
            isNew = step % 2 == 0;
            ASSERT_EQ(problem((isNew ? finishRestore : undoRestore)(*rig.device, {}, false).outcome), "");
            EXPECT_FALSE(historyOf(*rig.device)->hasOpenRestore());
        }
        const QStringList wrong = differences(isNew ? fresh : old, rig.read());
        ASSERT_THAT(wrong, IsEmpty());
        if (isNew)
            must(rig.restore(old, true).outcome);
    }
    EXPECT_GE(step, 3);
    EXPECT_EQ(problem(report.outcome), "");
}

std::string mishapName(const testing::TestParamInfo<RestoreFault::ParamType>& each) {
    const std::array names{"Refusal", "Cancel", "Unplugging", "PowerCycle", "Crash"};
    return std::string(std::get<0>(each.param)) + names.at(static_cast<std::size_t>(std::get<1>(each.param)));
}

INSTANTIATE_TEST_SUITE_P(Sets, RestoreFault,
                         testing::Combine(testing::ValuesIn(familiesWithSettings()),
                                          testing::Values(Mishap::Refusal, Mishap::Cancel, Mishap::Unplugging,
                                                          Mishap::PowerCycle, Mishap::Crash)),
                         mishapName);

TEST(Restore, AModeUnlocksOthersAndLimitsBoundEachOtherInOnePass) {
    const SetRig rig("dsv");
    must(rig.user->set(rig.device, {"imin_a=100", "imax_a=200", "control_mode=3"}).outcome);
    const RestoreReport report = restoreText(rig, "p_positive = 7.5\nimin_a = 600\nimax_a = 900\ncontrol_mode = 4");
    EXPECT_EQ(problem(report.outcome), "");
    EXPECT_THAT(report.written, testing::IsSupersetOf({"p_positive", "imin_a", "imax_a"}));
    EXPECT_EQ(report.written.front(), "control_mode");
    EXPECT_LT(report.written.indexOf("imax_a"), report.written.indexOf("imin_a"));
}

TEST(Restore, ComparingListsOneRawStepAndAMissingKey) {
    const SetRig rig("dsv");
    ParameterSet backup =
        must(interpretSet(must(parseSetFile(setAsToml(rig.read()), "set.toml")), "dsv", rig.device->description()));
    EXPECT_THAT(differences(backup, rig.read()), IsEmpty());
    ++backup.values.at("imin_a");
    backup.values.erase("imax_b");
    EXPECT_THAT(differences(backup, rig.read()), testing::ElementsAre("imin_a", "imax_b"));
    EXPECT_THAT(differences(rig.read(), backup), testing::ElementsAre("imin_a", "imax_b"));
}

TEST(Restore, EachConnectionsFirstStateIsKeptAndCanBeReturnedTo) {
    SetRig rig("dsv");
    const ParameterSet first = rig.read();
    for (const char* value : {"imin_a=300", "imin_a=330", "imin_a=360"}) {
        rig.connect();
        must(rig.user->set(rig.device, {value}).outcome);
        must(rig.user->set(rig.device, {"imin_b=300"}).outcome);
    }
    const History& history = *historyOf(*rig.device);
    ASSERT_EQ(history.snapshots().size(), 3U);
    EXPECT_TRUE(history.snapshots().back().time.isValid());
    const History::JournalLine line = must(history.journalLines(2)).back();
    EXPECT_THAT((QStringList{line.key, line.before, line.after}), testing::ElementsAre("imin_a", "330 mA", "360 mA"));
    must(restore(*rig.device, must(planRestore(*rig.device, must(readSetFile(history.snapshots().back().path)), {})),
                 false, {})
             .outcome);
    EXPECT_THAT(differences(first, rig.read()), IsEmpty());
}

TEST(Restore, LiveValuesAndLinkSettingsAreNeverWritten) {
    const SetRig rig("dsv");
    QString text = "imin_a = 300\n";
    for (const auto layout = rig.device->layout(); const Parameter& each : layout->parameters)
        if (!isSetting(each))
            text += each.key + " = 1\n";
    const RestoreReport report = restoreText(rig, text);
    EXPECT_THAT(report.written, testing::ElementsAre("imin_a"));
    EXPECT_EQ(report.skipped.size(), text.count('\n') - 1);
}

TEST(Restore, AValueThatTheDeviceHoldsOutsideItsRangeIsKeptAndDoesNotBlock) {
    SetRig rig("dsv");
    const QByteArray state = rig.bench->save();
    must(rig.bench->load(QString::fromUtf8(state)
                             .replace(QRegularExpression(R"(("[^"]*dither_frequency[^"]*": *)\d+)"), "\\11")
                             .toUtf8()));
    rig.connect();
    const ParameterSet held = rig.read();
    ASSERT_FALSE(checkValue(*held.layout->parameter("dither_frequency"), held.values.at("dither_frequency"), {}));
    EXPECT_THAT(setAsToml(held).toStdString(), HasSubstr("held = true"));
    const RestoreReport report = rig.restore(withValues(held, {{"imin_a", 200}}));
    EXPECT_EQ(problem(report.outcome), "");
    EXPECT_THAT(report.written, testing::ElementsAre("imin_a"));
}

TEST(Restore, OnIoLinkTheLastWriteIsTheDataStorageCommand) {
    const SetRig rig("4wrae");
    Relay relay(*rig.device);
    const RestorePlan plan =
        must(planRestore(relay, must(parseSetFile("key,value\napplication_tag,Press 3", "set.csv")), {}));
    must(restore(relay, plan, false, {}).outcome);
    EXPECT_THAT(relay.written, testing::ElementsAre("application_tag", "system_command"));
}

TEST(Restore, ItIsRefusedWhileInControl) {
    const SetRig rig("dsv");
    rig.user->enable(rig.device);
    const RestoreReport report = restoreText(rig, "imin_a = 300");
    EXPECT_THAT(problem(report.outcome), HasSubstr("Stop first"));
    EXPECT_THAT(report.written, IsEmpty());
}

TEST(Restore, AnInterruptedOneStaysOpenUntilALaterOneCoversIt) {
    const SetRig rig("dsv");
    const ParameterSet old = rig.read();
    must(historyOf(*rig.device)->beginRestore(old, withValues(old, {{"imin_b", 200}}), false));
    must(restoreText(rig, "imin_a = 300").outcome);
    EXPECT_TRUE(historyOf(*rig.device)->hasOpenRestore());
    must(rig.restore(old).outcome);
    EXPECT_FALSE(historyOf(*rig.device)->hasOpenRestore());
}

TEST(Restore, ASetOfAnotherProductOfTheFamilyIsRefused) {
    for (const char* family : {"iodd", "eds"}) {
        const SetRig rig(family);
        ParameterSet other = rig.read();
        other.model = "Another";
        std::ranges::find(other.identity, "vendor_id", &std::pair<QString, QString>::first)->second = "7";
        EXPECT_THAT(problem(planRestore(*rig.device, must(parseSetFile(setAsToml(other), "set.toml")), {})),
                    HasSubstr("is for Another"));
    }
}

TEST(Restore, AHistoryOfVersion1Opens) {
    const SetRig rig("dsv");
    for (const QFileInfo& each : QDir(SOURCE_DIR "/tests/fixtures/history-v1").entryInfoList(QDir::Files))
        QFile::copy(each.filePath(), rig.folder.filePath(each.fileName()));
    const History& history = *historyOf(*rig.device);
    ASSERT_EQ(history.snapshots().size(), 1U);
    EXPECT_EQ(history.snapshots().front().note, "Before a restore");
    EXPECT_EQ(must(history.journalLines(10)).at(0).after, "450 mA");
    must(finishRestore(*rig.device, {}).outcome);
    EXPECT_EQ(rig.device->layout()->parameter("imin_b")->quantity.format(rig.user->get(rig.device, "imin_b")), "300");
}

} // namespace
} // namespace vb::test
