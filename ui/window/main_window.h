#pragma once

#include "core/machine/file/machine.h"
#include "ui/session/workspace.h"
#include "ui/window/commands.h"

#include <QMainWindow>
#include <QPointer>

class QLabel;
class QStackedWidget;

namespace vb::ui {

class ActivityBar;
class Banner;
class ConnectDialog;
class DescriptionsDialog;
class DeviceList;
class MachinePage;
class MachineSession;
class ProductionPage;
class ScopeView;
class StopBar;

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    /// Raising `interrupted`, which may be null, stops every device and closes the window.
    MainWindow(Backend& backend, const std::atomic<bool>* interrupted);
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    /// Null while the start page or a monitor is shown.
    DeviceSession* currentSession() const;
    void select(QObject* session);
    void openFile(const QString& path);
    /// Creates the file unless it is a machine already, opens it, and adds the connected devices.
    void saveAsMachine(const QString& path);
    /// Null while none is open.
    MachineSession* machine() const { return machine_.get(); }
    /// Shows the production page.
    ProductionPage& showProduction();

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Views {
        /// Made when first shown.
        QWidget* page = nullptr;
    };

    void buildDocks();
    void connectFileCommands();
    void connectDeviceCommands();
    void connectHelpCommands();
    void showRestore(DeviceSession& session, const SetFile& file);
    void followWorkspace();
    void showCurrent();
    void updateCommands();
    void fillSimulationMenu();
    ConnectDialog& connectDialog();
    DescriptionsDialog& descriptionsDialog();
    void openRecording(const QString& path);
    void closePage(QObject* page);
    void takeControl();
    void showMonitor();
    void disconnectCurrent();
    /// Calls `proceed` at once, or after asking if these sessions hold edits or unstored values.
    void unlessWorkIsLost(const std::vector<DeviceSession*>& sessions, const QString& verb,
                          const std::function<void()>& proceed);
    void shutDown();
    void connectProduction();
    void connectMachineCommands();
    void openMachine(const QString& path);
    void showMachine(const Machine& machine);
    /// Disconnects its devices first, with the usual questions.
    void closeMachine(const std::function<void()>& then);
    bool isInProduction() const;
    void followOperatorMode();
    void quitOnceStopped();

    Workspace workspace_;
    Commands commands_;
    DeviceList* devices_;
    QStackedWidget* pages_;
    ScopeView* scope_;
    std::unique_ptr<MachineSession> machine_;
    MachinePage* machinePage_ = nullptr;
    /// Made when first asked for.
    ProductionPage* production_ = nullptr;
    QDockWidget* deviceDock_ = nullptr;
    QDockWidget* scopeDock_ = nullptr;
    QAction* showScope_ = nullptr;
    StopBar* stopBar_;
    Banner* message_;
    ActivityBar* activity_;
    QLabel* control_;
    QPointer<ConnectDialog> connectDialog_;
    std::map<QObject*, Views> views_;
    /// When a signal asked us to end.
    std::optional<Instant> interruptedAt_;
    bool closing_ = false;
    bool closed_ = false;
};

} // namespace vb::ui
