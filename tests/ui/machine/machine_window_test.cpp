#include "core/formats/files.h"
#include "core/machine/file/machine_edits.h"
#include "tests/support/bytes.h"
#include "tests/support/pty.h"
#include "tests/support/window_driver.h"
#include "ui/machine/machine_session.h"
#include "ui/scope/recording_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class MachineWindow : public testing::Test, public WindowDriver {
protected:
    void restart() {
        window.reset();
        window = std::make_unique<ui::MainWindow>(wiring, nullptr);
        window->showNormal();
        window->resize(1366, 768);
    }
    ui::MachineSession& machine() const { return *window->machine(); }
    void showMachine(const QString& tab) const {
        auto& list = find<QTreeWidget>("devices");
        list.setCurrentItem(list.topLevelItem(0));
        showTab(tab);
    }
    void awaitFinding(std::size_t device, const QString& text) const {
        await(text.toStdString(), [&] {
            return machine().machine().devices.size() > device &&
                   machine().findingOf(machine().machine().devices[device]).text.contains(text);
        });
    }
    void showDevice(std::size_t device) const {
        window->select(machine().sessionOf(machine().machine().devices.at(device)));
        awaitIdle();
    }
    void write(const QString& assignment) const {
        session().write(std::vector{must(Assignment::parse(assignment))});
        awaitIdle();
    }
    void inject(int address, const char* what) {
        must(must(wiring.open(wiring.simulatedLink()))->bench()->inject(address, what));
    }

    QString path = folder.filePath("press.toml");
};

TEST_F(MachineWindow, UnsavedWorkBecomesAMachineThatNoticesPutsBackRecordsAndReports) {
    connectTo("dsv", 6);
    click("assume_12");
    await("the assumption", [&] { return session().layout().selectors.at("supply_voltage") == 12; });
    write("imin_a=450");
    showTab("Checklist");
    find<QCheckBox>({}).setChecked(true);
    connectTo("4wrae", 1);
    await("the valve", [&] { return window->workspace().sessions().size() == 2; });
    select(1);
    write("dither_factor=0.9");
    trigger("store");
    awaitIdle();
    window->saveAsMachine(path);
    await("both", [&] { return machine().machine().devices.size() == 2; });
    ASSERT_TRUE(machine().change([](Machine& each) {
        std::ranges::sort(each.devices, std::greater(), &MachineDevice::family);
        return renameDevice(each, "Wandfluh DSV 6", "Clamp <b>");
    }));
    showMachine("Details");
    enter("machine_customer", "Acme");

    restart();
    inject(1, "swap_unit");
    click("recent_machine");
    awaitFinding(0, "not stored");
    awaitFinding(1, "It has been replaced");
    EXPECT_EQ(machine().machine().customer, "Acme");
    showDevice(0);
    EXPECT_THAT(window->windowTitle().toStdString(), testing::StartsWith("Clamp <b>"));
    EXPECT_EQ(session().layout().selectors.at("supply_voltage"), 12);
    showTab("Checklist");
    EXPECT_TRUE(std::ranges::any_of(window->findChildren<QCheckBox*>(),
                                    [](const QCheckBox* each) { return each->isVisible() && each->isChecked(); }));
    click("store_unstored");
    await("the store", [&] { return session().values().unstoredCount() == 0; });
    showDevice(1);
    click("put_back");
    awaitFinding(1, "As it was last known");
    EXPECT_EQ(session()
                  .layout()
                  .parameter("dither_factor")
                  ->quantity.format(must(session().values().entry("dither_factor").onDevice())),
              "0.9");

    showMachine("Devices");
    click("machine_backup");
    awaitFinding(0, "saved");
    awaitFinding(1, "saved");
    click("machine_check");
    awaitFinding(0, "As in the backup");
    inject(6, "supply_dip");
    inject(1, "undervoltage");
    showTab("Events");
    find<QComboBox>("event_kind").setCurrentText("Fault");
    auto& events = find<QTreeWidget>("events");
    await("two faults",
          [&] { return events.findItems("Open", Qt::MatchExactly, 6).size() == 2 && events.topLevelItemCount() == 2; });
    const QString capture =
        EventLog(machine().machine()).pathOfCapture(events.topLevelItem(0)->data(0, Qt::UserRole).toString());
    await("its file", [&] { return QFileInfo(capture).size() > 0; });
    machine().saveReport(folder.filePath("visit.pdf"), {capture});
    await("the report", [&] { return find<QLabel>("machine_message").text().startsWith("Saved to"); });
    QTest::mouseClick(events.viewport(), Qt::LeftButton, {}, events.visualRect(events.model()->index(0, 6)).center());
    find<ui::RecordingPage>({});

    trigger("close_machine");
    await("its end", [&] { return window->machine() == nullptr && window->workspace().sessions().empty(); });
}

TEST_F(MachineWindow, AskedForAPortThatIsGoneItWorksOfflineOrTakesTheNewName) {
    connectTo("dsv", 6);
    window->saveAsMachine(path);
    awaitFinding(0, "As it was last known");
    restart();
    must(changeMachine(path, [&](Machine& each) {
        return replaceLink(each, wiring, "profibus:" + folder.filePath("gone") + "?baud=500000");
    }));
    window->openFile(path);
    click("work_offline");
    click("machine_offline");
    await("the set", [&] { return window->currentSession() != nullptr && session().isOffline(); });
    EXPECT_EQ(session().values().entry("imin_a").onDevice(), 2240);

    const PtyBus bus;
    const auto bench = makeBench();
    const auto serving = must(Wiring::serve(bus.port(1).link(), *bench));
    showMachine("Devices");
    click("machine_port");
    find<QComboBox>("new_port").setCurrentText(bus.port(0).path());
    click("use_port");
    awaitFinding(0, "As it was last known");
    EXPECT_EQ(must(readMachine(path)).devices[0].link, bus.port(0).link());
    window.reset();
}

TEST_F(MachineWindow, ADamagedFileIsRefusedWithItsLine) {
    must(writeFile(path, "format = 'valvebench-machine'\nversion = 1\n[[device]\n"));
    window->openFile(path);
    EXPECT_THAT(find<QLabel>("window_message").text().toStdString(), HasSubstr("press.toml, line 3"));
    EXPECT_EQ(window->machine(), nullptr);
}

TEST_F(MachineWindow, TheWarningOfUnstoredValuesOffersStore) {
    connectTo("dsv", 6);
    write("imin_a=450");
    trigger("disconnect");
    click("store_first");
    await("the store", [&] { return session().values().unstoredCount() == 0; });
}

} // namespace
} // namespace vb::test
