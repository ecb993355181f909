#include "tests/support/window_driver.h"

#include <QDir>

#include <iostream>

namespace {

using vb::test::WindowDriver;

void takePictures(const QDir& folder) {
    const WindowDriver user;
    const auto shoot = [&](const char* name) {
        QTest::qWait(400);
        if (!user.window->grab().save(folder.filePath(name)))
            throw std::runtime_error(std::string("cannot write ") + name);
    };
    const auto select = [&](std::size_t index) {
        user.window->select(user.window->workspace().sessions().at(index).get());
        user.awaitIdle();
    };
    user.click("simulated_button");
    WindowDriver::await("the bench", [&] { return user.window->workspace().worker().isIdle(); });
    user.trigger("monitor");

    select(1);
    user.takeControl();
    user.click("ACTIVE");
    for (const char* position : {"220", "60", "180", "150"}) {
        QTest::qWait(500);
        user.enter("setpoint", position);
        QTest::qWait(1600);
    }
    shoot("overview.png");
    user.editParameter("p_positive", "14");
    user.trigger("write");
    user.awaitIdle();
    user.editParameter("p_negative", "14");
    user.find<QLineEdit>("search").clear();
    auto& tree = user.find<QTreeView>("parameters");
    tree.scrollTo(tree.currentIndex(), QTreeView::PositionAtCenter);
    shoot("parameters.png");
    user.trigger("monitor");
    shoot("monitor.png");
}

} // namespace

int main(int argc, char** argv) {
    try {
        const QApplication application(argc, argv);
        const QDir folder(QApplication::arguments().value(1, "."));
        folder.mkpath(".");
        takePictures(folder);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
