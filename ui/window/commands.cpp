#include "ui/window/commands.h"

#include "ui/common/theme.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QToolBar>

namespace vb::ui {
namespace {

QAction* makeAction(QWidget& window, const char* name, const QString& text, const QString& iconName = {},
                    const QKeySequence& key = {}, const QString& help = {}) {
    auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, &window);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setStatusTip(help);
    action->setToolTip(key.isEmpty() ? help : QString("%1 (%2)").arg(help, key.toString(QKeySequence::NativeText)));
    return action;
}

} // namespace

Commands::Commands(QMainWindow& window)
    : connectTo(makeAction(window, "connect", tr("Connect…"), "plug", Qt::CTRL | Qt::Key_K,
                           tr("Find devices on a port, or watch a running bus"))),
      simulatedBench(makeAction(window, "simulated", tr("Try the simulated bench"), "cpu", {},
                                tr("Valves, a drive and amplifiers that need no hardware"))),
      openFile(makeAction(window, "open", tr("Open file…"), "folder2-open", QKeySequence::Open,
                          tr("A machine, a parameter set, a recipe, a recording, a description or a capture"))),
      newSet(makeAction(window, "new_set", tr("New parameter set…"), "file-earmark", QKeySequence::New,
                        tr("Prepare settings without a device"))),
      saveSet(makeAction(window, "save", tr("Save parameter set…"), "download", QKeySequence::Save,
                         tr("Save all settings to a file"))),
      restore(makeAction(window, "restore", tr("Restore from a file…"), {}, Qt::CTRL | Qt::Key_R,
                         tr("Write a parameter set to this device"))),
      disconnect(makeAction(window, "disconnect", tr("Disconnect"), "x-lg", QKeySequence::Close,
                            tr("Stop this device and hand it back to the bus"))),
      terminal(makeAction(window, "terminal", tr("Terminal…"), {}, Qt::CTRL | Qt::Key_T,
                          tr("A plain terminal for service ports"))),
      descriptions(makeAction(window, "descriptions", tr("Your own devices…"), "plus-lg", {},
                              tr("Add a device that Valvebench does not know, from a folder that describes it"))),
      saveMachine(makeAction(window, "save_machine", tr("Save as a machine…"), "gear", Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                             tr("Keep the connected devices by name, with their history and their faults"))),
      closeMachine(makeAction(window, "close_machine", tr("Close the machine"), {}, {},
                              tr("Disconnect its devices, and end the recording of its events"))),
      results(makeAction(window, "results", tr("Results…"), "clock-history", {},
                         tr("Find the recorded runs of tested units, with their reports and trends"))),
      commissioningReport(makeAction(window, "commissioning_report", tr("Commissioning report…"), "file-earmark-pdf",
                                     {}, tr("Save this device's state and settings as a PDF"))),
      quit(makeAction(window, "quit", tr("Quit"), {}, Qt::CTRL | Qt::Key_Q)),
      undo(makeAction(window, "undo", tr("Undo"), "arrow-counterclockwise", QKeySequence::Undo)),
      redo(makeAction(window, "redo", tr("Redo"), {}, QKeySequence::Redo)),
      find(makeAction(window, "find", tr("Find parameter"), {}, QKeySequence::Find)),
      production(makeAction(window, "production", tr("Production"), "list-check", Qt::CTRL | Qt::Key_E,
                            tr("Configure and test units by a recipe, at the end of the line"))),
      read(makeAction(window, "read", tr("Read"), "arrow-down-circle", Qt::Key_F5,
                      tr("Read every parameter from the device"))),
      write(makeAction(window, "write", tr("Write"), "arrow-up-circle", Qt::Key_F6,
                       tr("Write the edits and read them back"))),
      store(makeAction(window, "store", tr("Store"), "save", Qt::Key_F7,
                       tr("Make the device's present values permanent"))),
      takeControl(makeAction(window, "take_control", tr("Take control"), "hand-index-thumb", Qt::Key_F9,
                             tr("Allow this device to be moved from here"))),
      stop(makeAction(window, "stop", tr("Stop"), "stop-circle-fill", Qt::Key_F12,
                      tr("Stop every connected device, whoever started it, and release control"))),
      monitor(makeAction(window, "monitor", tr("Bus monitor"), "activity", Qt::CTRL | Qt::Key_M,
                         tr("Show this link's traffic"))),
      dark(makeAction(window, "dark", tr("Dark theme"))),
      support(makeAction(window, "support", tr("Save support bundle"), "box-seam", {},
                         tr("Versions, log, recent bus traffic and parameters in one file"))),
      about(makeAction(window, "about", tr("About Valvebench"))),
      manual(makeAction(window, "manual", tr("Manual"), "question-circle", Qt::Key_F1,
                        tr("Open the manual at the present page"))),
      languages(new QActionGroup(&window)) {
    for (const auto& [code, name] :
         {std::pair<QString, QString>{"", tr("System language")}, {"en", "English"}, {"de", "Deutsch"}}) {
        QAction* action = languages->addAction(name);
        action->setObjectName("language_" + code);
        action->setData(code);
        action->setCheckable(true);
        action->setChecked(QSettings().value("language").toString() == code);
    }
    dark->setCheckable(true);
    buildMenus(window);
    buildToolBar(window);
}

void Commands::buildMenus(QMainWindow& window) {
    QMenuBar* bar = window.menuBar();
    bar->addMenu(tr("&File"))
        ->addActions({connectTo, simulatedBench, newSet, openFile, saveSet, saveMachine, closeMachine, descriptions,
                      results, terminal, disconnect, quit});
    bar->addMenu(tr("&Edit"))->addActions({undo, redo, find});
    bar->addMenu(tr("&Device"))
        ->addActions({read, write, store, restore, commissioningReport, takeControl, stop, monitor});
    simulationMenu = bar->addMenu(tr("&Simulation"));
    viewMenu = bar->addMenu(tr("&View"));
    viewMenu->addAction(production);
    viewMenu->addAction(dark);
    viewMenu->addMenu(tr("Language"))->addActions(languages->actions());
    bar->addMenu(tr("&Help"))->addActions({manual, support, about});
}

void Commands::buildToolBar(QMainWindow& window) const {
    auto* tools = new QToolBar;
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->setIconSize({18, 18});
    tools->setObjectName("tools");
    tools->addActions({connectTo, monitor, production});
    tools->addSeparator();
    tools->addActions({read, write, store});
    tools->addSeparator();
    tools->addAction(takeControl);

    auto* stopButton = new QPushButton(icon("stop-circle-fill", QColor(Qt::white)), tr("STOP  (F12)"));
    stopButton->setObjectName("stop_button");
    stopButton->setToolTip(stop->statusTip());
    stopButton->setFocusPolicy(Qt::TabFocus);
    stopButton->setStyleSheet(
        "QPushButton { background: #C62828; color: white; font-weight: bold; border: 2px solid #8E1B1B;"
        " border-radius: 4px; padding: 6px 22px } QPushButton:pressed { background: #8E1B1B }"
        " QPushButton:focus { border-color: #F0B040 }");
    QObject::connect(stopButton, &QPushButton::pressed, stop, &QAction::trigger);

    // In a narrow window the inner bar folds away; Stop never does.
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins(0, 0, 4, 0);
    row->addWidget(tools, 1);
    row->addWidget(stopButton, 0, Qt::AlignRight);
    QToolBar* bar = window.addToolBar(tr("Main"));
    bar->setObjectName("main");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->addWidget(holder);
}

} // namespace vb::ui
