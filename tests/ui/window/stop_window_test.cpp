#include "core/buses/iolink/simulated_master.h"
#include "core/sets/history.h"
#include "tests/support/bytes.h"
#include "tests/support/window_driver.h"
#include "transports/http/http_server.h"

#include <QJsonDocument>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

#include <gmock/gmock.h>

/// STOP in the window acts on the machine, and the window knows which unit it has.
namespace vb::test {
namespace {

class StopInWindow : public testing::Test, public WindowDriver {
protected:
    void SetUp() override { qputenv("XDG_DATA_HOME", folder.path().toUtf8()); }
    void TearDown() override { window.reset(); }

    void awaitText(const QString& name, const QString& text) const {
        await(text.toStdString(), [&] { return find<QLabel>(name).text().contains(text); });
    }
    /// A 4WRAE that another program has left enabled at 60 %.
    void connectToOpenValve() const {
        SimulatedMaster::of(*bench).answer({.method = "POST",
                                            .path = "/iolink/v1/devices/master1port1/processdata/value",
                                            .body = R"({"ioLink":{"valid":true,"value":[23,112,128,0]}})"},
                                           steadyNow());
        connectTo("4wrae", 1, QString("iolink:http://127.0.0.1:%1").arg(port));
        awaitState("ENABLED");
    }

    std::unique_ptr<Bench> bench = makeBench();
    std::atomic<bool> overloaded = false;
    HttpServer server{[this](const iolink::Request& request) {
        return overloaded ? iolink::Response{.status = 503} : SimulatedMaster::of(*bench).answer(request, steadyNow());
    }};
    int port = must(server.listen({}, 0));
};

TEST_F(StopInWindow, F12ClosesAValveThatWasFoundOpen) {
    connectToOpenValve();
    awaitValue("setpoint", 60, 0);
    QTest::keyClick(window.get(), Qt::Key_F12);
    awaitState("READY");
    awaitText("window_message", "Stopped, and confirmed by: Rexroth 4WRAE");
}

TEST_F(StopInWindow, ItStopsEveryDma22ModuleThatRunsWithoutOurControl) {
    connectTo("dma22", 10);
    const auto running = [&] {
        return std::ranges::count_if(window->workspace().sessions(),
                                     [](const auto& each) { return each->snapshot().runs(); });
    };
    await("the modules", [&] { return running() == 3; });
    click("stop_button");
    await("the stop", [&] { return running() == 0; });
    awaitText("window_message", "Stopped, and confirmed by");
}

TEST_F(StopInWindow, ItWithdrawsAnOptionThatWasChosenFromItsMenu) {
    connectTo("dgv", 3);
    takeControl();
    const auto signal = std::ranges::find_if(session().layout().signals, [](const Signal& each) {
        return each.isOutput() && each.quantity.isEnumeration();
    });
    const QString key = signal->key;
    const auto last = static_cast<double>(signal->quantity.choices.back().value);
    find<QPushButton>(key).menu()->actions().back()->trigger();
    awaitValue(key, last, 0);
    click("stop_button");
    await("the option to rest", [&] { return value(key) != last; });
}

TEST_F(StopInWindow, AnUnconfirmedStopKeepsTheWindowOpenUntilItIsConfirmed) {
    connectToOpenValve();
    overloaded = true;
    click("stop_button");
    awaitText("unconfirmed_stop", "The stop is not confirmed: Rexroth 4WRAE");
    window->close();
    awaitText("unconfirmed_stop", "repeats the stop");
    QTest::qWait(1000);
    EXPECT_TRUE(window->isVisible());
    overloaded = false;
    await("the window to close", [&] { return !window->isVisible(); });
    const auto answer =
        SimulatedMaster::of(*bench).answer({.path = "/iolink/v1/devices/master1port1/processdata/value"}, steadyNow());
    EXPECT_EQ(QJsonDocument::fromJson(answer.body)["getData"]["ioLink"]["value"][2].toInt(0xFF) & 0x40, 0);
}

TEST_F(StopInWindow, TheUserMayQuitAllTheSame) {
    connectToOpenValve();
    overloaded = true;
    click("stop_button");
    window->close();
    awaitText("unconfirmed_stop", "repeats the stop");
    EXPECT_EQ(find<QAbstractButton>("give_up_stop").text(), "Quit all the same");
    click("give_up_stop");
    await("the window to close", [&] { return !window->isVisible(); });
}

TEST_F(StopInWindow, ASwappedUnitIsToldWithoutBeingAskedAndTheOldOnesRestoreNeedsConsent) {
    // Or the bench would still be saving itself when it is opened again.
    const LinkPtr keptOpen = must(wiring.open(wiring.simulatedLink()));

    connectTo("4wrae", 1);
    editParameter("ramp_positive_up", "0.3 s");
    trigger("write");
    awaitText("message", "Written");
    History& history = *historyOf(session().device());
    const ParameterSet before = must(
        interpretSet(must(readSetFile(history.snapshots().front().path)), "4wrae", session().device().description()));
    must(history.beginRestore(before, before, false));
    must(wiring.benchOf(wiring.simulatedLink())->inject(1, "swap_unit"));
    awaitText("message", "Another unit has taken the place");

    trigger("disconnect");
    click("confirm");

    await("the end of the session", [&] { return window->currentSession() == nullptr; });
    connectTo("4wrae", 1);
    click("undo_restore");
    const QMessageBox& question = find<QMessageBox>({});
    EXPECT_THAT(question.text().toStdString(), testing::HasSubstr("and this is 287 / 16776449 / SIM00002"));
    click("confirm");
    awaitText("message", "The old values are back");
}

} // namespace
} // namespace vb::test
