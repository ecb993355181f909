#include "core/tuning/roles.h"
#include "devices/dma22/simulated_node.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using dma22::Command;
using testing::HasSubstr;

Bytes telegramOf(const dma22::Request& request, Byte tag) {
    Bytes bytes(dma22::Request::size);
    request.encode(bytes, tag);
    return bytes;
}

TEST(Dma22Manual, RequestsAreCodedAsPrinted) {
    EXPECT_EQ(telegramOf({Command::Read, 1, 7, 1}, 0x24), hex("24 01 03 00 07 00 01"));
    EXPECT_EQ(telegramOf({Command::Write, 1, 0x30, 1000}, 0x23), hex("23 01 06 00 30 03 E8"));
    const auto layout = dma22::description()->resolve();
    EXPECT_EQ(layout->parameter("c1_07")->address.at(0), 0x30);
    EXPECT_EQ(layout->parameter("a1_01")->address.at(0), 0x1F);
    for (const auto& [volts, bytes] : {std::pair("0", "12 01 06 00 27 00 00"),
                                       {"5", "12 01 06 00 27 13 88"},
                                       {"9.999", "12 01 06 00 27 27 0F"},
                                       {"-9.999", "12 01 06 00 27 D8 F1"}}) {
        const auto word = static_cast<std::uint16_t>(must(layout->parameter("a2_01")->quantity.parse(volts)));
        EXPECT_EQ(telegramOf({Command::Write, 1, 0x27, word}, 0x12), hex(bytes));
    }
}

TEST(Dma22Manual, RepliesAreReadAsPrinted) {
    const auto reply = [](const char* request, const char* answer) {
        return dma22::decodeReply(hex(request), hex(answer));
    };
    const Raw current = must(reply("24 01 03 00 07 00 01", "24 01 03 02 01 33")).words[0];
    EXPECT_EQ(dma22::description()->resolve()->parameter("d1_07")->quantity.formatWithUnit(current), "0.307 A");
    EXPECT_EQ(must(reply("23 01 06 00 30 03 E8", "23 01 06 00 30 03 E8")).words[0], 1000);
    EXPECT_EQ(must(reply("23 03 03 00 07 00 01", "23 03 83 05")).exception, 5);
    EXPECT_EQ(must(reply("23 03 06 00 30 03 E8", "23 03 86 05")).exception, 5);
    EXPECT_EQ(must(reply("23 03 0F 00 00 00 00 00", "23 03 8F 08")).exception, 8);
    EXPECT_EQ(must(reply("23 01 0F 00 03 E8 00 00", "23 01 0F 40 00 00 00 03 E8")).words[2], 1000);
    const dma22::Reply third =
        must(reply("25 03 0F 00 03 E8 00 00 00 07 D0 00 00 00 F4 48 00 00", "25 03 0F 40 00 00 00 F4 48"));
    EXPECT_EQ(third.module, 3);
    EXPECT_EQ(extend(third.words[2], 16, true), -3000);
    EXPECT_FALSE(reply("25 01 03 00 07 00 01", "24 01 03 02 01 33"));
}

TEST(Dma22Manual, ExceptionsAreReadByCommand) {
    EXPECT_THAT(dma22::refusal(Command::Read, 5, 3).message.toStdString(), HasSubstr("Module 3 does not answer"));
    EXPECT_THAT(dma22::refusal(Command::Cyclic, 5, 3).message.toStdString(), HasSubstr("timeout inside the node"));
    EXPECT_THAT(dma22::refusal(Command::Cyclic, 8, 3).message.toStdString(), HasSubstr("Module 3 does not answer"));
}

TEST(Dma22Manual, TheSimulatedNodeMultiplexesItsRepliesAndIgnoresAnUnchangedTelegram) {
    dma22::SimulatedNode node("three-modules");
    Bytes telegram = hex("23 03 0F 00 03 E8 00 00 00 07 D0 00 00 00 F4 48 00 00");
    std::vector<Bytes> heads;
    for (; telegram[0] <= 0x26; ++telegram[0]) {
        Bytes inputs(28);
        for (int cycle = 0; cycle < 6; ++cycle)
            node.exchange(telegram, inputs);
        heads.push_back(copyOf(ByteView(inputs).first(4)));
    }
    EXPECT_THAT(heads,
                testing::ElementsAre(hex("23 01 0F 04"), hex("24 02 0F 04"), hex("25 03 0F 04"), hex("26 01 0F 04")));
}

class Dma22 : public testing::Test {
protected:
    /// The telegrams of one command, without their TADR and without repeats.
    std::vector<Bytes> telegrams(Command command, std::size_t size) const {
        std::vector<Bytes> all = rig.outputsTo(10);
        all.erase(std::unique(all.begin(), all.end()), all.end());
        std::vector<Bytes> found;
        for (const Bytes& each : all)
            if (each[2] == static_cast<Byte>(command))
                found.push_back(copyOf(ByteView(each).subspan(1, size - 1)));
        return found;
    }

    Rig rig;
    std::vector<DevicePtr> modules = must(rig.tryConnect("dma22", {.address = 10}));
};

TEST_F(Dma22, ReadsEverythingInTheFewestBlocks) {
    ASSERT_EQ(modules.size(), 3);
    rig.line->sent.clear();
    must(must(readAll(*modules[0], {})).failure());
    std::vector<Bytes> reads = telegrams(Command::Read, 7);
    EXPECT_THAT(reads.size(), testing::AnyOf(25, 26));
}

TEST_F(Dma22, AnIdThatAModuleLacksSpoilsOnlyItself) {
    const Parameter known{.address = {25}};
    const Parameter reserved{.address = {26}};
    const Parameter next{.address = {27}};
    const std::vector<Reading> readings = modules[0]->read({&known, &reserved, &next}, {});
    EXPECT_TRUE(readings[0] && readings[2]);
    EXPECT_EQ(readings[1].error().kind, ErrorKind::Absent);
}

TEST_F(Dma22, AWriteThatChangesNothingIsSkipped) {
    must(rig.set(modules[1], {"c1_07=1"}).outcome);
    must(rig.set(modules[1], {"c1_07=1 V"}).outcome);
    EXPECT_THAT(telegrams(Command::Write, 7), testing::ElementsAre(hex("02 06 00 30 03 E8")));
}

TEST_F(Dma22, ControlDisablesTheOtherModulesAndStopDisablesAll) {
    rig.enable(modules[0]);
    must(applyOutputs(*modules[0], {{"setpoint", 1000}}, rig.task));
    rig.pass(1s);
    EXPECT_EQ(telegrams(Command::Cyclic, 18).front(), hex("03 0F 80 00 00 00 00 80 00 00 00 00 80 00 00 00 00"));
    EXPECT_EQ(copyOf(ByteView(telegrams(Command::Cyclic, 18).back()).first(8)), hex("03 0F 00 03 E8 00 00 80"));
    EXPECT_NEAR(valueOf(modules[0], "actual"), 1, 0.1);
    EXPECT_EQ(stateOf(modules[2]), "DISABLED");

    Task task = rig.task;
    task.onProgress = [&](std::size_t done, std::size_t) {
        if (done > 3 && modules[0]->process().isInControl()) {
            modules[0]->process().stop();
            rig.line->sent.clear();
        }
    };
    must(must(readAll(*modules[1], task)).failure());
    EXPECT_EQ(copyOf(ByteView(rig.outputsTo(10).front()).subspan(1, 17)),
              hex("03 0F 80 00 00 00 00 80 00 00 00 00 80 00 00 00 00"));
    EXPECT_EQ(stateOf(modules[0]), "DISABLED");
}

TEST_F(Dma22, ModulesThatAreDrivenTogetherLoseControlTogether) {
    rig.task.onTick = [&] {
        for (const DevicePtr& each : modules)
            each->process().heartbeat();
    };
    for (const DevicePtr& each : {modules[0], modules[2]}) {
        must(takeControl(*each, nullptr, rig.task));
        must(goToState(*each, "ENABLED", rig.task));
    }
    ASSERT_EQ(stateOf(modules[0]), "ENABLED");
    modules[2]->process().stop();
    rig.pass(200ms);
    EXPECT_EQ(modules[0]->process().snapshot().release, Release::Stopped);
    EXPECT_EQ(stateOf(modules[0]), "DISABLED");
}

TEST_F(Dma22, TuningModelsAFeedforwardOnlyForTheControllerDff) {
    const auto feedsForward = [](Raw controller) {
        const auto layout = dma22::description()->resolve({{"e00", 3}, {"c1_00", controller}});
        return must(must(tuning::rolesOf(descriptionOf("dma22"), *layout)).loop).feedForward.valueIn({});
    };
    EXPECT_EQ(feedsForward(1), 0);
    EXPECT_EQ(feedsForward(3), 1);
}

TEST_F(Dma22, ClosingWithoutAStopStillDisables) {
    rig.enable(modules[0]);
    modules.clear();
    EXPECT_EQ(stateOf(rig.connect("dma22", 10, 1)), "DISABLED");
}

TEST_F(Dma22, AnErrorIsToldInWordsAndResetUnderControl) {
    must(rig.bench->inject(10, "overcurrent"));
    rig.pass(500ms);
    EXPECT_THAT(problem(rig.act(modules[0], "reset_fault")), HasSubstr("Take control first"));
    must(takeControl(*modules[0], nullptr, {}));
    rig.pass(200ms);
    EXPECT_THAT(must(modules[0]->faults({})).at(0).text.toLower().toStdString(), HasSubstr("short"));
    must(rig.act(modules[0], "reset_fault"));
    EXPECT_EQ(stateOf(modules[0]), "DISABLED");
}

TEST_F(Dma22, WithoutTheHardwareEnableItSaysSo) {
    must(rig.bench->inject(10, "enable_low"));
    EXPECT_THAT(problem(drive(*modules[0], {}, 10ms, {})), HasSubstr("enable input"));
}

TEST(Dma22Node, ModulesAreFoundUpToAddress32) {
    const Rig rig("dma22", 10, "far-module");
    std::vector<DevicePtr> modules = must(rig.tryConnect("dma22", {.address = 10}));
    EXPECT_EQ(modules.at(1)->identity().module, 32);
    modules.clear();
    EXPECT_THAT(problem(rig.tryConnect("dma22", {.address = 10, .module = 4})), HasSubstr("Module 4 does not answer"));
}

} // namespace
} // namespace vb::test
