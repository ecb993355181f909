#include "core/tuning/analysis/response_file.h"
#include "ui/common/widgets.h"
#include "ui/tuning/fields.h"
#include "ui/tuning/panels.h"
#include "ui/tuning/tuning_chart.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>

namespace vb::ui {
namespace {

/// The Bode plots of the last sweeps, and of saved ones, one over the other.
class SweepPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::SweepPanel)

public:
    explicit SweepPanel(TuningSession& tests) : tests_(tests) {
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(rowOf({low_, high_, duration_, nullptr, measure_}));
        layout->addWidget(gain_, 1);
        layout->addWidget(phase_, 1);
        layout->addLayout(rowOf({open_, nullptr, save_, clear_}));
        layout->addWidget(findings_);
        connect(open_, &QPushButton::clicked, this, &SweepPanel::open);
        connect(save_, &QPushButton::clicked, this, &SweepPanel::save);
        connect(clear_, &QPushButton::clicked, this, &SweepPanel::clear);
        connect(measure_, &QPushButton::clicked, this, [this] {
            if (const Result<> started = measure(); !started)
                findings_->setPlainText(started.error().message);
        });
        connect(&tests, &TuningSession::changed, this, [this] { measure_->setEnabled(tests_.canMove()); });
        connect(&tests, &TuningSession::modeChanged, this, &SweepPanel::clear);
        clear();
    }

private:
    static constexpr std::size_t overlaid = 5;

    void add(const QString& name, tuning::FrequencyResponse figures) {
        if (plots_.size() == overlaid)
            plots_.erase(plots_.begin());
        plots_.emplace_back(name, std::move(figures));
        draw();
    }

    void open() {
        askForFileToOpen(this, tr("Overlay a saved sweep"), tableFilter(), [this](const QString& path) {
            auto figures = tuning::readBodePlot(path);
            findings_->setPlainText(figures ? tr("%1 is shown as well.").arg(path) : figures.error().message);
            if (figures)
                add(QFileInfo(path).completeBaseName(), std::move(*figures));
        });
    }

    void save() {
        askForTableToSave(this, tr("Save the last sweep"),
                          [this, figures = plots_.back().second](const QString& path, TableStyle style) {
                              const Result<> saved = tuning::writeBodePlot(path, figures, style);
                              findings_->setPlainText(saved ? tr("Saved as %1.").arg(path) : saved.error().message);
                          });
    }

    void clear() {
        plots_.clear();
        sweeps_ = 0;
        findings_->setPlainText(tr("The set value swings between From and To, faster and faster. Keep the swing small, "
                                   "so that nothing saturates."));
        draw();
    }

    void draw() {
        std::vector<TuningChart::Trace> gains;
        std::vector<TuningChart::Trace> phases;
        for (const auto& [name, figures] : plots_) {
            gains.push_back({plots_.size() > 1 ? name : QString(), figures.hertz, figures.gain, gains.size()});
            phases.push_back({{}, figures.hertz, figures.phase, phases.size()});
        }
        gain_->draw(gains, {tr("Frequency"), "Hz"}, {tr("Gain"), "dB"});
        phase_->draw(phases, {tr("Frequency"), "Hz"}, {tr("Phase"), QChar(0xB0)});
        save_->setEnabled(!plots_.empty());
        clear_->setEnabled(!plots_.empty());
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
            add(tr("Sweep %1").arg(++sweeps_), std::move(result->figures));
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
    QPushButton* open_ = tuningButton("sweep_open", tr("Overlay a file…"));
    QPushButton* save_ = tuningButton("sweep_save", tr("Save sweep…"));
    QPushButton* clear_ = tuningButton("sweep_clear", tr("Clear sweeps"));
    /// By name, the latest last.
    std::vector<std::pair<QString, tuning::FrequencyResponse>> plots_;
    int sweeps_ = 0;
};

} // namespace

QWidget* makeSweepPanel(TuningSession& tests) {
    return new SweepPanel(tests);
}

} // namespace vb::ui
