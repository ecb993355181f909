#include "core/machine/target.h"

#include "core/machine/memory/assumptions.h"
#include "core/sets/history.h"

#include <QRegularExpression>

namespace vb {
namespace {

HistoryFolder historyFolderOf(const Backend& backend) {
    return [&backend](const DeviceIdentity& device) { return backend.historyFolder(device); };
}

void joinMachine(Device& device, const Target& target) {
    if (target.historyFolder.isEmpty())
        return;
    device.giveName(target.name);
    historyOf(device)->continueIn(target.historyFolder);
}

} // namespace

Result<Target> Target::parse(const QString& text, const QString& link, const Backend& backend) {
    static const QRegularExpression form(R"(\A(\w+):(\d{1,3})(?::0*([1-9]\d{0,2}))?\z)");
    const auto match = form.match(text);
    if (!match.hasMatch())
        return usageError(Msg::tr("\"%1\" is not FAMILY:ADDRESS or FAMILY:ADDRESS:MODULE, such as dsv:7.").arg(text));
    const auto family = backend.family(match.captured(1));
    VB_TRY(family);
    if (match.hasCaptured(3) && !(*family)->hasModules)
        return usageError(Msg::tr("This family has no modules."));
    return Target{link,
                  (*family)->key,
                  {.address = match.captured(2).toInt(),
                   .module = (*family)->hasModules ? std::max(match.captured(3).toInt(), 1) : 0}};
}

Result<std::vector<DevicePtr>> connectOver(const LinkPtr& link, const Family& family, const ConnectRequest& request,
                                           const HistoryFolder& historyFolder, const Task& task) {
    auto devices = family.connect(link, request, task);
    VB_TRY(devices);
    QStringList warnings;
    for (const DevicePtr& device : *devices) {
        if (link->custodian)
            device->keepIn(link->custodian(*device));
        if (historyFolder)
            device->keepHistory(
                std::make_shared<History>(historyFolder(device->identity()), request.descriptionFile, request.slots));
        warnings << device->layout()->noticeTexts(Notice::Kind::Warning);
    }
    warnings.removeDuplicates();
    for (const QString& warning : warnings)
        task.warn(warning);
    return devices;
}

Result<std::vector<DevicePtr>> connect(Backend& backend, const Target& target, const Task& task) {
    const auto family = backend.family(target.family);
    VB_TRY(family);
    const auto link = backend.open(target.link);
    VB_TRY(link);
    auto devices = connectOver(*link, **family, target.request, historyFolderOf(backend), task);
    if (devices && devices->size() == 1)
        joinMachine(*devices->front(), target);
    return devices;
}

Result<DevicePtr> pickModule(const std::vector<DevicePtr>& modules, const Target& target, const Task& task) {
    const int module = target.request.module;
    const auto found =
        std::ranges::find(modules, module, [](const DevicePtr& each) { return each->identity().module; });
    if (found == modules.end())
        return usageError(Msg::tr("The node at %1 has no module %2.").arg(target.request.address).arg(module));
    VB_TRY(applyAssumptions(**found, target.request.settings, task));
    joinMachine(**found, target);
    return *found;
}

std::vector<Result<DevicePtr>> connectNode(Backend& backend, const std::vector<Target>& targets, const Task& task) {
    Target node = targets.front();
    const bool hasSeveralModules = targets.size() > 1 && node.request.module != 0;
    if (hasSeveralModules)
        node = {node.link, node.family, {.address = node.request.address, .anyIdent = node.request.anyIdent}};
    const auto modules = connect(backend, node, task);
    std::vector<Result<DevicePtr>> devices;
    devices.reserve(targets.size());
    for (const Target& target : targets)
        devices.push_back(modules.and_then([&](const std::vector<DevicePtr>& all) {
            return hasSeveralModules ? pickModule(all, target, task) : all.front();
        }));
    return devices;
}

Result<std::vector<DevicePtr>> connectEach(Backend& backend, const std::vector<Target>& targets, const Task& task) {
    std::vector<DevicePtr> devices(targets.size());
    for (std::size_t first = 0; first < targets.size(); ++first) {
        if (devices[first])
            continue;
        std::vector<Target> node;
        std::ranges::copy_if(targets, std::back_inserter(node), std::bind_front(isSameNode, targets[first]));
        const std::vector<Result<DevicePtr>> modules = connectNode(backend, node, task);
        for (std::size_t i = first, next = 0; i < targets.size(); ++i) {
            if (!isSameNode(node.front(), targets[i]))
                continue;
            const Result<DevicePtr>& module = modules[next++];
            if (!module)
                return targets[i].name.isEmpty() ? Failure(module.error()) : about(targets[i].name, module.error());
            devices[i] = *module;
        }
    }
    return devices;
}

Fixture fixtureOver(const LinkPtr& link, int address, std::shared_ptr<Bench> bench, HistoryFolder historyFolder) {
    return {link, address, std::move(bench),
            [link, historyFolder = std::move(historyFolder)](const Family& family, const ConnectRequest& request,
                                                             const Task& task) {
                auto devices = connectOver(link, family, request, historyFolder, task);
                // The run's record holds the unit's settings, and the line must not wait for another reading.
                for (const DevicePtr& device : devices.value_or(std::vector<DevicePtr>()))
                    if (const auto history = historyOf(*device))
                        history->forgoReadingAfterwards();
                return devices;
            }};
}

Result<Fixture> openFixture(Backend& backend, const QString& link, std::optional<int> address, const Recipe& recipe) {
    const auto opened = backend.open(link);
    VB_TRY(opened);
    address = address ? address : recipe.address;
    if (!address && !(*opened)->bench())
        return usageError(
            Msg::tr("The unit's address is not known. Give it with the link, or in the recipe's field \"address\"."));
    return fixtureOver(*opened, address.value_or(recipe.family->usualAddress()), (*opened)->bench(),
                       historyFolderOf(backend));
}

} // namespace vb
