#include "ui/tuning/fields.h"
#include "ui/tuning/panels.h"
#include "ui/tuning/tuning_chart.h"

#include <QBoxLayout>
#include <QPushButton>

namespace vb::ui {
namespace {

/// The Bode plot of the last sweep, over that of the one before.
class SweepPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::SweepPanel)

public:
    explicit SweepPanel(TuningSession& tests) : tests_(tests) {
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(rowOf({low_, high_, duration_, nullptr, measure_}));
        layout->addWidget(gain_, 1);
        layout->addWidget(phase_, 1);
        layout->addWidget(findings_);
        connect(measure_, &QPushButton::clicked, this, [this] {
            if (const Result<> started = measure(); !started)
                findings_->setPlainText(started.error().message);
        });
        connect(&tests, &TuningSession::changed, this, [this] { measure_->setEnabled(tests_.canMove()); });
        connect(&tests, &TuningSession::modeChanged, this, &SweepPanel::clear);
        clear();
    }

private:
    void clear() {
        last_ = earlier_ = {};
        findings_->setPlainText(tr("The set value swings between From and To, faster and faster. Keep the swing small, "
                                   "so that nothing saturates."));
        draw();
    }

    void draw() {
        gain_->draw({{{}, earlier_.hertz, earlier_.gain, {}, Qt::DashLine}, {{}, last_.hertz, last_.gain, 0}},
                    {tr("Frequency"), "Hz"}, {tr("Gain"), "dB"});
        phase_->draw({{{}, earlier_.hertz, earlier_.phase, {}, Qt::DashLine}, {{}, last_.hertz, last_.phase, 1}},
                     {tr("Frequency"), "Hz"}, {tr("Phase"), QChar(0xB0)});
    }

    Result<> measure() {
        const auto range = tests_.form().range();
        VB_TRY(range);
        const auto low = low_->value();
        const auto high = high_->value();
        const auto duration = duration_->value();
        for (const Result<double>& number : {low, high, duration}) {
            VB_TRY(number);
        }
        const tuning::Waveform wave{tuning::Waveform::Shape::Sweep, range->from, range->to, *duration, 1, *low, *high};
        const auto work = [setup = range->setup, wave](Device& device, const Task& task, const auto&) {
            return tuning::measureSweep(device, setup, wave, task);
        };
        tests_.run(tr("Frequency sweep"), TuningSession::Work::Moves, work, [this](Result<tuning::SweepResult> result) {
            findings_->setPlainText(result ? tests_.words().sweep(result->figures) : tests_.report(result.error()));
            if (!result)
                return;
            tests_.keep(KeptRun::of(result->figures));
            earlier_ = std::exchange(last_, std::move(result->figures));
            if (!earlier_.hertz.empty())
                findings_->appendPlainText(tr("The dashed lines show the sweep before."));
            draw();
        });
        return {};
    }

    TuningSession& tests_;
    NumberField* low_ = new NumberField("sweep_low", tr("Start"), "Hz", 0.2);
    NumberField* high_ = new NumberField("sweep_high", tr("End"), "Hz", 10);
    NumberField* duration_ = new NumberField("sweep_duration", tr("Duration"), "s", 20);
    QPushButton* measure_ = tuningButton("sweep_run", tr("Measure"), "play-fill");
    TuningChart* gain_ = new TuningChart("sweep_gain", tr("Gain over frequency"), true);
    TuningChart* phase_ = new TuningChart("sweep_phase", tr("Phase over frequency"), true);
    Findings* findings_ = new Findings("sweep_findings", tr("Findings"), 3);
    tuning::FrequencyResponse last_;
    tuning::FrequencyResponse earlier_;
};

} // namespace

QWidget* makeSweepPanel(TuningSession& tests) {
    return new SweepPanel(tests);
}

} // namespace vb::ui
