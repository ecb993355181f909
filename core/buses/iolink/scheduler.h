#pragma once

#include "core/buses/iolink/request_log.h"
#include "core/link/link_mutex.h"

#include <deque>

namespace vb::iolink {

/// One port's process data, as the scheduler keeps it. Touch it with the scheduler locked.
struct PortCycle {
    /// An output bit that the device confirms with an input bit, each as byte and mask.
    struct Echo {
        std::size_t outputByte = 0;
        Byte outputMask = 0;
        std::size_t inputByte = 0;
        Byte inputMask = 0;
    };

    int port = 0;
    ProcessData* process = nullptr;
    std::size_t inputSize = 0;
    std::size_t outputSize = 0;
    std::optional<Echo> echo;
    /// The outputs at rest hold a control word that stops. With neither this nor an echo, they are marked invalid
    /// whenever we are not in control.
    bool restIsValid = false;
    /// During a firmware update.
    bool paused = false;

    Result<> state = deviceError(Msg::tr("No process data has arrived yet."));
    Bytes inputs;
    /// What the master is known to hold; nothing if that is in doubt.
    std::optional<Outputs> delivered;
    Instant deliveredAt;
    /// What the master last said that it sends, whoever set it.
    std::optional<Outputs> reported;
    /// The master has reported `delivered`, so that any other report means another client's outputs.
    bool deliveryReported = false;
    /// The outputs last sent were given under control, so a stop is owed once that ends.
    bool commanded = false;
    /// The device did not follow the echoed bit. The outputs stay invalid from then on.
    bool contradicted = false;
    std::optional<Instant> disagreesSince;
    Instant pollDue;
    Instant outputsDue;
    /// When to ask for the outputs, of a master that does not tell them with the inputs.
    Instant reportDue;
};

/// The loop of an IO-Link link: one request in flight. Changed outputs go first, then polls and jobs take turns.
///
/// No output is written before control is taken. A master keeps the last one, so a stop is repeated until the
/// device confirms it, also after an outage.
///
/// A stop's first try breaks off a slow poll or job, on any port. Its repeats do not, or a device that is gone would
/// starve the others. It never breaks off outputs, since those could then arrive after it.
class Scheduler : public Clock {
public:
    using MasterFactory = std::function<std::unique_ptr<Master>(Channel&)>;

    /// Without a `pollPeriod`, it goes by what the master bears.
    Scheduler(std::unique_ptr<Channel> channel, const MasterFactory& makeMaster, std::optional<Duration> pollPeriod)
        : channel_(std::move(channel)),
          master_(std::make_unique<RequestLog>(makeMaster(*channel_), *channel_)),
          pollPeriod_(pollPeriod) {
        channel_->giveWayTo([this] { return claimWayForStop(); });
    }

    Instant now() const final { return channel_->now(); }
    const RequestLog& requests() const { return *master_; }
    LinkLock lock() const { return std::unique_lock(mutex_); }
    /// Only while lock() is held.
    std::vector<std::shared_ptr<PortCycle>>& ports() { return ports_; }

    /// Whether the master holds what the port's gate puts out now. Only while lock() is held.
    bool isDelivered(const PortCycle& port) const { return !wantedOutputs(port); }
    /// Polls slowly from now on, unless a period was given. Only while lock() is held.
    void spareTheMaster() { spares_ = true; }

    /// Runs `work` once on the link's thread, and waits for it. It cannot be cancelled once it has begun.
    void run(const std::function<void(Master&)>& work, const Task& task);

protected:
    void turn(Instant latest);
    void finish() { channel_->close(); }
    virtual void changed() {}

private:
    struct Job {
        const std::function<void(Master&)>& work;
        bool done = false;
    };

    /// Nothing if there is nothing new to send.
    std::optional<Outputs> wantedOutputs(const PortCycle& port) const;
    void send(PortCycle& port, const Outputs& outputs, LinkLock& guard);
    void poll(PortCycle& port, LinkLock& guard);
    void askOutputs(PortCycle& port, LinkLock& guard);
    void takeReport(PortCycle& port, const std::optional<Outputs>& reported) const;
    void checkEcho(PortCycle& port) const;
    Duration pollPeriodOf(const PortCycle& port) const;
    /// Whether the request under way is to be broken off for a stop.
    bool claimWayForStop();

    std::unique_ptr<Channel> channel_;
    std::unique_ptr<RequestLog> master_;
    std::optional<Duration> pollPeriod_;
    bool spares_ = false;
    mutable LinkMutex mutex_;
    std::vector<std::shared_ptr<PortCycle>> ports_;
    std::deque<Job*> jobs_;

    bool jobsTurn_ = false;
    /// This turn sends outputs or, at its start, the last one did.
    bool sentLast_ = false;
    /// This turn's request was broken off.
    bool gaveWay_ = false;
};

} // namespace vb::iolink
