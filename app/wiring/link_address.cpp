#include "app/wiring/link_address.h"

#include "core/model/units.h"

#include <QRandomGenerator>
#include <QStandardPaths>

#include <cmath>

namespace vb {
namespace {

Result<double> optionNumber(const Assignment& option, double lowest, double highest, bool whole) {
    const auto number = parseNumber(option.text);
    if (!number || !number->unit.isEmpty() || number->number < lowest || number->number > highest ||
        (whole && number->number != std::floor(number->number)))
        return usageError(Msg::tr("The link option %1 must be a number from %2 to %3, not \"%4\".")
                              .arg(option.name, formatNumber(lowest, 3), formatNumber(highest, 3), option.text));
    return number->number;
}

/// Whether it is the second of two words.
Result<bool> optionChoice(const Assignment& option, const QString& first, const QString& second) {
    if (option.text.toLower() != first && option.text.toLower() != second)
        return usageError(Msg::tr("The link option %1 must be %2 or %3.").arg(option.name, first, second));
    return option.text.toLower() == second;
}

Result<> setBaud(LinkAddress& address, const QString& text) {
    address.rateSearch = text.toLower() == "auto" ? RateSearch::Required : RateSearch::Off;
    if (address.rateSearch == RateSearch::Required)
        return {};
    QStringList rates;
    for (const profibus::Timing& timing : profibus::timings)
        rates << QString::number(timing.baud);
    const auto timing = profibus::timingOf(text.toLongLong());
    if (!timing)
        return usageError(Msg::tr("\"%1\" is not a PROFIBUS baud rate: %2.").arg(text, rates.join(", ")));
    address.profibus.master.timing = *timing;
    return {};
}

Result<> setByteOrder(LinkAddress& address, const QString& text) {
    const std::map<QString, std::optional<ByteOrder>> orders{
        {"auto", {}}, {"big", ByteOrder::Big}, {"little", ByteOrder::Little}};
    if (!orders.contains(text))
        return usageError(Msg::tr("The link option byte-order must be auto, big or little."));
    address.profibus.byteOrder = orders.at(text);
    return {};
}

Result<> setUrl(LinkAddress& address) {
    address.url = QUrl(address.target, QUrl::StrictMode);
    if (!address.url.userInfo().isEmpty())
        return usageError(Msg::tr(
            "A link holds no user or password. Set VALVEBENCH_USER and VALVEBENCH_PASSWORD, or VALVEBENCH_TOKEN."));
    if (!address.url.isValid() || address.url.host().isEmpty() ||
        (address.url.scheme() != "http" && address.url.scheme() != "https"))
        return usageError(
            Msg::tr("\"%1\" is not an address of the form http://HOST[:PORT][/BASE].").arg(address.target));
    address.target = address.url.authority();
    address.basePath = address.url.adjusted(QUrl::StripTrailingSlash).path(QUrl::FullyEncoded);
    if (address.basePath.size() <= 1)
        address.basePath = "/iolink/v1";
    return {};
}

Result<> setIoLinkOption(LinkAddress& address, const Assignment& option) {
    if (option.name == "poll")
        return optionNumber(option, 2, 1000, true).map([&](double value) {
            address.pollPeriod = fromSeconds(value / 1000);
        });
    if (option.name != "trust")
        return usageError(
            Msg::tr("\"%1\" is not an option of an IO-Link link. There are poll and trust.").arg(option.name));
    address.trustedFingerprint = QString(option.text).remove(':');
    if (address.trustedFingerprint.size() != 64 || QByteArray::fromHex(option.text.toLatin1()).size() != 32)
        return usageError(Msg::tr("The link option trust is a SHA-256 fingerprint: 64 hexadecimal digits."));
    return {};
}

Result<> setCanOption(LinkAddress& address, const Assignment& option) {
    if (option.name == "baud")
        return optionNumber(option, 300, 12e6, true).map([&](double value) { address.baud = static_cast<int>(value); });
    if (!address.isCan())
        return usageError(Msg::tr("\"%1\" is not an option of a terminal. There is only baud.").arg(option.name));
    if (option.name == "master")
        return optionNumber(option, 0, devicenet::highestMac, true).map([&](double value) {
            address.deviceNet.mac = static_cast<Byte>(value);
        });
    if (option.name == "watchdog")
        return optionNumber(option, 200, 10000, true).map([&](double value) {
            address.deviceNet.packetRate = fromSeconds(value / 4000);
        });
    if (option.name == "loss") {
        address.hasFaults = true;
        return optionNumber(option, 0, 1, false).map([&](double value) { address.faults.lost = value; });
    }
    if (option.name == "polls")
        return optionChoice(option, "off", "on").map([&](bool on) { address.deviceNet.polls = on; });
    if (option.name == "stop")
        return optionChoice(option, "idle", "zeros").map([&](bool zeros) {
            address.deviceNet.zerosBeforeIdle = zeros;
        });
    if (option.name != "bitrate")
        return usageError(Msg::tr("\"%1\" is not an option of a DeviceNet link. There are bitrate, master, watchdog, "
                                  "baud, polls and stop.")
                              .arg(option.name));
    address.rateSearch = option.text.toLower() == "auto" ? RateSearch::Required : RateSearch::Off;
    if (address.rateSearch == RateSearch::Required)
        return {};
    if (!QStringList{"125000", "250000", "500000"}.contains(option.text))
        return usageError(Msg::tr("\"%1\" is not a DeviceNet bit rate: 125000, 250000, 500000.").arg(option.text));
    address.can.bitrate = option.text.toInt();
    return {};
}

/// False if the scheme is not that of a CAN adapter.
bool setCanKind(LinkAddress& address, const QString& scheme) {
    using Kind = LinkAddress::Kind;
    const std::map<QString, Kind> kinds{{"slcan", Kind::Slcan}, {"gs-usb", Kind::GsUsb}, {"qtcan", Kind::QtCan}};
    if (!kinds.contains(scheme) || (address.target.isEmpty() && scheme != "gs-usb"))
        return false;
    address.kind = kinds.at(scheme);
    address.deviceNet.serialNumber = QRandomGenerator::global()->generate();
    if (address.target.startsWith("ble:") || address.target.startsWith("rfcomm:"))
        address.deviceNet.packetRate = 750ms;
    return true;
}

Result<> setOption(LinkAddress& address, const Assignment& option) {
    if (address.isCan() || address.kind == LinkAddress::Kind::Terminal)
        return setCanOption(address, option);
    if (address.kind != LinkAddress::Kind::Profibus && address.kind != LinkAddress::Kind::Simulated)
        return setIoLinkOption(address, option);
    if (option.name == "baud")
        return setBaud(address, option.text);
    if (option.name == "byte-order")
        return setByteOrder(address, option.text.toLower());

    struct Numeric {
        double lowest;
        double highest;
        bool whole;
        bool isFault;
        std::function<void(double)> set;
    };
    profibus::MasterSettings& master = address.profibus.master;
    profibus::LineFaults& faults = address.faults;
    const std::map<QString, Numeric> options{
        {"master", {0, 125, true, false, [&](double value) { master.address = static_cast<Byte>(value); }}},
        // There is no way to switch the watchdog off.
        {"watchdog", {10, 10000, true, false, [&](double value) { master.watchdog = fromSeconds(value / 1000); }}},
        {"latency", {0, 1000, true, false, [&](double value) { master.latency = fromSeconds(value / 1000); }}},
        {"tsdr", {11, 255, true, false, [&](double value) { master.minTsdr = static_cast<Byte>(value); }}},
        {"loss", {0, 1, false, true, [&](double value) { faults.lost = value; }}},
        {"damage", {0, 1, false, true, [&](double value) { faults.damaged = value; }}},
        {"stray", {0, 1, false, true, [&](double value) { faults.stray = value; }}},
        {"echo", {0, 1, true, true, [&](double value) { faults.echo = value != 0; }}},
        {"seed", {1, 1e9, true, true, [&](double value) { faults.seed = static_cast<std::uint32_t>(value); }}},
    };
    const auto found = options.find(option.name);
    if (found == options.end())
        return usageError(
            Msg::tr("\"%1\" is not a link option. There are baud, master, watchdog, latency, tsdr and byte-order.")
                .arg(option.name));
    const Numeric& numeric = found->second;
    address.hasFaults = address.hasFaults || numeric.isFault;
    return optionNumber(option, numeric.lowest, numeric.highest, numeric.whole).map(numeric.set);
}

} // namespace

Result<LinkAddress> LinkAddress::parse(const QString& text) {
    const QString place = text.section('?', 0, 0);
    const QString scheme = place.section(':', 0, 0).toLower();
    LinkAddress address{.target = place.section(':', 1)};
    profibus::MasterSettings& master = address.profibus.master;
    if (scheme == "sim") {
        master = {.timing = profibus::timingOf(500'000).value_or(master.timing),
                  .latency = 1ms,
                  .listen = 20ms,
                  .broadcastSlack = 0ms};
        if (address.target.isEmpty())
            address.target =
                QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/valvebench/bench";
    } else if (scheme == "profibus" && !address.target.isEmpty()) {
        address.kind = Kind::Profibus;
    } else if (scheme == "ifm" && !address.target.isEmpty() && !address.target.contains("://")) {
        address.kind = Kind::IfmUsb;
    } else if (scheme == "iolink" || scheme == "ifm") {
        address.kind = scheme == "ifm" ? Kind::IfmHttp : Kind::JsonMaster;
        VB_TRY(setUrl(address));
    } else if (scheme == "serial" && !address.target.isEmpty()) {
        address.kind = Kind::Terminal;
    } else if (!setCanKind(address, scheme)) {
        const QString problem = text.isEmpty() ? Msg::tr("Name the link with --link.")
                                               : Msg::tr("\"%1\" is not a link that this version knows.").arg(text);
        return usageError(Msg::tr("%1 Use sim[:FOLDER], profibus:PORT?baud=19200, iolink:http://HOST, ifm:http://HOST, "
                                  "ifm:PORT, slcan:PORT, gs-usb:[SERIAL] or qtcan:PLUGIN/INTERFACE.")
                              .arg(problem));
    }

    bool watchdogGiven = false;
    for (const QString& part : text.section('?', 1).split('&', Qt::SkipEmptyParts)) {
        auto option = Assignment::parse(part);
        VB_TRY(option);
        option->name = option->name.toLower();
        VB_TRY(setOption(address, *option));
        watchdogGiven = watchdogGiven || option->name == "watchdog";
    }
    if (!watchdogGiven)
        master.watchdog = master.timing.usualWatchdog();
    address.profibus.searchesRate = address.kind == Kind::Profibus && address.rateSearch != RateSearch::Off;
    return address;
}

} // namespace vb
