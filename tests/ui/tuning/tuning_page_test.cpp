#include "core/simulation/bench.h"
#include "tests/support/bytes.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableWidget>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

class TuningPage : public testing::Test, public WindowDriver {
protected:
    void open(const QString& family, int address, const QString& from, const QString& to) const {
        connectTo(family, address);
        showTab("Tuning");
        enter("tuning_from", from);
        enter("tuning_to", to);
    }
    void awaitFindings(const QString& name, const QString& text) const {
        await(text.toStdString(), [&] { return find<QPlainTextEdit>(name).toPlainText().contains(text); });
    }
    Raw held(const QString& key) const { return must(session().values().entry(key).onDevice()); }
    void expectFits() const {
        const auto& page = find<QScrollArea>("tuning");
        EXPECT_EQ(page.horizontalScrollBar()->maximum() + page.verticalScrollBar()->maximum(), 0);
        EXPECT_EQ(window->size(), QSize(1366, 768));
    }
    void startGenerator() const {
        open("dsv", 6, "20", "60");
        showTab("Generator");
        enter("generator_period", "0.4");
        takeControl();
        click("generator_start");
        awaitValue("setpoint", 60, 0.1);
    }
};

TEST_F(TuningPage, NothingMovesWithoutControlAndBadFieldsAreNamed) {
    open("dsv", 6, "10", "much");
    EXPECT_FALSE(window->findChild<QAbstractButton*>("step_run")->isEnabled());
    takeControl();
    click("step_run");
    awaitFindings("step_findings", "To: \"much\" is not a number");
    enter("tuning_to", "140");
    click("step_run");
    awaitFindings("step_findings", "Set value:");
    EXPECT_FALSE(session().snapshot().isIn(State::Kind::Running));
    for (const char* tab : {"Generator", "Frequency response", "Dither", "Deadband"}) {
        showTab(tab);
        expectFits();
    }
}

TEST_F(TuningPage, AProposalIsTriedAndTheFirstGainsComeBack) {
    open("cpos", 63, "40", "55");
    enter("step_hold", "0,8");
    takeControl();
    click("step_run");
    click("step_propose");
    awaitFindings("step_findings", "Proposed: P ");
    EXPECT_EQ(held("position_d"), 0);
    click("step_apply");
    awaitFindings("step_findings", "The new gains");
    auto& table = find<QTableWidget>("step_runs");
    ASSERT_EQ(table.rowCount(), 4);
    EXPECT_EQ(table.item(0, 1)->text(), "P 10");
    expectFits();

    click("step_return");
    awaitFindings("step_findings", "Written and read back");
    EXPECT_TRUE(held("position_p") != 100 || held("position_d") != 0);
    table.setCurrentCell(0, 0);
    click("step_return");
    await("the first gains", [&] { return held("position_p") == 100 && held("position_d") == 0; });
}

TEST_F(TuningPage, ParametersAreWrittenWhileTheGeneratorRuns) {
    startGenerator();
    editParameter("dither_frequency", "70");
    trigger("write");
    await("the write", [&] { return held("dither_frequency") == 70; });
    awaitValue("setpoint", 20, 0.1);
    awaitValue("setpoint", 60, 0.1);
    showTab("Tuning");
    click("generator_end");
    awaitFindings("generator_findings", "has ended");
    awaitValue("setpoint", 0, 0);
    EXPECT_TRUE(session().snapshot().inControl);
}

// betaflight/betaflight-configurator#4160
TEST_F(TuningPage, TheGeneratorsDisplayFollowsTheDeviceAcrossPagesAndALostLink) {
    startGenerator();
    showTab("Overview");
    EXPECT_TRUE(window->findChild<QAction*>("stop")->isEnabled());
    showTab("Tuning");
    EXPECT_THAT(find<QLabel>("tuning_state").text().toStdString(), testing::HasSubstr("Running: Generator"));
    showTab("Overview");
    const auto bench = wiring.benchOf(wiring.simulatedLink());
    bench->setFaults({.lost = 1});
    await("the loss", [&] { return !session().snapshot().live; });
    bench->setFaults({});
    await("the link", [&] { return session().snapshot().live; });
    showTab("Tuning");
    awaitFindings("generator_findings", "link was lost");
    EXPECT_FALSE(window->findChild<QAbstractButton*>("generator_end")->isEnabled());
    EXPECT_FALSE(session().device().process().isGenerating());
    EXPECT_EQ(value("setpoint"), 0);
}

TEST_F(TuningPage, TheGeneratorStopsWhenItsSensorIsDisconnected) {
    open("dsv", 6, "20", "60");
    ui::DeviceSession& valve = session();
    window->workspace().connectTo({wiring.simulatedLink(), "dsv", {.address = 7}});
    await("the sensor", [&] { return window->workspace().sessions().size() == 2; });
    window->select(&valve);
    auto& feedback = find<QComboBox>("tuning_feedback");
    feedback.setCurrentIndex(feedback.findText("at 7", Qt::MatchContains));
    showTab("Generator");
    takeControl();
    click("generator_start");
    awaitFindings("generator_findings", "is running");
    window->workspace().disconnectFrom(*window->workspace().sessions().back());
    EXPECT_FALSE(valve.device().process().isInControl());
    awaitFindings("generator_findings", "was disconnected");
    EXPECT_EQ(feedback.currentIndex(), -1);
}

TEST_F(TuningPage, DitherAndIminAreMeasuredAndWritten) {
    open("dsv", 6, "10", "70");
    takeControl();
    showTab("Dither");
    enter("dither_period", "1.5");
    enter("dither_amplitudes", "30");
    enter("dither_frequencies", "70");
    click("dither_sweep");
    auto& table = find<QTableWidget>("dither_trials");
    await("the trials", [&] { return table.rowCount() == 2; });
    EXPECT_EQ(held("dither_frequency"), 100);
    table.setCurrentCell(1, 0);
    click("dither_apply");
    await("the write", [&] { return held("dither_frequency") == 70; });

    showTab("Deadband");
    enter("overlap_period", "2");
    click("overlap_run");
    click("overlap_apply");
    awaitFindings("overlap_findings", "Written and read back");
    EXPECT_NEAR(session().layout().parameter("imin_a")->quantity.toEngineering(held("imin_a")), 240, 20);
}

} // namespace
} // namespace vb::test
