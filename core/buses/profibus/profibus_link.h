#pragma once

#include "core/buses/profibus/protocol/master.h"
#include "core/link/link.h"
#include "core/link/runner.h"

namespace vb {

struct ProfibusOptions {
    profibus::MasterSettings master;
    /// For devices whose order is in doubt; without it they find it out.
    std::optional<ByteOrder> byteOrder;
    /// The rate in `master` is only the first to try.
    bool searchesRate = false;
};

/// We as the master of a PROFIBUS-DP line.
class ProfibusLink final : public Link {
public:
    ProfibusLink(QString name, bool simulated, const ProfibusOptions& options, const RunnerFactory& makeRunner)
        : Link(std::move(name), simulated), options_(options), master_(options.master), runner_(makeRunner(master_)) {}

    /// `link` as a PROFIBUS link, for a family that needs one.
    static Result<std::shared_ptr<ProfibusLink>> from(const LinkPtr& link) {
        return linkOfKind<ProfibusLink>(link, "PROFIBUS");
    }

    const Bus* bus() const override;
    Clock& clock() const { return *runner_; }
    /// Waits until the bus may be used.
    Result<> awaitReady(const Task& task);
    /// Once another master has been heard, we stay silent for as long as the link is open.
    bool hasOtherMaster() const;
    Result<std::vector<StationInfo>> scan(const Task& task) override;
    Result<StationInfo> inspect(int address, const Task& task);
    void setTrafficLog(std::shared_ptr<TrafficLog> log) override;
    Result<> changeAddress(int from, int to, const Task& task) override;

    const ProfibusOptions& options() const { return options_; }
    LinkLock lock() const { return runner_->lock(); }
    /// Only while lock() is held.
    profibus::Master& master() { return master_; }
    /// Why the bus cannot be used, if it cannot.
    Result<> state() const;
    /// Why a station may be silent, judged by what else the line has carried.
    Failure noAnswer(int address) const;
    std::vector<Fact> facts() const;

private:
    using QueryPtr = std::shared_ptr<profibus::Query>;

    Result<> run(const std::vector<QueryPtr>& queries, const Task& task);
    Result<QueryPtr> ask(profibus::Query query, const Task& task);
    const profibus::Station* attached(int address) const;
    profibus::MasterSettings settings() const;
    Result<> awaitSettled(const Task& task);
    Result<StationInfo> inspectAtThisRate(int address, Duration patience, const Task& task);
    Result<std::vector<StationInfo>> scanAtThisRate(std::size_t passes, const Task& task);

    // In profibus_rate.cpp.
    /// False if the adapter cannot run at it.
    bool useRate(const profibus::Timing& timing, Duration listening);
    void listenForRate(const Task& task);
    /// On a quiet bus where nothing has answered yet, calls `attempt` at each other rate until something has.
    bool tryOtherRates(const std::function<void()>& attempt, const Task& task);

    ProfibusOptions options_;
    /// Held during a search for the rate.
    std::recursive_mutex searchMutex_;
    profibus::Master master_;
    std::unique_ptr<Runner> runner_;
};

} // namespace vb
