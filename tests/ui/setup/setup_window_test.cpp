#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/bytes.h"
#include "tests/support/pty.h"
#include "tests/support/window_driver.h"
#include "ui/common/widgets.h"
#include "ui/flow/flow_diagram.h"
#include "ui/parameters/value_cell.h"
#include "ui/scope/scope_view.h"

#include <QComboBox>
#include <QFileDialog>
#include <QTableView>
#include <QTextBrowser>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class ExplainingWindow : public testing::Test, public WindowDriver {
protected:
    /// Clicks the value of a parameter in a table of settings, and types or chooses.
    void editIn(const QString& tableName, const QString& key, const QString& text) const {
        auto& table = find<QTableView>(tableName);
        const QModelIndex cell =
            table.model()->match(table.model()->index(0, 1), ui::keyRole, key, 1, Qt::MatchExactly).at(0);
        table.scrollTo(cell);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(cell).center());
        QWidget* editor = table.indexWidget(cell);
        if (editor == nullptr)
            throw std::runtime_error("no editor opened for " + key.toStdString());
        if (auto* line = qobject_cast<QLineEdit*>(editor))
            line->selectAll();
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
        await("the editor to close", [&] { return table.indexWidget(cell) == nullptr; });
    }
    double held(const QString& key) const {
        return session().layout().parameter(key)->quantity.toEngineering(
            must(session().values().entry(key).onDevice()));
    }
};

TEST_F(ExplainingWindow, ADsvOnAPseudoTerminalIsSetUpAndStoredWithoutTheTree) {
    const PtyBus bus;
    Valvectl simulator("sim --device dsv --address 6 --link " + bus.port(1).link("baud=500000"));
    simulator.awaitMessage("Simulating");
    connectTo("dsv", 6, bus.port(0).link());
    showTab("Set-up");
    enter("setup_ceiling", "1200");
    takeControl();
    click("setup_currents");
    for (int step = 1; step <= 2; ++step) {
        await("the step",
              [&] { return find<QLabel>("guide_instruction").text().contains(QString("Step %1").arg(step)); });
        auto& more = find<QAbstractButton>("guide_more");
        QTest::keyPress(&more, Qt::Key_Space);
        await("the valve to open", [&] { return value("actual") > (step == 1 ? 1 : 25); });
        QTest::keyRelease(&more, Qt::Key_Space);
        EXPECT_THAT(find<QLabel>("guide_value").text().toStdString(), testing::EndsWith(" mA"));
        click("guide_mark");
    }
    await("solenoid B", [&] { return find<QLabel>("guide_instruction").text().contains("Solenoid B"); });
    click("guide_skip");
    click("guide_write");
    await("the write", [&] { return find<ui::Banner>("guide_message").text().contains("read back"); });
    EXPECT_FALSE(session().snapshot().inControl);
    EXPECT_NEAR(held("imin_a"), 270, 45);
    EXPECT_NEAR(held("imax_a"), 500, 60);

    showTab("Ramps and dither");
    editIn("setup_ramps", "ramp_a_up", "1.5 s");
    editIn("setup_ramps", "dither_frequency", "125");
    click("setup_write");
    await("the write", [&] { return session().values().editCount() == 0; });
    trigger("store");
    await("the store", [&] { return session().values().unstoredCount() == 0; });
    EXPECT_EQ(held("ramp_a_up"), 1500);
    EXPECT_EQ(held("dither_frequency"), 125);
}

TEST_F(ExplainingWindow, ABlockIsEditedInPlaceAndTheWiresFollow) {
    connectTo("dsv", 6);
    showTab("Signal flow");
    auto& diagram = find<ui::FlowDiagram>("flow_diagram");
    const std::vector<flow::Stage>& stages = diagram.chain()->stages;
    const auto currents = std::ranges::find(stages, flow::Stage::Kind::Currents, &flow::Stage::kind) - stages.begin();
    QTest::mouseClick(&diagram, Qt::LeftButton, {},
                      diagram.blockRect(static_cast<int>(currents) + 1).topLeft() + QPoint(20, 10));
    editIn("stage_settings", "imax_a", "900");
    editIn("stage_settings", "imin_a", "950");
    EXPECT_THAT(find<ui::Banner>("message").text().toStdString(), HasSubstr("imax_a"));
    editIn("stage_settings", "imin_a", "300");
    click("stage_write");
    await("the write", [&] { return session().values().editCount() == 0; });
    takeControl();
    session().goTo("ACTIVE");
    awaitState("ACTIVE");
    session().setOutput("setpoint", 16384);
    await("the current", [&] { return std::abs(diagram.trace().passages.back().out.value.value_or(0) - 900) < 5; });
}

TEST_F(ExplainingWindow, APinnedCurrentFollowsTheCoilWithoutARead) {
    connectTo("4wrae", 1);
    session().setPinned("current_b", true);

    takeControl();
    session().goTo(session().layout().runningState()->key);
    awaitState(session().layout().runningState()->key);
    enter("setpoint", "80");
    await("the current", [&] { return find<QLabel>("watch_current_b").text().section(' ', 0, 0).toDouble() > 500; });
}

TEST_F(ExplainingWindow, APausedScopeKeepsItsTracesWhenAnotherDeviceIsSelected) {
    connectTo("dsv", 6);
    connectTo("dsv", 7);
    await("both", [&] { return window->workspace().sessions().size() == 2; });
    select(0);
    for (QAction* action : window->findChildren<QAction*>())
        if (action->shortcut() == QKeySequence(Qt::Key_F8) && !action->isChecked())
            action->trigger();
    click("scope_pause");
    const scope::Scene& scene = window->findChild<ui::ScopeView*>()->panel().scene();
    const auto captured = scene.traces.channels;
    select(1);
    EXPECT_EQ(scene.traces.channels, captured);
    click("scope_pause");
    EXPECT_NE(scene.traces.channels, captured);
}

TEST_F(ExplainingWindow, ANameWithAPointGetsItsEnding) {
    connectTo("dsv", 6);
    trigger("save");
    auto* dialog = window->findChild<QFileDialog*>();
    ASSERT_NE(dialog, nullptr);
    EXPECT_THAT(dialog->selectedFiles().value(0).toStdString(), HasSubstr("Wandfluh-DSV"));
    find<QLineEdit>("fileNameEdit").setText(folder.filePath("Press 3 v1.2"));
    static_cast<QDialog*>(dialog)->accept();
    await("the file", [&] { return QFileInfo::exists(folder.filePath("Press 3 v1.2.toml")); });
}

TEST_F(ExplainingWindow, TheManualOpensAtThePresentPage) {
    connectTo("dsv", 8);
    showTab("Tuning");
    trigger("manual");
    EXPECT_THAT(find<QTextBrowser>("manual_text").toPlainText().toStdString(), testing::StartsWith("Tuning"));
}

TEST_F(ExplainingWindow, AFileWithoutTimesAsksForThem) {
    window->openFile(SOURCE_DIR "/tests/fixtures/measurements/no-time-column.csv");
    enter("sample_interval", "20 ms");
    await("the samples", [&] { return find<QLabel>("scope_status").text().contains("50 Hz"); });
}

} // namespace
} // namespace vb::test
