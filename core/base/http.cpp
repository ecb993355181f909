#include "core/base/http.h"

#include <algorithm>
#include <charconv>
#include <optional>

namespace vb::http {
namespace {

constexpr std::string_view lineEnd = "\r\n";
constexpr std::size_t headLimit = 32768;

std::optional<std::size_t> leadingNumber(std::string_view text, int base) {
    std::size_t value = 0;
    return std::from_chars(text.data(), text.data() + text.size(), value, base).ec == std::errc() ? std::optional(value)
                                                                                                  : std::nullopt;
}

std::string lowered(std::string text) {
    std::ranges::transform(text, text.begin(),
                           [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
    return text;
}

void readHead(std::string_view head, Message& message) {
    message = {.startLine = std::string(head.substr(0, head.find(lineEnd)))};
    for (std::size_t at = head.find(lineEnd); at != std::string_view::npos;) {
        const std::size_t start = at + lineEnd.size();
        at = head.find(lineEnd, start);
        const std::string_view line = head.substr(start, at - start);
        const std::size_t colon = line.find(':');
        if (const std::size_t value = line.find_first_not_of(" \t", colon + 1);
            colon != std::string_view::npos && value != std::string_view::npos)
            message.headers[lowered(std::string(line.substr(0, colon)))] = line.substr(value);
    }
}

/// `at` moves past the body.
Parsed readChunks(std::string_view stream, std::size_t& at, std::size_t limit, std::string& body) {
    while (true) {
        const std::size_t sizeEnd = stream.find(lineEnd, at);
        if (sizeEnd == std::string_view::npos)
            return Parsed::Incomplete;
        const auto size = leadingNumber(stream.substr(at), 16);
        if (!size || *size > limit - body.size())
            return Parsed::Invalid;
        if (*size == 0) {
            const std::size_t end = stream.find("\r\n\r\n", sizeEnd);
            at = end + 4;
            return end == std::string_view::npos ? Parsed::Incomplete : Parsed::Complete;
        }
        at = sizeEnd + *size + 2 * lineEnd.size();
        if (at > stream.size())
            return Parsed::Incomplete;
        body += stream.substr(sizeEnd + lineEnd.size(), *size);
    }
}

} // namespace

std::string Message::serialise() const {
    std::string text = startLine + "\r\n";
    for (const auto& [name, value] : headers) {
        // Some embedded servers know only the usual spelling.
        std::string spelt = name;
        for (std::size_t i = 0; i < spelt.size(); ++i)
            spelt[i] = i == 0 || spelt[i - 1] == '-' ? static_cast<char>(std::toupper(spelt[i])) : spelt[i];
        text.append(spelt).append(": ").append(value).append(lineEnd);
    }
    return text + "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}

Parsed take(std::string& stream, bool closed, std::size_t limit, Message& message) {
    const std::size_t headEnd = stream.find("\r\n\r\n");
    if (headEnd == std::string::npos || stream.size() > 2 * limit + headLimit)
        return stream.size() > headLimit ? Parsed::Invalid : Parsed::Incomplete;
    readHead(std::string_view(stream).substr(0, headEnd), message);
    std::size_t at = headEnd + 4;
    if (lowered(message.header("transfer-encoding")) == "chunked") {
        if (const Parsed chunks = readChunks(stream, at, limit, message.body); chunks != Parsed::Complete)
            return chunks;
    } else {
        const bool runsToClose = message.startLine.starts_with("HTTP/") &&
                                 !message.headers.contains("content-length") &&
                                 message.startLine.find(" 204") == std::string::npos;
        const auto size = message.headers.contains("content-length")
                              ? leadingNumber(message.header("content-length"), 10)
                              : std::optional(runsToClose ? stream.size() - at : 0);
        if (!size || *size > limit)
            return Parsed::Invalid;
        if (at + *size > stream.size() || (runsToClose && !closed))
            return Parsed::Incomplete;
        message.body = stream.substr(at, *size);
        at += *size;
    }
    stream.erase(0, at);
    return Parsed::Complete;
}

} // namespace vb::http
