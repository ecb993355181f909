#include "core/machine/file/machine_links.h"

#include "core/procedures/reading.h"

#include <future>

namespace vb {

std::vector<std::vector<Node>> nodesByBus(const Machine& machine, const Backend& backend) {
    std::map<std::pair<QString, const Bus*>, std::map<int, Node>> buses;
    for (std::size_t i = 0; i < machine.devices.size(); ++i) {
        const MachineDevice& device = machine.devices[i];
        const Family* family = findKey(backend.families(), device.family);
        buses[{device.link, family != nullptr ? family->bus : nullptr}][device.request.address].push_back(i);
    }
    std::vector<std::vector<Node>> all;
    for (const auto& [bus, nodes] : buses) {
        std::vector<Node>& list = all.emplace_back();
        for (const auto& [address, node] : nodes)
            list.push_back(node);
    }
    return all;
}

std::vector<Target> targetsOf(const Machine& machine, const Node& node) {
    std::vector<Target> targets;
    for (const std::size_t index : node)
        targets.push_back(machine.targetOf(machine.devices[index]));
    return targets;
}

std::vector<Reached> connectMachine(Backend& backend, const Machine& machine, const Task& task,
                                    const DeviceWork& work) {
    std::vector<Reached> reached(machine.devices.size());
    const auto taskFor = [&](std::size_t index) {
        return Task{.cancelFlag = task.cancelFlag,
                    .onWarning = [&reached, index](const QString& text) { reached[index].warnings << text; }};
    };
    const auto workOnBus = [&](const std::vector<Node>& nodes) {
        // It stays open even if the first devices are missing.
        const auto link = backend.open(machine.devices[nodes.front().front()].link);
        for (const Node& node : nodes) {
            const auto devices = connectNode(backend, targetsOf(machine, node), taskFor(node.front()));
            for (std::size_t i = 0; i < node.size(); ++i) {
                reached[node[i]].device = devices[i];
                reached[node[i]].outcome = devices[i].and_then([&](const DevicePtr& device) {
                    return work ? work(node[i], *device, taskFor(node[i])) : Result<>();
                });
            }
        }
    };
    std::vector<std::future<void>> running;
    for (const std::vector<Node>& nodes : nodesByBus(machine, backend))
        running.push_back(std::async(std::launch::async, workOnBus, nodes));
    for (std::future<void>& each : running)
        each.get();
    return reached;
}

MonitorOptions monitorOptionsOf(const Machine& machine, const QString& link, const Backend& backend) {
    MonitorOptions options{.source = link};
    for (const MachineDevice& device : machine.devices) {
        const Family* family = findKey(backend.families(), device.family);
        if (device.link != link || family == nullptr)
            continue;
        options.families[device.request.address] = device.family;
        options.assumptionsAt[device.request.address] =
            family->describe(device.request)
                .and_then(
                    [&](const auto& description) { return parseAssumptions(*description, device.request.settings); })
                .value_or(Values());
    }
    return options;
}

} // namespace vb
