#include "core/sets/set_file.h"
#include "tests/support/bytes.h"
#include "tests/support/window_driver.h"
#include "ui/common/widgets.h"
#include "ui/sets/set_actions.h"

#include <QComboBox>
#include <QDialog>
#include <QSpinBox>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

TEST(CanOpenInTheWindow, ANewValveIsFoundGivenANodeIdClonedAndUpdated) {
    WindowDriver user;
    qputenv("XDG_DATA_HOME", user.folder.filePath("data").toUtf8());
    user.connectTo("cia408", 40);
    user.editParameter("dither_frequency", "95");
    user.trigger("write");
    user.awaitIdle();
    const QString backup = user.folder.filePath("first.toml");
    must(saveSet(user.session().knownSet(), backup));

    user.trigger("connect");
    auto& kind = user.find<QComboBox>("kind");
    kind.setCurrentIndex(kind.count() - 1);
    user.click("scan");
    auto& stations = user.find<QTreeWidget>("stations");
    const auto pick = [&](const QString& address) {
        WindowDriver::await(address.toStdString(),
                            [&] { return !stations.findItems(address, Qt::MatchExactly).isEmpty(); });
        stations.setCurrentItem(stations.findItems(address, Qt::MatchExactly).front());
    };
    pick("none");
    user.click("change_address");
    auto& address = user.find<QSpinBox>("new_address");
    address.setValue(50);
    qobject_cast<QDialog*>(address.window())->accept();
    pick("50");
    user.click("connect");
    WindowDriver::await("the new valve", [&] { return user.session().device().identity().address == 50; });
    user.awaitIdle();

    ui::offerRestoreOf(user.session(), backup);
    user.click("restore_start");
    WindowDriver::await("the clone", [&] { return user.session().knownSet().values["dither_frequency"] == 95; });
    user.awaitIdle();

    user.showTab("Firmware");
    user.click("demonstration");
    user.click("update");
    user.click("confirm");
    WindowDriver::await("the update",
                        [&] { return user.find<ui::Banner>("outcome").text().contains("Revision 2.0.0"); });
}

} // namespace
} // namespace vb::test
