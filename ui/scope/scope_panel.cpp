#include "ui/scope/scope_panel.h"

#include "ui/common/widgets.h"
#include "ui/scope/trace_chart.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QListWidget>
#include <QToolButton>

#include <cmath>

namespace vb::ui {
namespace {

QToolButton* toggleButton(const QString& iconName, const QString& text) {
    auto* button = new QToolButton;
    button->setIcon(icon(iconName));
    button->setText(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setCheckable(true);
    return button;
}

} // namespace

ScopePanel::ScopePanel(DeviceSession& session)
    : session_(session),
      chart_(new TraceChart),
      channels_(new QListWidget),
      span_(new QComboBox),
      pause_(toggleButton("pause-fill", tr("Pause"))),
      record_(toggleButton("record-circle", tr("Record"))),
      note_(plainLabel()) {
    channels_->setAccessibleName(tr("Channels"));
    channels_->setFlow(QListView::LeftToRight);
    channels_->setWrapping(true);
    channels_->setResizeMode(QListView::Adjust);
    channels_->setIconSize({10, 10});
    channels_->setSelectionMode(QListView::NoSelection);
    channels_->setFixedHeight(fontMetrics().height() * 4 + 16);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(makeToolRow());
    layout->addWidget(chart_, 1);
    layout->addWidget(channels_);

    connect(channels_, &QListWidget::itemChanged, this, &ScopePanel::chooseChannels);
    connect(&session, &DeviceSession::layoutChanged, this, &ScopePanel::followLayout);
    connect(&session, &DeviceSession::polled, this, &ScopePanel::follow);
    followLayout();
}

ScopePanel::~ScopePanel() {
    finishRecording();
}

QLayout* ScopePanel::makeToolRow() {
    for (const int seconds : {1, 2, 5, 10, 30, 60})
        span_->addItem(tr("%1 s").arg(seconds), seconds);
    span_->setCurrentIndex(span_->findData(10));
    span_->setAccessibleName(tr("Time shown"));
    record_->setToolTip(tr("Write every signal to a CSV file"));
    connect(record_, &QToolButton::clicked, this, [this] {
        record_->setChecked(false);
        if (recorder_)
            finishRecording();
        else
            askForFileToSave(this, tr("Record to"), tr("CSV files (*.csv)"), "csv",
                             [this](const QString& path) { startRecording(path); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(span_);
    row->addWidget(pause_);
    row->addWidget(record_);
    row->addWidget(note_, 1, Qt::AlignRight);
    return row;
}

void ScopePanel::followLayout() {
    if (signals_ == session_.layout().signals)
        return;
    finishRecording();
    signals_ = session_.layout().signals;
    trace_.clear();
    const QSignalBlocker silent(channels_);
    channels_->clear();
    const bool hasActual = session_.layout().signal("actual") != nullptr;
    for (std::size_t column = 0; column < signals_.size(); ++column) {
        const Signal& signal = signals_[column];
        const bool usual =
            hasActual ? signal.key == "setpoint" || signal.key == "actual" : column < 3 && !signal.isWord();
        auto* item = new QListWidgetItem(icon("circle-fill", traceColour(column)), signal.name, channels_);
        item->setCheckState(usual ? Qt::Checked : Qt::Unchecked);
    }
    chooseChannels();
}

void ScopePanel::chooseChannels() {
    std::vector<TraceChart::Channel> shown;
    for (std::size_t column = 0; column < signals_.size(); ++column)
        if (channels_->item(static_cast<int>(column))->checkState() == Qt::Checked)
            shown.push_back({column, signals_[column], traceColour(column)});
    chart_->setChannels(std::move(shown));
}

void ScopePanel::follow() {
    Device& device = session_.device();
    Samples samples = device.process().takeSamples(cursor_);
    // The zero that an idle position set value carries is no position, and would spoil the scale.
    for (std::size_t column = 0; column < std::min(samples.columns, signals_.size()) && !device.identity().observed;
         ++column)
        for (std::size_t row = 0; row < samples.times.size() && !signals_[column].follows.isEmpty(); ++row)
            if (!samples.commanded[row])
                samples.values[row * samples.columns + column] = NAN;
    trace_.append(samples);
    if (recorder_)
        recorder_->collect();
    if (!isVisible())
        return;
    // While the link is down, time goes on and the trace falls behind: a gap must not look like a steady value.
    if (!pause_->isChecked())
        end_ = session_.snapshot().live || device.identity().observed
                   ? trace_.lastTime()
                   : toSeconds(device.clock().now().time_since_epoch());
    chart_->draw(trace_, end_, span_->currentData().toDouble());
    const QString gaps = trace_.gaps() > 0 ? tr("Gaps: %1").arg(trace_.gaps()) : QString();
    note_->setText(session_.snapshot().live ? gaps : tr("No data"));
}

void ScopePanel::startRecording(const QString& path) {
    recorder_ = std::make_unique<Recorder>(session_.device().process());
    if (const Result<> opened = recorder_->open(path); !opened) {
        recorder_.reset();
        Q_EMIT session_.told(opened.error().message, Tone::Danger);
    }
    record_->setChecked(recorder_ != nullptr);
}

void ScopePanel::finishRecording() {
    const auto recorder = std::exchange(recorder_, nullptr);
    if (!recorder)
        return;
    record_->setChecked(false);
    const Result<> saved = recorder->finish();
    Q_EMIT session_.told(saved ? tr("Recorded %1 rows, with %2 gaps.").arg(recorder->rows()).arg(recorder->gaps())
                               : saved.error().message,
                         saved ? Tone::Good : Tone::Danger);
}

} // namespace vb::ui
