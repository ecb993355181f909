#pragma once

#include "core/buses/profibus/profibus_link.h"

namespace vb {

/// Our claim on one slave. Destroying it sends the last outputs and unlocks the slave.
class ClaimedSlave {
public:
    /// `client` must outlive the claim.
    ClaimedSlave(std::shared_ptr<ProfibusLink> link, profibus::CyclicClient& client)
        : link_(std::move(link)), client_(client) {}
    ClaimedSlave(const ClaimedSlave&) = delete;
    ClaimedSlave& operator=(const ClaimedSlave&) = delete;
    ~ClaimedSlave() { end(); }

    /// Brings the slave into data exchange. Call it before anything else.
    Result<> start(profibus::StationSetup setup, const Task& task);
    /// Releases the slave; start() may then be called again.
    void end();
    /// Waits out a restart of the slave or a short loss of the link.
    Result<> awaitExchange(const Task& task);

    ProfibusLink& link() const { return *link_; }
    /// Only while the link is locked.
    const profibus::Station& station() const { return *station_; }
    profibus::Diagnosis diagnosis() const {
        const auto guard = link_->lock();
        return station_ != nullptr ? station_->diagnosis() : profibus::Diagnosis();
    }
    /// Why there is no data exchange, if there is none.
    Result<> state() const;
    std::vector<Fact> facts() const;

private:
    std::shared_ptr<ProfibusLink> link_;
    profibus::CyclicClient& client_;
    profibus::Station* station_ = nullptr;
};

/// The sizes of a station's process data, or why it cannot be the device named.
Result<IoSizes> sizesOf(const StationInfo& station);
Failure notThisDevice(const StationInfo& station, const QString& model);

} // namespace vb
