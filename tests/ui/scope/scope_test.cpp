#include "core/formats/files.h"
#include "core/scope/names.h"
#include "core/scope/recording/export.h"
#include "tests/support/bytes.h"
#include "tests/support/signals.h"
#include "tests/support/window_driver.h"
#include "ui/scope/recording_page.h"
#include "ui/scope/scope_view.h"

#include <QComboBox>
#include <QTableWidget>
#include <QTreeWidget>

#include <gmock/gmock.h>

#include <thread>

namespace vb::test {
namespace {

class LiveScope : public testing::Test, public WindowDriver {
protected:
    void SetUp() override {
        connectTo("dsv", 6);
        // The screen of the tests is too small for the scope to show by itself.
        for (QAction* action : window->findChildren<QAction*>())
            if (action->shortcut() == QKeySequence(Qt::Key_F8) && !action->isChecked())
                action->trigger();
        await("samples", [&] { return rowsOfChannel(1) > 10; });
    }

    ui::ScopeView& view() const { return *window->findChild<ui::ScopeView*>(); }
    const scope::Scene& scene() const { return view().panel().scene(); }
    QStringList labels() const { return scope::channelLabels(*scene().traces.store, scene().traces.channels); }
    std::size_t rowsOfChannel(std::size_t place) const {
        const scope::Layer& traces = scene().traces;
        return place < traces.channels.size() ? traces.store->track(traces.channels[place])->size() : 0;
    }
    void awaitLabel(const QString& name, const QString& text) const {
        await(text.toStdString(), [&] { return find<QLabel>(name).text().contains(text); });
    }
    /// The first choice that a search for `text` leaves.
    void tick(const QString& text) const {
        click("scope_channels");
        find<QLineEdit>("scope_search").setText(text);
        auto& tree = find<QTreeWidget>("scope_choices");
        QTreeWidgetItem* found = nullptr;
        for (QTreeWidgetItemIterator item(&tree, QTreeWidgetItemIterator::NotHidden); *item != nullptr; ++item)
            found = found == nullptr && (*item)->childCount() == 0 ? *item : found;
        ASSERT_NE(found, nullptr);
        found->setCheckState(0, Qt::Checked);
        tree.window()->close();
    }
    void run() const {
        takeControl();
        session().goTo("ACTIVE");
        awaitState("ACTIVE");
    }
};

TEST_F(LiveScope, FollowsTheDeviceAndKeepsWhatWasTicked) {
    EXPECT_EQ(labels(), (QStringList{"Set value", "Actual value"}));
    awaitLabel("scope_status", " Hz");
    EXPECT_LE(view().minimumSizeHint().width(), 380);
    ui::DeviceSession& valve = session();
    tick("R, ready");
    window->workspace().connectTo({wiring.simulatedLink(), "dgv", {.address = 3}});
    await("the second device", [&] { return window->workspace().sessions().size() == 2; });
    view().follow(window->workspace().sessions().back().get());
    EXPECT_THAT(labels().front().toStdString(), testing::StartsWith("dgv3: "));
    EXPECT_EQ(labels().back(), "dsv6: R, ready");
    window->workspace().disconnectFrom(valve);
    EXPECT_FALSE(labels().join(' ').contains("ready"));
}

TEST_F(LiveScope, PollsWhileOtherWorkGoesOnAndMarksTheWrite) {
    tick("imin_a");
    await("polled values", [&] { return rowsOfChannel(2) > 2; });
    editParameter("imin_a", "450");
    trigger("write");
    await("the new value", [&] {
        const scope::Track& track = *scene().traces.store->track(scene().traces.channels.at(2));
        return track.value(track.size() - 1, {}) == 450;
    });
    await("the marker", [&] { return !scope::markersShown(scene(), scope::Range::all()).empty(); });
    EXPECT_TRUE(scope::markersShown(scene(), scope::Range::all()).back()->text.endsWith("450 mA"));
    // The session reads faults only when its worker is idle.
    must(wiring.benchOf(wiring.simulatedLink())->inject(6, "supply_dip"));
    await("the fault", [&] { return !session().faults().empty(); });
}

TEST_F(LiveScope, ASingleTriggerHoldsTheStepForTheCursors) {
    run();
    view().panel().plot().zoom(0.1, 0);
    click("scope_trigger");
    find<QComboBox>("trigger_mode").setCurrentIndex(2);
    enter("trigger_level", "ten");
    find<QLineEdit>("trigger_level").setText("10");
    click("trigger_arm");
    awaitLabel("scope_status", "Waiting");
    session().setOutput("setpoint", must(session().layout().signal("setpoint")->quantity.parse("50")));
    awaitLabel("scope_status", "Captured");
    EXPECT_NEAR(scene().window.from, -0.2, 1e-9);

    click("scope_cursors");
    auto& plot = find<QWidget>("scope_plot");
    QTest::keyClick(&plot, Qt::Key_A);
    for (int step = 0; step < 30; ++step)
        QTest::keyClick(&plot, Qt::Key_Left, Qt::ShiftModifier);
    awaitLabel("scope_cursor_times", "A -0.1 s, B 0.55 s, B − A 0.65 s");
    auto& table = find<QTableWidget>("scope_readout");
    EXPECT_EQ(table.item(0, 0)->text(), "0");
    EXPECT_EQ(table.verticalHeaderItem(2)->text(), "B − A");
    EXPECT_EQ(table.item(2, 0)->text(), "50");

    view().panel().exportTo(folder.filePath("step.csv"));
    awaitLabel("scope_message", "Wrote");
    EXPECT_NEAR(must(scope::Recording::open(folder.filePath("step.csv"))).survey().span.to, 0.7, 0.1);
    trigger("scope_keep_reference");
    trigger("scope_xy");
    await("the curves", [&] { return scene().curves.lines.size() == 2; });
    click("scope_pause");
    awaitLabel("scope_status", "Waiting");
}

TEST_F(LiveScope, PanningPausesWhileRecordingGoesOnUntilTheLastDeviceLeaves) {
    const QString path = folder.filePath("run.vbrec");
    view().feed().startRecording(path);
    QTest::keyClick(&find<QWidget>("scope_plot"), Qt::Key_Left);
    awaitLabel("scope_status", "Paused · Recording");
    EXPECT_EQ(scene().window, (scope::Range{-11, -1}));
    const std::size_t held = rowsOfChannel(1);
    await("more samples", [&] { return view().feed().acquisition().store()->track({})->size() > held + 20; });
    EXPECT_EQ(rowsOfChannel(1), held);
    window->workspace().disconnectFrom(session());
    await("the file's end", [&] {
        const auto recording = scope::Recording::open(path);
        return recording && recording->survey().complete && recording->survey().rows.at(0) >= 20;
    });
}

TEST_F(LiveScope, RecordsToCsvAndOpensItBesideTheDevice) {
    const QString path = folder.filePath("run.csv");
    view().recordTo(path);
    const std::size_t before = rowsOfChannel(1);
    await("more samples", [&] { return rowsOfChannel(1) > before + 20; });
    click("scope_record");
    awaitLabel("scope_message", "Recorded");
    EXPECT_THAT(must(readFile(path, 1 << 20)).toStdString(), testing::StartsWith("time,setpoint,actual,"));

    window->openFile(path);
    EXPECT_EQ(window->currentSession(), nullptr);
    awaitLabel("scope_status", "Sampled at");
    const scope::Layer& traces = window->findChild<ui::RecordingPage*>()->panel().scene().traces;
    EXPECT_EQ(scope::channelLabels(*traces.store, traces.channels), (QStringList{"setpoint", "actual"}));
    trigger("disconnect");
    EXPECT_EQ(window->findChild<ui::RecordingPage*>(), nullptr);
    EXPECT_NE(window->currentSession(), nullptr);
}

TEST_F(LiveScope, TheBusCyclesOnInTheMiddleOfAFrame) {
    const ProcessData& process = session().device().process();
    const std::uint64_t wanted = process.cycles() + 20;
    std::uint64_t reached = 0;
    view().panel().plot().scene().localise = [&](QString text) {
        for (int tries = 0; tries < 3000 && reached < wanted; ++tries, reached = process.cycles())
            std::this_thread::sleep_for(10ms);
        return text;
    };
    view().panel().plot().repaint();
    view().panel().plot().scene().localise = scope::Scene().localise;
    EXPECT_GE(reached, wanted);
}

TEST(RecordingPage, ReadsEverySampleOfALongRecordingOnZoomingIn) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("long.vbrec");
    const auto store = storeOf(1, 100'000, 100, [](std::size_t row, std::size_t) { return row % 10; });
    must(scope::exportRecording(scope::Recording(store), scope::Range::all(), 0, path));
    ui::RecordingPage page(path, 200'000);
    page.show();
    const auto status = [&] { return page.findChild<QLabel*>("scope_status")->text(); };
    WindowDriver::await("the overview", [&] { return status().contains("zoom in"); });
    page.panel().plot().zoom(0.001, 500);
    WindowDriver::await("the samples", [&] { return status() == "Sampled at 100 Hz"; });
    EXPECT_DOUBLE_EQ(page.panel().scene().traces.store->track({})->valueAt(500.03, {}), 3);
}

TEST(RecordingPage, SaysWhyAFileCannotBeRead) {
    const auto page = std::make_unique<ui::RecordingPage>("/no/such.vbrec");
    WindowDriver::await("the reason", [&] {
        return page->findChild<QLabel*>("recording_problem")->text().startsWith("Cannot read /no/such.vbrec");
    });
    EXPECT_TRUE(page->findChild<ui::ScopePanel*>()->isHidden());
}

} // namespace
} // namespace vb::test
