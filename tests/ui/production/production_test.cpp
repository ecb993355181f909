#include "core/formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/pty.h"
#include "tests/support/window_driver.h"
#include "ui/production/production_page.h"

#include <QComboBox>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class OperatorScreen : public testing::Test, public WindowDriver {
protected:
    static constexpr const char* opening = "[[step]]\ndo = 'drive'\nsetpoint = 50\nsettle = 0.3\nmeasure = { name = "
                                           "'Opening', signal = 'actual', min = 43, max = 57 }\n";
    static constexpr const char* endless = "[[step]]\ndo = 'drive'\nsetpoint = 50\nsettle = 600\n";

    QString database() const { return folder.filePath("runs.db"); }
    void open(const QByteArray& steps, const std::vector<ui::FixtureSetup>& fixtures = {{}}) const {
        ui::Workstation{.name = "Line 1", .database = database(), .reportFolder = folder.path(), .fixtures = fixtures}
            .save();
        must(writeFile(folder.filePath("r.toml"), "format = 1\nname = 'Test'\nfamily = 'dsv'\naddress = 6\n" + steps));
        window->openFile(folder.filePath("r.toml"));
        awaitReady();
    }
    void awaitReady() const {
        find<QLineEdit>("serial_number");
        activate();
        await("the keyboard",
              [&] { return focusedFixture() == 1 && QApplication::focusWidget()->objectName() == "serial_number"; });
    }
    void activate() const {
        window->activateWindow();
        await("the window", [&] { return window->isActiveWindow(); });
    }
    template <typename Widget = QLabel>
    Widget& of(int fixture, const char* name) const {
        return *find<QWidget>(QString("fixture_%1").arg(fixture)).findChild<Widget*>(name);
    }
    static int focusedFixture() {
        for (const QWidget* each = QApplication::focusWidget(); each != nullptr; each = each->parentWidget())
            if (each->objectName().startsWith("fixture_"))
                return each->objectName().right(1).toInt();
        return 0;
    }
    /// As a scanner does: into whatever has the keyboard.
    static void scan(const QString& text) {
        QTest::keyClicks(QApplication::focusWidget(), text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    }
    void allowMotion() const {
        click("confirm");
        activate();
    }
    void awaitSign(const QString& word, int fixture = 1) const {
        await(word.toStdString(), [&] { return of(fixture, "verdict").text() == word; });
    }
    std::string reason() const { return of(1, "verdict_reason").text().toStdString(); }
    std::vector<RunRecord> records() { return must(must(wiring.openResults(database()))->search({})); }
    void restart() {
        window.reset();
        window = std::make_unique<ui::MainWindow>(wiring, nullptr);
        window->show();
    }
};

TEST_F(OperatorScreen, UnitAfterUnitIsScannedJudgedAndCounted) {
    open(opening);
    enter("operator", "Ada");
    scan("<b>A/1");
    EXPECT_EQ(of(1, "verdict").text(), "READY");
    allowMotion();
    awaitSign("PASS");
    EXPECT_EQ(of(1, "verdict_unit").text(), "<b>A/1 (simulated)");
    EXPECT_EQ(of(1, "verdict_unit").textFormat(), Qt::PlainText);
    scan("");
    EXPECT_EQ(of(1, "verdict").text(), "PASS");

    trigger("sticky");
    scan("A2");
    awaitSign("FAIL");
    EXPECT_THAT(reason(), HasSubstr("below the limit of 43 %"));
    EXPECT_EQ(find<QLabel>("shift_yield").text(), "50 %");
    await("the reports",
          [&] { return QDir(folder.path()).entryList({"_b_A_1_*_pass_*.pdf", "A2_*_fail_*.pdf"}).size() == 2; });
    EXPECT_EQ(records().at(0).operatorName, "Ada");

    restart();
    trigger("production");
    await("the count", [&] { return find<QLabel>("shift_tested").text() == "2"; });
    click("new_shift");
    click("confirm");
    EXPECT_EQ(find<QLabel>("shift_tested").text(), "0");
}

TEST_F(OperatorScreen, ABadScanOrARetestDoesNotStartByItself) {
    open("serial_pattern = 'A[0-9]'\n[[value]]\nkey = 'imin'\n[[step]]\ndo = 'set'\nvalues = { imin_a = '{imin}' }");
    scan("B1");
    scan("450");
    awaitSign("NOT STARTED");
    EXPECT_THAT(reason(), HasSubstr("not of the form"));
    scan("A1");
    EXPECT_EQ(of(1, "verdict").text(), "NOT STARTED");
    scan("450");
    awaitSign("PASS");
    scan("A1");
    scan("450");
    awaitSign("YOUR TURN");
    EXPECT_THAT(reason(), HasSubstr("already passed"));
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_F4);
    awaitSign("NOT STARTED");
    EXPECT_EQ(records().size(), 1U);
}

TEST_F(OperatorScreen, QuestionsAreAnsweredByKeyButNotByAStrayScan) {
    open("[[step]]\ndo = 'prompt'\ntext = 'Tight?'\n[[step]]\ndo = 'prompt'\ntext = 'Gauge?'\nmeasure = { name = 'p', "
         "unit = 'bar', max = 7 }");
    scan("1");
    awaitSign("YOUR TURN");
    scan("Y 2");
    EXPECT_EQ(reason(), "Tight?");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_F2);
    await("the second question", [&] { return reason() == "Gauge?"; });
    scan("high");
    EXPECT_THAT(find<QLabel>("answer_problem").text().toStdString(), HasSubstr("not a number"));
    scan("7,5");
    awaitSign("FAIL");
    EXPECT_THAT(reason(), HasSubstr("7.5 bar"));
}

TEST_F(OperatorScreen, FixturesRunSideBySideAndOneCanBeAborted) {
    open(endless, {{}, {}, {}});
    scan("1");
    allowMotion();
    EXPECT_EQ(focusedFixture(), 2);
    scan("1");
    awaitSign("NOT STARTED", 2);
    scan("2");
    EXPECT_EQ(focusedFixture(), 3);
    QTest::keyClicks(QApplication::focusWidget(), "3");
    QTest::mouseClick(&of<QAbstractButton>(1, "abort"), Qt::LeftButton);
    awaitSign("ABORTED", 1);
    EXPECT_EQ(of(2, "verdict").text(), "TESTING");
    EXPECT_EQ(of<QLineEdit>(3, "serial_number").text(), "3");
    EXPECT_EQ(find<QLabel>("shift_tested").text(), "0");
}

/// Two fixtures on serial ports, judged at the wire.
class OperatorStop : public OperatorScreen {
protected:
    void SetUp() override {
        std::vector<ui::FixtureSetup> fixtures;
        for (std::size_t i = 0; i < buses.size(); ++i) {
            benches.at(i) = makeBench();
            servings.at(i) = must(Wiring::serve(buses.at(i).port(1).link(), *benches.at(i)));
            fixtures.push_back({buses.at(i).port(0).link("baud=500000&watchdog=3000")});
        }
        open(endless, fixtures);
        scan("1");
        allowMotion();
        scan("2");
        await("motion", [&] { return allAre("00 07 20 00"); });
    }
    void TearDown() override { window.reset(); }
    bool allAre(const char* command) const {
        return std::ranges::all_of(buses, [&](const PtyBus& bus) {
            const std::vector<Bytes> outputs = outputsIn(bus.sentBy(0), 6);
            return !outputs.empty() && copyOf(ByteView(outputs.back()).subspan(8)) == hex(command);
        });
    }
    void expectStoppedAndAborted() {
        EXPECT_TRUE(allAre("00 00 00 00"));
        EXPECT_THAT(records(),
                    testing::AllOf(testing::SizeIs(2),
                                   testing::Each(testing::AllOf(testing::Field(&RunRecord::verdict, Verdict::Aborted),
                                                                testing::Field(&RunRecord::reason, testing::Ne(""))))));
    }

    std::array<PtyBus, 2> buses;
    std::array<std::unique_ptr<Bench>, 2> benches;
    std::array<Serving, 2> servings;
};

TEST_F(OperatorStop, TheKeyReachesEveryFixtureAndEndsTheConsent) {
    QTest::keyClick(window.get(), Qt::Key_F12);
    awaitSign("ABORTED", 1);
    awaitSign("ABORTED", 2);
    expectStoppedAndAborted();
    scan("3");
    EXPECT_TRUE(find<QAbstractButton>("confirm").isVisible());
    EXPECT_FALSE(window->showProduction().isRunning());
}

TEST_F(OperatorStop, ClosingReachesEveryFixtureFromAnyPage) {
    trigger("production");
    window->close();
    await("the window to close", [&] { return !window->isVisible(); });
    window.reset();
    expectStoppedAndAborted();
}

TEST_F(OperatorScreen, OperatorModeHidesTheRestAndOutlastsARestart) {
    open(opening);
    click("operator_mode");
    restart();
    awaitReady();
    EXPECT_FALSE(window->menuBar()->isVisible());
    EXPECT_FALSE(window->findChild<QWidget*>("set_up")->isVisible());
    EXPECT_TRUE(window->findChild<QWidget*>("stop_button")->isVisible());
    for (const Qt::Key key : {Qt::Key_K, Qt::Key_O, Qt::Key_T, Qt::Key_E})
        QTest::keyClick(QApplication::focusWidget(), key, Qt::ControlModifier);
    EXPECT_TRUE(window->findChildren<QDialog*>().isEmpty());
    click("operator_mode");
    click("confirm");
    EXPECT_TRUE(window->menuBar()->isVisible());
}

TEST_F(OperatorScreen, ABadRecipeLeavesNoneChosen) {
    open(opening);
    must(writeFile(folder.filePath("bad.toml"), "format = 1\nname = 'x'\nfamily = 'dsv'\n[[step]]\ndo = 'wait'"));
    window->openFile(folder.filePath("bad.toml"));
    EXPECT_THAT(find<QLabel>("production_message").text().toStdString(), HasSubstr("line 4, step 1"));
    EXPECT_FALSE(window->findChild<QWidget*>("serial_number")->isVisible());
    click("eol-4wrae");
    EXPECT_TRUE(find<QLineEdit>("value_location").isVisible());
}

TEST_F(OperatorScreen, TheStationIsSetUpWithoutALinkStringAndKeepsNoPassword) {
    open(opening);
    click("set_up");
    auto& kinds = find<QComboBox>("kind");
    kinds.setCurrentIndex(kinds.count() - 1);
    click("add_fixture");
    find<QLineEdit>("database").setText(folder.filePath("absent/runs.db"));
    click("station_ok");
    EXPECT_THAT(find<QLabel>("database_message").text().toStdString(), HasSubstr("absent"));
    awaitReady();
    scan("1");
    awaitSign("NOT STARTED");
    awaitSign("READY", 2);

    ui::Workstation{.database = "postgresql://line:secret@server/runs"}.save();
    EXPECT_EQ(ui::Workstation::load().database, "postgresql://line@server/runs");
}

} // namespace
} // namespace vb::test
