#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace vb::http {

/// An HTTP/1.1 request or response.
struct Message {
    std::string startLine;
    /// Names in lower case.
    std::map<std::string, std::string> headers;
    std::string body;

    std::string header(const std::string& name) const {
        const auto found = headers.find(name);
        return found != headers.end() ? found->second : std::string();
    }
    /// Adds the content length.
    std::string serialise() const;
};

enum class Parsed : std::uint8_t { Complete, Incomplete, Invalid };

/// Takes one message off the front of `stream`. `closed` says that no more will come, which ends a response that
/// states no length. A body beyond `limit` bytes is invalid.
Parsed take(std::string& stream, bool closed, std::size_t limit, Message& message);

} // namespace vb::http
