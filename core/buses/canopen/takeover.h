#pragma once

#include "core/buses/canopen/attached_node.h"
#include "core/buses/canopen/ledger.h"

namespace vb::canopen {

/// What we change in a device's communication settings in order to command it, and how that is put back. Each change
/// is in the ledger before it is made. It belongs to the thread that runs the procedures.
class Takeover {
public:
    struct Guard {
        Node::Feed feed = Node::Feed::Nothing;
        /// For the user.
        QString name;
    };

    explicit Takeover(const AttachedNode& node);

    /// Takes over the ledger that a program has left which did not end in order.
    Result<> load();
    const Ledger& ledger() const { return ledger_; }
    /// For a ledger that is no longer in force.
    Result<> forget();
    /// Whether the device still holds any of the ledger's changes. A restart ends them.
    Result<bool> isInForce(const Task& task) const;

    /// Puts the PDOs that the device has into `plan`, whose slots are set. Only reads.
    Result<> readPlan(ExchangePlan& plan, const Task& task) const;
    /// As readPlan(), after mapping what no PDO carries, where the device allows it.
    Result<> arrangePdos(ExchangePlan& plan, const Task& task);
    /// Sets a guard, which the first frame that feeds it will arm, and reads it back. Fails if the device takes none.
    Result<Guard> setGuard(const ExchangePlan& plan, const Task& task);
    /// NMT start.
    Result<> start();
    /// `endFeeding` is called once the guard is gone. After a failure, the ledger stays.
    Result<> giveBack(const std::function<void()>& endFeeding, const Task& task);

private:
    /// False if the device refuses or does not keep it. It fails only with the link or the disk.
    Result<bool> borrow(Object object, std::size_t size, std::uint32_t value, const Task& task);
    /// Undoes the changes after the first `kept`.
    Result<> undo(std::size_t kept, const Task& task);
    Result<> enter(NodeState state);
    Result<> mapMissing(const Slots& slots, std::vector<Pdo>& pdos, const Task& task);
    Result<bool> remap(Pdo& pdo, const std::vector<Mapped>& mapping, const Task& task);
    Result<> hurryTpdo(Pdo& pdo, const Task& task);
    Result<> choosePdos(ExchangePlan& plan, const std::vector<Pdo>& tpdos, const std::vector<Pdo>& rpdos,
                        const Task& task) const;
    Result<bool> watchOurHeartbeat(const Task& task);
    Result<bool> watchGuardRequests(const Task& task);
    std::uint32_t guardMilliseconds() const;

    const AttachedNode& node_;
    QString path_;
    Ledger ledger_;
    bool isOurIdFree_ = false;
};

} // namespace vb::canopen
