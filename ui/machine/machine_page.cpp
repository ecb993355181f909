#include "ui/machine/machine_page.h"

#include "ui/common/widgets.h"
#include "ui/machine/details_tab.h"
#include "ui/machine/devices_tab.h"
#include "ui/machine/events_tab.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QTabWidget>

namespace vb::ui {

MachinePage::MachinePage(MachineSession& session) {
    QLabel* title = plainLabel({}, true);
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.3);
    title->setFont(large);
    auto* report = new QPushButton(icon("file-earmark-pdf"), tr("Service report…"));
    report->setObjectName("service_report");
    report->setToolTip(tr("The work of this visit, with the captures that are selected under Events"));
    auto* head = new QHBoxLayout;
    head->setContentsMargins(8, 6, 8, 0);
    head->addWidget(title, 1);
    head->addWidget(report);

    auto* devices = new DevicesTab(session);
    auto* events = new EventsTab(session);
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->addTab(devices, tr("Devices"));
    tabs->addTab(events, tr("Events"));
    tabs->addTab(new DetailsTab(session), tr("Details"));
    auto* message = new Banner;
    message->setObjectName("machine_message");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(head);
    column->addWidget(tabs, 1);
    column->addWidget(message);

    const auto showTitle = [&session, title] {
        QStringList parts{session.machine().name, session.machine().customer, session.machine().site};
        parts.removeAll(QString());
        title->setText(parts.join(" · ").simplified().left(200));
    };
    showTitle();
    connect(&session, &MachineSession::changed, this, showTitle);
    connect(&session, &MachineSession::announced, message, &Banner::setMessage);
    connect(devices, &DevicesTab::deviceWanted, this, &MachinePage::deviceWanted);
    connect(events, &EventsTab::captureWanted, this, &MachinePage::captureWanted);
    connect(report, &QPushButton::clicked, this, [this, &session, events] {
        askForFileToSave(
            this, Msg::tr("Save report"), Msg::tr("PDF (*.pdf)"), "pdf",
            [&session, events](const QString& path) { session.saveReport(path, events->selectedCaptures()); });
    });
}

} // namespace vb::ui

#include "moc_machine_page.cpp"
