#pragma once

#include "core/link/bus_decoder.h"
#include "core/machine/file/machine.h"

namespace vb {

/// Indices into a machine's devices: the modules of one node, or a single device.
using Node = std::vector<std::size_t>;

/// The nodes of each bus of each link. Two buses can work at the same time; one bus gains nothing by it.
std::vector<std::vector<Node>> nodesByBus(const Machine& machine, const Backend& backend);

std::vector<Target> targetsOf(const Machine& machine, const Node& node);

struct Reached {
    /// Or why it is missing.
    Result<DevicePtr> device;
    /// Of the work on it.
    Result<> outcome;
    QStringList warnings;
};

/// It is called on the thread of the device's bus.
using DeviceWork = std::function<Result<>(std::size_t index, Device& device, const Task& task)>;

/// Connects each device and does `work`, if any, on it. The buses work side by side, and one device's failure does
/// not hold back another. Of `task`, it uses only the cancel flag.
std::vector<Reached> connectMachine(Backend& backend, const Machine& machine, const Task& task,
                                    const DeviceWork& work = {});

/// For following another master on one of the machine's links.
MonitorOptions monitorOptionsOf(const Machine& machine, const QString& link, const Backend& backend);

} // namespace vb
