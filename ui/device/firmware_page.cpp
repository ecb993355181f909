#include "ui/device/firmware_page.h"

#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>

namespace vb::ui {
namespace {

QGroupBox* stepBox(const QString& title, std::initializer_list<QWidget*> widgets) {
    auto* box = new QGroupBox(title);
    auto* column = new QVBoxLayout(box);
    for (QWidget* each : widgets)
        column->addWidget(each, 0, qobject_cast<QPushButton*>(each) != nullptr ? Qt::AlignLeft : Qt::Alignment());
    return box;
}

} // namespace

FirmwarePage::FirmwarePage(DeviceSession& session, const Bus& bus, const std::function<QByteArray()>& demonstration)
    : session_(session),
      bus_(bus),
      choices_(new QWidget),
      contents_(plainLabel(tr("No package is open."), true)),
      route_(new QComboBox),
      unlock_(new QLineEdit),
      password_(new QLineEdit),
      acceptCrc_(new QCheckBox(tr("Accept the package although its checksum does not match"))),
      confirm_(
          new QCheckBox(tr("Confirm the new program, for a bootloader that would go back to the old one otherwise"))),
      verdict_(new Banner),
      update_(new QPushButton(icon("arrow-up-circle"), tr("Update…"))),
      progress_(new QProgressBar),
      outcome_(new Banner),
      restore_(new QPushButton(icon("arrow-counterclockwise"), tr("Restore the settings"))) {
    verdict_->setObjectName("verdict");
    outcome_->setObjectName("outcome");
    update_->setObjectName("update");
    restore_->setObjectName("restore");
    auto* open = new QPushButton(icon("folder2-open"), tr("Open package…"));
    auto* sample = new QPushButton(icon("cpu"), tr("Use a demonstration package"));
    open->setObjectName("open_package");
    sample->setObjectName("demonstration");
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(open);
    row->addWidget(sample);
    row->addStretch();
    sample->setVisible(demonstration != nullptr);

    auto* first = new QVBoxLayout(choices_);
    first->setContentsMargins({});
    first->addWidget(stepBox(tr("1  Package"), {buttons, contents_}));
    first->addWidget(stepBox(tr("2  Check"), {makeOptions(), verdict_}));
    auto* column = new QVBoxLayout(this);
    column->addWidget(choices_);
    column->addWidget(stepBox(tr("3  Update"), {update_, progress_, outcome_, restore_}));
    column->addStretch();

    connect(open, &QPushButton::clicked, this, [this] {
        askForFileToOpen(this, tr("Open firmware package"),
                         tr("Firmware packages (%1);;All files (*)").arg(bus_.firmware->patterns.join(' ')),
                         [this](const QString& path) { openPackage(path); });
    });
    connect(sample, &QPushButton::clicked, this, [this, demonstration] {
        load([demonstration, &bus = bus_] { return bus.parseFirmware(demonstration(), {}); });
    });
    connect(update_, &QPushButton::clicked, this, [this] {
        askToConfirm(this, tr("Update %1?").arg(session_.device().identity().title()),
                     tr("The device stops working until the update has ended. Keep all of its supplies on. Its "
                        "settings are saved to a file first."),
                     tr("Update"), [this] { update(); });
    });
    connect(restore_, &QPushButton::clicked, this, &FirmwarePage::restore);
    connect(&session, &DeviceSession::polled, this, [this] {
        const double share = session_.worker().progress();
        progress_->setMaximum(share < 0 ? 0 : 100);
        progress_->setValue(static_cast<int>(share * 100));
    });
    setBusy(false);
    restore_->hide();
    acceptCrc_->hide();
}

QWidget* FirmwarePage::makeOptions() {
    route_->addItems({tr("Through the master if it can, otherwise our own transfer"), tr("Through the master"),
                      tr("Our own transfer")});
    unlock_->setObjectName("unlock");
    unlock_->setPlaceholderText(tr("for our own transfer: S, then letters F and T"));
    password_->setEchoMode(QLineEdit::Password);
    password_->setPlaceholderText(tr("if the package needs one"));
    auto* options = new QWidget;
    auto* form = new QFormLayout(options);
    form->setContentsMargins({});
    form->addRow(tr("Route"), route_);
    form->addRow(tr("Unlock pattern"), unlock_);
    form->addRow(tr("Password"), password_);
    form->addRow(acceptCrc_);
    form->addRow(confirm_);
    for (QWidget* each : std::initializer_list<QWidget*>{route_, unlock_, password_})
        form->setRowVisible(each, !bus_.firmware->isBareImage);
    form->setRowVisible(confirm_, bus_.firmware->isBareImage);
    connect(route_, &QComboBox::activated, this, &FirmwarePage::check);
    connect(acceptCrc_, &QCheckBox::clicked, this, &FirmwarePage::check);
    for (QLineEdit* field : {unlock_, password_})
        connect(field, &QLineEdit::editingFinished, this, &FirmwarePage::check);
    return options;
}

FirmwareOptions FirmwarePage::options() const {
    return {static_cast<FirmwareOptions::Route>(route_->currentIndex()),
            unlock_->text().trimmed(),
            password_->text(),
            acceptCrc_->isChecked(),
            {},
            confirm_->isChecked()};
}

void FirmwarePage::setBusy(bool busy) {
    update_->setEnabled(false);
    progress_->setVisible(busy);
    choices_->setEnabled(!busy);
}

void FirmwarePage::openPackage(const QString& path) {
    load([path, &bus = bus_] { return bus.readFirmware(path); });
}

void FirmwarePage::load(const std::function<Result<FirmwarePackage>()>& read) {
    package_.reset();
    update_->setEnabled(false);
    session_.worker().run(
        tr("Opening the package"), [read](const Task&) { return read(); },
        [this, alive = QPointer(this)](const Result<FirmwarePackage>& package) {
            if (!alive)
                return;
            verdict_->setMessage(package ? QString() : package.error().message, Tone::Danger);
            contents_->setText(tr("No package is open."));
            if (!package)
                return;
            package_ = *package;
            const QStringList facts{
                tr("Revision %1 of %2, from %3 (vendor ID %4)")
                    .arg(package->revision, package->releaseDate, package->vendorName,
                         QString::number(package->vendorId)),
                tr("For the hardware %1; image of %2 kB")
                    .arg(package->hardwarePatterns.join(", "), QString::number(package->image.size() / 1000))};
            contents_->setText(((package->isBareImage ? QStringList{package->revision} : facts) +
                                package->descriptions + package->messages)
                                   .join('\n')
                                   .left(1500));
            acceptCrc_->setChecked(false);
            acceptCrc_->setVisible(!package->crcMatches);
            check();
        });
}

void FirmwarePage::check() {
    if (!package_ || !choices_->isEnabled())
        return;
    const auto work = [device = session_.sharedDevice(), package = *package_, chosen = options()](const Task& task) {
        return planFirmwareUpdate(*device, package, chosen, task);
    };
    session_.worker().run(
        tr("Checking the package"), work, [this, alive = QPointer(this)](const Result<FirmwarePlan>& plan) {
            if (!alive)
                return;
            update_->setEnabled(plan && choices_->isEnabled());
            if (!plan) {
                verdict_->setMessage(plan.error().message, Tone::Danger);
                return;
            }
            const QString present = plan->inBootloader ? tr("The device is in its bootloader.")
                                                       : tr("The device runs revision %1.").arg(plan->presentRevision);
            const QString route = plan->byMaster ? tr("The master will update it.")
                                                 : tr("Our own transfer will be used; it has never met a real device.");
            if (bus_.firmware->isBareImage)
                verdict_->setMessage(
                    tr("Only the device can tell whether the file fits, once its old program is gone. %1 %2")
                        .arg(present, route),
                    Tone::Warning);
            else
                verdict_->setMessage(tr("The package fits %1. %2 %3").arg(plan->hardwareIdKey, present, route),
                                     Tone::Good);
        });
}

void FirmwarePage::update() {
    if (!package_ || !choices_->isEnabled())
        return;
    setBusy(true);
    restore_->hide();
    const auto onStage = [worker = &session_.worker(), banner = QPointer(outcome_)](const QString& stage) {
        QMetaObject::invokeMethod(worker, [banner, stage] {
            if (banner)
                banner->setMessage(stage + "…", Tone::Info);
        });
    };
    const auto work = [device = session_.sharedDevice(), package = *package_, chosen = options(),
                       onStage](const Task& task) { return updateFirmware(*device, package, chosen, onStage, task); };
    session_.worker().run(tr("Updating the firmware"), work,
                          [this, alive = QPointer(this)](const FirmwareReport& report) {
                              if (!alive)
                                  return;
                              setBusy(false);
                              lostSettings_ = report.lostSettings;
                              QStringList lines{report.outcome ? tr("Revision %1 is running.").arg(report.revision)
                                                               : report.outcome.error().message};
                              if (!lostSettings_.empty())
                                  lines << tr("Settings that the update changed: %1.").arg(lostSettings_.size());
                              if (!report.backupPath.isEmpty())
                                  lines << tr("The settings from before are in %1.").arg(report.backupPath);
                              outcome_->setMessage(lines.join('\n'), report.outcome ? Tone::Good : Tone::Danger);
                              restore_->setVisible(!lostSettings_.empty());
                              check();
                          });
}

void FirmwarePage::restore() {
    const auto work = [device = session_.sharedDevice(), settings = lostSettings_](const Task& task) {
        return restoreSettings(*device, settings, task);
    };
    session_.worker().run(tr("Restoring the settings"), work, [this, alive = QPointer(this)](const Result<>& restored) {
        if (!alive)
            return;
        outcome_->setMessage(restored ? tr("The settings are restored and stored.") : restored.error().message,
                             restored ? Tone::Good : Tone::Danger);
        restore_->setVisible(!restored);
        session_.values().markStored();
        session_.readAll();
    });
}

} // namespace vb::ui

#include "moc_firmware_page.cpp"
