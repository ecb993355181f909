#pragma once

#include "core/machine/events/event.h"
#include "core/machine/file/machine.h"

#include <QFileInfo>

namespace vb {

struct EventFilter {
    /// Each is ignored while it is empty.
    QString device;
    std::optional<MachineEvent::Kind> kind;
    /// Is looked for in the device's name, the text and the code, in any letter case.
    QString text;
    QDateTime since;
    /// Only this many of the latest.
    int limit = 1000;
};

/// A machine's events, in an SQLite file of its folder. Each call opens the file anew and has reached the disk when
/// it returns, so any thread and any program may make one.
class EventLog {
public:
    /// Beyond this, the oldest go.
    static constexpr qint64 mostEvents = 2'000'000;

    explicit EventLog(const Machine& machine) : folder_(machine.folder()) {}

    /// Returns the ID of the last.
    Result<qint64> add(const std::vector<MachineEvent>& events) const;
    Result<> end(qint64 id, std::optional<double> duration) const;
    Result<> renameDevice(const QString& name, const QString& newName) const;
    Result<> forgetCapture(const QString& capture) const;

    /// The latest first. The time that it takes follows the limit, and not the size of the log.
    Result<std::vector<MachineEvent>> find(const EventFilter& filter) const;
    Result<std::vector<MachineEvent>> ongoing(const QString& device) const;

    QString capturesFolder() const { return folder_ + "/captures"; }
    /// A name from the log cannot lead out of the folder.
    QString pathOfCapture(const QString& capture) const {
        return capturesFolder() + '/' + QFileInfo(capture).fileName();
    }

private:
    QString path() const { return folder_ + "/events.sqlite"; }

    QString folder_;
};

} // namespace vb
