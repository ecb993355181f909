#pragma once

#include "core/model/custody.h"
#include "transports/custody/guard.h"

#include <condition_variable>

class QThread;

namespace vb {

/// Custody by lock files, which all programs on this computer share.
///
/// A place names a device as any program would, such as "192.168.0.5:80 3". Its lock is the right to write and
/// command. A second lock, while anyone holds it, asks the holder of the first to stop.
class LockedCustody final : public Custody {
public:
    struct Terms {
        /// It may ask the network for a host's address, so it is called only when a claim is made.
        std::function<QString()> place;
        /// For a link without a watchdog.
        std::function<GuardOrders()> guardOrders;
        /// Another condition of every claim.
        std::function<Result<>()> precondition;
    };

    LockedCustody(ProcessData& process, Terms terms);
    /// A guard goes on with a stop that is not confirmed.
    ~LockedCustody() override;

    Result<Claim> claim() override;
    Result<Claim> claimForMotion() override;

    /// Ends other programs' control at this place, and prevents it while the result lives.
    static Claim askToStop(const QString& place);
    static bool isClaimed(const QString& place);

private:
    const QString& place();
    Result<> startWatch(const Claim& claim);
    void watch(Guard* guard);
    bool goesOnWatching();

    ProcessData& process_;
    Terms terms_;
    QString place_;
    std::unique_ptr<QThread> watcher_;

    /// Guards all that follows.
    std::mutex mutex_;
    std::condition_variable wake_;
    /// The claims for motion whose holders may be about to take control.
    int pending_ = 0;
    bool isWatching_ = false;
    bool isEnding_ = false;
};

} // namespace vb
