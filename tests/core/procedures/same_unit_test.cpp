#include "core/formats/files.h"
#include "core/machine/target.h"
#include "core/procedures/unit_check.h"
#include "core/sets/history.h"
#include "tests/core/sets/set_rig.h"
#include "tests/support/recipe_rig.h"

#include <gmock/gmock.h>

/// A unit that is swapped or restarts while we are connected, on every bus.
namespace vb::test {
namespace {

using testing::HasSubstr;

struct Swappable {
    const char* family;
    int address;
    const char* key;
    /// Two raw values other than the factory's.
    Raw first;
    Raw second;
};

void PrintTo(const Swappable& unit, std::ostream* out) {
    *out << unit.family;
}

class SameUnit : public testing::TestWithParam<Swappable>, public RecipeStation {
protected:
    SameUnit() {
        const QString family = GetParam().family;
        if (family == "4wrae")
            use(ioLink.emplace());
        else if (family == "cpos")
            use(can.emplace());
        else
            use(profibus.emplace());
    }
    template <typename AnyRig>
    void use(AnyRig& each) {
        user = &each;
        fixture = fixtureOver(each.link, GetParam().address, each.bench);
    }
    DevicePtr connect() const {
        DevicePtr device = user->connect(GetParam().family, GetParam().address, 1);
        device->keepHistory(std::make_shared<History>(folder.filePath("history")));
        return device;
    }
    static Result<> write(const DevicePtr& device, Raw value) {
        return planWrites(*device, {{GetParam().key, QString::number(value), true}}, {})
            .and_then([&](const WritePlan& plan) { return applyWrites(*device, plan, {}).outcome; });
    }
    /// A unit that differs from a new one, and keeps that through a restart.
    DevicePtr commissioned() const {
        const DevicePtr device = connect();
        must(write(device, GetParam().first));
        must(storeParameters(*device, {}));
        return device;
    }
    void befall(const char* injection) const {
        must(fixture.bench->inject(GetParam().address, injection));
        user->pass(6s);
    }
    Raw heldNow() const { return user->get(connect(), GetParam().key); }

    std::optional<Rig> profibus;
    std::optional<CanRig> can;
    std::optional<IoLinkRig> ioLink;
    Operator* user = nullptr;
    Fixture fixture;
};

TEST_P(SameUnit, AfterARestartWorkGoesOn) {
    const DevicePtr device = commissioned();
    befall("power_cycle");
    EXPECT_EQ(problem(write(device, GetParam().second)), "");
}

TEST_P(SameUnit, AnotherUnitGetsNeitherWritesNorMotion) {
    const Raw factory = heldNow();
    {
        const DevicePtr device = commissioned();
        befall("swap_unit");
        EXPECT_THAT(problem(write(device, GetParam().second)), testing::ContainsRegex("[Aa]nother unit"));
        EXPECT_FALSE(takeControl(*device, nullptr, {}));
        EXPECT_FALSE(storeParameters(*device, {}));
    }
    EXPECT_EQ(heldNow(), factory);
}

TEST_P(SameUnit, NorDoesOneThatWasSwappedSoLatelyThatNoLossIsKnownYet) {
    const Raw factory = heldNow();
    for (const bool writes : {true, false}) {
        {
            const DevicePtr device = commissioned();
            const WritePlan plan =
                must(planWrites(*device, {{GetParam().key, QString::number(GetParam().second), true}}, {}));
            must(fixture.bench->inject(GetParam().address, "swap_unit"));
            EXPECT_FALSE(writes ? applyWrites(*device, plan, {}).outcome : takeControl(*device, nullptr, {}));
        }
        user->pass(6s);
        EXPECT_EQ(heldNow(), factory);
    }
}

TEST_P(SameUnit, AUnitSwappedDuringARecipesWaitFailsItAndIsLeftAlone) {
    const Raw factory = heldNow();
    const QByteArray value =
        commissioned()->layout()->parameter(GetParam().key)->quantity.format(GetParam().second).toUtf8();
    hooks.onStep = [&](const RunRecord& run, std::size_t step) {
        if (step == 1 && run.steps[step].status == StepRecord::Status::NotRun)
            must(fixture.bench->inject(GetParam().address, "swap_unit"));
    };
    const RunRecord record =
        must(run(must(read(GetParam().family, "[[step]]\ndo = 'wait'\nseconds = 6\n[[step]]\ndo = 'set'\nvalues = { " +
                                                  QByteArray(GetParam().key) + " = '" + value + "' }")),
                 fixture));
    EXPECT_NE(record.verdict, Verdict::Pass);
    EXPECT_THAT(record.reason.toStdString(), testing::ContainsRegex("[Aa]nother unit"));
    EXPECT_EQ(heldNow(), factory);
}

TEST_P(SameUnit, AnInterruptedRestoreIsEndedOnAnotherUnitOnlyIfAskedAndAfterASnapshot) {
    {
        const DevicePtr device = commissioned();
        const ParameterSet before = must(readSettings(*device, {}));
        ParameterSet target = before;
        target.values[GetParam().key] = GetParam().second;
        must(historyOf(*device)->beginRestore(before, target, false));
    }
    befall("swap_unit");
    const Raw factory = heldNow();
    const DevicePtr other = connect();
    for (const auto ending : {finishRestore, undoRestore})
        EXPECT_EQ(ending(*other, {}, false).doubts.size(), 1);
    EXPECT_EQ(user->get(other, GetParam().key), factory);

    must(undoRestore(*other, {}, true).outcome);
    EXPECT_EQ(user->get(other, GetParam().key), GetParam().first);
    const SetFile saved = must(readSetFile(historyOf(*other)->snapshots().front().path));
    EXPECT_EQ(must(interpretSet(saved, GetParam().family, other->description())).values.at(GetParam().key), factory);
}

INSTANTIATE_TEST_SUITE_P(Families, SameUnit,
                         testing::Values(Swappable{"dsv", 6, "imin_a", 4800, 3200},
                                         Swappable{"dgv", 3, "table1_position", 4000, 5000},
                                         Swappable{"dma22", 10, "r1_01", 40, 50},
                                         Swappable{"cpos", 63, "deadband", 15, 25},
                                         Swappable{"4wrae", 1, "ramp_positive_up", 300, 400}),
                         [](const auto& info) { return info.param.family; });

TEST(SameUnitOnDeviceNet, AnotherUnitIsNotEvenPolled) {
    const CanRig rig;
    const DevicePtr valve = rig.connect("cpos", 63);
    must(rig.bench->inject(63, "swap_unit"));
    rig.pass(500ms);
    rig.line->sent.clear();
    rig.pass(10s);
    EXPECT_THAT(rig.sent("5FD"), testing::IsEmpty());
    EXPECT_THAT(problem(valve->linkState()), HasSubstr("Another unit"));
}

TEST(SameUnitOnIoLink, AnotherVendorsDeviceIsNoticedWithoutAnyGapInTheProcessData) {
    const IoLinkRig rig;
    const DevicePtr valve = rig.connect("4wrae", 1);
    rig.bench->add("iodd", 1, must(must(findFamily("iodd"))->simulate("sensor")));
    rig.channel->sent.clear();
    EXPECT_THAT(problem(storeParameters(*valve, {})), HasSubstr("Vendor ID is \"65535\""));
    EXPECT_THAT(rig.channel->sent.filter("POST"), testing::IsEmpty());
}

TEST(VerifyingStore, AValueLostInARestartIsToldOnceAndNotStored) {
    const Rig rig;
    const DevicePtr amplifier = rig.connect("dsv", 6);
    must(rig.set(amplifier, {"imin_a=450"}).outcome);
    must(rig.bench->inject(6, "power_cycle"));
    rig.pass(1s);
    must(rig.set(amplifier, {"imin_b=450"}).outcome);
    EXPECT_THAT(problem(rig.act(amplifier, "store")), HasSubstr("no longer holds what was written to imin_a."));
    EXPECT_EQ(problem(storeParameters(*amplifier, {})), "");
}

TEST(Snapshots, KeepTheirNumbersWhenTheClockIsSetBack) {
    const Rig rig;
    const QTemporaryDir folder;
    must(writeFile(folder.filePath("snapshot-20991231T235959000Z.toml"), "\nnote = \"from the future\"\n"));
    History history(folder.path());
    ParameterSet set = must(readSettings(*rig.connect("dsv", 6), {}));
    for (int number = 2; number <= 11; ++number) {
        ++set.values["imin_a"];
        must(history.keepSnapshot(set, QString::number(number)));
    }
    QStringList notes;
    for (const History::Snapshot& each : history.snapshots())
        notes.prepend(each.note);
    EXPECT_EQ(notes.join(' '), "from the future 2 3 4 5 6 7 8 9 10 11");
    EXPECT_LT(history.snapshots().front().time.date().year(), 2099);
}

} // namespace
} // namespace vb::test
