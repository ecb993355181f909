#include "core/buses/devicenet/devicenet_bus.h"

#include "core/buses/can/pcap.h"
#include "core/buses/devicenet/devicenet_decoder.h"
#include "core/buses/devicenet/devicenet_link.h"
#include "core/buses/devicenet/explicit_channel.h"
#include "core/buses/devicenet/simulated_devicenet.h"
#include "core/link/threaded_loop.h"
#include "core/simulation/loopback_line.h"

#include <QRandomGenerator>

namespace vb::devicenet {
namespace {

std::vector<int> bitRates() {
    return {DeviceNetLink::bitrates.begin(), DeviceNetLink::bitrates.end()};
}

std::vector<LinkOption> linkOptions() {
    using Use = LinkOption::Use;
    return {LinkOption::rate("bitrate", Msg::tr("Bit rate"), bitRates(),
                             Msg::tr("\"%1\" is not a DeviceNet bit rate: %2.")),
            LinkOption::number("master", Msg::tr("Our address"), 0, highestMac),
            LinkOption::number("watchdog", Msg::tr("Watchdog (ms)"), 200, 10000),
            {"polls", Msg::tr("Polled I/O"), Use::Advanced, {"on", "off"}},
            {"stop", Msg::tr("A device by EDS is stopped with"), Use::Advanced, {"idle", "zeros"}},
            LinkOption::share("loss")};
}

LineSetup lineSetupOf(const LinkSettings& settings) {
    return {.rate = static_cast<int>(settings.number("bitrate").value_or(DeviceNetLink::bitrates.front()))};
}

MasterSettings masterOf(const LinkRequest& request) {
    MasterSettings master;
    master.serialNumber = QRandomGenerator::global()->generate();
    if (request.isWireless)
        master.packetRate = 750ms;
    // A slave's watchdog is four times the expected packet rate.
    if (const auto milliseconds = request.settings.number("watchdog"))
        master.packetRate = fromSeconds(*milliseconds / 4000);
    if (const auto mac = request.settings.number("master"))
        master.mac = static_cast<Byte>(*mac);
    master.polls = request.settings.text("polls") != "off";
    master.zerosBeforeIdle = request.settings.text("stop") == "zeros";
    return master;
}

LinkPtr openLink(const LinkRequest& request) {
    const RateSearch search = bus().rateSearchOf(request.settings);
    LineSetup first = lineSetupOf(request.settings);
    first.listenOnly = first.mustBeSilent = search != RateSearch::Off;
    return std::make_shared<DeviceNetLink>(request.name, false, masterOf(request), request.onLine(first), search);
}

std::unique_ptr<Link> openSimulatedLink(const QString& name, const LinkSettings& /*settings*/,
                                        const std::shared_ptr<SimulatedBus>& devices) {
    return std::make_unique<DeviceNetLink>(name, true, MasterSettings{.patience = 50ms}, [&](LineProtocol& protocol) {
        return std::make_unique<Threaded<Runner>>(
            std::make_unique<LoopbackLine>(devices, canRecordTiming, LoopbackLine::Time::Real), protocol);
    });
}

} // namespace

const Bus& bus() {
    static const Bus record{
        .key = "devicenet",
        .name = "DeviceNet",
        .highestAddress = highestMac,
        .medium = Medium::Can,
        .options = linkOptions,
        .rateOption = "bitrate",
        .lineSetup = lineSetupOf,
        .rateSearch = [] { return Listener::Search{bitRates(), 1s, false, can::holdsFrame}; },
        .open = openLink,
        .makeDecoder = makeDecoder,
        .capture = pcapCapture(),
        .simulate = makeSimulatedDeviceNet,
        .openSimulated = openSimulatedLink,
        .channels = {explicitChannel()},
    };
    return record;
}

} // namespace vb::devicenet
