#include "ui/results/results_view.h"

#include "core/formats/files.h"
#include "core/production/results/run_document.h"
#include "core/production/results/run_reports.h"
#include "core/production/results/wording.h"
#include "ui/common/widgets.h"
#include "ui/results/document_views.h"
#include "ui/results/run_view.h"
#include "ui/results/search_bar.h"
#include "ui/results/trend_view.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace vb::ui {
namespace {

/// Starts `work`, and drops the job that `latest` stood for, whether it has run yet or not.
template <typename Work, typename Done>
void supersede(Worker& worker, Worker::CancelFlag& latest, const QString& title, Work work, Done done) {
    if (latest)
        *latest = true;
    latest = std::make_shared<std::atomic<bool>>(false);
    worker.run(
        title,
        [work, dropped = latest](const Task& task) {
            return *dropped || task.cancelled() ? std::nullopt : std::optional(work());
        },
        [done, dropped = latest](const auto& answer) {
            if (answer && !*dropped)
                done(*answer);
        });
}

} // namespace

ResultsView::ResultsView(Workspace& workspace)
    : workspace_(workspace),
      terms_(new SearchBar),
      list_(new DocumentTable("runs", tr("Runs"))),
      run_(new RunView(workspace, worker_)),
      trend_(new TrendView(worker_)),
      summary_(plainLabel({}, true)),
      export_(makeExportButton()),
      message_(new Banner) {
    summary_->setObjectName("runs_summary");
    message_->setObjectName("results_message");
    auto* split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->setContentsMargins(8, 8, 8, 8);
    split->addWidget(list_);
    split->addWidget(run_);
    split->setSizes({4500, 5500});
    auto* tabs = new QTabWidget;
    tabs->addTab(split, tr("Runs"));
    tabs->addTab(trend_, tr("Trend"));
    auto* foot = new QHBoxLayout;
    foot->addWidget(summary_, 1);
    foot->addWidget(export_);
    auto* column = new QVBoxLayout(this);
    column->addWidget(terms_);
    column->addWidget(message_);
    column->addWidget(tabs, 1);
    column->addLayout(foot);
    setFocusProxy(terms_);

    connect(terms_, &SearchBar::asked, this, &ResultsView::search);
    connect(list_, &QTreeWidget::currentItemChanged, this, &ResultsView::loadCurrent);
    connect(run_, &RunView::announced, message_, &Banner::setMessage);
    connect(trend_, &TrendView::announced, message_, &Banner::setMessage);
    connect(run_, &RunView::restoreOffered, this, &ResultsView::restoreOffered);
    setStore(nullptr);
}

QPushButton* ResultsView::makeExportButton() {
    auto* button = new QPushButton(icon("download"), tr("Export these runs"));
    button->setObjectName("export_runs");
    auto* menu = new QMenu(button);
    menu->addAction(tr("As CSV or workbook…"), this,
                    [this] {
                        askForTableToSave(this, tr("Export runs"),
                                          [this](const QString& path, TableStyle style) { exportRuns(path, style); });
                    })
        ->setObjectName("export_runs_csv");
    menu->addAction(tr("As JUnit XML…"), this,
                    [this] {
                        askForFileToSave(this, tr("Export runs"), tr("JUnit XML (*.xml)"), "xml",
                                         [this](const QString& path) { exportRuns(path, std::nullopt); });
                    })
        ->setObjectName("export_runs_junit");
    button->setMenu(menu);
    return button;
}

void ResultsView::setStore(std::shared_ptr<ResultStore> store) {
    // Closing a connection can wait for the server, so the worker is given the last reference.
    const auto old = std::make_shared<std::shared_ptr<ResultStore>>(std::exchange(store_, std::move(store)));
    trend_->follow(store_, query_);
    worker_.run({}, [old](const Task&) { return std::exchange(*old, nullptr) != nullptr; }, [](bool) {});
    if (searching_)
        *searching_ = true;
    runs_.clear();
    fillList();
    run_->presentNothing({});
    summary_->clear();
    setEnabled(store_ != nullptr);
    if (isVisible())
        search();
}

void ResultsView::showEvent(QShowEvent* /*event*/) {
    search();
}

void ResultsView::search() {
    const auto query = queryOf(terms_->terms());
    message_->setMessage(query ? QString() : query.error().message, Tone::Danger);
    if (!query || !store_)
        return;
    query_ = *query;
    summary_->setText(tr("Searching…"));
    supersede(
        worker_, searching_, tr("Searching"),
        [store = store_, query = query_] { return Listing{findRuns(*store, query), store->queued()}; },
        [this](const Listing& listing) { present(listing); });
    trend_->follow(store_, query_);
}

void ResultsView::present(const Listing& listing) {
    QStringList problems;
    if (!listing.found)
        problems << listing.found.error().message;
    if (listing.queued > 0)
        problems
            << tr("Results that wait on this station for the server, and are not listed yet: %1.").arg(listing.queued);
    message_->setMessage(problems.join('\n'), listing.found ? Tone::Warning : Tone::Danger);
    runs_ = listing.found ? listing.found->runs : std::vector<RunRecord>();
    fillList();
    summary_->clear();
    if (runs_.empty()) {
        run_->presentNothing(listing.found ? tr("No run matches. Widen the search, or test a unit on the Production "
                                                "page: each run is recorded here.")
                                           : tr("Search again when the database is back."));
        return;
    }
    const auto count = [&](Verdict verdict) { return std::ranges::count(runs_, verdict, &RunRecord::verdict); };
    const QString counts =
        listing.found->isCutShort
            ? tr("Only the latest %1 runs are shown; an export has them all. Passed: %2, failed: %3, aborted: %4.")
            : tr("Runs: %1. Passed: %2, failed: %3, aborted: %4.");
    summary_->setText(
        counts.arg(runs_.size()).arg(count(Verdict::Pass)).arg(count(Verdict::Fail)).arg(count(Verdict::Aborted)));
}

void ResultsView::fillList() {
    const QString chosen =
        list_->currentItem() != nullptr ? list_->currentItem()->data(0, Qt::UserRole).toString() : "";
    Document::Table table{{tr("Verdict"), tr("Serial number"), tr("Started"), tr("Station"), tr("Recipe")}};
    for (const RunRecord& run : runs_)
        table.rows.push_back({{wording::verdict(run.verdict), run.serialNumber,
                               run.started.toLocalTime().toString("yyyy-MM-dd HH:mm"), run.station, run.recipe}});
    {
        const QSignalBlocker quiet(list_);
        list_->present(table);
        const std::array icons{icon("exclamation-triangle-fill", Tone::Warning), icon("check-circle-fill", Tone::Good),
                               icon("x-circle-fill", Tone::Danger)};
        for (int row = 0; const RunRecord& run : runs_) {
            QTreeWidgetItem* item = list_->topLevelItem(row++);
            item->setIcon(0, icons.at(static_cast<std::size_t>(run.verdict)));
            item->setData(0, Qt::UserRole, run.id);
            if (row == 1 || run.id == chosen)
                list_->setCurrentItem(item);
        }
        list_->resizeColumnToContents(0);
    }
    export_->setEnabled(!runs_.empty());
    loadCurrent();
}

void ResultsView::loadCurrent() {
    using Loaded = Result<std::pair<RunRecord, Document::Table>>;
    if (loading_)
        *loading_ = true;
    if (list_->currentItem() == nullptr)
        return;
    run_->awaitNext();
    supersede(
        worker_, loading_, tr("Reading the run"),
        [store = store_, id = list_->currentItem()->data(0, Qt::UserRole).toString(),
         &families = workspace_.backend().families()]() -> Loaded {
            return store->load(id).map(
                [&](const RunRecord& run) { return std::pair(run, parametersOf(run, families)); });
        },
        [this](const Loaded& loaded) {
            if (loaded)
                run_->present(loaded->first, loaded->second);
            else
                run_->presentNothing(loaded.error().message);
        });
}

void ResultsView::exportRuns(const QString& path, std::optional<TableStyle> style) {
    const auto write = [store = store_, query = query_, style, path](const Task&) -> Result<std::size_t> {
        if (!store || (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(store->location())))
            return usageError(tr("An export needs an open database, and a file of its own."));
        const auto runs = runsToExport(*store, query);
        VB_TRY(runs);
        VB_TRY(style ? writeTable(path, csvOf(*runs), *style) : writeFile(path, junitOf(*runs)));
        return runs->size();
    };
    worker_.run(tr("Exporting"), write, [this, path](const Result<std::size_t>& count) {
        message_->setMessage(count ? tr("Runs exported to %1: %2.").arg(path, QString::number(*count))
                                   : count.error().message,
                             count ? Tone::Good : Tone::Danger);
    });
}

} // namespace vb::ui

#include "moc_results_view.cpp"
