#include "ui/scope/recording_page.h"

#include "core/scope/names.h"
#include "core/scope/recording/sample_table.h"
#include "ui/scope/channel_chooser.h"
#include "ui/scope/columns_dialog.h"
#include "ui/scope/saved_view.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QToolButton>

namespace vb::ui {

RecordingPage::RecordingPage(const QString& path, std::size_t budget)
    : path_(path),
      budget_(budget),
      heading_(plainLabel(QFileInfo(path).fileName(), true)),
      problem_(new Banner),
      panel_(new ScopePanel([this](scope::Range) { return *recording_; })) {
    problem_->setObjectName("recording_problem");
    heading_->setContentsMargins(6, 4, 6, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    auto* times = new QPushButton(tr("Choose the times…"));
    times->setObjectName("choose_times");
    connect(times, &QPushButton::clicked, this, &RecordingPage::askForTimes);
    auto* head = new QHBoxLayout;
    head->addWidget(heading_, 1);
    head->addWidget(times);
    layout->addLayout(head);
    times->setVisible(!scope::isRecordingFile(path));
    layout->addWidget(problem_);
    layout->addWidget(panel_, 1);
    layout->addStretch();
    panel_->hide();
    panel_->setEmptyText(tr("Choose what to show under Channels."));
    problem_->setMessage(tr("Reading the file…"), Tone::Info);

    connect(panel_->addTool("scope_all", "arrows-angle-expand", tr("Show all")), &QToolButton::clicked, &panel_->plot(),
            &ScopePlot::resetWanted);
    connect(&panel_->plot(), &ScopePlot::resetWanted, this, &RecordingPage::showAll);
    connect(&panel_->plot(), &ScopePlot::windowChanged, this, &RecordingPage::refresh);
    connect(panel_, &ScopePanel::channelsWanted, this, &RecordingPage::chooseChannels);
    open({});
}

void RecordingPage::open(const scope::TimeAxis& axis) {
    worker_.run(
        {},
        [path = path_, budget = budget_, axis](const Task& task) {
            return scope::Recording::open(path, task, budget, axis);
        },
        [this](const Result<scope::Recording>& recording) { opened(recording); });
}

void RecordingPage::askForTimes() {
    const auto preview = [path = path_](const Task&) {
        return readTableText(path).and_then(
            [&](const QString& text) { return scope::parseSampleTable(text, path, 1000); });
    };
    worker_.run({}, preview, [this](const Result<Table>& table) {
        if (!table) {
            problem_->setMessage(table.error().message, Tone::Danger);
            return;
        }
        auto* dialog = new ColumnsDialog(*table, this);
        connect(dialog, &QDialog::accepted, this, [this, dialog] { open(dialog->axis()); });
        dialog->show();
    });
}

void RecordingPage::opened(const Result<scope::Recording>& recording) {
    if (!recording && recording.error().code == scope::TimeAxis::inDoubt) {
        problem_->setMessage(tr("The file does not say which column holds its times, or in which unit."),
                             Tone::Warning);
        askForTimes();
        return;
    }
    if (chooser_)
        chooser_->close();
    if (!recording) {
        problem_->setMessage(recording.error().message, Tone::Danger);
        return;
    }
    recording_ = *recording;
    problem_->setMessage(recording->warnings().join(' '), Tone::Warning);
    QStringList facts{QFileInfo(path_).fileName()};
    for (const auto& [id, track] : recording->store().tracks())
        facts << track.stream().source;
    facts.removeDuplicates();
    if (const QDateTime& started = recording->survey().started; started.isValid())
        facts << tr("0 s is %1").arg(started.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"));
    heading_->setText(facts.join(" · "));
    const auto saved = SavedView::load(path_, recording->store());
    shown_ = saved ? saved->channels : scope::usualChannels(recording->store());
    panel_->show();
    showAll();
    if (saved && saved->cursors)
        panel_->placeCursors(*saved->cursors);
}

void RecordingPage::showAll() {
    const scope::Range all = recording_->survey().span;
    panel_->plot().scene().window = all.length() > 0 ? all : scope::Range{all.from - 1, all.from + 1};
    refresh();
}

std::optional<scope::Range> RecordingPage::wantedDetail() const {
    const scope::Range all = recording_->survey().span;
    const scope::Range window = panel_->scene().window.within(all);
    const bool isHeld =
        window.within(detailRange_) == window && (!detail_.reduced || detailRange_.length() < 8 * window.length());
    if (!recording_->overview().reduced || window.isEmpty() || isHeld || window.length() * 4 > all.length())
        return std::nullopt;
    return scope::Range{window.from - window.length() / 2, window.to + window.length() / 2};
}

void RecordingPage::refresh() {
    const scope::Range window = panel_->scene().window;
    const scope::Range needed = window.within(recording_->survey().span);
    const bool isCovered = detail_.store && needed.within(detailRange_) == needed;
    const scope::Recording::Part& part = isCovered ? detail_ : recording_->overview();
    panel_->present({part.store, shown_}, window, part.reduced);
    panel_->setNotes(part.reduced ? QStringList{tr("The least and greatest values are shown; zoom in for every sample")}
                                  : QStringList());
    const auto range = wantedDetail();
    if (!range || !worker_.isIdle())
        return;
    worker_.run(
        {}, [recording = *recording_, range](const Task& task) { return recording.load(*range, task); },
        [this, range](const Result<scope::Recording::Part>& loaded) {
            if (!loaded) {
                problem_->setMessage(loaded.error().message, Tone::Danger);
                return;
            }
            detail_ = *loaded;
            detailRange_ = *range;
            refresh();
        });
}

void RecordingPage::chooseChannels() {
    if (chooser_)
        chooser_->close();
    auto* chooser = new ChannelChooser(this);
    for (const auto& [id, track] : recording_->store().tracks())
        chooser->addStream(recording_->store(), id, shown_);
    connect(chooser, &ChannelChooser::channelTicked, this, [this](const scope::ChannelRef& channel, bool ticked) {
        std::erase(shown_, channel);
        if (ticked)
            shown_.push_back(channel);
        refresh();
    });
    chooser_ = chooser;
    chooser->show();
}

} // namespace vb::ui

#include "moc_recording_page.cpp"
