#pragma once

#include "core/buses/can/protocol/slcan.h"
#include "core/link/line.h"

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
    void setRate(int bitsPerSecond, bool silent) override { settings_ = {bitsPerSecond, silent, silent}; }
    bool isSilent() const override { return silent_; }

private:
    Result<> setUp();
    Result<> openChannel(bool acknowledges, Duration patience);
    Result<> say(const std::string& text);
    /// All that the adapter says within `time`, or until it makes a `pause`.
    Result<std::string> command(const std::string& text, Duration time, Duration pause = {});
    /// Asks a mute adapter again, and says whether `text` shows that it has come up.
    Result<bool> hasBooted(ByteView text);

    std::unique_ptr<Line> stream_;
    can::Settings settings_;
    slcan::Parser parser_;
    bool open_ = false;
    bool silent_ = false;
    /// An Arduino restarts when its port is opened. So a mute adapter is used at once, and until this time is asked
    /// whether it was only booting.
    std::optional<Instant> mayBootUntil_;
    Instant askAgainAt_;
};

} // namespace vb
