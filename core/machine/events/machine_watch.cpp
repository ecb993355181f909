#include "core/machine/events/machine_watch.h"

#include "core/link/bus_monitor.h"
#include "core/machine/file/machine_links.h"
#include "core/machine/upkeep.h"

#include <future>
#include <list>
#include <thread>

namespace vb {
namespace {

constexpr Duration watchPeriod = 50ms;
constexpr Duration retryPeriod = 5s;

/// The devices of one bus, on a thread of its own.
class BusWatch {
public:
    BusWatch(Backend& backend, const Machine& machine, std::vector<Node> nodes, FaultRecorder& recorder,
             const std::atomic<bool>& ended)
        : backend_(backend),
          machine_(machine),
          nodes_(std::move(nodes)),
          recorder_(recorder),
          task_{.cancelFlag = &ended} {}

    void run(WatchRole role) {
        for (; !task_.cancelled(); std::this_thread::sleep_for(watchPeriod)) {
            if (role == WatchRole::Master)
                connectMissing();
            else
                listen();
            for (auto& [index, each] : present_)
                lookAfter(machine_.devices[index].name, each);
        }
    }

private:
    struct Present {
        DevicePtr device;
        Upkeep upkeep;
    };

    const QString& link() const { return machine_.devices[nodes_.front().front()].link; }

    void take(std::size_t index, const Result<DevicePtr>& device) {
        const QString& name = machine_.devices[index].name;
        if (device) {
            present_[index] = {*device};
            recorder_.add(name, *device, steadyNow());
            notice(name, **device);
        } else if (!task_.cancelled()) {
            recorder_.noteMissing(name, device.error().message, steadyNow());
        }
    }

    /// One node at a time, since the others are not asked for their faults meanwhile.
    void connectMissing() {
        for (const Node& node : nodes_) {
            const bool isPresent =
                std::ranges::any_of(node, [&](std::size_t index) { return present_.contains(index); });
            if (isPresent || steadyNow() < retryAt_[node.front()])
                continue;
            Task connecting = task_;
            connecting.onWarning = [&](const QString& text) {
                recorder_.noteWarning(machine_.devices[node.front()].name, text);
            };
            const auto devices = connectNode(backend_, targetsOf(machine_, node), connecting);
            for (std::size_t i = 0; i < node.size(); ++i)
                take(node[i], devices[i]);
            retryAt_[node.front()] = steadyNow() + retryPeriod;
            return;
        }
    }

    void openListener() {
        const auto listener = backend_.listen(link(), traffic_);
        retryAt_[0] = steadyNow() + retryPeriod;
        if (!listener) {
            for (const Node& node : nodes_)
                for (const std::size_t index : node)
                    take(index, Failure(listener.error()));
            return;
        }
        listener_ = *listener;
        monitor_.emplace(backend_.families(), *traffic_->bus, monitorOptionsOf(machine_, link(), backend_));
    }

    void listen() {
        if (!monitor_ && steadyNow() >= retryAt_[0])
            openListener();
        if (!monitor_)
            return;
        if (!monitor_->follow(*traffic_))
            monitor_->idle(steadyNow());
        monitor_->takeEvents();
        for (const DevicePtr& device : monitor_->devices())
            if (const MachineDevice* known = machine_.at(device->identity()))
                if (const auto index = static_cast<std::size_t>(known - machine_.devices.data());
                    !present_.contains(index) || present_[index].device != device)
                    take(index, device);
        if (steadyNow() < retryAt_[0])
            return;
        for (const Node& node : nodes_)
            for (const std::size_t index : node)
                if (!present_.contains(index))
                    take(index, deviceError(Msg::tr("No master exchanges data with it.")));
    }

    void notice(const QString& name, Device& device) {
        if (const std::optional<Changes> changes = noticeQuickly(device, task_).value_or(std::nullopt))
            recorder_.noteChanges(name, *changes);
    }

    void lookAfter(const QString& name, Present& present) {
        Device& device = *present.device;
        const Upkeep::Chore chore = present.upkeep.follow(device, device.process().snapshot(), true, steadyNow());
        // A restart may have brought back another mode, in which the process data means something else.
        if (chore == Upkeep::Chore::CheckUnit && refreshLayout(device, task_))
            notice(name, device);
        if (chore == Upkeep::Chore::ReadFaults)
            if (const auto faults = device.faults(task_))
                recorder_.takeFaults(name, *faults, steadyNow());
    }

    Backend& backend_;
    const Machine& machine_;
    std::vector<Node> nodes_;
    FaultRecorder& recorder_;
    Task task_;
    std::map<std::size_t, Present> present_;
    std::map<std::size_t, Instant> retryAt_;
    std::shared_ptr<TrafficLog> traffic_ = std::make_shared<TrafficLog>();
    std::shared_ptr<Listener> listener_;
    std::optional<BusMonitor> monitor_;
};

} // namespace

void watchMachine(Backend& backend, const Machine& machine, WatchRole role, FaultRecorder& recorder, Duration duration,
                  const Task& task) {
    std::atomic<bool> ended = false;
    std::list<BusWatch> buses;
    std::vector<std::future<void>> running;
    for (const std::vector<Node>& nodes : nodesByBus(machine, backend))
        running.push_back(std::async(std::launch::async, &BusWatch::run,
                                     &buses.emplace_back(backend, machine, nodes, recorder, ended), role));
    for (const Instant end = steadyNow() + duration; steadyNow() < end && !task.cancelled();
         std::this_thread::sleep_for(watchPeriod)) {
        recorder.step(steadyNow());
        if (task.onTick)
            task.onTick();
    }
    ended = true;
    for (std::future<void>& each : running)
        each.get();
    recorder.finish(steadyNow());
}

} // namespace vb
