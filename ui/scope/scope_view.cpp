#include "ui/scope/scope_view.h"

#include "core/machine/memory/notebook.h"
#include "core/scope/names.h"
#include "ui/scope/channel_chooser.h"
#include "ui/scope/trigger_dialog.h"

#include <QBoxLayout>
#include <QToolButton>

namespace vb::ui {

ScopeView::ScopeView(Workspace& workspace)
    : feed_(workspace),
      panel_(new ScopePanel([this](scope::Range range) {
          return scope::Recording(panel_->scene().traces.store->snapshot(range), feed_.dateOfZero());
      })),
      pause_(panel_->addTool("scope_pause", "pause-fill", tr("Pause"))),
      trigger_(panel_->addTool("scope_trigger", "lightning", tr("Trigger…"))),
      record_(panel_->addTool("scope_record", "record-circle", tr("Record to a file…"))) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(panel_);
    for (QToolButton* button : {pause_, trigger_, record_})
        button->setCheckable(true);

    connect(pause_, &QToolButton::toggled, this, &ScopeView::pause);
    connect(trigger_, &QToolButton::clicked, this, &ScopeView::chooseTrigger);
    connect(record_, &QToolButton::clicked, this, &ScopeView::toggleRecording);
    connect(panel_, &ScopePanel::channelsWanted, this, &ScopeView::chooseChannels);
    connect(&panel_->plot(), &ScopePlot::panned, this, [this] { pause_->setChecked(true); });
    connect(&panel_->plot(), &ScopePlot::windowChanged, this, &ScopeView::refresh);
    connect(&feed_, &ScopeFeed::collected, this, [this] {
        runSweep();
        if (isVisible() && !held_)
            refresh();
        else if (isVisible())
            panel_->setNotes(notes());
        record_->setChecked(feed_.recordedTime().has_value());
    });
    connect(&feed_, &ScopeFeed::devicesChanged, this, [this] {
        closeDialog();
        recallChannels();
        if (!held_)
            keptStream_.reset();
        follow(followed_);
    });
    // A recording that fails must be heard of even while the scope is hidden.
    connect(&feed_, &ScopeFeed::announced, this, [this, &workspace](const QString& message, Tone tone) {
        if (isVisible())
            panel_->tell(message, tone);
        if (!isVisible() || tone == Tone::Danger)
            Q_EMIT workspace.announced(message, tone);
    });
    refresh();
}

void ScopeView::follow(DeviceSession* session) {
    const bool isLive = std::ranges::find(feed_.sessions(), session) != feed_.sessions().end();
    if (DeviceSession* next = isLive ? session : nullptr; std::exchange(followed_, next) != next)
        closeDialog();
    refresh();
}

void ScopeView::addChannel(DeviceSession& session, const QString& key) {
    const Signal* signal = session.layout().signal(key);
    const Parameter* parameter = session.layout().parameter(key);
    if (const auto stream = feed_.acquisition().streamOf(session.device()); signal != nullptr && stream)
        setShown({*stream, static_cast<std::size_t>(signal - session.layout().signals.data())}, true);
    else if (parameter != nullptr && scope::canPoll(*parameter))
        feed_.setPolled(session, key, true);
    else
        panel_->tell(tr("The scope shows only numbers."), Tone::Info);
    refresh();
}

std::vector<scope::ChannelRef> ScopeView::usualChannels() const {
    if (keptStream_)
        return scope::usualChannels(*feed_.acquisition().store(), *keptStream_);
    const auto stream = followed_ != nullptr ? feed_.acquisition().streamOf(followed_->device()) : std::nullopt;
    return stream ? scope::usualChannels(*feed_.acquisition().store(), *stream) : std::vector<scope::ChannelRef>();
}

std::vector<scope::ChannelRef> ScopeView::shownChannels() const {
    const scope::Acquisition& acquisition = feed_.acquisition();
    std::vector<scope::ChannelRef> shown = usualChannels();
    std::erase_if(shown, [&](const scope::ChannelRef& ref) { return unticked_.contains(ref); });
    for (const scope::ChannelRef& ref : ticked_) {
        const auto feedsIt = [&](DeviceSession* session) {
            return acquisition.streamOf(session->device()) == ref.stream;
        };
        if (std::ranges::any_of(feed_.sessions(), feedsIt) && std::ranges::find(shown, ref) == shown.end())
            shown.push_back(ref);
    }
    std::ranges::copy(scope::withWordsAsBits(*acquisition.store(), feed_.polledChannels()), std::back_inserter(shown));
    return shown;
}

void ScopeView::setShown(const scope::ChannelRef& channel, bool shown) {
    std::erase(ticked_, channel);
    if (shown) {
        ticked_.push_back(channel);
        unticked_.erase(channel);
    } else {
        unticked_.insert(channel);
    }
    refresh();
}

void ScopeView::rememberChannel(const scope::ChannelRef& channel, bool shown) {
    const scope::Acquisition& acquisition = feed_.acquisition();
    const QString key = acquisition.store()->channel(channel).key + '.' + QString::number(channel.bit);
    for (DeviceSession* session : feed_.sessions())
        if (acquisition.streamOf(session->device()) == channel.stream)
            if (const Result<> kept = Notebook::of(session->device()).note("scope", key, shown); !kept)
                session->tell(kept.error());
}

void ScopeView::recallChannels() {
    const scope::Acquisition& acquisition = feed_.acquisition();
    for (const DeviceSession* session : feed_.sessions()) {
        const auto stream = acquisition.streamOf(session->device());
        if (!stream || !recalled_.insert(*stream).second)
            continue;
        const std::vector<scope::Channel>& channels = acquisition.store()->tracks().at(*stream).stream().channels;
        const QJsonObject kept = Notebook::of(session->device()).page("scope");
        for (auto each = kept.begin(); each != kept.end(); ++each) {
            const scope::Channel* channel = findKey(channels, each.key().section('.', 0, -2));
            const int bit = each.key().section('.', -1).toInt();
            if (channel != nullptr && bit >= -1 && bit < 32)
                setShown({*stream, static_cast<std::size_t>(channel - channels.data()), bit}, each->toBool());
        }
    }
}

void ScopeView::setTrigger(const std::optional<scope::Sweep::Settings>& settings) {
    sweep_.reset();
    if (settings) {
        sweep_.emplace(*settings, feed_.acquisition().now());
        lastTrigger_ = settings;
    }
    trigger_->setChecked(settings.has_value());
    pause_->setChecked(false);
    refresh();
}

void ScopeView::runSweep() {
    if (!sweep_ || held_)
        return;
    sweep_->update(*feed_.acquisition().store(), feed_.acquisition().now(), panel_->scene().window.length());
    if (sweep_->phase() == scope::Sweep::Phase::Stopped)
        pause_->setChecked(true);
}

void ScopeView::pause(bool paused) {
    held_.reset();
    if (paused) {
        refresh();
        held_ = panel_->scene().traces.store->snapshot();
    } else if (sweep_) {
        const scope::Sweep::Settings settings = sweep_->settings();
        sweep_.emplace(settings, feed_.acquisition().now());
    }
    pause_->setIcon(icon(paused ? "play-fill" : "pause-fill"));
    pause_->setToolTip(paused ? tr("Run") : tr("Pause"));
    refresh();
}

void ScopeView::refresh() {
    if (!held_ && !sweep_)
        keptStream_.reset();
    else if (!keptStream_ && followed_ != nullptr)
        keptStream_ = feed_.acquisition().streamOf(followed_->device());
    scope::Scene& scene = panel_->plot().scene();
    panel_->setEmptyText(feed_.sessions().empty() ? tr("Connect a device to see its signals here.")
                                                  : tr("Choose what to show under Channels."));
    const auto triggered = sweep_ ? sweep_->shown() : std::nullopt;
    const double span = scene.window.length();
    scope::Layer traces{feed_.acquisition().store(), shownChannels(), feed_.acquisition().now()};
    scope::Range window{-span, 0};
    if (held_) {
        traces = {held_, traces.channels, scene.traces.origin};
        window = scene.window;
    } else if (triggered) {
        traces = {sweep_->capture() ? sweep_->capture() : traces.store, traces.channels, *triggered};
        window = window.shifted((1 - sweep_->settings().pre) * span);
    }
    scene.showsValues = !held_ && !triggered;
    scene.trigger.reset();
    if (sweep_) {
        const scope::Condition& condition = sweep_->settings().condition;
        const bool hasLevel = condition.kind != scope::Condition::Kind::Fault && condition.channel.bit < 0 &&
                              traces.store->track(condition.channel) != nullptr;
        scene.trigger = {condition.channel, hasLevel ? std::optional(condition.level) : std::nullopt,
                         triggered.has_value()};
    }
    panel_->present(traces, window);
    panel_->setNotes(notes());
}

QStringList ScopeView::notes() const {
    using Phase = scope::Sweep::Phase;
    QStringList notes;
    if (followed_ != nullptr && !followed_->snapshot().live)
        notes << tr("No data is arriving");
    if (sweep_ && sweep_->phase() == Phase::Stopped)
        notes << tr("Captured; Run arms again");
    else if (held_)
        notes << tr("Paused");
    else if (sweep_)
        notes << (sweep_->phase() == Phase::Filling ? tr("Triggered") : tr("Waiting for the trigger"));
    if (!panel_->scene().scales.empty())
        notes << tr("Scale set by hand");
    if (const auto seconds = feed_.recordedTime()) {
        const auto whole = static_cast<int>(*seconds);
        notes
            << tr("Recording for %1").arg(QString::asprintf("%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60));
    }
    return notes;
}

void ScopeView::closeDialog() {
    if (dialog_)
        dialog_->close();
}

void ScopeView::chooseChannels() {
    closeDialog();
    auto* chooser = new ChannelChooser(this);
    const std::vector<scope::ChannelRef> shown = shownChannels();
    for (DeviceSession* session : feed_.sessions()) {
        const auto stream = feed_.acquisition().streamOf(session->device());
        QTreeWidgetItem* device = stream ? chooser->addStream(*feed_.acquisition().store(), *stream, shown)
                                         : chooser->addDevice(session->device().identity().title());
        QTreeWidgetItem* polled = nullptr;
        std::map<QString, QTreeWidgetItem*> groups;
        for (const Parameter& parameter : session->layout().parameters) {
            if (!scope::canPoll(parameter) || !session->device().parameterAccess())
                continue;
            polled = polled != nullptr ? polled : ChannelChooser::addFolder(device, tr("Parameters, read in turn"));
            QTreeWidgetItem*& group = groups[parameter.group];
            if (group == nullptr)
                group = parameter.group.isEmpty() ? polled : ChannelChooser::addFolder(polled, parameter.group);
            chooser->addChoice(group, parameter.name, parameter.quantity.unit, parameter.key,
                               feed_.isPolled(*session, parameter.key),
                               [this, session, key = parameter.key](bool ticked) {
                                   feed_.setPolled(*session, key, ticked);
                                   refresh();
                               });
        }
    }
    connect(chooser, &ChannelChooser::channelTicked, this, &ScopeView::setShown);
    connect(chooser, &ChannelChooser::channelTicked, this, &ScopeView::rememberChannel);
    dialog_ = chooser;
    chooser->show();
}

void ScopeView::chooseTrigger() {
    closeDialog();
    trigger_->setChecked(sweep_.has_value());
    const scope::Store& store = *feed_.acquisition().store();
    // What is shown comes first, and then the rest of the device's signals and bits.
    std::vector<scope::ChannelRef> offered = shownChannels();
    if (const auto stream = followed_ != nullptr ? feed_.acquisition().streamOf(followed_->device()) : std::nullopt)
        for (std::size_t column = 0; store.track({*stream, column}) != nullptr; ++column)
            for (const scope::ChannelRef& ref : scope::withWordsAsBits(store, {{*stream, column}}))
                if (std::ranges::find(offered, ref) == offered.end())
                    offered.push_back(ref);
    auto* dialog = new TriggerDialog(feed_.acquisition().store(), offered, lastTrigger_, this);
    connect(dialog, &TriggerDialog::armed, this, [this](const scope::Sweep::Settings& settings) {
        // The trigger's source stays in sight when another device is followed.
        if (const scope::Condition& condition = settings.condition; condition.kind != scope::Condition::Kind::Fault)
            setShown(condition.channel, true);
        setTrigger(settings);
    });
    connect(dialog, &TriggerDialog::switchedOff, this, [this] { setTrigger(std::nullopt); });
    dialog_ = dialog;
    dialog->show();
}

void ScopeView::toggleRecording() {
    record_->setChecked(false);
    if (feed_.recordedTime())
        feed_.finishRecording();
    else
        askForFileToSave(this, tr("Record to"), tr("Recordings of all devices (*.vbrec);;CSV of this device (*.csv)"),
                         "vbrec", [this](const QString& path) { recordTo(path); });
}

void ScopeView::recordTo(const QString& path) {
    if (followed_ != nullptr && path.endsWith(".csv", Qt::CaseInsensitive))
        feed_.startRecording(path, followed_);
    else
        feed_.startRecording(path);
}

} // namespace vb::ui

#include "moc_scope_view.cpp"
