#include "tests/devices/dma22/dma22_rig.h"

#include <gmock/gmock.h>

/// Stopping modules that run without our control.
namespace vb::test {
namespace {

using dma22::Command;
using testing::ElementsAre;
using testing::HasSubstr;

/// Open-loop modules that a dead master has left at 6 V.
std::vector<dma22::SimulatedModule> dma22Running(const std::vector<int>& addresses,
                                                 const dma22::ManualReading& reading = {}) {
    std::vector<dma22::SimulatedModule> modules;
    modules.reserve(addresses.size());
    for (const int address : addresses)
        modules.emplace_back(address, 1, Values(), reading).write(dma22::setValue1Id, 6000);
    return modules;
}

void expectDma22Stopped(const DevicePtr& device) {
    const Snapshot now = device->process().snapshot();
    EXPECT_TRUE(now.live);
    EXPECT_FALSE(now.stopUnconfirmed);
    EXPECT_FALSE(now.runs());
}

void expectDma22StopsAlone(const std::vector<int>& addresses, Byte config) {
    const Dma22Rig rig(dma22Running(addresses), {dma22::likelyIdent, {config}});
    const auto number = static_cast<Byte>(addresses.back());
    const DevicePtr device = rig.module(number);
    ASSERT_TRUE(device->process().snapshot().runs());
    rig.line->sent.clear();
    device->commandStop();
    EXPECT_TRUE(device->process().snapshot().stopUnconfirmed);
    rig.pass(500ms);
    expectDma22Stopped(device);
    EXPECT_EQ(rig.telegrams().front(), Bytes({number, 6, 0, 0xB0, 0x80, 0}));
    EXPECT_THAT(rig.telegrams(Command::Write),
                ElementsAre(Bytes({number, 6, 0, 0xB0, 0x80, 0}), Bytes({number, 6, 0, 0x1F, 0, 0}),
                            Bytes({number, 6, 0, 0x27, 0, 0})));
    EXPECT_THAT(rig.telegrams(Command::Cyclic), testing::IsEmpty());
    for (std::size_t i = 0; i < addresses.size(); ++i)
        EXPECT_EQ(rig.plant(i).isDriving(), addresses[i] != number);
}

TEST(Dma22Stop, ReachesAnyModuleAndLeavesItsNeighboursRunning) {
    constexpr Byte bytes28 = 0xFD;
    constexpr Byte bytes7 = 0xB6;
    expectDma22StopsAlone({1}, bytes28);
    expectDma22StopsAlone({1, 3, 2}, bytes28);
    expectDma22StopsAlone({1, 4}, bytes28);
    expectDma22StopsAlone({1, 32}, bytes28);
    expectDma22StopsAlone({6}, bytes28);
    expectDma22StopsAlone({1, 2}, bytes7);
}

TEST(Dma22Stop, CutsIntoALongReadAndDisablesAllBeforeItChecksAny) {
    const Dma22Rig rig(dma22Running({1, 2, 9}));
    const std::vector<DevicePtr> modules = rig.allModules();
    Task task;
    task.onProgress = [&](std::size_t done, std::size_t) {
        if (done < 3 || modules[0]->process().wasEverInControl())
            return;
        rig.line->sent.clear();
        for (const DevicePtr& each : modules)
            each->commandStop();
    };
    must(must(readAll(*modules[1], task)).failure());
    const std::vector<Bytes> sent = rig.telegrams();
    EXPECT_THAT(std::vector(sent.begin(), sent.begin() + 3),
                ElementsAre(hex("01 06 00 B0 80 00"), hex("02 06 00 B0 80 00"), hex("09 06 00 B0 80 00")));
    rig.pass(500ms);
    std::ranges::for_each(modules, expectDma22Stopped);
}

TEST(Dma22Stop, IsRepeatedUntilTheLineAndTheModuleAreBack) {
    const Dma22Rig rig(dma22Running({7}));
    const DevicePtr device = rig.module(7);
    rig.line->intercept = [](ByteView) { return true; };
    rig.plant().surroundings.powered = false;
    device->commandStop();
    rig.pass(2s);
    rig.line->intercept = nullptr;
    rig.pass(2s);
    EXPECT_TRUE(device->process().snapshot().stopUnconfirmed);
    rig.plant().surroundings.powered = true;
    rig.pass(1s);
    expectDma22Stopped(device);

    must(rig.bench->inject(Dma22Rig::address, "enable_low"));
    must(rig.bench->inject(Dma22Rig::address, "enable_high"));
    rig.pass(500ms);
    EXPECT_FALSE(rig.plant().isDriving());
}

TEST(Dma22Stop, FallsBackOnTheCyclicCommandAndIsNeverConfirmedFalsely) {
    const Dma22Rig rig(dma22Running({1, 2, 3, 8}, {.disablesBySingleWrite = false}));
    const std::vector<DevicePtr> modules = rig.allModules();
    modules[1]->commandStop();
    modules[3]->commandStop();
    rig.pass(2s);
    expectDma22Stopped(modules[1]);
    EXPECT_THAT(rig.telegrams(Command::Cyclic, 12), ElementsAre(hex("02 0F 80 00 00 00 00 80 00 00 00 00")));
    EXPECT_TRUE(rig.plant(2).isDriving());

    EXPECT_TRUE(modules[3]->process().snapshot().stopUnconfirmed);
    EXPECT_EQ(rig.get(modules[3], "a1_01"), 6000);
}

TEST(Dma22Stop, WorksWithTheEnableBitOfTheManualsExamples) {
    const Dma22Rig rig(dma22Running({1}, {.hardwareEnableBit = dma22::status::hardwareEnableInExamples}));
    const DevicePtr device = rig.module(1);
    EXPECT_TRUE(device->process().snapshot().runs());
    device->commandStop();
    rig.pass(500ms);
    expectDma22Stopped(device);
}

TEST(Dma22Stop, ADeadNeighbourDoesNotKeepOurModuleRunning) {
    Dma22Rig rig(dma22Running({1, 2}));
    const DevicePtr device = rig.module(2);
    rig.enable(device);
    rig.plant(0).surroundings.powered = false;
    rig.pass(1s);
    EXPECT_FALSE(rig.plant(1).isDriving());
    expectDma22Stopped(device);
}

TEST(Dma22Stop, OfAFarModuleLeavesOurControlOfAnotherAlone) {
    Dma22Rig rig(dma22Running({1, 32}));
    const std::vector<DevicePtr> modules = rig.allModules();
    rig.enable(modules[0]);
    rig.pass(500ms);
    EXPECT_TRUE(modules[1]->process().isLive() && modules[1]->process().snapshot().runs());
    modules[1]->commandStop();
    rig.pass(500ms);
    expectDma22Stopped(modules[1]);
    EXPECT_TRUE(rig.plant(0).isDriving());
}

TEST(Dma22Stop, IsCompletedWhenTheDeviceIsClosedAtOnce) {
    const Dma22Rig rig(dma22Running({12}));
    rig.module(12)->commandStop();
    EXPECT_FALSE(rig.plant().isDriving());
    EXPECT_EQ(rig.plant().read(dma22::setValue1Id), 0);
}

TEST(Dma22Stop, IsTheFirstTelegramAfterALostLinkSoThatATimedOutModuleDoesNotResume) {
    for (const int number : {1, 6}) {
        Dma22Rig rig({{number, 1, {{"e23", 30}}}});
        const DevicePtr device = rig.module(number);
        rig.enable(device);
        rig.line->intercept = [](ByteView) { return true; };
        rig.pass(2s);
        rig.line->intercept = nullptr;
        rig.line->sent.clear();
        rig.pass(1s);
        EXPECT_EQ(rig.telegrams().front(), hex(number == 1 ? "01 0F 80 00 00 00" : "06 06 00 B0 80 00"));
        expectDma22Stopped(device);
    }
}

TEST(Dma22Stop, TheUserIsToldWhatADeadMasterLeavesBehind) {
    const auto told = [](int module, Raw timeout, Raw reaction) {
        const auto layout = dma22::description(module)->resolve({{"e23", timeout}, {"e26", reaction}});
        return layout->noticeTexts(Notice::Kind::Control).join(' ').toStdString();
    };
    for (const int module : {1, 32}) {
        EXPECT_THAT(told(module, 0, 0), HasSubstr("keeps its set value"));
        EXPECT_THAT(told(module, 50, 0), HasSubstr("starts again by itself"));
        EXPECT_THAT(told(module, 50, 1), testing::Not(HasSubstr("E23")));
    }
}

} // namespace
} // namespace vb::test
