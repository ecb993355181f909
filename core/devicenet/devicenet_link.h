#pragma once

#include "core/link/link.h"
#include "core/link/runner.h"
#include "core/protocols/devicenet/master.h"

namespace vb::devicenet {

/// "Refused: the attribute is read-only (0x0E)." An attribute or object that the device lacks is Absent.
Failure refusalOf(const Response& response);

/// We as the master of a DeviceNet.
class DeviceNetLink final : public Link {
public:
    using NodePtr = std::shared_ptr<Node>;

    DeviceNetLink(QString name, bool simulated, const MasterSettings& settings, const RunnerFactory& makeRunner)
        : Link(std::move(name), simulated), master_(settings), runner_(makeRunner(master_)) {}

    static Result<std::shared_ptr<DeviceNetLink>> from(const LinkPtr& link) {
        return linkOfKind<DeviceNetLink>(link, "DeviceNet");
    }

    Clock& clock() const { return *runner_; }
    std::unique_lock<std::recursive_mutex> lock() const { return runner_->lock(); }

    /// Reads each identity over an explicit connection that it gives back at once. It starts no I/O.
    Result<std::vector<StationInfo>> scan(const Task& task) override;
    void setTrafficLog(std::shared_ptr<TrafficLog> log) override;

    /// Connects. The node's polls are idle until it has a client. It must be given to release().
    Result<NodePtr> attach(int address, const Task& task);
    void release(const NodePtr& node);
    Result<StationInfo::Product> identify(const NodePtr& node, const Task& task);
    /// A read is tried again if it gets no answer; anything else is sent once.
    Result<Response> ask(const NodePtr& node, const Request& request, const Task& task);

    /// Why the node exchanges no data, if it does not.
    Result<> stateOf(const Node& node) const;
    std::vector<Fact> factsOf(const Node& node) const;

private:
    Result<> state() const;
    Result<> awaitOnline(const Task& task);
    Failure silence(const QString& subject) const;
    Duration connectPatience() const { return 5 * master_.settings().patience + 10s; }

    Master master_;
    std::unique_ptr<Runner> runner_;
};

} // namespace vb::devicenet
