#include "core/buses/can/slcan_line.h"

#include <map>

namespace vb {
namespace {

/// Never an empty line: a CANable then runs its last command again, which may be a frame with a set value.
constexpr const char* greeting = "C\rC\rV\r";
constexpr Duration greetingPatience = 400ms;
constexpr Duration bootTime = 2s;
constexpr Duration bootQuestionPeriod = 250ms;

} // namespace

Result<> SlcanLine::say(const std::string& text) {
    return stream_->write({reinterpret_cast<const Byte*>(text.data()), text.size()});
}

Result<std::string> SlcanLine::command(const std::string& text, Duration time, Duration pause) {
    VB_TRY(say(text));
    std::string answer;
    std::array<Byte, 256> buffer{};
    const Instant latest = now() + time;
    for (Instant until = latest; now() < until;) {
        const auto count = stream_->read(buffer, until);
        VB_TRY(count);
        answer.append(reinterpret_cast<const char*>(buffer.data()), *count);
        if (*count > 0)
            until = std::min(latest, now() + pause);
    }
    return answer;
}

Result<> SlcanLine::setUp() {
    const Instant asked = now();
    const auto version = command(greeting, greetingPatience, 60ms);
    VB_TRY(version);
    mayBootUntil_ = version->empty() ? std::optional(now() + bootTime) : std::nullopt;
    askAgainAt_ = now() + bootQuestionPeriod;
    // No later answer takes longer than this one has.
    const Duration patience = version->empty() ? 50ms : std::min<Duration>(now() - asked, 200ms);
    const std::map<int, std::string> rates{{10'000, "S0\r"},  {20'000, "S1\r"},  {50'000, "S2\r"},   {125'000, "S4\r"},
                                           {250'000, "S5\r"}, {500'000, "S6\r"}, {1'000'000, "S8\r"}};
    // S7 is 800 kbit/s on some adapters and 750 on others.
    if (!rates.contains(settings_.bitrate))
        return deviceError(
            Msg::tr("slcan adapters do not agree on %1 bit/s. Use another kind of adapter.").arg(settings_.bitrate));
    const auto answer = command(rates.at(settings_.bitrate), patience);
    VB_TRY(answer);
    if (*answer == "\a")
        return deviceError(Msg::tr("The CAN adapter refuses %1 bit/s.").arg(settings_.bitrate));
    return openChannel(!answer->empty(), patience);
}

Result<> SlcanLine::openChannel(bool acknowledges, Duration patience) {
    silent_ = false;
    if (!acknowledges && settings_.mustBeSilent)
        return cannotBeSilentError();
    // M asks a CANable for silence, which its stock firmware forgets on opening. In other adapters it sets a filter.
    if (!acknowledges)
        return say(settings_.listenOnly ? "M1\rO\r" : "O\r");
    mayBootUntil_.reset();
    // A CAN232 passes frames on only when told to. Others refuse this, and no harm is done.
    VB_TRY(command("X1\r", patience));
    const auto opened = command(settings_.listenOnly ? "L\r" : "O\r", patience);
    VB_TRY(opened);
    if (!opened->starts_with('\a')) {
        silent_ = settings_.listenOnly && opened->starts_with('\r');
        return settings_.mustBeSilent && !silent_ ? cannotBeSilentError() : Result<>();
    }
    if (!settings_.listenOnly)
        return deviceError(Msg::tr("The CAN adapter refuses to open its channel."));
    return settings_.mustBeSilent ? cannotBeSilentError() : say("O\r");
}

Result<bool> SlcanLine::hasBooted(ByteView text) {
    if (!mayBootUntil_ || now() > *mayBootUntil_)
        return false;
    // A refusal, or a version. No frame holds either.
    const auto isVersion = [](Byte first, Byte second) { return (first == 'V' || first == 'v') && second > ' '; };
    if (std::ranges::count(text, '\a') > 0 || std::ranges::adjacent_find(text, isVersion) != text.end())
        return true;
    if (now() >= askAgainAt_) {
        askAgainAt_ = now() + bootQuestionPeriod;
        VB_TRY(say("V\r"));
    }
    return false;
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
    if (open_ && mayBootUntil_ && now() <= *mayBootUntil_)
        deadline = std::min(deadline, askAgainAt_);
    const auto count =
        stream_->read(ByteSpan(text).first(std::min(text.size(), buffer.size() / can::recordSize)), deadline);
    VB_TRY(count);
    const auto booted = open_ ? hasBooted(ByteView(text).first(*count)) : false;
    VB_TRY(booted);
    if (*booted) {
        VB_TRY(setUp());
        mayBootUntil_.reset();
        parser_ = {};
        std::ranges::copy(can::toRecord(can::Frame(can::errorFlag | can::trouble::booted)), buffer.begin());
        return settings_.listenOnly ? 0 : can::recordSize;
    }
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
