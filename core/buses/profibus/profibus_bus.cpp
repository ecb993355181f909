#include "core/buses/profibus/profibus_bus.h"

#include "core/buses/profibus/pkw_channels.h"
#include "core/buses/profibus/profibus_decoder.h"
#include "core/buses/profibus/simulated_slave.h"
#include "core/buses/profibus/text_capture.h"
#include "core/link/threaded_loop.h"
#include "core/simulation/loopback_line.h"

namespace vb::profibus {
namespace {

std::vector<int> baudRates() {
    std::vector<int> rates(timings.size());
    std::ranges::transform(timings, rates.begin(), &Timing::baud);
    return rates;
}

std::vector<LinkOption> linkOptions() {
    using Use = LinkOption::Use;
    return {
        LinkOption::rate("baud", Msg::tr("Baud rate"), baudRates(), Msg::tr("\"%1\" is not a PROFIBUS baud rate: %2.")),
        LinkOption::number("master", Msg::tr("Our address"), 0, highestAddress - 1),
        // There is no way to switch the watchdog off.
        LinkOption::number("watchdog", Msg::tr("Watchdog (ms)"), 10, 10000),
        LinkOption::number("latency", Msg::tr("Latency (ms)"), 0, 1000),
        LinkOption::number("tsdr", Msg::tr("Least reply delay (bit times)"), 11, 255),
        {"byte-order", Msg::tr("Byte order"), Use::Advanced, {"auto", "big", "little"}},
        LinkOption::share("loss"),
        LinkOption::share("damage"),
        LinkOption::share("stray"),
        LinkOption::number("echo", {}, 0, 1, Use::Simulated),
        LinkOption::number("seed", {}, 1, 1e9, Use::Simulated)};
}

LineSetup lineSetupOf(const LinkSettings& settings) {
    return {.rate = optionsOf(settings, false).master.timing.baud, .evenParity = true};
}

Listener::Search searchByListening() {
    std::vector rates = baudRates();
    std::ranges::stable_partition(rates, [](int rate) { return rate == MasterSettings().timing.baud; });
    return {rates, 300ms, true, holdsFrames};
}

LinkPtr openLink(const LinkRequest& request) {
    return std::make_shared<ProfibusLink>(request.name, false, optionsOf(request.settings, false),
                                          request.onLine(lineSetupOf(request.settings)));
}

std::unique_ptr<Link> openSimulatedLink(const QString& name, const LinkSettings& settings,
                                        const std::shared_ptr<SimulatedBus>& devices) {
    const ProfibusOptions options = optionsOf(settings, true);
    return std::make_unique<ProfibusLink>(name, true, options, [&](LineProtocol& protocol) {
        return std::make_unique<Threaded<Runner>>(
            std::make_unique<LoopbackLine>(devices, options.master.timing, LoopbackLine::Time::Real), protocol);
    });
}

} // namespace

ProfibusOptions optionsOf(const LinkSettings& settings, bool isSimulated) {
    ProfibusOptions options{.searchesRate = !isSimulated && !settings.number("baud")};
    MasterSettings& master = options.master;
    if (isSimulated)
        master = {
            .timing = timingOf(500'000).value_or(master.timing), .latency = 1ms, .listen = 20ms, .broadcastSlack = 0ms};
    master.timing = timingOf(settings.text("baud").toLongLong()).value_or(master.timing);
    master.watchdog = master.timing.usualWatchdog();
    if (const auto address = settings.number("master"))
        master.address = static_cast<Byte>(*address);
    if (const auto milliseconds = settings.number("watchdog"))
        master.watchdog = fromSeconds(*milliseconds / 1000);
    if (const auto milliseconds = settings.number("latency"))
        master.latency = fromSeconds(*milliseconds / 1000);
    if (const auto bits = settings.number("tsdr"))
        master.minTsdr = static_cast<Byte>(*bits);
    if (const QString order = settings.text("byte-order"); order == "big" || order == "little")
        options.byteOrder = order == "big" ? ByteOrder::Big : ByteOrder::Little;
    return options;
}

const Bus& bus() {
    static const Bus record{
        .key = "profibus",
        .name = "PROFIBUS-DP",
        .highestAddress = highestAddress,
        .setsAddresses = true,
        .medium = Medium::Serial,
        .options = linkOptions,
        .rateOption = "baud",
        .lineSetup = lineSetupOf,
        .rateSearch = searchByListening,
        .open = openLink,
        .makeDecoder = makeDecoder,
        .capture = textCapture(),
        .simulate = makeSimulatedProfibus,
        .openSimulated = openSimulatedLink,
        .channels = {fluidPowerChannel(), profidriveChannel()},
    };
    return record;
}

} // namespace vb::profibus
