#pragma once

#include "app/wiring/wiring.h"
#include "core/machine/target.h"

#include <list>
#include <mutex>

namespace vb::cli {

/// Where a command gets its devices. Usually they end with the command; `serve` keeps them for the next.
class Connections {
public:
    enum class Lifetime : std::uint8_t { OneCommand, Kept };

    explicit Connections(Lifetime lifetime) : lifetime_(lifetime) {}

    bool areKept() const { return lifetime_ == Lifetime::Kept; }
    Result<LinkPtr> open(const QString& link);
    /// As connectEach(). A kept device that has turned out to be another unit fails once, and is then connected anew.
    Result<std::vector<DevicePtr>> connect(const std::vector<Target>& targets, const Task& task);
    /// The kept devices at this target's address, whatever has become of them. Empty if there are none.
    std::vector<DevicePtr> keptAt(const Target& target) const;
    /// Safe from any thread.
    std::vector<DevicePtr> kept() const;
    /// For a command that connects in its own way. It is refused while a device is driven.
    Result<> letGo();

    /// Before the devices, which must end first.
    Wiring wiring;

private:
    struct KeptNode {
        Target target;
        std::vector<DevicePtr> modules;
        /// By module, for those that a command has used.
        std::map<int, Target> usedAs;
    };

    Result<DevicePtr> keep(const Target& target, const Task& task);
    Result<> drop(const std::function<bool(const KeptNode&)>& matches);

    Lifetime lifetime_;
    std::map<QString, LinkPtr> links_;
    /// Guards the list against kept().
    mutable std::mutex mutex_;
    std::list<KeptNode> nodes_;
};

} // namespace vb::cli
