#include "ui/scope/scope_panel.h"

#include "core/scope/names.h"
#include "core/scope/recording/export.h"
#include "ui/common/display.h"
#include "ui/painting/scope/picture.h"
#include "ui/scope/readout_view.h"
#include "ui/scope/saved_view.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMenu>
#include <QToolButton>

#include <numeric>
#include <set>

namespace vb::ui {
namespace {

using View = scope::Scene::View;

constexpr std::size_t mostReferences = 4;
/// What stays at the end of the tool row: the cursors, the stretch and the menu.
constexpr int trailingTools = 3;

QString spanText(double seconds) {
    if (seconds < 1)
        return Msg::tr("%1 ms").arg(shownNumber(seconds * 1000, seconds < 0.01 ? 1 : 0));
    if (seconds < 120)
        return Msg::tr("%1 s").arg(shownNumber(seconds, 1));
    return seconds < 7200 ? Msg::tr("%1 min").arg(shownNumber(seconds / 60, 1))
                          : Msg::tr("%1 h").arg(shownNumber(seconds / 3600, 1));
}

QToolButton* iconTool(const QString& name, const QString& iconName, const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon(iconName));
    button->setText(text);
    button->setToolTip(text);
    return button;
}

/// The button's own menu would run a nested event loop.
void dropMenuFrom(QToolButton* button, QMenu* menu) {
    QObject::connect(button, &QToolButton::clicked, menu,
                     [button, menu] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
}

Result<> writeExport(const scope::Recording& recording, const scope::Scene& scene, const QString& path,
                     TableStyle style, const Task& task) {
    const QString kind = QFileInfo(path).suffix().toLower();
    const scope::Range range = scene.window.shifted(scene.traces.origin);
    if (kind == "png" || kind == "pdf")
        return scope::exportPicture(recording, scene, path, task);
    if (kind == "vbrec")
        return scope::exportRecording(recording, range, scene.traces.origin, path, task).and_then([&] {
            return SavedView::save(path, scene);
        });
    if (scene.view != View::Spectrum)
        return scope::exportCsv(recording, scene.traces.channels, range, scene.traces.origin, path, task, style)
            .map([](std::size_t) {});
    const auto store = recording.loadInFull(range, task);
    VB_TRY(store);
    std::vector<scope::ChannelRef> channels;
    std::vector<scope::Spectrum> spectra;
    for (const scope::ChannelRef& ref : scene.traces.channels) {
        if (const auto spectrum = scope::spectrumOf(**store, ref, range); spectrum && ref.bit < 0) {
            channels.push_back(ref);
            spectra.push_back(*spectrum);
        }
    }
    return spectra.empty() ? usageError(Msg::tr("There is no spectrum to export."))
                           : scope::exportSpectra(**store, channels, spectra, path, style);
}

} // namespace

ScopePanel::ScopePanel(Source source)
    : source_(std::move(source)),
      plot_(new ScopePlot),
      readout_(new ReadoutView),
      tools_(new QHBoxLayout),
      status_(plainLabel({}, true)),
      banner_(new Banner) {
    QToolButton* channels = iconTool("scope_channels", "list-check", tr("Channels"));
    channels->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QToolButton* cursors = iconTool("scope_cursors", "distribute-horizontal", tr("Cursors and statistics"));
    cursors->setCheckable(true);
    QToolButton* more = iconTool("scope_more", "three-dots", tr("Views, references and export"));
    dropMenuFrom(more, makeMenu());
    status_->setObjectName("scope_status");
    banner_->setObjectName("scope_message");
    tools_->setSpacing(3);
    tools_->addWidget(channels);
    tools_->addWidget(span_ = makeSpanButton());
    tools_->addWidget(cursors);
    tools_->addStretch();
    tools_->addWidget(more);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addLayout(tools_);
    layout->addWidget(banner_);
    layout->addWidget(plot_, 1);
    layout->addWidget(readout_);
    layout->addWidget(status_);
    readout_->hide();

    connect(channels, &QToolButton::clicked, this, &ScopePanel::channelsWanted);
    connect(cursors, &QToolButton::toggled, this, &ScopePanel::showCursors);
    connect(plot_, &ScopePlot::windowChanged, this, &ScopePanel::refresh);
    connect(plot_, &ScopePlot::cursorsMoved, this, &ScopePanel::refresh);
    connect(plot_, &ScopePlot::resetWanted, this, [this] {
        plot_->scene().scales.clear();
        refresh();
    });
    connect(&analysisTimer_, &QTimer::timeout, this, &ScopePanel::analyse);
    analysisTimer_.start(150);
    bannerTimer_.setSingleShot(true);
    connect(&bannerTimer_, &QTimer::timeout, this, [this] { tell({}, Tone::Neutral); });
}

QToolButton* ScopePanel::addTool(const QString& name, const QString& iconName, const QString& text) {
    QToolButton* button = iconTool(name, iconName, text);
    const int place = tools_->count() - trailingTools;
    tools_->insertWidget(place, button);
    setTabOrder(tools_->itemAt(place - 1)->widget(), button);
    return button;
}

QToolButton* ScopePanel::makeSpanButton() {
    auto* button = new QToolButton;
    button->setObjectName("scope_span");
    button->setAccessibleName(tr("Time shown"));
    button->setToolTip(tr("Time shown"));
    button->setMinimumWidth(fontMetrics().horizontalAdvance("00.0 min ▾") + 16);
    auto* menu = new QMenu(button);
    dropMenuFrom(button, menu);
    for (const double seconds : {0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 300.0, 1800.0, 7200.0}) {
        menu->addAction(spanText(seconds), this, [this, seconds] {
            const scope::Range window = scene().window;
            plot_->zoom(seconds / window.length(), window.contains(0) ? 0 : std::midpoint(window.from, window.to));
        });
    }
    return button;
}

void ScopePanel::present(scope::Layer traces, scope::Range window, bool reduced) {
    std::erase_if(traces.channels, [&](const scope::ChannelRef& ref) { return traces.store->track(ref) == nullptr; });
    scope::Scene& shown = plot_->scene();
    reduced_ = reduced;
    shown.traces = std::move(traces);
    shown.window = window;
    refresh();
}

void ScopePanel::setNotes(const QStringList& notes) {
    notes_ = notes;
    QStringList rates;
    std::size_t gaps = 0;
    const scope::Range range = scene().window.shifted(scene().traces.origin);
    std::set<int> streams;
    for (const scope::ChannelRef& ref : scene().traces.channels) {
        const scope::Track& track = *scene().traces.store->track(ref);
        if (!streams.insert(ref.stream).second)
            continue;
        if (const double rate = track.rate(range); rate > 0)
            rates << tr("%1 Hz").arg(shownNumber(rate, rate < 20 ? 1 : 0));
        gaps += static_cast<std::size_t>(
            std::ranges::count_if(track.gaps(), [&](scope::Range gap) { return gap.overlaps(range); }));
    }
    QStringList parts;
    if (!rates.isEmpty() && !reduced_)
        parts << tr("Sampled at %1").arg(rates.join(", "));
    if (gaps > 0)
        parts << tr("Gaps: %1").arg(gaps);
    status_->setText((parts + notes).join(" · "));
}

void ScopePanel::refresh() {
    scope::Scene& shown = plot_->scene();
    if (shown.traces.channels.empty())
        shown.message = emptyText_;
    else
        shown.message = shown.view == View::Time ? QString() : curveProblem_;
    span_->setText(spanText(shown.window.length()) + " ▾");
    setNotes(notes_);
    analysisDue_ = true;
    plot_->update();
}

void ScopePanel::tell(const QString& message, Tone tone) {
    banner_->setMessage(message, tone);
    if (message.isEmpty() || !files_.isIdle())
        bannerTimer_.stop();
    else
        bannerTimer_.start(tone == Tone::Good ? 6'000 : 30'000);
}

void ScopePanel::placeCursors(const std::array<double, 2>& times) {
    findChild<QToolButton*>("scope_cursors")->setChecked(true);
    plot_->scene().cursors = times;
    refresh();
}

void ScopePanel::showCursors(bool shown) {
    const scope::Range window = scene().window;
    plot_->scene().cursors.reset();
    if (shown)
        plot_->scene().cursors = {std::lerp(window.from, window.to, 0.25), std::lerp(window.from, window.to, 0.75)};
    readout_->setVisible(shown);
    refresh();
}

std::pair<scope::Recording, scope::Scene> ScopePanel::detached() const {
    scope::Scene copy = scene();
    scope::Range needed = copy.window;
    for (const double time : copy.cursors.value_or(std::array{needed.from, needed.to}))
        needed.include(time);
    const scope::Recording recording = source_(needed.shifted(copy.traces.origin));
    copy.traces.store = recording.overview().store;
    return {recording, copy};
}

void ScopePanel::analyse() {
    const View view = scene().view;
    if (!isVisible() || !analyses_.isIdle() || !scene().traces.store || (view == View::Time && !scene().cursors) ||
        !std::exchange(analysisDue_, false))
        return;
    const auto work = [job = detached()](const Task& task) {
        const auto& [recording, scene] = job;
        return std::pair(scene.view == View::Time ? scene : scope::loadScene(recording, scene, task),
                         scene.cursors ? scope::readoutOf(recording, scene, task) : scope::Readout{});
    };
    analyses_.run({}, work, [this, view](const std::pair<Result<scope::Scene>, Result<scope::Readout>>& result) {
        const auto& [loaded, readout] = result;
        readout_->present(readout);
        if (view != scene().view)
            return;
        plot_->scene().curves = loaded ? loaded->curves : scope::Curves();
        curveProblem_ = loaded ? QString() : loaded.error().message;
        const bool wasDue = analysisDue_;
        refresh();
        analysisDue_ = wasDue;
    });
}

void ScopePanel::addReference(scope::Layer layer) {
    std::vector<scope::Layer>& references = plot_->scene().references;
    references.push_back(std::move(layer));
    if (references.size() > mostReferences)
        references.erase(references.begin());
    refresh();
}

void ScopePanel::loadReference(const QString& path) {
    files_.run(
        {}, [path](const Task& task) { return scope::Recording::open(path, task); },
        [this, path](const Result<scope::Recording>& recording) {
            if (!recording) {
                tell(recording.error().message, Tone::Danger);
                return;
            }
            // Times before 0 were counted from a trigger or from the right edge, as ours are.
            const double start = recording->survey().span.from;
            addReference({recording->overview().store, scope::usualChannels(recording->store()),
                          start < 0 ? 0 : start - scene().window.from, QFileInfo(path).completeBaseName()});
        });
}

void ScopePanel::exportTo(const QString& path, TableStyle style) {
    if (scene().traces.channels.empty()) {
        tell(tr("There is nothing to export. Choose a channel first."), Tone::Warning);
        return;
    }
    files_.run(
        {},
        [job = detached(), path, style](const Task& task) {
            return writeExport(job.first, job.second, path, style, task);
        },
        [this, path](const Result<>& written) {
            tell(written ? tr("Wrote %1.").arg(QFileInfo(path).fileName()) : written.error().message,
                 written ? Tone::Good : Tone::Danger);
        });
    tell(tr("Writing %1…").arg(QFileInfo(path).fileName()), Tone::Info);
}

} // namespace vb::ui

#include "moc_scope_panel.cpp"
