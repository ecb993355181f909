#include "tests/support/bytes.h"
#include "tests/support/rig.h"
#include "tests/support/window_driver.h"
#include "ui/curves/curve_chart.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QTableWidget>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

class CurvesPage : public testing::Test, public WindowDriver {
protected:
    void open(const QString& family, int address) const {
        connectTo(family, address);
        showTab("Curves");
    }
    std::string shown(const QString& key) const {
        return textOf(must(session().values().entry(key).shown())).toStdString();
    }
    void awaitText(const QString& name, const QString& text) const {
        await(text.toStdString(), [&] { return find<QLabel>(name).text().contains(text); });
    }
    void type(int row, int column, const QString& text) const {
        auto& table = find<QTableWidget>("curve_points");
        table.setCurrentCell(row, column);
        QTest::keyClick(&table, Qt::Key_Return);
        QWidget* editor = table.indexWidget(table.currentIndex());
        ASSERT_NE(editor, nullptr);
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
        await("the editor to close", [&] { return table.indexWidget(table.currentIndex()) == nullptr; });
    }
    void paste(const QString& text) const {
        QApplication::clipboard()->setText(text);
        trigger("paste_curve");
        awaitIdle();
    }
};

TEST_F(CurvesPage, PointsArePastedDraggedTypedUndoneAndWritten) {
    open("4wrae", 1);
    paste("20\t0\n50\t40\n80\t60\n100\t100\n");
    EXPECT_EQ(shown("curve_positive"), "20:0 50:40 80:60 100:100");

    auto& chart = find<ui::CurveChart>("curve_chart");
    QTest::mousePress(chart.viewport(), Qt::LeftButton, {}, chart.positionOf({5000, 4000}));
    for (const curves::Point point : {curves::Point{6000, 5000}, curves::Point{9500, 9000}})
        QTest::mouseMove(chart.viewport(), chart.positionOf(point));
    QTest::mouseRelease(chart.viewport(), Qt::LeftButton, {}, chart.positionOf({9500, 9000}));
    EXPECT_EQ(shown("curve_positive"), "20:0 79.99:60 80:60 100:100");
    trigger("undo");
    await("the undo", [&] { return find<QTableWidget>("curve_points").item(1, 0)->text() == "50"; });

    type(1, 1, "70");
    awaitText("curve_message", "from 0 % to 60 %");
    EXPECT_EQ(find<QTableWidget>("curve_points").item(1, 1)->text(), "40");
    type(1, 1, "30,5");
    QTest::keyClick(&chart, Qt::Key_Right, Qt::ShiftModifier);
    click("curve_mirror");
    EXPECT_EQ(shown("curve_negative"), "-20:0 -52:-30.5 -80:-60 -100:-100");
    click("remove_point");
    trigger("write");
    awaitText("message", "Written");
    EXPECT_EQ(textOf(must(session().values().entry("curve_negative").onDevice())), "-20:0 -80:-60 -100:-100");

    takeControl();
    session().goTo("ENABLED");
    awaitIdle();
    session().setOutput("setpoint", -5000);
    awaitText("operating_point", "Set value -50 %, Opening -30 %");
}

TEST_F(CurvesPage, TheDsvFollowsAnEditedDeadbandAndIsWrittenWithIt) {
    open("dsv", 6);
    awaitText("curve_state", "The curve is off");
    ui::ParameterValues& values = session().values();
    values.edit(*session().layout().parameter("deadband_type"), 1);
    values.edit(*session().layout().parameter("deadband_a"), 8192);
    awaitText("curve_state", "breaks a rule");
    const int steps = values.undoStack().count();
    trigger("preset_progressive");
    EXPECT_EQ(values.undoStack().count(), steps + 1);
    EXPECT_EQ(values.entry("curve_a_x2").edited, 33);
    click("curve_on");
    awaitText("curve_message", "Solenoid B breaks a rule");
    EXPECT_FALSE(find<QCheckBox>("curve_on").isChecked());
    click("curve_mirror");
    click("curve_on");
    trigger("write");
    awaitText("message", "Written");
    EXPECT_EQ(values.entry("curve_enabled").onDevice(), 1);
    EXPECT_EQ(values.editCount(), 0);

    paste("25\t0\n50\t10\n100\t100");
    click("confirm");
    EXPECT_GT(values.editCount(), 0);
    values.edit(*session().layout().parameter("control_mode"), 6);
    awaitText("curve_obstacle", "no curve");
}

TEST_F(CurvesPage, AMeasurementIsLinearised) {
    open("4wrae", 1);
    click("curve_linearise");
    QString text = "Set value [%]\tFlow [l/min]\n";
    for (int x = 0; x <= 100; x += 5)
        text += QString("%1\t%2\n").arg(x).arg(std::pow(std::max(x - 25, 0), 2) / 200);
    QApplication::clipboard()->setText(text);
    click("paste_measurement");
    awaitText("linearise_errors", "24.89 % of the span before");
    click("take_linearised");
    const curves::Rules rules = must(curves::rulesOf(descriptionOf("4wrae"), session().layout())).front();
    const auto points = pointsIn(rules, {{"curve_positive", must(session().values().entry("curve_positive").edited)}});
    EXPECT_NEAR(curves::valueAt(lineOf(rules, must(points)), 4375), 5000, 50);
}

} // namespace
} // namespace vb::test
