#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "core/formats/files.h"
#include "core/link/bus_monitor.h"
#include "core/link/capture.h"
#include "core/machine/recent_traffic.h"
#include "core/model/byte_arrays.h"
#include "core/procedures/reading.h"

namespace vb::cli {
namespace {

/// Prints events as they come, or keeps the latest for the JSON result.
class MonitorReport {
public:
    MonitorReport(const Invocation& run, const Bus& bus, const MonitorOptions& options)
        : run_(run), monitor_(run.wiring.families(), bus, options) {}

    void follow(const TrafficLog& log) {
        log.read(cursor_, [&](ByteView bytes, Instant when) {
            monitor_.feed(bytes, when);
            flush();
        });
    }
    void idle(Instant now) {
        monitor_.idle(now);
        flush();
    }

    void summarise() const {
        QJsonArray stations;
        std::vector<QStringList> table{{},
                                       {Msg::tr("Address"), Msg::tr("Ident"), Msg::tr("Requests"), Msg::tr("Retries"),
                                        Msg::tr("Unanswered"), Msg::tr("Read as")}};
        for (const auto& [address, station] : monitor_.stations()) {
            stations << QJsonObject{{"address", address},
                                    {"master", station.isMaster},
                                    {"ident", station.ident ? QJsonValue(*station.ident) : QJsonValue()},
                                    {"family", station.family},
                                    {"requests", static_cast<qint64>(station.requests)},
                                    {"retries", static_cast<qint64>(station.retries)},
                                    {"unanswered", static_cast<qint64>(station.unanswered)}};
            table.push_back({QString::number(address), station.ident ? identText(*station.ident) : "-",
                             QString::number(station.requests), QString::number(station.retries),
                             QString::number(station.unanswered),
                             station.isMaster ? Msg::tr("master") : station.model});
        }
        table.push_back({Msg::tr("%1 frames, %2 bytes skipped").arg(monitor_.frames()).arg(monitor_.badBytes())});
        QJsonArray events;
        for (const BusEvent& event : kept_)
            events << QJsonObject{{"time", event.time},
                                  {"address", event.address >= 0 ? QJsonValue(event.address) : QJsonValue()},
                                  {"problem", event.kind == BusEvent::Kind::Problem},
                                  {"text", event.text}};
        run_.print({{"stations", stations},
                    {"events", events},
                    {"frames", static_cast<qint64>(monitor_.frames())},
                    {"bad_bytes", static_cast<qint64>(monitor_.badBytes())}},
                   table);
    }

private:
    void flush() {
        for (BusEvent& event : monitor_.takeEvents()) {
            if (run_.options.address.value_or(event.address) != event.address ||
                !event.text.contains(run_.options.filter, Qt::CaseInsensitive))
                continue;
            if (!run_.options.json)
                printLine(QString("%1 %2  %3")
                              .arg(event.time, 10, 'f', 3)
                              .arg(event.address >= 0 ? QString::number(event.address) : "-", 3)
                              .arg(event.text));
            kept_.push_back(std::move(event));
            if (kept_.size() > BusMonitor::eventLimit)
                kept_.pop_front();
        }
    }

    const Invocation& run_;
    BusMonitor monitor_;
    TrafficLog::Cursor cursor_ = 0;
    std::deque<BusEvent> kept_;
};

Result<MonitorOptions> monitorOptions(const Invocation& run) {
    MonitorOptions options{.source = run.options.link, .frames = run.options.frames};
    if (run.options.device.isEmpty() && run.options.assume.isEmpty())
        return options;
    const auto family = run.family();
    VB_TRY(family);
    for (int address = 0; address <= (*family)->bus->highestAddress; ++address)
        if (run.options.address.value_or(address) == address)
            options.families[address] = (*family)->key;
    if (!run.options.assume.isEmpty()) {
        const auto assumed = (*family)->describe({}).and_then(
            [&](const auto& each) { return parseAssumptions(*each, run.options.assume); });
        VB_TRY(assumed);
        options.assumptions = *assumed;
    }
    return options;
}

/// The simulated bench has no master but us, so we play its PLC: start each device, and read its nameplate.
std::vector<DevicePtr> playMaster(Invocation& run, const Bus& bus) {
    std::vector<DevicePtr> running;
    for (const Family& family : run.wiring.families()) {
        if (!family.observe || family.bus != &bus || family.bench.empty())
            continue;
        const ConnectRequest request{.address = family.usualAddress(), .module = family.hasModules ? 1 : 0};
        for (const DevicePtr& device :
             connect(run.wiring, {run.options.link, family.key, request}, {.cancelFlag = run.task.cancelFlag})
                 .value_or(std::vector<DevicePtr>()))
            readExisting(*running.emplace_back(device), device->description().nameplate, run.task);
    }
    return running;
}

/// On the simulated bench, the family says which bus is meant.
Result<std::shared_ptr<TrafficLog>> logFor(const Invocation& run) {
    const auto address = LinkAddress::parse(run.options.link);
    VB_TRY(address);
    const auto family = run.family();
    const Bus* bus =
        address->isSimulated() && family && (*family)->bus->makeDecoder != nullptr ? (*family)->bus : address->bus;
    if (bus == nullptr || bus->makeDecoder == nullptr)
        return cannotBeMonitored();
    return makeTrafficLog(*bus);
}

Result<> watchLink(Invocation& run, const std::shared_ptr<TrafficLog>& log, MonitorReport& report) {
    VB_TRY(run.connections.letGo());
    const auto duration = run.openDuration();
    VB_TRY(duration);
    const auto address = LinkAddress::parse(run.options.link);
    VB_TRY(address);
    const auto watch = [&](Clock& clock, const std::function<void()>& check) {
        Task task = run.task;
        task.onTick = [&] {
            report.follow(*log);
            report.idle(clock.now());
            check();
        };
        clock.wait(task, [] { return false; }, *duration);
    };
    if (address->isSimulated()) {
        const auto link = run.link();
        VB_TRY(link);
        partOf(*link, *log->bus)->setTrafficLog(log);
        tell(Msg::tr("The simulated bench has no other master, so this is our own traffic."));
        const std::vector<DevicePtr> running = playMaster(run, *log->bus);
        if (running.empty())
            return deviceError(Msg::tr("No simulated device has answered."));
        watch(running.front()->clock(), [] {});
        return {};
    }
    const auto listener = run.wiring.listen(run.options.link, log);
    VB_TRY(listener);
    tell(Msg::tr("Listening; nothing is sent. Ctrl-C ends it."));
    Result<> state;
    QString remark;
    watch((*listener)->runner(), [&] {
        if (const QString latest = (*listener)->remark(); latest != remark && !latest.isEmpty())
            tell(remark = latest);
        const Result<> now = (*listener)->state();
        if (state && !now)
            tell(now.error().message);
        state = now;
    });
    return state;
}

} // namespace

Result<> monitor(Invocation& run) {
    auto options = monitorOptions(run);
    VB_TRY(options);
    const bool saves = !run.options.save.isEmpty();
    VB_TRY(saves ? AtomicFile().open(run.options.save) : Result<>());
    const bool replays = !run.options.arguments.isEmpty();
    const auto log = replays ? loadCapture(run.options.arguments.front(), run.wiring.buses()) : logFor(run);
    VB_TRY(log);
    MonitorReport report(run, *(*log)->bus, *options);
    Result<> watched = replays ? Result<>() : watchLink(run, *log, report);
    if (!watched && (*log)->isEmpty())
        return watched;
    report.follow(**log);
    report.idle(Instant::max());
    report.summarise();
    VB_TRY(saves ? saveCapture(run.options.save, **log) : Result<>());
    return watched;
}

} // namespace vb::cli
