#include "ui/scope/scope_feed.h"

#include <QPointer>

namespace vb::ui {
namespace {

QString recordedText(std::size_t rows, std::size_t gaps) {
    return ScopeFeed::tr("Recorded %1 rows, with %2 gaps.").arg(rows).arg(gaps);
}

} // namespace

ScopeFeed::ScopeFeed(Workspace& workspace) {
    connect(&workspace, &Workspace::sessionAdded, this, &ScopeFeed::add);
    connect(&workspace, &Workspace::sessionLeaving, this, &ScopeFeed::remove);
    connect(&timer_, &QTimer::timeout, this, &ScopeFeed::collect);
    timer_.setInterval(40);
    for (const auto& session : workspace.sessions())
        add(session.get());
}

void ScopeFeed::add(DeviceSession* session) {
    if (!session->device().allows().watch)
        return;
    sessions_.push_back(session);
    acquisition_.add(session->device());
    connect(session, &DeviceSession::polled, this, [this, session] { pollNext(*session); });
    connect(session, &DeviceSession::faultsChanged, this,
            [this, session] { acquisition_.markFaults(session->device(), session->faults()); });
    connect(session, &DeviceSession::layoutChanged, this, [this, session] {
        acquisition_.collect();
        if (const auto stream = acquisition_.streamOf(session->device());
            std::exchange(sources_[session].stream, stream) != stream) {
            if (session == csvSession_)
                finishRecording();
            Q_EMIT devicesChanged();
        }
    });
    sources_[session].stream = acquisition_.streamOf(session->device());
    timer_.start();
    Q_EMIT devicesChanged();
}

void ScopeFeed::remove(DeviceSession* session) {
    if (std::erase(sessions_, session) == 0)
        return;
    session->disconnect(this);
    if (session == csvSession_)
        finishRecording();
    acquisition_.remove(session->device());
    sources_.erase(session);
    if (sessions_.empty()) {
        timer_.stop();
        finishRecording();
    }
    Q_EMIT devicesChanged();
}

void ScopeFeed::collect() {
    acquisition_.collect();
    if (recorder_ && !recorder_->state())
        finishRecording();
    Q_EMIT collected();
}

QDateTime ScopeFeed::dateOfZero() const {
    return QDateTime::currentDateTimeUtc().addMSecs(-std::llround(acquisition_.now() * 1000));
}

void ScopeFeed::setPolled(DeviceSession& session, const QString& key, bool polled) {
    Source& source = sources_[&session];
    source.poller.remove(key);
    if (const Parameter* parameter = session.layout().parameter(key); polled && parameter != nullptr) {
        source.poller.add(key);
        source.polledStreams[key] = acquisition_.streamOf(session.device(), *parameter);
    }
}

bool ScopeFeed::isPolled(const DeviceSession& session, const QString& key) const {
    return sources_.contains(&session) && sources_.at(&session).poller.keys().contains(key) &&
           session.layout().parameter(key) != nullptr;
}

std::vector<scope::ChannelRef> ScopeFeed::polledChannels() const {
    std::vector<scope::ChannelRef> channels;
    for (const DeviceSession* session : sessions_)
        for (const auto& [key, stream] : sources_.at(session).polledStreams)
            if (isPolled(*session, key))
                channels.push_back({stream});
    return channels;
}

/// One parameter at a time, only when the worker has nothing else to do, and only after the session has had its own
/// turn. So no other job ever waits for more than one read.
void ScopeFeed::pollNext(DeviceSession& session) {
    if (!session.worker().isIdle() || !session.snapshot().live)
        return;
    const Parameter* next = sources_[&session].poller.next(session.layout());
    if (next == nullptr)
        return;
    const auto work = [device = session.sharedDevice(), key = next->key](const Task& task) {
        const auto layout = device->layout();
        const Parameter* parameter = layout->parameter(key);
        return parameter == nullptr ? std::nullopt : std::optional(scope::poll(*device, *parameter, task));
    };
    session.worker().run({}, work,
                         [self = QPointer(this), asked = &session](const std::optional<scope::Polled>& polled) {
                             if (self && polled)
                                 self->takePolled(asked, *polled);
                         });
}

void ScopeFeed::takePolled(DeviceSession* session, const scope::Polled& polled) {
    const auto source = sources_.find(session);
    if (source == sources_.end() || !source->second.poller.keys().contains(polled.parameter.key))
        return;
    source->second.polledStreams[polled.parameter.key] = acquisition_.take(session->device(), polled);
    if (source->second.poller.beginsToFail(polled))
        Q_EMIT announced(about(polled.parameter.name, polled.reading.error()).value().message, Tone::Warning);
}

void ScopeFeed::startRecording(const QString& path, const DeviceSession* only) {
    finishRecording();
    using Format = scope::Recorder::Format;
    auto recorder = std::make_shared<scope::Recorder>(only != nullptr ? Format::Csv : Format::Vbrec);
    const Result<> opened = sessions_.empty() ? usageError(tr("Connect a device first.")) : recorder->open(path);
    if (!opened) {
        Q_EMIT announced(opened.error().message, Tone::Danger);
        return;
    }
    recordingSince_ = acquisition_.now();
    acquisition_.collect();
    recorder->start(acquisition_, (only != nullptr ? only : sessions_.front())->device(), recordingSince_,
                    recordingSince_);
    recorder_ = std::move(recorder);
    csvSession_ = only;
}

void ScopeFeed::finishRecording() {
    csvSession_ = nullptr;
    if (!recorder_)
        return;
    scope::Recorder::detach(acquisition_);
    const QString summary = recordedText(recorder_->rows(), recorder_->gaps());
    closer_.run(
        {}, [recorder = std::exchange(recorder_, nullptr)](const Task&) { return recorder->finish(); },
        [this, summary](const Result<>& finished) {
            Q_EMIT announced(finished ? summary : finished.error().message, finished ? Tone::Good : Tone::Danger);
        });
}

std::optional<double> ScopeFeed::recordedTime() const {
    return recorder_ ? std::optional(acquisition_.now() - recordingSince_) : std::nullopt;
}

} // namespace vb::ui

#include "moc_scope_feed.cpp"
