#pragma once

#include "core/buses/can/protocol/can.h"
#include "core/simulation/bench.h"
#include "core/simulation/loopback_line.h"

namespace vb::test {

/// A bus that runs at one rate, and an adapter that may be set to another. On virtual time.
class RatedLine final : public LoopbackLine {
public:
    struct Bus {
        std::shared_ptr<LineProtocol> devices;
        int rate = 0;
        bool isCan = false;
        /// What another master sends every 20 ms; empty if there is none.
        Bytes traffic;
        /// Our frames, and on CAN our acknowledgements, that met the other master's at a wrong rate.
        int disturbances = 0;
        int framesSent = 0;
    };

    RatedLine(Bus& bus, SerialTiming timing, int rate, bool silent)
        : LoopbackLine(bus.devices, timing, Time::Virtual), bus_(bus), rate_(rate), silent_(silent) {}

    void setRate(int bitsPerSecond, bool silent) override {
        rate_ = bitsPerSecond;
        silent_ = silent;
    }
    bool isSilent() const override { return silent_ || !bus_.isCan; }

    Result<> write(ByteView bytes) override {
        ++bus_.framesSent;
        bus_.disturbances += rate_ != bus_.rate && !bus_.traffic.empty() ? 1 : 0;
        return rate_ == bus_.rate ? LoopbackLine::write(bytes) : Result<>();
    }
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override {
        if (!bus_.traffic.empty() && now() >= nextTraffic_) {
            nextTraffic_ = now() + 20ms;
            if (rate_ == bus_.rate)
                deliver(bus_.traffic, now());
            else if (bus_.isCan)
                bus_.disturbances += silent_ ? 0 : 1;
            else
                deliver(Bytes{0xF8, 0x80, 0x78, 0xFE, 0x86, 0xE0, 0x18, 0x7E}, now());
        }
        return LoopbackLine::read(buffer, bus_.traffic.empty() ? deadline : std::min(deadline, nextTraffic_));
    }

private:
    Bus& bus_;
    int rate_;
    bool silent_;
    Instant nextTraffic_;
};

} // namespace vb::test
