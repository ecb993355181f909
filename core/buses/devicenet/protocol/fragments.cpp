#include "core/buses/devicenet/protocol/fragments.h"

namespace vb::devicenet {
namespace {

constexpr Byte firstType = 0x00;
constexpr Byte middleType = 0x40;
constexpr Byte lastType = 0x80;
constexpr Byte acknowledgeType = 0xC0;
constexpr Byte typeBits = 0xC0;
constexpr Byte countBits = 0x3F;
constexpr std::size_t explicitPiece = 6;
constexpr std::size_t imagePiece = 7;
constexpr std::size_t longestMessage = 4096;
constexpr Duration acknowledgePatience = 1200ms;

void appendFragment(can::Frame& frame, ByteView message, std::size_t index, std::size_t piece) {
    const ByteView rest = message.subspan(index * piece);
    const Byte later = rest.size() > piece ? middleType : lastType;
    frame.append(std::array{static_cast<Byte>((index == 0 ? firstType : later) | (index & countBits))});
    frame.append(rest.first(std::min(piece, rest.size())));
}

} // namespace

void Outbox::addImage(std::uint32_t id, ByteView image) {
    if (image.size() <= 8) {
        add(can::Frame(id, image));
        return;
    }
    for (std::size_t index = 0; index * imagePiece < image.size(); ++index) {
        can::Frame frame(id);
        appendFragment(frame, image, index, imagePiece);
        add(frame);
    }
}

Assembler::Outcome Assembler::take(ByteView fragment) {
    if (fragment.empty())
        return Outcome::Dropped;
    const Byte mark = fragment[0];
    const bool isWhole = mark == (firstType | countBits);
    if (mark == firstType || isWhole) {
        message_.clear();
    } else if (last_ == mark) {
        return Outcome::Repeated;
    } else if (!last_ || (*last_ & typeBits) == lastType || (mark & countBits) != ((*last_ + 1) & countBits) ||
               (mark & typeBits) == firstType || (mark & typeBits) == acknowledgeType ||
               message_.size() > longestMessage) {
        reset();
        return Outcome::Dropped;
    }
    last_ = isWhole ? std::nullopt : std::optional(mark);
    std::ranges::copy(fragment.subspan(1), std::back_inserter(message_));
    return isWhole || (mark & typeBits) == lastType ? Outcome::Complete : Outcome::Partial;
}

bool Assembler::takeImage(ByteView frame, std::size_t size) {
    if (size <= 8) {
        message_.assign(frame.begin(), frame.end());
        return frame.size() == size;
    }
    const Outcome outcome = take(frame);
    if (outcome == Outcome::Partial && frame.size() != 1 + imagePiece)
        reset();
    return outcome == Outcome::Complete && message_.size() == size;
}

void ExplicitPort::send(Bytes body, bool transaction, Outbox& out, Instant now) {
    header_ = static_cast<Byte>(mac_ | (transaction ? header::transaction : 0));
    sending_.clear();
    repeatAt_.reset();
    if (body.size() < 8) {
        out.add(can::Frame(sendId_, {header_}).append(body));
        return;
    }
    sending_ = std::move(body);
    index_ = 0;
    repeatAt_ = now + acknowledgePatience;
    sendFragment(out);
}

void ExplicitPort::sendFragment(Outbox& out) const {
    can::Frame frame(sendId_, {static_cast<Byte>(header_ | header::fragmented)});
    appendFragment(frame, sending_, index_, explicitPiece);
    out.add(frame);
}

void ExplicitPort::poll(Outbox& out, Instant now) {
    if (repeatAt_ && now >= *repeatAt_) {
        repeatAt_.reset();
        sendFragment(out);
    }
}

std::optional<ByteView> ExplicitPort::receive(ByteView frame, Outbox& out, Instant now) {
    if (frame.size() < 2)
        return std::nullopt;
    if ((frame[0] & header::fragmented) == 0)
        return frame.subspan(1);
    if ((frame[1] & typeBits) == acknowledgeType) {
        if (sending_.empty() || frame.size() < 3 || (frame[1] & countBits) != (index_ & countBits))
            return std::nullopt;
        repeatAt_.reset();
        if (frame[2] != 0 || ++index_ * explicitPiece >= sending_.size()) {
            sending_.clear();
        } else {
            repeatAt_ = now + acknowledgePatience;
            sendFragment(out);
        }
        return std::nullopt;
    }
    const Assembler::Outcome outcome = assembler_.take(frame.subspan(1));
    if (outcome != Assembler::Outcome::Dropped)
        out.add(
            {sendId_,
             {static_cast<Byte>((frame[0] & ~header::mac) | mac_), static_cast<Byte>(frame[1] | acknowledgeType), 0}});
    return outcome == Assembler::Outcome::Complete ? std::optional(assembler_.message()) : std::nullopt;
}

} // namespace vb::devicenet
