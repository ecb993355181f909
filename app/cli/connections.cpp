#include "app/cli/connections.h"

#include "core/procedures/stopping.h"
#include "core/procedures/unit_check.h"

namespace vb::cli {
namespace {

bool isSameRequest(const Target& a, const Target& b) {
    return a.historyFolder == b.historyFolder && a.request.settings == b.request.settings &&
           a.request.descriptionFile == b.request.descriptionFile && a.request.slots == b.request.slots;
}

} // namespace

Result<LinkPtr> Connections::open(const QString& link) {
    auto opened = wiring.open(link);
    if (opened && areKept())
        links_[link] = *opened;
    return opened;
}

Result<std::vector<DevicePtr>> Connections::connect(const std::vector<Target>& targets, const Task& task) {
    if (!areKept())
        return connectEach(wiring, targets, task);
    std::vector<DevicePtr> devices;
    for (const Target& target : targets) {
        const auto device = keep(target, task);
        if (!device)
            return target.name.isEmpty() ? Failure(device.error()) : about(target.name, device.error());
        devices.push_back(*device);
    }
    return devices;
}

Result<DevicePtr> Connections::keep(const Target& target, const Task& task) {
    const int module = target.request.module;
    const auto isThere = [&](const KeptNode& each) {
        return each.target.link == target.link && each.target.request.address == target.request.address;
    };
    VB_TRY(drop([&](const KeptNode& each) {
        return isThere(each) && (each.target.family != target.family ||
                                 (each.usedAs.contains(module) && !isSameRequest(each.usedAs.at(module), target)));
    }));

    auto node = std::ranges::find_if(nodes_, isThere);
    if (node == nodes_.end()) {
        // A node can be claimed only once, so all its modules are.
        const Target whole = module == 0
                                 ? target
                                 : Target{target.link,
                                          target.family,
                                          {.address = target.request.address, .anyIdent = target.request.anyIdent}};
        const auto modules = vb::connect(wiring, whole, task);
        VB_TRY(modules);
        VB_TRY(open(target.link));
        const std::scoped_lock lock(mutex_);
        node = nodes_.insert(node, {target, *modules});
    }
    auto device = module == 0
                      ? node->modules.front()
                      : pickModule(node->modules,
                                   node->usedAs.contains(module)
                                       ? Target{.request = {.address = target.request.address, .module = module}}
                                       : target,
                                   task);
    VB_TRY(device);
    node->usedAs[module] = target;

    Device& unit = **device;
    const bool wasLost = unit.unit().lossesChecked != unit.process().losses();
    if (!wasLost && unit.unit().doubt.isEmpty())
        return device;
    // A restart may have brought back another mode.
    const Result<> same =
        awaitCycles(unit, 1, task).and_then([&] { return confirmSameUnit(unit, task); }).and_then([&] {
            return refreshLayout(unit, task);
        });
    if (!unit.unit().doubt.isEmpty())
        VB_TRY(drop(isThere));
    VB_TRY(same);
    return device;
}

std::vector<DevicePtr> Connections::keptAt(const Target& target) const {
    std::vector<DevicePtr> found;
    for (const KeptNode& node : nodes_)
        for (const DevicePtr& each : node.modules)
            if (isSameNode(node.target, target) &&
                (target.request.module == 0 || each->identity().module == target.request.module))
                found.push_back(each);
    return found;
}

std::vector<DevicePtr> Connections::kept() const {
    const std::scoped_lock lock(mutex_);
    std::vector<DevicePtr> all;
    for (const KeptNode& node : nodes_)
        all.insert(all.end(), node.modules.begin(), node.modules.end());
    return all;
}

Result<> Connections::drop(const std::function<bool(const KeptNode&)>& matches) {
    for (const KeptNode& node : nodes_) {
        for (const DevicePtr& each : matches(node) ? node.modules : std::vector<DevicePtr>()) {
            if (each->process().isInControl())
                return usageError(Msg::tr("This needs a new connection, and %1 is being driven. Stop it first.")
                                      .arg(each->identity().title()));
            VB_TRY(stopAndConfirm(*each));
        }
    }
    std::list<KeptNode> dropped;
    // They end after the lock, as letting go of a device waits for its bus.
    const std::scoped_lock lock(mutex_);
    for (auto each = nodes_.begin(); each != nodes_.end();)
        if (const auto node = each++; matches(*node))
            dropped.splice(dropped.end(), nodes_, node);
    return {};
}

Result<> Connections::letGo() {
    VB_TRY(drop([](const KeptNode&) { return true; }));
    links_.clear();
    return {};
}

} // namespace vb::cli
