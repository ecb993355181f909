#pragma once

#include "core/base/bytes.h"
#include "core/base/instant.h"

namespace vb {

/// Protocol logic for one byte stream. It owns no port and no clock, and no call may block.
class LineProtocol {
public:
    struct Step {
        /// To be written in one piece. Valid until the next call on the protocol.
        ByteView send;
        /// When to poll again if no byte arrives before.
        Instant wakeAt;
    };

    LineProtocol() = default;
    LineProtocol(const LineProtocol&) = delete;
    LineProtocol& operator=(const LineProtocol&) = delete;
    virtual ~LineProtocol() = default;

    virtual void opened(Instant now) = 0;
    virtual void closed() = 0;
    /// An attempt to open the line has failed.
    virtual void notOpened() {}
    virtual void received(ByteView bytes, Instant now) = 0;
    virtual Step poll(Instant now) = 0;
};

} // namespace vb
