#include "core/base/instant.h"
#include "tests/app/valvectl.h"
#include "tests/support/pty.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <csignal>
#include <thread>

namespace vb::test {
namespace {

using testing::HasSubstr;

/// The judge is the wire between `serve` and a DSV in another process.
class Serve : public testing::Test {
protected:
    void start(const QString& lease) {
        simulator.awaitMessage("Simulating");
        server.emplace("serve --device dsv --address 6 --lease " + lease + " --link " + bus.port(0).link(),
                       "env XDG_DATA_HOME=" + folder.path());
    }
    QJsonObject call(const QString& words) {
        const QJsonObject request{{"id", ++lastId}, {"args", QJsonArray::fromStringList(words.split(' '))}};
        QJsonObject reply =
            QJsonDocument::fromJson(server->ask(QJsonDocument(request).toJson(QJsonDocument::Compact))).object();
        EXPECT_EQ(reply.value("id"), lastId);
        return reply;
    }
    bool comesToSend(const char* processData) const {
        const auto isSent = [&] {
            const std::vector<Bytes> outputs = outputsIn(bus.sentBy(0), 6);
            return !outputs.empty() && copyOf(ByteView(outputs.back()).subspan(8)) == hex(processData);
        };
        for (int tries = 0; tries < 400 && !isSent(); ++tries)
            std::this_thread::sleep_for(25ms);
        return isSent();
    }
    void drive() {
        ASSERT_EQ(call("drive --setpoint 50 --allow-motion").value("exit"), 0);
        ASSERT_TRUE(comesToSend("00 07 20 00"));
    }

    static constexpr const char* atRest = "00 00 00 00";
    QTemporaryDir folder;
    PtyBus bus;
    Valvectl simulator{"sim --device dsv --address 6 --link " + bus.port(1).link()};
    std::optional<Valvectl> server;
    int lastId = 0;
};

TEST_F(Serve, ReadsAndWritesWhileItDrivesUntilStop) {
    start("30");
    EXPECT_EQ(call("drive --setpoint 50").value("exit"), 2);
    drive();
    EXPECT_EQ(call("set dither_frequency=125").value("exit"), 0);
    EXPECT_EQ(call("get dither_frequency").value("result")["parameters"][0]["value"], 125);
    std::this_thread::sleep_for(1300ms);
    EXPECT_EQ(call("status").value("result")["state"], "ACTIVE");
    EXPECT_THAT(call("get imin_a --assume supply_voltage=12").value("error").toString().toStdString(),
                HasSubstr("Stop it first"));
    EXPECT_EQ(call("drive --setpoint 25 --allow-motion").value("exit"), 0);
    EXPECT_TRUE(comesToSend("00 07 10 00"));
    EXPECT_EQ(call("stop").value("result")["stopped"], true);
    EXPECT_TRUE(comesToSend(atRest));
    EXPECT_FALSE(call("ping").contains("stopped"));
}

TEST_F(Serve, SilenceStopsEvenDuringALongCommandAndTheNextReplySaysSo) {
    start("1");
    drive();
    std::thread judge([&] { EXPECT_TRUE(comesToSend(atRest)); });
    const QJsonObject reply = call("record " + folder.filePath("a.csv") + " --for 3");
    const std::vector<Bytes> outputs = outputsIn(bus.sentBy(0), 6);
    judge.join();
    EXPECT_EQ(reply.value("exit"), 0);
    EXPECT_EQ(copyOf(ByteView(outputs.at(outputs.size() - 20)).subspan(8)), hex(atRest));
    EXPECT_THAT(call("ping").value("stopped")[0].toString().toStdString(), HasSubstr("No line came for 1 s"));
}

TEST_F(Serve, TheEndOfInputStops) {
    start("30");
    drive();
    server->typeAndEnd({});
    EXPECT_EQ(server->finish().code, 0);
    EXPECT_TRUE(comesToSend(atRest));
}

TEST_F(Serve, ASignalStops) {
    start("30");
    drive();
    kill(server->id(), SIGTERM);
    EXPECT_EQ(server->finish().code, 3);
    EXPECT_TRUE(comesToSend(atRest));
}

TEST_F(Serve, AMalformedRequestGetsAnErrorLineAndTheNextIsServed) {
    start("30");
    for (const QByteArray& line :
         QByteArrayList{"", "get imin_a", "[1]", R"({"args": "get"})", R"({"args": [["get"]]})", R"({"args": []})",
                        R"({"args": ["get", "--nonsense"]})", R"({"args": ["get", "--help"]})",
                        R"({"args": ["serve"]})", R"({"args": ["manual", "man"]})", R"({"args": ["monitor"]})",
                        "\xff\xfe", QByteArray(5000, '['), QByteArray(2 << 20, 'x')}) {
        const QJsonDocument reply = QJsonDocument::fromJson(server->ask(line));
        EXPECT_EQ(reply["exit"], 2) << line.left(50).toStdString();
        EXPECT_FALSE(reply["error"].toString().isEmpty());
    }
    EXPECT_EQ(call("get imin_a").value("exit"), 0);
}

TEST(ServeOnBench, AnotherUnitIsToldOnceAndModulesShareTheirNode) {
    const QTemporaryDir folder;
    Valvectl server("serve --lease 30 --device 4wrae --link sim:" + folder.path());
    const auto call = [&](const QString& words) {
        return QJsonDocument::fromJson(
            server.ask(QJsonDocument(QJsonObject{{"args", QJsonArray::fromStringList(words.split(' '))}})
                           .toJson(QJsonDocument::Compact)));
    };
    ASSERT_EQ(call("get dither_factor")["exit"], 0);
    ASSERT_EQ(call("inject swap_unit")["exit"], 0);
    std::this_thread::sleep_for(2s);
    EXPECT_THAT(call("set dither_factor=0.9")["error"].toString().toStdString(), HasSubstr("Another unit"));
    EXPECT_EQ(call("get dither_factor")["result"]["parameters"][0]["value"], 1);

    for (const char* module : {"1", "2"})
        ASSERT_EQ(call(QString("drive --setpoint 1 --allow-motion --device dma22 --module ") + module)["exit"], 0);
    ASSERT_EQ(call("stop --device dma22 --module 1")["exit"], 0);
    EXPECT_EQ(call("status --device dma22 --module 1")["result"]["running"], false);
}

} // namespace
} // namespace vb::test
