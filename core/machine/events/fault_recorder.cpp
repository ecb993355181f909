#include "core/machine/events/fault_recorder.h"

#include <QDir>

namespace vb {
namespace {

using EventKind = MachineEvent::Kind;

/// How long a fault state may wait for its code, in seconds.
constexpr double codePatience = 5;

double secondsAt(Instant time) {
    return toSeconds(time.time_since_epoch());
}

QDateTime dateOf(double time, double now) {
    return QDateTime::currentDateTimeUtc().addMSecs(std::llround(std::min(time - now, 0.0) * 1000));
}

} // namespace

Result<std::shared_ptr<FaultRecorder>> FaultRecorder::start(const Machine& machine) {
    QDir().mkpath(machine.folder());
    // Named for this computer, so that a folder that was copied while it was watched is free elsewhere.
    auto lock = std::make_unique<QLockFile>(
        machine.folder() +
        QString("/watching-%1.lock").arg(qHash(QSysInfo::machineHostName() + machine.path, 0), 0, 16));
    lock->setStaleLockTime(0);
    if (lock->tryLock())
        return std::make_shared<FaultRecorder>(machine, std::move(lock));
    return deviceError(lock->error() == QLockFile::LockFailedError
                           ? Msg::tr("Another program is recording the events of this machine.")
                           : Msg::tr("No events can be recorded, as %1 cannot be written to.").arg(machine.folder()));
}

FaultRecorder::FaultRecorder(const Machine& machine, std::unique_ptr<QLockFile> lock)
    : lock_(std::move(lock)), log_(machine), captureMegabytes_(machine.captureMegabytes), captures_(machine) {}

/// What a program that died left ongoing goes on, or is ended, by what the device says now.
FaultRecorder::Watched& FaultRecorder::watchedOf(const QString& name) {
    const auto [entry, isNew] = watched_.try_emplace(name);
    Watched& watched = entry->second;
    for (const MachineEvent& each :
         isNew ? log_.ongoing(name).value_or(std::vector<MachineEvent>()) : std::vector<MachineEvent>()) {
        if (each.kind == EventKind::Fault)
            watched.faults[each.code] = {each.id};
        else
            end({each.id}, std::nullopt);
    }
    return watched;
}

void FaultRecorder::add(const QString& name, const DevicePtr& device, Instant now) {
    const std::scoped_lock lock(mutex_);
    Watched& watched = watchedOf(name);
    if (watched.device)
        release(name, watched, secondsAt(now));
    watched.device = device;
    watched.writes = 0;
    watched.losses = device->process().losses();
    watched.notices = device->layout()->noticeTexts(Notice::Kind::Warning);
    captures_.acquisition().add(*device);
}

void FaultRecorder::release(const QString& name, Watched& watched, double now) {
    collect(now);
    logUncodedTrip(name, watched, now);
    followOurWork(name, watched, watched.device->process().snapshot());
    captures_.acquisition().remove(*watched.device);
    watched.device.reset();
}

void FaultRecorder::remove(const QString& name, Instant now) {
    const std::scoped_lock lock(mutex_);
    const auto found = watched_.find(name);
    if (found == watched_.end())
        return;
    if (found->second.device)
        release(name, found->second, secondsAt(now));
    if (const auto& lost = found->second.linkLost)
        end(*lost, std::nullopt);
    watched_.erase(found);
}

void FaultRecorder::noteMissing(const QString& name, const QString& reason, Instant now) {
    const std::scoped_lock lock(mutex_);
    if (Watched& watched = watchedOf(name); !watched.linkLost)
        watched.linkLost =
            begin({name, EventKind::LinkLost, Msg::tr("It cannot be reached"), reason}, secondsAt(now), secondsAt(now));
}

void FaultRecorder::noteChanges(const QString& name, const Changes& changes) {
    const std::scoped_lock lock(mutex_);
    const std::optional<MachineEvent> event = MachineEvent::of(name, changes);
    const QString text = event ? event->fullText() : QString();
    if (std::exchange(watchedOf(name).lastChange, text) != text && event)
        log(*event);
}

void FaultRecorder::noteWarning(const QString& name, const QString& text) {
    const std::scoped_lock lock(mutex_);
    log({name, EventKind::Warning, text});
}

void FaultRecorder::takeFaults(const QString& name, const std::vector<Fault>& faults, Instant time) {
    const std::scoped_lock lock(mutex_);
    const double now = secondsAt(time);
    collect(now);
    Watched& watched = watchedOf(name);
    if (!watched.device)
        return;
    const bool isInFaultState = watched.device->process().snapshot().isIn(State::Kind::Fault);
    std::erase_if(watched.faults, [&](const auto& each) {
        const bool lasts =
            each.first ? std::ranges::find(faults, *each.first, &Fault::code) != faults.end() : isInFaultState;
        if (!lasts)
            end(each.second, now);
        return !lasts;
    });
    const std::optional<Trip> trip = watched.trip;
    for (const Fault& fault : faults) {
        const auto earlier = watched.faults.find(fault.code);
        if (earlier != watched.faults.end() && !trip)
            continue;
        // It has tripped again, between two askings.
        if (earlier != watched.faults.end())
            end(earlier->second, trip->marker.time);
        const scope::Marker cause{trip ? trip->marker.time : now, scope::Marker::Kind::Fault,
                                  watched.device->identity().title(), fault.text};
        watched.faults[fault.code] = begin({.device = name,
                                            .kind = EventKind::Fault,
                                            .text = (fault.label + ' ' + fault.text).trimmed(),
                                            .code = fault.code,
                                            .capture = trip ? trip->capture : capture(cause, now)},
                                           cause.time, now);
        watched.trip.reset();
    }
}

void FaultRecorder::step(Instant time) {
    const std::scoped_lock lock(mutex_);
    const double now = secondsAt(time);
    collect(now);
    for (auto& [name, watched] : watched_) {
        if (!watched.device)
            continue;
        const Snapshot snapshot = watched.device->process().snapshot();
        followLink(name, watched, snapshot, now);
        followOurWork(name, watched, snapshot);
        if (watched.trip && now - watched.trip->marker.time > codePatience)
            logUncodedTrip(name, watched, now);
    }
    if (captures_.isOverAt(now))
        finishCapture();
}

void FaultRecorder::finish(Instant now) {
    std::unique_lock lock(mutex_);
    QStringList names;
    for (const auto& [name, watched] : watched_)
        names << name;
    lock.unlock();
    for (const QString& name : names)
        remove(name, now);
    lock.lock();
    finishCapture();
}

void FaultRecorder::collect(double now) {
    for (const scope::Marker& marker : captures_.collect())
        for (auto& [name, watched] : watched_)
            if (watched.device && watched.device->identity().title() == marker.source)
                followState(name, watched, marker, now);
}

void FaultRecorder::followState(const QString& name, Watched& watched, const scope::Marker& marker, double now) {
    // The fault is gone before it could be asked for.
    logUncodedTrip(name, watched, now);
    if (marker.kind == scope::Marker::Kind::Fault)
        watched.trip = {marker, capture(marker, now)};
    else if (const auto uncoded = watched.faults.extract(std::nullopt))
        end(uncoded.mapped(), marker.time);
    log({.device = name, .kind = EventKind::State, .text = marker.text, .time = dateOf(marker.time, now)});
}

void FaultRecorder::logUncodedTrip(const QString& name, Watched& watched, double now) {
    const std::optional<Trip> trip = std::exchange(watched.trip, std::nullopt);
    if (!trip || watched.faults.contains(std::nullopt))
        return;
    watched.faults[std::nullopt] = begin({.device = name,
                                          .kind = EventKind::Fault,
                                          .text = Msg::tr("A fault whose code cannot be read"),
                                          .capture = trip->capture},
                                         trip->marker.time, now);
}

void FaultRecorder::followLink(const QString& name, Watched& watched, const Snapshot& snapshot, double now) {
    const std::uint64_t losses = watched.device->process().losses();
    if (std::exchange(watched.losses, losses) != losses && !watched.linkLost) {
        const Result<> state = watched.device->linkState();
        watched.linkLost = begin({name, EventKind::LinkLost, Msg::tr("The process data broke off"),
                                  state ? QString() : state.error().message},
                                 now, now);
    }
    if (snapshot.live && watched.linkLost) {
        end(*watched.linkLost, now);
        watched.linkLost.reset();
    }
}

void FaultRecorder::followOurWork(const QString& name, Watched& watched, const Snapshot& snapshot) {
    std::vector<MachineEvent> events;
    for (const WriteEvent& write : watched.device->writeLog().take(watched.writes))
        events.push_back(MachineEvent::of(name, write));
    if (std::exchange(watched.wasInControl, snapshot.inControl) && !snapshot.inControl)
        events.push_back({name, EventKind::Stop, describe(snapshot.release)});
    const QStringList notices = snapshot.layout->noticeTexts(Notice::Kind::Warning);
    for (const QString& notice : notices)
        if (!watched.notices.contains(notice))
            events.push_back({name, EventKind::Warning, notice});
    watched.notices = notices;
    if (const auto added = log_.add(events); !added)
        keepProblem(added.error());
    changes_ += events.size();
    std::ranges::move(events, std::back_inserter(news_));
}

QString FaultRecorder::capture(const scope::Marker& cause, double now) {
    const auto name = captures_.trigger(cause, dateOf(cause.time, now));
    if (!name)
        keepProblem(name.error());
    return name.value_or(QString());
}

void FaultRecorder::finishCapture() {
    const auto dropped = captures_.finish();
    if (!dropped)
        keepProblem(dropped.error());
    else if (*dropped > 0)
        log({{},
             EventKind::Warning,
             Msg::tr("The oldest captures were dropped, to keep within %1 MB").arg(captureMegabytes_),
             QString::number(*dropped)});
}

qint64 FaultRecorder::log(MachineEvent event) {
    constexpr std::size_t mostNews = 1000;
    const auto id = log_.add({event});
    if (!id)
        keepProblem(id.error());
    ++changes_;
    news_.push_back(std::move(event));
    while (news_.size() > mostNews)
        news_.pop_front();
    return id.value_or(0);
}

FaultRecorder::Ongoing FaultRecorder::begin(MachineEvent event, double since, double now) {
    event.time = dateOf(since, now);
    event.isOngoing = true;
    return {log(std::move(event)), since};
}

void FaultRecorder::end(const Ongoing& ongoing, std::optional<double> time) {
    const auto duration = time && ongoing.since ? std::optional(*time - *ongoing.since) : std::nullopt;
    if (const Result<> ended = log_.end(ongoing.id, duration); !ended)
        keepProblem(ended.error());
    ++changes_;
}

void FaultRecorder::keepProblem(const Error& error) {
    if (problem_)
        problem_ = Failure(error);
}

std::vector<MachineEvent> FaultRecorder::takeNews() {
    const std::scoped_lock lock(mutex_);
    const std::deque<MachineEvent> news = std::exchange(news_, {});
    return {news.begin(), news.end()};
}

Result<> FaultRecorder::takeProblem() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(problem_, {});
}

} // namespace vb
