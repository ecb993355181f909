#include "ui/results/trend_view.h"

#include "ui/common/widgets.h"
#include "ui/painting/pdf.h"
#include "ui/results/document_views.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace vb::ui {

TrendView::TrendView(Worker& worker)
    : worker_(worker),
      names_(new QComboBox),
      hint_(new Banner),
      figures_(new DocumentTable("trend_figures", tr("Figures"))),
      report_(new QPushButton(icon("file-earmark-pdf"), tr("Save report…"))),
      charts_(new QVBoxLayout) {
    names_->setObjectName("trend_name");
    names_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    hint_->setObjectName("trend_hint");
    report_->setObjectName("trend_report");
    report_->setEnabled(false);
    figures_->setFixedWidth(fontMetrics().horizontalAdvance('0') * 40);
    QLabel* label = plainLabel(tr("&Measured value"));
    label->setBuddy(names_);
    auto* side = new QVBoxLayout;
    side->addWidget(label);
    side->addWidget(names_);
    side->addWidget(figures_, 1);
    side->addWidget(report_);
    auto* main = new QVBoxLayout;
    main->addWidget(hint_);
    main->addLayout(charts_, 1);
    auto* row = new QHBoxLayout(this);
    row->addLayout(side);
    row->addLayout(main, 1);
    connect(names_, &QComboBox::currentIndexChanged, this, &TrendView::load);
    connect(report_, &QPushButton::clicked, this, &TrendView::saveReport);
}

void TrendView::follow(std::shared_ptr<ResultStore> store, const RunQuery& query) {
    store_ = std::move(store);
    query_ = query;
    isStale_ = true;
    if (isVisible())
        load();
}

void TrendView::showEvent(QShowEvent* /*event*/) {
    if (isStale_)
        load();
}

void TrendView::load() {
    isStale_ = false;
    const auto ask = [store = store_, query = query_, wanted = names_->currentText()](const Task&) -> Result<Loaded> {
        const auto names = store ? store->measurementNames(query) : QStringList();
        VB_TRY(names);
        if (names->isEmpty())
            return Loaded();
        return findTrend(*store, names->contains(wanted) ? wanted : names->front(), query).map([&](Trend trend) {
            return Loaded{*names, std::move(trend)};
        });
    };
    worker_.run(tr("Reading the trend"), ask, [this, question = ++question_](const Result<Loaded>& loaded) {
        if (question == question_)
            present(loaded);
    });
}

void TrendView::present(const Result<Loaded>& loaded) {
    trend_ = loaded ? loaded->trend : std::nullopt;
    const QSignalBlocker quiet(names_);
    names_->clear();
    clearLayout(*charts_);
    figures_->present(trend_ ? factsOf(*trend_) : Document::Facts(), true);
    report_->setEnabled(trend_.has_value());
    if (!trend_) {
        hint_->setMessage(loaded ? tr("These runs have no measured values. Widen the search.") : loaded.error().message,
                          loaded ? Tone::Neutral : Tone::Danger);
        charts_->addStretch();
        return;
    }
    hint_->setMessage({}, Tone::Neutral);
    names_->addItems(loaded->names);
    names_->setCurrentIndex(static_cast<int>(loaded->names.indexOf(trend_->latest.name)));
    charts_->addWidget(new DocumentChart(coursePlot(*trend_), DocumentChart::Kind::Course), 1);
    charts_->addWidget(new DocumentChart(histogramPlot(*trend_), DocumentChart::Kind::Histogram), 1);
}

void TrendView::saveReport() {
    askForFileToSave(this, tr("Save report"), tr("PDF (*.pdf)"), "pdf",
                     [this, report = reportOf(*trend_)](const QString& path) {
                         worker_.run(
                             tr("Saving"), [report, path](const Task&) { return writePdf(report, path); },
                             [this, path](const Result<>& saved) {
                                 Q_EMIT announced(saved ? tr("Saved to %1.").arg(path) : saved.error().message,
                                                  saved ? Tone::Good : Tone::Danger);
                             });
                     });
}

} // namespace vb::ui

#include "moc_trend_view.cpp"
