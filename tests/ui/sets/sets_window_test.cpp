#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "core/sets/history.h"
#include "tests/support/bytes.h"
#include "tests/support/window_driver.h"
#include "ui/session/offline_set.h"

#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPointer>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class SetsWindow : public testing::Test, public WindowDriver {
protected:
    void SetUp() override { qputenv("XDG_DATA_HOME", folder.path().toUtf8()); }

    void awaitText(const QString& name, const QString& text) const {
        await(text.toStdString(), [&] { return find<QLabel>(name).text().contains(text); });
    }
    void chooseFile(const QString& name) const {
        await("a file dialog", [&] { return window->findChild<QFileDialog*>() != nullptr; });
        const QPointer dialog = window->findChild<QFileDialog*>();
        find<QLineEdit>("fileNameEdit").setText(folder.filePath(name));
        static_cast<QDialog*>(dialog.data())->accept();
        await("the file dialog to close", [&] { return dialog.isNull(); });
    }
    QString held(const QString& key) const {
        awaitIdle();
        return session().layout().parameter(key)->quantity.format(must(session().values().entry(key).onDevice()));
    }
    void write(const QString& key, const QString& text) const {
        editParameter(key, text);
        trigger("write");
        await("the write", [&] { return session().values().editCount() == 0; });
    }
    void newDsvSet() const {
        window->workspace().createSet("dsv");
        await("the set", [&] { return window->currentSession() != nullptr && session().isOffline(); });
    }
    /// As if the program had died and been started again.
    void crash() {
        window.reset();
        window = std::make_unique<ui::MainWindow>(wiring, nullptr);
        window->show();
    }
};

TEST_F(SetsWindow, ABackupIsRestoredWithoutTheValuesThatAreUnticked) {
    connectTo("dsv", 6);
    const QString original = held("imin_a");
    trigger("save");
    chooseFile("a");
    awaitText("message", "a.toml");
    write("imin_a", "450");
    write("imin_b", "300");
    trigger("restore");
    chooseFile("a.toml");
    awaitText("restore_summary", "Values to write: 2");
    find<QTreeWidget>("restore_steps").topLevelItem(1)->setCheckState(0, Qt::Unchecked);
    awaitText("restore_summary", "Values to write: 1");
    click("restore_start");
    awaitText("message", "Restored and verified. Values written: 1. Stored");
    EXPECT_EQ(held("imin_a"), original);
    EXPECT_EQ(held("imin_b"), "300");
    EXPECT_EQ(session().values().unstoredCount(), 0);
}

TEST_F(SetsWindow, ABadFileShowsEveryErrorAndOffersNoRestore) {
    connectTo("dsv", 6);
    session().offerRestore(must(parseSetFile("key,value\nimin_a,4 bar\nnothing,1", "a.csv")));
    EXPECT_THAT(find<QPlainTextEdit>("restore_remarks").toPlainText().toStdString(),
                testing::AllOf(HasSubstr("line 2"), HasSubstr("line 3")));
    EXPECT_FALSE(window->findChild<QAbstractButton*>("restore_start")->isEnabled());
}

TEST_F(SetsWindow, TheHistoryLeadsBackAndLeavingUnstoredValuesBringsAWarning) {
    connectTo("dsv", 6);
    const QString original = held("imin_a");
    write("imin_a", "450");
    trigger("store");
    showTab("Backup");
    showTab("History");
    auto& history = find<QTreeWidget>("history");
    ASSERT_EQ(history.topLevelItemCount(), 2);
    EXPECT_EQ(history.topLevelItem(0)->text(3), "450 mA");
    history.setCurrentItem(history.topLevelItem(1));
    click("compare_snapshot");
    awaitText("compare_summary", "Differences: 1.");
    find<QTreeView>("comparison").selectAll();
    click("copy_left");
    awaitText("restore_summary", "Values to write: 1");
    find<QAbstractButton>("restore_store").setChecked(false);
    click("restore_start");
    awaitText("compare_summary", "No differences");
    EXPECT_EQ(held("imin_a"), original);
    window->close();
    EXPECT_THAT(window->findChild<QMessageBox*>()->text().toStdString(), HasSubstr("not stored (1)"));
}

TEST_F(SetsWindow, OfflineEditsSurviveConnectingAndAreAskedAboutOnlyIfThereAreAny) {
    newDsvSet();
    trigger("disconnect");
    await("the set to close without a question", [&] { return window->workspace().sessions().empty(); });
    newDsvSet();
    ui::DeviceSession& set = session();
    editParameter("imin_a", "450");
    window->workspace().connectTo({wiring.simulatedLink(), "dsv", {.address = 6}});
    await("the device", [&] { return window->workspace().sessions().size() == 2; });
    auto* targets = window->findChild<QMenu*>("set_targets");
    Q_EMIT targets->aboutToShow();
    targets->actions().at(0)->trigger();
    click("restore_start");
    awaitText("message", "Restored and verified");
    EXPECT_EQ(held("imin_a"), "450");
    trigger("disconnect");
    await("the set again", [&] { return window->currentSession() == &set; });
    window->close();
    EXPECT_THAT(window->findChild<QMessageBox*>()->text().toStdString(), HasSubstr("were not saved"));
}

TEST_F(SetsWindow, AnOfflineEditThatBreaksARuleIsNotSaved) {
    must(writeFile(folder.filePath("a.toml"), "family = 'dsv'\n[parameters]\nimin_a = 150\nimax_a = 300\n"));
    window->openFile(folder.filePath("a.toml"));
    awaitIdle();
    editParameter("imin_a", "450");
    awaitText("message", "Change both together");
    trigger("save");
    awaitText("message", "No file was written");
    editParameter("imax_a", "900");
    trigger("save");
    awaitText("message", "Saved as");
    EXPECT_THAT(must(readFile(folder.filePath("a.toml"), 10000)).toStdString(), HasSubstr("imin_a = \"450 mA\""));
    EXPECT_FALSE(ui::OfflineSet::of(session())->isModified());
}

TEST_F(SetsWindow, UnsavedAndUnwrittenEditsSurviveACrash) {
    connectTo("dsv", 6);
    editParameter("imin_b", "300");
    newDsvSet();
    editParameter("imin_a", "450");
    await("the draft", [&] { return session().values().editCount() == 0; });
    EXPECT_TRUE(ui::OfflineSet::abandonedDrafts().empty());
    crash();
    connectTo("dsv", 6);
    EXPECT_TRUE(session().values().entry("imin_b").edited);
    EXPECT_NE(held("imin_b"), "300");
    window->workspace().recoverDrafts();
    EXPECT_EQ(held("imin_a"), "450");
    EXPECT_TRUE(ui::OfflineSet::of(session())->isModified());
}

TEST_F(SetsWindow, TheNextConnectionOffersToFinishAnInterruptedRestore) {
    const QDir history(wiring.historyFolder({.family = "dsv", .address = 6, .link = wiring.simulatedLink()}));
    history.mkpath(".");
    for (const char* name : {"restore.json", "edits.json"})
        QFile::copy(SOURCE_DIR "/tests/fixtures/history-v1/" + QString(name), history.filePath(name));
    connectTo("dsv", 6);
    awaitText("interrupted_restore", "was interrupted");
    click("finish_restore");
    // The fixture's unit had other values than this one.
    click("confirm");

    awaitText("message", "Restored and verified");
    EXPECT_EQ(held("imin_b"), "300");
    EXPECT_FALSE(session().hasOpenRestore());
    EXPECT_TRUE(session().values().entry("imax_a").edited);
}

TEST_F(SetsWindow, TheChecklistLeadsToTheParameters) {
    connectTo("dsv", 6);
    showTab("Checklist");
    window->findChild<QAbstractButton*>("checklist_parameters")->click();
    EXPECT_FALSE(find<QLineEdit>("search").text().isEmpty());
}

TEST_F(SetsWindow, TheSupportBundleHoldsTrafficAndParameters) {
    connectTo("dsv", 6);
    window->workspace().saveSupportBundle(folder.filePath("a.zip"));
    awaitText("window_message", "a.zip");
    const Archive files = must(unpack(must(readFile(folder.filePath("a.zip"), archiveSizeLimit))));
    EXPECT_THAT(files.at("device1-dsv/parameters.toml").toStdString(), HasSubstr("imin_a"));
    EXPECT_GT(files.at("traffic1.vbcap").count('\n'), 50);
}

} // namespace
} // namespace vb::test
