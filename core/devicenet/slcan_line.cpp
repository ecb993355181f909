#include "core/devicenet/slcan_line.h"

namespace vb {

Result<> SlcanLine::say(const std::string& text) {
    return stream_->write({reinterpret_cast<const Byte*>(text.data()), text.size()});
}

Result<std::string> SlcanLine::command(const std::string& text, Duration time) {
    VB_TRY(say(text));
    std::string answer;
    std::array<Byte, 256> buffer{};
    const Instant latest = now() + time;
    for (Instant until = latest; now() < until;) {
        const auto count = stream_->read(buffer, until);
        VB_TRY(count);
        answer.append(reinterpret_cast<const char*>(buffer.data()), *count);
        if (*count > 0)
            until = std::min(latest, now() + 60ms);
    }
    return answer;
}

Result<> SlcanLine::setUp() {
    // Nearly every adapter answers V. One that does not may be an Arduino, which restarts when its port is opened.
    const std::string greeting = "\r\r\rC\rV\r";
    const auto version = command(greeting, 400ms);
    VB_TRY(version);
    if (version->empty()) {
        VB_TRY(command("\r", 1600ms));
        VB_TRY(command(greeting, 100ms));
    }
    const char rate = settings_.bitrate == 500'000 ? '6' : '5';
    const auto answer = command({'S', settings_.bitrate == 125'000 ? '4' : rate, '\r'}, 200ms);
    VB_TRY(answer);
    if (*answer == "\a")
        return deviceError(Msg::tr("The CAN adapter refuses %1 bit/s.").arg(settings_.bitrate));
    // M means silent to a CANable, which acknowledges nothing, but sets a filter in the adapters that do.
    if (answer->empty())
        return say(settings_.listenOnly ? "M1\rO\r" : "O\r");
    // A CAN232 passes frames on only when told to. Others refuse this, and no harm is done.
    VB_TRY(command("X1\r", 200ms));
    const auto opened = command(settings_.listenOnly ? "L\r" : "O\r", 200ms);
    VB_TRY(opened);
    if (!opened->starts_with('\a'))
        return {};
    return settings_.listenOnly ? say("O\r") : deviceError(Msg::tr("The CAN adapter refuses to open its channel."));
}

Result<> SlcanLine::open() {
    VB_TRY(stream_->open());
    parser_ = {};
    Result<> ready = setUp();
    open_ = ready.has_value();
    if (!open_)
        stream_->close();
    return ready;
}

void SlcanLine::close() {
    if (std::exchange(open_, false))
        say("C\r");
    stream_->close();
}

Result<> SlcanLine::write(ByteView records) {
    std::string text;
    can::forEachFrame(records, [&](const can::Frame& frame) { text += slcan::encode(frame); });
    return say(text);
}

Result<std::size_t> SlcanLine::read(ByteSpan buffer, Instant deadline) {
    // One byte can end one record.
    std::array<Byte, 256> text{};
    const auto count =
        stream_->read(ByteSpan(text).first(std::min(text.size(), buffer.size() / can::recordSize)), deadline);
    VB_TRY(count);
    std::size_t filled = 0;
    for (const Byte each : ByteView(text).first(*count)) {
        if (const auto frame = parser_.take(each)) {
            std::ranges::copy(can::toRecord(*frame), buffer.subspan(filled).begin());
            filled += can::recordSize;
        }
    }
    return filled;
}

} // namespace vb
