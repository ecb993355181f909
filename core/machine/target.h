#pragma once

#include "core/machine/backend.h"
#include "core/production/recipe_run.h"

namespace vb {

/// All that it takes to connect a device, now or another day.
struct Target {
    /// A link string.
    QString link;
    /// A family's key.
    QString family;
    ConnectRequest request;
    /// What the user calls it; it may be empty.
    QString name;
    /// Only for a device of a machine, which then bears `name`. Any other has the history of its place.
    QString historyFolder;

    /// Reads FAMILY:ADDRESS, or FAMILY:ADDRESS:MODULE. Without a module, it is a node's first.
    static Result<Target> parse(const QString& text, const QString& link, const Backend& backend);
};

/// The one way to a device: it opens the link, connects, and gives each device its custody and its history. What the
/// user must know is told through `task`. A request for module 0 gives every module of a node. Commands no motion.
Result<std::vector<DevicePtr>> connect(Backend& backend, const Target& target, const Task& task);

/// One device for each target. A node can be claimed only once, so its modules come from one connection.
Result<std::vector<DevicePtr>> connectEach(Backend& backend, const std::vector<Target>& targets, const Task& task);

/// The devices of one node, each with its own assumptions or its own reason for being absent.
std::vector<Result<DevicePtr>> connectNode(Backend& backend, const std::vector<Target>& targets, const Task& task);

/// Picks a target's device from all modules of its node, which were connected without assumptions.
Result<DevicePtr> pickModule(const std::vector<DevicePtr>& modules, const Target& target, const Task& task);

inline bool isSameNode(const Target& a, const Target& b) {
    return a.link == b.link && a.family == b.family && a.request.address == b.request.address;
}

/// Where a device's history is kept. With an empty function, it has none.
using HistoryFolder = std::function<QString(const DeviceIdentity&)>;

/// What connect() does once the link is open.
Result<std::vector<DevicePtr>> connectOver(const LinkPtr& link, const Family& family, const ConnectRequest& request,
                                           const HistoryFolder& historyFolder, const Task& task);

/// Where a recipe finds its units. The address is the first there is of `address`, the recipe's, and on the
/// simulated bench the family's.
Result<Fixture> openFixture(Backend& backend, const QString& link, std::optional<int> address, const Recipe& recipe);
Fixture fixtureOver(const LinkPtr& link, int address, std::shared_ptr<Bench> bench, HistoryFolder historyFolder = {});

} // namespace vb
