#include "core/link/bus.h"

#include "core/formats/archive.h"
#include "core/formats/files.h"

namespace vb {

Result<> Bus::checkAddress(int address) const {
    if (address >= lowestAddress && address <= highestAddress)
        return {};
    return usageError(
        Msg::tr("%1 is not a %2 address: %3 to %4.").arg(address).arg(name).arg(lowestAddress).arg(highestAddress));
}

RateSearch Bus::rateSearchOf(const LinkSettings& settings) const {
    if (!settings.has(rateOption))
        return RateSearch::IfSafe;
    return settings.number(rateOption) ? RateSearch::Off : RateSearch::Required;
}

Result<FirmwarePackage> Bus::parseFirmware(const QByteArray& bytes, const QString& source) const {
    return firmware ? firmware->parse(bytes, source) : noFirmwareUpdate();
}

Result<FirmwarePackage> Bus::readFirmware(const QString& path) const {
    return readFile(path, archiveSizeLimit).and_then([&](const QByteArray& bytes) {
        return parseFirmware(bytes, path);
    });
}

const Bus* findBus(const Buses& buses, const QString& key) {
    const auto found = std::ranges::find(buses, key, &Bus::key);
    return found == buses.end() ? nullptr : *found;
}

} // namespace vb
