#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/pty.h"

#include <QTcpServer>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <csignal>

/// valvectl against a simulated cPos, through each adapter's real library.
namespace vb::test {
namespace {

using testing::HasSubstr;

class CanAdapters : public testing::Test {
protected:
    CanAdapters() {
        // No test may reach the machine's own Bluetooth.
        qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + folder.filePath("no-bus").toUtf8());
    }

    void serve(const QString& link = {}) {
        simulator.emplace("sim --device cpos --variant ucmm --link " +
                          (link.isEmpty() ? "slcan:" + cable.port(1).path() : link));
        simulator->awaitMessage("Simulating");
    }
    QString gsUsb(const QString& options = {}) const {
        // A sanitizer that looks for its log folder calls umockdev's library before that is ready, and crashes.
        QString environment = "env";
        for (const char* name : {"ASAN_OPTIONS", "TSAN_OPTIONS"})
            environment += QString(R"( "%1=%2:log_path=stderr")").arg(name, qEnvironmentVariable(name));
        return environment + " umockdev-wrapper " BINARY_DIR "/gs_usb_emulator --bus " + cable.port(0).path() +
               options + " --";
    }
    QString bluez(const QString& options = {}) const {
        return "/usr/bin/python3 " SOURCE_DIR "/tests/emulators/mock_bluez.py --bus " + cable.port(0).path() + options +
               " --";
    }
    static void commission(const QString& link, const QString& wrapper = {}) {
        const QString valve = " --json --device cpos --address 63 --link " + link;
        const Outcome initialised = Valvectl("action init_valve --yes --allow-motion" + valve, wrapper).finish();
        ASSERT_EQ(initialised.code, 0) << initialised.err;
        EXPECT_THAT(initialised.err, HasSubstr("Measuring times"));
        const Outcome written = Valvectl("set deadband=1.5" + valve, wrapper).finish();
        EXPECT_EQ(written.json()["parameters"][0]["raw"].toInt(), 15) << written.err;
    }

    QTemporaryDir folder;
    PtyBus cable;
    std::optional<Valvectl> simulator;
};

TEST_F(CanAdapters, SlcanWithAMonitorBesideIt) {
    serve();
    const QString capture = folder.filePath("bus.pcap");
    Valvectl monitor("monitor --save " + capture + " --link slcan:" + cable.port(2).path());
    monitor.awaitMessage("Listening");
    commission("slcan:" + cable.port(0).path());
    kill(monitor.id(), SIGINT);
    EXPECT_THAT(monitor.finish().out, HasSubstr("= 1.5 %: done"));
    EXPECT_THAT(valvectl("show " + capture).out, HasSubstr("= 1.5 %: done"));
    EXPECT_THAT(cable.sentBy(2), testing::Not(testing::Contains('t')));
}

TEST_F(CanAdapters, GsUsb) {
    serve();
    commission("gs-usb:", gsUsb());
    EXPECT_THAT(Valvectl("ports", gsUsb()).finish().out, HasSubstr("EMULATED1"));
}

TEST_F(CanAdapters, GsUsbTroubleIsNamed) {
    for (const auto& [option, words] :
         {std::pair(" --silent", "plug"), {" --unplug-after 1", "unplugged"}, {" --bus-off", "bit rate"}}) {
        const Outcome outcome = Valvectl("status --device cpos --address 63 --link gs-usb:", gsUsb(option)).finish();
        EXPECT_EQ(outcome.code, 3);
        EXPECT_THAT(outcome.err, HasSubstr(words));
    }
}

TEST_F(CanAdapters, Rfcomm) {
    serve();
    commission("slcan:rfcomm:00:11:22:33:44:01", bluez());
}

TEST_F(CanAdapters, Ble) {
    serve();
    commission("slcan:ble:00:11:22:33:44:02", bluez());
}

TEST_F(CanAdapters, BluetoothIsListedOrItsAbsenceExplained) {
    EXPECT_THAT(Valvectl("ports", bluez()).finish().out,
                testing::AllOf(HasSubstr("rfcomm:00:11:22:33:44:01"), HasSubstr("ble:00:11:22:33:44:02")));
    EXPECT_THAT(valvectl("ports").err, HasSubstr("Bluetooth"));
}

TEST_F(CanAdapters, AQtPlugin) {
    int argumentCount = 0;
    const QCoreApplication application(argumentCount, nullptr);
    QTcpServer finder;
    ASSERT_TRUE(finder.listen(QHostAddress::LocalHost));
    const QString link = QString("qtcan:virtualcan/tcp://127.0.0.1:%1/can0").arg(finder.serverPort());
    finder.close();
    serve(link);
    commission(link);
}

TEST_F(CanAdapters, TheTerminalSendsShowsAndLogs) {
    const QString log = folder.filePath("service.log");
    Valvectl terminal("terminal --ending crlf --save " + log + ' ' + cable.port(0).path());
    terminal.awaitMessage("Ctrl-C");
    cable.inject(hex("4F 4B 1B 0D 0A"));
    terminal.typeAndEnd("ver\n");
    EXPECT_EQ(terminal.finish().out, "OK·\n");
    EXPECT_EQ(cable.sentBy(0), hex("76 65 72 0D 0A"));
    EXPECT_EQ(must(readFile(log, 100)), "OK\x1B\r\n");
}

} // namespace
} // namespace vb::test
