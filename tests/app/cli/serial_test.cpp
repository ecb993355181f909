#include "tests/app/valvectl.h"
#include "tests/support/pty.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <csignal>

/// valvectl against valvectl sim, through real serial ports.
namespace vb::test {
namespace {

using testing::HasSubstr;

class Serial : public testing::Test {
protected:
    void serve(const QString& options, const QString& arguments = {}) {
        simulator.emplace("sim --link " + bus.port(1).link("baud=500000&" + options) + ' ' + arguments);
        simulator->awaitMessage("Simulating");
    }
    QString target(const char* family, int address) const {
        return QString(" --json --link %1 --device %2 --address %3").arg(bus.port(0).link(), family).arg(address);
    }
    static QJsonDocument succeed(const QString& arguments) {
        const Outcome outcome = valvectl(arguments);
        EXPECT_EQ(outcome.code, 0) << outcome.err;
        return outcome.json();
    }
    Bytes lastProcessData() const {
        const std::vector<Bytes> outputs = outputsIn(bus.sentBy(0), 6);
        return outputs.empty() ? Bytes() : copyOf(ByteView(outputs.back()).subspan(8));
    }
    void awaitMotion() const {
        for (int tries = 0; tries < 600 && lastProcessData() != hex("00 07 20 00"); ++tries)
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
        ASSERT_EQ(lastProcessData(), hex("00 07 20 00"));
    }

    PtyBus bus;
    std::optional<Valvectl> simulator;
};

TEST_F(Serial, ADsvIsCommissionedWithRepliesLostAndDamaged) {
    serve("loss=0.025&damage=0.025", "--device dsv --address 6");
    EXPECT_EQ(succeed("scan --json --link " + bus.port(0).link())["devices"][0]["family"].toString(), "dsv");
    succeed("set imin_a=450 dither_frequency=125 --store" + target("dsv", 6));
    const QJsonDocument all = succeed("get --all" + target("dsv", 6));
    EXPECT_EQ(all["parameters"][4]["raw"].toInt(), 4800);
    EXPECT_EQ(all["unread"].toArray().size(), 0);
    EXPECT_NEAR(
        succeed("drive --setpoint 50 --for 1 --allow-motion" + target("dsv", 6))["signals"][1]["value"].toDouble(), 60,
        6);
    EXPECT_EQ(lastProcessData(), hex("00 00 00 00"));
}

TEST_F(Serial, AllFamiliesShareALineWhileTheMonitorListensSilently) {
    serve({});
    const QTemporaryDir folder;
    Valvectl monitor("monitor --link " + bus.port(2).link() + " --save " + folder.filePath("a.vbcap"));
    monitor.awaitMessage("Listening");
    succeed("set imin_a=450" + target("dsv", 6));
    EXPECT_EQ(succeed("action move_absolute --setpoint 45 --allow-motion" + target("dgv", 3))["signals"][1]["value"]
                  .toDouble(),
              45);
    EXPECT_EQ(succeed("modules" + target("dma22", 10))["modules"].toArray().size(), 3);
    succeed("drive --setpoint 1 --for 0.2 --allow-motion --module 3" + target("dma22", 10));
    kill(monitor.id(), SIGINT);
    const Outcome watched = monitor.finish();
    EXPECT_EQ(watched.code, 0);
    EXPECT_THAT(watched.out, HasSubstr("write Imin A = 450 mA: done"));
    EXPECT_THAT(watched.out, HasSubstr("state OPERATION ENABLED"));
    EXPECT_THAT(bus.sentBy(2), testing::IsEmpty());
    EXPECT_EQ(succeed("monitor --json --address 10 " + folder.filePath("a.vbcap"))["events"][0]["address"].toInt(), 10);
}

TEST_F(Serial, CtrlCAndSigtermStopTheValve) {
    serve({}, "--device dsv --address 6");
    for (const int signal : {SIGINT, SIGTERM}) {
        Valvectl drive("drive --setpoint 50 --for 100 --allow-motion" + target("dsv", 6));
        awaitMotion();
        kill(drive.id(), signal);
        EXPECT_EQ(drive.finish().code, 3);
        EXPECT_EQ(lastProcessData(), hex("00 00 00 00"));
    }
    EXPECT_EQ(succeed("status" + target("dsv", 6))["state"].toString(), "INIT");
}

TEST_F(Serial, AKilledMasterLeavesTheValveToItsWatchdog) {
    serve({}, "--device dsv --address 6");
    {
        const Valvectl drive("drive --setpoint 50 --for 100 --allow-motion" + target("dsv", 6));
        awaitMotion();
    }
    EXPECT_EQ(succeed("status" + target("dsv", 6))["faults"][0]["code"].toInt(), 0x8100);
}

TEST_F(Serial, AnotherMasterIsNamedAndLeftAlone) {
    std::jthread plc([this](const std::stop_token& stop) {
        for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(10)))
            bus.inject(hex("DC 02 02"));
    });
    const Outcome outcome = valvectl("status" + target("dsv", 6));
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("Another master (address 2)"));
    EXPECT_THAT(bus.sentBy(0), testing::IsEmpty());
}

TEST_F(Serial, EachLinkProblemHasItsOwnMessage) {
    const auto complaint = [](const QString& port) {
        return valvectl("status --device dsv --address 6 --link profibus:" + port);
    };
    EXPECT_THAT(complaint("/dev/no-such-adapter").err, HasSubstr("There is no serial port"));
    EXPECT_THAT(complaint(SOURCE_DIR "/dev").err,
                testing::AnyOf(HasSubstr("is not a serial port"), HasSubstr("No permission")));
    const Outcome silent = complaint(bus.port(0).path());
    EXPECT_EQ(silent.code, 3);
    EXPECT_THAT(silent.err, HasSubstr("No answer from station 6"));
    serve({});
    EXPECT_THAT(complaint(bus.port(1).path()).err, HasSubstr("in use by another program"));
}

TEST(SerialAdapter, UnpluggingIsToldOnce) {
    auto bus = std::make_unique<PtyBus>();
    // Both programs keep trying their ports, and a freed pseudo-terminal's own path soon belongs to another test.
    QTemporaryDir plugs;
    const auto plugIn = [&](std::size_t port) {
        const QString path = plugs.filePath(QString::number(port));
        EXPECT_TRUE(QFile::link(bus->port(port).path(), path));
        return "profibus:" + path + "?baud=500000";
    };
    Valvectl simulator("sim --link " + plugIn(1));
    simulator.awaitMessage("Simulating");
    Valvectl drive("drive --setpoint 1 --for 100 --allow-motion --device dma22 --address 10 --link " + plugIn(0));
    drive.awaitMessage("whole node");
    ASSERT_TRUE(plugs.remove());
    bus.reset();
    const Outcome outcome = drive.finish();
    EXPECT_EQ(outcome.code, 3);
    EXPECT_EQ(QString::fromStdString(outcome.err).count("was unplugged"), 1) << outcome.err;
}

} // namespace
} // namespace vb::test
