#include "core/buses/canopen/protocol/sdo_follower.h"

namespace vb::canopen {

void SdoFollower::append(ByteView data) {
    transfer_.confirmed += data.size();
    std::ranges::copy(data.first(std::min(data.size(), mostKept - transfer_.data.size())),
                      std::back_inserter(transfer_.data));
}

bool SdoFollower::end(Transfer::Outcome outcome, std::uint32_t abortCode) {
    transfer_.outcome = outcome;
    transfer_.abortCode = abortCode;
    return std::exchange(phase_, Phase::Idle) != Phase::Idle;
}

/// Its first byte is a number, and must not be taken for a command.
void SdoFollower::takeBlockSegment(const can::Frame& frame) {
    const Byte number = frame.bytes[0] & sdo::longestBlock;
    if (number == 0)
        return;
    block_.resize(sdo::longestBlock * sdo::segmentSize);
    std::ranges::copy(ByteView(frame.bytes).subspan(1),
                      block_.begin() + static_cast<std::ptrdiff_t>((number - 1U) * sdo::segmentSize));
    if (number != frame.bytes[0])
        lastSegment_ = number;
}

void SdoFollower::takeAcknowledgement(const can::Frame& frame) {
    if (frame.bytes[0] != sdo::blockAcknowledged)
        return;
    append(ByteView(block_).first(std::min(block_.size(), frame.bytes[1] * sdo::segmentSize)));
    if (lastSegment_ != 0 && std::exchange(lastSegment_, 0) == frame.bytes[1])
        phase_ = Phase::BlockEnd;
}

void SdoFollower::takeBlockEnd(const can::Frame& frame) {
    transfer_.confirmed -= std::min<std::size_t>(transfer_.confirmed, frame.bytes[0] >> 2U & 7U);
    transfer_.data.resize(std::min(transfer_.data.size(), transfer_.confirmed));
}

bool SdoFollower::takeRequest(const can::Frame& frame) {
    using namespace sdo;
    const Byte kind = kindOf(frame);
    if (frame.bytes[0] == abortCommand)
        return end(Transfer::Outcome::Garbled, valueOf(frame));
    if (phase_ == Phase::Blocks && transfer_.writes) {
        takeBlockSegment(frame);
    } else if (kind == request::blockRead && (frame.bytes[0] & 3U) != 0) {
        if (phase_ == Phase::Blocks)
            takeAcknowledgement(frame);
    } else if (isBlockEnd(frame)) {
        takeBlockEnd(frame);
    } else if (kind == request::writeSegment) {
        append(segmentData(frame));
        hasAllData_ = (frame.bytes[0] & lastSegment) != 0;
    } else if (kind != request::readSegment) {
        transfer_ = {.object = objectOf(frame), .writes = kind == request::write || kind == request::blockWrite};
        phase_ = Phase::Opening;
        lastSegment_ = 0;
        hasAllData_ = kind == request::write && (frame.bytes[0] & expedited) != 0;
        if (hasAllData_)
            append(expeditedData(frame));
    }
    return false;
}

bool SdoFollower::takeOpeningReply(const can::Frame& frame) {
    const Byte kind = sdo::kindOf(frame);
    if (sdo::objectOf(frame) != transfer_.object)
        return false;
    if (!transfer_.writes && kind == sdo::reply::read && (frame.bytes[0] & sdo::expedited) != 0) {
        append(sdo::expeditedData(frame));
        hasAllData_ = true;
    }
    if (hasAllData_)
        return end(Transfer::Outcome::Done);
    phase_ = kind == sdo::reply::blockRead || kind == sdo::reply::blockWrite ? Phase::Blocks : Phase::Segments;
    return false;
}

bool SdoFollower::takeReply(const can::Frame& frame) {
    if (frame.bytes[0] == sdo::abortCommand)
        return end(Transfer::Outcome::Refused, sdo::valueOf(frame));
    switch (phase_) {
    case Phase::Idle: return false;
    case Phase::Opening: return takeOpeningReply(frame);
    case Phase::Segments:
        if (!transfer_.writes) {
            append(sdo::segmentData(frame));
            hasAllData_ = (frame.bytes[0] & sdo::lastSegment) != 0;
        }
        return hasAllData_ && end(Transfer::Outcome::Done);
    case Phase::Blocks:
        if (transfer_.writes)
            takeAcknowledgement(frame);
        else
            takeBlockSegment(frame);
        return false;
    case Phase::BlockEnd:
        if (!transfer_.writes)
            takeBlockEnd(frame);
        return end(Transfer::Outcome::Done);
    }
    return false;
}

} // namespace vb::canopen
