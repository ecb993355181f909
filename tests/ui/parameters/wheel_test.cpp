#include "tests/support/bytes.h"
#include "tests/support/window_driver.h"

#include <QScrollBar>

#include <gtest/gtest.h>

namespace vb::test {
namespace {

TEST(FieldReport, TheWheelScrollsTheTreeAndEscapeDropsATypedValueWithNothingSent) {
    const WindowDriver user;
    user.connectTo("dsv", 6);
    std::size_t writes = 0;
    user.editParameter("imin_a", "999", Qt::Key_Escape);
    user.find<QLineEdit>("search").clear();
    auto& tree = user.find<QTreeView>("parameters");
    tree.expandAll();
    tree.scrollToTop();
    for (int y = 5; y < tree.viewport()->height(); y += 15) {
        const QPoint at(tree.columnViewportPosition(1) + 10, y);
        QWidget* under = tree.viewport()->childAt(at);
        QWheelEvent wheel(at, tree.viewport()->mapToGlobal(at), {}, {0, -120}, Qt::NoButton, Qt::NoModifier,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(under != nullptr ? under : tree.viewport(), &wheel);
        QApplication::processEvents();
    }
    user.awaitIdle();
    EXPECT_GT(tree.verticalScrollBar()->value(), 0);
    EXPECT_EQ(user.session().values().editCount(), 0);
    EXPECT_TRUE(user.session().device().writeLog().take(writes).empty());
}

} // namespace
} // namespace vb::test
