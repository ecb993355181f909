#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/iolink_device.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/procedures/firmware.h"
#include "core/sets/parameter_set.h"
#include "tests/support/iolink_rig.h"

#include <QJsonDocument>

#include <gmock/gmock.h>

/// IO-Link masters as their makers' manuals, the OpenAPI and their users describe them.
namespace vb::test {
namespace {

using iolink::Response;
using testing::HasSubstr;
using Interface = IoLinkRig::Interface;

/// Answers the requests that match with this, and lets all others through.
void answerInstead(IoLinkRig& rig, const QString& pattern, const Response& response) {
    rig.channel->intercept = [expression = QRegularExpression(pattern),
                              response](const QString& request, const auto& deliver) -> TestChannel::Answer {
        return request.contains(expression) ? response : deliver();
    };
}

/// GET is open. POST takes only the token of the latest login.
class BalluffChannel final : public iolink::Channel {
public:
    Result<Response> exchange(const iolink::Request& request) override {
        if (request.path == "/api/balluff/v1/users/login") {
            ++logins;
            if (request.body != R"({"password":"right","username":"admin"})")
                return Response{403};
            session = "s" + QByteArray::number(logins);
            return Response{200, R"({"JSESSIONID":")" + session + R"("})"};
        }
        if (request.method == "POST" && (session.isEmpty() || request.authorization != "Bearer " + session))
            return Response{401};
        return SimulatedMaster::of(*bench).answer(request, now());
    }

    std::unique_ptr<Bench> bench = makeBench();
    QByteArray session;
    int logins = 0;
};

TEST(BalluffMaster, IsLoggedInToAndAgainWhenTheSessionHasEnded) {
    BalluffChannel channel;
    const auto master = iolink::jsonMaster(channel, "/iolink/v1", {"admin", "right"});
    must(master->read(1, {21}));
    EXPECT_EQ(channel.logins, 0);
    must(master->write(1, {24}, hex("41")));
    must(master->write(1, {24}, hex("42")));
    EXPECT_EQ(channel.logins, 1);
    channel.session.clear();
    must(master->setOutputs(1, hex("00 00 00 00"), true));
    EXPECT_EQ(channel.logins, 2);

    EXPECT_THAT(problem(iolink::jsonMaster(channel, "/iolink/v1", {"admin", "wrong"})->write(1, {24}, hex("41"))),
                HasSubstr("refuses the credentials that were given"));
    EXPECT_THAT(problem(iolink::jsonMaster(channel, "/iolink/v1", {})->write(1, {24}, hex("41"))),
                HasSubstr("wants a login"));
}

TEST(IfmFirmware, AnOldOrUnknownOneIsPolledSlowlyAndWarnedOf) {
    for (const auto& [firmware, isFragile] :
         {std::pair("AL1x5x_cn_it_v3.4.83", true), {"", true}, {"AL1x5x_cn_it_v3.4.84", false}, {"3.10.1", false}}) {
        IoLinkRig rig(Interface::Ifm, {.firmware = firmware}, {}, std::nullopt);
        const DevicePtr valve = rig.connect("4wrae", 1);
        rig.channel->sent.clear();
        rig.pass(3s);
        EXPECT_EQ(rig.channel->sent.filter("pdin").size() <= 3, isFragile) << firmware;
        EXPECT_EQ(valve->controlWarnings().join(' ').contains("reported to crash"), isFragile) << firmware;
        rig.enable(valve);
        EXPECT_EQ(problem(stopAndConfirm(*valve)), "") << firmware;
    }
}

TEST(IoLinkErrors, ADeviceWithoutIsduShowsItsProcessDataAndHasNoBackup) {
    for (const auto& [family, port] : {std::pair("iodd", 2), {"4wrae", 1}}) {
        IoLinkRig rig;
        answerInstead(rig, "/parameters/",
                      {404, R"({"code":310,"message":"IO-Link parameter access not supported by the Device"})"});
        const DevicePtr device =
            must(rig.tryConnect(family, {.address = port,
                                         .descriptionFile = port == 2 ? ":/devices/iodd/simulated-sensor.xml" : ""}))
                .front();
        must(awaitCycles(*device, 2, {}));
        EXPECT_EQ(problem(device->faults({})), "");
        EXPECT_THAT(problem(readSettings(*device, {})), HasSubstr("no parameter access (ISDU)"));
    }
}

TEST(IoLinkErrors, WhereEveryIsduIsRefusedOrTimesOutThereIsProcessDataAndNoBackup) {
    for (const auto& [family, port] : {std::pair("iodd", 2), {"4wrae", 1}}) {
        for (const char* body : {R"({"code":311})", R"({"code":309})", ""}) {
            SCOPED_TRACE(testing::Message() << family << body);
            IoLinkRig rig;
            rig.channel->intercept = [&](const QString& request, const auto& deliver) -> TestChannel::Answer {
                if (!request.contains("/parameters/"))
                    return deliver();
                return *body != 0 ? Response{400, body} : rig.channel->silence();
            };
            const auto devices = rig.tryConnect(
                family, {.address = port, .descriptionFile = port == 2 ? ":/devices/iodd/simulated-sensor.xml" : ""});
            // A device that says that it has no solenoid currents is no valve.
            if (port == 1 && QByteArray(body).contains("309")) {
                EXPECT_THAT(problem(devices), HasSubstr("not a 4WRAE"));
                continue;
            }
            const DevicePtr device = must(devices).front();
            EXPECT_EQ(problem(awaitCycles(*device, 2, {})), "");
            EXPECT_FALSE(readSettings(*device, {}));
            if (port == 2 && !QByteArray(body).contains("309")) {
                EXPECT_THAT(device->layout()->noticeTexts(Notice::Kind::Warning).join(' ').toStdString(),
                            HasSubstr("may be scaled wrongly"));
            }
            EXPECT_TRUE(port != 1 || !takeControl(*device, nullptr, {}));
        }
    }
}

TEST(IoLinkErrors, ARefusalWithoutItsReasonSpoilsOnlyThatParameter) {
    for (const auto& [interface, pattern, body] :
         {std::tuple(Interface::Json, "/parameters/(37|91)/", R"({"code":311})"),
          {Interface::Ifm, R"("index":(37|91),)", R"({"cid":-1,"code":531})"}}) {
        IoLinkRig rig(interface);
        const DevicePtr valve = rig.connect("4wrae", 1);
        answerInstead(rig, pattern, {400, body});
        EXPECT_EQ(problem(valve->faults({})), "");
        const auto unread = [](const ParameterReading& each) {
            return !each.reading && each.reading.error().kind != ErrorKind::Absent &&
                   each.parameter->address.front() != 37;
        };
        EXPECT_EQ(std::ranges::count_if(must(readAll(*valve, {})).items, unread), 1);
    }
}

TEST(IoLinkErrors, EveryTenthAnswerBeingHttp500SpoilsNoBackup) {
    IoLinkRig rig;
    int requests = 0;
    rig.channel->intercept = [&](const QString&, const auto& deliver) -> TestChannel::Answer {
        return ++requests % 10 == 0 ? Response{500, R"({"code":101})"} : deliver();
    };
    EXPECT_EQ(problem(readSettings(*rig.connect("4wrae", 1), {})), "");
    EXPECT_GT(requests, 30);
}

TEST(IoLinkErrors, APortInAnotherModeIsNamed) {
    IoLinkRig json;
    json.channel->intercept = [](const QString& request, const auto&) -> TestChannel::Answer {
        if (request.contains("/masters/1/ports"))
            return Response{200, R"([{"portNumber":1,"statusInfo":"DIGITAL_INPUT_C/Q","deviceAlias":"master1port1"}])"};
        return Response{404, R"({"code":308})"};
    };
    EXPECT_THAT(problem(json.tryConnect("4wrae", {.address = 1})), HasSubstr("Port 1 is set up as a digital input"));

    IoLinkRig ifm(Interface::Ifm);
    answerInstead(ifm, "mode/getdata", {200, R"({"cid":-1,"code":200,"data":{"value":2}})"});
    EXPECT_THAT(problem(ifm.tryConnect("4wrae", {.address = 3})), HasSubstr("Port 3 is set up as a digital output"));
}

TEST(IoLinkErrors, RefusedOutputsAreNotCalledALostLink) {
    IoLinkRig rig;
    const DevicePtr valve = rig.connect("4wrae", 1);
    answerInstead(rig, "^POST .*processdata", {400, R"({"code":202,"message":"JSON data value invalid"})"});
    EXPECT_THAT(problem(drive(*valve, {{"setpoint", 1000}}, 1s, {})),
                testing::AllOf(HasSubstr("JSON data value invalid"), testing::Not(HasSubstr("link was lost"))));
}

class MastersUpdate : public testing::Test {
protected:
    FirmwareReport update() {
        return updateFirmware(*valve, package, {}, [this](const QString& stage) { stages << stage; }, {});
    }

    IoLinkRig rig;
    DevicePtr valve = rig.connect("4wrae", 1);
    FirmwarePackage package =
        must(parseFirmwarePackage(makeDemonstrationPackage(287, "SIMULATED-*", "2.0.0"), "a.iolfw"));
    QStringList stages;
};

TEST_F(MastersUpdate, IsNotBegunWhileOneIsActive) {
    answerInstead(rig, "^GET .*fwupdate", {200, R"({"active":true,"progress":12.5,"message":"Busy","action":"Wait"})"});
    EXPECT_THAT(problem(update().outcome),
                HasSubstr("still busy with an update of this port. Nothing was sent. Busy Wait"));
    EXPECT_THAT(rig.channel->sent.filter("POST"), testing::IsEmpty());
    EXPECT_EQ(must(must(iolink::jsonMaster(*rig.channel, "/iolink/v1", {})->updateStatus(1))).percent, 12);
}

TEST_F(MastersUpdate, AFailureCarriesTheMastersOwnWords) {
    rig.channel->intercept = [](const QString& request, const auto& deliver) -> TestChannel::Answer {
        if (!request.contains("/fwupdate"))
            return deliver();
        return Response{200, R"({"active":false,"message":"Not a firmware file","action":"Choose another"})"};
    };
    EXPECT_THAT(problem(update().outcome), HasSubstr("The master says: Not a firmware file Choose another"));
}

TEST_F(MastersUpdate, NeedsTheClassBSupply) {
    must(rig.bench->inject(1, "supply_off"));
    rig.pass(100ms);
    EXPECT_THAT(problem(update().outcome), HasSubstr("class B supply. Nothing was sent."));
}

TEST_F(MastersUpdate, TheDevicesOwnWordOnItsBootloaderWins) {
    EXPECT_FALSE(iolink::IoLinkDevice::isInBootloader(*rig.link, 1, {}));
    answerInstead(rig, "/parameters/17343/", {200, R"({"value":[1]})"});
    EXPECT_TRUE(iolink::IoLinkDevice::isInBootloader(*rig.link, 1, {}));
}

} // namespace
} // namespace vb::test
