#include "core/link/capture.h"

#include "core/formats/files.h"

#include <QFileInfo>

namespace vb {

QByteArray captureOf(const TrafficLog& log) {
    return log.bus->capture->write(log);
}

Result<> saveCapture(const QString& path, const TrafficLog& log) {
    return writeFile(path, captureOf(log));
}

const Bus* busOfCapture(const Buses& buses, const QString& path, const QByteArray& head) {
    for (const Bus* bus : buses)
        if (bus->capture && bus->capture->recognises(head))
            return bus;
    for (const Bus* bus : buses)
        if (bus->capture && bus->capture->suffix == QFileInfo(path).suffix().toLower())
            return bus;
    return nullptr;
}

Result<std::shared_ptr<TrafficLog>> loadCapture(const QString& path, const Buses& buses) {
    const auto bytes = readFile(path, captureSizeLimit);
    VB_TRY(bytes);
    const Bus* bus = busOfCapture(buses, path, bytes->left(4096));
    if (bus == nullptr)
        return usageError(
            (bytes->trimmed().isEmpty() ? Msg::tr("%1 is empty.") : Msg::tr("%1 is not a Valvebench capture."))
                .arg(path));
    auto log = bus->capture->parse(*bytes, path);
    VB_TRY(log);
    const auto claims = [&](const Bus* each) {
        return each->capture && each->capture->suffix == bus->capture->suffix &&
               each->capture->isOwnTraffic != nullptr && each->capture->isOwnTraffic(**log);
    };
    const auto claimant = std::ranges::find_if(buses, claims);
    (*log)->bus = claimant != buses.end() ? *claimant : bus;
    return log;
}

} // namespace vb
