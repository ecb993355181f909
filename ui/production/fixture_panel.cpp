#include "ui/production/fixture_panel.h"

#include "ui/common/widgets.h"
#include "ui/production/question_box.h"
#include "ui/production/step_list.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

namespace vb::ui {
namespace {

constexpr int ticksPerStep = 100;

QString titleOfFixture(const FixtureSetup& setup, int number) {
    const QString place = setup.link.section('?', 0, 0);
    if (place.isEmpty())
        return FixturePanel::tr("Fixture %1: simulated").arg(number);
    return setup.address ? FixturePanel::tr("Fixture %1: address %2 on %3")
                               .arg(QString::number(number), QString::number(*setup.address), place)
                         : FixturePanel::tr("Fixture %1: %2").arg(QString::number(number), place);
}

double signScale(int fixtures) {
    constexpr std::array scales{6.0, 4.5, 3.0, 2.2};
    return scales.at(std::min(static_cast<std::size_t>(fixtures), scales.size()) - 1);
}

} // namespace

FixturePanel::FixturePanel(Backend& backend, const FixtureSetup& setup, int number, int count)
    : simulated_(setup.link.isEmpty()),
      title_(titleOfFixture(setup, number)),
      defects_(new QToolButton),
      entry_(new QWidget),
      form_(new QFormLayout(entry_)),
      serial_(new QLineEdit),
      start_(new QPushButton(icon("play-fill"), tr("Start (Enter)"))),
      abort_(new QPushButton(icon("stop-fill"), tr("Abort"))),
      sign_(new VerdictSign(signScale(count))),
      question_(new QuestionBox),
      progress_(new QProgressBar),
      steps_(new StepList(count <= 2)),
      runner_(backend, setup, number) {
    setObjectName(QString("fixture_%1").arg(number));
    setAccessibleName(title_);
    setFrameShape(StyledPanel);
    serial_->setObjectName("serial_number");
    serial_->setAccessibleName(tr("Serial number"));
    serial_->setPlaceholderText(tr("Serial number"));
    enlarge(*serial_, count <= 2 ? 1.8 : 1.2);
    start_->setObjectName("start");
    abort_->setObjectName("abort");
    progress_->setAccessibleName(tr("Progress"));
    form_->setContentsMargins({});
    form_->addRow(serial_);

    auto* column = new QVBoxLayout;
    column->addLayout(makeHead());
    column->addWidget(entry_);
    auto* row = new QHBoxLayout;
    row->addWidget(progress_, 1);
    row->addWidget(start_);
    row->addWidget(abort_);
    column->addLayout(row);
    column->addWidget(sign_, 1);
    column->addWidget(question_);
    auto* whole = new QBoxLayout(count == 1 ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, this);
    whole->addLayout(column, 1);
    whole->addWidget(steps_, 1);
    // In two rows there is no room for them.
    steps_->setVisible(count <= 4);
    if (count == 1) {
        sign_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        steps_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    }
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    connect(serial_, &QLineEdit::returnPressed, this, [this] { entered(*serial_); });
    connect(serial_, &QLineEdit::textChanged, this, &FixturePanel::updateControls);
    connect(start_, &QPushButton::clicked, this, &FixturePanel::startRequested);
    connect(abort_, &QPushButton::pressed, this, &FixturePanel::stop);
    followRunner();
    updateControls();
}

QLayout* FixturePanel::makeHead() {
    QLabel* name = plainLabel(title_);
    enlarge(*name, 1.0);
    name->setMinimumWidth(1);
    name->setToolTip(plainToolTip(title_));
    defects_->setObjectName("defects");
    defects_->setText(tr("Defect"));
    defects_->setToolTip(tr("Give the simulated unit a defect, or repair it"));
    defects_->setMenu(new QMenu(defects_));
    defects_->setPopupMode(QToolButton::InstantPopup);
    auto* row = new QHBoxLayout;
    row->addWidget(name, 1);
    row->addWidget(defects_);
    return row;
}

void FixturePanel::followRunner() {
    using State = VerdictSign::State;
    connect(&runner_, &FixtureRunner::stepChanged, this, &FixturePanel::showStep);
    connect(&runner_, &FixtureRunner::finished, this, &FixturePanel::showOutcome);
    connect(&runner_, &FixtureRunner::refused, this,
            [this](const QString& reason) { showOutcome(usageError(reason)); });
    connect(&runner_, &FixtureRunner::reportFailed, this, &FixturePanel::reportFailed);
    connect(&runner_, &FixtureRunner::instructed, this, [this](const QString& text) {
        showState(text.isEmpty() ? State::Testing : State::Waiting, text.isEmpty() ? stepName_ : text);
    });
    connect(&runner_, &FixtureRunner::asked, this, [this](const Question& question) {
        showState(State::Waiting, question.text);
        question_->ask(question);
        Q_EMIT turnChanged();
    });
    connect(question_, &QuestionBox::answered, this, [this](const Answer& answer) {
        showState(State::Testing, stepName_);
        runner_.answer(answer);
        Q_EMIT turnChanged();
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        const auto ticks = static_cast<int>((static_cast<double>(step_) + runner_.stepProgress()) * ticksPerStep);
        if (isRunning())
            progress_->setValue(std::max(progress_->value(), ticks));
    });
    timer->start(100);
}

void FixturePanel::setRecipe(const std::shared_ptr<const Recipe>& recipe) {
    recipe_ = recipe;
    values_.clear();
    while (form_->rowCount() > 1)
        form_->removeRow(1);
    QWidget* before = serial_;
    for (const recipe::UnitValue& value : recipe->values) {
        auto* field = new QLineEdit;
        field->setObjectName("value_" + value.key);
        field->setAccessibleName(value.name);
        field->setPlaceholderText(value.fallback.value_or(QString()));
        connect(field, &QLineEdit::returnPressed, this, [this, field] { entered(*field); });
        form_->addRow(plainLabel(value.name), field);
        values_.emplace_back(value, field);
        setTabOrder(std::exchange(before, field), field);
    }
    shownSerial_.clear();
    showState(VerdictSign::State::Ready, tr("Scan the serial number, or type it and press Enter."));
    steps_->display(plannedSteps(*recipe), std::nullopt);
    progress_->reset();
    if (simulated_)
        runner_.listDefects(recipe, [this](const std::vector<Injection>& defects) {
            defects_->menu()->clear();
            for (const Injection& each : defects)
                defects_->menu()
                    ->addAction(each.name, this, [this, key = each.key] { runner_.inject(key); })
                    ->setObjectName(each.key);
        });
    updateControls();
}

void FixturePanel::setOperatorMode(bool on) {
    operatorMode_ = on;
    updateControls();
}

Unit FixturePanel::unit() const {
    Unit entered{.serialNumber = serial_->text().trimmed()};
    for (const auto& [value, field] : values_)
        entered.values[value.key] = field->text();
    return entered;
}

void FixturePanel::entered(QLineEdit& field) {
    const auto missing = std::ranges::find_if(
        values_, [](const auto& each) { return !each.first.fallback && each.second->text().trimmed().isEmpty(); });
    // A scanner's second Enter must not wipe out the last verdict.
    if (serial_->text().trimmed().isEmpty())
        serial_->setFocus();
    else if (missing != values_.end() && missing->second != &field)
        missing->second->setFocus();
    else
        Q_EMIT startRequested();
}

void FixturePanel::start(const FixtureRunner::Job& job) {
    shownSerial_ = job.unit.serialNumber;
    const RunRecord planned{.steps = plannedSteps(*job.recipe)};
    progress_->setRange(0, static_cast<int>(planned.steps.size()) * ticksPerStep);
    progress_->setValue(0);
    showStep(planned, 0);
    runner_.start(job);
    updateControls();
    Q_EMIT turnChanged();
}

void FixturePanel::refuse(const QString& reason) {
    shownSerial_ = unit().serialNumber;
    showState(VerdictSign::State::NotStarted, reason);
    steps_->display(plannedSteps(*recipe_), std::nullopt);
    progress_->reset();
    serial_->selectAll();
    clearValues();
}

/// What was entered for one serial number must not reach the next.
void FixturePanel::clearValues() {
    for (const auto& [value, field] : values_)
        field->clear();
}

void FixturePanel::showStep(const RunRecord& run, std::size_t step) {
    step_ = step;
    stepName_ = run.steps.at(step).name;
    progress_->setFormat(tr("Step %1 of %2").arg(step + 1).arg(run.steps.size()));
    steps_->display(run.steps, step);
    showState(VerdictSign::State::Testing, stepName_);
}

void FixturePanel::showOutcome(const Result<RunRecord>& run) {
    using State = VerdictSign::State;
    question_->hide();
    if (run) {
        const bool passed = run->verdict == Verdict::Pass;
        const State otherwise = run->verdict == Verdict::Fail ? State::Fail : State::Aborted;
        showState(passed ? State::Pass : otherwise, passed ? tr("Ready for the next unit.") : run->reason);
        if (passed)
            progress_->setValue(progress_->maximum());
        serial_->clear();
        clearValues();
        Q_EMIT recorded(*run);
    } else {
        refuse(run.error().message);
    }
    updateControls();
    Q_EMIT turnChanged();
}

void FixturePanel::showState(VerdictSign::State state, const QString& detail) {
    sign_->display(state, simulated_ && !shownSerial_.isEmpty() ? tr("%1 (simulated)").arg(shownSerial_) : shownSerial_,
                   detail);
}

void FixturePanel::updateControls() {
    // A widget that is disabled or hidden would pass the keyboard on to a button, which a scan could then press.
    if (isRunning() && isAncestorOf(window()->focusWidget()) && !isAsking())
        setFocus();
    entry_->setEnabled(!isRunning());
    start_->setVisible(!isRunning());
    start_->setEnabled(!serial_->text().trimmed().isEmpty());
    abort_->setVisible(isRunning());
    defects_->setVisible(simulated_ && !operatorMode_);
}

bool FixturePanel::isAsking() const {
    return !question_->isHidden();
}

void FixturePanel::takeKeyboard() {
    if (isAsking()) {
        question_->setFocus();
    } else if (isRunning()) {
        setFocus();
    } else {
        serial_->setFocus();
        serial_->selectAll();
    }
}

} // namespace vb::ui

#include "moc_fixture_panel.cpp"
