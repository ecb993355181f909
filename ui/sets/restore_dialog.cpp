#include "ui/sets/restore_dialog.h"

#include "core/model/language.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

namespace vb::ui {

RestoreDialog::RestoreDialog(DeviceSession& session, SetFile file, QWidget* parent)
    : QDialog(parent),
      session_(session),
      file_(std::move(file)),
      summary_(plainLabel({}, true)),
      steps_(new QTreeWidget),
      remarks_(new QPlainTextEdit),
      store_(new QCheckBox(tr("Store once everything is verified"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName("restore_dialog");
    setWindowTitle(tr("Restore"));
    summary_->setObjectName("restore_summary");
    steps_->setObjectName("restore_steps");
    steps_->setAccessibleName(tr("Values to write"));
    steps_->setHeaderLabels({tr("Parameter"), tr("Now"), tr("New")});
    steps_->setRootIsDecorated(false);
    steps_->setAlternatingRowColors(true);
    const int digit = fontMetrics().horizontalAdvance('0');
    steps_->setColumnWidth(0, digit * 48);
    steps_->setColumnWidth(1, digit * 22);
    remarks_->setObjectName("restore_remarks");
    remarks_->setAccessibleName(tr("Warnings and errors"));
    remarks_->setReadOnly(true);
    remarks_->setTabChangesFocus(true);
    remarks_->hide();
    store_->setObjectName("restore_store");
    store_->setChecked(session.canStore());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    start_ = buttons->addButton(tr("Restore", "verb"), QDialogButtonBox::AcceptRole);
    start_->setObjectName("restore_start");
    start_->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);

    QLabel* title = plainLabel(
        tr("From %1 to %2").arg(QFileInfo(file_.source).fileName(), session.device().identity().title()), true);
    QFont bold = font();
    bold.setBold(true);
    title->setFont(bold);
    auto* column = new QVBoxLayout(this);
    column->addWidget(title);
    if (!file_.head.note.isEmpty())
        column->addWidget(plainLabel(file_.head.note.simplified().left(300), true));
    column->addWidget(summary_);
    column->addWidget(steps_, 3);
    column->addWidget(remarks_, 1);
    column->addWidget(store_);
    column->addWidget(buttons);
    store_->setVisible(session.canStore());
    resize(digit * 98, fontMetrics().height() * 28);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &RestoreDialog::start);
    connect(&session, &DeviceSession::polled, this, &RestoreDialog::followDevice);
    connect(steps_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        if (const QString key = item->data(0, Qt::UserRole).toString(); item->checkState(0) == Qt::Checked)
            kept_.erase(key);
        else
            kept_.insert(key);
        makePlan();
    });
    session.device().writeLog().take(writeCursor_);
    makePlan();
}

void RestoreDialog::makePlan() {
    using Plans = std::pair<Result<RestorePlan>, Result<RestorePlan>>;
    const auto work = [device = session_.sharedDevice(), file = file_, known = whole_, kept = kept_](const Task& task) {
        const auto whole = known ? *known : planRestore(*device, file, task);
        return Plans(whole, whole.and_then([&](const RestorePlan& plan) {
            return planRestore(*device, plan.before, plan.wanted, kept);
        }));
    };
    ++pendingPlans_;
    start_->setEnabled(false);
    if (!whole_)
        summary_->setText(tr("Reading the device and checking the set…"));
    session_.worker().run(whole_ ? QString() : tr("Planning the restore"), work,
                          [self = QPointer(this)](const Plans& plans) {
                              if (self && --self->pendingPlans_ == 0)
                                  self->takePlans(plans.first, plans.second);
                          });
}

void RestoreDialog::takePlans(const Result<RestorePlan>& whole, const Result<RestorePlan>& chosen) {
    whole_ = whole ? std::optional(*whole) : std::nullopt;
    chosen_ = chosen ? std::optional(*chosen) : std::nullopt;
    showSteps();
    const QStringList remarks = chosen ? chosen->warnings() + chosen->skipped : QStringList(chosen.error().message);
    remarks_->setPlainText(remarks.join('\n'));
    remarks_->setVisible(!remarks.isEmpty());
    if (!chosen)
        summary_->setText(tr("It cannot be restored like this. Nothing was written."));
    else if (chosen->steps.empty())
        summary_->setText(kept_.empty() ? tr("The device holds these values already.") : tr("No value is ticked."));
    else
        summary_->setText(
            tr("Values to write: %1. A snapshot is taken first, and the old values come back if anything fails.")
                .arg(chosen->steps.size()));
    followDevice();
}

void RestoreDialog::showSteps() {
    const QSignalBlocker silent(steps_);
    const int row = steps_->indexOfTopLevelItem(steps_->currentItem());
    const int scrolled = steps_->verticalScrollBar()->value();
    steps_->clear();
    steps_->setVisible(whole_.has_value());
    if (!whole_)
        return;
    // Leaving a mode as it is takes some steps away, and may add others.
    std::map<QString, const RestorePlan::Step*> due;
    for (const RestorePlan::Step& step : (chosen_ ? *chosen_ : *whole_).steps)
        due[step.parameter.key] = &step;
    const auto add = [&](const RestorePlan::Step& step) {
        const Parameter& parameter = step.parameter;

        const QString before = step.before.isEmpty() ? tr("not in this mode") : shownNumbers(deviceText(step.before));
        auto* item =
            new QTreeWidgetItem(steps_, {shownName(parameter), before, shownWithUnit(parameter.quantity, step.value)});
        item->setData(0, Qt::UserRole, parameter.key);
        item->setCheckState(0, kept_.contains(parameter.key) ? Qt::Unchecked : Qt::Checked);
        for (int column = 0; column < 3; ++column)
            item->setToolTip(column, plainToolTip((item->text(column) + '\n' + step.warning).trimmed()));
        if (!step.warning.isEmpty())
            item->setIcon(0, icon("exclamation-triangle-fill", Tone::Warning));
    };
    for (const RestorePlan::Step& step : whole_->steps)
        if (const auto found = due.extract(step.parameter.key); found || kept_.contains(step.parameter.key))
            add(found ? *found.mapped() : step);
    for (const auto& [key, step] : due)
        add(*step);
    steps_->setCurrentItem(steps_->topLevelItem(row));
    steps_->doItemsLayout();
    steps_->verticalScrollBar()->setValue(scrolled);
}

void RestoreDialog::followDevice() {
    if (!session_.sharedDevice())
        return;
    const Snapshot& now = session_.snapshot();
    if (!session_.device().writeLog().take(writeCursor_).empty() || !session_.device().linkState())
        isOutdated_ = true;
    if (isOutdated_ && now.live && pendingPlans_ == 0 && session_.worker().isIdle()) {
        isOutdated_ = false;
        whole_.reset();
        makePlan();
    }
    const bool hasWork = chosen_ && (!chosen_->steps.empty() || session_.hasOpenRestore());
    start_->setEnabled(hasWork && !isOutdated_ && pendingPlans_ == 0 && now.live);
}

void RestoreDialog::start() {
    followDevice();
    if (!chosen_ || !start_->isEnabled())
        return;
    session_.runRestore([plan = *chosen_, store = store_->isChecked()](Device& device, const Task& task) {
        return restore(device, plan, store, task);
    });
    accept();
}

} // namespace vb::ui

#include "moc_restore_dialog.cpp"
