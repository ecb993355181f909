#include "core/formats/files.h"
#include "core/production/results/result_store.h"
#include "tests/support/bytes.h"
#include "tests/support/sample_run.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class ResultsWindow : public testing::Test, public WindowDriver {
protected:
    void SetUp() override {
        const auto store = must(wiring.openResults(database));
        for (const RunRecord& run :
             {sampleRun(1, "A-1", 0.1), sampleRun(2, "<b>A-2</b>", 0.3), sampleRun(3, "A-3", 0.14)})
            must(store->finish(run));
        QSettings().setValue("results/database", database);
    }
    void TearDown() override { QLocale::setDefault(QLocale::system()); }

    void awaitText(const QString& name, const QString& text) const {
        await(text.toStdString(), [&] { return find<QLabel>(name).text().contains(text); });
    }
    void chooseFile(const QString& name) const {
        QDialog& dialog = find<QFileDialog>("QFileDialog");
        find<QLineEdit>("fileNameEdit").setText(folder.filePath(name));
        dialog.accept();
    }
    std::string contentOf(const QString& name) const {
        await(name.toStdString(), [&] { return QFile::exists(folder.filePath(name)); });
        return must(readFile(folder.filePath(name), 1 << 24)).toStdString();
    }

    QString database = folder.filePath("line.sqlite");
};

TEST_F(ResultsWindow, FindsARunAndSavesItsReport) {
    QLocale::setDefault(QLocale::German);
    trigger("results");
    awaitText("runs_summary", "Runs: 3. Passed: 2, failed: 1");
    enter("find_serial", "<b>*");
    awaitText("run_verdict", "FAIL · <b>A-2</b>");
    EXPECT_EQ(find<QLabel>("run_verdict").textFormat(), Qt::PlainText);
    const QTreeWidgetItem& rise = *find<QTreeWidget>("run_values").topLevelItem(1);
    EXPECT_EQ(rise.text(1), "0,3");
    EXPECT_EQ(rise.text(5), "Too high");

    click("run_report");
    chooseFile("unit.pdf");
    EXPECT_THAT(contentOf("unit.pdf"), testing::StartsWith("%PDF"));
    trigger("export_runs_csv");
    chooseFile("runs.csv");
    EXPECT_THAT(contentOf("runs.csv"), testing::AllOf(HasSubstr(",0.3,0.05,0.2"), Not(HasSubstr("A-1"))));

    enter("find_serial", "unknown");
    awaitText("run_verdict", "No run matches");
    enter("find_from", "soon");
    awaitText("results_message", "is not a date");
}

TEST_F(ResultsWindow, TheTrendFollowsTheSearch) {
    trigger("results");
    showTab("Trend");
    const auto awaitMean = [&](const QString& text) {
        await(text.toStdString(), [&] {
            const QTreeWidgetItem* mean = find<QTreeWidget>("trend_figures").topLevelItem(2);
            return mean != nullptr && mean->text(1) == text;
        });
    };
    awaitMean("0.18 s");
    find<QComboBox>("find_verdict").setCurrentText("Passed");
    awaitMean("0.12 s");
    find<QComboBox>("trend_name").setCurrentText("Supply");
    awaitMean("24.1 V");
    enter("find_serial", "unknown");
    awaitText("trend_hint", "no measured values");
}

TEST_F(ResultsWindow, OffersAUnitsParametersToAConnectedReplacement) {
    connectTo("dsv", 6);
    QString offered;
    QObject::connect(&session(), &ui::DeviceSession::restoreOffered, window.get(),
                     [&](const SetFile& file) { offered = file.entries.at(0).text; });
    trigger("results");
    QMenu& menu = *find<QPushButton>("run_replacement").menu();
    Q_EMIT menu.aboutToShow();
    ASSERT_THAT(menu.actions().at(0)->text().toStdString(), HasSubstr("Put onto"));
    menu.actions().at(0)->trigger();
    EXPECT_EQ(offered, "125 Hz");
}

TEST_F(ResultsWindow, RemembersTheServerAndNotItsPassword) {
    // A folder without a socket in it is a server that is away.
    const QString server = "@/eol?host=" + folder.path();
    trigger("results");
    enter("results_database", "postgresql://line:s3cr3t" + server);
    awaitText("results_message", "postgresql://line" + server);
    EXPECT_EQ(find<QLineEdit>("results_database").text(), "postgresql://line" + server);
    for (const QLabel* label : window->findChildren<QLabel*>())
        EXPECT_FALSE(label->text().contains("s3cr3t"));

    QSettings settings;
    settings.sync();
    EXPECT_THAT(must(readFile(settings.fileName(), 1 << 20)).toStdString(),
                testing::AllOf(HasSubstr(server.toStdString()), Not(HasSubstr("s3cr3t"))));
}

TEST_F(ResultsWindow, TheDeviceMenuSavesACommissioningReport) {
    connectTo("4wrae", 1);
    trigger("commissioning_report");
    find<QLineEdit>("report_site").setText("Press 3");
    click("report_save");
    chooseFile("press.pdf");
    EXPECT_THAT(contentOf("press.pdf"), testing::StartsWith("%PDF"));
    EXPECT_FALSE(session().snapshot().inControl);
}

} // namespace
} // namespace vb::test
