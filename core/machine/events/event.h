#pragma once

#include "core/machine/memory/changes.h"

#include <QDateTime>

namespace vb {

/// Something that happened to a device of a machine.
struct MachineEvent {
    enum class Kind : std::uint8_t { Fault, Warning, State, LinkLost, Restart, Change, Write, Stop };
    static constexpr int kindCount = 8;

    /// Empty where no device is concerned.
    QString device;
    Kind kind = Kind::State;
    /// Events with the same device, kind, code and text count as repeats.
    QString text;
    /// What differs from time to time.
    QString detail;
    /// A fault's number.
    std::optional<Raw> code;
    QDateTime time = QDateTime::currentDateTimeUtc();
    /// In seconds. Nothing for what has none, has not ended, or ended while nobody watched.
    std::optional<double> duration;
    bool isOngoing = false;
    /// A file in the machine's folder of captures; empty if there is none.
    QString capture;

    /// These two are the log's.
    qint64 id = 0;
    qint64 count = 0;

    /// "12 s", "not ended" or nothing.
    QString durationText() const;
    QString fullText() const { return detail.isEmpty() ? text : text + (text.endsWith('.') ? " " : ": ") + detail; }

    static MachineEvent of(const QString& device, const WriteEvent& write);
    /// Nothing if it is the same.
    static std::optional<MachineEvent> of(const QString& device, const Changes& changes);
};

/// In JSON, CSV and the log itself, in the order of MachineEvent::Kind.
QStringList eventKindKeys();
QString keyOf(MachineEvent::Kind kind);
QString nameOf(MachineEvent::Kind kind);

QString eventsAsCsv(const std::vector<MachineEvent>& events);

} // namespace vb
