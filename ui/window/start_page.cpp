#include "ui/window/start_page.h"

#include "ui/common/widgets.h"
#include "ui/machine/machine_session.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QFileInfo>

namespace vb::ui {

StartPage::StartPage(Workspace& workspace, const QList<QAction*>& choices)
    : workspace_(workspace), recent_(new QVBoxLayout) {
    QLabel* title = plainLabel("Valvebench");
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2.2);
    title->setFont(large);

    auto* panel = new QWidget;
    panel->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 70);
    auto* column = new QVBoxLayout(panel);
    column->addStretch(2);
    column->addWidget(title);
    column->addWidget(plainLabel(tr("Commission valve amplifiers and drives over their fieldbus."), true));
    column->addSpacing(16);
    for (QAction* action : choices) {
        auto* button = new QCommandLinkButton(action->text(), action->statusTip());
        button->setObjectName(action->objectName() + "_button");
        button->setIcon(action->icon());
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        column->addWidget(button);
    }
    column->addSpacing(16);
    column->addLayout(recent_);
    column->addStretch(3);
    auto* row = new QHBoxLayout(this);
    row->addStretch();
    row->addWidget(panel, 10);
    row->addStretch();
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    clearLayout(*recent_);
    for (const QString& path : MachineSession::recentFiles()) {
        if (!QFileInfo::exists(path))
            continue;
        if (recent_->isEmpty())
            recent_->addWidget(plainLabel(tr("Recent connections")));
        auto* button = new QPushButton(icon("gear"), QFileInfo(path).completeBaseName().replace('&', "&&"));
        button->setObjectName("recent_machine");
        button->setToolTip(plainToolTip(path));
        connect(button, &QPushButton::clicked, this, [this, path] { Q_EMIT machineWanted(path); });
        recent_->addWidget(button);
    }
    for (const Target& connection : Workspace::recentConnections()) {
        const Family* family = findKey(workspace_.backend().families(), connection.family);
        if (family == nullptr)
            continue;
        if (recent_->isEmpty())
            recent_->addWidget(plainLabel(tr("Recent connections")));
        QString text =
            tr("%1 at %2, on %3")
                .arg(family->model, QString::number(connection.request.address), connection.link.section('?', 0, 0));
        auto* button = new QPushButton(icon("plug"), text.replace('&', "&&"));
        button->setToolTip(plainToolTip(connection.link));
        connect(button, &QPushButton::clicked, this, [this, connection] { workspace_.connectTo(connection); });
        recent_->addWidget(button);
    }
}

} // namespace vb::ui

#include "moc_start_page.cpp"
