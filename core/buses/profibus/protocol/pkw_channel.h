#pragma once

#include "core/base/instant.h"
#include "core/buses/profibus/protocol/pkw.h"

#include <optional>

namespace vb::profibus {

/// Runs a list of parameter jobs through the cyclic data, back to back.
///
/// A job is repeated every cycle until its reply arrives. The empty job is sent in between only where the reply
/// that the slave still shows could pass for the next one.
class PkwChannel {
public:
    enum class Failure : std::uint8_t { None, NoReply, ExchangeEnded };

    void setOrder(ByteOrder order) { order_ = order; }
    ByteOrder order() const { return order_; }

    /// A job fails once it has gone unanswered for `patience` and for a dozen cycles; the rest are then dropped.
    void start(std::vector<PkwJob> jobs, Duration patience);
    /// Drops the jobs not yet sent. The one under way runs to its end, so that its reply cannot meet a later job.
    void cancel();
    bool busy() const { return failure_ == Failure::None && replies_.size() < jobs_.size(); }
    Failure failure() const { return failure_; }
    /// In the order of the jobs.
    const std::vector<Pkw>& replies() const { return replies_; }

    void writeOutputs(ByteSpan outputs, Instant now);
    void readInputs(ByteView inputs, Instant now);
    void exchangeEnded();

private:
    ByteOrder order_ = ByteOrder::Big;
    std::vector<PkwJob> jobs_;
    std::vector<Pkw> replies_;
    Failure failure_ = Failure::None;
    Duration patience_{};
    /// The slave's last parameter bytes; empty before the first cycle.
    ByteBuffer shown_;
    std::optional<Instant> startedAt_;
    int cycles_ = 0;
    bool sent_ = false;
};

} // namespace vb::profibus
