#include "app/wiring/wiring.h"

#include "app/records/database.h"
#include "app/wiring/families.h"
#include "app/wiring/lines.h"
#include "app/wiring/places.h"
#include "core/buses/devicenet/devicenet_link.h"
#include "core/buses/iolink/bench_channel.h"
#include "core/buses/iolink/iolink_device.h"
#include "core/link/threaded_loop.h"
#include "core/machine/log.h"
#include "transports/custody/locked_custody.h"
#include "transports/http/http_server.h"

#include <QRegularExpression>
#include <QStandardPaths>

namespace vb {
namespace {

using Kind = LinkAddress::Kind;

RunnerFactory onLine(const LinkAddress& address) {
    return [address](LineProtocol& protocol) { return std::make_unique<Threaded<Runner>>(lineOf(address), protocol); };
}

LinkAddress silently(LinkAddress address) {
    address.can.listenOnly = true;
    address.can.mustBeSilent = true;
    return address;
}

LinkPtr inCustody(const LinkPtr& link, const LinkAddress& address,
                  const std::function<void(Device&, LockedCustody::Terms&)>& addTerms = {}) {
    link->custodian = [address, addTerms](Device& device) {
        LockedCustody::Terms terms{
            .place = [address, station = device.identity().address] { return placeOf(address, station); }};
        if (addTerms)
            addTerms(device, terms);
        return std::make_unique<LockedCustody>(device.process(), terms);
    };
    return link;
}

Listener::Search searchOn(const LinkAddress& address) {
    if (address.rateSearch == RateSearch::Off)
        return {};
    if (address.isCan()) {
        const auto& rates = devicenet::DeviceNetLink::bitrates;
        return {{rates.begin(), rates.end()}, 1s, false, can::holdsFrame};
    }
    std::vector rates{address.profibus.master.timing.baud};
    for (const profibus::Timing& timing : profibus::timings)
        if (timing.baud != rates.front())
            rates.push_back(timing.baud);
    return {rates, 300ms, true, profibus::holdsFrames};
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
    QStringList rates{"auto"};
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
        LinkKind kind{
            .scheme = scheme,
            .name = "DeviceNet, " + adapter,
            .usualFamily = "cpos",
            .canBeWatched = true,
            .source = source,
            .options = {{"bitrate", Msg::tr("Bit rate"), {"auto", "125000", "250000", "500000"}, "auto"},
                        rare("master", Msg::tr("Our address")),
                        rare("watchdog", Msg::tr("Watchdog (ms)")),
                        {"polls", Msg::tr("Polled I/O"), {"on", "off"}, "on", true},
                        {"stop", Msg::tr("A device by EDS is stopped with"), {"idle", "zeros"}, "idle", true}}};
        if (source == PortSource::Serial)
            kind.options.push_back(rare("baud", Msg::tr("Baud rate of the port")));
        return kind;
    };
    return {{.scheme = "profibus",
             .name = "PROFIBUS-DP",
             .usualFamily = "dsv",
             .canBeWatched = true,
             .options = {{"baud", Msg::tr("Baud rate"), rates, "auto"},
                         rare("master", Msg::tr("Our address")),
                         rare("watchdog", Msg::tr("Watchdog (ms)")),
                         rare("latency", Msg::tr("Latency (ms)")),
                         rare("tsdr", Msg::tr("Least reply delay (bit times)")),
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
             .options = {password, trust, rare("poll", Msg::tr("Polling period (ms)"))}},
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

Result<LinkPtr> Wiring::makeSimulated(const QString& link, const LinkAddress& address) {
    const auto folder = std::make_shared<BenchFolder>(address.target);
    benchFolders_[address.target] = folder;
    const auto onUnsaved = [unsaved = unsaved_](const Error& error) {
        logLine(error.message);
        const std::scoped_lock lock(unsaved->mutex);
        unsaved->outcome = Failure(error);
    };
    const auto opened = openSimulatedLink(link, address, folder, onUnsaved);
    VB_TRY(opened);
    return inCustody(*opened, address, [folder](Device&, LockedCustody::Terms& terms) {
        terms.precondition = [folder] { return folder->claim(); };
    });
}

LinkPtr Wiring::makeIoLink(const QString& link, const LinkAddress& address) {
    using Interface = MasterAccess::Interface;
    const std::map<Kind, Interface> interfaces{
        {Kind::JsonMaster, Interface::Json}, {Kind::IfmHttp, Interface::IfmHttp}, {Kind::IfmUsb, Interface::IfmUsb}};
    const MasterAccess access{
        interfaces.at(address.kind), address.url,    address.basePath,
        address.trustedFingerprint,  address.target, {secrets_["user"], secrets_["password"], secrets_["token"]}};
    const auto makeMaster = [&](iolink::Channel& channel) { return access.makeMaster(channel); };
    const auto made = std::make_shared<iolink::IoLinkLink>(
        link, false,
        std::make_unique<Threaded<iolink::Scheduler>>(access.makeChannel(), makeMaster, address.pollPeriod));
    return inCustody(made, address, [access](Device& device, LockedCustody::Terms& terms) {
        terms.guardOrders = [access, &port = dynamic_cast<iolink::IoLinkDevice&>(device)] {
            return GuardOrders{access, port.port(), port.stopOutputs()};
        };
    });
}

Result<LinkPtr> Wiring::make(const QString& link, const LinkAddress& address) {
    if (address.kind == Kind::Simulated)
        return makeSimulated(link, address);
    if (address.hasFaults)
        return usageError(Msg::tr("The options loss, damage, stray, echo and seed are for simulated devices only."));
    if (address.kind == Kind::Profibus)
        return inCustody(std::make_shared<ProfibusLink>(link, false, address.profibus, onLine(address)), address);
    if (address.isCan()) {
        const LinkAddress first = address.rateSearch == RateSearch::Off ? address : silently(address);
        return inCustody(std::make_shared<devicenet::DeviceNetLink>(link, false, address.deviceNet, onLine(first),
                                                                    address.rateSearch),
                         address);
    }
    if (address.kind == Kind::Terminal)
        return usageError(Msg::tr("A plain serial port is only for the terminal."));
    return makeIoLink(link, address);
}

Result<> Wiring::claimBench(const QString& link) {
    const auto address = LinkAddress::parse(link);
    VB_TRY(address);
    std::unique_lock lock(mutex_);
    const std::shared_ptr<BenchFolder> folder = benchFolders_[address->target].lock();
    lock.unlock();
    return folder ? folder->claim() : Result<>();
}

Result<> Wiring::benchesSaved() const {
    const std::scoped_lock lock(unsaved_->mutex);
    return unsaved_->outcome;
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
    const auto listenAt = [&](const LinkAddress& chosen) {
        auto listener = std::make_shared<Listener>(log, onLine(chosen), searchOn(chosen));
        return listener->runner().awaitLine().map([&] { return listener; });
    };
    auto listener = listenAt(address->rateSearch == RateSearch::Off ? *address : silently(*address));
    if (listener || listener.error().code != cannotBeSilent || address->rateSearch == RateSearch::Required)
        return listener;
    address->rateSearch = RateSearch::Off;
    return listenAt(*address);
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
