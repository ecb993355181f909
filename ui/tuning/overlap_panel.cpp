#include "ui/tuning/fields.h"
#include "ui/tuning/panels.h"
#include "ui/tuning/tuning_chart.h"

#include <QBoxLayout>
#include <QPushButton>

namespace vb::ui {
namespace {

/// Where motion starts, and the Imin that follows from it.
class OverlapPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::OverlapPanel)

public:
    explicit OverlapPanel(TuningSession& tests) : tests_(tests) {
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(rowOf({period_, measure_, nullptr, apply_}));
        layout->addWidget(chart_, 1);
        layout->addWidget(findings_);
        connect(measure_, &QPushButton::clicked, this, &OverlapPanel::measure);
        connect(apply_, &QPushButton::clicked, this, [this] {
            tests_.write(recommended_, [this](const QString& text) { findings_->appendPlainText(text); });
        });
        connect(&tests, &TuningSession::changed, this, [this] {
            measure_->setEnabled(tests_.canMove());
            apply_->setEnabled(tests_.isIdle() && !recommended_.empty());
        });
        connect(&tests, &TuningSession::modeChanged, this, &OverlapPanel::clear);
        clear();
    }

private:
    void clear() {
        present({}, tr("The set value ramps from 0 to To and back, with the overlap compensation at 0 meanwhile. A "
                       "negative To measures the other solenoid."));
    }

    void present(const tuning::OverlapResult& result, const QString& message) {
        const tuning::Response& response = result.response;
        std::vector<double> at;
        std::vector<double> ends;
        if (response.size() > 0) {
            at = {result.overlap, result.overlap};
            ends = {std::ranges::min(response.actual), std::ranges::max(response.actual)};
        }
        chart_->draw(
            {{tr("Measured"), response.setpoint, response.actual, 0}, {tr("Overlap"), at, ends, 1, Qt::DashLine}},
            {tr("Set value"), response.setpointUnit}, {tr("Feedback"), response.actualUnit});
        recommended_ = result.recommended;
        findings_->setPlainText(message + '\n' + tests_.roles().overlap.value_or(tuning::OverlapRoles()).assumed);
    }

    void measure() {
        const auto range = tests_.form().range(0);
        const auto period = period_->value();
        if (!range || !period) {
            findings_->setPlainText(range ? period.error().message : range.error().message);
            return;
        }
        const auto work = [test = tuning::HysteresisTest{range->setup, 0, range->to, *period}](
                              Device& device, const Task& task, const auto& listener) {
            return tuning::measureOverlap(device, test, task, listener);
        };
        tests_.run(tr("Finding the start of motion"), TuningSession::Work::Moves, work,
                   [this](const Result<tuning::OverlapResult>& result) {
                       present(result.value_or(tuning::OverlapResult()),
                               result ? tests_.words().overlap(*result) : tests_.report(result.error()));
                   });
    }

    TuningSession& tests_;
    NumberField* period_ = new NumberField("overlap_period", tr("Period"), "s", 8);
    QPushButton* measure_ = tuningButton("overlap_run", tr("Measure"), "play-fill");
    QPushButton* apply_ = tuningButton("overlap_apply", tr("Write the recommended value"));
    TuningChart* chart_ = new TuningChart("overlap_chart", tr("Feedback over set value"));
    Findings* findings_ = new Findings("overlap_findings", tr("Findings"), 5);
    Values recommended_;
};

} // namespace

QWidget* makeOverlapPanel(TuningSession& tests) {
    return new OverlapPanel(tests);
}

} // namespace vb::ui
