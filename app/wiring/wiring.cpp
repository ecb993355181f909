#include "app/wiring/wiring.h"

#include "app/records/database.h"
#include "app/wiring/buses.h"
#include "app/wiring/families.h"
#include "app/wiring/places.h"
#include "core/formats/data_folders.h"
#include "core/machine/log.h"
#include "transports/bluetooth/bluetooth_line.h"
#include "transports/custody/locked_custody.h"

#include <QRegularExpression>

namespace vb {
namespace {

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

} // namespace

Wiring::Wiring(QString simulatedLink) : simulatedLink_(std::move(simulatedLink)) {
    for (const char* key : {"user", "password", "token"})
        secrets_[key] = qEnvironmentVariable("VALVEBENCH_" + QByteArray(key).toUpper());
}

const Buses& Wiring::buses() const {
    return allBuses();
}

const std::vector<Family>& Wiring::families() const {
    return registry_.families();
}

Result<const Family*> Wiring::family(const QString& key) const {
    return registry_.find(key);
}

std::vector<std::shared_ptr<Bench>> Wiring::openBenches() {
    const std::scoped_lock lock(mutex_);
    std::vector<std::shared_ptr<Bench>> benches;
    for (const auto& [target, link] : open_)
        if (const LinkPtr open = link.lock(); open && open->bench())
            benches.push_back(open->bench());
    return benches;
}

void Wiring::unplugFromBenches(const Family* family) {
    if (family == nullptr || family->bench.empty())
        return;
    for (const auto& bench : openBenches())
        bench->remove(family->usualAddress());
}

Result<const Family*> Wiring::importDescription(const QString& folder) {
    const std::vector<Family>& before = families();
    auto family = registry_.add(folder);
    VB_TRY(family);
    unplugFromBenches(findKey(before, (*family)->key));
    for (const auto& bench : openBenches())
        plugInto(*bench, **family);
    return family;
}

Result<> Wiring::removeDescription(const QString& key) {
    const Family* family = findKey(families(), key.toLower());
    VB_TRY(registry_.remove(key.toLower()));
    unplugFromBenches(family);
    return {};
}

Result<std::vector<PortInfo>> Wiring::ports(PortSource source) const {
    return findPorts(source);
}

std::vector<LinkKind> Wiring::linkKinds() const {
    return allLinkKinds();
}

Result<const Bus*> Wiring::busOf(const QString& link) const {
    const auto address = LinkAddress::parse(link);
    VB_TRY(address);
    if (!address->isSimulated() && address->bus == nullptr)
        return usageError(Msg::tr("A plain serial port is only for the terminal."));
    return address->isSimulated() ? nullptr : address->bus;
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
    const auto opened = openSimulatedLink(link, address, families(), folder, onUnsaved);
    VB_TRY(opened);
    return inCustody(*opened, address, [folder](Device&, LockedCustody::Terms& terms) {
        terms.precondition = [folder] { return folder->claim(); };
    });
}

Result<LinkPtr> Wiring::make(const QString& link, const LinkAddress& address) {
    if (address.isSimulated())
        return makeSimulated(link, address);
    if (address.settings.isForSimulation())
        return usageError(Msg::tr("The options loss, damage, stray, echo and seed are for simulated devices only."));
    if (address.bus == nullptr)
        return usageError(Msg::tr("A plain serial port is only for the terminal."));
    if (address.bus->medium == Medium::Requests) {
        const OpenMaster master = openMaster(link, address, secrets_);
        return inCustody(master.link, address, master.addTerms);
    }
    const auto onLine = [&](const LineSetup& setup) { return address.onLine(setup); };
    return inCustody(address.bus->open({link, address.settings, isBluetoothPort(address.target), onLine}), address);
}

std::shared_ptr<BenchFolder> Wiring::benchFolderOf(const QString& link) {
    const auto address = LinkAddress::parse(link);
    const std::scoped_lock lock(mutex_);
    return address ? benchFolders_[address->target].lock() : nullptr;
}

Result<> Wiring::claimBench(const QString& link) {
    const std::shared_ptr<BenchFolder> folder = benchFolderOf(link);
    return folder ? folder->claim() : Result<>();
}

Result<> Wiring::inject(const QString& link, int address, const QString& key) {
    const std::shared_ptr<Bench> bench = benchOf(link);
    const std::shared_ptr<BenchFolder> folder = benchFolderOf(link);
    const auto isHandedOver =
        findKey(bench->injections(address), key) != nullptr ? folder->handOver(address, key) : false;
    VB_TRY(isHandedOver);
    return *isHandedOver ? Result<>() : folder->claim().and_then([&] { return bench->inject(address, key); });
}

void Wiring::takeInjections() {
    const std::scoped_lock lock(mutex_);
    for (const auto& [target, weak] : benchFolders_) {
        const std::shared_ptr<BenchFolder> folder = weak.lock();
        if (const LinkPtr link = open_[target].lock(); link && folder)
            folder->takeInjections(*link->bench());
    }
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
    const auto address = LinkAddress::parse(link);
    VB_TRY(address);
    const Bus* bus = address->bus;
    if (address->isSimulated() || bus == nullptr || bus->makeDecoder == nullptr)
        return cannotBeMonitored();
    log->bus = bus;
    const auto listenAt = [&](bool searches) {
        LineSetup setup = bus->lineSetup(address->settings);
        setup.listenOnly = true;
        setup.mustBeSilent = searches;
        auto listener =
            std::make_shared<Listener>(log, address->onLine(setup), searches ? bus->rateSearch() : Listener::Search());
        return listener->runner().awaitLine().map([&] { return listener; });
    };
    const RateSearch search = bus->rateSearchOf(address->settings);
    auto listener = listenAt(search != RateSearch::Off);
    if (listener || listener.error().code != cannotBeSilent || search == RateSearch::Required)
        return listener;
    return listenAt(false);
}

Result<std::shared_ptr<Terminal>> Wiring::openTerminal(const QString& port) {
    if (port.section('?', 0, 0).isEmpty())
        return usageError(Msg::tr("Name the port first, such as /dev/ttyACM0."));
    const auto address = LinkAddress::parse(port.startsWith("serial:") ? port : "serial:" + port);
    VB_TRY(address);
    auto terminal = std::make_shared<Terminal>(address->onLine({}));
    VB_TRY(terminal->runner().awaitLine());
    return terminal;
}

QString Wiring::historyFolder(const DeviceIdentity& device) const {
    static const QRegularExpression unsafe("[^A-Za-z0-9.]+");
    const QString name = QString("%1-%2-%3").arg(device.family).arg(device.address).arg(device.module);
    const auto address = LinkAddress::parse(device.link);
    if (address && address->isSimulated())
        return address->target + "/history/" + name;
    return dataFolder() + "/history/" +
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
    if (address->isSimulated() || address->bus == nullptr)
        return usageError(
            Msg::tr("This needs a real link, such as profibus:/dev/ttyUSB0 or iolink:http://127.0.0.1:8080."));
    if (address->adapter->overNetwork)
        return serveMaster(link, *address, bench);
    bench.setFaults(address->faults());
    const Bus& bus = *address->bus;
    LinkAddress line = *address;
    // A master on USB is a plain port.
    if (line.adapter->makeLine == nullptr)
        line.adapter = terminalAdapter();
    const std::shared_ptr<Runner> runner =
        line.onLine(bus.lineSetup != nullptr ? bus.lineSetup(line.settings) : LineSetup())(bench.on(bus));
    VB_TRY(runner->awaitLine());
    return Serving{link, [runner] { return runner->lineState().value_or(Result<>()); }};
}

} // namespace vb
