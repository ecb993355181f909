#include "core/buses/can/protocol/slcan.h"

#include <charconv>
#include <utility>

namespace vb::slcan {
namespace {

constexpr Byte bell = 0x07;
constexpr std::size_t longestLine = 40;

std::optional<std::uint32_t> hexNumber(std::string_view digits) {
    std::uint32_t value = 0;
    const char* last = digits.data() + digits.size();
    const auto [end, error] = std::from_chars(&*digits.begin(), last, value, 16);
    return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

std::optional<can::Frame> frameIn(std::string_view line) {
    const bool extended = line[0] == 'T' || line[0] == 'R';
    const bool remote = line[0] == 'r' || line[0] == 'R';
    const std::size_t head = extended ? 10 : 5;
    if ((!extended && !remote && line[0] != 't') || line.size() < head)
        return std::nullopt;
    const auto id = hexNumber(line.substr(1, head - 2));
    const auto size = hexNumber(line.substr(head - 1, 1));
    if (!id || !size || *size > 8 || *id > (extended ? 0x1FFFFFFFU : 0x7FFU))
        return std::nullopt;
    const std::size_t end = head + (remote ? 0 : std::size_t{2} * *size);
    const bool hasTimestamp = line.size() == end + 4 && hexNumber(line.substr(end));
    if (line.size() != end && !hasTimestamp)
        return std::nullopt;
    can::Frame frame(*id | (extended ? can::extendedFlag : 0) | (remote ? can::remoteFlag : 0));
    for (std::size_t at = head; at < end; at += 2) {
        const auto byte = hexNumber(line.substr(at, 2));
        if (!byte)
            return std::nullopt;
        frame.append(std::array{static_cast<Byte>(*byte)});
    }
    return frame;
}

} // namespace

std::string encode(const can::Frame& frame) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    const bool isRemote = (frame.id & can::remoteFlag) != 0;
    std::string text{isRemote ? 'r' : 't', digits[frame.id >> 8U & 7U], digits[frame.id >> 4U & 15U],
                     digits[frame.id & 15U], digits[frame.size]};
    for (const Byte each : isRemote ? ByteView() : frame.data())
        text += {digits[each >> 4U], digits[each & 15U]};
    return text + '\r';
}

std::optional<can::Frame> Parser::take(Byte byte) {
    if (byte != '\r' && byte != '\n' && byte != bell) {
        if (line_.size() < longestLine)
            line_ += static_cast<char>(byte);
        return std::nullopt;
    }
    const std::string line = std::exchange(line_, {});
    if (byte == bell)
        return can::Frame(can::errorFlag | can::trouble::refused);
    if (line.empty() || line == "z" || line == "Z")
        return std::nullopt;
    return frameIn(line).value_or(can::Frame(can::errorFlag | can::trouble::junk));
}

} // namespace vb::slcan
