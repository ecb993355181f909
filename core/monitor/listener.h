#pragma once

#include "core/link/runner.h"
#include "core/link/traffic_log.h"

namespace vb {

/// Records a line. It has nothing to send with, so it is safe beside a running PLC.
class Listener final : public LineProtocol {
public:
    Listener(std::shared_ptr<TrafficLog> log, const RunnerFactory& makeRunner)
        : log_(std::move(log)), runner_(makeRunner(*this)) {}

    Runner& runner() const { return *runner_; }

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant now) override { log_->add(bytes, now); }
    Step poll(Instant now) override { return {.wakeAt = now + 1s}; }

private:
    std::shared_ptr<TrafficLog> log_;
    std::unique_ptr<Runner> runner_;
};

} // namespace vb
