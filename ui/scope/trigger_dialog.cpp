#include "ui/scope/trigger_dialog.h"

#include "core/scope/measure.h"
#include "core/scope/names.h"
#include "ui/common/display.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QEvent>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace vb::ui {

TriggerDialog::TriggerDialog(std::shared_ptr<const scope::Store> store, std::vector<scope::ChannelRef> channels,
                             const std::optional<scope::Sweep::Settings>& last, QWidget* parent)
    : QDialog(parent),
      store_(std::move(store)),
      channels_(std::move(channels)),
      source_(new QComboBox),
      kind_(new QComboBox),
      level_(new QLineEdit),
      hysteresis_(new QLineEdit),
      pre_(new QComboBox),
      mode_(new QComboBox),
      problem_(new Banner) {
    setWindowTitle(tr("Trigger"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (const QString& label : scope::channelLabels(*store_, channels_)) {
        const scope::ChannelRef& ref = channels_[static_cast<std::size_t>(source_->count())];
        const scope::Channel& channel = store_->channel(ref);
        const QString detail = channel.bits.size() > 1 ? channel.name : channel.unit;
        source_->addItem(detail.isEmpty() ? label : label + " [" + detail + ']');
    }
    source_->addItem(tr("A fault of any device"));
    for (int percent = 0; percent < 100; percent += 10)
        pre_->addItem(tr("%1 % of the screen").arg(percent));
    pre_->setCurrentIndex(2);
    mode_->addItems({tr("Auto: roll while none comes"), tr("Normal: keep the last"), tr("Single: stop at the first")});
    mode_->setCurrentIndex(static_cast<int>(scope::Sweep::Mode::Normal));

    auto* form = new QFormLayout(this);
    const auto addRow = [&](const QString& label, QWidget* field, const char* name) {
        field->setObjectName(name);
        field->setFocusPolicy(Qt::StrongFocus);
        field->installEventFilter(this);
        form->addRow(label, field);
    };
    addRow(tr("&Source"), source_, "trigger_source");
    addRow(tr("&When it"), kind_, "trigger_kind");
    addRow(tr("&Level"), level_, "trigger_level");
    addRow(tr("&Hysteresis"), hysteresis_, "trigger_hysteresis");
    addRow(tr("&Before the trigger"), pre_, "trigger_pre");
    addRow(tr("&Mode"), mode_, "trigger_mode");
    hysteresis_->setToolTip(tr("How far from the level an edge must start, so that noise makes none"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Arm"), QDialogButtonBox::AcceptRole)->setObjectName("trigger_arm");
    QPushButton* off = buttons->addButton(tr("Switch off"), QDialogButtonBox::ResetRole);
    off->setObjectName("trigger_off");
    form->addRow(problem_);
    form->addRow(buttons);

    connect(source_, &QComboBox::currentIndexChanged, this, &TriggerDialog::followSource);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::close);
    connect(off, &QPushButton::clicked, this, &TriggerDialog::switchedOff);
    connect(off, &QPushButton::clicked, this, &QDialog::close);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        if (const auto chosen = settings()) {
            Q_EMIT armed(*chosen);
            close();
        } else {
            problem_->setMessage(chosen.error().message, Tone::Danger);
        }
    });
    followSource();
    if (last)
        fillIn(*last);
}

bool TriggerDialog::eventFilter(QObject* watched, QEvent* event) {
    return event->type() == QEvent::Wheel && !static_cast<QWidget*>(watched)->hasFocus();
}

std::optional<scope::ChannelRef> TriggerDialog::source() const {
    const auto index = static_cast<std::size_t>(source_->currentIndex());
    return index < channels_.size() ? std::optional(channels_[index]) : std::nullopt;
}

void TriggerDialog::followSource() {
    const auto ref = source();
    const bool hasLevel = ref && ref->bit < 0;
    // In the order of Condition::Kind.
    kind_->clear();
    if (hasLevel)
        kind_->addItems({tr("rises through the level"), tr("falls through the level"), tr("is above the level"),
                         tr("is below the level")});
    else
        kind_->addItems(ref ? QStringList{tr("is set"), tr("is cleared")} : QStringList{tr("occurs")});
    for (QLineEdit* field : {level_, hysteresis_}) {
        field->setEnabled(hasLevel);
        field->clear();
    }
    if (!hasLevel)
        return;
    scope::Statistics recent;
    recent.add(*store_, *ref, {store_->span().to - 10, HUGE_VAL});
    level_->setText(
        shownNumber(recent.count() == 0 ? 0 : (recent.min() + recent.max()) / 2, store_->channel(*ref).decimals));
    hysteresis_->setText("0");
}

void TriggerDialog::fillIn(const scope::Sweep::Settings& settings) {
    const scope::Condition& condition = settings.condition;
    pre_->setCurrentIndex(static_cast<int>(std::lround(settings.pre * 10)));
    mode_->setCurrentIndex(static_cast<int>(settings.mode));
    const auto found = std::ranges::find(channels_, condition.channel);
    if (condition.kind == scope::Condition::Kind::Fault) {
        source_->setCurrentIndex(source_->count() - 1);
    } else if (found != channels_.end()) {
        source_->setCurrentIndex(static_cast<int>(found - channels_.begin()));
        kind_->setCurrentIndex(static_cast<int>(condition.kind));
        level_->setText(level_->isEnabled() ? shownNumber(condition.level, 9) : QString());
        hysteresis_->setText(level_->isEnabled() ? shownNumber(condition.hysteresis, 9) : QString());
    }
}

Result<scope::Sweep::Settings> TriggerDialog::settings() const {
    scope::Sweep::Settings settings{.condition = {.kind = scope::Condition::Kind::Fault},
                                    .mode = static_cast<scope::Sweep::Mode>(mode_->currentIndex()),
                                    .pre = pre_->currentIndex() / 10.0};
    const auto ref = source();
    if (ref)
        settings.condition = {static_cast<scope::Condition::Kind>(kind_->currentIndex()), *ref};
    if (!ref || ref->bit >= 0)
        return settings;
    const auto level = scope::parseLevel(level_->text(), store_->channel(*ref));
    if (!level)
        return about(tr("Level"), level.error());
    const auto hysteresis = scope::parseLevel(hysteresis_->text(), store_->channel(*ref));
    if (!hysteresis)
        return about(tr("Hysteresis"), hysteresis.error());
    settings.condition.level = *level;
    settings.condition.hysteresis = std::abs(*hysteresis);
    return settings;
}

} // namespace vb::ui

#include "moc_trigger_dialog.cpp"
