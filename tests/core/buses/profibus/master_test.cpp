#include "core/buses/profibus/protocol/master.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

struct CountingClient final : profibus::CyclicClient {
    void writeOutputs(ByteSpan outputs, Instant /*now*/) override {
        for (std::size_t i = 0; i < outputs.size(); ++i)
            outputs[i] = static_cast<Byte>(i + 1);
    }
    void readInputs(ByteView /*inputs*/, Instant /*now*/) override { ++cycles; }
    void exchangeEnded() override { ++ends; }
    bool outputsRevoked(Instant /*now*/) override { return false; }

    int cycles = 0;
    int ends = 0;
};

/// The master against the literal frames of a start-up that other implementations made.
class MasterScript : public testing::Test {
protected:
    MasterScript() {
        master.opened(now);
        master.attach({.address = 8, .ident = 0x1234, .config = {0xF3, 0xF5}}, client);
    }
    Bytes next() {
        for (int tries = 0; tries < 100; ++tries) {
            const LineProtocol::Step step = master.poll(now);
            if (!step.send.empty())
                return copyOf(step.send);
            now = step.wakeAt;
        }
        return {};
    }
    void expect(const char* request, const char* reply) {
        EXPECT_EQ(next(), hex(request));
        master.received(hex(reply), now);
    }
    void startUp() {
        expect("68 05 05 68 88 82 6D 3C 3E F1 16", "68 0B 0B 68 82 88 08 3E 3C 02 05 00 FF 12 34 D8 16");
        expect("68 0C 0C 68 88 82 5D 3D 3E 88 1E 01 00 12 34 00 CF 16", "E5");
        expect("68 07 07 68 88 82 7D 3E 3E F3 F5 EB 16", "E5");
        expect("68 05 05 68 88 82 5D 3C 3E E1 16", "68 0B 0B 68 82 88 08 3E 3C 00 0C 00 02 12 34 E0 16");
        expect("68 07 07 68 FF 82 46 3A 3E 00 00 3F 16", "");
    }

    static constexpr auto exchange =
        "68 17 17 68 08 02 7D 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 59 16";
    static constexpr auto inputs =
        "68 17 17 68 02 08 08 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 E4 16";
    Instant now{1h};
    CountingClient client;
    profibus::Master master{{.address = 2, .watchdog = 300ms}};
};

TEST_F(MasterScript, StartsUpAndFlipsTheCountBit) {
    startUp();
    expect(exchange, inputs);
    EXPECT_EQ(client.cycles, 1);
    EXPECT_EQ(next().at(6), 0x5D);
}

TEST_F(MasterScript, RepeatsAnUnansweredRequestUnchanged) {
    startUp();
    expect(exchange, "");
    expect(exchange, inputs);
    EXPECT_EQ(client.cycles, 1);
    EXPECT_EQ(master.counters().retries, 1);
}

TEST_F(MasterScript, StartsAfreshWithAResetCountAfterSapNotActive) {
    startUp();
    expect(exchange, "10 02 08 03 0D 16");
    EXPECT_EQ(client.ends, 1);
    startUp();
}

TEST_F(MasterScript, DiscardsACycleAnsweredWithNoResource) {
    startUp();
    expect(exchange, "10 02 08 02 0C 16");
    EXPECT_EQ(client.cycles, 0);
    EXPECT_EQ(client.ends, 0);
    EXPECT_EQ(next().at(6), 0x5D);
}

TEST_F(MasterScript, ClearsAndUnlocksOnLeaving) {
    startUp();
    master.stations().front()->release();
    expect(exchange, inputs);
    expect("68 07 07 68 FF 82 46 3A 3E 02 00 41 16", "");
    EXPECT_EQ(next().at(9) & 0xC0, 0x40);
}

TEST_F(MasterScript, NeverParameterisesAnotherMastersSlave) {
    for (int round = 0; round < 3; ++round)
        expect("68 05 05 68 88 82 6D 3C 3E F1 16", "68 0B 0B 68 82 88 08 3E 3C 00 0C 00 01 12 34 DF 16");
    EXPECT_EQ(master.stations().front()->problem(), profibus::Station::Problem::OwnedByOther);
}

TEST(Link, WorksWithAnAdapterThatEchoesDelaysAndAddsStrayBytes) {
    Rig rig;
    rig.bench->setFaults({.stray = 0.3, .echo = true});
    rig.line->burstDelay = 16ms;
    const DevicePtr valve = rig.connect("dsv", 6);
    must(rig.set(valve, {"imin_a=450"}).outcome);
    EXPECT_EQ(rig.get(valve, "imin_a"), 4800);
    const std::vector<Fact> facts = valve->busFacts();
    EXPECT_NE(findKey(facts, "echo"), nullptr);
    EXPECT_NE(findKey(facts, "wiring"), nullptr);
}

TEST(Link, ReadsEverythingCorrectlyWithRepliesLostAndDamaged) {
    for (const auto& [family, address] : {std::pair("dsv", 6), {"dgv", 3}, {"dma22", 10}}) {
        const Rig clean;
        const Readings expected = must(readAll(*clean.connect(family, address), {}));
        for (std::uint32_t seed = 1; seed <= 5; ++seed) {
            const Rig rig;
            rig.bench->setFaults({.lost = 0.05, .damaged = 0.05, .seed = seed});
            const Readings readings = must(readAll(*rig.connect(family, address), {}));
            must(readings.failure());
            for (std::size_t i = 0; i < readings.items.size(); ++i) {
                if (readings.items[i].parameter->role == Role::Setting) {
                    ASSERT_EQ(must(readings.items[i].reading), must(expected.items[i].reading)) << family << seed;
                }
            }
        }
    }
}

TEST(Link, ACancelledReadKeepsWhatItHasAndMarksTheRest) {
    const Rig rig;
    const DevicePtr drive = rig.connect("dgv", 3);
    std::atomic<bool> cancel = false;
    const Readings readings = must(readAll(
        *drive, {.cancelFlag = &cancel, .onProgress = [&](std::size_t done, std::size_t) { cancel = done > 10; }}));
    EXPECT_TRUE(readings.items.at(10).reading);
    EXPECT_EQ(readings.items.at(40).reading.error().kind, ErrorKind::Cancelled);
    EXPECT_EQ(rig.get(drive, "telegram"), 101);
}

TEST(Link, SaysWithinSecondsThatNobodyAnswers) {
    const Rig rig;
    const Instant start = rig.line->now();
    EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 50})), HasSubstr("No answer from station 50"));
    EXPECT_LT(rig.line->now() - start, 4s);
}

TEST(Link, BlamesTheBaudRateWhenOnlyGarbageComesBack) {
    const Rig rig;
    rig.line->intercept = [&](ByteView) {
        rig.line->inject(hex("9E 86 F8 78 60"));
        return true;
    };
    EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 6})), HasSubstr("baud rate is probably wrong"));
}

TEST(Link, ScanFindsEveryStationAndClaimsNone) {
    const Rig rig;
    rig.bench->setFaults({.lost = 0.05});
    std::vector<int> addresses;
    for (const StationInfo& station : must(rig.link->scan({})))
        addresses.push_back(station.address);
    EXPECT_THAT(addresses, testing::ElementsAre(3, 6, 7, 8, 9, 10, 20));
    for (const Bytes& bytes : rig.line->sent) {
        profibus::Frame frame;
        profibus::decode(bytes, frame);
        ASSERT_TRUE(frame.function == 0x49 || frame.destinationSap == profibus::Sap::SlaveDiagnosis ||
                    frame.destinationSap == profibus::Sap::GetConfig);
    }
}

TEST(Link, ChangesAnAddressOnlyWhereTheDeviceTakesItAndItIsFree) {
    const Rig rig;
    EXPECT_THAT(problem(rig.link->changeAddress(20, 6, {})), HasSubstr("in use"));
    EXPECT_THAT(problem(rig.link->changeAddress(6, 30, {})), HasSubstr("kept its address"));
    must(rig.link->changeAddress(20, 21, {}));
    EXPECT_EQ(must(rig.link->inspect(21, {})).ident, 0xFD14);
}

TEST(Link, ThreeFamiliesRunTogetherAndOneMayDie) {
    Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    const DevicePtr drive = rig.connect("dgv", 3);
    const DevicePtr module = rig.connect("dma22", 10, 1);
    rig.enable(valve);
    rig.line->intercept = [](ByteView frame) { return frame.size() > 4 && (frame[4] & 0x7F) == 3; };
    rig.pass(2s);
    EXPECT_FALSE(drive->process().isLive());
    EXPECT_TRUE(module->process().isLive());
    EXPECT_EQ(stateOf(valve), "ACTIVE");
}

TEST(Link, RefusesAStationThatWouldStarveTheWatchdog) {
    const Rig rig({.master = {.timing = profibus::timings.front(), .watchdog = 50ms}});
    EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 6})), HasSubstr("too long for the watchdog"));
}

} // namespace
} // namespace vb::test
