#include "core/buses/can/bus_off_line.h"
#include "core/buses/can/record_timing.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/procedures/motion.h"
#include "tests/support/slcan_adapter.h"

#include <gmock/gmock.h>

/// CAN adapters and DeviceNet slaves as their firmware has them.
namespace vb::test {
namespace {

using Make = SlcanFirmware::Make;
using testing::IsEmpty;

TEST(SlcanAdapters, ACanableThatAKilledProgramLeftOpenDoesNotRepeatItsLastFrame) {
    for (const bool listenOnly : {false, true}) {
        Bench bench;
        const auto adapter = std::make_shared<SlcanFirmware>(Make::Canable, bench.on(devicenet::bus()));
        adapter->isOpen = true;
        adapter->lastCommand = "t48585500000000000000";
        adapter->received(hex("0D"), {});
        ASSERT_THAT(std::exchange(adapter->onTheBus, {}), testing::ElementsAre("485#5500000000000000"));

        SlcanLine line(std::make_unique<TestLine>(adapter, canRecordTiming), {.listenOnly = listenOnly});
        must(line.open());
        EXPECT_THAT(adapter->onTheBus, IsEmpty());
        EXPECT_FALSE(line.isSilent());
    }
}

TEST(SlcanAdapters, EachMakeConnectsAfterTwoAddressChecksThatReachTheBus) {
    for (const Make make : {Make::Lawicel, Make::Canable, Make::Arduino}) {
        for (const char* variant : {"group-2-only", "ucmm"}) {
            const SlcanRig rig(make, variant);
            EXPECT_EQ(problem(rig.tryConnect("cpos", {.address = 63})), "");
            EXPECT_THAT(rig.adapter->onTheBus.at(0), testing::StartsWith("407#00"));
            EXPECT_EQ(rig.adapter->onTheBus.at(1), rig.adapter->onTheBus.at(0));
        }
    }
}

TEST(SlcanAdapters, BusOffFailsTheLineSoThatItIsOpenedAgain) {
    Bench bench;
    auto owned = std::make_unique<TestLine>(
        std::shared_ptr<LineProtocol>(std::shared_ptr<void>(), &bench.on(devicenet::bus())), canRecordTiming);
    TestLine& controller = *owned;
    BusOffLine line(std::move(owned));
    std::array<Byte, 64> buffer{};
    controller.inject(recordsOf("20000004#"));
    EXPECT_EQ(line.read(buffer, line.now() + 1s), can::recordSize);
    controller.inject(recordsOf("20000040#"));
    EXPECT_THAT(problem(line.read(buffer, line.now() + 1s)), testing::HasSubstr("bus-off"));
}

TEST(DeviceNetSlaves, OneThatTakesHalfASecondToAnswerStillConnects) {
    for (const char* variant : {"group-2-only", "ucmm"}) {
        const CanRig rig(variant);
        rig.line->intercept = [&](ByteView records) {
            const std::string frame = framesOf(records).at(0);
            if (!frame.starts_with("780#") && !frame.starts_with("5FE#"))
                return false;
            rig.bench->on(devicenet::bus()).received(records, rig.line->now());
            rig.line->injectAfter(rig.bench->on(devicenet::bus()).poll(rig.line->now()).send, 500ms);
            return true;
        };
        EXPECT_EQ(problem(rig.tryConnect("cpos", {.address = 63})), "") << variant;
    }
}

TEST(DeviceNetSlaves, WithPollsOffGetParameterRequestsAlone) {
    const CanRig rig("actuator", "eds", {.polls = false});
    const DevicePtr device = rig.connect("eds", 63);
    must(must(readAll(*device, {})).failure());
    rig.pass(3s);
    EXPECT_THAT(rig.sent("5FD"), IsEmpty());
    EXPECT_FALSE(takeControl(*device, nullptr, {}));
}

TEST(DeviceNetSlaves, OneThatKeepsItsOutputsUnderIdlePollsCanBeSentZerosFirst) {
    for (const bool zeros : {false, true}) {
        const CanRig rig("actuator", "eds", {.zerosBeforeIdle = zeros});
        const DevicePtr device = rig.connect("eds", 63);
        must(drive(*device, {{std::ranges::find_if(device->layout()->signals, &Signal::isOutput)->key, 1}}, 200ms, {}));
        rig.pass(500ms);
        std::vector<std::string> polls = rig.sent("5FD");
        EXPECT_EQ(polls.back(), "5FD#");
        std::erase(polls, "5FD#");
        EXPECT_EQ(polls.back().find_first_not_of('0', 4) == std::string::npos, zeros) << polls.back();
    }
}

} // namespace
} // namespace vb::test
