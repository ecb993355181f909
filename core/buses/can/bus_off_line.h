#pragma once

#include "core/buses/can/protocol/can.h"
#include "core/link/line.h"

namespace vb {

/// A line of CAN records that fails when its controller reports bus-off. Many controllers stay off until they are
/// opened again, which is what a Runner does with a failed line.
class BusOffLine final : public Line {
public:
    explicit BusOffLine(std::unique_ptr<Line> adapter) : adapter_(std::move(adapter)) {}

    Result<> open() override { return adapter_->open(); }
    void close() override { adapter_->close(); }
    Result<> write(ByteView records) override { return adapter_->write(records); }
    Instant now() const override { return adapter_->now(); }
    void setRate(int bitsPerSecond, bool silent) override { adapter_->setRate(bitsPerSecond, silent); }
    bool isSilent() const override { return adapter_->isSilent(); }

    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override {
        auto count = adapter_->read(buffer, deadline);
        bool isOff = false;
        can::forEachFrame(buffer.first(count.value_or(0)), [&](const can::Frame& frame) {
            isOff = isOff || ((frame.id & can::errorFlag) != 0 && (frame.id & can::trouble::busOff) != 0);
        });
        if (isOff)
            return deviceError(Msg::tr("The CAN adapter went bus-off after too many errors, and is opened again. Check "
                                       "the bit rate, the cable and the terminators."));
        return count;
    }

private:
    std::unique_ptr<Line> adapter_;
};

} // namespace vb
