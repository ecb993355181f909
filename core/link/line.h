#pragma once

#include "core/model/result.h"
#include "core/protocols/bytes.h"
#include "core/protocols/instant.h"

namespace vb {

/// A byte stream and its clock. One thread makes every call but now().
class Line {
public:
    Line() = default;
    Line(const Line&) = delete;
    Line& operator=(const Line&) = delete;
    virtual ~Line() = default;

    virtual Result<> open() = 0;
    virtual void close() = 0;
    /// In one piece.
    virtual Result<> write(ByteView bytes) = 0;
    /// Returns as soon as there are bytes, or with none at the deadline. On a closed line it only waits.
    virtual Result<std::size_t> read(ByteSpan buffer, Instant deadline) = 0;
    virtual Instant now() const = 0;
};

inline Instant steadyNow() {
    return std::chrono::time_point_cast<Duration>(std::chrono::steady_clock::now());
}

} // namespace vb
