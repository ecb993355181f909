#include "core/buses/profibus/text_capture.h"

#include "core/formats/files.h"
#include "core/model/byte_arrays.h"

#include <QRegularExpression>
#include <QStringTokenizer>

namespace vb::profibus {
namespace {

constexpr auto captureMarker = "valvebench-capture";

bool isTextCapture(const QByteArray& head) {
    return decodeText(head).trimmed().startsWith(captureMarker, Qt::CaseInsensitive);
}

QByteArray writeTextCapture(const TrafficLog& log) {
    QByteArray text = QByteArray(captureMarker) + " 1 profibus\n";
    std::optional<Instant> start;
    TrafficLog::Cursor cursor = 0;
    log.read(cursor, [&](ByteView bytes, Instant when) {
        start = start.value_or(when);
        text += QByteArray::number(toSeconds(when - *start), 'f', 6) + ' ' + toArray(bytes).toHex(' ').toUpper() + '\n';
    });
    return text;
}

Result<std::shared_ptr<TrafficLog>> parseTextCapture(const QByteArray& bytes, const QString& path) {
    const QString text = decodeText(bytes);
    static const QRegularExpression record(R"(^([0-9]{1,9}(?:[.,][0-9]{1,9})?)\s+((?:[0-9a-fA-F]{2}\s*+)++)$)");
    // A record takes at most twice the room of its line.
    auto log = std::make_shared<TrafficLog>(2 * static_cast<std::size_t>(text.size()) + 1024);
    bool headerSeen = false;
    int number = 0;
    for (const QStringView each : QStringTokenizer(text, text.contains('\n') ? u'\n' : u'\r')) {
        ++number;
        const QString line = each.toString().simplified();
        if (line.isEmpty())
            continue;
        if (!std::exchange(headerSeen, true)) {
            if (!line.startsWith(captureMarker, Qt::CaseInsensitive))
                return usageError(Msg::tr("%1 is not a Valvebench capture.").arg(path));
            if (line.section(' ', 1).toLower() != "1 profibus")
                return usageError(Msg::tr("%1 is a capture of a newer version of Valvebench.").arg(path));
            continue;
        }
        const auto match = record.match(line);
        if (!match.hasMatch())
            return usageError(Msg::tr("%1, line %2: a time and hexadecimal bytes are expected.").arg(path).arg(number));
        const QByteArray data = QByteArray::fromHex(match.captured(2).toLatin1());
        log->add(viewOf(data), Instant(1h + fromSeconds(match.captured(1).replace(',', '.').toDouble())));
    }
    if (!headerSeen)
        return usageError(Msg::tr("%1 is empty.").arg(path));
    return log;
}

} // namespace

CaptureFormat textCapture() {
    return {"vbcap", isTextCapture, writeTextCapture, parseTextCapture};
}

} // namespace vb::profibus
