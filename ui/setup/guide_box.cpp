#include "ui/setup/guide_box.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/tuning/fields.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTableWidget>

namespace vb::ui {

setup::Answer GuideBox::Mailbox::exchange(const setup::Prompt& latest) {
    const std::scoped_lock lock(mutex);
    prompt = latest;
    const setup::Answer given = std::exchange(answer, {});
    if (answeredStep != latest.step)
        return {};
    return given.kind != setup::Answer::Kind::None ? given : setup::Answer{setup::Answer::Kind::Creep, creep};
}

GuideBox::GuideBox(TuningSession& tests)
    : tests_(tests),
      instruction_(plainLabel({}, true)),
      value_(plainLabel()),
      less_(tuningButton("guide_less", tr("Less"), "dash-lg")),
      more_(tuningButton("guide_more", tr("More"), "plus-lg")),
      reading_(new NumberField("guide_reading", tr("The gauge shows"), {})),
      mark_(tuningButton("guide_mark", {}, "check-lg")),
      controls_(makeControls()),
      changes_(tuningTable("guide_changes", tr("Old and new values"), {tr("Parameter"), tr("Old"), tr("New")})),
      write_(tuningButton("guide_write", tr("Write the new values"), "arrow-up-circle")),
      discard_(tuningButton("guide_discard", tr("Discard"))),
      message_(new Banner) {
    message_->setObjectName("guide_message");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(controls_);
    column->addWidget(changes_, 100);
    column->addLayout(rowOf({write_, discard_, nullptr}));
    column->addWidget(message_);
    column->addStretch(1);
    connect(write_, &QPushButton::clicked, this, &GuideBox::write);
    connect(discard_, &QPushButton::clicked, this, [this] {
        finding_.reset();
        tell(tr("The settings are as they were."), Tone::Info);
    });
    connect(&tests.session(), &DeviceSession::polled, this, &GuideBox::follow);
    connect(&tests, &TuningSession::modeChanged, this, [this] { finding_.reset(); });
    follow();
}

QWidget* GuideBox::makeControls() {
    auto* controls = new QWidget;
    QPushButton* skip = tuningButton("guide_skip", tr("Skip"));
    QPushButton* cancel = tuningButton("guide_cancel", tr("Cancel"));
    instruction_->setObjectName("guide_instruction");
    instruction_->setFont(fontOf(Type::Strong));
    value_->setObjectName("guide_value");
    value_->setFont(fontOf(Type::Huge));
    for (QLabel* label : {instruction_, value_})
        label->setAlignment(Qt::AlignCenter);
    for (QPushButton* button : {less_, more_, mark_})
        button->setMinimumSize(16 * fontMetrics().horizontalAdvance('0'), 3 * fontMetrics().height());
    for (QPushButton* button : {less_, more_}) {
        button->setToolTip(tr("Hold it down, with the mouse or the space bar."));
        connect(button, &QPushButton::pressed, this, &GuideBox::follow);
        connect(button, &QPushButton::released, this, &GuideBox::follow);
    }
    auto* column = new QVBoxLayout(controls);
    column->addWidget(instruction_);
    column->addWidget(value_);
    column->addLayout(rowOf({nullptr, less_, more_, reading_, mark_, nullptr}));
    column->addLayout(rowOf({nullptr, skip, cancel, nullptr}));
    connect(mark_, &QPushButton::clicked, this, [this] { answer(setup::Answer::Kind::Mark); });
    connect(&reading_->editor(), &QLineEdit::returnPressed, mark_, &QPushButton::click);
    connect(skip, &QPushButton::clicked, this, [this] { answer(setup::Answer::Kind::Skip); });
    connect(cancel, &QPushButton::clicked, this, [this] { tests_.session().stop(); });
    return controls;
}

void GuideBox::tell(const QString& message, Tone tone) {
    message_->setMessage(message, tone);
    follow();
}

void GuideBox::run(const QString& title, TuningSession::Work work, Hands hands, const Procedure& procedure) {
    mailbox_ = std::make_shared<Mailbox>();
    hands_ = hands;
    shownStep_ = 0;
    finding_.reset();
    tell({}, Tone::Neutral);
    const auto job = [procedure, mailbox = mailbox_](Device& device, const Task& task, const auto& listener) {
        return procedure(
            device, [&](const setup::Prompt& prompt) { return mailbox->exchange(prompt); }, task, listener);
    };
    tests_.run(title, work, job, [this](const Result<setup::Finding>& finding) { present(finding); });
}

void GuideBox::follow() {
    // Percent of the range at each of the guide's turns: the whole of it in half a minute.
    constexpr double creepPerTurn = 0.07;
    std::optional<setup::Prompt> prompt;
    if (mailbox_) {
        const std::scoped_lock lock(mailbox_->mutex);
        prompt = mailbox_->prompt;
        const auto isHeld = [](const QPushButton* button) { return button->isDown() && button->isVisible() ? 1 : 0; };
        mailbox_->creep = creepPerTurn * (isHeld(more_) - isHeld(less_));
        if (mailbox_->answer.kind == setup::Answer::Kind::None)
            mailbox_->answeredStep = shownStep_;
    }
    controls_->setVisible(prompt.has_value());
    for (QWidget* each : std::initializer_list<QWidget*>{changes_, write_, discard_})
        each->setVisible(finding_.has_value());
    write_->setEnabled(tests_.isIdle());
    if (!prompt)
        return;
    value_->setText(shownNumbers(QString::number(prompt->value, 'f', prompt->unit == "mA" ? 0 : 2)) + ' ' +
                    prompt->unit);
    if (std::exchange(shownStep_, prompt->step) == prompt->step)
        return;
    instruction_->setText(tr("Step %1 of %2. %3").arg(prompt->step).arg(prompt->steps).arg(prompt->instruction));
    mark_->setText(prompt->mark);
    less_->setVisible(hands_ == Hands::Creep);
    more_->setVisible(hands_ == Hands::Creep);
    reading_->setVisible(hands_ == Hands::GiveReadings);
    reading_->editor().clear();
    (hands_ == Hands::Creep ? static_cast<QWidget*>(more_) : &reading_->editor())->setFocus();
}

void GuideBox::answer(setup::Answer::Kind kind) {
    const auto number = hands_ == Hands::GiveReadings && kind == setup::Answer::Kind::Mark ? reading_->value() : 0;
    message_->setMessage(number ? QString() : number.error().message, Tone::Danger);
    if (!number || !mailbox_)
        return;
    const std::scoped_lock lock(mailbox_->mutex);
    mailbox_->answer = {kind, *number};
    mailbox_->answeredStep = shownStep_;
}

void GuideBox::present(const Result<setup::Finding>& finding) {
    mailbox_.reset();
    if (!finding) {
        tell(tests_.report(finding.error()), finding.error().kind == ErrorKind::Cancelled ? Tone::Info : Tone::Danger);
        return;
    }
    if (finding->changes().empty()) {
        tell(finding->wanted.empty() && !finding->before.layout ? finding->remarks.join(' ')
                                                                : tr("Nothing needs to change."),
             Tone::Good);
        return;
    }
    finding_ = *finding;
    changes_->setRowCount(0);
    for (const QStringList& row : finding->rows())
        appendRow(*changes_, {row[0], shownNumbers(row[1]), shownNumbers(row[2])});
    tell(tr("Nothing has been changed yet.") + ' ' + shownNumbers(finding->remarks.join(' ')), Tone::Info);
}

void GuideBox::write() {
    if (!finding_)
        return;
    const auto job = [finding = *finding_](Device& device, const Task& task, const auto& listener) {
        return setup::apply(device, finding, task, listener);
    };
    tests_.run(tr("Writing parameters"), TuningSession::Work::StandsStill, job, [this](const Result<>& written) {
        if (!written) {
            tell(tests_.report(written.error()), Tone::Danger);
            return;
        }
        finding_.reset();
        tell(tests_.session().canStore() ? tr("Written and read back. Store makes the values permanent.")
                                         : tr("Written and read back."),
             Tone::Good);
    });
}

} // namespace vb::ui
