#include "app/wiring/buses.h"
#include "core/buses/can/record_timing.h"
#include "core/buses/can/slcan_line.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/formats/files.h"
#include "core/link/bus_monitor.h"
#include "core/link/capture.h"
#include "tests/support/can_rig.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace vb::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(DeviceNetCodec, BodyFormatsHaveTheirWidths) {
    const devicenet::Request request{.path = {5, 2, 7}};
    const std::array bodies{"0E 05 02 07", "0E 05 0200 07", "0E 0500 0200 07", "0E 0500 02 07", "0E 03 2005 2402 3007"};
    for (Byte format = 0; format <= devicenet::highestFormat; ++format)
        EXPECT_EQ(encode(request, format), hex(bodies.at(format)));
    EXPECT_FALSE(encode(devicenet::Request{.path = {300, 1, 1}}, 0));
}

TEST(DeviceNetCodec, AnyRequestSurvivesFormatAndFragments) {
    EXPECT_TRUE(rc::check([](std::uint16_t objectClass, std::uint16_t instance, Byte attribute) {
        const auto format = *rc::gen::element<Byte>(2, 4);
        const Bytes data =
            *rc::gen::container<Bytes>(*rc::gen::inRange<std::size_t>(0, 500), rc::gen::arbitrary<Byte>());
        const devicenet::Request request{devicenet::service::set, {objectClass, instance, attribute}, data};
        devicenet::ExplicitPort sender(0x5FC, 0);
        devicenet::ExplicitPort receiver(0x5FB, 0);
        devicenet::Outbox out;
        std::optional<devicenet::Request> arrived;
        sender.send(must(encode(request, format)), true, out, {});
        for (Bytes records; !(records = copyOf(out.take())).empty();)
            can::forEachFrame(records, [&](const can::Frame& frame) {
                if (const auto body = (frame.id == 0x5FC ? receiver : sender).receive(frame.data(), out, {}))
                    arrived = devicenet::decodeRequest(*body, format);
            });
        RC_ASSERT(arrived == request);
    }));
}

TEST(DeviceNetCodec, VendorsPrintedFragmentsHold) {
    devicenet::Outbox out;
    out.addImage(0x44D, hex("01 02 03 04 05 06 07 08 09 0A"));
    EXPECT_THAT(framesOf(out.take()), ElementsAre("44D#0001020304050607", "44D#8108090A"));
    devicenet::ExplicitPort port(0x41C, 0);
    EXPECT_FALSE(port.receive(hex("8000B2C205000509"), out, {}));
    EXPECT_EQ(copyOf(must(port.receive(hex("80810D0504"), out, {}))), hex("B2C205000509 0D0504"));
    EXPECT_THAT(framesOf(out.take()), ElementsAre("41C#80C000", "41C#80C100"));
}

TEST(DeviceNetCodec, LostSwappedOrShortFragmentsGiveNoImage) {
    const auto completes = [](std::initializer_list<const char*> frames) {
        devicenet::Assembler assembler;
        return std::ranges::count_if(frames, [&](const char* each) { return assembler.takeImage(hex(each), 16); });
    };
    const char* first = "00 01020304050607";
    const char* middle = "41 01020304050607";
    EXPECT_EQ(completes({first, middle, "82 0102", "82 0102"}), 1);
    EXPECT_EQ(completes({first, "82 0102"}), 0);
    EXPECT_EQ(completes({middle, first, "82 0102"}), 0);
    EXPECT_EQ(completes({first, middle, "82 01"}), 0);
    EXPECT_EQ(completes({"00 010203040506", middle, "82 010203"}), 0);
}

TEST(DeviceNetMaster, GoesOnlineConnectsAndReleasesAsInTheSheet) {
    const CanRig rig;
    rig.connect("cpos", 63);
    const std::vector<std::string> sent = rig.sent();
    EXPECT_THAT(std::vector(sent.begin(), sent.begin() + 9),
                ElementsAre("407#00341278563412", "407#00341278563412", "780#3F4B0234", "5FE#004B03010100",
                            "5FE#004B03010200", "5FC#400E050207", "5FC#000E050208", "5FC#4010050209FA00", testing::_));
    EXPECT_EQ(rig.sent("5FD").front(), "5FD#");
    EXPECT_EQ(sent.back(), "5FE#004C030103");
}

TEST(DeviceNetMaster, UsesUcmmWhereItIsAnswered) {
    const CanRig rig("ucmm");
    EXPECT_EQ(rig.get(rig.connect("cpos", 63), "max_position"), 1000);
    EXPECT_THAT(rig.sent("700"), Contains("700#7F4B030001000200"));
    EXPECT_THAT(rig.sent("5FE"), IsEmpty());
    EXPECT_EQ(rig.sent().back(), "780#3F4C0A00");
}

TEST(DeviceNetMaster, AScanStartsNoIoAndGivesTheNodeBack) {
    const CanRig rig;
    const auto found = must(rig.link->scan({}));
    ASSERT_EQ(found.size(), 1);
    EXPECT_EQ(found[0].condition, "1436 cPos");
    EXPECT_EQ(likelyFamily(allFamilies(), found[0])->key, "cpos");
    EXPECT_THAT(rig.sent("5FD"), IsEmpty());
    EXPECT_EQ(rig.sent("5FE").back(), "5FE#004C030101");
}

TEST(DeviceNetMaster, StaysSilentBesideAnotherMasterOrOnATakenAddress) {
    for (const auto& [heard, message] : {std::pair("5FD#", "Another master"), {"407#80010002000000", "our address"}}) {
        const CanRig rig;
        rig.line->inject(recordsOf(heard));
        EXPECT_THAT(problem(rig.tryConnect("cpos", {.address = 63})), HasSubstr(message));
        rig.pass(10s);
        EXPECT_THAT(rig.sent(), IsEmpty());
    }
}

TEST(DeviceNetMaster, NeverReleasesAnotherMastersSlaveButClearsItsOwnLeftover) {
    for (const auto& [allocation, isOurs] : {std::pair("5FE#054B03010305", false), {"5FE#004B03010300", true}}) {
        const CanRig rig;
        rig.bench->on(devicenet::bus()).received(recordsOf(allocation), rig.line->now());
        const auto connected = rig.tryConnect("cpos", {.address = 63});
        EXPECT_EQ(problem(connected), isOurs ? "" : "Another master owns node 63. Stop that master first.");
        EXPECT_EQ(rig.sent("5FE#004C").empty(), !isOurs);
    }
}

TEST(DeviceNetMaster, KeepsTheExplicitConnectionAliveAndDefendsItsAddress) {
    const CanRig rig;
    const DevicePtr device = rig.connect("cpos", 63);
    rig.line->sent.clear();
    rig.line->inject(recordsOf("407#00010002000000"));
    rig.pass(60s);
    EXPECT_THAT(rig.sent("407"), ElementsAre("407#80341278563412"));
    EXPECT_THAT(rig.sent("5FE"), IsEmpty());
    EXPECT_GE(rig.sent("5FC").size(), 25);
}

TEST(DeviceNetMaster, SilenceAndAdapterTroubleGetHints) {
    const CanRig rig;
    rig.line->inject(recordsOf("20000001# 20000020#"));
    EXPECT_THAT(problem(rig.tryConnect("cpos", {.address = 9})),
                testing::AllOf(HasSubstr("bit rate"), HasSubstr("24 V"), HasSubstr("refused 1"),
                               HasSubstr("errors on the bus")));
}

std::vector<std::string> slcanFramesIn(const std::string& text) {
    slcan::Parser parser;
    std::vector<std::string> frames;
    for (const char each : text)
        if (const auto frame = parser.take(static_cast<Byte>(each)))
            frames.push_back(textOfFrame(*frame));
    return frames;
}

TEST(Slcan, ReadsEveryDialectAndCountsJunk) {
    EXPECT_EQ(slcan::encode(can::Frame(0x5FE, hex("004B03010300"))), "t5FE6004B03010300\r");
    EXPECT_THAT(slcanFramesIn("z\r\rt3ff2abcd\r\nt5FD0EA60\r\aT000003FF101\r"),
                ElementsAre("3FF#ABCD", "5FD#", "20000001#", "800003FF#01"));
    EXPECT_THAT(slcanFramesIn("t3FF2AB\rt3FF9\rt8000\rt3FF1-1\r+" + std::string(5000, 'x') + '\r'),
                testing::AllOf(testing::SizeIs(5), testing::Each("20000010#")));
}

TEST(Slcan, AnyFrameSurvives) {
    EXPECT_TRUE(rc::check([](const Bytes& data) {
        const can::Frame frame(*rc::gen::inRange<std::uint32_t>(0, 0x800), data);
        RC_ASSERT(slcanFramesIn(slcan::encode(frame)) == std::vector{textOfFrame(frame)});
    }));
}

/// Answers V with `version`, and any other command with `acknowledgement`.
struct ScriptedAdapter final : LineProtocol {
    std::string version;
    std::string acknowledgement;
    std::string heard;
    Bytes answer;
    Bytes sending;

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant /*now*/) override {
        std::ranges::copy(bytes, std::back_inserter(heard));
        std::ranges::copy(heard.ends_with("V\r") ? version : acknowledgement, std::back_inserter(answer));
    }
    Step poll(Instant now) override { return {sending = std::exchange(answer, {}), now}; }
};

std::string slcanSetUp(const std::string& version, const std::string& acknowledgement, can::Settings settings) {
    const auto adapter = std::make_shared<ScriptedAdapter>();
    adapter->version = version;
    adapter->acknowledgement = acknowledgement;
    SlcanLine line(std::make_unique<TestLine>(adapter, canRecordTiming), settings);
    const Result<> opened = line.open();
    line.close();
    return opened ? adapter->heard.substr(adapter->heard.find('S')) : problem(opened);
}

TEST(Slcan, OpensAdaptersThatAcknowledgeAllOrNothing) {
    EXPECT_EQ(slcanSetUp("V1013\r", "\r", {}), "S4\rX1\rO\rC\r");
    EXPECT_EQ(slcanSetUp("V1013\r\n", "\r\n", {250'000, true}), "S5\rX1\rL\rC\r");
    EXPECT_EQ(slcanSetUp("+" + std::string(300, 'v') + "\r", "", {500'000, true}), "S6\rM1\rO\rC\r");
    EXPECT_EQ(slcanSetUp("", "", {}), "S4\rO\rC\r");
    EXPECT_THAT(slcanSetUp("V1013\r", "\a", {}), HasSubstr("refuses 125000"));
}

std::vector<std::string> canEventsIn(const TrafficLog& log) {
    BusMonitor monitor(allFamilies(), devicenet::bus(), {});
    monitor.follow(log);
    std::vector<std::string> texts;
    for (const BusEvent& event : monitor.takeEvents())
        texts.push_back(event.text.toStdString());
    return texts;
}

TEST(DeviceNetMonitor, DoesNotGuessTheFormatOfAConnectionThatItDidNotSeeOpened) {
    TrafficLog log(4096);
    log.add(recordsOf("700#1E0E01010001 6DE#008E1001 700#5E0E0100010001 6DE#408E1001"), Instant(1h));
    EXPECT_THAT(canEventsIn(log), ElementsAre("request 0E 01 01 00 01", "read @1:1:1: 10 01"));
}

TEST(DeviceNetMonitor, DecodesTheSheetsTraceAlsoFromItsPcap) {
    TrafficLog log(4096);
    log.bus = &devicenet::bus();
    log.add(recordsOf("407#00341278563412 5FE#004B03010300 5FB#00CB00 5FC#400E010107 5FB#C0008E0931343336 5FC#C0C000 "
                      "5FB#C0812063506F73 5FC#C0C100 5FC#000E010163 5FB#009414FF 5FD#0001F40000000147 "
                      "5FD#81006400000000 3FF#0001F30001470064 3FF#8100000001 5FD# 3FF#0001F30001470064 "
                      "3FF#8100000001 5FD# 5FD#"),
            Instant(1h));
    const auto events = canEventsIn(log);
    EXPECT_THAT(events,
                testing::IsSupersetOf({"allocate polled I/O: done", "read @1:1:7: 09 31 34 33 36 20 63 50 6F 73",
                                       "read @1:1:99: Refused: there is no such attribute (0x14).",
                                       "read Operating mode = Automatic", "no reply"}));
    const QTemporaryDir folder;
    const QString path = folder.filePath("bus.pcap");
    must(saveCapture(path, log));
    const QByteArray file = must(readFile(path, 4096));
    EXPECT_EQ(file.left(56),
              QByteArray::fromHex("D4C3B2A1 02000400 00000000 00000000 10000000 E3000000"
                                  "00000000 00000000 10000000 10000000 00000407 07000000 0034127856341200"));
    EXPECT_EQ(canEventsIn(*must(loadCapture(path, allBuses()))), events);
    must(writeFile(path, file.left(32) + "garbage, and more"));
    EXPECT_THAT(problem(loadCapture(path, allBuses())), HasSubstr("byte 24 is no CAN frame"));
}

} // namespace
} // namespace vb::test
