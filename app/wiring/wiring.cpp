#include "app/wiring/wiring.h"

#include "app/wiring/families.h"
#include "core/formats/files.h"
#include "core/simulation/loopback_line.h"
#include "transports/serial_line.h"
#include "transports/threaded_runner.h"

#include <QDir>

namespace vb {
namespace {

/// A bench that reads its state from a folder, and writes it back when the last user lets go.
Result<std::shared_ptr<Bench>> openBench(const LinkAddress& address) {
    const QString path = address.target + "/bench.json";
    if (!QDir().mkpath(address.target) || !QFileInfo(address.target).isWritable())
        return usageError(
            Msg::tr("The simulated bench cannot keep its state in %1: it is not a folder that you may write to.")
                .arg(address.target));
    std::unique_ptr<Bench> bench = makeBench();
    bench->setFaults(address.faults);
    if (QFileInfo::exists(path)) {
        const auto json = readFile(path, 16 << 20);
        VB_TRY(json);
        if (const Result<> loaded = bench->load(decodeText(*json).toUtf8()); !loaded)
            return about(path, loaded.error());
    }
    const auto saveAndDelete = [path, initial = bench->save()](Bench* each) {
        const std::unique_ptr<Bench> owned(each);
        const QByteArray state = owned->save();
        if (const Result<> saved = state != initial ? writeFile(path, state) : Result<>(); !saved)
            qWarning("%s", qUtf8Printable(saved.error().message));
    };
    return std::shared_ptr<Bench>(bench.release(), saveAndDelete);
}

RunnerFactory onSerialPort(const LinkAddress& address) {
    return [address](LineProtocol& protocol) {
        return std::make_unique<ThreadedRunner>(
            std::make_unique<SerialLine>(address.target, address.profibus.master.timing.baud, SerialLine::Parity::Even),
            protocol);
    };
}

Result<LinkAddress> parseRealLink(const QString& link) {
    auto address = LinkAddress::parse(link);
    if (address && address->kind == LinkAddress::Kind::Simulated)
        return usageError(Msg::tr("This needs a real port, such as profibus:/dev/ttyUSB0?baud=19200."));
    return address;
}

} // namespace

std::unique_ptr<Bench> makeBench() {
    auto bench = std::make_unique<Bench>();
    for (const Family& family : allFamilies())
        for (const BenchPlace& place : family.bench)
            bench->add(family.key, place.address, family.simulate(place.variant));
    return bench;
}

const std::vector<Family>& Wiring::families() const {
    return allFamilies();
}

std::vector<PortInfo> Wiring::ports() const {
    return serialPorts();
}

std::vector<LinkKind> Wiring::linkKinds() const {
    QStringList rates;
    for (const profibus::Timing& timing : profibus::timings)
        rates << QString::number(timing.baud);
    return {{"profibus",
             "PROFIBUS-DP",
             {{"baud", Msg::tr("Baud rate"), rates, "19200"},
              {"master", Msg::tr("Our address"), {}, {}, true},
              {"watchdog", Msg::tr("Watchdog (ms)"), {}, {}, true},
              {"byte-order", Msg::tr("Byte order"), {"auto", "big", "little"}, "auto", true}}}};
}

Result<LinkPtr> Wiring::open(const QString& link) {
    const auto address = LinkAddress::parse(link);
    VB_TRY(address);
    const bool simulated = address->kind == LinkAddress::Kind::Simulated;
    if (address->hasFaults && !simulated)
        return usageError(Msg::tr("The options loss, damage, stray, echo and seed are for simulated devices only."));

    const std::scoped_lock lock(mutex_);
    Open& entry = open_[address->target];
    if (const LinkPtr existing = entry.link.lock()) {
        if (existing->name() != link)
            return usageError(Msg::tr("%1 is already open as %2. Disconnect its devices first.")
                                  .arg(address->target, existing->name()));
        return existing;
    }
    RunnerFactory makeRunner = onSerialPort(*address);
    if (simulated) {
        const auto bench = openBench(*address);
        VB_TRY(bench);
        entry.bench = *bench;
        makeRunner = [peer = *bench, timing = address->profibus.master.timing](LineProtocol& protocol) {
            return std::make_unique<ThreadedRunner>(
                std::make_unique<LoopbackLine>(peer, timing, LoopbackLine::Time::Real), protocol);
        };
    }
    const LinkPtr opened = std::make_shared<ProfibusLink>(link, simulated, address->profibus, makeRunner);
    entry.link = opened;
    return opened;
}

Result<std::shared_ptr<Listener>> Wiring::listen(const QString& link, std::shared_ptr<TrafficLog> log) {
    const auto address = parseRealLink(link);
    VB_TRY(address);
    auto listener = std::make_shared<Listener>(std::move(log), onSerialPort(*address));
    VB_TRY(listener->runner().awaitLine());
    return listener;
}

std::shared_ptr<Bench> Wiring::benchOf(const QString& link) {
    const auto address = LinkAddress::parse(link);
    const std::scoped_lock lock(mutex_);
    return address ? open_[address->target].bench.lock() : nullptr;
}

Result<std::unique_ptr<Runner>> Wiring::serve(const QString& link, Bench& bench) {
    const auto address = parseRealLink(link);
    VB_TRY(address);
    bench.setFaults(address->faults);
    auto runner = onSerialPort(*address)(bench);
    VB_TRY(runner->awaitLine());
    return runner;
}

} // namespace vb
