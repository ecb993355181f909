#pragma once

#include "core/buses/can/rate_finder.h"
#include "core/buses/canopen/protocol/master.h"
#include "core/link/link.h"

namespace vb::canopen {

struct LinkTerms {
    MasterSettings master;
    /// With a search, the line must be made to open silently, at the first of `bitrates`.
    RateSearch search = RateSearch::Off;
    /// Where the settings that we have changed in a device are noted, for the time after a crash. Empty for nowhere.
    QString ledgerFolder;
};

/// We as the master of a CANopen bus, or as a guest on it.
class CanOpenLink final : public Link {
public:
    using NodePtr = Master::NodePtr;
    /// The likeliest first.
    static constexpr std::array bitrates{250'000, 125'000, 500'000, 1'000'000, 50'000, 20'000, 800'000, 10'000};

    CanOpenLink(QString name, bool simulated, const LinkTerms& terms, const RunnerFactory& makeRunner);

    const Bus* bus() const override;
    Clock& clock() const { return *runner_; }
    LinkLock lock() const { return runner_->lock(); }
    /// Hold the lock to use it.
    Master& master() { return master_; }
    const MasterSettings& settings() const { return master_.settings(); }
    const QString& ledgerFolder() const { return ledgerFolder_; }

    /// Only reads. A device without a node ID is listed at `noNodeId`.
    Result<std::vector<StationInfo>> scan(const Task& task) override;
    Result<> changeAddress(int from, int to, const Task& task) override;
    /// In layer_setting.cpp.
    Result<QString> changeStation(const StationChange& change, const Task& task) override;
    void setTrafficLog(std::shared_ptr<TrafficLog> log) override;

    /// A node that has answered. It must be given to release().
    Result<NodePtr> attach(int address, const Task& task);
    void release(const NodePtr& node);
    /// Whether any device has this node ID.
    bool isTaken(int address, const Task& task);

    /// Tries once. With bytes to write, it tells the task's progress, and can be cancelled while they are sent in
    /// blocks.
    Result<Transfer> carryOut(const NodePtr& node, Transfer request, const Task& task);
    /// As carryOut(), and it tries again if there is no answer.
    Result<Transfer> insistOn(const NodePtr& node, const Transfer& request, const Task& task);
    Result<Bytes> read(const NodePtr& node, Object object, const Task& task);
    /// `size` is the object's, in bytes.
    Result<std::uint32_t> readNumber(const NodePtr& node, Object object, std::size_t size, const Task& task);
    /// Empty if it cannot be read.
    QString readText(const NodePtr& node, Object object, const Task& task);
    void command(Nmt command, Byte node);

    /// Why nothing can be sent, if nothing can.
    Result<> state() const;
    Failure silence(int address) const;
    std::vector<Fact> factsOf(const Node& node) const;

private:
    Result<> awaitOnline(const Task& task);
    NodePtr addNode(int address);
    Result<NodePtr> attachAtThisRate(int address, const Task& task);
    Result<std::vector<StationInfo>> scanAtThisRate(const Task& task);
    StationInfo describe(const NodePtr& node, const Transfer& deviceType, const Task& task);
    QString silenceHint() const;

    QString ledgerFolder_;
    Master master_;
    std::unique_ptr<Runner> runner_;
    can::RateFinder rates_;
};

} // namespace vb::canopen
