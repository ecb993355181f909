#pragma once

#include "core/buses/iolink/simulated_master.h"

namespace vb {

/// Reaches a simulated master inside the program.
class BenchChannel : public iolink::Channel {
public:
    explicit BenchChannel(const std::shared_ptr<SimulatedBus>& master)
        : master_(std::dynamic_pointer_cast<SimulatedMaster>(master)) {}

    Result<iolink::Response> exchange(const iolink::Request& request) override {
        sleepUntil(now() + 2ms);
        return master_->answer(request, now());
    }

private:
    std::shared_ptr<SimulatedMaster> master_;
};

} // namespace vb
