#include "core/tuning/analysis/response_file.h"
#include "ui/common/display.h"
#include "ui/common/steady_combo_box.h"
#include "ui/common/widgets.h"
#include "ui/tuning/fields.h"
#include "ui/tuning/panels.h"
#include "ui/tuning/tuning_chart.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableWidget>

namespace vb::ui {
namespace {

/// Step tests, one over the other, and the gains that are proposed from them.
class StepPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::StepPanel)

public:
    explicit StepPanel(TuningSession& tests) : tests_(tests) {
        robustness_->setAccessibleName(tr("Robustness"));
        robustness_->addItems({tr("Robust"), tr("Balanced"), tr("Fast")});
        robustness_->setCurrentIndex(1);
        robustness_->setToolTip(
            tr("Robust gains bear more change of load and oil temperature. Fast ones settle sooner."));
        goal_->setAccessibleName(tr("Goal"));
        goal_->addItems({tr("Fastest"), tr("No overshoot"), tr("Least following error")});
        probes_->setObjectName("step_probe");
        probes_->setChecked(true);
        probes_->setToolTip(tr("After the steps, a position loop swings quickly between the two levels, which shows "
                               "its natural frequency. Without that, the proposed gains are more cautious."));
        automatic_->setToolTip(
            tr("Measures, then proposes and tries gains up to three times. Gains that are worse are taken back."));
        tables_->addWidget(table_);
        tables_->addWidget(changes_);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(rowOf({hold_, probes_, measure_, nullptr, automatic_}));
        layout->addLayout(rowOf({goal_, robustness_, wanted_, nullptr, propose_, apply_}));
        layout->addWidget(chart_, 5);
        layout->addWidget(tables_, 2);
        connect(automatic_, &QPushButton::clicked, this, &StepPanel::tuneByItself);
        layout->addLayout(rowOf({goBack_, discard_, nullptr, save_, clear_}));
        connect(discard_, &QPushButton::clicked, this, &StepPanel::dropProposal);
        layout->addWidget(findings_);
        connect(measure_, &QPushButton::clicked, this, &StepPanel::measure);
        connect(propose_, &QPushButton::clicked, this, &StepPanel::propose);
        connect(apply_, &QPushButton::clicked, this, &StepPanel::apply);
        connect(goBack_, &QPushButton::clicked, this, &StepPanel::goBack);
        connect(save_, &QPushButton::clicked, this, &StepPanel::save);
        connect(clear_, &QPushButton::clicked, this, &StepPanel::clear);
        connect(table_, &QTableWidget::currentCellChanged, this, &StepPanel::dropProposal);
        for (const QComboBox* each : {robustness_, goal_})
            connect(each, &QComboBox::currentIndexChanged, this, [this] {
                if (proposal_)
                    propose();
            });
        connect(&tests, &TuningSession::changed, this, &StepPanel::enableControls);
        connect(&tests, &TuningSession::modeChanged, this, &StepPanel::clear);
        clear();
    }

private:
    using RunPtr = std::shared_ptr<const tuning::StepRun>;
    static constexpr std::size_t overlaid = 4;

    /// Each run has a row for the way up and one for the way down.
    std::size_t chosenIndex() const { return static_cast<std::size_t>(std::max(table_->currentRow(), 0) / 2); }
    RunPtr chosen() const { return chosenIndex() < runs_.size() ? runs_[chosenIndex()] : nullptr; }

    void enableControls() {
        const bool hasLoop = tests_.roles().loop.has_value();
        const bool hasGains = tests_.isIdle() && chosen() && chosen()->loop;
        for (QWidget* widget :
             std::initializer_list<QWidget*>{probes_, automatic_, goal_, robustness_, wanted_, propose_, apply_})
            widget->setVisible(hasLoop);
        const bool showsChanges = proposal_ && !proposal_->changes().empty();
        tables_->setCurrentWidget(showsChanges ? changes_ : table_);
        goBack_->setVisible(hasLoop && !showsChanges);
        discard_->setVisible(showsChanges);
        automatic_->setEnabled(tests_.canMove());
        goal_->setEnabled(tests_.isIdle());
        table_->setColumnHidden(1, !hasLoop);
        measure_->setEnabled(tests_.canMove());
        robustness_->setEnabled(tests_.isIdle());
        propose_->setEnabled(hasGains);
        goBack_->setEnabled(hasGains);
        apply_->setEnabled(tests_.canMove() && proposal_ && !proposal_->changes().empty());
        save_->setEnabled(chosen() != nullptr);
        clear_->setEnabled(tests_.isIdle() && !runs_.empty());
    }

    void clear() {
        runs_.clear();
        predictions_.clear();
        table_->setRowCount(0);
        findings_->setPlainText(tr("The step test goes to From, steps to To and back, and measures both steps. Choose "
                                   "a small step, and hold it until the machine is at rest."));
        dropProposal();
    }

    void dropProposal() {
        proposal_.reset();
        draw();
        enableControls();
    }

    void draw() {
        std::vector<TuningChart::Trace> traces;
        const RunPtr run = chosen();
        if (run)
            traces.push_back(
                {tr("Set value"), run->result.response.time, run->result.response.setpoint, {}, Qt::DotLine});
        for (std::size_t i = 0; i < runs_.size(); ++i) {
            const tuning::Response& response = runs_[i]->result.response;
            const bool comparable = run && response.actualUnit == run->result.response.actualUnit;
            if (runs_[i] == run || (comparable && !proposal_ && i + overlaid >= runs_.size()))
                traces.push_back({tr("Run %1").arg(i + 1), response.time, response.actual, i});
        }
        if (proposal_ && !proposal_->hunting) {
            traces.push_back({tr("Model"), proposal_->fitted.time, proposal_->fitted.actual, {}, Qt::DashLine});
            traces.push_back({tr("Predicted"), proposal_->predicted.time, proposal_->predicted.actual,
                              chosenIndex() + 1, Qt::DashDotLine});
        }
        if (const auto foreseen = predictions_.find(chosenIndex()); !proposal_ && foreseen != predictions_.end())
            traces.push_back({tr("Predicted"), foreseen->second.time, foreseen->second.actual, {}, Qt::DashDotLine});
        if (run && run->result.response.setpointUnit != run->result.response.actualUnit) {
            chart_->draw({traces.begin() + 1, traces.end()}, {tr("Time"), "s"},
                         {tr("Feedback"), run->result.response.actualUnit});
            return;
        }
        chart_->draw(traces, {tr("Time"), "s"}, {tr("Feedback"), run ? run->result.response.actualUnit : QString()});
    }

    void add(tuning::StepRun run) {
        const tuning::Response& response = run.result.response;
        const QString gains = run.loop ? shownNumbers(tuning::gainsText(*run.loop, run.settings)) : QString();
        const int row = table_->rowCount();
        for (const bool rising : {true, false}) {
            QStringList cells =
                tests_.words().stepCells(tuning::summarize(run.result.steps, rising), response.actualUnit);
            if (response.setpointUnit != response.actualUnit)
                cells.back() = tests_.words().figure(std::nullopt);
            const QString title = rising ? tr("%1 up") : tr("%1 down");
            appendRow(*table_, QStringList{title.arg(runs_.size() + 1), gains} + cells);
        }
        table_->setSpan(row, 1, 2, 1);
        // A kept run must not keep the sensor's device connected.
        if (run.test.setup.feedback.device)
            run.test.setup.feedback = {.key = {}};
        runs_.push_back(std::make_shared<tuning::StepRun>(std::move(run)));
        table_->setCurrentCell(row, 0);
        table_->scrollToBottom();
    }

    tuning::Aim aim() const {
        const double wanted = wanted_->value(0).value_or(0);
        return {static_cast<tuning::Robustness>(robustness_->currentIndex()),
                static_cast<tuning::Goal>(goal_->currentIndex()), wanted > 0 ? std::optional(wanted) : std::nullopt};
    }

    Result<tuning::StepTest> chosenTest() const {
        const auto range = tests_.form().range();
        VB_TRY(range);
        VB_TRY(wanted_->value(0));
        return hold_->value().map([&](double hold) {
            return tuning::StepTest{.setup = range->setup,
                                    .from = range->from,
                                    .to = range->to,
                                    .hold = hold,
                                    .probes = probes_->isChecked(),
                                    .ramps = aim().goal == tuning::Goal::Following};
        });
    }

    void tuneByItself() {
        using Tuned = std::pair<tuning::StepRun, tuning::Rounds>;
        const auto test = chosenTest();
        if (!test) {
            findings_->setPlainText(test.error().message);
            return;
        }
        const auto work = [test = *test, aim = aim()](Device& device, const Task& task, const auto& listener) {
            const auto tryOne = [&](const tuning::StepRun& before, const tuning::Proposal& proposal) {
                return tuning::tryProposal(device, before, proposal, aim.goal, task, listener);
            };
            return tuning::prepareProposal(device, test, task)
                .and_then([&](const tuning::StepRun&) { return tuning::measureSteps(device, test, task); })
                .map([&](const tuning::StepRun& first) {
                    return Tuned(first, tuning::tuneInRounds(first, aim, 3, tryOne, task));
                });
        };
        tests_.run(tr("Tuning in rounds"), TuningSession::Work::Moves, work, [this](const Result<Tuned>& tuned) {
            if (tuned)
                showRounds(tuned->first, tuned->second);
            else
                findings_->setPlainText(tests_.report(tuned.error()));
        });
    }

    void showRounds(const tuning::StepRun& first, const tuning::Rounds& all) {
        QStringList lines;
        add(first);
        std::size_t kept = chosenIndex();
        for (const auto& [proposal, verdict] : all.rounds) {
            if (!verdict)
                continue;
            addTried(proposal, *verdict);
            kept = verdict->worse.isEmpty() ? chosenIndex() : kept;
        }
        table_->setCurrentCell(static_cast<int>(2 * kept), 0);
        if (!all.outcome)
            lines << tests_.report(all.outcome.error());
        if (all.hasImproved()) {
            lines << tests_.words().verdict(first, {.run = all.kept});
            if (tests_.session().canStore())
                lines << tr("Store makes the values permanent.");
            tests_.keep(KeptRun::of(all.kept));
        } else if (all.outcome) {
            lines << tr("No better gains were found. The settings are as they were.");
        }
        if (!all.declined.isEmpty())
            lines << tr("No proposal. %1").arg(all.declined);
        if (!all.rounds.empty() && !all.rounds.back().proposal.hunting)
            lines << all.rounds.back().proposal.remarks << tests_.words().model(all.rounds.back().proposal.model);
        findings_->setPlainText(lines.join('\n'));
    }

    void addTried(const tuning::Proposal& proposal, const tuning::Verdict& verdict) {
        if (!proposal.hunting)
            predictions_[runs_.size()] = proposal.predicted;
        add(verdict.run);
    }

    void measure() {
        const auto test = chosenTest();
        if (!test) {
            findings_->setPlainText(test.error().message);
            return;
        }
        const auto work = [test = *test](Device& device, const Task& task, const auto&) {
            return tuning::measureSteps(device, test, task);
        };
        tests_.run(tr("Step test"), TuningSession::Work::Moves, work, [this](Result<tuning::StepRun> run) {
            findings_->setPlainText(run ? adviceOn(*run) : tests_.report(run.error()));
            if (!run)
                return;
            tests_.keep(KeptRun::of(*run));
            add(std::move(*run));
        });
    }

    static QString adviceOn(const tuning::StepRun& run) {
        const tuning::StepSummary summary = tuning::summarize(run.result.steps);
        if (summary.stuck)
            return tr("The feedback did not follow. Check that it is the right signal, or use a larger step.");
        if (const QStringList warnings = tuning::Wording::stepWarnings(summary); !warnings.isEmpty())
            return warnings.join(' ');
        if (!summary.settlingTime)
            return tr("The feedback had not settled by the end of a step. Hold each level longer.");
        if (std::ranges::any_of(run.result.steps, &tuning::StepFigures::noisy))
            return tr("The noise is large for the 2 % band, so a settling time may be too short.");
        return run.loop ? tr("Propose works out gains from the chosen run. Nothing is written until you apply them.")
                        : tr("Change a setting and measure again to compare the runs.");
    }

    void propose() {
        const auto work = [run = chosen(), aim = aim()](Device&, const Task& task, const auto&) {
            return tuning::propose(*run, aim, task);
        };
        const auto done = [this, run = chosen()](Result<tuning::Proposal> proposal) {
            if (run != chosen() || !run->loop)
                return;
            proposal_ = proposal ? std::make_shared<tuning::Proposal>(std::move(*proposal)) : nullptr;
            findings_->setPlainText(proposal_ ? describe(*run->loop, *proposal_)
                                              : tr("No proposal. %1").arg(proposal.error().message));
            changes_->setRowCount(0);
            for (const QStringList& row :
                 proposal_ ? tests_.words().changeRows(*proposal_) : std::vector<QStringList>())
                appendRow(*changes_, row);
            draw();
            enableControls();
        };
        tests_.run(tr("Working out gains"), TuningSession::Work::StandsStill, work, done);
    }

    QString describe(const tuning::LoopRoles& loop, const tuning::Proposal& proposal) const {
        QStringList lines;
        if (!proposal.changes().empty())
            lines << tr("Proposed: %1.").arg(shownNumbers(tuning::gainsText(loop, proposal.after)));
        lines << tests_.words().prediction(proposal) << proposal.remarks;
        if (!proposal.hunting)
            lines << tests_.words().model(proposal.model);
        lines << loop.assumed;
        return lines.join('\n');
    }

    void apply() {
        // The limits are those in the form now; the levels are those that the proposal was made for.
        const auto range = tests_.form().range();
        if (!range) {
            findings_->setPlainText(range.error().message);
            return;
        }
        auto before = std::make_shared<tuning::StepRun>(*chosen());
        if (!range->setup.feedback.device && range->setup.feedback.key == before->test.setup.feedback.key)
            before->test.setup.limits = range->setup.limits;
        const auto work = [before, proposal = proposal_, goal = aim().goal](Device& device, const Task& task,
                                                                            const auto& listener) {
            return tuning::tryProposal(device, *before, *proposal, goal, task, listener);
        };
        tests_.run(tr("Trying the proposal"), TuningSession::Work::Moves, work,
                   [this, before, proposal = proposal_](const Result<tuning::Verdict>& verdict) {
                       findings_->setPlainText(verdict ? tests_.words().verdict(*before, *verdict)
                                                       : tests_.report(verdict.error()));
                       if (verdict && verdict->worse.isEmpty() && tests_.session().canStore())
                           findings_->appendPlainText(tr("Store makes the values permanent."));
                       if (verdict && verdict->worse.isEmpty())
                           tests_.keep(KeptRun::of(verdict->run));
                       if (!verdict)
                           return;
                       findings_->appendPlainText(tests_.words().predictedAndMeasured(*proposal, *verdict));
                       addTried(*proposal, *verdict);
                   });
    }

    void goBack() {
        tests_.write(chosen()->gains(), [this](const QString& text) { findings_->setPlainText(text); });
    }

    void save() {
        askForTableToSave(this, tr("Save the run"), [this, run = chosen()](const QString& path, TableStyle style) {
            const Result<> saved = tuning::writeResponse(path, run->result.response, style);
            findings_->setPlainText(saved ? tr("Saved as %1.").arg(path) : saved.error().message);
        });
    }

    TuningSession& tests_;
    NumberField* hold_ = new NumberField("step_hold", tr("Hold"), "s", 1.5);
    QPushButton* measure_ = tuningButton("step_run", tr("Measure"), "play-fill");
    QCheckBox* probes_ = new QCheckBox(tr("Probe for resonance"));
    QPushButton* automatic_ = tuningButton("step_automatic", tr("Tune by itself"), "magic");
    QComboBox* goal_ = new SteadyComboBox("step_goal");
    NumberField* wanted_ = new NumberField("step_wanted", tr("Settle in"), "s");
    QComboBox* robustness_ = new SteadyComboBox("step_robustness");
    QPushButton* propose_ = tuningButton("step_propose", tr("Propose"));
    QPushButton* apply_ = tuningButton("step_apply", tr("Apply and measure"));
    TuningChart* chart_ = new TuningChart("step_chart", tr("Step responses"));
    QTableWidget* table_ =
        tuningTable("step_runs", tr("Runs"), QStringList{tr("Run"), tr("Gains")} + tuning::Wording::stepTitles());
    QTableWidget* changes_ = tuningTable("step_changes", tr("Proposed changes"), tuning::Wording::changeTitles());
    QStackedWidget* tables_ = new QStackedWidget;
    QPushButton* discard_ = tuningButton("step_discard", tr("Discard the proposal"));
    QPushButton* goBack_ = tuningButton("step_return", tr("Return to this run's gains"), "arrow-counterclockwise");
    QPushButton* save_ = tuningButton("step_save", tr("Save run…"));
    QPushButton* clear_ = tuningButton("step_clear", tr("Clear runs"));
    Findings* findings_ = new Findings("step_findings", tr("Findings"), 4);
    std::vector<RunPtr> runs_;
    /// What was predicted for a run, by its place.
    std::map<std::size_t, tuning::Response> predictions_;
    /// From the chosen run.
    std::shared_ptr<const tuning::Proposal> proposal_;
};

} // namespace

QWidget* makeStepPanel(TuningSession& tests) {
    return new StepPanel(tests);
}

} // namespace vb::ui
