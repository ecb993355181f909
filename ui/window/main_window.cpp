#include "ui/window/main_window.h"

#include "core/machine/file_kind.h"
#include "ui/common/widgets.h"
#include "ui/connection/connect_dialog.h"
#include "ui/connection/descriptions_dialog.h"
#include "ui/device/device_page.h"
#include "ui/machine/machine_page.h"
#include "ui/machine/machine_session.h"
#include "ui/production/production_page.h"
#include "ui/results/commissioning_dialog.h"
#include "ui/results/results_window.h"
#include "ui/scope/recording_page.h"
#include "ui/scope/scope_view.h"
#include "ui/session/offline_set.h"
#include "ui/sets/restore_dialog.h"
#include "ui/sets/set_actions.h"
#include "ui/window/activity_bar.h"
#include "ui/window/device_list.h"
#include "ui/window/manual_window.h"
#include "ui/window/monitor_page.h"
#include "ui/window/start_page.h"
#include "ui/window/stop_bar.h"
#include "ui/window/terminal_dialog.h"
#include "ui/window/watch_panel.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QLoggingCategory>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QShortcut>
#include <QStackedWidget>
#include <QStandardPaths>
#include <QStatusBar>

namespace vb::ui {
namespace {

Q_LOGGING_CATEGORY(windowLog, "valvebench.window", QtInfoMsg)

} // namespace

MainWindow::MainWindow(Backend& backend, const std::atomic<bool>* interrupted)
    : workspace_(backend, interrupted),
      commands_(*this),
      devices_(new DeviceList(workspace_)),
      pages_(new QStackedWidget),
      scope_(new ScopeView(workspace_)),
      stopBar_(new StopBar(workspace_)),
      message_(new Banner),
      activity_(new ActivityBar([this] {
          DeviceSession* session = currentSession();
          return session != nullptr ? std::vector{&session->worker(), &workspace_.worker()}
                                    : std::vector{&workspace_.worker()};
      })),
      control_(plainLabel()) {
    const QSettings settings;
    commands_.dark->setChecked(settings.value("dark", isDark()).toBool());
    setDark(commands_.dark->isChecked());
    setWindowIcon(QIcon(":/valvebench.svg"));
    message_->setObjectName("window_message");
    pages_->addWidget(new StartPage(workspace_, {commands_.connectTo, commands_.simulatedBench, commands_.openFile,
                                                 commands_.newSet, commands_.production}));
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->addWidget(stopBar_);
    column->addWidget(pages_, 1);
    column->addWidget(message_);
    setCentralWidget(centre);
    statusBar()->addPermanentWidget(activity_);
    statusBar()->addPermanentWidget(control_);

    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    buildDocks();
    if (!restoreGeometry(settings.value("geometry").toByteArray()) &&
        height() + 40 > screen()->availableSize().height())
        setWindowState(Qt::WindowMaximized);
    restoreState(settings.value("layout").toByteArray());
    showScope_->setChecked(settings.value("scope", width() >= fontMetrics().horizontalAdvance('0') * 140).toBool());
    connectFileCommands();
    connectDeviceCommands();
    connectHelpCommands();
    connectMachineCommands();
    new QShortcut(QKeySequence::NextChild, this, [this] { turnPage(*pages_->currentWidget(), 1); });
    new QShortcut(QKeySequence::PreviousChild, this, [this] { turnPage(*pages_->currentWidget(), -1); });
    followWorkspace();
    QApplication::instance()->installEventFilter(this);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &MainWindow::updateCommands);
    timer->start(50);
    connectProduction();
    showCurrent();
}

MainWindow::~MainWindow() {
    // The views refer to sessions, which go with the workspace before QWidget deletes its children.
    devices_->blockSignals(true);
    delete connectDialog_;
    delete findChild<DescriptionsDialog*>();
    delete scope_;
    delete findChild<ResultsWindow*>();
    delete production_;
    for (const auto& [session, views] : views_)
        delete views.page;
    machine_.reset();
}

void MainWindow::buildDocks() {
    deviceDock_ = new QDockWidget(tr("Devices"));
    deviceDock_->setObjectName("device_dock");
    deviceDock_->setFeatures(QDockWidget::NoDockWidgetFeatures);
    deviceDock_->setTitleBarWidget(new QWidget);
    auto* side = new QVBoxLayout(new QWidget);
    side->setContentsMargins({});
    side->addWidget(devices_, 1);
    side->addWidget(new WatchPanel(workspace_), 1);
    deviceDock_->setWidget(side->parentWidget());
    addDockWidget(Qt::LeftDockWidgetArea, deviceDock_);
    scopeDock_ = new QDockWidget(tr("Scope"));
    scopeDock_->setObjectName("scope_dock");
    scopeDock_->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetFloatable);
    scopeDock_->setWidget(scope_);
    addDockWidget(Qt::RightDockWidgetArea, scopeDock_);
    resizeDocks({deviceDock_, scopeDock_}, {fontMetrics().horizontalAdvance('0') * 28, width() * 31 / 100},
                Qt::Horizontal);
    setContextMenuPolicy(Qt::PreventContextMenu);
    showScope_ = commands_.viewMenu->addAction(tr("Scope"), Qt::Key_F8, this, &MainWindow::showCurrent);
    showScope_->setCheckable(true);
}

void MainWindow::connectFileCommands() {
    connect(commands_.connectTo, &QAction::triggered, this, [this] { connectDialog(); });
    connect(commands_.simulatedBench, &QAction::triggered, &workspace_, &Workspace::connectSimulatedBench);
    connect(commands_.openFile, &QAction::triggered, this, [this] {
        askForFileToOpen(
            this, tr("Open file"),
            tr("Files that Valvebench reads (%1);;All files (*)").arg(filePatternsOf(workspace_.backend())),
            [this](const QString& path) { openFile(path); });
    });
    connect(commands_.descriptions, &QAction::triggered, this, [this] { descriptionsDialog(); });
    connect(commands_.disconnect, &QAction::triggered, this, &MainWindow::disconnectCurrent);
    connect(commands_.terminal, &QAction::triggered, this,
            [this] { (new TerminalDialog(workspace_.backend(), this))->show(); });
    connect(commands_.results, &QAction::triggered, this, [this] { showResults(workspace_, commands_.stop, this); });
    connect(commands_.quit, &QAction::triggered, this, &QWidget::close);
    connect(commands_.newSet, &QAction::triggered, this, [this] {
        askForFamily(this, workspace_.backend().families(), tr("For which device is the new set?"), true,
                     [this](const QString& family, const QString& file) { workspace_.createSet(family, file); });
    });
}

void MainWindow::connectHelpCommands() {
    connect(commands_.dark, &QAction::toggled, this, setDark);
    connect(commands_.manual, &QAction::triggered, this, [this] {
        QWidget& page = *pages_->currentWidget();
        const std::map<QString, QString> chapters{{"vb::ui::ProductionPage", "production"},
                                                  {"vb::ui::MachinePage", "machines"},
                                                  {"vb::ui::RecordingPage", "scope"},
                                                  {"vb::ui::MonitorPage", "window"}};
        if (const auto known = chapters.find(page.metaObject()->className()); known != chapters.end())
            page.setProperty("manual", known->second);
        showManual(*this, scope_->isAncestorOf(QApplication::focusWidget()) ? *scope_ : page);
    });
    scope_->setProperty("manual", "scope");
    connect(commands_.languages, &QActionGroup::triggered, this, [this](const QAction* chosen) {
        QSettings().setValue("language", chosen->data());
        message_->setMessage(tr("The language changes at the next start."), Tone::Info);
    });
    connect(commands_.support, &QAction::triggered, this, [this] {
        const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
        workspace_.saveSupportBundle(
            (documents.exists() ? documents : QDir::home())
                .filePath(QDateTime::currentDateTime().toString("'valvebench-support-'yyyyMMdd-HHmmss'.zip'")));
    });
    connect(commands_.about, &QAction::triggered, this, [this] {
        auto* box = new QMessageBox(
            QMessageBox::NoIcon, tr("About Valvebench"),
            tr("Valvebench %1\n\nFree software under the GNU GPL, version 3, without any warranty. It has been "
               "tested against simulated devices only, and Stop is not an emergency stop.\n\nBuilt with Qt and "
               "Bootstrap Icons.")
                .arg(VALVEBENCH_VERSION),
            QMessageBox::Close, this);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setWindowModality(Qt::NonModal);
        box->show();
    });
}

void MainWindow::connectDeviceCommands() {
    const auto onSession = [this](QAction* action, const std::function<void(DeviceSession&)>& command) {
        connect(action, &QAction::triggered, this, [this, command] {
            // Taking the focus makes an open cell editor hand its value over first.
            if (QWidget* focused = QApplication::focusWidget();
                focused != nullptr && focused->property("filled").toBool())
                focused->parentWidget()->setFocus();
            if (DeviceSession* session = currentSession())
                command(*session);
        });
    };
    onSession(commands_.read, &DeviceSession::readAndTell);
    onSession(commands_.write, &DeviceSession::writeEdits);
    onSession(commands_.store, &DeviceSession::store);
    onSession(commands_.undo, [](DeviceSession& session) { session.values().undoStack().undo(); });
    onSession(commands_.redo, [](DeviceSession& session) { session.values().undoStack().redo(); });
    onSession(commands_.find,
              [this](DeviceSession& session) { qobject_cast<DevicePage*>(views_[&session].page)->searchParameters(); });
    onSession(commands_.saveSet,
              [this](DeviceSession& session) { qobject_cast<DevicePage*>(views_[&session].page)->saveSet(); });
    onSession(commands_.restore, [this](DeviceSession& session) { restoreFromFile(views_[&session].page, session); });
    onSession(commands_.commissioningReport,
              [this](DeviceSession& session) { saveCommissioningReport(this, session); });
    connect(commands_.takeControl, &QAction::triggered, this, &MainWindow::takeControl);
    connect(commands_.stop, &QAction::triggered, stopBar_, &StopBar::stopMachines);
    connect(stopBar_, &StopBar::announced, &workspace_, &Workspace::announced);
    connect(commands_.monitor, &QAction::triggered, this, &MainWindow::showMonitor);
    connect(commands_.simulationMenu, &QMenu::aboutToShow, this, &MainWindow::fillSimulationMenu);
}

void MainWindow::followWorkspace() {
    connect(devices_, &QTreeWidget::currentItemChanged, this, &MainWindow::showCurrent);
    connect(&workspace_, &Workspace::announced, message_, &Banner::setMessage);
    connect(&workspace_, &Workspace::sessionAdded, this, [this](DeviceSession* session) {
        views_[session] = {};
        connect(session, &DeviceSession::scopeWanted, this, [this, session](const QString& key) {
            showScope_->setChecked(true);
            showCurrent();
            scope_->addChannel(*session, key);
        });
        connect(session, &DeviceSession::restoreOffered, this,
                [this, session](const SetFile& file) { showRestore(*session, file); });
        const DeviceIdentity& identity = session->device().identity();
        const bool wasAskedFor = connectDialog_ || findChild<DescriptionsDialog*>() != nullptr;
        if (views_.size() == 1 || (wasAskedFor && session->device().allows().command && identity.module <= 1))
            select(session);
    });
    connect(&workspace_, &Workspace::setOpened, this, &MainWindow::select);
    connect(&workspace_, &Workspace::familyNeeded, this, [this](const QString& path) {
        askForFamily(this, workspace_.backend().families(),
                     tr("The file does not say which device it is for. Which is it?"), false,
                     [this, path](const QString& family, const QString&) { workspace_.openSet(path, family); });
    });
    connect(&workspace_, &Workspace::monitorAdded, this, [this](MonitorSession* monitor) {
        views_[monitor].page = new MonitorPage(*monitor);
        pages_->addWidget(views_[monitor].page);
        select(monitor);
    });
    const auto forget = [this](QObject* session) {
        const Views views = views_.extract(session).mapped();
        delete views.page;
        showCurrent();
    };
    connect(&workspace_, &Workspace::sessionLeaving, this, forget);
    connect(&workspace_, &Workspace::monitorLeaving, this, forget);
    connect(&workspace_, &Workspace::allClosed, this, [this] {
        closed_ = true;
        close();
    });
}

DeviceSession* MainWindow::currentSession() const {
    return isInProduction() ? nullptr : qobject_cast<DeviceSession*>(devices_->current());
}

void MainWindow::select(QObject* session) {
    if (production_ == nullptr || !production_->isOperatorMode())
        commands_.production->setChecked(false);
    devices_->select(session);
}

void MainWindow::showRestore(DeviceSession& session, const SetFile& file) {
    select(&session);
    if (QWidget* page = views_.at(&session).page) {
        delete page->findChild<RestoreDialog*>();
        (new RestoreDialog(session, file, page))->show();
    }
}

void MainWindow::showCurrent() {
    const auto found = views_.find(devices_->current());
    DeviceSession* session = found != views_.end() && !closing_ ? currentSession() : nullptr;
    if (session != nullptr && found->second.page == nullptr) {
        found->second.page = new DevicePage(*session, workspace_);
        pages_->addWidget(found->second.page);
        qCDebug(windowLog) << "showing" << session->device().identity().title();
    }
    QWidget* page = found != views_.end() && found->second.page != nullptr ? found->second.page : pages_->widget(0);
    page = isInProduction() ? production_ : page;
    if (page != pages_->currentWidget() && !views_.empty()) {
        message_->setMessage({}, Tone::Neutral);
        dismissQuestions(*pages_->currentWidget());
    }
    pages_->setCurrentWidget(page);
    const bool hasSignals = session != nullptr && !session->isOffline();
    scope_->follow(hasSignals ? session : nullptr);
    deviceDock_->setVisible(!views_.empty() && !isInProduction());
    scopeDock_->setVisible(hasSignals && showScope_->isChecked());
    setWindowTitle(session != nullptr ? tr("%1 – Valvebench").arg(session->device().identity().title()) : "Valvebench");
    updateCommands();
}

void MainWindow::updateCommands() {
    if (workspace_.isInterrupted() && !interruptedAt_) {
        interruptedAt_ = steadyNow();
        quitOnceStopped();
    }
    // Whoever sends a signal may not be there to answer.
    if (interruptedAt_ && steadyNow() - *interruptedAt_ > stopPatience)
        stopBar_->giveUp();
    stopBar_->refresh();
    DeviceSession* session = currentSession();
    const bool owned = session != nullptr && session->device().allows().write;
    const bool live = owned && session->snapshot().live;
    const bool hasParameters = owned && session->hasParameters();
    const QWidget* focused = QApplication::focusWidget();
    const bool editing = focused != nullptr && focused->property("filled").toBool();
    commands_.read->setEnabled(live && hasParameters);
    commands_.write->setEnabled(live && hasParameters && (session->values().editCount() > 0 || editing));
    commands_.store->setEnabled(live && session->canStore());
    commands_.takeControl->setEnabled(live && !session->snapshot().inControl);
    commands_.undo->setEnabled(owned && session->values().undoStack().canUndo());
    commands_.redo->setEnabled(owned && session->values().undoStack().canRedo());
    commands_.find->setEnabled(hasParameters);
    commands_.saveSet->setEnabled(hasParameters && session->isCurrent());
    commands_.restore->setEnabled(live && hasParameters);
    commands_.commissioningReport->setEnabled(session != nullptr && session->snapshot().live && !session->isOffline());
    commands_.monitor->setEnabled(owned && workspace_.monitoredBusOf(session->device().identity()) != nullptr);
    commands_.saveMachine->setEnabled(!machine_);
    commands_.closeMachine->setEnabled(machine_ != nullptr);
    commands_.disconnect->setEnabled(owned ||
                                     (session == nullptr && devices_->current() != nullptr && !isInProduction()));
    commands_.disconnect->setText(owned && session->isOffline() ? tr("Close set") : tr("Disconnect"));
    commands_.simulationMenu->menuAction()->setVisible(owned && session->device().identity().simulated);
    activity_->refresh();

    const bool mayMove = workspace_.motionOwners().mayMove();
    const QString text = mayMove ? tr("In control: the machine can move") : tr("Not in control");
    if (control_->text() != text) {
        control_->setText(text);
        control_->setMargin(2);
        // A stop that was confirmed is no longer true.
        if (mayMove)
            message_->setMessage({}, Tone::Neutral);
        control_->setStyleSheet(mayMove ? "background: #F0B040; color: black; font-weight: bold" : "");
    }
}

void MainWindow::fillSimulationMenu() {
    commands_.simulationMenu->clear();
    const DeviceSession* session = currentSession();
    if (session == nullptr)
        return;
    const DeviceIdentity identity = session->device().identity();
    const auto bench = workspace_.backend().benchOf(identity.link);
    for (const Injection& injection : bench ? bench->injections(identity.address) : std::vector<Injection>())
        commands_.simulationMenu->addAction(injection.name, this,
                                            [weak = std::weak_ptr(bench), identity, key = injection.key] {
                                                if (const auto open = weak.lock())
                                                    open->inject(identity.address, key);
                                            });
}

ConnectDialog& MainWindow::connectDialog() {
    if (!connectDialog_)
        connectDialog_ = new ConnectDialog(workspace_, this);
    connectDialog_->show();
    connectDialog_->activateWindow();
    return *connectDialog_;
}

void MainWindow::openFile(const QString& path) {
    if (isRecipeFile(path)) {
        showProduction().openRecipe(path);
        return;
    }
    const FileKind file = kindOfFile(path, workspace_.backend());
    switch (file.kind) {
    case FileKind::Machine: openMachine(path); break;
    case FileKind::Description: descriptionsDialog().importFolder(path); break;
    case FileKind::Capture: workspace_.openCapture(path); break;
    case FileKind::Recording: openRecording(path); break;
    case FileKind::Set: workspace_.openSet(path); break;
    case FileKind::Firmware:
        message_->setMessage(tr("Connect to the device first, then open the package on its Firmware page."),
                             Tone::Info);
        break;
    case FileKind::VendorFile:
        if (file.family->files->holdsSettings(path))
            workspace_.openSet(path);
        else
            connectDialog().useDescriptionFile(*file.family, path);
        break;
    }
}

DescriptionsDialog& MainWindow::descriptionsDialog() {
    auto* dialog = findChild<DescriptionsDialog*>();
    if (dialog == nullptr)
        dialog = new DescriptionsDialog(workspace_, this);
    dialog->show();
    dialog->activateWindow();
    return *dialog;
}

void MainWindow::openRecording(const QString& path) {
    // It may have grown since it was last opened.
    for (auto each = views_.begin(); each != views_.end();)
        if (QObject* open = (each++)->first; open->property("recording") == path)
            closePage(open);
    auto* page = new RecordingPage(path);
    page->setProperty("recording", path);
    views_[page].page = page;
    pages_->addWidget(page);
    devices_->addRecording(page, path);
    select(page);
}

void MainWindow::closePage(QObject* page) {
    views_.erase(page);
    devices_->remove(page);
    delete page;
    showCurrent();
}

void MainWindow::takeControl() {
    DeviceSession* session = currentSession();
    if (session == nullptr)
        return;
    dismissQuestions(*views_[session].page);
    QStringList details = session->device().controlWarnings();
    details.prepend(tr("Your commands will move the machine. Make sure that nobody is at risk, and that its emergency "
                       "stop is within reach. Stop or F12 ends control."));
    if (session->hasOpenRestore())
        details.prepend(tr("A restore was interrupted: the device may hold a mixture of old and new values."));
    askToConfirm(views_[session].page, tr("Take control of %1?").arg(session->device().identity().title()),
                 details.join("\n\n"), tr("Take control"), [session] { session->takeControl(); });
}

void MainWindow::showMonitor() {
    const DeviceSession* session = currentSession();
    if (session == nullptr)
        return;
    const DeviceIdentity device = session->device().identity();
    for (const auto& [each, views] : views_) {
        if (const auto* monitor = qobject_cast<MonitorSession*>(each); monitor != nullptr &&
                                                                       monitor->source().name == device.link &&
                                                                       monitor->source().log->bus->key == device.bus) {
            select(each);
            return;
        }
    }
    workspace_.watchOwnTraffic(device);
}

void MainWindow::disconnectCurrent() {
    if (auto* monitor = qobject_cast<MonitorSession*>(devices_->current())) {
        workspace_.closeMonitor(*monitor);
    } else if (auto* recording = qobject_cast<RecordingPage*>(devices_->current())) {
        closePage(recording);
    } else if (qobject_cast<MachinePage*>(devices_->current()) != nullptr) {
        closeMachine([] {});
    } else if (DeviceSession* session = currentSession()) {
        const std::vector<DeviceSession*> station = workspace_.sessionsOfStation(*session);
        for (DeviceSession* each : station)
            each->stop();
        const auto leave = [this, guarded = QPointer(session)] {
            if (guarded && views_.contains(guarded))
                workspace_.disconnectFrom(*guarded);
        };
        const QString verb = commands_.disconnect->text();
        unlessWorkIsLost(station, verb, [this, verb, leave, station] { stopBar_->afterStops(verb, leave, station); });
    }
}

void MainWindow::unlessWorkIsLost(const std::vector<DeviceSession*>& sessions, const QString& verb,
                                  const std::function<void()>& proceed) {
    QStringList losses;
    std::vector<QPointer<DeviceSession>> unstored;
    for (DeviceSession* session : sessions) {
        if (const OfflineSet* offline = OfflineSet::of(*session)) {
            if (offline->isModified())
                losses << tr("%1: the changes that were not saved will be lost.").arg(offline->name());
            continue;
        }
        const QString title = session->device().identity().title();
        if (const int count = session->values().editCount(); count > 0)
            losses << tr("%1: edits that were not written (%2) will be lost.").arg(title).arg(count);
        if (const int count = session->values().unstoredCount(); count > 0)
            losses
                << tr("%1: values that were not stored (%2) last only until it is switched off.").arg(title).arg(count);
        if (session->values().unstoredCount() > 0)
            unstored.emplace_back(session);
    }
    if (losses.isEmpty()) {
        proceed();
        return;
    }
    QMessageBox& question = askToConfirm(this, tr("Go on all the same?"), losses.join('\n'), verb, proceed);
    if (unstored.empty())
        return;
    // It does not go on, so that the outcome of the store is seen.
    QPushButton* store = question.addButton(tr("Store"), QMessageBox::ActionRole);
    store->setObjectName("store_first");
    connect(store, &QPushButton::clicked, this, [unstored] {
        for (const QPointer<DeviceSession>& session : unstored)
            if (session && session->sharedDevice())
                session->store();
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(closed_);
    workspace_.motionOwners().stop();
    if (closing_)
        return;
    std::vector<DeviceSession*> sessions;
    for (const auto& session : workspace_.sessions())
        sessions.push_back(session.get());
    unlessWorkIsLost(sessions, tr("Quit"), [this] { quitOnceStopped(); });
}

void MainWindow::quitOnceStopped() {
    workspace_.motionOwners().stop();
    stopBar_->afterStops(tr("Quit"), [this] { shutDown(); });
}

void MainWindow::shutDown() {
    if (std::exchange(closing_, true))
        return;
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("layout", saveState());
    settings.setValue("scope", showScope_->isChecked());
    settings.setValue("dark", commands_.dark->isChecked());
    workspace_.motionOwners().stop();
    workspace_.closeAll();
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    // These give up their labels in a narrow window, so that Take control stays in sight.
    const bool isNarrow = width() < fontMetrics().horizontalAdvance('0') * 130;
    for (QAction* each : {commands_.monitor, commands_.production})
        each->setPriority(isNarrow ? QAction::LowPriority : QAction::NormalPriority);
}

/// Sees the Stop key before any menu, editor or dialog can take it.
bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (isKey && static_cast<QKeyEvent*>(event)->key() == Qt::Key_F12)
        stopBar_->stopMachines();
    return false;
}

} // namespace vb::ui

#include "moc_main_window.cpp"
