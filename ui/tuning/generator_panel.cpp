#include "core/tuning/free_run.h"
#include "ui/common/steady_combo_box.h"
#include "ui/tuning/fields.h"
#include "ui/tuning/panels.h"
#include "ui/tuning/tuning_chart.h"

#include <QBoxLayout>
#include <QPushButton>

namespace vb::ui {
namespace {

/// A waveform that runs while the user changes parameters and watches the scope.
class GeneratorPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::GeneratorPanel)
    using Shape = tuning::Waveform::Shape;

public:
    GeneratorPanel(TuningSession& tests, Workspace& workspace) : tests_(tests) {
        shape_->setAccessibleName(tr("Shape"));
        shape_->addItems({tr("Step"), tr("Square"), tr("Triangle"), tr("Sine"), tr("Sweep")});
        shape_->setCurrentIndex(static_cast<int>(Shape::Square));
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(rowOf({shape_, period_, nullptr, start_, end_}));
        layout->addLayout(rowOf({startHertz_, endHertz_, nullptr}));
        layout->addWidget(chart_, 1);
        layout->addWidget(findings_);
        findings_->setPlainText(tr("The generator keeps the set value between From and To. While it runs, watch the "
                                   "scope and change parameters on their page."));
        connect(start_, &QPushButton::clicked, this, &GeneratorPanel::start);
        connect(end_, &QPushButton::clicked, this, &GeneratorPanel::end);
        connect(shape_, &QComboBox::currentIndexChanged, this, [this] {
            period_->reset("s", shape() == Shape::Sweep ? 20 : 2);
            preview();
        });
        for (const NumberField* field : {period_, startHertz_, endHertz_})
            connect(&field->editor(), &QLineEdit::textChanged, this, &GeneratorPanel::preview);
        connect(&tests.form(), &TestSetupForm::edited, this, &GeneratorPanel::preview);
        connect(&tests, &TuningSession::changed, this, &GeneratorPanel::enableControls);
        connect(&tests.session(), &DeviceSession::polled, this, &GeneratorPanel::follow);
        connect(&workspace, &Workspace::sessionLeaving, this, [this](const DeviceSession* leaving) {
            if (running_ && leaving->sharedDevice() && running_->uses(leaving->device())) {
                tests_.session().stop();
                finish(tr("The generator was stopped, because a device that it needs was disconnected."));
            }
        });
        preview();
        enableControls();
    }

private:
    Shape shape() const { return static_cast<Shape>(shape_->currentIndex()); }

    Result<tuning::Waveform> waveform(const TestRange& range) const {
        const auto period = period_->value();
        const auto low = shape() == Shape::Sweep ? startHertz_->value() : 1;
        const auto high = shape() == Shape::Sweep ? endHertz_->value() : 2;
        for (const Result<double>& number : {period, low, high}) {
            VB_TRY(number);
        }
        const tuning::Waveform wave{shape(), range.from, range.to, *period, 1, *low, *high};
        return wave.check().map([&] { return wave; });
    }

    void preview() {
        startHertz_->setVisible(shape() == Shape::Sweep);
        endHertz_->setVisible(shape() == Shape::Sweep);
        auto wave = tests_.form().range().and_then([this](const TestRange& range) { return waveform(range); });
        std::vector<double> times;
        std::vector<double> values;
        if (wave) {
            wave->cycles = 2;
            for (int i = -200; i < 4000; ++i) {
                times.push_back(wave->duration() * i / 4000);
                values.push_back(wave->valueAt(times.back()));
            }
        }
        chart_->draw({{tr("Preview"), times, values, 0}}, {tr("Time"), "s"}, {tr("Set value"), {}});
    }

    void enableControls() {
        start_->setEnabled(tests_.canMove());
        end_->setEnabled(running_ != nullptr || steppingByTargets_);
        for (QWidget* widget : std::initializer_list<QWidget*>{shape_, period_, startHertz_, endHertz_})
            widget->setEnabled(tests_.isIdle());
    }

    void start() {
        const auto range = tests_.form().range();
        auto wave = range.and_then([this](const TestRange& given) { return waveform(given); });
        if (!wave) {
            findings_->setPlainText(wave.error().message);
            return;
        }
        wave->cycles = std::max(static_cast<int>(3599 / wave->period), 1);
        const Signal* setpoint = tests_.session().layout().signal(range->setup.setpoint);
        if (setpoint != nullptr && !setpoint->commit.isEmpty()) {
            stepByTargets(range->setup, *wave);
            return;
        }
        const auto work = [setup = range->setup, wave = *wave,
                           shared = tests_.session().sharedDevice()](Device&, const Task& task, const auto&) {
            return tuning::FreeRun::start(shared, setup, wave, task);
        };
        tests_.run(tr("Starting the generator"), TuningSession::Work::Moves, work,
                   [this](const Result<std::shared_ptr<tuning::FreeRun>>& started) {
                       findings_->setPlainText(started ? tr("The generator is running. End leaves the device enabled; "
                                                            "Stop releases control.")
                                                       : tests_.report(started.error()));
                       running_ = started.value_or(nullptr);
                       tests_.setActivity(running_ ? tr("Generator") : QString());
                   });
    }

    /// Each target needs a handshake, which keeps the worker busy.
    void stepByTargets(const tuning::TestSetup& setup, const tuning::Waveform& wave) {
        steppingByTargets_ = true;
        findings_->setPlainText(tr("The generator is running. This device takes one target at a time, so parameters "
                                   "are written only afterwards, and End releases control."));
        const auto work = [setup, wave](Device& device, const Task& task, const auto&) {
            return tuning::play(device, setup, wave, task).map([](const tuning::Response&) {});
        };
        tests_.run(tr("Generator"), TuningSession::Work::Moves, work, [this](const Result<>& played) {
            steppingByTargets_ = false;
            findings_->setPlainText(played ? tr("The generator has ended.") : tests_.report(played.error()));
        });
    }

    void end() {
        if (running_)
            running_->end();
        else
            tests_.session().stop();
        follow();
    }

    void follow() {
        const Result<bool> goesOn = running_ ? running_->poll() : true;
        if (!goesOn)
            finish(tr("The generator was stopped. %1").arg(tests_.report(goesOn.error())));
        else if (!*goesOn)
            finish(tr("The generator has ended."));
    }

    void finish(const QString& message) {
        // Letting go of a device may wait for its bus.
        tests_.session().worker().run({}, [ended = std::move(running_)](const Task&) { return true; }, [](bool) {});
        findings_->setPlainText(message);
        tests_.setActivity({});
    }

    TuningSession& tests_;
    QComboBox* shape_ = new SteadyComboBox("generator_shape");
    NumberField* period_ = new NumberField("generator_period", tr("Period"), "s", 2);
    QPushButton* start_ = tuningButton("generator_start", tr("Start"), "play-fill");
    QPushButton* end_ = tuningButton("generator_end", tr("End"), "stop-fill");
    NumberField* startHertz_ = new NumberField("generator_low", tr("Start frequency"), "Hz", 0.2);
    NumberField* endHertz_ = new NumberField("generator_high", tr("End frequency"), "Hz", 10);
    TuningChart* chart_ = new TuningChart("generator_chart", tr("Preview of the set value"));
    Findings* findings_ = new Findings("generator_findings", tr("Generator's state"), 3);
    std::shared_ptr<tuning::FreeRun> running_;
    bool steppingByTargets_ = false;
};

} // namespace

QWidget* makeGeneratorPanel(TuningSession& tests, Workspace& workspace) {
    return new GeneratorPanel(tests, workspace);
}

} // namespace vb::ui
