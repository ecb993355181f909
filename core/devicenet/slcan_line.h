#pragma once

#include "core/link/line.h"
#include "core/protocols/devicenet/slcan.h"

#include <memory>

namespace vb {

/// CAN records through an slcan adapter on any byte stream. It needs no acknowledgement of any command.
class SlcanLine final : public Line {
public:
    SlcanLine(std::unique_ptr<Line> stream, can::Settings settings) : stream_(std::move(stream)), settings_(settings) {}

    Result<> open() override;
    void close() override;
    Result<> write(ByteView records) override;
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override;
    Instant now() const override { return stream_->now(); }

private:
    Result<> setUp();
    Result<> say(const std::string& text);
    /// All that the adapter says within `time`, or until it pauses.
    Result<std::string> command(const std::string& text, Duration time);

    std::unique_ptr<Line> stream_;
    can::Settings settings_;
    slcan::Parser parser_;
    bool open_ = false;
};

} // namespace vb
