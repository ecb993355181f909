#pragma once

#include "core/base/instant.h"
#include "core/buses/devicenet/protocol/messages.h"

namespace vb::devicenet {

/// The records that are to be sent next.
class Outbox : public can::Outbox {
public:
    /// An I/O image, in fragments if it has more than 8 bytes.
    void addImage(std::uint32_t id, ByteView image);
};

/// Joins fragments. Any gap drops the message, so that pieces of two are never mixed.
class Assembler {
public:
    enum class Outcome : std::uint8_t { Dropped, Repeated, Partial, Complete };

    /// `fragment` starts with its type and count.
    Outcome take(ByteView fragment);
    /// Whether this frame completes an I/O image of exactly `size` bytes.
    bool takeImage(ByteView frame, std::size_t size);
    void reset() { last_.reset(); }
    ByteView message() const { return message_; }

private:
    Bytes message_;
    /// The first byte of the last fragment taken.
    std::optional<Byte> last_;
};

/// One end of an explicit connection: messages of any length, with each fragment acknowledged.
class ExplicitPort {
public:
    ExplicitPort() = default;
    /// `mac` is the one that goes into our headers.
    ExplicitPort(std::uint32_t sendId, Byte mac) : sendId_(sendId), mac_(mac) {}

    void send(Bytes body, bool transaction, Outbox& out, Instant now);
    /// The body of the message that this frame completes, if any; valid until the next call or the frame's end.
    std::optional<ByteView> receive(ByteView frame, Outbox& out, Instant now);
    /// Repeats a fragment, once, whose acknowledgement is overdue.
    void poll(Outbox& out, Instant now);

private:
    void sendFragment(Outbox& out) const;

    std::uint32_t sendId_ = 0;
    Byte mac_ = 0;
    Byte header_ = 0;
    Bytes sending_;
    std::size_t index_ = 0;
    std::optional<Instant> repeatAt_;
    Assembler assembler_;
};

} // namespace vb::devicenet
