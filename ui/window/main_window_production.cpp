#include "ui/production/production_page.h"
#include "ui/window/main_window.h"
#include "ui/window/stop_bar.h"

#include <QMenuBar>
#include <QStackedWidget>
#include <QToolBar>

// How the production page shares the window.
namespace vb::ui {

void MainWindow::connectProduction() {
    commands_.production->setCheckable(true);
    connect(commands_.production, &QAction::toggled, this, [this](bool shown) {
        if (shown && production_ == nullptr) {
            production_ = new ProductionPage(workspace_);
            pages_->addWidget(production_);
            connect(production_, &ProductionPage::operatorModeChanged, this, &MainWindow::followOperatorMode);
            followOperatorMode();
        }
        showCurrent();
    });
    commands_.production->setChecked(Station::load().operatorMode);
}

ProductionPage& MainWindow::showProduction() {
    commands_.production->setChecked(true);
    return *production_;
}

bool MainWindow::isInProduction() const {
    return production_ != nullptr && commands_.production->isChecked();
}

void MainWindow::followOperatorMode() {
    // Their shortcuts go with them.
    menuBar()->setVisible(!production_->isOperatorMode());
    findChild<QToolBar*>("tools")->setVisible(!production_->isOperatorMode());
}

std::vector<RunControl*> MainWindow::fixtureControls() const {
    return production_ != nullptr ? production_->controls() : std::vector<RunControl*>();
}

void MainWindow::stopMachines() {
    if (production_ != nullptr)
        production_->stopAll();
    stopBar_->stopMachines();
}

void MainWindow::stopAll() {
    workspace_.stopAll();
    if (production_ != nullptr)
        production_->stopAll();
}

} // namespace vb::ui
