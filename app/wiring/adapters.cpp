#include "app/wiring/adapters.h"

#include "app/wiring/buses.h"
#include "core/buses/can/bus_off_line.h"
#include "core/buses/can/slcan_line.h"
#include "transports/bluetooth/bluetooth_line.h"
#include "transports/can/gs_usb_line.h"
#include "transports/can/qt_can_line.h"
#include "transports/serial/serial_line.h"

namespace vb {
namespace {

using Use = LinkOption::Use;

can::Settings canSettingsOf(const LineSetup& setup) {
    return {setup.rate, setup.listenOnly, setup.mustBeSilent};
}

std::unique_ptr<Line> busPort(const QString& port, const LineSetup& setup, const LinkSettings& /*settings*/) {
    if (isBluetoothPort(port))
        return bluetoothLine(port);
    return std::make_unique<SerialLine>(port, setup.rate,
                                        setup.evenParity ? SerialLine::Parity::Even : SerialLine::Parity::None);
}

/// A port whose own rate is not the bus's.
std::unique_ptr<Line> plainPort(const QString& port, const LineSetup& /*setup*/, const LinkSettings& settings) {
    return busPort(port, {.rate = static_cast<int>(settings.number("baud").value_or(115'200))}, settings);
}

std::unique_ptr<Line> slcanAdapter(const QString& port, const LineSetup& setup, const LinkSettings& settings) {
    return std::make_unique<SlcanLine>(plainPort(port, setup, settings), canSettingsOf(setup));
}

std::unique_ptr<Line> gsUsbAdapter(const QString& serialNumber, const LineSetup& setup,
                                   const LinkSettings& /*settings*/) {
    return std::make_unique<BusOffLine>(gsUsbLine(serialNumber, canSettingsOf(setup)));
}

std::unique_ptr<Line> qtCanAdapter(const QString& name, const LineSetup& setup, const LinkSettings& /*settings*/) {
    return std::make_unique<BusOffLine>(qtCanLine(name, canSettingsOf(setup)));
}

LinkOption portBaud(Use use) {
    return LinkOption::number("baud", Msg::tr("Baud rate of the port"), 300, 12e6, use);
}

LinkOption trust(Use use) {
    const auto check = [](const QString& text) -> Result<> {
        if (QString(text).remove(':').size() == 64 && QByteArray::fromHex(text.toLatin1()).size() == 32)
            return {};
        return usageError(Msg::tr("The link option trust is a SHA-256 fingerprint: 64 hexadecimal digits."));
    };
    return {"trust", Msg::tr("Trusted certificate (SHA-256)"), use, {}, check};
}

} // namespace

std::vector<Adapter> allAdapters() {
    using enum PortSource;
    const LinkOption password{"password", Msg::tr("Password"), Use::Secret};
    return {
        {.scheme = "profibus", .place = "PORT?baud=19200", .forms = {{{}, Serial}}, .makeLine = busPort},
        {.scheme = "iolink",
         .medium = Medium::Requests,
         .place = "http://HOST",
         .overNetwork = true,
         .forms = {{Msg::tr("JSON master"), Serial}},
         .options = {{"user", Msg::tr("User"), Use::Secret},
                     password,
                     {"token", Msg::tr("Token"), Use::Secret},
                     trust(Use::Advanced)}},
        {.scheme = "ifm",
         .medium = Medium::Requests,
         .place = "http://HOST",
         .overNetwork = true,
         .forms = {{"ifm IoT Core", Serial}},
         .options = {password, trust(Use::Advanced)}},
        {.scheme = "ifm",
         .medium = Medium::Requests,
         .place = "PORT",
         .forms = {{Msg::tr("ifm USB (experimental)"), Serial}},
         .options = {trust(Use::Unlisted)}},
        {.scheme = "slcan",
         .medium = Medium::Can,
         .place = "PORT?bitrate=125000",
         .forms = {{"slcan", Serial}, {"Bluetooth", Bluetooth}},
         .options = {portBaud(Use::Advanced)},
         .makeLine = slcanAdapter},
        {.scheme = "gs-usb",
         .medium = Medium::Can,
         .place = "[SERIAL]",
         .portIsOptional = true,
         .forms = {{"gs_usb", GsUsb}},
         .options = {portBaud(Use::Unlisted)},
         .makeLine = gsUsbAdapter},
        {.scheme = "qtcan",
         .medium = Medium::Can,
         .place = "PLUGIN/INTERFACE",
         .forms = {{"SocketCAN, PEAK", QtCan}},
         .options = {portBaud(Use::Unlisted)},
         .makeLine = qtCanAdapter},
    };
}

Adapter terminalAdapter() {
    return {.scheme = "serial", .options = {portBaud(Use::Usual)}, .makeLine = plainPort};
}

std::vector<LinkKind> allLinkKinds() {
    std::vector<LinkKind> kinds;
    for (const Bus* bus : allBuses()) {
        const bool isUsual = *std::ranges::find(allBuses(), bus->medium, &Bus::medium) == bus;
        for (const Adapter& adapter : allAdapters()) {
            if (adapter.medium != bus->medium)
                continue;
            std::vector<LinkOption> options = bus->options();
            std::ranges::copy(adapter.options, std::back_inserter(options));
            std::erase_if(options, [](const LinkOption& each) {
                return each.use == Use::Unlisted || each.use == Use::Simulated;
            });
            for (const auto& [name, source] : adapter.forms)
                kinds.push_back({isUsual ? adapter.scheme : bus->key + '+' + adapter.scheme,
                                 name.isEmpty() ? bus->name : bus->name + ", " + name, bus, adapter.overNetwork,
                                 adapter.portIsOptional, source, options});
        }
    }
    return kinds;
}

QStringList linkForms() {
    QStringList forms{"sim[:FOLDER]"};
    for (const Adapter& adapter : allAdapters())
        forms << adapter.scheme + ':' + adapter.place;
    return forms;
}

QStringList linkStarts() {
    QStringList starts{"sim"};
    for (const LinkKind& kind : allLinkKinds())
        starts << kind.scheme + (kind.overNetwork ? ":http://" : ":");
    starts.removeDuplicates();
    return starts;
}

Result<std::vector<PortInfo>> findPorts(PortSource source) {
    switch (source) {
    case PortSource::GsUsb: return gsUsbAdapters();
    case PortSource::QtCan: return qtCanInterfaces();
    case PortSource::Bluetooth: return bluetoothPorts(4s);
    case PortSource::Serial: break;
    }
    std::vector<PortInfo> ports = serialPorts();
    if (ports.empty())
        return deviceError(Msg::tr("No serial port was found. Plug an adapter in, or try the simulated bench."));
    return ports;
}

} // namespace vb
