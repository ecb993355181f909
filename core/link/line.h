#pragma once

#include "core/base/bytes.h"
#include "core/base/instant.h"
#include "core/model/result.h"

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
    /// For the next open(), of a line that has a rate. With `silent`, that fails as `cannotBeSilent` rather than let
    /// the adapter touch the bus.
    virtual void setRate(int /*bitsPerSecond*/, bool /*silent*/) {}
    /// Whether the open line is sure to leave the bus untouched while nothing is written. A CAN controller
    /// acknowledges frames, and at a wrong rate destroys them, unless it has a mode that only listens.
    virtual bool isSilent() const { return true; }
};

/// The Error::code of a line that was not opened, as it cannot listen without touching the bus.
constexpr int cannotBeSilent = -2;

inline Failure cannotBeSilentError() {
    return Failure({ErrorKind::Usage,
                    Msg::tr("This adapter cannot be relied on to listen without disturbing the bus, so the bit rate is "
                            "not searched for. Give it with the link option bitrate."),
                    cannotBeSilent});
}

/// Whether a link finds its rate by itself.
enum class RateSearch : std::uint8_t {
    Off,
    /// Where that is not safe, it takes the usual rate.
    IfSafe,
    Required,
};

inline Instant steadyNow() {
    return std::chrono::time_point_cast<Duration>(std::chrono::steady_clock::now());
}

} // namespace vb
