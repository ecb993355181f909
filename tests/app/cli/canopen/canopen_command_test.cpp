#include "app/wiring/wiring.h"
#include "core/buses/canopen/attached_node.h"
#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/pty.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <csignal>
#include <thread>

namespace vb::test {
namespace {

using testing::HasSubstr;

class CanOpenOnAPort : public testing::Test {
protected:
    CanOpenOnAPort() { qputenv("XDG_DATA_HOME", folder.filePath("data").toUtf8()); }
    ~CanOpenOnAPort() override {
        counterpart.kill();
        counterpart.waitForFinished();
    }

    QString link(std::size_t port = 0) const {
        return "canopen+slcan:" + cable.port(port).path() + "?bitrate=250000&listen=100&watchdog=1500";
    }
    Outcome run(const QString& arguments) const {
        cable.port(0).share();
        return valvectl(arguments + " --link " + link());
    }
    /// The npm package canopen, as node 5.
    void startCounterpart() {
        qputenv("NODE_PATH", BINARY_DIR "/../third_party/node_modules");
        counterpart.start("node", {SOURCE_DIR "/tests/third_party/canopen/device.js", cable.port(1).path()});
        counterpart.setReadChannel(QProcess::StandardError);
        counterpart.waitForReadyRead(30'000);
        ASSERT_EQ(counterpart.readAllStandardError().toStdString(), "Ready\n");
    }

    QTemporaryDir folder;
    PtyBus cable;
    QProcess counterpart;
};

TEST_F(CanOpenOnAPort, AStackThatWeDidNotWriteIsFoundAndTakesADcf) {
    startCounterpart();
    const QJsonValue found = run("scan --json").json()["devices"][0];
    EXPECT_EQ(found["address"].toInt(), 5);
    EXPECT_EQ(found["condition"].toString(), "Counterpart with a long name");

    const QString file = SOURCE_DIR "/tests/fixtures/counterpart.dcf";
    const QString target = " --device canopen --address 5 --description " + file;
    EXPECT_EQ(run("get trim --json" + target).json()["parameters"][0]["raw"].toInt(), -2);
    const Outcome restored = run("restore " + file + target);
    EXPECT_EQ(restored.code, 0) << restored.err;
    EXPECT_THAT(run("get @0x2002 hours" + target).out,
                testing::AllOf(HasSubstr("Clamp cylinder, left side"), HasSubstr("12345")));
    EXPECT_EQ(run("diff " + file + target).code, 0);
    EXPECT_THAT(run("status --device cia408 --address 5").err, HasSubstr("no CiA 408 valve"));
}

TEST_F(CanOpenOnAPort, ThatStackAgreesOnBlocksAbortsAndHeartbeats) {
    startCounterpart();
    Wiring wiring;
    const auto node = must(canopen::AttachedNode::make(must(wiring.open(link())), 5, {}));
    EXPECT_EQ(node->identity().serialNumber, 0xCAFEU);
    EXPECT_EQ(node->read({0x5FFF}, {}).error().kind, ErrorKind::Absent);
    EXPECT_THAT(problem(node->set({0x2003}, 1, 4, {})), HasSubstr("read-only"));
    Bytes data(2000);
    std::iota(data.begin(), data.end(), Byte{1});
    must(node->writeInBlocks({0x2004}, data, 5s, {}));
    EXPECT_EQ(must(node->read({0x2004}, {})), data);
    EXPECT_EQ(must(node->link().carryOut(node->link().master().node(5),
                                         {.object = {0x2004}, .inBlocks = true, .timeout = 5s}, {}))
                  .data,
              data);
    EXPECT_TRUE(node->link().clock().waitUntil(
        [&] { return node->node().state() == canopen::NodeState::PreOperational; }, 10s));
}

TEST_F(CanOpenOnAPort, KillingTheProgramWhileItDrivesStopsTheValve) {
    Valvectl simulator("sim --device cia408 --address 5 --link " + link(1));
    simulator.awaitMessage("Simulating");
    const QString target = " --device cia408 --address 5";
    Valvectl driving("serve --lease 60" + target + " --link " + link());
    ASSERT_THAT(driving.ask(R"({"id":1,"args":["drive","--setpoint","50","--allow-motion"]})").toStdString(),
                HasSubstr(R"("exit":0)"));
    kill(driving.id(), SIGKILL);
    driving.finish();
    // The emergency "heartbeat missed", which comes without a word from any master.
    const auto hasTripped = [&] { return toArray(cable.sentBy(1)).contains("t08583081"); };
    for (int wait = 0; wait < 1000 && !hasTripped(); ++wait)
        std::this_thread::sleep_for(20ms);
    EXPECT_TRUE(hasTripped());
    const Outcome next = run("status --json" + target);
    EXPECT_THAT(next.err, HasSubstr("has its own communication settings back"));
    EXPECT_EQ(next.json()["faults"][0]["text"].toString(), "Heartbeat or guarding was missed");
    EXPECT_THAT(next.json()["state"].toString().toStdString(), testing::AnyOf("FAULT_INIT", "FAULT_DISABLED"));
}

TEST_F(CanOpenOnAPort, TheTwoKindsOfEdsAreToldApartByContent) {
    must(writeFile(folder.filePath("a.eds"), must(readFile(":/devices/canopen/simulated-dosing-valve.eds", 1 << 20))));
    must(writeFile(folder.filePath("b.eds"), must(readFile(":/devices/eds/simulated-actuator.eds", 1 << 20))));
    EXPECT_EQ(valvectl("show --json " + folder.filePath("a.eds")).json()["objects"].toInt(), 14);
    EXPECT_TRUE(valvectl("show --json " + folder.filePath("b.eds")).json()["objects"].isUndefined());
    EXPECT_THAT(run("params --device canopen --description " + folder.filePath("b.eds")).err,
                HasSubstr("for DeviceNet"));
}

} // namespace
} // namespace vb::test
