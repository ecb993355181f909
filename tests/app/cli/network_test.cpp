#include "app/wiring/wiring.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/pty.h"
#include "transports/http/http_channel.h"
#include "transports/http/http_server.h"

#include <QSslKey>
#include <QSslServer>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <csignal>
#include <latch>

/// valvectl against simulated IO-Link masters, through real sockets on the loopback interface.
namespace vb::test {
namespace {

using testing::HasSubstr;

class Network : public testing::Test {
protected:
    Network() { qputenv("XDG_DATA_HOME", folder.path().toUtf8()); }

    static QJsonDocument succeed(const QString& arguments) {
        const Outcome outcome = valvectl(arguments + " --json");
        EXPECT_EQ(outcome.code, 0) << outcome.err;
        return outcome.json();
    }
    void commission(const QString& link, const QString& firmwareOptions) const {
        const QString valve = " --device 4wrae --address 1 --link " + link;
        EXPECT_EQ(succeed("scan --link " + link)["devices"][0]["family"].toString(), "4wrae");
        EXPECT_EQ(succeed("set ramp_positive_up=0,2s application_tag=Press --store" + valve)["parameters"][1]["value"]
                      .toString(),
                  "Press");
        EXPECT_EQ(succeed("drive --setpoint 100 --for 0.6 --allow-motion" + valve)["signals"][1]["value"].toDouble(),
                  100);
        EXPECT_EQ(succeed("status" + valve)["state"].toString(), "READY");
        const QString package = folder.filePath("demo.iolf");
        succeed("demo-firmware --device 4wrae " + package);
        EXPECT_EQ(valvectl("firmware " + package + firmwareOptions + valve).code, 2);
        EXPECT_EQ(succeed("firmware --yes --restore " + package + firmwareOptions + valve)["revision"].toString(),
                  "2.0.0");
        EXPECT_EQ(succeed("get @93" + valve)["parameters"][0]["raw"].toInt(), 200);
    }
    static QString addressOf(Valvectl& simulator) {
        return simulator.awaitMessage("Ctrl-C").section("iolink:", 1).section(". ", 0, 0);
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    QTemporaryDir folder;
};

TEST_F(Network, ThroughAJsonMaster) {
    Valvectl simulator("sim --link iolink:http://127.0.0.1:0/api");
    commission("iolink:" + addressOf(simulator), {});
}

TEST_F(Network, ThroughAnIfmMaster) {
    Valvectl simulator("sim --link iolink:http://127.0.0.1:0 --device 4wrae --address 1");
    commission("ifm:" + addressOf(simulator), " --unlock SFTTF");
}

TEST_F(Network, ThroughAnIfmMasterOnUsb) {
    const PtyBus cable;
    Valvectl simulator("sim --link ifm:" + cable.port(1).path());
    simulator.awaitMessage("Simulating");
    commission("ifm:" + cable.port(0).path(), " --unlock SFTTF");
}

TEST_F(Network, OneConnectionServesAllAndAResetIsRiddenOut) {
    const auto bench = makeBench();
    std::atomic<int> requests = 0;
    HttpServer server([&](const iolink::Request& request) {
        return ++requests == 20 ? std::nullopt
                                : std::optional(SimulatedMaster::of(*bench).answer(request, steadyNow()));
    });
    const QString link = QString("iolink:http://127.0.0.1:%1").arg(must(server.listen({}, 0)));
    EXPECT_EQ(succeed("get --all --device 4wrae --address 1 --link " + link)["unread"].toArray().size(), 0);
    EXPECT_EQ(server.connectionsAccepted(), 2);
}

TEST_F(Network, SigtermStopsTheValve) {
    const auto bench = makeBench();
    std::atomic<bool> moving = false;
    HttpServer server([&](const iolink::Request& request) {
        moving = request.method == "POST" ? !request.body.contains("[0,0,") : moving.load();
        return SimulatedMaster::of(*bench).answer(request, steadyNow());
    });
    Valvectl drive(
        QString(
            "drive --setpoint 50 --for 100 --allow-motion --device 4wrae --address 1 --link iolink:http://127.0.0.1:%1")
            .arg(must(server.listen({}, 0))));
    drive.awaitMessage("keeps sending the last output");
    for (int tries = 0; tries < 600 && !moving; ++tries)
        std::this_thread::sleep_for(50ms);
    ASSERT_TRUE(moving);
    kill(drive.id(), SIGTERM);
    EXPECT_EQ(drive.finish().code, 3);
    EXPECT_FALSE(moving);
}

TEST_F(Network, AnUnansweredRequestGivesWayToAStopAndItsAnswerIsDropped) {
    std::latch answering(1);
    HttpServer server([&](const iolink::Request& request) {
        answering.wait();
        return iolink::Response{.body = request.path.toUtf8()};
    });
    HttpChannel channel(QUrl(QString("http://127.0.0.1:%1").arg(must(server.listen({}, 0)))), {});
    bool stopWaits = true;
    channel.giveWayTo([&] { return std::exchange(stopWaits, false); });
    EXPECT_THAT(problem(channel.exchange({.path = "/slow", .timeout = 60s})), HasSubstr("let a stop through"));
    answering.count_down();
    EXPECT_EQ(must(channel.exchange({.path = "/stop", .timeout = 60s})).body, "/stop");
}

TEST_F(Network, APasswordInTheLinkIsRefused) {
    const Outcome outcome = valvectl("scan --link iolink:http://me:secret@127.0.0.1:1");
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.err, testing::Not(HasSubstr("secret")));
}

TEST_F(Network, AnUnknownCertificateMustBeTrustedByItsFingerprint) {
    const QString pem = folder.filePath("master.pem");
    ASSERT_EQ(
        QProcess::execute(
            "openssl",
            QProcess::splitCommand(
                "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=master -days 1 -keyout " +
                pem + " -out " + pem)),
        0);
    QSslConfiguration identity = QSslConfiguration::defaultConfiguration();
    identity.setLocalCertificate(QSslCertificate(must(readFile(pem, 1 << 20))));
    identity.setPrivateKey(QSslKey(must(readFile(pem, 1 << 20)), QSsl::Ec));
    identity.setPeerVerifyMode(QSslSocket::VerifyNone);
    QSslServer server;
    server.setSslConfiguration(identity);
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    int requests = 0;
    QObject::connect(&server, &QTcpServer::pendingConnectionAvailable, [&] {
        QTcpSocket* socket = server.nextPendingConnection();
        QObject::connect(socket, &QIODevice::readyRead, [&requests, socket] {
            ++requests;
            socket->readAll();
            socket->write("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n[]");
        });
    });
    const auto scan = [&](const QString& options) {
        Valvectl client(QString("scan --link iolink:https://127.0.0.1:%1%2").arg(server.serverPort()).arg(options));
        while (client.isRunning())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        return client.finish();
    };
    const QString fingerprint = identity.localCertificate().digest(QCryptographicHash::Sha256).toHex();
    EXPECT_THAT(scan({}).err, HasSubstr(fingerprint.toStdString()));
    EXPECT_EQ(scan("?trust=" + QString(64, 'a')).code, 3);
    EXPECT_EQ(requests, 0);
    EXPECT_EQ(scan("?trust=" + fingerprint).code, 0);
}

TEST_F(Network, AnIoddIsShownAndSimulated) {
    const QString file = SOURCE_DIR "/devices/iodd/simulated-sensor.xml";
    const QJsonDocument shown = succeed("show --process-data 0FA1 " + file);
    EXPECT_EQ(shown["vendor_id"].toInt(), 65535);
    EXPECT_EQ(shown["signals"][0]["value"].toDouble(), 100);
    EXPECT_EQ(shown["signals"][0]["unit"].toString(), "bar");
    Valvectl simulator("sim --link iolink:http://127.0.0.1:0 --device iodd --address 4 --description " + file);
    succeed("import " + file);
    EXPECT_EQ(
        succeed("get @65:1 --device iodd --address 4 --link ifm:" + addressOf(simulator))["parameters"][0]["value"]
            .toDouble(),
        100);
}

} // namespace
} // namespace vb::test
