#include "ui/machine/devices_tab.h"

#include "core/machine/file/machine_edits.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/machine/port_dialog.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QInputDialog>
#include <QPushButton>
#include <QTreeWidget>

namespace vb::ui {

DevicesTab::DevicesTab(MachineSession& session)
    : session_(session), list_(new QTreeWidget), details_(plainLabel({}, true)) {
    list_->setObjectName("machine_devices");
    list_->setAccessibleName(tr("Devices of the machine"));
    list_->setRootIsDecorated(false);
    list_->setAlternatingRowColors(true);
    list_->setHeaderLabels({tr("Name"), tr("Device"), tr("State"), tr("Settings")});
    for (int column = 0; const int digits : {24, 28, 20})
        list_->setColumnWidth(column++, digits * fontMetrics().horizontalAdvance('0'));
    details_->setObjectName("machine_details");
    details_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* column = new QVBoxLayout(this);
    column->addLayout(makeMachineButtons());
    column->addWidget(list_, 1);
    column->addWidget(details_);
    column->addLayout(makeDeviceButtons());

    connect(&session, &MachineSession::changed, this, &DevicesTab::refresh);
    connect(&session, &MachineSession::portDoubted, this,
            [this](const QString& name, const QString& reason) { askForPort(this, session_, name, reason); });
    connect(list_, &QTreeWidget::currentItemChanged, this, &DevicesTab::refresh, Qt::QueuedConnection);
    connect(list_, &QTreeWidget::itemActivated, this, [this] {
        if (DeviceSession* device = chosen() != nullptr ? session_.sessionOf(*chosen()) : nullptr)
            Q_EMIT deviceWanted(device);
        else if (chosen() != nullptr)
            session_.showLastKnown(*chosen());
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (isVisible())
            refresh();
    });
    timer->start(200);
    refresh();
}

QPushButton* DevicesTab::makeButton(const char* name, const QString& text, const QString& help,
                                    const std::function<void()>& onClick, const std::function<bool()>& isPossible) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(help);
    connect(button, &QPushButton::clicked, this, [onClick, isPossible] {
        if (isPossible())
            onClick();
    });
    buttons_.emplace_back(button, isPossible);
    return button;
}

QLayout* DevicesTab::makeMachineButtons() {
    const auto lacksSome = [this] {
        return !session_.isConnecting() && session_.sessions().size() < session_.machine().devices.size();
    };
    const auto hasSome = [this] { return !session_.sessions().empty(); };
    auto* row = new QHBoxLayout;
    row->addWidget(makeButton(
        "machine_connect", tr("Connect"), tr("Connect the devices that are not connected"),
        [this] { session_.connectMissing(); }, lacksSome));
    row->addWidget(makeButton(
        "machine_listen", tr("Listen only"), tr("Record beside a PLC, without sending anything"),
        [this] { session_.listen(); }, lacksSome));
    row->addStretch();
    row->addWidget(makeButton(
        "machine_backup", tr("Back up all"), tr("Make the present settings the reference"),
        [this] { session_.takeMilestones(Milestone::Reference); }, hasSome));
    row->addWidget(makeButton(
        "machine_check", tr("Check all"), tr("Compare each device with the backup"), [this] { session_.check(); },
        hasSome));
    row->addWidget(makeButton(
        "machine_restore", tr("Restore all…"), tr("Write the backup to each device, and store it"),
        [this] { askToRestore(); }, hasSome));
    return row;
}

QLayout* DevicesTab::makeDeviceButtons() {
    const auto isChosen = [this] { return chosen() != nullptr; };
    auto* row = new QHBoxLayout;
    row->addWidget(makeButton(
        "machine_add", tr("Add connected devices"), tr("Take in the devices that are connected and not in the list"),
        [this] { session_.addStrangers(); }, [this] { return !session_.strangers().empty(); }));
    row->addStretch();
    const auto differs = [this] {
        const DeviceSession* device = chosen() != nullptr ? session_.sessionOf(*chosen()) : nullptr;
        return device != nullptr && device->changes() && !device->changes()->values.empty();
    };
    const auto putBack = [this] {
        DeviceSession& device = *session_.sessionOf(*chosen());
        device.putBack([known = device.changes()->known](const Device&) { return known; });
    };
    row->addWidget(makeButton("machine_put_back", tr("Put back"), tr("Write its last known settings, and store them"),
                              putBack, differs));
    row->addWidget(makeButton("machine_rename", tr("Rename…"), {}, [this] { askForName(); }, isChosen));
    row->addWidget(makeButton(
        "machine_port", tr("Change port…"), tr("For all devices on this link"),
        [this] { askForPort(this, session_, chosen()->name, {}); },
        [this] { return chosen() != nullptr && session_.sessionOf(*chosen()) == nullptr; }));
    row->addWidget(makeButton(
        "machine_offline", tr("Last known values"), tr("Open them as a parameter set, without the device"),
        [this] { session_.showLastKnown(*chosen()); }, isChosen));
    row->addWidget(makeButton("machine_remove", tr("Remove…"), {}, [this] { askToRemove(); }, isChosen));
    return row;
}

const MachineDevice* DevicesTab::chosen() const {
    const std::vector<MachineDevice>& devices = session_.machine().devices;
    const int row = list_->currentIndex().row();
    return row >= 0 && row < std::ssize(devices) ? &devices[static_cast<std::size_t>(row)] : nullptr;
}

void DevicesTab::refresh() {
    const std::vector<MachineDevice>& devices = session_.machine().devices;
    while (list_->topLevelItemCount() > std::ssize(devices))
        delete list_->takeTopLevelItem(list_->topLevelItemCount() - 1);
    for (int row = 0; const MachineDevice& device : devices) {
        QTreeWidgetItem* item =
            row < list_->topLevelItemCount() ? list_->topLevelItem(row) : new QTreeWidgetItem(list_);
        ++row;
        const DeviceSession* live = session_.sessionOf(device);
        const auto [state, tone] =
            live != nullptr
                ? live->badge()
                : std::pair(session_.isConnecting() ? tr("connecting…") : tr("not connected"), Tone::Neutral);
        const MachineSession::Finding finding = session_.findingOf(device);
        const DeviceIdentity identity{.model = device.model.isEmpty() ? device.family : device.model,
                                      .address = device.request.address,
                                      .module = device.request.module,
                                      .bus = device.family};
        const QStringList cells{device.name, identity.title(), state, finding.text.simplified()};
        if (item->data(0, Qt::UserRole) == cells)
            continue;
        item->setData(0, Qt::UserRole, cells);
        for (int column = 0; column < cells.size(); ++column)
            item->setText(column, cells[column]);
        item->setIcon(2, icon("circle-fill", tone));
        item->setIcon(3, finding.tone == Tone::Neutral
                             ? QIcon()
                             : icon(finding.tone == Tone::Good ? "check-circle-fill" : "exclamation-triangle-fill",
                                    finding.tone));
        item->setSizeHint(0, {0, fontMetrics().height() * 2});
    }
    if (list_->currentItem() == nullptr)
        list_->setCurrentItem(list_->topLevelItem(0));

    QStringList lines{tr("Connect the machine's devices, then add them here.")};
    if (const MachineDevice* device = chosen()) {
        const MachineSession::Finding finding = session_.findingOf(*device);
        lines = {device->serialNumber.isEmpty() ? device->link
                                                : tr("%1, serial number %2").arg(device->link, device->serialNumber),
                 finding.text,
                 shownNumbers(finding.details.mid(0, 12).join("; ").left(800)) +
                     (finding.details.size() > 12 ? "; …" : "")};
        lines.removeAll(QString());
    }
    if (details_->text() != lines.join('\n'))
        details_->setText(lines.join('\n'));
    for (const auto& [button, isPossible] : buttons_)
        button->setEnabled(isPossible());
}

void DevicesTab::askForName() {
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename"));
    dialog->setLabelText(tr("What the device does in the machine:"));
    dialog->setTextValue(chosen()->name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, old = chosen()->name](const QString& name) {
        session_.change([&](Machine& machine) { return renameDevice(machine, old, name); });
    });
    dialog->show();
}

void DevicesTab::askToRemove() {
    askToConfirm(this, tr("Take %1 out of the machine?").arg(chosen()->name),
                 tr("Its history stays in the machine's folder."), tr("Remove"), [this, name = chosen()->name] {
                     session_.change([&](Machine& machine) { return removeDevice(machine, name); });
                 });
}

void DevicesTab::askToRestore() {
    askToConfirm(this, tr("Restore all devices?"),
                 tr("Each connected device gets the settings of the backup, and stores them. What it holds now is kept "
                    "as a snapshot."),
                 tr("Restore"), [this] { session_.restore(); });
}

} // namespace vb::ui

#include "moc_devices_tab.cpp"
