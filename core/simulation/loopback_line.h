#pragma once

#include "core/base/line_protocol.h"
#include "core/base/serial_timing.h"
#include "core/link/line.h"

#include <memory>

namespace vb {

/// A wire inside the program, on which bytes take as long as they would on a real one.
class LoopbackLine : public Line {
public:
    /// Virtual time passes only in read(), and at once.
    enum class Time : std::uint8_t { Real, Virtual };

    LoopbackLine(std::shared_ptr<LineProtocol> peer, SerialTiming timing, Time time)
        : peer_(std::move(peer)), timing_(timing), time_(time) {}

    Result<> open() override { return {}; }
    void close() override { pending_.clear(); }
    Result<> write(ByteView bytes) override;
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override;
    Instant now() const override { return time_ == Time::Real ? steadyNow() : virtualNow_; }

protected:
    /// Makes `bytes` arrive after those on their way, and no sooner than `due`.
    void deliver(ByteView bytes, Instant due);
    void sleepUntil(Instant until);

private:
    std::shared_ptr<LineProtocol> peer_;
    SerialTiming timing_;
    Time time_;
    Instant virtualNow_{1h};
    Bytes pending_;
    Instant due_;
};

} // namespace vb
