#pragma once

#include <QCoreApplication>

class QAction;
class QActionGroup;
class QMainWindow;
class QMenu;

namespace vb::ui {

/// The window's actions, arranged in its menus and its tool bar. What they do is the window's business.
struct Commands {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::Commands)

public:
    explicit Commands(QMainWindow& window);

    QAction* connectTo;
    QAction* simulatedBench;
    QAction* openFile;
    QAction* newSet;
    QAction* saveSet;
    QAction* restore;
    QAction* disconnect;
    QAction* terminal;
    QAction* descriptions;
    QAction* saveMachine;
    QAction* closeMachine;
    QAction* results;
    QAction* commissioningReport;
    QAction* quit;
    QAction* undo;
    QAction* redo;
    QAction* find;
    QAction* production;
    QAction* read;
    QAction* write;
    QAction* store;
    QAction* takeControl;
    QAction* stop;
    QAction* monitor;
    QAction* dark;
    QAction* support;
    QAction* about;
    QAction* manual;
    QActionGroup* languages;
    QMenu* viewMenu = nullptr;
    QMenu* simulationMenu = nullptr;

private:
    void buildMenus(QMainWindow& window);
    void buildToolBar(QMainWindow& window) const;
};

} // namespace vb::ui
