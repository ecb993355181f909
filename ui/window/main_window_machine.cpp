#include "core/machine/file/machine_file.h"
#include "ui/common/widgets.h"
#include "ui/machine/machine_page.h"
#include "ui/window/device_list.h"
#include "ui/window/main_window.h"
#include "ui/window/start_page.h"
#include "ui/window/stop_bar.h"

#include <QAction>
#include <QStackedWidget>

namespace vb::ui {

// How the open machine shares the window.

void MainWindow::connectMachineCommands() {
    connect(commands_.saveMachine, &QAction::triggered, this, [this] {
        askForFileToSave(this, tr("Save as a machine"), tr("Machines (*.toml)"), "toml",
                         [this](const QString& path) { saveAsMachine(path); });
    });
    connect(commands_.closeMachine, &QAction::triggered, this, [this] { closeMachine([] {}); });
    connect(findChild<StartPage*>(), &StartPage::machineWanted, this, &MainWindow::openMachine);
}

void MainWindow::saveAsMachine(const QString& path) {
    const auto machine = changeMachine(path, [](Machine&) { return Result<>(); }, IfAbsent::Create);
    if (!machine) {
        message_->setMessage(machine.error().message, Tone::Danger);
        return;
    }
    closeMachine([this, machine = *machine] {
        showMachine(machine);
        machine_->addStrangers();
    });
}

void MainWindow::openMachine(const QString& path) {
    const auto machine = readMachine(path);
    if (!machine)
        message_->setMessage(machine.error().message, Tone::Danger);
    else if (machine_ && machine_->machine().path == machine->path)
        select(machinePage_);
    else
        closeMachine([this, machine = *machine] {
            showMachine(machine);
            machine_->connectMissing();
        });
}

void MainWindow::showMachine(const Machine& machine) {
    machine_ = std::make_unique<MachineSession>(workspace_, machine);
    machinePage_ = new MachinePage(*machine_);
    views_[machinePage_].page = machinePage_;
    pages_->addWidget(machinePage_);
    QTreeWidgetItem& item = devices_->addMachine(machinePage_);
    item.setText(0, machine.name);
    connect(machine_.get(), &MachineSession::changed, machinePage_,
            [this, &item] { item.setText(0, machine_->machine().name); });
    // What must be heard of, whichever page is shown.
    connect(machine_.get(), &MachineSession::announced, machinePage_, [this](const QString& message, Tone tone) {
        if (tone == Tone::Danger && !machinePage_->isVisible())
            Q_EMIT workspace_.announced(message, tone);
    });
    connect(machinePage_, &MachinePage::deviceWanted, this, &MainWindow::select);
    connect(machinePage_, &MachinePage::captureWanted, this, &MainWindow::openRecording, Qt::QueuedConnection);
    select(machinePage_);
}

void MainWindow::closeMachine(const std::function<void()>& then) {
    if (!machine_) {
        then();
        return;
    }
    const std::vector<DeviceSession*> sessions = machine_->sessions();
    for (DeviceSession* each : sessions)
        each->stop();
    const auto leave = [this, then] {
        if (machine_) {
            machinePage_->hide();
            const std::vector<DeviceSession*> open = machine_->sessions();
            for (DeviceSession* each : open)
                if (views_.contains(each) && each->device().allows().write)
                    workspace_.disconnectFrom(*each);
            closePage(std::exchange(machinePage_, nullptr));
            machine_.reset();
        }
        workspace_.afterClosing(then);
    };
    const QString verb = commands_.closeMachine->text();
    unlessWorkIsLost(sessions, verb, [this, verb, leave] {
        if (!machine_ || machine_->sessions().empty())
            leave();
        else
            stopBar_->afterStops(verb, leave, machine_->sessions());
    });
}

} // namespace vb::ui
