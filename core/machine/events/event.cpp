#include "core/machine/events/event.h"

#include "core/formats/table.h"

#include <QLocale>

namespace vb {

QString MachineEvent::durationText() const {
    if (isOngoing)
        return Msg::tr("not ended");
    if (!duration)
        return {};
    if (*duration < 120)
        return QLocale().toString(*duration, 'f', 1) + " s";
    return *duration < 7200 ? QString("%1 min").arg(std::lround(*duration / 60))
                            : QLocale().toString(*duration / 3600, 'f', 1) + " h";
}

MachineEvent MachineEvent::of(const QString& device, const WriteEvent& write) {
    const Quantity& quantity = write.parameter.quantity;
    const QString after = quantity.formatWithUnit(write.after).left(200);
    return {device, Kind::Write, write.parameter.nameBesideReadings(),
            write.before ? quantity.formatWithUnit(*write.before).left(200) + " → " + after : after};
}

std::optional<MachineEvent> MachineEvent::of(const QString& device, const Changes& changes) {
    if (changes.kind == Changes::Kind::Same)
        return std::nullopt;
    // Only a restart loses what was written.
    return MachineEvent{device, changes.hasLostValues() ? Kind::Restart : Kind::Change, changes.summary(),
                        changes.valueLines().mid(0, 20).join("; ")};
}

QStringList eventKindKeys() {
    return {"fault", "warning", "state", "link_lost", "restart", "change", "write", "stop"};
}

QString keyOf(MachineEvent::Kind kind) {
    return eventKindKeys().at(static_cast<int>(kind));
}

QString nameOf(MachineEvent::Kind kind) {
    return QStringList{Msg::tr("Fault"),   Msg::tr("Warning"), Msg::tr("State"),   Msg::tr("Link lost"),
                       Msg::tr("Restart"), Msg::tr("Change"),  Msg::tr("Written"), Msg::tr("Stopped")}
        .at(static_cast<int>(kind));
}

QString eventsAsCsv(const std::vector<MachineEvent>& events) {
    QString text = csvLine({"time", "device", "kind", "code", "text", "detail", "duration", "count", "capture"});
    for (const MachineEvent& each : events)
        text += csvLine({each.time.toString(Qt::ISODateWithMs), each.device, keyOf(each.kind),
                         each.code ? QString::number(*each.code) : QString(), each.text, each.detail,
                         each.duration ? QString::number(*each.duration, 'f', 3) : QString(),
                         QString::number(each.count), each.capture});
    return text;
}

} // namespace vb
