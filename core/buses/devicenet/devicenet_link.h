#pragma once

#include "core/buses/can/rate_finder.h"
#include "core/buses/devicenet/protocol/master.h"
#include "core/link/link.h"
#include "core/link/runner.h"

namespace vb::devicenet {

/// "Refused: the attribute is read-only (0x0E)." An attribute or object that the device lacks is Absent.
Failure refusalOf(const Response& response);

/// The Error::code of a node that came back as another unit.
constexpr int nodeReplaced = -3;

/// We as the master of a DeviceNet.
class DeviceNetLink final : public Link {
public:
    using NodePtr = std::shared_ptr<Node>;

    /// With a `search`, the line must be made to open silently, at the first of `bitrates`.
    DeviceNetLink(QString name, bool simulated, const MasterSettings& settings, const RunnerFactory& makeRunner,
                  RateSearch search = RateSearch::Off);

    static constexpr std::array bitrates{125'000, 250'000, 500'000};

    static Result<std::shared_ptr<DeviceNetLink>> from(const LinkPtr& link) {
        return linkOfKind<DeviceNetLink>(link, "DeviceNet");
    }

    const Bus* bus() const override;
    Clock& clock() const { return *runner_; }
    const MasterSettings& settings() const { return master_.settings(); }
    LinkLock lock() const { return runner_->lock(); }

    /// Reads each identity over an explicit connection that it gives back at once. It starts no I/O.
    Result<std::vector<StationInfo>> scan(const Task& task) override;
    void setTrafficLog(std::shared_ptr<TrafficLog> log) override;

    /// Connects. The node's polls are idle until it has a client. It must be given to release().
    Result<NodePtr> attach(int address, const Task& task);
    void release(const NodePtr& node);
    Result<StationInfo::Product> identify(const NodePtr& node, const Task& task);
    /// Vendor, product and, if the node has one, serial number. From then on the node is held to them after each loss.
    Result<std::vector<Fact>> askIdentity(const NodePtr& node, const Task& task);
    /// A read is tried again if it gets no answer; anything else is sent once.
    Result<Response> ask(const NodePtr& node, const Request& request, const Task& task);

    /// Why the node exchanges no data, if it does not.
    Result<> stateOf(const Node& node) const;
    std::vector<Fact> factsOf(const Node& node) const;

private:
    Result<> state() const;
    Result<> awaitOnline(const Task& task);
    Result<NodePtr> attachAtThisRate(int address, const Task& task);
    Result<std::vector<StationInfo>> scanAtThisRate(const Task& task);

    Failure silence(const QString& subject) const;
    Duration connectPatience() const { return 5 * master_.settings().patience + 10s; }

    Master master_;
    std::unique_ptr<Runner> runner_;
    can::RateFinder rates_;
};

} // namespace vb::devicenet
