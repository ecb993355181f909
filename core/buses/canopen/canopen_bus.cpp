#include "core/buses/canopen/canopen_bus.h"

#include "core/buses/can/pcap.h"
#include "core/buses/can/record_timing.h"
#include "core/buses/canopen/canopen_decoder.h"
#include "core/buses/canopen/program_download.h"
#include "core/buses/canopen/sdo_channel.h"
#include "core/buses/canopen/simulated_canopen.h"
#include "core/formats/data_folders.h"
#include "core/link/threaded_loop.h"
#include "core/simulation/loopback_line.h"

namespace vb::canopen {
namespace {

std::vector<int> bitRates() {
    return {CanOpenLink::bitrates.begin(), CanOpenLink::bitrates.end()};
}

std::vector<LinkOption> linkOptions() {
    return {
        LinkOption::rate("bitrate", Msg::tr("Bit rate"), bitRates(), Msg::tr("\"%1\" is not a CANopen bit rate: %2.")),
        {"beside", Msg::tr("Beside another master"), LinkOption::Use::Advanced, {"silent", "sdo"}},
        LinkOption::number("master", Msg::tr("Our address"), 1, highestNode),
        LinkOption::number("watchdog", Msg::tr("Watchdog (ms)"), 200, 10000),
        LinkOption::number("listen", Msg::tr("Listen first (ms)"), 100, 60000),
        LinkOption::share("loss")};
}

LineSetup lineSetupOf(const LinkSettings& settings) {
    return {.rate = static_cast<int>(settings.number("bitrate").value_or(CanOpenLink::bitrates.front()))};
}

MasterSettings masterOf(const LinkRequest& request) {
    MasterSettings master{.bitrate = lineSetupOf(request.settings).rate,
                          .isGuest = request.settings.text("beside") == "sdo"};
    if (request.isWireless) {
        master.patience = 1s;
        master.lssPatience = 300ms;
        master.guardTime = 3s;
    }
    if (const auto milliseconds = request.settings.number("watchdog"))
        master.guardTime = std::lround(*milliseconds / 10) * 10ms;
    if (const auto milliseconds = request.settings.number("listen"))
        master.listening = fromSeconds(*milliseconds / 1000);
    if (const auto nodeId = request.settings.number("master"))
        master.nodeId = static_cast<Byte>(*nodeId);
    return master;
}

LinkPtr openLink(const LinkRequest& request) {
    const RateSearch search = bus().rateSearchOf(request.settings);
    LineSetup first = lineSetupOf(request.settings);
    first.listenOnly = first.mustBeSilent = search != RateSearch::Off;
    return std::make_shared<CanOpenLink>(
        request.name, false, LinkTerms{masterOf(request), search, dataFolder() + "/borrowed"}, request.onLine(first));
}

std::unique_ptr<Link> openSimulatedLink(const QString& name, const LinkSettings& /*settings*/,
                                        const std::shared_ptr<SimulatedBus>& devices) {
    // The bench shares its processor with the program, so its guards must bear a busy moment.
    const LinkTerms terms{.master = {.listening = 0ms, .patience = 150ms, .lssPatience = 15ms, .guardTime = 2s}};
    return std::make_unique<CanOpenLink>(name, true, terms, [&](LineProtocol& protocol) {
        return std::make_unique<Threaded<Runner>>(
            std::make_unique<LoopbackLine>(devices, fastCanRecordTiming, LoopbackLine::Time::Real), protocol);
    });
}

CaptureFormat captureFormat() {
    CaptureFormat format = pcapCapture();
    format.isOwnTraffic = isCanOpenTraffic;
    return format;
}

} // namespace

const Bus& bus() {
    static const Bus record{
        .key = "canopen",
        .name = "CANopen",
        .lowestAddress = 1,
        .highestAddress = highestNode,
        .setsAddresses = true,
        .identityForm = "VENDOR:PRODUCT:REVISION:SERIAL",
        .noAddress = noNodeId,
        .medium = Medium::Can,
        .options = linkOptions,
        .rateOption = "bitrate",
        .lineSetup = lineSetupOf,
        .rateSearch = [] { return Listener::Search{bitRates(), 1100ms, false, can::holdsFrame}; },
        .open = openLink,
        .makeDecoder = makeDecoder,
        .capture = captureFormat(),
        .simulate = makeSimulatedBus,
        .openSimulated = openSimulatedLink,
        .channels = {sdoChannel()},
        .firmware = programFormat(),
    };
    return record;
}

} // namespace vb::canopen
