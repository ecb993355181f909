#include "core/buses/profibus/profibus_bus.h"
#include "core/formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/pty.h"
#include "tests/support/window_driver.h"
#include "ui/device/firmware_page.h"
#include "ui/scope/scope_panel.h"

#include <QComboBox>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QSlider>
#include <QSpinBox>
#include <QTableView>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class Window : public testing::Test, public WindowDriver {
protected:
    Window() : WindowDriver(&interrupted()) {}

    static std::atomic<bool>& interrupted() {
        static std::atomic<bool> flag;
        return flag;
    }
    void TearDown() override { interrupted() = false; }

    /// Connects to the DSV, with its traffic recorded, and sets it moving.
    void startMoving() {
        connectTo("dsv", 6);
        partOf(must(wiring.open(wiring.simulatedLink())), profibus::bus())->setTrafficLog(log);
        takeControl();
        click("ACTIVE");
        enter("setpoint", "50");
        await("motion", [&] { return lastOnTheWire() == hex("00 07 20 00"); });
    }
    std::vector<Bytes> outputsOnTheWire() const {
        Bytes stream;
        TrafficLog::Cursor cursor = 0;
        log->read(cursor, [&](ByteView bytes, Instant) { stream.insert(stream.end(), bytes.begin(), bytes.end()); });
        return outputsIn(stream, 6);
    }
    Bytes lastOnTheWire() const {
        const std::vector<Bytes> outputs = outputsOnTheWire();
        return outputs.empty() ? Bytes() : copyOf(ByteView(outputs.back()).subspan(8));
    }
    void awaitText(const QString& name, const QString& text) const {
        await(text.toStdString(), [&] { return find<QLabel>(name).text().contains(text); });
    }

    std::shared_ptr<TrafficLog> log = std::make_shared<TrafficLog>();
};

TEST_F(Window, ANewUserCommissionsADsv) {
    click("connect_button");
    find<QComboBox>("kind").setCurrentText("Simulated bench");
    click("scan");
    auto& stations = find<QTreeWidget>("stations");
    await("the scan", [&] { return stations.topLevelItemCount() == 17; });
    stations.setCurrentItem(stations.topLevelItem(3));
    click("connect");
    awaitIdle();

    editParameter("imin_a", "0,3 A");
    editParameter("dither_frequency", "95");
    EXPECT_EQ(session().values().editCount(), 2);
    trigger("write");
    awaitText("message", "rounded Dither frequency to 100 Hz");
    EXPECT_EQ(session().values().entry("imin_a").onDevice(), 3200);
    EXPECT_TRUE(session().values().entry("imin_a").isUnstored());
    trigger("store");
    awaitText("message", "Stored");
    EXPECT_EQ(session().values().unstoredCount(), 0);

    showTab("Overview");
    takeControl();
    for (const char* state : {"DISABLED", "HOLD", "ACTIVE"}) {
        click(state);
        awaitState(state);
    }
    enter("setpoint", "60");
    awaitValue("actual", 62, 5);
    const scope::Layer& traces = window->findChild<ui::ScopePanel*>()->scene().traces;
    await("the scope", [&] {
        const scope::Track& track = *traces.store->track(traces.channels.at(1));
        return track.value(track.size() - 1, traces.channels.at(1)) > 55;
    });
    click("stop_button");
    awaitState("INIT");
    awaitValue("actual", 0, 0.1);
}

TEST_F(Window, ADgvIsHomedPositionedAndJogged) {
    connectTo("dgv", 3);
    must(wiring.benchOf(wiring.simulatedLink())->inject(3, "power_cycle"));
    awaitText("faults", "not been homed");
    takeControl();
    click("home");
    await("homing", [&] { return session().faults().empty(); });
    enter("move_absolute_argument", "90");
    awaitValue("actual", 90, 0);
    awaitIdle();
    QTest::mousePress(&find<QAbstractButton>("jog_1"), Qt::LeftButton);
    awaitValue("actual_velocity", 45, 0);
    QTest::mouseRelease(&find<QAbstractButton>("jog_1"), Qt::LeftButton);
    awaitValue("actual_velocity", 0, 0);
    EXPECT_GT(value("actual"), 90);
    showTab("Motion tables");
    EXPECT_EQ(find<QTableView>("grid").model()->rowCount(), 32);
}

class ThroughMaster : public Window, public testing::WithParamInterface<const char*> {};

TEST_P(ThroughMaster, A4wraeIsCommissionedAndUpdated) {
    const auto devices = makeBench();
    const Serving served = must(Wiring::serve("iolink:http://127.0.0.1:0", *devices));
    click("connect_button");
    find<QComboBox>("kind").setCurrentText(GetParam());
    find<QComboBox>("port").setCurrentText(served.link.section('/', 2));
    click("scan");
    await("the scan", [&] { return find<QTreeWidget>("stations").topLevelItemCount() == 2; });
    click("connect");
    awaitIdle();
    editParameter("curve_positive", "10:0 50:20 100:100");
    trigger("write");
    awaitText("message", "Written");

    showTab("Overview");
    trigger("take_control");
    EXPECT_THAT(find<QMessageBox>({}).text().toStdString(), HasSubstr("keeps sending the last output"));
    click("confirm");
    click("ENABLED");
    enter("setpoint", "50");
    awaitValue("actual", 20, 0);
    click("stop_button");
    awaitState("READY");

    showTab("Firmware");
    find<QAbstractButton>("open_package");
    must(writeFile(folder.filePath("new.iolfw"), wiring.families().at(3).demonstrationFirmware()));
    window->findChild<ui::FirmwarePage*>()->openPackage(folder.filePath("new.iolfw"));
    if (QString(GetParam()).contains("ifm")) {
        awaitText("verdict", "will not guess");
        enter("unlock", "SFTTF");
    }
    click("update");
    click("confirm");
    awaitText("outcome", "Revision 2.0.0 is running");
    click("restore");
    awaitText("outcome", "restored");
    awaitIdle();
    EXPECT_EQ(textOf(must(session().values().entry("curve_positive").onDevice())), "10:0 50:20 100:100");
    window->close();
    await("the window to close", [&] { return !window->isVisible(); });
}
INSTANTIATE_TEST_SUITE_P(Window, ThroughMaster, testing::Values("IO-Link, JSON master", "IO-Link, ifm IoT Core"));

TEST_F(Window, AStationGetsANewAddress) {
    click("connect_button");
    find<QComboBox>("kind").setCurrentText("Simulated bench");
    find<QSpinBox>({}).setValue(20);
    click("change_address");
    auto& address = find<QSpinBox>("new_address");
    address.setValue(21);
    qobject_cast<QDialog*>(address.window())->accept();
    await("the new address",
          [&] { return !find<QTreeWidget>("stations").findItems("21", Qt::MatchExactly).isEmpty(); });
    EXPECT_THAT(find<QTreeWidget>("stations").findItems("20", Qt::MatchExactly), testing::IsEmpty());
}

TEST_F(Window, EscapeTheWheelAndBadValuesEditNothing) {
    connectTo("dsv", 6);
    editParameter("imin_a", "999", Qt::Key_Escape);
    editParameter("imin_a", "9999");
    awaitText("message", "0 to 1536 mA");
    EXPECT_EQ(session().values().editCount(), 0);

    showTab("Overview");
    takeControl();
    click("ACTIVE");
    auto& slider = find<QSlider>({});
    QWheelEvent wheel({}, {}, {}, {0, 120}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&slider, &wheel);
    EXPECT_EQ(session().device().process().snapshot().values.at(0), 0);
}

TEST_F(Window, UndoBringsAWrittenValueBackAsAnEdit) {
    connectTo("dsv", 6);
    editParameter("imin_a", "300");
    trigger("write");
    awaitText("message", "Written");
    trigger("undo");
    EXPECT_EQ(session().values().entry("imin_a").edited, 2240);
}

TEST_F(Window, TheStopKeyWorksFromADialog) {
    startMoving();
    trigger("connect");
    QTest::keyClick(&find<QComboBox>("port"), Qt::Key_F12);
    EXPECT_FALSE(session().device().process().isInControl());
    await("the stop", [&] { return lastOnTheWire() == hex("00 00 00 00"); });
}

TEST_F(Window, AFrozenWindowLosesControl) {
    startMoving();
    for (int tries = 0; tries < 100 && lastOnTheWire() != hex("00 00 00 00"); ++tries)
        QTest::qSleep(100);
    EXPECT_EQ(lastOnTheWire(), hex("00 00 00 00"));
    awaitText("message", "did not respond");
}

TEST_F(Window, ClosingStopsAtOnceAndAsksOnlyAboutEdits) {
    startMoving();
    editParameter("imin_a", "300");
    window->close();
    await("the stop", [&] { return lastOnTheWire() == hex("00 00 00 00"); });
    EXPECT_THAT(find<QMessageBox>({}).text().toStdString(), HasSubstr("not written (1)"));
    find<QMessageBox>({}).reject();
    trigger("undo");
    window->close();
    await("the window to close", [&] { return !window->isVisible(); });
}

TEST_F(Window, ASignalStopsAndCloses) {
    startMoving();
    interrupted() = true;
    await("the window to close", [&] { return !window->isVisible(); });
    EXPECT_EQ(lastOnTheWire(), hex("00 00 00 00"));
}

TEST_F(Window, ALostLinkLooksLostKeepsEditsAndRereadsOnReturn) {
    startMoving();
    editParameter("imin_b", "300");
    trigger("write");
    awaitText("message", "Written");
    editParameter("imin_a", "300");
    const auto bench = wiring.benchOf(wiring.simulatedLink());
    bench->setFaults({.lost = 1});
    awaitText("condition", "stale");
    EXPECT_EQ(session().badge().first, "link lost");
    must(bench->inject(6, "power_cycle"));
    bench->setFaults({});
    await("the old value", [&] { return session().values().entry("imin_b").onDevice() == 2240; });
    EXPECT_EQ(session().values().entry("imin_a").edited, 3200);
    EXPECT_EQ(lastOnTheWire(), hex("00 00 00 00"));
}

TEST_F(Window, WatchesAnotherMasterWithoutSending) {
    const PtyBus bus;
    const auto devices = makeBench();
    const auto served = must(Wiring::serve(bus.port(1).link(), *devices));
    Wiring plc;
    const auto valve = must(plc.families().front().connect(must(plc.open(bus.port(0).link())), {.address = 7}, {}));

    click("connect_button");
    find<QComboBox>("port").setCurrentText(bus.port(2).path());
    click("scan");
    awaitText("message", "Another master");
    click("watch");
    await("the valve", [&] { return !window->workspace().sessions().empty(); });
    EXPECT_GT(find<QTableView>("events").model()->rowCount(), 0);
    window->select(window->workspace().sessions().front().get());
    awaitState("INIT");
    awaitValue("actual", 120, 1);
    EXPECT_FALSE(window->findChild<QAction*>("take_control")->isEnabled());
    EXPECT_THAT(bus.sentBy(2), testing::IsEmpty());
    window->close();
    await("the window to close", [&] { return !window->isVisible(); });
}

TEST_F(Window, EveryBenchDeviceFitsASmallScreenAndDisconnects) {
    click("simulated_button");
    await("the bench", [&] { return window->workspace().sessions().size() == 10; });
    trigger("monitor");
    for (const auto& each : window->workspace().sessions()) {
        window->select(each.get());
        QTest::qWait(60);
        EXPECT_LE(window->minimumSizeHint().width(), 900);
        EXPECT_LE(window->minimumSizeHint().height(), 500);
    }
    while (!window->workspace().sessions().empty()) {
        window->select(window->workspace().sessions().back().get());
        trigger("disconnect");
    }
    find<QAbstractButton>("connect_button");
}

TEST_F(Window, CtrlTabTurnsThePageWhereverTheKeyboardIs) {
    connectTo("dsv", 6);
    window->activateWindow();
    await("the window", [&] { return window->isActiveWindow(); });
    auto& stop = find<QAbstractButton>("stop_button");
    stop.setFocus();
    QTest::keyClick(&stop, Qt::Key_Tab, Qt::ControlModifier);
    const auto& diagram = find<QWidget>("flow_diagram");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Backtab, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_FALSE(diagram.isVisible());
}

TEST_F(Window, ACposIsInitialisedAndParameterised) {
    connectTo("cpos", 63);
    takeControl();
    click("init_valve");
    click("confirm");
    awaitState("ACTION");
    awaitState("AUTO");
    awaitIdle();
    click("DRIVEN");
    enter("setpoint", "70");
    awaitValue("actual", 70, 1);
    editParameter("deadband", "1,5");
    trigger("write");
    await("the write", [&] { return session().values().entry("deadband").onDevice() == 15; });
}

TEST_F(Window, TheTerminalRecallsLinesAndShowsHex) {
    const PtyBus cable;
    trigger("terminal");
    find<QComboBox>("terminal_port").setEditText(cable.port(0).path());
    click("terminal_open");
    await("the port", [&] { return find<QAbstractButton>("terminal_open").text() == "Close"; });
    auto& input = find<QComboBox>("terminal_input");
    QTest::keyClicks(&input, "v");
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Up, Qt::Key_Return})
        QTest::keyClick(&input, key);
    await("both lines", [&] { return cable.sentBy(0) == hex("76 0D 76 0D"); });
    cable.inject(hex("3C 62 3E"));
    await("the answer", [&] { return find<QPlainTextEdit>("terminal_view").toPlainText() == "<b>"; });
    find<QAbstractButton>("terminal_hex").click();
    EXPECT_EQ(find<QPlainTextEdit>("terminal_view").toPlainText(), "3C 62 3E ");
}

} // namespace
} // namespace vb::test
