// screenshots FOLDER takes the manual's pictures. With --every-page [--dark] it shows each page of each device instead,
// for looking the window over; VALVEBENCH_LANGUAGE and QT_SCALE_FACTOR apply.

#include "app/wiring/language.h"
#include "core/formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/window_driver.h"
#include "ui/production/production_page.h"

#include <QDialog>
#include <QDir>
#include <QPlainTextEdit>

#include <iostream>

namespace {

using namespace vb;

class Photographer : test::WindowDriver {
public:
    explicit Photographer(const QDir& album) : album_(album) { album.mkpath("."); }

    void illustrateManual() const {
        connectToBench();
        trigger("monitor");
        select(1);
        positionAndEdit();
        trigger("monitor");
        shoot("monitor");
        trigger("stop");
        for (const auto& each : window->workspace().sessions())
            if (each->device().identity().family == "dsv" && each->device().identity().address == 9)
                window->select(each.get());
        awaitIdle();
        tuneGains();
        select(0);
        followTheFlow();
        editCurve();
        planRestore();
        testAUnit();
    }

    void showEveryPage(bool dark) {
        window->findChild<QAction*>("dark")->setChecked(dark);
        shootPages();
        connectToBench();
        for (std::size_t i = 0; i < window->workspace().sessions().size(); ++i) {
            select(i);
            shootPages();
        }
        select(0);
        trigger("monitor");
        shootPages();
        window->workspace().createSet("dsv");
        await("the set", [&] { return window->currentSession() != nullptr && session().isOffline(); });
        shootPages();
        testAUnit();
    }

private:
    void shoot(const QString& name, QWidget* subject = nullptr) const {
        QTest::qWait(300);
        if (!(subject != nullptr ? subject : window.get())->grab().save(album_.filePath(name + ".png")))
            throw std::runtime_error("cannot write " + name.toStdString());
    }
    void shootPages() {
        ++devices_;
        int page = 0;
        forEachPage([&](const QStringList& titles) {
            shoot(QString::asprintf("%02d-%02d-", devices_, ++page) + titles.join('-').replace('/', ' '));
        });
    }

    void positionAndEdit() const {
        takeControl();
        click("ACTIVE");
        for (const char* position : {"220", "60", "180", "150"}) {
            QTest::qWait(500);
            enter("setpoint", position);
            QTest::qWait(1600);
        }
        shoot("overview");
        editParameter("p_positive", "14");
        trigger("write");
        awaitIdle();
        editParameter("p_negative", "14");
        find<QLineEdit>("search").clear();
        auto& tree = find<QTreeView>("parameters");
        tree.scrollTo(tree.currentIndex(), QTreeView::PositionAtCenter);
        shoot("parameters");
        trigger("undo");
    }
    void tuneGains() const {
        takeControl();
        showTab("Tuning");
        enter("tuning_from", "130");
        enter("tuning_to", "160");
        enter("step_hold", "2.5");
        click("step_run");
        click("step_propose");
        await("a proposal", [&] { return find<QPlainTextEdit>("step_findings").toPlainText().contains("Proposed"); });
        shoot("tuning");
        trigger("stop");
    }
    void followTheFlow() const {
        showTab("Set-up");
        takeControl();
        click("setup_currents");
        QTest::keyPress(&find<QAbstractButton>("guide_more"), Qt::Key_Space);
        await("the valve to open", [&] { return value("actual") > 1; });
        shoot("setup");
        trigger("stop");
        awaitIdle();
        session().write({{"ramp_type", "3"},
                         {"ramp_a_up", "4 s"},
                         {"ramp_a_down", "2 s"},
                         {"deadband_type", "1"},
                         {"deadband_a", "8"},
                         {"deadband_b", "8"}});
        awaitIdle();
        showTab("Signal flow");
        takeControl();
        session().goTo("ACTIVE");
        awaitState("ACTIVE");
        session().setPinned("actual", true);
        for (const Raw setpoint : {8000, -5000, 14000}) {
            session().setOutput("setpoint", setpoint);
            QTest::qWait(2300);
        }
        shoot("signal-flow");
        session().setPinned("actual", false);
        trigger("stop");
    }
    void editCurve() const {
        showTab("Curves");
        for (QAction* preset : window->findChildren<QAction*>("preset_progressive"))
            if (qobject_cast<QWidget*>(preset->parent()->parent())->isVisible())
                preset->trigger();
        shoot("curves");
    }
    void planRestore() const {
        session().values().undoStack().setIndex(0);
        session().offerRestore(test::must(parseSetFile(
            "key,value\nimin_a,450 mA\nimax_a,1200 mA\nimin_b,430 mA\nimax_b,1180 mA\ndither_frequency,70 Hz",
            "press-4.csv")));
        QWidget* dialog = find<QAbstractButton>("restore_start").window();
        shoot("restore", dialog);
        dialog->close();
    }
    void testAUnit() const {
        ui::Workstation{.name = "Line 1", .database = folder.filePath("runs.db"), .fixtures = {{}}}.save();
        window->openFile(SOURCE_DIR "/resources/examples/eol-dsv.toml");
        enter("serial_number", "24-1001");
        click("confirm");
        await("a pass", [&] { return find<QLabel>("shift_yield").text().contains("100"); });
        shoot("production");
    }

    QDir album_;
    int devices_ = 0;
};

} // namespace

int main(int argc, char** argv) {
    try {
        const QTemporaryDir data;
        qputenv("XDG_DATA_HOME", data.path().toUtf8());
        const QApplication application(argc, argv);
        const QStringList arguments = QApplication::arguments();
        const bool everyPage = arguments.contains("--every-page");
        if (everyPage)
            installLanguage();
        Photographer photographer(QDir(arguments.value(1, ".")));
        if (everyPage)
            photographer.showEveryPage(arguments.contains("--dark"));
        else
            photographer.illustrateManual();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
