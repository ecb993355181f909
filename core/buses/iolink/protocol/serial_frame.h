#pragma once

#include <array>
#include <charconv>
#include <cstdio>
#include <optional>
#include <string>

/// The framing of JSON on the ifm AL1060's USB serial port: a marker, the length as eight hex digits, the text.
namespace vb::iolink {

constexpr std::string_view frameMarker = "\x01\x01\x31\x30";

inline std::string frameOf(const std::string& json) {
    std::array<char, 17> length{};
    std::snprintf(length.data(), length.size(), "%08zX", json.size());
    return std::string(frameMarker) + length.data() + json;
}

/// Takes the first whole frame off `stream`, with whatever garbage is before it.
inline std::optional<std::string> takeFrame(std::string& stream) {
    constexpr std::size_t headSize = 12;
    constexpr std::size_t longest = 1 << 20;
    while (stream.size() >= headSize) {
        std::size_t size = 0;
        const char* end = stream.data() + headSize;
        if (!stream.starts_with(frameMarker) || std::from_chars(stream.data() + 4, end, size, 16).ptr != end ||
            size > longest) {
            stream.erase(0, 1);
            continue;
        }
        if (stream.size() < headSize + size)
            break;
        std::string json = stream.substr(headSize, size);
        stream.erase(0, headSize + size);
        return json;
    }
    return std::nullopt;
}

} // namespace vb::iolink
