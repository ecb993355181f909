#include "app/wiring/wiring.h"

#include "app/records/database.h"
#include "app/wiring/families.h"
#include "app/wiring/lines.h"
#include "core/devicenet/devicenet_link.h"
#include "core/iolink/framed_channel.h"
#include "core/iolink/iolink_link.h"
#include "core/simulation/bench_channel.h"
#include "transports/http_channel.h"
#include "transports/http_server.h"
#include "transports/threaded_loop.h"

#include <QRegularExpression>
#include <QStandardPaths>

namespace vb {
namespace {

using Kind = LinkAddress::Kind;

RunnerFactory onLine(const LinkAddress& address) {
    return [address](LineProtocol& protocol) { return std::make_unique<Threaded<Runner>>(lineOf(address), protocol); };
}

Result<Serving> serveHttp(const QString& link, const LinkAddress& address, Bench& bench) {
    if (address.url.scheme() != "http")
        return usageError(Msg::tr("The simulated master speaks plain HTTP only."));
    bench.setDialect({.basePath = address.basePath});
    const auto server = std::make_shared<HttpServer>(
        [&bench](const iolink::Request& request) { return bench.answer(request, steadyNow()); });
    const auto port = server->listen(address.url.host(), address.url.port(80));
    VB_TRY(port);
    QUrl served = address.url;
    served.setPort(*port);
    return Serving{link.section(':', 0, 0) + ':' + served.toString(), [server] { return Result<>(); }};
}

} // namespace

Wiring::Wiring(QString simulatedLink) : simulatedLink_(std::move(simulatedLink)) {
    for (const char* key : {"user", "password", "token"})
        secrets_[key] = qEnvironmentVariable("VALVEBENCH_" + QByteArray(key).toUpper());
}

const std::vector<Family>& Wiring::families() const {
    return allFamilies();
}

Result<std::vector<PortInfo>> Wiring::ports(PortSource source) const {
    return findPorts(source);
}

std::vector<LinkKind> Wiring::linkKinds() const {
    QStringList rates;
    for (const profibus::Timing& timing : profibus::timings)
        rates << QString::number(timing.baud);
    const auto rare = [](const char* key, const QString& name) {
        return LinkOption{.key = key, .name = name, .advanced = true};
    };
    const auto secret = [](const char* key, const QString& name) {
        return LinkOption{.key = key, .name = name, .advanced = true, .secret = true};
    };
    const LinkOption trust = rare("trust", Msg::tr("Trusted certificate (SHA-256)"));
    const LinkOption password = secret("password", Msg::tr("Password"));
    const auto deviceNet = [&](const char* scheme, const QString& adapter, PortSource source) {
        LinkKind kind{.scheme = scheme,
                      .name = "DeviceNet, " + adapter,
                      .usualFamily = "cpos",
                      .canBeWatched = true,
                      .source = source,
                      .options = {{"bitrate", Msg::tr("Bit rate"), {"125000", "250000", "500000"}, "125000"},
                                  rare("master", Msg::tr("Our address")),
                                  rare("watchdog", Msg::tr("Watchdog (ms)"))}};
        if (source == PortSource::Serial)
            kind.options.push_back(rare("baud", Msg::tr("Baud rate of the port")));
        return kind;
    };
    return {{.scheme = "profibus",
             .name = "PROFIBUS-DP",
             .usualFamily = "dsv",
             .canBeWatched = true,
             .options = {{"baud", Msg::tr("Baud rate"), rates, "19200"},
                         rare("master", Msg::tr("Our address")),
                         rare("watchdog", Msg::tr("Watchdog (ms)")),
                         {"byte-order", Msg::tr("Byte order"), {"auto", "big", "little"}, "auto", true}}},
            {.scheme = "iolink",
             .name = Msg::tr("IO-Link, JSON master"),
             .usualFamily = "4wrae",
             .overNetwork = true,
             .options = {secret("user", Msg::tr("User")), password, secret("token", Msg::tr("Token")), trust}},
            {.scheme = "ifm",
             .name = Msg::tr("IO-Link, ifm IoT Core"),
             .usualFamily = "4wrae",
             .overNetwork = true,
             .options = {password, trust}},
            {.scheme = "ifm", .name = Msg::tr("IO-Link, ifm USB (experimental)"), .usualFamily = "4wrae"},
            deviceNet("slcan", "slcan", PortSource::Serial),
            deviceNet("slcan", "Bluetooth", PortSource::Bluetooth),
            deviceNet("gs-usb", "gs_usb", PortSource::GsUsb),
            deviceNet("qtcan", "SocketCAN, PEAK", PortSource::QtCan)};
}

void Wiring::setSecret(const QString& key, const QString& value) {
    const std::scoped_lock lock(mutex_);
    secrets_[key] = value;
}

Result<LinkPtr> Wiring::make(const QString& link, const LinkAddress& address) {
    if (address.kind == Kind::Simulated)
        return openSimulatedLink(link, address);
    if (address.hasFaults)
        return usageError(Msg::tr("The options loss, damage, stray, echo and seed are for simulated devices only."));
    if (address.kind == Kind::Profibus)
        return std::make_shared<ProfibusLink>(link, false, address.profibus, onLine(address));

    if (address.isCan())
        return std::make_shared<devicenet::DeviceNetLink>(link, false, address.deviceNet, onLine(address));
    if (address.kind == Kind::Terminal)
        return usageError(Msg::tr("A plain serial port is only for the terminal."));

    std::unique_ptr<iolink::Channel> channel;
    if (address.kind == Kind::IfmUsb)
        channel = std::make_unique<iolink::FramedChannel>(lineOf(address));
    else
        channel = std::make_unique<HttpChannel>(address.url, address.trustedFingerprint);
    const iolink::Credentials credentials{secrets_["user"], secrets_["password"], secrets_["token"]};
    const auto makeMaster = [&](iolink::Channel& opened) {
        return address.kind == Kind::JsonMaster ? iolink::jsonMaster(opened, address.basePath, credentials)
                                                : iolink::ifmMaster(opened, address.kind == Kind::IfmUsb, credentials);
    };
    return std::make_shared<iolink::IoLinkLink>(
        link, false, std::make_unique<Threaded<iolink::Scheduler>>(std::move(channel), makeMaster, address.pollPeriod));
}

Result<LinkPtr> Wiring::open(const QString& link) {
    const auto address = LinkAddress::parse(link);
    VB_TRY(address);
    const std::scoped_lock lock(mutex_);
    if (LinkPtr existing = open_[address->target].lock()) {
        if (existing->name() != link)
            return usageError(Msg::tr("%1 is already open as %2. Disconnect its devices first.")
                                  .arg(address->target, existing->name()));
        return existing;
    }
    auto made = make(link, *address);
    open_[address->target] = made.value_or(nullptr);
    return made;
}

Result<std::shared_ptr<Listener>> Wiring::listen(const QString& link, std::shared_ptr<TrafficLog> log) {
    auto address = LinkAddress::parse(link);
    VB_TRY(address);
    if (address->kind != Kind::Profibus && !address->isCan())
        return usageError(
            Msg::tr("Only PROFIBUS and DeviceNet can be listened to, such as profibus:/dev/ttyUSB0?baud=19200."));
    address->can.listenOnly = true;
    log->onCan = address->isCan();
    auto listener = std::make_shared<Listener>(std::move(log), onLine(*address));
    VB_TRY(listener->runner().awaitLine());
    return listener;
}

Result<std::shared_ptr<Terminal>> Wiring::openTerminal(const QString& port) {
    if (port.section('?', 0, 0).isEmpty())
        return usageError(Msg::tr("Name the port first, such as /dev/ttyACM0."));
    const auto address = LinkAddress::parse(port.startsWith("serial:") ? port : "serial:" + port);
    VB_TRY(address);
    auto terminal = std::make_shared<Terminal>(onLine(*address));
    VB_TRY(terminal->runner().awaitLine());
    return terminal;
}

QString Wiring::historyFolder(const DeviceIdentity& device) const {
    static const QRegularExpression unsafe("[^A-Za-z0-9.]+");
    const QString name = QString("%1-%2-%3").arg(device.family).arg(device.address).arg(device.module);
    const auto address = LinkAddress::parse(device.link);
    if (address && address->kind == Kind::Simulated)
        return address->target + "/history/" + name;
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/valvebench/history/" +
           QString(address ? address->target : device.link).replace(unsafe, "_").right(100) + '-' + name;
}

Result<std::shared_ptr<ResultStore>> Wiring::openResults(const QString& database) {
    return records::openDatabase(database);
}

std::shared_ptr<Bench> Wiring::benchOf(const QString& link) {
    const auto address = LinkAddress::parse(link);
    const std::scoped_lock lock(mutex_);
    const LinkPtr opened = address ? open_[address->target].lock() : nullptr;
    return opened ? opened->bench() : nullptr;
}

Result<Serving> Wiring::serve(const QString& link, Bench& bench) {
    const auto address = LinkAddress::parse(link);
    VB_TRY(address);
    if (address->kind == Kind::Simulated || address->kind == Kind::Terminal)
        return usageError(
            Msg::tr("This needs a real link, such as profibus:/dev/ttyUSB0 or iolink:http://127.0.0.1:8080."));
    if (address->kind == Kind::JsonMaster || address->kind == Kind::IfmHttp)
        return serveHttp(link, *address, bench);

    struct OnPort {
        explicit OnPort(Bench& devices) : framed(devices) {}
        FramedBench framed;
        std::unique_ptr<Runner> runner;
    };
    bench.setFaults(address->faults);
    const auto port = std::make_shared<OnPort>(bench);
    LineProtocol& bus = address->isCan() ? bench.canBus() : bench;
    port->runner = onLine(*address)(address->kind == Kind::IfmUsb ? port->framed : bus);
    VB_TRY(port->runner->awaitLine());
    return Serving{link, [port] { return port->runner->lineState().value_or(Result<>()); }};
}

} // namespace vb
