#include "ui/machine/machine_session.h"

#include "core/link/line.h"
#include "core/machine/file/machine_edits.h"
#include "core/machine/file/machine_links.h"
#include "core/machine/memory/assumptions.h"

#include <QPointer>
#include <QSettings>

namespace vb::ui {
namespace {

constexpr const char* recentMachinesSetting = "recent_machines";

} // namespace

MachineSession::MachineSession(Workspace& workspace, Machine machine)
    : workspace_(workspace), machine_(std::move(machine)) {
    QStringList recent = QStringList(machine_.path) + recentFiles();
    recent.removeDuplicates();
    QSettings().setValue(recentMachinesSetting, recent.mid(0, 3));

    const auto recorder = FaultRecorder::start(machine_);
    recorder_ = recorder.value_or(nullptr);
    if (!recorder)
        QMetaObject::invokeMethod(
            this, [this, text = recorder.error().message] { Q_EMIT announced(text, Tone::Warning); },
            Qt::QueuedConnection);
    workspace.completeTarget = [this](Target target) {
        if (const MachineDevice* known =
                machine_.at({.family = target.family, .address = target.request.address, .link = target.link})) {
            target.request.settings = known->request.settings + target.request.settings;
            target.name = known->name;
            target.historyFolder = machine_.historyFolder(*known);
        }
        return target;
    };
    connect(&workspace, &Workspace::sessionAdded, this, &MachineSession::followSessions);
    connect(&workspace, &Workspace::sessionLeaving, this, [this](DeviceSession* session) {
        detach(session);
        Q_EMIT changed();
    });
    connect(&connector_, &Worker::changed, this, &MachineSession::changed);
    connect(&recorderTimer_, &QTimer::timeout, this, &MachineSession::stepRecorder);
    connect(&retryTimer_, &QTimer::timeout, this, [this] {
        connectDevices([this](const MachineDevice& each) { return missing_.contains(each.folder); }, true);
    });
    recorderTimer_.start(100);
    retryTimer_.start(30'000);
    followSessions();
}

MachineSession::~MachineSession() {
    workspace_.completeTarget = nullptr;
    record([](FaultRecorder& recorder, Instant now) { recorder.finish(now); });
}

QStringList MachineSession::recentFiles() {
    return QSettings().value(recentMachinesSetting).toStringList();
}

DeviceSession* MachineSession::sessionOf(const MachineDevice& device) const {
    for (const auto& session : workspace_.sessions())
        if (device.isAt(session->device().identity()))
            return session.get();
    return nullptr;
}

std::vector<DeviceSession*> MachineSession::sessions() const {
    std::vector<DeviceSession*> found;
    for (const MachineDevice& device : machine_.devices)
        if (DeviceSession* session = sessionOf(device))
            found.push_back(session);
    return found;
}

std::vector<DeviceSession*> MachineSession::strangers() const {
    std::vector<DeviceSession*> found;
    for (const auto& session : workspace_.sessions())
        if (session->device().allows().watch && machine_.at(session->device().identity()) == nullptr)
            found.push_back(session.get());
    return found;
}

MachineSession::Finding MachineSession::findingOf(const MachineDevice& device) const {
    return findings_.contains(device.folder) ? findings_.at(device.folder) : Finding();
}

void MachineSession::setFinding(const DeviceSession& session, const Finding& finding) {
    if (const MachineDevice* device = session.sharedDevice() ? machine_.at(session.device().identity()) : nullptr)
        findings_[device->folder] = finding;
    Q_EMIT changed();
}

bool MachineSession::change(const std::function<Result<>(Machine&)>& edit) {
    const auto saved = changeMachine(machine_.path, edit);
    if (!saved) {
        Q_EMIT announced(saved.error().message, Tone::Danger);
        return false;
    }
    machine_ = *saved;
    followSessions();
    return true;
}

void MachineSession::connectMissing() {
    connectDevices([](const MachineDevice&) { return true; }, false);
}

void MachineSession::connectDevices(const std::function<bool(const MachineDevice&)>& isWanted, bool isRetry) {
    Machine wanted = machine_;
    std::erase_if(wanted.devices,
                  [&](const MachineDevice& each) { return sessionOf(each) != nullptr || !isWanted(each); });
    if (wanted.devices.empty() || isConnecting())
        return;
    const auto work = [&backend = workspace_.backend(), wanted](const Task& task) {
        return connectMachine(backend, wanted, task);
    };
    connector_.run({}, work, [this, wanted, isRetry](const std::vector<Reached>& reached) {
        std::map<QString, std::size_t> silentLinks;
        for (std::size_t i = 0; i < reached.size(); ++i) {
            const MachineDevice& device = wanted.devices[i];
            findings_.erase(device.folder);
            if (reached[i].device) {
                workspace_.takeDevices(wanted.targetOf(device), {*reached[i].device});
                if (!reached[i].warnings.isEmpty())
                    Q_EMIT announced(device.name + ": " + reached[i].warnings.join(' '), Tone::Warning);
                continue;
            }
            const QString reason = reached[i].outcome.error().message;
            missing_.insert(device.folder);
            findings_[device.folder] = {reason, Tone::Danger};
            silentLinks.try_emplace(device.link, i);
            record([name = device.name, reason](FaultRecorder& recorder, Instant now) {
                recorder.noteMissing(name, reason, now);
            });
        }
        for (const DeviceSession* session : sessions())
            silentLinks.erase(session->device().identity().link);
        for (const auto& [link, index] : silentLinks)
            if (!isRetry && workspace_.backend().busOf(link) != nullptr)
                Q_EMIT portDoubted(wanted.devices[index].name, reached[index].outcome.error().message);
    });
}

void MachineSession::listen() {
    std::set<QString> links;
    for (const MachineDevice& device : machine_.devices)
        links.insert(device.link);
    for (const DeviceSession* session : sessions())
        links.erase(session->device().identity().link);
    for (const MachineDevice& device : machine_.devices)
        if (links.contains(device.link))
            missing_.erase(device.folder);
    if (links.empty())
        Q_EMIT announced(tr("Every link has devices connected. Disconnect them to listen."), Tone::Info);
    for (const QString& link : links)
        workspace_.watch(link, monitorOptionsOf(machine_, link, workspace_.backend()),
                         [self = QPointer(this)](const Result<>& opened) {
                             if (self && !opened)
                                 Q_EMIT self->announced(opened.error().message, Tone::Danger);
                         });
}

void MachineSession::followSessions() {
    for (const auto& session : workspace_.sessions()) {
        const MachineDevice* device = machine_.at(session->device().identity());
        const auto known = attached_.find(session.get());
        if (known != attached_.end() && (device == nullptr || device->name != known->second))
            detach(session.get());
        if (device != nullptr && !attached_.contains(session.get()))
            attach(*session, *device);
    }
    Q_EMIT changed();
}

void MachineSession::attach(DeviceSession& session, const MachineDevice& device) {
    attached_[&session] = device.name;
    missing_.erase(device.folder);
    findings_.erase(device.folder);
    session.setName(device.name);
    if (const auto history = historyOf(session.device()))
        history->continueIn(machine_.historyFolder(device));
    record([name = device.name, unit = session.sharedDevice()](FaultRecorder& recorder, Instant now) {
        recorder.add(name, unit, now);
    });
    connect(&session, &DeviceSession::faultsRead, this, [this, &session] {
        record([name = session.name(), faults = session.faults()](FaultRecorder& recorder, Instant now) {
            recorder.takeFaults(name, faults, now);
        });
    });
    connect(&session, &DeviceSession::changesNoticed, this, [this, &session] { takeChanges(session); });
    connect(&session, &DeviceSession::historyChanged, this, [this, &session] { keepAssumptions(session); });
    // A failure on a page that is not shown must be seen too.
    connect(&session, &DeviceSession::announced, this, [this, &session](const QString& message, Tone tone) {
        if (tone == Tone::Danger && !message.isEmpty())
            setFinding(session, {message, tone});
    });
    session.readAll();
}

void MachineSession::detach(DeviceSession* session) {
    const auto entry = attached_.extract(session);
    if (!entry)
        return;
    disconnect(session, nullptr, this, nullptr);
    session->setName({});
    if (const auto history = historyOf(session->device());
        history && machine_.at(session->device().identity()) == nullptr)
        history->continueIn(workspace_.backend().historyFolder(session->device().identity()));
    record([name = entry.mapped()](FaultRecorder& recorder, Instant now) { recorder.remove(name, now); });
}

void MachineSession::takeChanges(DeviceSession& session) {
    const std::optional<Changes>& changes = session.changes();
    if (!changes)
        return;
    record([name = session.name(), changes = *changes](FaultRecorder& recorder, Instant) {
        recorder.noteChanges(name, changes);
    });
    const QString text = (changes->summary() + ' ' + changes->unstoredText()).trimmed();
    setFinding(session, text.isEmpty() ? Finding{tr("As it was last known."), Tone::Good}
                                       : Finding{text, Tone::Warning, changes->valueLines()});
}

void MachineSession::keepAssumptions(const DeviceSession& session) {
    const Device& device = session.device();
    const MachineDevice* known = machine_.at(device.identity());
    if (known == nullptr || assumptionsOf(device, known->request.settings) == known->request.settings)
        return;
    change([&](Machine& machine) {
        for (MachineDevice& each : machine.devices)
            if (each.isAt(device.identity()))
                each.request.settings = assumptionsOf(device, each.request.settings);
        return Result<>();
    });
}

void MachineSession::record(const std::function<void(FaultRecorder&, Instant)>& call) {
    if (recorder_)
        recording_.run(
            {},
            [recorder = recorder_, call](const Task&) {
                call(*recorder, steadyNow());
                return true;
            },
            [](bool) {});
}

void MachineSession::stepRecorder() {
    if (!recorder_ || !recording_.isIdle())
        return;
    const auto work = [recorder = recorder_](const Task&) {
        recorder->step(steadyNow());
        recorder->takeNews();
        return recorder->takeProblem();
    };
    recording_.run({}, work, [this](const Result<>& kept) {
        if (!kept)
            Q_EMIT announced(Msg::tr("Not everything was recorded. %1").arg(kept.error().message), Tone::Danger);
        if (const std::uint64_t changes = recorder_->changes(); std::exchange(eventChanges_, changes) != changes)
            Q_EMIT eventsChanged();
    });
}

} // namespace vb::ui

#include "moc_machine_session.cpp"
