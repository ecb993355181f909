// The main job in the real window, by mouse and keyboard: ROUTE LINK VALUE BACKUP.

#include "tests/kill/routes.h"
#include "tests/support/window_driver.h"

#include <QFileDialog>

#include <cstdio>

namespace vb::test {
namespace {

void doMainJob(const Route& route, const QString& link, const QString& value, const QString& backup) {
    const WindowDriver user;
    user.connectTo(route.family, routeAddress, link);
    user.editParameter(route.key, value);
    user.trigger("write");
    user.awaitIdle();
    if (route.stores)
        user.trigger("store");
    user.awaitIdle();

    user.trigger("save");
    user.find<QLineEdit>("fileNameEdit").setText(backup);
    const bool replaces = QFile::exists(backup);
    static_cast<QDialog&>(user.find<QFileDialog>({})).accept();
    if (replaces)
        user.click("confirm");
    WindowDriver::await("the backup", [&] { return user.find<QLabel>("message").text().contains("backup.toml"); });

    user.showTab("Overview");
    if (user.session().snapshot().isIn(State::Kind::Fault)) {
        user.click("reset_fault");
        WindowDriver::await("the reset", [&] { return !user.session().snapshot().isIn(State::Kind::Fault); });
    }
    user.takeControl();
    user.click(route.runningState);
    user.awaitState(route.runningState);
    user.enter("setpoint", route.setpoint);
    QTest::qWait(2000);
    user.click("stop_button");
    WindowDriver::await("the stop", [&] { return !user.session().device().process().isStopUnconfirmed(); });
    user.window->close();
    WindowDriver::await("the window to close", [&] { return !user.window->isVisible(); });
}

} // namespace
} // namespace vb::test

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments();
    try {
        vb::test::doMainJob(vb::test::routes.at(words.value(1).toUInt()), words.value(2), words.value(3),
                            words.value(4));
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
    return 0;
}
