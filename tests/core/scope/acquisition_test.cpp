#include "core/scope/acquisition.h"
#include "core/scope/names.h"
#include "core/scope/trigger.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using namespace scope;

class ScopeAcquisition : public testing::Test {
protected:
    void SetUp() override { acquisition.add(*valve); }
    void watch(Duration time) {
        rig.pass(time);
        acquisition.collect();
    }
    const Track& trackOf(const DevicePtr& device) const { return store.tracks().at(*acquisition.streamOf(*device)); }

    Rig rig;
    DevicePtr valve = rig.connect("dsv", 6);
    Acquisition acquisition;
    const Store& store = *acquisition.store();
};

TEST_F(ScopeAcquisition, DevicesShareATimeBaseAndEveryCycleIsKept) {
    const DevicePtr axis = rig.connect("dsv", 7);
    acquisition.add(*axis);
    const std::uint64_t before = axis->process().cycles();
    watch(500ms);
    const Track& track = trackOf(axis);
    EXPECT_EQ(track.size(), axis->process().cycles() - before);
    EXPECT_NEAR(track.span().to, trackOf(valve).span().to, 0.05);
    EXPECT_NEAR(track.rate(Range::all()), static_cast<double>(track.size()) / 0.5, 4);
    EXPECT_NEAR(track.value(0, must(findChannel(store, "dsv7.actual"))), 120, 0.1);
    EXPECT_TRUE(std::isnan(track.value(0, must(findChannel(store, "dsv7.setpoint")))));
}

TEST_F(ScopeAcquisition, WritesAndStatesAreMarkedAndABitTriggersWithItsState) {
    watch(50ms);
    Trigger active(must(scope::Condition::parse("set:status_word.2", store)), acquisition.now());
    must(rig.set(valve, {"imin_a=200"}).outcome);
    rig.enable(valve);
    watch(50ms);
    ASSERT_GE(store.markers().size(), 2);
    EXPECT_EQ(store.markers().front().kind, Marker::Kind::Write);
    EXPECT_THAT(store.markers().front().text.toStdString(), testing::HasSubstr("mA"));
    EXPECT_EQ(store.markers().back().text, valve->layout()->runningState()->name);
    EXPECT_EQ(active.next(store), store.markers().back().time);
}

TEST_F(ScopeAcquisition, AFaultTriggersOnce) {
    watch(50ms);
    Trigger trigger({.kind = scope::Condition::Kind::Fault}, acquisition.now());
    rig.enable(valve);
    watch(50ms);
    EXPECT_FALSE(trigger.next(store));
    const double injected = acquisition.now();
    must(rig.bench->inject(6, "supply_dip"));
    watch(200ms);
    acquisition.markFaults(*valve, must(valve->faults({})));
    EXPECT_NEAR(trigger.next(store).value_or(0), injected, 0.1);
    EXPECT_FALSE(trigger.next(store));
}

// united-manufacturing-hub/united-manufacturing-hub#306
TEST_F(ScopeAcquisition, ASilentDeviceLeavesAGapInProcessDataAndPolls) {
    const Parameter parameter = *valve->layout()->parameter("imin_a");
    const auto pollOnce = [&] { return acquisition.take(*valve, poll(*valve, parameter, {})); };
    const ChannelRef polled{pollOnce()};
    rig.line->intercept = [](ByteView) { return true; };
    watch(500ms);
    pollOnce();
    rig.line->intercept = nullptr;
    watch(2s);
    pollOnce();
    ASSERT_EQ(trackOf(valve).gaps().size(), 1);
    EXPECT_GE(trackOf(valve).gaps().front().length(), 0.5);
    EXPECT_EQ(store.track(polled)->size(), 2);
    EXPECT_EQ(store.track(polled)->gaps().size(), 1);
    EXPECT_DOUBLE_EQ(store.track(polled)->value(1, polled), parameter.quantity.toEngineering(rig.get(valve, "imin_a")));
}

TEST_F(ScopeAcquisition, ANewModeStartsANewStreamSoThatUnitsNeverMix) {
    const DevicePtr axis = rig.connect("dsv", 7);
    acquisition.add(*axis);
    watch(100ms);
    const Track& before = trackOf(axis);
    must(rig.set(axis, {"control_mode=6"}).outcome);
    watch(100ms);
    EXPECT_NE(trackOf(axis).stream().channels.at(1).unit, before.stream().channels.at(1).unit);
    EXPECT_GT(trackOf(axis).span().from, before.span().to);
    EXPECT_GT(trackOf(axis).size(), 0);
}

} // namespace
} // namespace vb::test
