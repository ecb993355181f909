#include "ui/connection/connect_dialog.h"

#include "ui/common/widgets.h"
#include "ui/connection/link_form.h"
#include "ui/connection/module_chooser.h"
#include "ui/connection/station_change_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace vb::ui {

ConnectDialog::ConnectDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent),
      workspace_(workspace),
      stations_(new QTreeWidget),
      family_(new QComboBox),
      address_(new QSpinBox),
      modules_(new ModuleChooser),
      settings_(new QLineEdit),
      anyIdent_(new QCheckBox(tr("Take the station for this device, although its ident does not say so"))),
      message_(new Banner),
      progress_(new QProgressBar) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Connect"));
    auto* advanced = new QWidget;
    auto* advancedForm = new QFormLayout(advanced);
    advancedForm->setContentsMargins({});
    auto* linkOptions = new QFormLayout;
    advancedForm->addRow(linkOptions);
    link_ = new LinkForm(workspace.backend(), *linkOptions);
    settings_->setPlaceholderText(tr("key=value, separated by spaces"));
    settings_->setToolTip(plainToolTip(tr("What the device cannot tell, such as its mode where it has no parameter "
                                          "channel, or start-up parameters of a GSD.")));
    advancedForm->addRow(tr("Settings"), settings_);
    anyIdent_->setObjectName("any_ident");
    advancedForm->addRow(anyIdent_);
    auto* showAdvanced = new QCheckBox(tr("Advanced"));
    connect(showAdvanced, &QCheckBox::toggled, advanced, &QWidget::setVisible);

    scan_ = new QPushButton(tr("&Scan"));
    scan_->setObjectName("scan");
    stations_->setObjectName("stations");
    stations_->setAccessibleName(tr("Stations found"));
    stations_->setRootIsDecorated(false);
    stations_->setHeaderLabels({tr("Address"), tr("Likely device"), tr("Ident"), tr("Condition")});
    stations_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    message_->setObjectName("message");
    progress_->setTextVisible(false);
    progress_->setMaximumHeight(6);

    auto* layout = new QVBoxLayout(this);
    auto* top = new QHBoxLayout;
    top->addWidget(link_, 1);
    top->addWidget(scan_);
    layout->addLayout(top);
    layout->addWidget(stations_, 1);
    layout->addLayout(makeTargetRow());
    layout->addWidget(modules_);
    layout->addWidget(showAdvanced);
    layout->addWidget(advanced);
    layout->addWidget(message_);
    layout->addWidget(progress_);
    layout->addLayout(makeButtons());
    advanced->hide();
    modules_->hide();

    followChoices();
    setBusy({});
    message_->setMessage(tr("Pick the link and scan it. On a bus, Valvebench listens first and sends nothing if "
                            "another master is running."),
                         Tone::Info);
    resize(fontMetrics().horizontalAdvance('0') * 88, fontMetrics().height() * 27);
}

void ConnectDialog::followChoices() {
    connect(scan_, &QPushButton::clicked, this, &ConnectDialog::scan);
    connect(modules_, &ModuleChooser::failed, this,
            [this](const QString& text) { message_->setMessage(text, Tone::Danger); });
    connect(link_, &LinkForm::announced, this, [this](const QString& text) { message_->setMessage(text, Tone::Info); });
    connect(link_, &LinkForm::familySuggested, this, [this](const QString& key) {
        if (!modules_->path().isEmpty())
            return;
        family_->setCurrentIndex(family_->findData(key));
        address_->setValue(family().usualAddress());
    });
    connect(link_, &LinkForm::changed, this, [this] {
        stations_->clear();
        if (!busy_)
            setBusy({});
    });
    connect(stations_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item == nullptr || item->data(0, Qt::UserRole).isValid())
            return;
        family_->setCurrentIndex(std::max(family_->findData(item->data(1, Qt::UserRole)), 0));
        address_->setValue(item->text(0).toInt());
    });
    connect(stations_, &QTreeWidget::itemDoubleClicked, this, [this](const QTreeWidgetItem* item) {
        (item->data(0, Qt::UserRole).isValid() ? readdress_ : connect_)->click();
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        const double share = workspace_.worker().progress();
        progress_->setMaximum(share < 0 ? 0 : 100);
        progress_->setValue(static_cast<int>(share * 100));
    });
    timer->start(50);
}

ConnectDialog::~ConnectDialog() {
    if (busy_)
        workspace_.worker().cancelAll();
}

QLayout* ConnectDialog::makeTargetRow() {
    listFamilies();
    family_->setAccessibleName(tr("Device"));
    address_->setAccessibleName(tr("Address"));

    address_->setValue(family().usualAddress());
    connect(family_, &QComboBox::currentIndexChanged, this, &ConnectDialog::followFamily);
    connect(&workspace_, &Workspace::familiesChanged, this, &ConnectDialog::listFamilies);
    readdress_ = new QPushButton(tr("Change address…"));
    readdress_->setObjectName("change_address");
    connect(readdress_, &QPushButton::clicked, this, &ConnectDialog::askForChange);
    auto* row = new QHBoxLayout;
    row->addWidget(plainLabel(tr("Device")));
    row->addWidget(family_, 1);
    row->addWidget(plainLabel(tr("Address")));
    row->addWidget(address_);
    row->addWidget(readdress_);
    return row;
}

QLayout* ConnectDialog::makeButtons() {
    watch_ = new QPushButton(icon("activity"), tr("&Watch only"));
    watch_->setObjectName("watch");
    watch_->setToolTip(tr("Open the bus monitor, which never sends"));
    connect_ = new QPushButton(icon("plug"), tr("&Connect"));
    connect_->setObjectName("connect");
    connectAll_ = new QPushButton(tr("Connect &all"));
    connectAll_->setObjectName("connect_all");
    connect(connectAll_, &QPushButton::clicked, this, &ConnectDialog::connectToAll);
    auto* cancel = new QPushButton(tr("Cancel"));
    scan_->setDefault(true);
    connect(watch_, &QPushButton::clicked, this, &ConnectDialog::watch);
    connect(connect_, &QPushButton::clicked, this, &ConnectDialog::connectToStation);
    connect(cancel, &QPushButton::clicked, this, [this] { busy_ ? workspace_.worker().cancelAll() : reject(); });
    auto* row = new QHBoxLayout;
    row->addWidget(watch_);
    row->addStretch();
    row->addWidget(cancel);
    row->addWidget(connectAll_);
    row->addWidget(connect_);
    return row;
}

void ConnectDialog::listFamilies() {
    const QVariant chosen = family_->currentData();
    const QSignalBlocker silent(family_);
    families_ = &workspace_.backend().families();
    family_->clear();
    for (const Family& each : *families_)
        family_->addItem(each.model, each.key);
    family_->setCurrentIndex(std::max(family_->findData(chosen), 0));
    followFamily();
}

void ConnectDialog::followFamily() {
    modules_->setFiles(family().files);
    address_->setRange(family().bus->lowestAddress, family().bus->highestAddress);
}

const Family& ConnectDialog::family() const {
    return families_->at(static_cast<std::size_t>(family_->currentIndex()));
}

QStringList ConnectDialog::settings() const {
    return settings_->text().split(' ', Qt::SkipEmptyParts);
}

void ConnectDialog::useDescriptionFile(const Family& described, const QString& path) {
    family_->setCurrentIndex(family_->findData(described.key));
    modules_->load(path);
}

void ConnectDialog::setBusy(const QString& activity) {
    busy_ = !activity.isEmpty();
    progress_->setVisible(busy_);
    message_->setMessage(activity, Tone::Info);
    for (QWidget* each : std::initializer_list<QWidget*>{link_, scan_, connect_, readdress_})
        each->setEnabled(!busy_);
    watch_->setEnabled(!busy_ && link_->canBeWatched());
    connectAll_->setEnabled(!busy_ && stations_->topLevelItemCount() > 1);
}

std::function<void(const Result<>&)> ConnectDialog::finisher() {
    return [self = QPointer(this)](const Result<>& result) {
        if (!self)
            return;
        self->setBusy({});
        if (result)
            self->accept();
        else
            self->message_->setMessage(result.error().message, Tone::Danger);
    };
}

std::optional<QString> ConnectDialog::chosenLink() {
    const auto link = link_->link();
    if (!link)
        message_->setMessage(link.error().message, Tone::Warning);
    return link ? std::optional(*link) : std::nullopt;
}

void ConnectDialog::scan() {
    const auto chosen = chosenLink();
    if (!chosen)
        return;
    setBusy(tr("Scanning…"));
    const auto work = [&backend = workspace_.backend(), name = *chosen](const Task& task) {
        return backend.open(name).and_then([&](const LinkPtr& link) { return link->scan(task); });
    };
    workspace_.worker().run(tr("Scanning"), work,
                            [self = QPointer(this)](const Result<std::vector<StationInfo>>& stations) {
                                if (self && stations)
                                    self->showStations(*stations);
                                else if (self)
                                    self->finisher()(Failure(stations.error()));
                            });
}

void ConnectDialog::showStations(const std::vector<StationInfo>& stations) {
    setBusy({});
    stations_->clear();
    for (const StationInfo& station : stations) {
        const Family* likely = likelyFamily(workspace_.backend().families(), station);
        const QString condition = station.owner ? tr("run by master %1").arg(*station.owner) : station.condition;
        auto* item = new QTreeWidgetItem(stations_, {QString::number(station.address),
                                                     likely != nullptr ? likely->model : QString(), station.identity(),
                                                     condition});
        item->setData(1, Qt::UserRole, likely != nullptr ? likely->key : QString());
        // A station without an address is known by its bus.
        if (station.address == station.bus->noAddress) {
            item->setText(0, tr("none"));
            item->setText(2, {});
            item->setData(0, Qt::UserRole, station.bus->key);
        }
    }
    if (stations.empty()) {
        message_->setMessage(
            tr("No device answered. Check the cables and supplies, and on PROFIBUS the baud rate and the terminators."),
            Tone::Warning);
        return;
    }
    if (modules_->path().isEmpty())
        stations_->setCurrentItem(stations_->topLevelItem(0));
    stations_->setFocus();
    connectAll_->setEnabled(stations.size() > 1);
    connect_->setDefault(true);
}

void ConnectDialog::connectToStation() {
    const auto chosen = chosenLink();
    if (!chosen)
        return;
    const bool byFile = family().files != nullptr;
    setBusy(tr("Connecting…"));
    workspace_.connectTo({*chosen,
                          family().key,
                          {.address = address_->value(),
                           .settings = settings(),
                           .descriptionFile = byFile ? modules_->path() : QString(),
                           .slots = byFile ? modules_->slots() : QStringList(),
                           .anyIdent = anyIdent_->isChecked()}},
                         finisher());
}

void ConnectDialog::connectToAll() {
    const auto chosen = chosenLink();
    for (int row = 0; chosen && row < stations_->topLevelItemCount(); ++row) {
        const QString key = stations_->topLevelItem(row)->data(1, Qt::UserRole).toString();
        const int address = stations_->topLevelItem(row)->text(0).toInt();
        const auto isThere = [&](const auto& session) {
            return session->device().identity().link == *chosen && session->device().identity().address == address;
        };
        if (!key.isEmpty() && std::ranges::none_of(workspace_.sessions(), isThere))
            workspace_.connectTo({*chosen, key, {.address = address}});
    }
    if (chosen)
        accept();
}

void ConnectDialog::watch() {
    const auto chosen = chosenLink();
    if (!chosen)
        return;
    MonitorOptions options;
    if (!settings().isEmpty()) {
        const auto assumed =
            family().describe({}).and_then([&](const auto& each) { return parseAssumptions(*each, settings()); });
        if (!assumed) {
            message_->setMessage(assumed.error().message, Tone::Danger);
            return;
        }
        options = {.families = {{address_->value(), family().key}}, .assumptions = *assumed};
    }
    setBusy(tr("Opening the port…"));
    workspace_.watch(*chosen, options, finisher());
}

void ConnectDialog::askForChange() {
    const QTreeWidgetItem* chosen = stations_->currentItem();
    const Bus* unaddressed =
        chosen != nullptr ? findBus(workspace_.backend().buses(), chosen->data(0, Qt::UserRole).toString()) : nullptr;
    auto* ask = unaddressed != nullptr ? new StationChangeDialog(*unaddressed, *unaddressed->noAddress, this)
                                       : new StationChangeDialog(*family().bus, address_->value(), this);
    connect(ask, &QDialog::accepted, this, [this, ask] { changeStation(ask->change()); });
    ask->show();
}

void ConnectDialog::changeStation(const StationChange& change) {
    const auto chosen = chosenLink();
    if (!chosen)
        return;
    setBusy(tr("Changing the address…"));
    const auto work = [&backend = workspace_.backend(), name = *chosen, change](const Task& task) {
        return backend.open(name).and_then([&](const LinkPtr& link) { return link->changeStation(change, task); });
    };
    workspace_.worker().run(tr("Changing the address"), work, [self = QPointer(this)](const Result<QString>& remark) {
        if (!self)
            return;
        if (remark && remark->isEmpty()) {
            self->scan();
            return;
        }
        self->setBusy({});
        self->message_->setMessage(remark ? *remark : remark.error().message, remark ? Tone::Warning : Tone::Danger);
    });
}

} // namespace vb::ui

#include "moc_connect_dialog.cpp"
