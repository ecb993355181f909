#pragma once

#include "core/link/runner.h"
#include "core/link/traffic_log.h"

namespace vb {

/// Records a line. It has nothing to send with.
class Listener final : public LineProtocol {
public:
    /// How to find the rate of a bus by listening.
    struct Search {
        /// The line is open at the first.
        std::vector<int> rates;
        Duration atEach{};
        /// Traffic at another rate arrives as garbage, so silence means that there is none.
        bool hearsOtherRates = false;
        std::function<bool(ByteView)> holdsFrames;
    };

    Listener(std::shared_ptr<TrafficLog> log, const RunnerFactory& makeRunner, Search search);

    Runner& runner() const { return *runner_; }
    /// What the user must know of this listening: that it may touch the bus, and which rate was found.
    QString remark() const;
    /// Why the port is down, if it is. A rate that the adapter lacks is only passed over.
    Result<> state() const;

    void opened(Instant now) override;
    void closed() override {}
    void notOpened() override;
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    bool isSearching() const { return !search_.rates.empty() && !isFound_; }
    void tryNextRate();

    std::shared_ptr<TrafficLog> log_;
    Search search_;
    std::size_t rate_ = 0;
    bool isFound_ = false;
    Instant nextRateAt_;
    /// What has come at this rate, kept back until it is known to be the right one.
    Bytes heard_;
    std::vector<std::pair<std::size_t, Instant>> bursts_;
    /// The runner's thread calls us before the constructor has its pointer.
    std::atomic<Runner*> started_ = nullptr;
    std::unique_ptr<Runner> runner_;
};

} // namespace vb
