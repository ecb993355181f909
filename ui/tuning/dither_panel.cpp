#include "ui/common/widgets.h"
#include "ui/tuning/fields.h"
#include "ui/tuning/panels.h"
#include "ui/tuning/tuning_chart.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTableWidget>

namespace vb::ui {
namespace {

/// The hysteresis as it is, and for each dither of a sweep.
class DitherPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::DitherPanel)

public:
    explicit DitherPanel(TuningSession& tests) : tests_(tests) {
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(rowOf({period_, measure_, nullptr}));
        layout->addLayout(rowOf({amplitudes_, frequencies_, nullptr}));
        layout->addLayout(rowOf({ripple_, sweep_, nullptr, apply_}));
        layout->addWidget(chart_, 3);
        layout->addWidget(table_, 2);
        layout->addWidget(findings_);
        connect(measure_, &QPushButton::clicked, this, [this] { showRefusal(measure()); });
        connect(sweep_, &QPushButton::clicked, this, [this] { showRefusal(plan()); });
        connect(apply_, &QPushButton::clicked, this, [this] {
            tests_.write(chosen()->values, [this](const QString& text) { findings_->setPlainText(text); });
        });
        connect(table_, &QTableWidget::currentCellChanged, this, &DitherPanel::showChosen);
        connect(&tests, &TuningSession::changed, this, &DitherPanel::enableControls);
        connect(&tests, &TuningSession::modeChanged, this, &DitherPanel::clear);
        clear();
    }

private:
    tuning::DitherRoles roles() const { return tests_.roles().dither.value_or(tuning::DitherRoles()); }
    QString unitOf(const QString& key) const {
        const Parameter* parameter = tests_.session().layout().parameter(key);
        return parameter != nullptr ? parameter->quantity.unit : QString();
    }
    const tuning::DitherTrial* chosen() const {
        const auto row = static_cast<std::size_t>(table_->currentRow());
        return row < trials_.size() ? &trials_[row] : nullptr;
    }
    void showRefusal(const Result<>& started) {
        if (!started)
            findings_->setPlainText(started.error().message);
    }

    void enableControls() {
        for (QWidget* widget : std::initializer_list<QWidget*>{frequencies_, ripple_, sweep_, apply_, table_})
            widget->setVisible(tests_.roles().dither.has_value());
        amplitudes_->setVisible(!roles().amplitude.isEmpty());
        measure_->setEnabled(tests_.canMove());
        sweep_->setEnabled(tests_.canMove());
        apply_->setEnabled(tests_.isIdle() && chosen() != nullptr);
    }

    void clear() {
        trials_.clear();
        table_->setRowCount(0);
        amplitudes_->setValues(unitOf(roles().amplitude), roles().amplitudes);
        frequencies_->setValues(unitOf(roles().frequency), roles().frequencies);
        findings_->setPlainText(tr("A slow triangle between From and To shows the hysteresis."));
        if (tests_.roles().dither)
            findings_->appendPlainText(
                tr("The sweep repeats it for each amplitude and frequency, and then puts the present dither back.") +
                ' ' + roles().assumed);
        draw({});
    }

    void draw(const tuning::HysteresisFigures& figures) {
        chart_->draw({{tr("Rising"), figures.setpoints, figures.rising, 0},
                      {tr("Falling"), figures.setpoints, figures.falling, 1, Qt::DashLine}},
                     {tr("Set value"), {}}, {tr("Feedback"), {}});
    }

    void showChosen() {
        if (const tuning::DitherTrial* trial = chosen())
            draw(trial->figures);
        enableControls();
    }

    Result<tuning::HysteresisTest> test() const {
        const auto range = tests_.form().range();
        VB_TRY(range);
        VB_TRY(tuning::checkSensor(tests_.session().device(), range->setup));
        return period_->value().map(
            [&](double period) { return tuning::HysteresisTest{range->setup, range->from, range->to, period}; });
    }

    Result<> measure() {
        const auto wanted = test();
        VB_TRY(wanted);
        const auto work = [wanted](Device& device, const Task& task, const auto&) {
            return tuning::measureHysteresis(device, *wanted, task);
        };
        tests_.run(tr("Measuring the hysteresis"), TuningSession::Work::Moves, work,
                   [this](const Result<tuning::HysteresisResult>& result) {
                       findings_->setPlainText(result ? tests_.words().hysteresis(result->figures)
                                                      : tests_.report(result.error()));
                       table_->setCurrentCell(-1, -1);
                       draw(result ? result->figures : tuning::HysteresisFigures());
                   });
        return {};
    }

    Result<> plan() {
        const auto wanted = test();
        VB_TRY(wanted);
        const auto amplitudes = amplitudes_->values();
        VB_TRY(amplitudes);
        const auto frequencies = frequencies_->values();
        VB_TRY(frequencies);
        const auto ripple = ripple_->value();
        VB_TRY(ripple);
        const tuning::DitherSweep sweep{*wanted, *amplitudes, *frequencies, *ripple};
        const auto work = [sweep](Device& device, const Task& task, const auto&) {
            return tuning::planDither(device, sweep, task);
        };
        const auto done = [this, sweep](const Result<tuning::DitherPlan>& planned) {
            if (!planned)
                findings_->setPlainText(tests_.report(planned.error()));
            else if (tests_.roles().nonVolatile)
                askToConfirm(this, tr("Sweep the dither?"), tuning::Wording::wear(planned->writes), tr("Sweep"),
                             [this, sweep] { run(sweep); });
            else
                run(sweep);
        };
        tests_.run(tr("Checking values"), TuningSession::Work::Moves, work, done);
        return {};
    }

    void run(const tuning::DitherSweep& sweep) {
        if (!tests_.canMove()) {
            findings_->setPlainText(tr("The sweep was not started. It needs control, and no other test running."));
            return;
        }
        const auto work = [sweep](Device& device, const Task& task, const auto& listener) {
            return tuning::sweepDither(device, sweep, task, listener);
        };
        findings_->setPlainText(tr("Sweeping. Stop ends it and puts the present dither back."));
        tests_.run(tr("Dither sweep"), TuningSession::Work::Moves, work,
                   [this](const Result<tuning::DitherResult>& result) {
                       findings_->setPlainText(result ? tests_.words().dither(*result) : tests_.report(result.error()));
                       if (result)
                           list(*result);
                   });
    }

    void list(const tuning::DitherResult& result) {
        const tuning::Wording& words = tests_.words();
        table_->setRowCount(0);
        trials_ = result.trials;
        for (std::size_t i = 0; i < trials_.size(); ++i) {
            const tuning::DitherTrial& trial = trials_[i];
            const QString original = i == 0 ? tr("as it was") : QString();
            appendRow(*table_, {QString::number(i + 1), words.figure(trial.amplitude, unitOf(roles().amplitude)),
                                words.figure(trial.frequency, unitOf(roles().frequency)),
                                words.figure(trial.figures.hysteresis, "%"), words.figure(trial.figures.ripple, "%"),
                                i == result.best ? tr("recommended") : original});
        }
        table_->setCurrentCell(static_cast<int>(result.best.value_or(0)), 0);
    }

    TuningSession& tests_;
    NumberField* period_ = new NumberField("dither_period", tr("Period"), "s", 8);
    QPushButton* measure_ = tuningButton("dither_measure", tr("Measure hysteresis"), "play-fill");
    NumberField* amplitudes_ = new NumberField("dither_amplitudes", tr("Amplitudes"), {});
    NumberField* frequencies_ = new NumberField("dither_frequencies", tr("Frequencies"), {});
    NumberField* ripple_ = new NumberField("dither_ripple", tr("Ripple limit"), "%", 2);
    QPushButton* sweep_ = tuningButton("dither_sweep", tr("Sweep dither"), "play-fill");
    QPushButton* apply_ = tuningButton("dither_apply", tr("Write this trial's dither"));
    TuningChart* chart_ = new TuningChart("dither_chart", tr("Hysteresis loop"));
    QTableWidget* table_ =
        tuningTable("dither_trials", tr("Trials"),
                    {tr("Trial"), tr("Amplitude"), tr("Frequency"), tr("Hysteresis"), tr("Ripple"), tr("Note")});
    Findings* findings_ = new Findings("dither_findings", tr("Findings"), 3);
    std::vector<tuning::DitherTrial> trials_;
};

} // namespace

QWidget* makeDitherPanel(TuningSession& tests) {
    return new DitherPanel(tests);
}

} // namespace vb::ui
