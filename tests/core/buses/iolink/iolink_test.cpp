#include "core/base/http.h"
#include "core/buses/iolink/protocol/serial_frame.h"
#include "core/buses/iolink/value_codec.h"
#include "tests/support/iolink_rig.h"

#include <QRegularExpression>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace vb::test {
namespace {

using Interface = IoLinkRig::Interface;
using testing::HasSubstr;

Raw fieldOf(const char* bytes, int offset, int bits, bool isSigned = false) {
    return loadBits(hex(bytes), offset, bits, isSigned);
}

TEST(IoLinkCodec, ThePublishedVectorsHold) {
    EXPECT_EQ(fieldOf("0C", 0, 4, true), -4);
    EXPECT_EQ(fieldOf("0191A6", 0, 17, true), -28250);
    EXPECT_EQ(fieldOf("016E5A", 0, 17), 93786);
    EXPECT_EQ(fieldOf("FE50F00C", 0, 32, true), -28250100);
    EXPECT_EQ(fieldOf("01FE50F00C", 0, 33, true), -28250100);
    EXPECT_EQ((Quantity{.encoding = Quantity::Encoding::Float}.toEngineering(fieldOf("BF400000", 0, 32))), -0.75);
    EXPECT_THAT((std::array{fieldOf("05", 2, 1), fieldOf("05", 1, 1), fieldOf("05", 0, 1)}),
                testing::ElementsAre(1, 0, 1));
    for (int offset = 24; const Raw element : {2, -4, 4, -7, 5, -1, 0}) {
        EXPECT_EQ(fieldOf("02C495F0", offset, 4, true), element);
        offset -= 4;
    }
    EXPECT_THAT((std::array{fieldOf("987612", 8, 16), fieldOf("987612", 0, 8)}), testing::ElementsAre(0x9876, 0x12));
    EXPECT_THAT((std::array{fieldOf("CBC5", 2, 14), fieldOf("CBC5", 1, 1), fieldOf("CBC5", 0, 1)}),
                testing::ElementsAre(0x32F1, 0, 1));

    const auto item = [](int offset, const Quantity& quantity) {
        return quantity.format(
            must(iolink::decodeValue({.quantity = quantity, .field = {{offset, 40}}}, hex("49F82341C3"), false)));
    };
    EXPECT_EQ(item(32, {.bits = 1}) + item(33, {.bits = 1}) + item(34, {.bits = 1}) + item(35, {.bits = 1}) +
                  item(38, {.bits = 1}),
              "10011");
    EXPECT_EQ(item(16, {.bits = 16, .encoding = Quantity::Encoding::Octets, .length = 2}), "F8 23");
    EXPECT_EQ(item(8, {.bits = 8, .encoding = Quantity::Encoding::Text, .length = 1}), "A");
    EXPECT_EQ(item(0, {.bits = 8, .encoding = Quantity::Encoding::Octets, .length = 1}), "C3");

    EXPECT_EQ(iolink::blobCrc({}), 1);
    EXPECT_EQ(iolink::blobCrc(hex("00")), 0xA9C7E8B8);
    EXPECT_EQ(iolink::blobCrc(hex("313233343536373839")), 0xA10AC412);
    EXPECT_EQ(iolink::blobCrc(hex("0102030405060708090A")), 0xCF273BA7);
}

TEST(IoLinkCodec, AFieldIsStoredWithoutTouchingItsNeighbours) {
    EXPECT_TRUE(rc::check([](Raw value, const std::array<Byte, 12>& before) {
        const int bits = *rc::gen::resize(100, rc::gen::inRange(1, 65));
        const int offset = *rc::gen::resize(100, rc::gen::inRange(0, 97 - bits));
        auto after = before;
        storeBits(after, offset, bits, value);
        RC_ASSERT(loadBits(after, offset, bits, true) ==
                  static_cast<Raw>(static_cast<std::uint64_t>(value) << (64 - bits)) >> (64 - bits));
        storeBits(after, offset, bits, loadBits(before, offset, bits, false));
        RC_ASSERT(after == before);
    }));
}

TEST(IoLinkCodec, AFloatSurvivesBeingShownAndTypedBack) {
    const Quantity real{.bits = 32, .encoding = Quantity::Encoding::Float};
    EXPECT_TRUE(rc::check([&](float number) {
        RC_ASSERT(real.parse(real.format(floatBits(number + 0.0F))) == floatBits(number + 0.0F));
    }));
}

TEST(Http, BodiesEndByLengthByChunksOrByClosing) {
    const auto bodyOf = [](std::string stream, bool closed) {
        http::Message message;
        const http::Parsed parsed = http::take(stream, closed, 10, message);
        return parsed == http::Parsed::Complete
                   ? message.body
                   : std::string(parsed == http::Parsed::Invalid ? "invalid" : "incomplete");
    };
    EXPECT_EQ(bodyOf("HTTP/1.1 200 OK\r\nCONTENT-length: 2\r\n\r\nabc", false), "ab");
    EXPECT_EQ(bodyOf("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n2;x\r\nbc\r\n0\r\n\r\n", false),
              "abc");
    EXPECT_EQ(bodyOf("HTTP/1.1 204 No Content\r\n\r\n", false), "");
    EXPECT_EQ(bodyOf("HTTP/1.0 200 OK\r\n\r\nabc", false), "incomplete");
    EXPECT_EQ(bodyOf("HTTP/1.0 200 OK\r\n\r\nabc", true), "abc");
    EXPECT_EQ(bodyOf("HTTP/1.1 200 OK\r\nContent-Length: 11\r\n\r\n", false), "invalid");
    EXPECT_EQ(bodyOf("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nFFFFFFFFFFFFFFFF\r\n", false), "invalid");
}

TEST(SerialFrame, IsCodedAsRecordedAndFoundAfterGarbage) {
    std::string stream = "x\x01" + iolink::frameOf("{\"code\":10}");
    EXPECT_EQ(stream.substr(2), "\x01\x01"
                                "100000000B{\"code\":10}");
    EXPECT_EQ(iolink::takeFrame(stream), "{\"code\":10}");
}

TEST(JsonMaster, SendsTheRequestsOfTheSpecification) {
    IoLinkRig rig;
    const DevicePtr valve = rig.connect("4wrae", 1);
    must(rig.set(valve, {"ramp_negative_up=500"}).outcome);
    must(drive(*valve, {{"setpoint", -10000}}, 50ms, {}));
    for (
        const char* request :
        {"GET /iolink/v1/devices/master1port1/parameters/91/value?format=byteArray ",
         R"(POST /iolink/v1/devices/master1port1/parameters/91/value {"value":[1,244]})",
         R"(POST /iolink/v1/devices/master1port1/processdata/value {"ioLink":{"valid":true,"value":[216,240,128,0]}})"})
        EXPECT_THAT(rig.channel->sent, testing::Contains(request));
}

TEST(JsonMaster, SpeaksEveryDialect) {
    for (const int wrapping : {0, 1, 2}) {
        IoLinkRig rig(Interface::Json,
                      {.basePath = "/api/v1",
                       .alias = "Valve %1/x",
                       .ioLinkKey = "iolink",
                       .wrapping = wrapping,
                       .authorization = "Bearer t"},
                      {.token = "t"});
        const DevicePtr valve = rig.connect("4wrae", 1);
        EXPECT_EQ(rig.get(valve, "dither_factor"), 100);
        rig.enable(valve);
    }
    EXPECT_EQ(problem(IoLinkRig(Interface::Json, {.authorization = "Basic dTpw"}, {"u", "p"}).link->scan({})), "");
    EXPECT_THAT(problem(IoLinkRig(Interface::Json, {.authorization = "Basic dTpw"}).link->scan({})),
                HasSubstr("wants a login"));
}

TEST(IfmMaster, SendsTheRecordedRequestsAndReadsTheRecordedErrors) {
    IoLinkRig rig(Interface::Ifm);
    const DevicePtr valve = rig.connect("4wrae", 1);
    must(rig.set(valve, {"ramp_negative_up=500"}).outcome);
    rig.enable(valve);
    const QString all = rig.channel->sent.join('\n').remove(QRegularExpression("\"cid\":[0-9]+,"));
    EXPECT_THAT(
        all.toStdString(),
        HasSubstr(
            R"(POST / {"adr":"/iolinkmaster/port[1]/iolinkdevice/iolwriteacyclic","code":"request","data":{"index":91,"subindex":0,"value":"01F4"}})"));
    EXPECT_THAT(all.toStdString(), HasSubstr(R"(/pdout/setdata","code":"request","data":{"newvalue":"00008000"}})"));
    rig.channel->intercept = [](const QString& request, const auto& deliver) {
        return request.contains("iolread") ? iolink::Response{.body = R"({"cid":-1,"error":"8011","code":531})"}
                                           : deliver();
    };
    EXPECT_EQ(must(readNamed(*valve, {"deadband"}, {})).items.at(0).reading.error().kind, ErrorKind::Absent);
}

class IoLinkSafety : public testing::TestWithParam<Interface> {
protected:
    QStringList outputWrites() const {
        return rig.channel->sent.filter(QRegularExpression("^POST.*(processdata|setdata)"));
    }
    static bool isStop(const QString& request) {
        return request.contains("[0,0,0,0]") || request.contains("\"00000000\"");
    }
    void startMoving() {
        rig.enable(valve);
        must(applyOutputs(*valve, {{"setpoint", 6000}}, rig.task));
        rig.pass(300ms);
        ASSERT_GT(valueOf(valve, "actual"), 40);
        rig.channel->sent.clear();
    }

    IoLinkRig rig{GetParam()};
    DevicePtr valve = rig.connect("4wrae", 1);
};

TEST_P(IoLinkSafety, NoOutputIsWrittenBeforeControl) {
    must(must(readAll(*valve, {})).failure());
    must(rig.set(valve, {"deadband=On"}).outcome);
    must(storeParameters(*valve, {}));
    valve.reset();
    EXPECT_THAT(outputWrites(), testing::IsEmpty());
}

TEST_P(IoLinkSafety, StopIsTheNextRequestEvenDuringALongRead) {
    startMoving();
    Task task = rig.task;
    task.onProgress = [&](std::size_t done, std::size_t) {
        if (done == 5) {
            valve->process().stop();
            rig.channel->sent.clear();
        }
    };
    must(readAll(*valve, task));
    EXPECT_TRUE(isStop(rig.channel->sent.front()));
}

TEST_P(IoLinkSafety, AStopBreaksOffAStalledPollOrRead) {
    for (const bool inRead : {false, true}) {
        startMoving();
        std::optional<Instant> stopped;
        std::optional<Instant> delivered;
        rig.channel->intercept = [&](const QString& request, const auto& deliver) {
            if (!stopped && request.contains(QRegularExpression("parameters|iolread")) == inRead) {
                valve->process().stop();
                stopped = rig.channel->now();
                rig.channel->stall(7s);
                return rig.channel->silence();
            }
            if (!delivered && isStop(request))
                delivered = rig.channel->now();
            return deliver();
        };
        if (inRead)
            EXPECT_EQ(rig.get(valve, "dither_factor"), 100);
        else
            rig.pass(20ms);
        must(stopAndConfirm(*valve));
        rig.channel->intercept = nullptr;
        EXPECT_LT(delivered.value_or(Instant::max()) - stopped.value_or(Instant()), 350ms);
        EXPECT_EQ(stateOf(valve), "READY");
    }
}

TEST_P(IoLinkSafety, AStopNeverOvertakesASetValue) {
    startMoving();
    bool waitedOut = false;
    rig.channel->intercept = [&](const QString& request, const auto& deliver) {
        if (outputWrites().contains(request) && !isStop(request)) {
            valve->process().stop();
            waitedOut = rig.channel->stall(2s);
        }
        return deliver();
    };
    must(valve->process().setOutput("setpoint", 7000));
    rig.pass(3s);
    EXPECT_TRUE(waitedOut);
    EXPECT_TRUE(isStop(outputWrites().back()));
}

TEST_P(IoLinkSafety, AStopThatIsRefusedOrNotNeededStarvesNoSlowRead) {
    const auto slowReadEnds = [&] {
        rig.channel->intercept = [&](const QString& request, const auto& deliver) {
            const bool isRead = request.contains(QRegularExpression("parameters|iolread"));
            return isStop(request) || (isRead && !rig.channel->stall(1s)) ? rig.channel->silence() : deliver();
        };
        const Result<> read = must(readNamed(*valve, {"deadband"}, {})).failure();
        rig.channel->intercept = nullptr;
        return problem(read);
    };
    must(takeControl(*valve, nullptr, rig.task));
    rig.pass(100ms);
    valve->process().stop();
    EXPECT_EQ(slowReadEnds(), "");
    startMoving();
    valve->process().stop();
    EXPECT_EQ(slowReadEnds(), "");
}

TEST_P(IoLinkSafety, ClosingStops) {
    startMoving();
    valve.reset();
    EXPECT_TRUE(isStop(outputWrites().value(0)));
}

TEST_P(IoLinkSafety, AfterAStallTheOutputsAreStoppedAndTheTraceHasAGap) {
    startMoving();
    SampleRing::Cursor cursor = 0;
    valve->process().takeSamples(cursor);
    rig.channel->intercept = [&](const QString&, const auto&) { return rig.channel->silence(); };
    rig.pass(3s);
    EXPECT_LT(rig.channel->sent.size(), 30);
    rig.channel->intercept = nullptr;
    rig.pass(1s);
    EXPECT_EQ(stateOf(valve), "READY");
    EXPECT_TRUE(std::ranges::all_of(outputWrites(), isStop));
    EXPECT_TRUE(valve->process().takeSamples(cursor).gapBefore.at(0));
}

TEST_P(IoLinkSafety, AnUnansweredWriteIsVerifiedAndNeverRepeated) {
    for (const bool arrives : {true, false}) {
        rig.channel->sent.clear();
        const QRegularExpression isWrite("^POST.*(parameters|iolwrite)");
        rig.channel->intercept = [&](const QString& request, const auto& deliver) {
            if (!request.contains(isWrite))
                return deliver();
            if (arrives)
                deliver();
            return rig.channel->silence();
        };
        const Result<> outcome = rig.set(valve, {arrives ? "dither_offset=5" : "dither_offset=6"}).outcome;
        EXPECT_EQ(problem(outcome), arrives ? "" : "dither_offset: no answer. The device did not take the value.");
        EXPECT_EQ(rig.channel->sent.filter(isWrite).size(), 1);
    }
}

TEST_P(IoLinkSafety, AReadRidesOutADeviceThatIsAwayFor600Milliseconds) {
    must(rig.bench->inject(1, "power_cycle"));
    EXPECT_EQ(rig.get(valve, "dither_factor"), 100);
}

INSTANTIATE_TEST_SUITE_P(Both, IoLinkSafety, testing::Values(Interface::Json, Interface::Ifm));

TEST(IoLinkDevice, AnEnableBitThatIsNotFollowedMakesTheOutputsInvalid) {
    IoLinkRig rig;
    const DevicePtr valve = rig.connect("4wrae", 1);
    rig.enable(valve);
    rig.channel->intercept = [](const QString& request, const auto& deliver) {
        return request.startsWith("GET") && request.contains("processdata")
                   ? iolink::Response{.body = R"({"getData":{"ioLink":{"valid":true,"value":[0,0,192,0]}}})"}
                   : deliver();
    };
    EXPECT_THAT(problem(stopAndConfirm(*valve)), HasSubstr("did not follow its enable bit"));
    rig.pass(100ms);
    EXPECT_THAT(rig.channel->sent.filter("POST").back().toStdString(),
                HasSubstr(R"({"valid":false,"value":[0,0,0,0]})"));
}

TEST(IoLinkDevice, ProcessDataShorterThanDescribedIsNotRead) {
    const IoLinkRig rig;
    const DevicePtr valve = rig.connect("4wrae", 1);
    rig.channel->intercept = [](const QString&, const auto&) {
        return iolink::Response{.body = R"({"getData":{"ioLink":{"value":[64,0]}}})"};
    };
    rig.pass(100ms);
    EXPECT_FALSE(valve->process().isLive());
    EXPECT_THAT(problem(valve->linkState()), HasSubstr("2 bytes of process data, but its description has 4"));
}

} // namespace
} // namespace vb::test
