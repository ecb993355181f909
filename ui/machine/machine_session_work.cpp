#include "core/formats/files.h"
#include "core/machine/file/machine_edits.h"
#include "core/machine/memory/assumptions.h"
#include "core/machine/report/service_report.h"
#include "ui/machine/machine_session.h"
#include "ui/painting/pdf.h"

#include <QPointer>

namespace vb::ui {

// What the open machine does with all its devices. Each works on its own worker, so the buses work side by side.

std::vector<DeviceSession*> MachineSession::sessionsToWorkOn() {
    std::vector<DeviceSession*> found;
    QStringList absent;
    for (const MachineDevice& device : machine_.devices) {
        if (DeviceSession* session = sessionOf(device); session != nullptr && session->device().history())
            found.push_back(session);
        else
            absent << device.name;
    }
    Q_EMIT announced(absent.isEmpty() ? QString()
                                      : tr("Left out, as they are not connected: %1.").arg(absent.join(", ")),
                     Tone::Warning);
    for (const DeviceSession* session : found)
        setFinding(*session, {tr("Reading…")});
    return found;
}

void MachineSession::addStrangers() {
    for (DeviceSession* session : strangers()) {
        const auto read = [device = session->sharedDevice()](const Task& task) {
            return readWillingSettings(*device, task);
        };
        session->worker().run(
            tr("Adding it to the machine"), read, [self = QPointer(this), session](const Result<ParameterSet>& found) {
                if (!self || !session->sharedDevice() || self->machine_.at(session->device().identity()) != nullptr)
                    return;
                const DeviceIdentity& identity = session->device().identity();
                Target target{identity.link, identity.family, session->request()};
                target.request.address = identity.address;
                target.request.module = identity.module;
                target.request.settings = assumptionsOf(session->device(), target.request.settings);
                self->change([&](Machine& machine) {
                    target.name = machine.freeNameLike(usualNameOf(identity));
                    return addDevice(machine, self->workspace_.backend(), target,
                                     found ? std::optional(*found) : std::nullopt);
                });
            });
    }
}

void MachineSession::showLastKnown(const MachineDevice& device) {
    const auto work = [machine = machine_, device, &backend = workspace_.backend()](const Task&) {
        return lastKnownOffline(machine, device, backend);
    };
    reporter_.run({}, work, [this](const Result<DescribedSet>& known) {
        if (known)
            workspace_.showSet(*known);
        else
            Q_EMIT announced(known.error().message, Tone::Warning);
    });
}

void MachineSession::takeMilestones(Milestone milestone) {
    if (milestone == Milestone::AsFound && !change([](Machine& machine) {
            machine.visit = QDateTime::currentDateTimeUtc();
            return Result<>();
        }))
        return;
    for (DeviceSession* session : sessionsToWorkOn()) {
        const auto take = [device = session->sharedDevice(), milestone](const Task& task) {
            return takeMilestone(*device, milestone, task);
        };
        session->worker().run(tr("Saving the settings"), take, [self = QPointer(this), session](const Result<>& taken) {
            if (!self || !session->sharedDevice())
                return;
            self->change([](Machine& machine) {
                followUnits(machine);
                return Result<>();
            });
            self->setFinding(*session, taken ? Finding{Msg::tr("Its settings are saved."), Tone::Good}
                                             : Finding{taken.error().message, Tone::Danger});
            Q_EMIT session->historyChanged();
        });
    }
}

void MachineSession::check() {
    for (DeviceSession* session : sessionsToWorkOn()) {
        const auto compare = [device = session->sharedDevice()](const Task& task) {
            return checkAgainstReference(*device, task);
        };
        session->worker().run(
            tr("Comparing with the backup"), compare, [self = QPointer(this), session](const Result<Changes>& changes) {
                if (!self)
                    return;
                if (!changes)
                    self->setFinding(*session, {changes.error().message, Tone::Danger});
                else if (changes->kind == Changes::Kind::Same)
                    self->setFinding(*session, {(tr("As in the backup.") + ' ' + changes->unstoredText()).trimmed(),
                                                changes->unstored.empty() ? Tone::Good : Tone::Warning});
                else
                    self->setFinding(*session, {changes->summary(), Tone::Warning, changes->valueLines()});
            });
    }
}

void MachineSession::restore() {
    for (DeviceSession* session : sessionsToWorkOn()) {
        session->putBack(referenceOf);
    }
}

void MachineSession::saveReport(const QString& path, const QStringList& captures) {
    if (const Result<> writable = AtomicFile().open(path); !writable) {
        Q_EMIT announced(writable.error().message, Tone::Danger);
        return;
    }
    Q_EMIT announced(tr("Reading for the report…"), Tone::Info);
    const auto asLeft = std::make_shared<std::vector<Result<DeviceAsLeft>>>(machine_.devices.size(),
                                                                            deviceError(tr("It is not connected.")));
    const auto pending = std::make_shared<int>(1);
    const auto oneIsRead = [self = QPointer(this), machine = machine_, asLeft, pending, path, captures] {
        if (--*pending > 0 || !self)
            return;
        const auto write = [=, &backend = self->workspace_.backend()](const Task&) {
            return serviceReport(machine, backend, *asLeft, captures).and_then([&](const Document& report) {
                return writePdf(report, path);
            });
        };
        self->reporter_.run({}, write, [self, path](const Result<>& saved) {
            Q_EMIT self->announced(saved ? Msg::tr("Saved to %1.").arg(path) : saved.error().message,
                                   saved ? Tone::Good : Tone::Danger);
        });
    };
    for (std::size_t i = 0; i < machine_.devices.size(); ++i) {
        DeviceSession* session = sessionOf(machine_.devices[i]);
        if (session == nullptr)
            continue;
        ++*pending;
        session->worker().run(
            Msg::tr("Reading for the report"),
            [device = session->sharedDevice()](const Task& task) { return readAsLeft(*device, task); },
            [asLeft, i, oneIsRead](const Result<DeviceAsLeft>& left) {
                asLeft->at(i) = left;
                oneIsRead();
            });
    }
    oneIsRead();
}

} // namespace vb::ui
