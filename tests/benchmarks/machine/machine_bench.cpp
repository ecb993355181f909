#include "app/wiring/wiring.h"
#include "core/link/line.h"
#include "core/machine/events/fault_recorder.h"
#include "core/machine/file/machine_links.h"
#include "core/machine/memory/reference.h"
#include "tests/app/valvectl.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

template <typename Work>
double timeOf(const Work& work) {
    const Instant start = steadyNow();
    work();
    return toSeconds(steadyNow() - start);
}

/// Both on the simulated wire at 19200 baud, in real time.
void servedCall(benchmark::State& state) {
    constexpr int calls = 30;
    const QTemporaryDir folder;
    const QString link = "sim:" + folder.path() + "?baud=19200";
    for ([[maybe_unused]] auto each : state) {
        double bus = 0;
        {
            Wiring wiring;
            const DevicePtr valve = must(connect(wiring, {link, "dsv", {.address = 6}}, {})).front();
            bus = timeOf([&] {
                for (int i = 0; i < calls; ++i)
                    must(readNamed(*valve, {"imin_a"}, {}));
            });
        }
        Valvectl server("serve --device dsv --link " + link);
        const QByteArray request = R"({"args": ["get", "imin_a"]})";
        if (!server.ask(request).contains("210 mA"))
            state.SkipWithError("It was not served.");
        state.counters["served/bus"] = timeOf([&] {
                                           for (int i = 0; i < calls; ++i)
                                               server.ask(request);
                                       }) /
                                       bus;
        state.counters["bus_ms"] = bus / calls * 1000;
    }
}
BENCHMARK(servedCall)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);

void machineBackup(benchmark::State& state) {
    const QTemporaryDir folder;
    const QString link = "sim:" + folder.path();
    const auto backUp = [&](const std::vector<MachineDevice>& devices) {
        Wiring wiring;
        const Machine machine{.path = folder.filePath("m.toml"), .devices = devices};
        const auto work = [](std::size_t, Device& device, const Task& task) {
            return takeMilestone(device, Milestone::Reference, task);
        };
        return timeOf([&] {
            for (const Reached& each : connectMachine(wiring, machine, {}, work))
                must(each.outcome);
        });
    };
    const std::vector<MachineDevice> devices{{"a", link, "dsv", {.address = 6}, "a"},
                                             {"b", link, "4wrae", {.address = 1}, "b"},
                                             {"c", link, "cpos", {.address = 63}, "c"}};
    for ([[maybe_unused]] auto each : state) {
        double slowest = 0;
        for (const MachineDevice& device : devices)
            slowest = std::max(slowest, backUp({device}));
        state.counters["all/slowest"] = backUp(devices) / slowest;
    }
}
BENCHMARK(machineBackup)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);

/// A DSV's process data, fed by hand, since a week of a simulated bus would take hours.
class FedDevice final : public Device {
public:
    explicit FedDevice(const Device& pattern)
        : Device(pattern.identity(), std::make_shared<const Description>(pattern.description()), pattern.clock()) {
        setLayout(pattern.layout());
    }

    std::vector<Reading> read(const std::vector<const Parameter*>& /*parameters*/, const Task& /*task*/) override {
        return {};
    }
    Result<> write(const Parameter& /*parameter*/, Raw /*value*/, const Task& /*task*/) override { return {}; }
    Result<std::vector<Fault>> faults(const Task& /*task*/) override { return {}; }
    Result<> linkState() const override { return {}; }
    std::vector<Fact> busFacts() const override { return {}; }
};

double megabytesInUse() {
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString::fromLatin1(status.readAll()).section("VmRSS:", 1).section("kB", 0, 0).toDouble() / 1024;
}

/// 100 cycles a second, and a fault each hour.
void weekOfWatching(benchmark::State& state) {
    const QTemporaryDir folder;
    const Rig rig;
    const auto device = std::make_shared<FedDevice>(*rig.connect("dsv", 6));
    const auto layout = device->layout();
    const Machine machine{.path = folder.filePath("m.toml"), .captureMegabytes = 2};
    for ([[maybe_unused]] auto each : state) {
        const auto recorder = must(FaultRecorder::start(machine));
        Instant now;
        recorder->add("a", device, now);
        double afterADay = 0;
        for (int second = 0; second < 7 * 86400; ++second) {
            const bool isTripped = second % 3600 >= 3590;
            Bytes inputs(4);
            layout->firstSignal(Signal::Kind::Status)
                ->write(inputs, findKey(layout->states, isTripped ? "FAULT" : "ACTIVE")->value);
            for (int cycle = 0; cycle < 100; ++cycle)
                device->process().takeInputs(inputs, now += 10ms);
            recorder->takeFaults("a", std::vector(isTripped ? 1 : 0, device->description().fault(0x3412)), now);
            recorder->step(now);
            recorder->takeNews();
            if (second == 86400)
                afterADay = megabytesInUse();
        }
        state.counters["week/day"] = megabytesInUse() / afterADay;
        state.counters["faults"] =
            static_cast<double>(must(EventLog(machine).find({.kind = MachineEvent::Kind::Fault})).size());
        must(recorder->takeProblem());
    }
}
BENCHMARK(weekOfWatching)->Iterations(1)->Unit(benchmark::kSecond);

/// The worst of four filters, each giving the 500 events that the window shows.
void millionEvents(benchmark::State& state) {
    const QTemporaryDir folder;
    const auto logOf = [&](int count) {
        EventLog log(Machine{.path = folder.filePath(QString::number(count) + ".toml")});
        std::vector<MachineEvent> events(10'000);
        for (std::size_t i = 0; i < events.size(); ++i)
            events[i] = {QString("Device %1").arg(i % 3), static_cast<MachineEvent::Kind>(i % 4),
                         QString("Text %1").arg(i % 35)};
        for (int added = 0; added < count; added += 10'000)
            must(log.add(events));
        return log;
    };
    const EventLog small = logOf(10'000);
    const EventLog large = logOf(1'000'000);
    double worst = 0;
    for ([[maybe_unused]] auto each : state) {
        for (const EventFilter& filter :
             {EventFilter{.limit = 500},
              EventFilter{.device = "Device 1", .kind = MachineEvent::Kind::Fault, .limit = 500},
              EventFilter{.text = "text 2", .limit = 500}, EventFilter{.text = "nothing", .limit = 500}}) {
            std::array least{HUGE_VAL, HUGE_VAL};
            for (int round = 0; round < 15; ++round) {
                least[0] = std::min(least[0], timeOf([&] { must(small.find(filter)); }));
                least[1] = std::min(least[1], timeOf([&] { must(large.find(filter)); }));
            }
            worst = std::max(worst, least[1] / least[0]);
        }
    }
    state.counters["million/ten_thousand"] = worst;
}
BENCHMARK(millionEvents)->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace

} // namespace vb::test
