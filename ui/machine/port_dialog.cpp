#include "ui/machine/port_dialog.h"

#include "core/machine/file/machine_edits.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace vb::ui {
namespace {

void listPortsInto(QComboBox& box, Backend& backend, const QString& scheme) {
    const std::vector<LinkKind> kinds = backend.linkKinds();
    const auto kind = std::ranges::find(kinds, scheme.section('+', -1), &LinkKind::scheme);
    if (kind == kinds.end() || kind->overNetwork)
        return;
    auto* searcher = new Worker;
    searcher->setParent(&box);
    searcher->run(
        {}, [&backend, source = kind->source](const Task&) { return backend.ports(source); },
        [&box](const Result<std::vector<PortInfo>>& ports) {
            for (const PortInfo& port : ports.value_or(std::vector<PortInfo>()))
                if (box.findText(port.path) < 0)
                    box.addItem(port.path);
        });
}

} // namespace

void askForPort(QWidget* parent, MachineSession& session, const QString& deviceName, const QString& reason) {
    const auto device = session.machine().find(deviceName);
    if (!device)
        return;
    const QString link = (*device)->link;
    const QString scheme = link.section(':', 0, 0);
    const QString options = link.contains('?') ? '?' + link.section('?', 1) : QString();

    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Msg::tr("Where is it today?"));
    auto* port = new QComboBox;
    port->setObjectName("new_port");
    port->setEditable(true);
    port->addItem(link.section('?', 0, 0).section(':', 1));
    listPortsInto(*port, session.workspace().backend(), scheme);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(Msg::tr("Connect"), QDialogButtonBox::AcceptRole)->setObjectName("use_port");
    buttons->addButton(Msg::tr("Work offline"), QDialogButtonBox::RejectRole)->setObjectName("work_offline");
    auto* form = new QFormLayout(dialog);
    form->addRow(plainLabel(
        (reason + "\n\n" +
         Msg::tr(
             "The port or address of %1 may have another name today. The choice is saved for all devices on its link.")
             .arg(deviceName))
            .trimmed(),
        true));
    form->addRow(Msg::tr("Port or address"), port);
    form->addRow(buttons);
    dialog->resize(dialog->fontMetrics().horizontalAdvance('0') * 70, dialog->fontMetrics().height() * 12);

    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=, &session] {
        const QString chosen = scheme + ':' + port->currentText().trimmed() + options;
        if (!session.change([&](Machine& machine) {
                return replaceLink(machine, session.workspace().backend(), chosen, deviceName);
            }))
            return;
        session.connectMissing();
        dialog->accept();
    });
    dialog->show();
}

} // namespace vb::ui
