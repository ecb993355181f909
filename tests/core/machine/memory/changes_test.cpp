#include "core/machine/memory/assumptions.h"
#include "core/machine/memory/reference.h"
#include "tests/support/iolink_rig.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class Memory : public testing::Test {
protected:
    /// As a new program would, which knows only what is on the disk.
    void reconnect() {
        device.reset();
        rig.pass(1s);
        device = rig.connect("dsv", 6);
        device->keepHistory(std::make_shared<History>(folder.path()));
    }
    void SetUp() override { reconnect(); }
    Changes noticed() const { return must(must(noticeChanges(*device, must(readSettings(*device, {}))))); }
    void inject(const char* what) {
        must(rig.bench->inject(6, what));
        reconnect();
    }

    QTemporaryDir folder;
    Rig rig;
    DevicePtr device;
};

TEST_F(Memory, WhatIsNotStoredOutlastsTheProgramAndIsToldLostAfterAPowerCycle) {
    must(rig.set(device, {"imin_a=450"}).outcome);
    reconnect();
    EXPECT_EQ(must(must(noticeQuickly(*device, {}))).unstoredText(),
              "Written but not stored, so a power cycle loses it: Imin A.");
    EXPECT_EQ(noticed().kind, Changes::Kind::Same);

    inject("power_cycle");
    const Changes lost = noticed();
    EXPECT_TRUE(lost.hasLostValues() && lost.unstored.empty());
    EXPECT_EQ(lost.valueLines(), QStringList{"Imin A: 450 mA → 210 mA"});
    must(putBack(*device, must(planPuttingBack(*device, lost.known, {})), true, {}).outcome);
    inject("power_cycle");
    EXPECT_EQ(rig.get(device, "imin_a"), 4800);
    EXPECT_TRUE(noticed().values.empty() && noticed().unstored.empty());
}

TEST_F(Memory, WritingTheStoredValueAgainLeavesNothingUnstored) {
    must(rig.set(device, {"imin_a=450"}).outcome);
    reconnect();
    must(rig.set(device, {"imin_a=210"}).outcome);
    EXPECT_TRUE(noticed().unstored.empty());
}

TEST_F(Memory, TheSnapshotAfterAStoreIsWhatTheDeviceHolds) {
    for (const QStringList& writes :
         {QStringList{"imin_a=450"}, {"operation_mode=0", "imin_a=400"}, {"supply_voltage=12"}}) {
        must(rig.set(device, writes).outcome);
        must(storeParameters(*device, {}));
        const History::Snapshot latest = historyOf(*device)->snapshots().front();
        EXPECT_EQ(latest.note, "After storing");
        EXPECT_EQ(must(interpretSet(must(readSetFile(latest.path)), "dsv", device->description())).values,
                  must(readSettings(*device, {})).values);
    }
}

TEST_F(Memory, AChangeByAnotherToolIsToldAndOurOwnFactoryResetIsNot) {
    must(rig.set(device, {"imin_a=450"}).outcome);
    must(storeParameters(*device, {}));
    const auto history = device->history();
    device->keepHistory(nullptr);
    must(rig.set(device, {"imin_b=300"}).outcome);
    device->keepHistory(history);
    EXPECT_EQ(noticed().valueLines(), QStringList{"Imin B: 210 mA → 300 mA"});
    must(rig.act(device, "factory_reset"));
    EXPECT_EQ(noticed().kind, Changes::Kind::Same);
}

TEST_F(Memory, WithoutASerialNumberANewUnitIsNotClaimedToBeOne) {
    must(rig.set(device, {"imin_a=450", "imin_b=300"}).outcome);
    must(storeParameters(*device, {}));
    inject("swap_unit");
    EXPECT_EQ(noticed().kind, Changes::Kind::Changed);
    EXPECT_THAT(noticed().summary().toStdString(), HasSubstr("may also be another unit"));
}

TEST_F(Memory, AnEarlierAssumptionIsToldButNeverApplied) {
    EXPECT_EQ(unconfirmedAssumptions(*device).at(0).key, "supply_voltage");
    must(rig.set(device, {"supply_voltage=12"}).outcome);
    noteAssumptions(*device);
    EXPECT_EQ(assumptionsOf(*device, {"Supply_Voltage=24", "start_setpoint=5"}), QStringList{"supply_voltage=12"});
    reconnect();
    EXPECT_EQ(assumedEarlier(*device), (Values{{"supply_voltage", 12}}));
    EXPECT_EQ(device->layout()->selectors.at("supply_voltage"), 24);
}

TEST(Reference, AReplacedUnitIsToldByItsSerialNumberUntilItHasBeenRestored) {
    const QTemporaryDir folder;
    const IoLinkRig rig;
    const auto connect = [&] {
        DevicePtr valve = rig.connect("4wrae", 1);
        valve->keepHistory(std::make_shared<History>(folder.path()));
        return valve;
    };
    DevicePtr valve = connect();
    must(rig.set(valve, {"dither_factor=0.9"}).outcome);
    must(takeMilestone(*valve, Milestone::Reference, {}));
    valve.reset();
    must(rig.bench->inject(1, "swap_unit"));
    rig.pass(3s);
    valve = connect();
    const Changes changes = must(checkAgainstReference(*valve, {}));
    EXPECT_EQ(changes.kind, Changes::Kind::Replaced);
    EXPECT_FALSE(changes.hasLostValues());
    EXPECT_EQ(must(must(noticeQuickly(*valve, {}))).valueLines(), changes.valueLines());
    must(putBack(*valve, must(planPuttingBack(*valve, changes.known, {})), true, {}).outcome);
    EXPECT_EQ(must(checkAgainstReference(*valve, {})).kind, Changes::Kind::Same);
}

} // namespace
} // namespace vb::test
