#include "app/wiring/wiring.h"
#include "core/buses/can/record_timing.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/formats/files.h"
#include "core/link/threaded_loop.h"
#include "core/machine/motion_owners.h"
#include "core/machine/target.h"
#include "core/machine/upkeep.h"
#include "core/simulation/loopback_line.h"
#include "tests/support/iolink_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

TEST(LinkString, ACanLinkMayNameItsBus) {
    for (const char* link : {"slcan:/dev/ttyACM0", "devicenet+slcan:/dev/ttyACM0?bitrate=250000",
                             "DeviceNet+gs-usb:", "devicenet+qtcan:socketcan/can0"})
        EXPECT_EQ(must(LinkAddress::parse(link)).bus, &devicenet::bus()) << link;
    EXPECT_THAT(problem(LinkAddress::parse("profibus+slcan:/dev/ttyACM0")), HasSubstr("It reaches: devicenet"));
}

TEST(LinkString, TakesEveryOptionThatTheFormOffers) {
    for (const LinkKind& kind : allLinkKinds()) {
        const QString link = kind.scheme + (kind.overNetwork ? ":http://host?" : ":port?");
        for (const LinkOption& option : kind.options) {
            const std::string refusal = problem(LinkAddress::parse(link + option.key + "=nonsense"));
            EXPECT_NE(refusal, "");
            EXPECT_EQ(refusal.find("not an option") != std::string::npos, option.use == LinkOption::Use::Secret)
                << refusal;
            for (const QString& choice : option.choices)
                EXPECT_EQ(problem(LinkAddress::parse(link + option.key + '=' + choice.toUpper())), "");
        }
    }
}

TEST(Targets, ModulesOfOneNodeShareAConnectionAndEachHasItsHistoryAndCustody) {
    const QTemporaryDir folder;
    Wiring wiring;
    const auto named = [&](const char* text) { return must(Target::parse(text, "sim:" + folder.path(), wiring)); };
    const auto devices = must(connectEach(wiring, {named("dma22:10:3"), named("DSV:6"), named("dma22:10")}, {}));
    EXPECT_EQ(devices.at(0)->identity().module, 3);
    EXPECT_EQ(devices.at(2)->identity().module, 1);
    for (const DevicePtr& device : devices)
        EXPECT_TRUE(device->history() && device->custody() != nullptr);
    EXPECT_THAT(problem(Target::parse("dsv:6:1", "sim", wiring)), HasSubstr("no modules"));
    EXPECT_THAT(problem(Target::parse("dsv", "sim", wiring)), HasSubstr("FAMILY:ADDRESS"));
}

TEST(Upkeep, AsksForFaultsInTurnAndDistrustsTheUnitAfterALoss) {
    using enum Upkeep::Chore;
    const Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    Upkeep upkeep;
    const auto next = [&](bool isIdle = true) {
        return upkeep.follow(*valve, valve->process().snapshot(), isIdle, rig.line->now());
    };
    EXPECT_EQ(next(false), None);
    EXPECT_EQ(next(), ReadFaults);
    EXPECT_EQ(next(), None);
    upkeep.endReading(rig.line->now());
    rig.pass(3s);
    EXPECT_EQ(next(), ReadFaults);
    EXPECT_TRUE(upkeep.areValuesFresh(rig.line->now()));
    EXPECT_FALSE(upkeep.areValuesFresh(rig.line->now() + 5min));
    must(rig.bench->inject(6, "power_cycle"));
    rig.pass(2s);
    EXPECT_EQ(next(), CheckUnit);
    EXPECT_FALSE(upkeep.areValuesFresh(rig.line->now()));
}

TEST(MotionOwners, StopReachesAnOwnerForAsLongAsItIsRegistered) {
    struct Owner final : MotionOwner {
        void stop() override { ++stops; }
        void stopMachine() override { stops += 10; }
        bool mayMove() const override { return true; }
        UnconfirmedStops unconfirmedStops() const override { return {{this, "runs"}}; }
        int stops = 0;
    } owner;
    MotionOwners owners;
    MotionOwners::Registration registration = owners.add(owner);
    owners.stop();
    owners.stopMachines();
    EXPECT_TRUE(owners.mayMove());
    EXPECT_EQ(owners.unconfirmedStops().size(), 1);
    registration.reset();
    owners.stopMachines();
    EXPECT_EQ(owner.stops, 11);
    EXPECT_FALSE(owners.mayMove());
}

TEST(LinkThread, GoesOnWhileSomeoneWaitsWithTheLinkLocked) {
    struct Counting final : LineProtocol {
        void opened(Instant /*now*/) override {}
        void closed() override {}
        void received(ByteView /*bytes*/, Instant /*now*/) override {}
        Step poll(Instant now) override {
            ++polls;
            return {.wakeAt = now + 1ms};
        }
        int polls = 0;
    } protocol;
    Threaded<Runner> runner(
        std::make_unique<LoopbackLine>(std::make_shared<Counting>(), canRecordTiming, LoopbackLine::Time::Real),
        protocol);
    const LinkLock held = runner.lock();
    const int before = protocol.polls;
    EXPECT_TRUE(runner.waitUntil([&] { return protocol.polls > before + 2; }, 20s));
}

TEST(BenchState, TextsOfEveryReleasedFormatAreRead) {
    for (const char* fixture : {"bench-v1-texts.json", "bench-v2.json"}) {
        const IoLinkRig rig;
        must(rig.bench->load(must(readFile(QString(SOURCE_DIR "/tests/fixtures/") + fixture, 1 << 20))));
        const DevicePtr valve = rig.connect("4wrae", 1);
        EXPECT_EQ(textOf(rig.get(valve, "application_tag")), "Presse 3 Süd") << fixture;
        EXPECT_EQ(textOf(rig.get(valve, "firmware_revision")), "2.0.0") << fixture;
    }
}

TEST(BenchState, KeepsWideNumbersAndLongTextsExactly) {
    const StoredValues values{{"lowest", INT64_MIN},
                              {"odd", INT64_MAX - 2},
                              {"digits", StoredValue(QString("42"))},
                              {"long", StoredValue(QString(100'000, u'ü'))}};
    const BenchState state{.devices = {{"a@1", {{"working", values}}}}};
    EXPECT_EQ(must(BenchState::fromJson(state.toJson())).devices, state.devices);
}

} // namespace

} // namespace vb::test
