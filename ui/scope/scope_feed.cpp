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
    if (session->device().identity().offline)
        return;
    sessions_.push_back(session);
    acquisition_.add(session->device());
    connect(session, &DeviceSession::polled, this, [this, session] { pollNext(*session); });
    connect(session, &DeviceSession::faultsChanged, this,
            [this, session] { acquisition_.markFaults(session->device(), session->faults()); });
    connect(session, &DeviceSession::layoutChanged, this, [this, session] {
        acquisition_.collect();
        std::erase_if(polls_, [&](const Poll& poll) {
            return poll.session == session && session->layout().parameter(poll.key) == nullptr;
        });
        if (const auto stream = acquisition_.streamOf(session->device());
            std::exchange(streams_[session], stream) != stream) {
            if (session == csvSession_)
                finishCsvRecording();
            Q_EMIT devicesChanged();
        }
    });
    streams_[session] = acquisition_.streamOf(session->device());
    timer_.start();
    Q_EMIT devicesChanged();
}

void ScopeFeed::remove(DeviceSession* session) {
    if (std::erase(sessions_, session) == 0)
        return;
    session->disconnect(this);
    if (session == csvSession_)
        finishCsvRecording();
    acquisition_.remove(session->device());
    std::erase_if(polls_, [&](const Poll& poll) { return poll.session == session; });
    turns_.erase(session);
    streams_.erase(session);
    if (sessions_.empty()) {
        timer_.stop();
        finishRecording();
    }
    Q_EMIT devicesChanged();
}

void ScopeFeed::collect() {
    acquisition_.collect();
    if (csv_)
        csv_->collect();
    if (writer_ && !writer_->state())
        finishRecording();
    Q_EMIT collected();
}

QDateTime ScopeFeed::dateOfZero() const {
    return QDateTime::currentDateTimeUtc().addMSecs(-std::llround(acquisition_.now() * 1000));
}

void ScopeFeed::setPolled(DeviceSession& session, const QString& key, bool polled) {
    std::erase_if(polls_, [&](const Poll& poll) { return poll.session == &session && poll.key == key; });
    if (const Parameter* parameter = session.layout().parameter(key); polled && parameter != nullptr)
        polls_.push_back({&session, key, acquisition_.streamOf(session.device(), *parameter)});
}

bool ScopeFeed::isPolled(const DeviceSession& session, const QString& key) const {
    return std::ranges::any_of(polls_, [&](const Poll& poll) { return poll.session == &session && poll.key == key; });
}

std::vector<scope::ChannelRef> ScopeFeed::polledChannels() const {
    std::vector<scope::ChannelRef> channels;
    channels.reserve(polls_.size());
    for (const Poll& poll : polls_)
        channels.push_back({poll.stream});
    return channels;
}

/// One parameter at a time, only when the worker has nothing else to do, and only after the session has had its own
/// turn. So no other job ever waits for more than one read.
void ScopeFeed::pollNext(DeviceSession& session) {
    QStringList keys;
    for (const Poll& poll : polls_)
        if (poll.session == &session)
            keys << poll.key;
    if (keys.isEmpty() || !session.worker().isIdle() || !session.snapshot().live)
        return;
    const QString key = keys[static_cast<qsizetype>(turns_[&session]++) % keys.size()];
    const auto work = [device = session.sharedDevice(), key](const Task& task) {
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
    const auto poll = std::ranges::find_if(
        polls_, [&](const Poll& each) { return each.session == session && each.key == polled.parameter.key; });
    if (poll == polls_.end())
        return;
    poll->stream = acquisition_.take(session->device(), polled);
    const bool fails = !polled.reading && polled.reading.error().kind != ErrorKind::Cancelled;
    if (!std::exchange(poll->failing, fails) && fails)
        Q_EMIT told(about(polled.parameter.name, polled.reading.error()).value().message, Tone::Warning);
}

void ScopeFeed::startRecording(const QString& path) {
    finishRecording();
    auto writer = std::make_shared<scope::RecordingWriter>();
    const Result<> opened = sessions_.empty() ? usageError(tr("Connect a device first.")) : writer->open(path);
    if (!opened) {
        Q_EMIT told(opened.error().message, Tone::Danger);
        return;
    }
    recordingSince_ = acquisition_.now();
    acquisition_.collect();
    writer->start(recordingSince_, QDateTime::currentDateTimeUtc());
    acquisition_.copyTo(writer.get(), recordingSince_);
    writer_ = std::move(writer);
}

void ScopeFeed::startCsvRecording(const QString& path, DeviceSession& session) {
    finishRecording();
    auto recorder = std::make_unique<Recorder>(session.device().process());
    if (const Result<> opened = recorder->open(path); !opened) {
        Q_EMIT told(opened.error().message, Tone::Danger);
        return;
    }
    recorder->collect();
    csv_ = std::move(recorder);
    csvSession_ = &session;
    recordingSince_ = acquisition_.now();
}

void ScopeFeed::finishCsvRecording() {
    csvSession_ = nullptr;
    const std::unique_ptr<Recorder> recorder = std::exchange(csv_, nullptr);
    if (!recorder)
        return;
    const Result<> saved = recorder->finish();
    Q_EMIT told(saved ? recordedText(recorder->rows(), recorder->gaps()) : saved.error().message,
                saved ? Tone::Good : Tone::Danger);
}

void ScopeFeed::finishRecording() {
    finishCsvRecording();
    if (!writer_)
        return;
    acquisition_.collect();
    acquisition_.copyTo(nullptr);
    const QString summary = recordedText(writer_->rows(), writer_->gaps());
    closer_.run(
        {}, [writer = std::exchange(writer_, nullptr)](const Task&) { return writer->finish(); },
        [this, summary](const Result<>& finished) {
            Q_EMIT told(finished ? summary : finished.error().message, finished ? Tone::Good : Tone::Danger);
        });
}

std::optional<double> ScopeFeed::recordedTime() const {
    return writer_ || csv_ ? std::optional(acquisition_.now() - recordingSince_) : std::nullopt;
}

} // namespace vb::ui
