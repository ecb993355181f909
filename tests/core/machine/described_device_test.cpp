#include "app/wiring/buses.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/link/bus_monitor.h"
#include "core/machine/described_family.h"
#include "core/machine/target.h"
#include "core/sets/restore.h"
#include "tests/support/can_rig.h"
#include "tests/support/example_description.h"
#include "tests/support/iolink_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// A description's own simulated device, on virtual time.
class DescribedRig {
public:
    explicit DescribedRig(const ExampleDescription& example)
        : family(familyOf(must(checkDescription(example.files, "amp", allBuses())), address)) {
        if (family.bus == &profibus::bus())
            adopt(profibus.emplace(std::make_shared<Bench>(), Rig::quick()));
        else if (family.bus == &devicenet::bus())
            adopt(can.emplace());
        else
            adopt(ioLink.emplace());
        bench->add(family.key, address, must(family.simulate({})));
    }

    Result<DevicePtr> tryConnect(const Family& as) {
        return connectOver(
                   link, as, {.address = address}, [this](const DeviceIdentity&) { return folder.path(); }, user->task)
            .map([](const auto& all) { return all.front(); });
    }
    DevicePtr connect() { return must(tryConnect(family)); }

    static constexpr int address = 4;
    Family family;
    QTemporaryDir folder;
    std::optional<Rig> profibus;
    std::optional<CanRig> can;
    std::optional<IoLinkRig> ioLink;
    Operator* user = nullptr;
    std::shared_ptr<Bench> bench;
    LinkPtr link;

private:
    template <typename AnyRig>
    void adopt(AnyRig& rig) {
        user = &rig;
        bench = rig.bench;
        link = rig.link;
    }
};

class DescribedDevice : public testing::TestWithParam<const char*> {
protected:
    DescribedRig rig{ExampleDescription().onChannel(GetParam())};
    Operator& user = *rig.user;
    DevicePtr valve = rig.connect();
};

TEST_P(DescribedDevice, KeepsWhatIsStoredAndLosesTheRest) {
    must(user.set(valve, {"imin_a=450mA", "ramp_time=100", "curve_enabled=On"}).outcome);
    must(storeParameters(*valve, user.task));
    must(user.set(valve, {"imin_a=500"}).outcome);
    valve.reset();
    must(rig.bench->inject(DescribedRig::address, "power_cycle"));
    valve = rig.connect();
    EXPECT_EQ(user.get(valve, "imin_a"), 450);
    EXPECT_EQ(user.get(valve, "ramp_time"), 100'000);
    EXPECT_EQ(user.get(valve, "curve_enabled"), 1);
    must(user.act(valve, "factory_reset"));
    EXPECT_EQ(user.get(valve, "imin_a"), 300);
}

TEST_P(DescribedDevice, IsRefusedByTheDeviceWhereWeWouldHaveLetItPass) {
    const auto layout = valve->layout();
    EXPECT_THAT(problem(valve->write(*layout->parameter("dither_frequency"), 19, user.task)), HasSubstr("Refused"));
    EXPECT_EQ(user.get(valve, "dither_frequency"), 100);
}

TEST_P(DescribedDevice, FollowsItsModeAndIsRestoredAcrossIt) {
    must(user.set(valve, {"imin_b=410"}).outcome);
    const SetFile backup = must(parseSetFile(setAsToml(must(readSettings(*valve, user.task))), "a.toml"));
    must(user.set(valve, {"imin_b=200"}).outcome);
    must(user.set(valve, {"solenoids=One"}).outcome);
    EXPECT_EQ(valve->layout()->parameter("imin_b"), nullptr);
    EXPECT_EQ(valve->layout()->signal("setpoint")->quantity.lowest(), 0);
    must(restore(*valve, must(planRestore(*valve, backup, user.task)), false, user.task).outcome);
    EXPECT_EQ(user.get(valve, "imin_b"), 410);
}

TEST_P(DescribedDevice, RunsOnlyUnderControlAndConfirmsItsStop) {
    user.pass(500ms);
    EXPECT_EQ(stateOf(valve), "OFF");
    user.enable(valve);
    must(applyOutputs(*valve, {{"setpoint", -4000}}, user.task));
    user.pass(1s);
    EXPECT_NEAR(valueOf(valve, "actual"), -40, 0.1);
    must(stopAndConfirm(*valve, user.task));
    EXPECT_EQ(stateOf(valve), "OFF");
    user.pass(1s);
    EXPECT_NEAR(valueOf(valve, "actual"), 0, 0.1);
}

TEST_P(DescribedDevice, TellsAFaultInWordsAndIsResetWithoutControl) {
    for (int round = 0; round < 2; ++round) {
        must(rig.bench->inject(DescribedRig::address, "fault"));
        user.pass(500ms);
        EXPECT_EQ(must(valve->faults(user.task)).at(0).text, "Solenoid A is not connected");
        must(user.act(valve, "reset_fault"));
        user.pass(500ms);
        EXPECT_EQ(stateOf(valve), "OFF");
        EXPECT_TRUE(must(valve->faults(user.task)).empty());
    }
}

TEST_P(DescribedDevice, IsFoundByAScanAndNotTakenForAnother) {
    valve.reset();
    const auto stations = must(rig.link->scan(user.task));
    const StationInfo& found = *std::ranges::find(stations, DescribedRig::address, &StationInfo::address);
    EXPECT_TRUE(rig.family.recognises(found));
    ExampleDescription other;
    other.onChannel(GetParam()).change("device.toml", rig.profibus ? "0xFD15" : "65000", "1234");
    const Family wrong = familyOf(must(checkDescription(other.files, "amp", allBuses())), {});
    EXPECT_FALSE(wrong.recognises(found));
    EXPECT_THAT(problem(rig.tryConnect(wrong)),
                HasSubstr(rig.profibus ? "another kind of device" : "No outputs were sent"));
}

INSTANTIATE_TEST_SUITE_P(Channels, DescribedDevice, testing::Values("fluid-power", "profidrive", "isdu", "explicit"),
                         [](const auto& each) { return QString(each.param).remove('-').toStdString(); });

std::vector<Bytes> sentWhileWriting(DescribedRig& rig, const QString& assignment) {
    const DevicePtr valve = rig.connect();
    must(rig.user->set(valve, {assignment}).outcome);
    return rig.profibus->outputsTo(DescribedRig::address);
}

TEST(DescribedWire, AFluidPowerWriteIsTheProfilesExample) {
    DescribedRig rig(ExampleDescription().change("parameters.toml", "\"2:1\"", "\"3:73\""));
    EXPECT_THAT(sentWhileWriting(rig, "imin_a=450"), Contains(hex("20 49 03 00 00 00 01 C2  00 00 00 00")));
}

TEST(DescribedWire, AProfidriveElementHasLabelsOfItsOwn) {
    DescribedRig rig(ExampleDescription().onChannel("profidrive").change("parameters.toml", "\"1401\"", "\"918:3\""));
    const std::vector<Bytes> sent = sentWhileWriting(rig, "ramp_time=100");
    EXPECT_THAT(sent, Contains(hex("63 96 03 00 00 00 00 00  00 00 00 00")));
    EXPECT_THAT(sent, Contains(hex("83 96 03 00 00 01 86 A0  00 00 00 00")));
    // PNU 1201 is no array, and is read with label 1.
    EXPECT_THAT(sent, Contains(hex("14 B1 00 00 00 00 00 00  00 00 00 00")));
}

TEST(DescribedWire, LowBytesComeFirstWhereTheDescriptionSaysSo) {
    DescribedRig rig(ExampleDescription().onChannel("explicit"));
    const DevicePtr valve = rig.connect();
    rig.user->enable(valve);
    must(applyOutputs(*valve, {{"setpoint", 4000}}, rig.user->task));
    rig.user->pass(300ms);
    EXPECT_EQ(rig.can->sent("425#").back(), "425#0300A00F");
}

TEST(DescribedWire, AnIdleWordIsSentFromTheFirstCycleOn) {
    DescribedRig rig(
        ExampleDescription().change("device.toml", "kind = \"control\"", "kind = \"control\"\nidle = 0x0400"));
    const DevicePtr valve = rig.connect();
    for (const Bytes& outputs : rig.profibus->outputsTo(DescribedRig::address))
        ASSERT_EQ(copyOf(ByteView(outputs).last(4)), hex("04 00 00 00"));
    EXPECT_FALSE(rig.profibus->outputsTo(DescribedRig::address).empty());
}

TEST(DescribedWire, AWrongChannelOrderTurnsNoReadIntoAWrite) {
    DescribedRig rig{ExampleDescription()};
    ExampleDescription swapped;
    swapped.change("device.toml", "channel_byte_order = \"big\"", "channel_byte_order = \"little\"")
        .change("parameters.toml", "\"1:1\"", "\"1:33\"");
    EXPECT_THAT(problem(rig.tryConnect(familyOf(must(checkDescription(swapped.files, "amp", allBuses())), {}))),
                HasSubstr("channel_byte_order"));
    for (const Bytes& outputs : rig.profibus->outputsTo(DescribedRig::address))
        ASSERT_THAT(outputs.at(0) >> 4, testing::AnyOf(0, 4));
}

TEST(DescribedWire, OtherSizesGetNoOutputs) {
    DescribedRig rig{ExampleDescription()};
    const Archive longer = ExampleDescription().change("device.toml", "outputs = 4", "outputs = 6").files;
    EXPECT_THAT(problem(rig.tryConnect(familyOf(must(checkDescription(longer, "amp", allBuses())), {}))),
                HasSubstr("needs 12 and 14"));
    EXPECT_TRUE(rig.profibus->outputsTo(DescribedRig::address).empty());
}

TEST(DescribedWire, FloatsTextsAndBitsAreCarried) {
    DescribedRig rig(ExampleDescription().onChannel("isdu").add("parameters.toml", R"(
[[parameter]]
key = "gain"
name = "Gain"
address = "70"
type = "f32"
min = -1
max = 2.5
default = 1
[[parameter]]
key = "tag"
name = "Tag"
address = "24"
type = "text"
length = 32
[[signal]]
key = "enabled"
name = "Enabled"
byte = 1
bit = 1)"));
    const DevicePtr valve = rig.connect();
    EXPECT_EQ(rig.user->get(valve, "gain"), 0x3F800000);
    EXPECT_THAT(problem(rig.user->set(valve, {"gain=2.6"}).outcome), HasSubstr("-1 to 2.5"));
    must(rig.user->set(valve, {"gain=-0.5", "tag=Presse Süd"}).outcome);
    EXPECT_THAT(rig.ioLink->channel->sent.join(' ').toStdString(), HasSubstr("[191,0,0,0]"));
    EXPECT_EQ(textOf(rig.user->get(valve, "tag")), "Presse Süd");
    rig.user->enable(valve);
    EXPECT_EQ(valueOf(valve, "enabled"), 1);
}

TEST(DescribedWire, TheMonitorTellsItsWritesInWords) {
    DescribedRig rig{ExampleDescription()};
    const auto log = std::make_shared<TrafficLog>();
    rig.link->setTrafficLog(log);
    sentWhileWriting(rig, "imin_a=450");
    const std::vector families{rig.family};
    BusMonitor monitor(families, profibus::bus(), {});
    monitor.follow(*log);
    EXPECT_THAT(monitor.takeEvents(), Contains(testing::Field(&BusEvent::text, "write Imin A = 450 mA: done")));
}

} // namespace

} // namespace vb::test
