#include "core/procedures/stopping.h"
#include "core/sets/offline.h"
#include "core/sets/restore.h"
#include "tests/support/canopen_rig.h"

#include <QDir>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

/// Makes the device refuse each request that starts with one of these, as "605#2316100".
void refuseRequests(CanOpenRig& rig, const QStringList& starts, const char* code = "02000106") {
    rig.line->intercept = [&rig, starts, code](ByteView records) {
        for (const std::string& each : framesOf(records)) {
            const QString frame = QString::fromStdString(each);
            if (std::ranges::any_of(starts, [&](const QString& start) { return frame.startsWith(start); })) {
                rig.line->inject(recordsOf("585#80" + frame.mid(6, 6) + code));
                return true;
            }
        }
        return false;
    };
}

std::vector<std::string> withoutRepeats(std::vector<std::string> frames) {
    frames.erase(std::unique(frames.begin(), frames.end()), frames.end());
    return frames;
}

class EveryValve : public testing::TestWithParam<const char*> {
protected:
    void start() {
        rig.enable(valve);
        must(applyOutputs(*valve, must(parseOutputs(*valve->layout(), {{"setpoint", "50"}})), rig.task));
        rig.pass(300ms);
        ASSERT_TRUE(rig.isEnergised());
    }

    CanOpenRig rig{GetParam()};
    DevicePtr valve = rig.connect("cia408", 5);
};
INSTANTIATE_TEST_SUITE_P(Cia408, EveryValve, testing::Values("spool", "pq", "axis", "fixed-spool", "fixed-pq"));

TEST_P(EveryValve, ConnectingAndBackingUpOnlyRead) {
    must(readSettings(*valve, {}));
    valve.reset();
    EXPECT_THAT(rig.sent(), testing::Each(testing::MatchesRegex("605#[467]0.*")));
}

TEST_P(EveryValve, ItsGuardStopsItWhenWeFallSilentAndMotionDoesNotResume) {
    start();
    rig.fallSilent(550ms);
    EXPECT_FALSE(rig.isEnergised());
    rig.line->intercept = nullptr;
    rig.pass(1s);
    EXPECT_FALSE(valve->process().snapshot().inControl);
    EXPECT_FALSE(valve->process().isStopUnconfirmed());
    EXPECT_THAT(must(valve->faults({})).front().text.toStdString(), HasSubstr("was missed"));
    must(rig.act(valve, "reset_fault"));
    EXPECT_EQ(stateOf(valve), "INIT");
    start();
}

TEST_P(EveryValve, ItsOwnSettingsAreBackBeforeAStoreAndOnLeaving) {
    start();
    EXPECT_THAT(rig.changedSettings(), testing::Not(IsEmpty()));
    EXPECT_THAT(problem(rig.act(valve, "store")), HasSubstr("Stop first"));
    must(stopAndConfirm(*valve));
    must(rig.act(valve, "store"));
    EXPECT_THAT(rig.changedSettings("bus_stored"), IsEmpty());
    start();
    valve.reset();
    rig.pass(2s);
    EXPECT_THAT(rig.changedSettings(), IsEmpty());
    EXPECT_EQ(rig.held("bus", "state"), 0x7F);
    EXPECT_EQ(rig.held("valve", "fault"), 0);
    EXPECT_EQ(rig.held("valve", "level"), 0);
    EXPECT_THAT(rig.sent("0#"), testing::Each(testing::EndsWith("05")));
}

TEST_P(EveryValve, AfterACrashTheNextConnectionStopsItAndPutsItsSettingsBack) {
    const QTemporaryDir folder;
    const canopen::LinkTerms terms{.master = {.listening = 50ms}, .ledgerFolder = folder.path()};
    valve.reset();
    must(rig.bench->inject(5, "hold_on_fault"));
    rig.open(terms);
    valve = rig.connect("cia408", 5);
    start();
    rig.fallSilent(1s);
    ASSERT_TRUE(rig.isEnergised());
    const DevicePtr crashed = valve;
    rig.open(terms);
    QStringList warnings;
    rig.task = {.onWarning = [&](const QString& text) { warnings << text; }};
    valve = rig.connect("cia408", 5);
    EXPECT_FALSE(rig.isEnergised());
    EXPECT_THAT(warnings.join(' ').toStdString(), HasSubstr("has its own communication settings back"));
    EXPECT_THAT(rig.changedSettings(), IsEmpty());
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST_P(EveryValve, ASwappedUnitGetsNothing) {
    start();
    must(rig.bench->inject(5, "swap_unit"));
    rig.pass(50ms);
    rig.line->sent.clear();
    rig.pass(1s);
    EXPECT_THAT(problem(rig.set(valve, {"dither_frequency=80"}).outcome), HasSubstr("Another unit"));
    valve.reset();
    EXPECT_THAT(rig.sent(), testing::Each(testing::StartsWith("605#40")));
}

TEST_P(EveryValve, TheGuardTestTellsWhatTheDeviceDoes) {
    for (const auto& [injection, outcome] :
         {std::pair("repair", ""), {"hold_on_fault", "still controlling"}, {"ignore_faults", "went on running"}}) {
        must(rig.bench->inject(5, injection));
        rig.enable(valve);
        const std::string told = problem(rig.act(valve, "test_guard"));
        EXPECT_THAT(told, HasSubstr(outcome));
        EXPECT_EQ(told.empty(), *outcome == 0) << told;
        must(stopAndConfirm(*valve));
        EXPECT_FALSE(rig.isEnergised());
        must(rig.bench->inject(5, "power_cycle"));
        rig.pass(1s);
    }
}

TEST_P(EveryValve, WithRandomSettingsEnablingMovesNothingOrIsRefusedByName) {
    std::mt19937 random(408);
    int refused = 0;
    for (int round = 0; round < 40; ++round) {
        must(rig.bench->inject(5, "power_cycle"));
        rig.pass(500ms);
        for (const auto layout = valve->layout(); const Parameter& each : layout->parameters) {
            const Quantity& range = each.quantity;
            if (!each.shapesSetpoint || each.key == "control_mode" || each.key == "local_control" || random() % 8 != 0)
                continue;
            const Raw value = range.choices.empty()
                                  ? std::uniform_int_distribution<Raw>(
                                        std::max<Raw>(range.lowest(), -16384),
                                        std::min<Raw>(range.highest(), range.bits == 32 ? 300'000 : 16384))(random)
                                  : range.choices[random() % range.choices.size()].value;
            std::ignore = valve->write(each, value, {});
        }
        rig.task.onTick = {};
        valve.reset();
        valve = rig.connect("cia408", 5);
        const double before = valueOf(valve, "actual");
        rig.task.onTick = [this] { valve->process().heartbeat(); };
        if (const Result<> enabled = startDriving(*valve, {}, rig.task); !enabled) {
            EXPECT_THAT(problem(enabled), testing::ContainsRegex("[a-z]+_[a-z]+|offset|outside the set value's range"));
            EXPECT_FALSE(rig.isEnergised());
            ++refused;
            continue;
        }
        for (int sample = 0; sample < 50; ++sample) {
            rig.pass(10ms);
            ASSERT_NEAR(valueOf(valve, "actual"), before, 3.1) << round;
        }
        must(stopAndConfirm(*valve));
    }
    EXPECT_LT(refused, 30);
}

TEST(Cia408, AFixedMappingIsUsedAsItIsWithTheVendorsFrames) {
    CanOpenRig rig("fixed-spool", "cia408", 16);
    const DevicePtr valve = rig.connect("cia408", 16);
    rig.enable(valve);
    must(applyOutputs(*valve, {{"setpoint", 0x2000}}, rig.task));
    rig.pass(1s);
    EXPECT_NEAR(valueOf(valve, "actual"), 50, 1.5);
    EXPECT_THAT(problem(applyOutputs(*valve, {{"setpoint", 32767}}, rig.task)), HasSubstr("-100 to 100 %"));
    must(stopAndConfirm(*valve));
    EXPECT_THAT(withoutRepeats(rig.sent("310#")), testing::ElementsAre("310#000001", "310#090001", "310#0B0001",
                                                                       "310#0F0001", "310#010001", "310#000001"));
    EXPECT_THAT(withoutRepeats(rig.sent("210#")), testing::ElementsAre("210#00000000", "210#00000020", "210#00000000"));
    EXPECT_THAT(rig.sent("610#2"), testing::ElementsAre("610#2B0018050A000000", "610#2B001405F4010000"));
}

TEST(Cia408, TheGuardIsReadBackAndFedBeforeEnabling) {
    CanOpenRig rig;
    rig.enable(rig.connect("cia408", 5));
    const std::vector<std::string> sent = rig.sent();
    auto at = sent.begin();
    for (const char* frame :
         {"605#23161001F4017E00", "605#4016100100000000", "0#0105", "77E#05", "77E#05", "205#0900"}) {
        at = std::find(at + 1, sent.end(), frame);
        ASSERT_NE(at, sent.end()) << frame;
    }
}

TEST(Cia408, EachGuardIsTriedAndWithoutAnyNothingMoves) {
    for (QStringList refused; const char* start : {"605#231610", "605#2B001405 605#2B031405", "605#2B0C10"}) {
        CanOpenRig rig;
        const DevicePtr valve = rig.connect("cia408", 5);
        refused << QString(start).split(' ');
        refuseRequests(rig, refused);
        if (refused.size() < 4) {
            rig.enable(valve);
            rig.pass(2s);
            EXPECT_EQ(stateOf(valve), "ACTIVE");
            EXPECT_EQ(rig.sent("40000705").empty(), refused.size() == 1);
            rig.fallSilent(550ms);
        } else {
            EXPECT_THAT(problem(takeControl(*valve, nullptr, {})), HasSubstr("Nothing would stop this device"));
            EXPECT_THAT(rig.sent("205#"), IsEmpty());
            EXPECT_THAT(rig.changedSettings(), IsEmpty());
        }
        EXPECT_FALSE(rig.isEnergised());
    }
}

TEST(Cia408, OurOwnNodeIdMustBeFree) {
    CanOpenRig rig;
    rig.bench->add("cia408", 126, must(must(findFamily("cia408"))->simulate("spool")));
    EXPECT_THAT(problem(takeControl(*rig.connect("cia408", 5), nullptr, {})),
                HasSubstr("Another node has our address"));
}

TEST(Cia408, RemappingKeepsBit30AndWhereItIsRefusedSdoServes) {
    for (const bool isRefused : {false, true}) {
        CanOpenRig rig("axis");
        const DevicePtr axis = rig.connect("cia408", 5);
        refuseRequests(rig, isRefused ? QStringList{"605#230116", "605#23011A"} : QStringList());
        rig.enable(axis);
        must(applyOutputs(*axis, {{"setpoint", 200'000}}, rig.task));
        rig.pass(4s);
        EXPECT_NEAR(valueOf(axis, "actual"), 200, 2);
        EXPECT_EQ(rig.sent("605#2301180185020040").empty(), isRefused);
        EXPECT_EQ(rig.sent("605#23006601400D0300").empty(), !isRefused);
        // HOLD would drive to the hold set value.
        EXPECT_THAT(rig.sent("205#0B"), IsEmpty());
    }
}

TEST(Cia408, APqValveLimitsItsPressureAndIsClockedBySync) {
    CanOpenRig rig("pq");
    const DevicePtr valve = rig.connect("cia408", 5);
    rig.enable(valve);
    must(applyOutputs(*valve, {{"setpoint", 16384}, {"pressure_setpoint", 4096}}, rig.task));
    rig.pass(2s);
    EXPECT_NEAR(valueOf(valve, "pressure_actual"), 25, 1);
    EXPECT_THAT(rig.sent(), testing::AllOf(Contains("80#"), Contains("505#0F0100400010")));
}

TEST(Cia408, StopEndsAHoldThatSomeoneElseHasLeftAndNeverEnables) {
    CanOpenRig rig;
    must(rig.bench->inject(5, "hold_on_fault"));
    rig.bench->on(canopen::bus()).received(recordsOf("605#2B4060000F000000"), rig.line->now());
    must(rig.bench->inject(5, "undervoltage"));
    const DevicePtr valve = rig.connect("cia408", 5);
    EXPECT_EQ(stateOf(valve), "FAULT_HOLD");
    EXPECT_TRUE(valve->process().snapshot().runs());
    EXPECT_EQ(must(valve->faults({})).front().text, "Supply voltage too low");
    must(stopMachine(*valve, {}));
    EXPECT_THAT(withoutRepeats(rig.sent("605#2B4060")),
                testing::ElementsAre("605#2B40600001000000", "605#2B40600000000000"));
    EXPECT_THAT(rig.sent("0#"), IsEmpty());
    EXPECT_THAT(problem(rig.act(valve, "reset_fault")), HasSubstr("still there"));
}

TEST(Cia408, ADriveIsNeverTakenForAValve) {
    CanOpenRig rig;
    rig.line->intercept = [&](ByteView records) {
        const bool asksType = framesOf(records).front().starts_with("605#400010");
        if (asksType)
            rig.line->inject(recordsOf("585#4300100092010200"));
        return asksType;
    };
    EXPECT_THAT(problem(rig.tryConnect("cia408", {.address = 5, .anyIdent = true})),
                HasSubstr("names the profile 402"));
}

TEST(Cia408, UnitsAndPrefixesAreHonouredAndStayWithABackup) {
    CanOpenRig rig("pq");
    // Ramp times in hundredths of a second, and pressures in tenths of a bar.
    rig.line->intercept = [&](ByteView records) {
        const std::map<std::string, QString> answers{{"605#4031630300000000", "585#4F316303FE000000"},
                                                     {"605#4094630200000000", "585#4F9463024E000000"},
                                                     {"605#4094630300000000", "585#4F946303FF000000"}};
        const auto answer = answers.find(framesOf(records).front());
        if (answer != answers.end())
            rig.line->inject(recordsOf(answer->second));
        return answer != answers.end();
    };
    const DevicePtr valve = rig.connect("cia408", 5);
    must(rig.set(valve, {"@0x6331:1=1.2 s", "pressure_hold_setpoint=35 bar"}).outcome);
    EXPECT_EQ(rig.held("working", "ramp_up"), 120);
    EXPECT_EQ(rig.held("working", "pressure_hold_setpoint"), 350);
    EXPECT_EQ(valve->layout()->parameter("position_kp"), nullptr);

    const SetFile file = must(parseSetFile(setAsToml(must(readSettings(*valve, {}))), "a.toml"));
    EXPECT_EQ(must(describeSet(file, allFamilies())).set.values.at("pressure_hold_setpoint"), 350);
}

TEST(Cia408, ACloneWithOtherUnitsGetsTheSameValues) {
    CanOpenRig rig;
    const DevicePtr valve = rig.connect("cia408", 5);
    const SetFile file = must(
        parseSetFile("family = 'cia408'\n[variant]\nunit_6331 = 3498\n[parameters]\nramp_up = '1200 ms'\n", "a.toml"));
    must(restore(*valve, must(planRestore(*valve, file, {})), false, {}).outcome);
    EXPECT_EQ(rig.held("working", "ramp_up"), 1200);
}

TEST(Cia408, AFactoryResetRestartsTheValve) {
    CanOpenRig rig;
    const DevicePtr valve = rig.connect("cia408", 5);
    must(rig.set(valve, {"dither_frequency=90"}).outcome);
    must(rig.act(valve, "store"));
    must(rig.act(valve, "factory_reset"));
    EXPECT_EQ(rig.get(valve, "dither_frequency"), 150);
    EXPECT_THAT(rig.sent(), testing::IsSupersetOf({"605#2310100173617665", "605#231110016C6F6164", "0#8105"}));
}

} // namespace
} // namespace vb::test
