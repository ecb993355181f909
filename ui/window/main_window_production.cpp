#include "ui/production/production_page.h"
#include "ui/window/main_window.h"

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
    commands_.production->setChecked(Workstation::load().operatorMode);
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

} // namespace vb::ui
