#include "ui/results/run_view.h"

#include "core/formats/files.h"
#include "core/production/results/run_document.h"
#include "core/production/results/run_reports.h"
#include "core/production/results/wording.h"
#include "ui/common/widgets.h"
#include "ui/painting/pdf.h"
#include "ui/results/document_views.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QTabWidget>

namespace vb::ui {

RunView::RunView(Workspace& workspace, Worker& worker)
    : workspace_(workspace),
      worker_(worker),
      verdict_(new Banner),
      tabs_(new QTabWidget),
      values_(new DocumentTable("run_values", tr("Measured values"))),
      steps_(new DocumentTable("run_steps", tr("Steps"))),
      parameters_(new DocumentTable("run_parameters", tr("Parameters as read back"))),
      facts_(new DocumentTable("run_facts", tr("Details"))),
      plotChoice_(new QComboBox),
      report_(new QPushButton(icon("file-earmark-pdf"), tr("Save report…"))),
      replacement_(new QPushButton(icon("arrow-left-right"), tr("Parameters for a replacement"))),
      replacementMenu_(new QMenu(this)) {
    verdict_->setObjectName("run_verdict");
    report_->setObjectName("run_report");
    replacement_->setObjectName("run_replacement");
    replacement_->setMenu(replacementMenu_);
    tabs_->addTab(values_, tr("Values"));
    tabs_->addTab(steps_, tr("Steps"));
    tabs_->addTab(makePlotsTab(), tr("Plots"));
    tabs_->addTab(parameters_, tr("Parameters"));
    tabs_->addTab(facts_, tr("Details"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(report_);
    buttons->addWidget(replacement_);
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(verdict_);
    column->addWidget(tabs_, 1);
    column->addLayout(buttons);

    connect(replacementMenu_, &QMenu::aboutToShow, this, &RunView::fillReplacementMenu);
    connect(report_, &QPushButton::clicked, this, [this] {
        save(tr("Save report"), tr("PDF (*.pdf)"), "pdf",
             [&families = workspace_.backend().families()](const RunRecord& run, const QString& path) {
                 return writePdf(reportOf(run, families), path);
             });
    });
}

QWidget* RunView::makePlotsTab() {
    plotChoice_->setAccessibleName(tr("Plot"));
    plotChoice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(plotChoice_, &QComboBox::currentIndexChanged, this, &RunView::showPlot);
    auto* tab = new QWidget;
    (new QVBoxLayout(tab))->addWidget(plotChoice_);
    return tab;
}

void RunView::showPlot(int index) {
    delete std::exchange(chart_, nullptr);
    if (index < 0)
        return;
    chart_ = new DocumentChart(plots_.at(static_cast<std::size_t>(index)), DocumentChart::Kind::Lines);
    plotChoice_->parentWidget()->layout()->addWidget(chart_);
}

void RunView::present(const RunRecord& run, const Document::Table& parameters) {
    run_ = run;
    const Tone tone = run.verdict == Verdict::Pass   ? Tone::Good
                      : run.verdict == Verdict::Fail ? Tone::Danger
                                                     : Tone::Warning;
    verdict_->setMessage((wording::verdict(run.verdict) + " · " + run.serialNumber + '\n' + remarksOf(run)).trimmed(),
                         tone);
    values_->present(measurementsOf(run), {1, 3, 4});
    steps_->present(stepsOf(run), {3});
    parameters_->present(parameters, {1, 2, 3});
    facts_->present(factsOf(run));
    plotChoice_->clear();
    plots_.clear();
    for (const StepRecord& step : run.steps)
        plots_.insert(plots_.end(), step.plots.begin(), step.plots.end());
    for (const Document::Plot& plot : plots_)
        plotChoice_->addItem(plot.title);
    tabs_->setEnabled(true);
    tabs_->setTabEnabled(tabs_->indexOf(plotChoice_->parentWidget()), !plots_.empty());
    report_->setEnabled(true);
    replacement_->setEnabled(!run.parameters.isEmpty());
}

void RunView::presentNothing(const QString& hint) {
    verdict_->setMessage(hint, Tone::Neutral);
    for (DocumentTable* table : {values_, steps_, parameters_, facts_})
        table->present(Document::Table());
    plotChoice_->clear();
    tabs_->setEnabled(false);
    awaitNext();
}

void RunView::awaitNext() {
    report_->setEnabled(false);
    replacement_->setEnabled(false);
}

void RunView::fillReplacementMenu() {
    replacementMenu_->clear();
    for (const auto& session : workspace_.sessions()) {
        const DeviceIdentity& identity = session->device().identity();
        if (identity.family == run_.family && session->device().allows().command)
            replacementMenu_->addAction(tr("Put onto %1…").arg(identity.title()).replace('&', "&&"), this,
                                        [this, target = QPointer(session.get())] {
                                            if (target)
                                                offerTo(*target);
                                        });
    }
    if (replacementMenu_->isEmpty())
        replacementMenu_->addAction(tr("Connect to the replacement to put them onto it"))->setEnabled(false);
    replacementMenu_->addSeparator();
    replacementMenu_->addAction(tr("Save as a parameter set…"), this, [this] {
        save(tr("Save parameter set"), tr("Parameter sets (*.toml)"), "toml",
             [](const RunRecord& run, const QString& path) { return writeFile(path, run.parameters.toUtf8()); });
    });
}

void RunView::offerTo(DeviceSession& session) {
    const auto file = recordedSet(run_);
    if (!file) {
        Q_EMIT announced(file.error().message, Tone::Danger);
        return;
    }
    const auto offer = [this, file = *file, target = QPointer(&session)] {
        if (!target)
            return;
        Q_EMIT restoreOffered();
        target->offerRestore(file);
    };
    if (run_.verdict == Verdict::Pass)
        offer();
    else
        askToConfirm(this, tr("Use the parameters of a run that did not pass?"),
                     tr("The recipe may have ended before it had set them all."), tr("Use them"), offer);
}

void RunView::save(const QString& title, const QString& filter, const QString& suffix,
                   const std::function<Result<>(const RunRecord&, const QString&)>& write) {
    // The dialog is modeless, and another run may be chosen while it is open.
    askForFileToSave(this, title, filter, suffix, [this, write, run = run_](const QString& path) {
        worker_.run(
            tr("Saving"), [write, run, path](const Task&) { return write(run, path); },
            [this, path](const Result<>& saved) {
                Q_EMIT announced(saved ? tr("Saved to %1.").arg(path) : saved.error().message,
                                 saved ? Tone::Good : Tone::Danger);
            });
    });
}

} // namespace vb::ui

#include "moc_run_view.cpp"
