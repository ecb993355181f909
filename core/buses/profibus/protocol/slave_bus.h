#pragma once

#include "core/base/line_faults.h"
#include "core/base/line_protocol.h"
#include "core/buses/profibus/protocol/slave.h"

#include <memory>
#include <random>

namespace vb::profibus {

/// The slaves' end of a line: any number of them, answering whichever master speaks.
class SlaveBus final : public LineProtocol {
public:
    /// `application` must outlive the bus.
    Slave& add(Byte address, SlaveApplication& application) {
        return *slaves_.emplace_back(std::make_unique<Slave>(address, application));
    }
    void remove(const Slave& slave) {
        std::erase_if(slaves_, [&](const auto& each) { return each.get() == &slave; });
    }
    void setFaults(const LineFaults& faults);

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    void answer(const Frame& request, Instant now);
    bool happens(double share);

    std::vector<std::unique_ptr<Slave>> slaves_;
    FrameParser parser_;
    LineFaults faults_;
    std::minstd_rand random_{1};
    Instant lastByte_;
    Instant nextAdvance_;
    Bytes pending_;
    Bytes sending_;
};

} // namespace vb::profibus
