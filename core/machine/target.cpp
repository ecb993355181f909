#include "core/machine/target.h"

#include "core/sets/history.h"

#include <QRegularExpression>

namespace vb {
namespace {

HistoryFolder historyFolderOf(const Backend& backend) {
    return [&backend](const DeviceIdentity& device) { return backend.historyFolder(device); };
}

bool isSameNode(const Target& a, const Target& b) {
    return a.link == b.link && a.family == b.family && a.request.address == b.request.address;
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
    return connectOver(*link, **family, target.request, historyFolderOf(backend), task);
}

Result<std::vector<DevicePtr>> connectEach(Backend& backend, const std::vector<Target>& targets, const Task& task) {
    std::vector<DevicePtr> devices(targets.size());
    for (std::size_t first = 0; first < targets.size(); ++first) {
        if (devices[first])
            continue;
        Target node = targets[first];
        if (std::ranges::count_if(targets, std::bind_front(isSameNode, node)) > 1)
            node.request.module = 0;
        const auto modules = connect(backend, node, task);
        if (!modules)
            return node.name.isEmpty() ? Failure(modules.error()) : about(node.name, modules.error());
        for (std::size_t i = first; i < targets.size(); ++i) {
            if (!isSameNode(node, targets[i]))
                continue;
            const int module = targets[i].request.module;
            const auto found =
                std::ranges::find(*modules, module, [](const DevicePtr& each) { return each->identity().module; });
            if (found == modules->end())
                return usageError(Msg::tr("The node at %1 has no module %2.").arg(node.request.address).arg(module));
            devices[i] = *found;
        }
    }
    return devices;
}

Fixture fixtureOver(const LinkPtr& link, int address, std::shared_ptr<Bench> bench, HistoryFolder historyFolder) {
    return {link, address, std::move(bench),
            [link, historyFolder = std::move(historyFolder)](const Family& family, const ConnectRequest& request,
                                                             const Task& task) {
                return connectOver(link, family, request, historyFolder, task);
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
