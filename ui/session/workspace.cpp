#include "ui/session/workspace.h"

#include "core/link/capture.h"
#include "core/machine/log.h"
#include "core/machine/memory/assumptions.h"
#include "core/machine/recent_traffic.h"
#include "core/machine/support_bundle.h"

#include <QSettings>

namespace vb::ui {
namespace {

constexpr qsizetype recentLimit = 5;

bool isSameStation(const DeviceIdentity& a, const DeviceIdentity& b) {
    return a.link == b.link && a.address == b.address;
}

void remember(const Target& connection) {
    const ConnectRequest& request = connection.request;
    const QStringList lasting = lastingAssumptions(request.settings);
    const QVariantMap entry{{"link", connection.link},         {"family", connection.family},
                            {"address", request.address},      {"settings", lasting},
                            {"file", request.descriptionFile}, {"slots", request.slots},
                            {"any_ident", request.anyIdent}};
    QSettings settings;
    QVariantList recent = settings.value("recent").toList();
    recent.removeIf([&](const QVariant& each) {
        return each.toMap()["link"] == entry["link"] && each.toMap()["address"] == entry["address"];
    });
    recent.prepend(entry);
    settings.setValue("recent", recent.mid(0, recentLimit));
}

} // namespace

Workspace::Workspace(Backend& backend, const std::atomic<bool>* interrupted)
    : backend_(backend), interrupted_(interrupted) {
    connect(this, &Workspace::announced, this, [](const QString& message) { logLine(message); });
}

std::vector<Target> Workspace::recentConnections() {
    std::vector<Target> connections;
    for (const QVariant& each : QSettings().value("recent").toList()) {
        const QVariantMap entry = each.toMap();
        connections.push_back({entry["link"].toString(),
                               entry["family"].toString(),
                               {.address = entry["address"].toInt(),
                                .settings = entry["settings"].toStringList(),
                                .descriptionFile = entry["file"].toString(),
                                .slots = entry["slots"].toStringList(),
                                .anyIdent = entry["any_ident"].toBool()}});
    }
    return connections;
}

void Workspace::connectTo(const Target& connection, const std::function<void(const Result<>&)>& done) {
    const auto warnings = std::make_shared<QStringList>();
    const Target target = completeTarget ? completeTarget(connection) : connection;
    const auto work = [this, target, warnings](Task task) -> Result<std::vector<DevicePtr>> {
        if (task.cancelled())
            return cancelledError();
        task.onWarning = [&](const QString& text) { *warnings << text; };
        return vb::connect(backend_, target, task);
    };
    worker_.run(tr("Connecting to station %1").arg(connection.request.address), work,
                [this, connection, warnings, done](Result<std::vector<DevicePtr>> devices) {
                    const Result<> outcome = devices.map([](const auto&) {});
                    if (devices)
                        takeConnected(connection, std::move(*devices), *warnings);
                    else if (done)
                        logLine(outcome.error().message);
                    if (done)
                        done(outcome);
                    else if (!outcome && outcome.error().kind != ErrorKind::Cancelled)
                        Q_EMIT announced(outcome.error().message, Tone::Danger);
                });
}

void Workspace::takeDevices(const Target& target, std::vector<DevicePtr> devices) {
    if (shuttingDown_) {
        // Letting go of a device waits for its bus.
        worker_.run({}, [unwanted = std::move(devices)](const Task&) { return true; }, [](bool) {});
        return;
    }
    for (const DevicePtr& device : devices) {
        DeviceSession& session = makeSession(device);
        session.setRequest(target.request);
        Q_EMIT sessionAdded(&session);
    }
    keepTraffic(devices.front()->identity());
}

void Workspace::takeConnected(const Target& target, std::vector<DevicePtr> devices, const QStringList& warnings) {
    takeDevices(target, std::move(devices));
    if (shuttingDown_ || target.link == backend_.simulatedLink())
        return;
    remember(target);
    if (!warnings.isEmpty())
        Q_EMIT announced(warnings.join(' '), Tone::Warning);
}

void Workspace::importDescription(const QString& folder,
                                  const std::function<void(const Result<const Family*>&)>& done) {
    worker_.run(
        tr("Checking the description"), [this, folder](const Task&) { return backend_.importDescription(folder); },
        [this, done](const Result<const Family*>& family) {
            Q_EMIT familiesChanged();
            done(family);
        });
}

void Workspace::removeDescription(const QString& key, const std::function<void(const Result<>&)>& done) {
    worker_.run(
        {}, [this, key](const Task&) { return backend_.removeDescription(key); },
        [this, done](const Result<>& removed) {
            Q_EMIT familiesChanged();
            done(removed);
        });
}

void Workspace::connectSimulatedBench() {
    const QString link = backend_.simulatedLink();
    for (const Family& family : backend_.families()) {
        for (const BenchPlace& place : family.bench) {
            const auto isThere = [&](const auto& session) {
                return isSameStation(session->device().identity(), {.address = place.address, .link = link});
            };
            if (place.address != family.bus->noAddress && std::ranges::none_of(sessions_, isThere))
                connectTo({link, family.key, {.address = place.address}});
        }
    }
}

void Workspace::addSession(const DevicePtr& device) {
    if (shuttingDown_)
        return;
    Q_EMIT sessionAdded(&makeSession(device));
}

DeviceSession& Workspace::makeSession(const DevicePtr& device) {
    DeviceSession& session = *sessions_.emplace_back(
        std::make_unique<DeviceSession>(device, interrupted_, motionOwners_, backend_.families()));
    connect(&session, &DeviceSession::announced, this, [title = device->identity().title()](const QString& message) {
        if (!message.isEmpty())
            logLine(title + ": " + message);
    });
    return session;
}

void Workspace::keepTraffic(const DeviceIdentity& device) {
    std::erase_if(traffic_, [](const RecentTraffic& each) { return each.bus.expired(); });
    const Bus* bus = monitoredBusOf(device);
    const auto link = backend_.open(device.link);
    const LinkPtr part = bus != nullptr && link ? partOf(*link, *bus) : nullptr;
    if (!part || std::ranges::any_of(traffic_, [&](const RecentTraffic& each) { return each.bus.lock() == part; }))
        return;
    traffic_.push_back({part, makeTrafficLog(*bus, recentTrafficCapacity)});
    part->setTrafficLog(traffic_.back().log);
}

const Bus* Workspace::monitoredBusOf(const DeviceIdentity& device) const {
    const Bus* bus = findBus(backend_.buses(), device.bus);
    return bus != nullptr && bus->makeDecoder != nullptr ? bus : nullptr;
}

void Workspace::saveSupportBundle(const QString& path) {
    auto bundle = std::make_shared<SupportBundle>();
    for (const auto& session : sessions_) {
        const ParameterSet known = session->knownSet();
        bundle->addDevice(session->device(),
                          known.values.empty() ? usageError(tr("No parameter has been read."))
                                               : Result<ParameterSet>(known),
                          session->faults());
    }
    std::vector<std::shared_ptr<TrafficLog>> logs;
    logs.reserve(traffic_.size() + monitors_.size());
    for (const RecentTraffic& each : traffic_)
        logs.push_back(each.log);
    for (const auto& monitor : monitors_)
        logs.push_back(monitor->source().log);
    const auto work = [bundle, logs, path](const Task&) {
        for (const auto& log : logs)
            bundle->addTraffic(*log);
        return bundle->save(path);
    };
    worker_.run(tr("Saving the support bundle"), work, [this, path](const Result<>& saved) {
        Q_EMIT announced(saved ? Msg::tr("The support bundle is saved as %1. It holds no passwords.").arg(path)
                               : saved.error().message,
                         saved ? Tone::Good : Tone::Danger);
    });
}

std::vector<DeviceSession*> Workspace::sessionsOfStation(const DeviceSession& session) const {
    std::vector<DeviceSession*> found;
    for (const auto& each : sessions_)
        if (isSameStation(each->device().identity(), session.device().identity()))
            found.push_back(each.get());
    return found;
}

void Workspace::disconnectFrom(DeviceSession& session) {
    removeSessions([station = session.device().identity()](const Device& each) {
        return isSameStation(each.identity(), station);
    });
}

void Workspace::afterClosing(const std::function<void()>& then) {
    if (closing_ > 0)
        QTimer::singleShot(20, this, [this, then] { afterClosing(then); });
    else if (!shuttingDown_)
        then();
}

void Workspace::removeSessions(const std::function<bool(const Device&)>& matches) {
    for (auto each = sessions_.begin(); each != sessions_.end();) {
        if (!matches((*each)->device())) {
            ++each;
            continue;
        }
        DeviceSession* session = each->release();
        each = sessions_.erase(each);
        session->setParent(this);
        Q_EMIT sessionLeaving(session);
        ++closing_;
        connect(session, &DeviceSession::closed, this, [this, session](const QString& problem) {
            session->deleteLater();
            --closing_;
            if (!problem.isEmpty())
                Q_EMIT announced(problem, Tone::Danger);
            checkClosed();
        });
        session->close();
    }
    // Our own traffic ends with a link's last device.
    for (std::size_t i = monitors_.size(); i-- > 0;) {
        const auto isOnIt = [&](const auto& session) {
            return session->device().identity().link == monitors_[i]->source().name;
        };
        if (monitors_[i]->isOwnTraffic() && std::ranges::none_of(sessions_, isOnIt))
            closeMonitor(*monitors_[i]);
    }
}

void Workspace::addMonitor(MonitorSession::Source source, MonitorOptions options) {
    if (shuttingDown_)
        return;
    options.source = source.name;

    MonitorSession* monitor =
        monitors_
            .emplace_back(std::make_unique<MonitorSession>(backend_.families(), std::move(source), std::move(options)))
            .get();
    connect(monitor, &MonitorSession::deviceSeen, this, &Workspace::addSession);
    connect(monitor, &MonitorSession::deviceGone, this,
            [this](const DevicePtr& gone) { removeSessions([&](const Device& each) { return &each == gone.get(); }); });
    Q_EMIT monitorAdded(monitor);
}

void Workspace::watch(const QString& link, const MonitorOptions& options,
                      const std::function<void(const Result<>&)>& done) {
    const auto log = std::make_shared<TrafficLog>();
    worker_.run(
        tr("Opening the port"), [this, link, log](const Task&) { return backend_.listen(link, log); },
        [this, link, log, options, done](const Result<std::shared_ptr<Listener>>& listener) {
            if (listener)
                addMonitor({.name = link, .log = log, .listener = *listener}, options);
            done(listener.map([](const auto&) {}));
        });
}

void Workspace::watchOwnTraffic(const DeviceIdentity& device) {
    const Bus* bus = monitoredBusOf(device);
    if (bus == nullptr)
        return;
    if (const auto opened = backend_.open(device.link))
        addMonitor({.name = device.link, .log = makeTrafficLog(*bus), .ownLink = partOf(*opened, *bus)}, {});
    else
        Q_EMIT announced(opened.error().message, Tone::Danger);
}

void Workspace::openCapture(const QString& path) {
    worker_.run(
        tr("Opening the capture"), [this, path](const Task&) { return loadCapture(path, backend_.buses()); },
        [this, path](const Result<std::shared_ptr<TrafficLog>>& log) {
            if (log)
                addMonitor({.name = path, .log = *log}, {});
            else
                Q_EMIT announced(log.error().message, Tone::Danger);
        });
}

void Workspace::closeMonitor(MonitorSession& monitor) {
    const std::vector<DevicePtr> watched = monitor.monitor().devices();
    Q_EMIT monitorLeaving(&monitor);
    const bool hadDevices = !monitor.isOwnTraffic();
    const LinkPtr bus = monitor.source().ownLink.lock();
    std::erase_if(monitors_, [&](const auto& each) { return each.get() == &monitor; });
    for (const RecentTraffic& each : traffic_)
        if (bus && each.bus.lock() == bus)
            bus->setTrafficLog(each.log);
    if (hadDevices)
        removeSessions(
            [&](const Device& each) { return std::ranges::find(watched, &each, &DevicePtr::get) != watched.end(); });
}

void Workspace::closeAll() {
    shuttingDown_ = true;
    motionOwners_.stop();
    worker_.cancelAll();
    while (!monitors_.empty())
        closeMonitor(*monitors_.back());
    removeSessions([](const Device&) { return true; });
    connect(&worker_, &Worker::changed, this, &Workspace::checkClosed);
    QMetaObject::invokeMethod(this, &Workspace::checkClosed, Qt::QueuedConnection);
}

void Workspace::checkClosed() {
    if (shuttingDown_ && closing_ == 0 && worker_.isIdle())
        Q_EMIT allClosed();
}

} // namespace vb::ui

#include "moc_workspace.cpp"
