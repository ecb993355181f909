#pragma once

#include "app/wiring/wiring.h"
#include "ui/common/theme.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeView>

namespace vb::test {

/// Works the real window by mouse and keyboard, with settings and a bench of its own. Throws where a user would be
/// stuck.
class WindowDriver {
public:
    explicit WindowDriver(const std::atomic<bool>* interrupted = nullptr) : wiring("sim:" + folder.path()) {
        ui::useStyle();
        QApplication::setOrganizationName("valvebench");
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder.path());
        window = std::make_unique<ui::MainWindow>(wiring, interrupted);
        window->showNormal();
        window->resize(1366, 768);
    }

    static void await(const std::string& what, const std::function<bool()>& condition) {
        if (!QTest::qWaitFor(condition, 30000))
            throw std::runtime_error("waited in vain for " + what);
    }

    /// The visible, enabled widget of this name, once there is one.
    template <typename Widget>
    Widget& find(const QString& name) const {
        Widget* found = nullptr;
        await(name.toStdString(), [&] {
            for (Widget* each : window->findChildren<Widget*>(name))
                found = each->isVisible() && each->isEnabled() ? each : found;
            return found != nullptr;
        });
        return *found;
    }
    void click(const QString& name) const { QTest::mouseClick(&find<QAbstractButton>(name), Qt::LeftButton); }
    void trigger(const QString& name) const {
        auto* action = window->findChild<QAction*>(name);
        await(name.toStdString(), [&] { return action->isEnabled(); });
        action->trigger();
    }
    void enter(const QString& name, const QString& text) const {
        auto& field = find<QLineEdit>(name);
        field.selectAll();
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
    }
    void showTab(const QString& title) const {
        for (QTabWidget* tabs : window->findChildren<QTabWidget*>())
            for (int i = 0; i < tabs->count() && tabs->isVisible(); ++i)
                if (tabs->tabText(i) == title)
                    tabs->setCurrentIndex(i);
    }

    /// Shows each page of the selected device in turn, inner tabs too. `visit` gets the titles that lead to it.
    void forEachPage(const std::function<void(const QStringList&)>& visit) const {
        visitTabs(*window->centralWidget(), {}, visit);
    }

    ui::DeviceSession& session() const { return *window->currentSession(); }
    void awaitIdle() const {
        await("the work to end",
              [&] { return window->currentSession() != nullptr && session().worker().activity().isEmpty(); });
    }
    void connectTo(const QString& family, int address, const QString& link = {}) const {
        window->workspace().connectTo({link.isEmpty() ? wiring.simulatedLink() : link, family, {.address = address}});
        awaitIdle();
    }
    void connectToBench() const {
        click("simulated_button");
        await("the bench",
              [&] { return window->workspace().worker().isIdle() && window->currentSession() != nullptr; });
    }
    void select(std::size_t session) const {
        window->select(window->workspace().sessions().at(session).get());
        awaitIdle();
    }
    void takeControl() const {
        trigger("take_control");
        click("confirm");
        await("control", [&] { return session().snapshot().inControl; });
    }
    void awaitState(const QString& state) const {
        await(state.toStdString(),
              [&] { return session().snapshot().state != nullptr && session().snapshot().state->key == state; });
    }
    double value(const QString& key) const {
        const Signal& signal = *session().layout().signal(key);
        return signal.quantity.toEngineering(session().snapshot().value(signal));
    }
    void awaitValue(const QString& key, double wanted, double tolerance) const {
        await(key.toStdString(), [&] { return std::abs(value(key) - wanted) <= tolerance; });
    }

    /// Searches for the parameter, opens its editor and types, ending with `lastKey`.
    void editParameter(const QString& key, const QString& text, Qt::Key lastKey = Qt::Key_Return) const {
        trigger("find");
        QTest::keyClicks(&find<QLineEdit>("search"), key);
        auto& tree = find<QTreeView>("parameters");
        const QAbstractItemModel& model = *tree.model();
        tree.setCurrentIndex(
            model.match(model.index(0, 0), Qt::UserRole + 1, key, 1, Qt::MatchExactly | Qt::MatchRecursive).at(0));
        QTest::keyClick(&tree, Qt::Key_Return);
        auto* editor = qobject_cast<QLineEdit*>(tree.indexWidget(tree.currentIndex().siblingAtColumn(1)));
        if (editor == nullptr)
            throw std::runtime_error("no editor opened for " + key.toStdString());
        editor->selectAll();
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, lastKey);
        await("the editor to close",
              [&] { return tree.indexWidget(tree.currentIndex().siblingAtColumn(1)) == nullptr; });
    }

    QTemporaryDir folder;
    Wiring wiring;
    std::unique_ptr<ui::MainWindow> window;

private:
    static void visitTabs(const QWidget& page, const QStringList& titles,
                          const std::function<void(const QStringList&)>& visit) {
        QTest::qWait(40);
        const QList<QTabWidget*> inner = page.findChildren<QTabWidget*>();
        const auto shown = std::ranges::find_if(inner, &QWidget::isVisible);
        if (shown == inner.end()) {
            visit(titles);
            return;
        }
        QTabWidget& tabs = **shown;
        for (int i = 0; i < tabs.count(); ++i) {
            if (tabs.isTabVisible(i)) {
                tabs.setCurrentIndex(i);
                visitTabs(*tabs.widget(i), titles + QStringList(tabs.tabText(i)), visit);
            }
        }
        tabs.setCurrentIndex(0);
    }
};

} // namespace vb::test
