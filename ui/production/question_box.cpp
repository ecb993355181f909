#include "ui/production/question_box.h"

#include "core/production/results/wording.h"
#include "ui/common/widgets.h"
#include "ui/production/verdict_sign.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

namespace vb::ui {

QuestionBox::QuestionBox()
    : name_(plainLabel()),
      value_(new QLineEdit),
      problem_(plainLabel({}, true)),
      yes_(new QPushButton),
      no_(new QPushButton) {
    setObjectName("question");
    setFocusPolicy(Qt::ClickFocus);
    value_->setObjectName("answer_value");
    problem_->setObjectName("answer_problem");
    yes_->setObjectName("answer_yes");
    no_->setObjectName("answer_no");
    enlarge(*value_, 1.4);
    for (QPushButton* each : {yes_, no_})
        each->setMinimumHeight(fontMetrics().height() * 5 / 2);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(name_, 0, 0);
    grid->addWidget(value_, 0, 1);
    grid->addWidget(problem_, 1, 0, 1, 2);
    grid->addWidget(yes_, 2, 0);
    grid->addWidget(no_, 2, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    connect(value_, &QLineEdit::returnPressed, this, &QuestionBox::accept);
    connect(yes_, &QPushButton::clicked, this, &QuestionBox::accept);
    connect(no_, &QPushButton::clicked, this, [this] { finish({}); });
    for (const auto& [key, button] : {std::pair(Qt::Key_F2, yes_), {Qt::Key_F4, no_}})
        (new QShortcut(key, this, button, &QPushButton::click, Qt::WidgetWithChildrenShortcut))->setAutoRepeat(false);
    hide();
}

void QuestionBox::ask(const Question& question) {
    question_ = question;
    const std::optional<Measurement>& wanted = question.value;
    name_->setText(wanted ? wording::withUnit(wanted->name, wanted->unit) : QString());
    name_->setVisible(wanted.has_value());
    value_->clear();
    value_->setAccessibleName(name_->text());
    value_->setVisible(wanted.has_value());
    problem_->hide();
    yes_->setText(wanted ? tr("OK (Enter)") : tr("Yes (F2)"));
    no_->setText(wanted ? tr("Fail the unit (F4)") : tr("No (F4)"));
    setAccessibleName(question.text);
    setFocusProxy(wanted ? value_ : nullptr);
    show();
}

void QuestionBox::accept() {
    const auto number = question_.value ? question_.readingIn(value_->text()) : Result<double>(0);
    if (number) {
        finish({true, *number});
        return;
    }
    problem_->setText(number.error().message);
    problem_->show();
    value_->selectAll();
}

void QuestionBox::finish(const Answer& answer) {
    hide();
    Q_EMIT answered(answer);
}

} // namespace vb::ui

#include "moc_question_box.cpp"
