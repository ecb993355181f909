#pragma once

#include "core/buses/iolink/scheduler.h"

namespace vb::iolink {

/// An IO-Link master and its ports.
class IoLinkLink final : public Link {
public:
    IoLinkLink(QString name, bool simulated, std::unique_ptr<Scheduler> scheduler)
        : Link(std::move(name), simulated), scheduler_(std::move(scheduler)) {}

    static Result<std::shared_ptr<IoLinkLink>> from(const LinkPtr& link) {
        return linkOfKind<IoLinkLink>(link, "IO-Link");
    }

    const Bus* bus() const override;
    Scheduler& scheduler() const { return *scheduler_; }
    Result<std::vector<StationInfo>> scan(const Task& task) override;
    Result<StationInfo::Product> identify(int port, const Task& task) const;

    /// Fails if a device is already connected on this port.
    Result<> checkFree(int port) const;
    /// Asks the master, once, whether it bears fast polling, and slows down if it may not.
    Result<> findPace(const Task& task);
    /// Why it may not; empty if it does.
    QString fragility() const;

    /// Makes the request exactly once.
    template <typename Call>
    auto once(const Call& call, const Task& task) const {
        std::invoke_result_t<Call, Master&> result = cancelledError();
        scheduler_->run([&](Master& master) { result = call(master); }, task);
        return result;
    }
    /// For a request that changes nothing: rides out a reset connection, a short stall and a busy device.
    template <typename Call>
    auto patiently(const Call& call, const Task& task) const {
        const Instant deadline = scheduler_->now() + 4s;
        auto result = once(call, task);
        for (int attempt = 1;
             attempt < 4 && !result && isPassing(result.error()) && !task.cancelled() && scheduler_->now() < deadline;
             ++attempt) {
            scheduler_->wait(task, [] { return false; }, (attempt - 1) * 400ms);
            result = once(call, task);
        }
        return result;
    }

    /// Whether the outcome of the request is unknown, or the device was only away or busy.
    static bool isPassing(const Error& problem);

private:
    std::unique_ptr<Scheduler> scheduler_;
    /// It belongs to the scheduler's lock.
    std::optional<QString> fragility_;
};

} // namespace vb::iolink
