#include "core/buses/canopen/protocol/sdo_client.h"

namespace vb::canopen {

void SdoClient::start(Transfer& transfer, can::Outbox& out, Instant now) {
    transfer_ = &transfer;
    transfer.outcome = Transfer::Outcome::Pending;
    transfer.isSizeKnown = true;
    transfer.confirmed = 0;
    if (!transfer.writes)
        transfer.data.clear();
    deadline_ = now + transfer.timeout;
    sawOtherObject_ = false;
    initiate(out);
}

void SdoClient::initiate(can::Outbox& out) {
    using namespace sdo;
    const Transfer& transfer = *transfer_;
    const auto size = static_cast<std::uint32_t>(transfer.data.size());
    phase_ = Phase::Initiating;
    toggle_ = false;
    announcedSize_.reset();
    if (!transfer.writes && transfer.inBlocks)
        out.add(sdo::initiate(requestId_, request::blockRead | withCrc, transfer.object, longestBlock));
    else if (!transfer.writes)
        out.add(sdo::initiate(requestId_, request::read, transfer.object));
    else if (transfer.inBlocks)
        out.add(sdo::initiate(requestId_, request::blockWrite | withCrc | blockSizeGiven, transfer.object, size));
    else if (size >= 1 && size <= 4)
        out.add(expeditedFrame(requestId_, request::write, transfer.object, transfer.data));
    else
        out.add(sdo::initiate(requestId_, request::write | sizeGiven, transfer.object, size));
}

void SdoClient::receive(const can::Frame& reply, can::Outbox& out, Instant now) {
    if (transfer_ == nullptr || reply.size != 8)
        return;
    // A late or doubled answer to an earlier request is passed over, and the right one may still come.
    const bool isAbort = reply.bytes[0] == sdo::abortCommand;
    const bool isOurs = sdo::objectOf(reply) == transfer_->object || (isAbort && sdo::objectOf(reply) == Object());
    if (phase_ == Phase::Initiating && !isOurs) {
        sawOtherObject_ = true;
        return;
    }
    deadline_ = now + transfer_->timeout;
    if (isAbort) {
        takeAbort(reply, out);
        return;
    }
    std::uint32_t code = 0;
    switch (phase_) {
    case Phase::Initiating:
        code = transfer_->writes ? takeWriteOpening(reply, out) : takeReadOpening(reply, out);
        break;
    case Phase::Segments: code = takeSegment(reply, out); break;
    case Phase::Blocks: code = takeBlock(reply, out); break;
    case Phase::BlockEnd: code = takeBlockEnd(reply, out); break;
    }
    if (code != 0)
        giveUp(Transfer::Outcome::Garbled, code, out);
}

void SdoClient::takeAbort(const can::Frame& reply, can::Outbox& out) {
    if (phase_ == Phase::Initiating && transfer_->inBlocks && sdo::valueOf(reply) == abort::unknownCommand) {
        transfer_->inBlocks = false;
        initiate(out);
        return;
    }
    transfer_->abortCode = sdo::valueOf(reply);
    drop(Transfer::Outcome::Refused);
}

std::uint32_t SdoClient::takeReadOpening(const can::Frame& reply, can::Outbox& out) {
    const Byte command = reply.bytes[0];
    if (transfer_->inBlocks && sdo::kindOf(reply) == sdo::reply::blockRead) {
        checksCrc_ = (command & sdo::withCrc) != 0;
        if ((command & sdo::blockSizeGiven) != 0)
            announcedSize_ = sdo::valueOf(reply);
        receiver_ = {};
        phase_ = Phase::Blocks;
        out.add(sdo::initiate(requestId_, sdo::blockStart, {}));
        return 0;
    }
    // The doubled answer to a write of the same object.
    if (sdo::kindOf(reply) == sdo::reply::write)
        return 0;
    if (sdo::kindOf(reply) != sdo::reply::read)
        return abort::unknownCommand;
    if ((command & sdo::expedited) != 0) {
        std::ranges::copy(sdo::expeditedData(reply), std::back_inserter(transfer_->data));
        transfer_->isSizeKnown = (command & sdo::sizeGiven) != 0;
        return endRead();
    }
    if ((command & sdo::sizeGiven) != 0)
        announcedSize_ = sdo::valueOf(reply);
    phase_ = Phase::Segments;
    nextSegment(out);
    return 0;
}

std::uint32_t SdoClient::takeWriteOpening(const can::Frame& reply, can::Outbox& out) {
    // The doubled answer to a read of the same object.
    if (sdo::kindOf(reply) == sdo::reply::read)
        return 0;
    if (sdo::kindOf(reply) != (transfer_->inBlocks ? sdo::reply::blockWrite : sdo::reply::write))
        return abort::unknownCommand;
    if (transfer_->inBlocks) {
        const Byte blockSize = reply.bytes[4];
        if (blockSize == 0 || blockSize > sdo::longestBlock)
            return abort::blockSize;
        sender_.start(blockSize);
        phase_ = Phase::Blocks;
    } else if (!transfer_->data.empty() && transfer_->data.size() <= 4) {
        drop(Transfer::Outcome::Done);
    } else {
        phase_ = Phase::Segments;
        nextSegment(out);
    }
    return 0;
}

void SdoClient::nextSegment(can::Outbox& out) {
    if (transfer_->writes)
        out.add(sdo::segment(requestId_, toggle_, ByteView(transfer_->data).subspan(transfer_->confirmed)));
    else
        out.add(sdo::initiate(requestId_, sdo::request::readSegment | (toggle_ ? sdo::toggleBit : 0), {}));
}

std::uint32_t SdoClient::takeSegment(const can::Frame& reply, can::Outbox& out) {
    Transfer& transfer = *transfer_;
    if (sdo::kindOf(reply) != (transfer.writes ? sdo::reply::writeSegment : sdo::reply::readSegment))
        return abort::unknownCommand;
    if (((reply.bytes[0] & sdo::toggleBit) != 0) != toggle_)
        return abort::toggle;
    toggle_ = !toggle_;
    if (transfer.writes) {
        transfer.confirmed = std::min(transfer.confirmed + sdo::segmentSize, transfer.data.size());
        if (transfer.confirmed == transfer.data.size())
            drop(Transfer::Outcome::Done);
        else
            nextSegment(out);
        return 0;
    }
    const ByteView data = sdo::segmentData(reply);
    std::ranges::copy(data, std::back_inserter(transfer.data));
    if ((reply.bytes[0] & sdo::lastSegment) != 0)
        return endRead();
    if (data.empty() || transfer.data.size() > readLimit)
        return abort::outOfMemory;
    nextSegment(out);
    return 0;
}

void SdoClient::acknowledgeBlock(can::Outbox& out) {
    out.add(receiver_.acknowledgement(requestId_));
    if (receiver_.isComplete())
        phase_ = Phase::BlockEnd;
}

std::uint32_t SdoClient::takeBlock(const can::Frame& reply, can::Outbox& out) {
    if (!transfer_->writes) {
        if (receiver_.take(reply, transfer_->data))
            acknowledgeBlock(out);
        return transfer_->data.size() > readLimit ? abort::outOfMemory : 0;
    }
    if (reply.bytes[0] != sdo::blockAcknowledged)
        return abort::unknownCommand;
    if (!sender_.acknowledge(reply))
        return abort::blockSize;
    transfer_->confirmed = std::min(sender_.confirmed(), transfer_->data.size());
    if (sender_.isComplete()) {
        phase_ = Phase::BlockEnd;
        out.add(sdo::BlockSender::endFrame(requestId_, transfer_->data));
    }
    return 0;
}

std::uint32_t SdoClient::takeBlockEnd(const can::Frame& reply, can::Outbox& out) {
    if (transfer_->writes) {
        if (reply.bytes[0] != sdo::blockEnded)
            return abort::unknownCommand;
        drop(Transfer::Outcome::Done);
        return 0;
    }
    if (!sdo::isBlockEnd(reply))
        return abort::unknownCommand;
    if (!sdo::BlockReceiver::finish(reply, checksCrc_, transfer_->data))
        return abort::crc;
    out.add(sdo::initiate(requestId_, sdo::blockEnded, {}));
    return endRead();
}

std::uint32_t SdoClient::endRead() {
    // Some devices announce a text's whole buffer, and pad or end it early. A number's size is checked by its reader.
    if (announcedSize_ && *announcedSize_ != 0 && transfer_->data.size() > *announcedSize_)
        transfer_->data.resize(*announcedSize_);
    drop(Transfer::Outcome::Done);
    return 0;
}

Instant SdoClient::poll(can::Outbox& out, std::size_t room, Instant now) {
    const auto hasSegment = [this] {
        return transfer_ != nullptr && transfer_->writes && phase_ == Phase::Blocks && sender_.hasSegment();
    };
    if (hasSegment())
        deadline_ = now + transfer_->timeout;
    while (hasSegment() && out.frames() < room)
        out.add(sender_.nextSegment(requestId_, transfer_->data));
    if (hasSegment())
        return now;
    if (transfer_ == nullptr)
        return Instant::max();
    if (now < deadline_)
        return deadline_;
    if (phase_ == Phase::Blocks && !transfer_->writes && receiver_.hasBegunBlock()) {
        // The block's last segment was lost.
        acknowledgeBlock(out);
        deadline_ = now + transfer_->timeout;
        return deadline_;
    }
    // Without the abort, the device would stay in the transfer.
    const bool isStuck = phase_ == Phase::Initiating && sawOtherObject_;
    if (transfer_->isProbe && phase_ == Phase::Initiating && !isStuck)
        drop(Transfer::Outcome::Unanswered);
    giveUp(isStuck ? Transfer::Outcome::Garbled : Transfer::Outcome::Unanswered, abort::timeout, out);
    return now;
}

void SdoClient::giveUp(Transfer::Outcome outcome, std::uint32_t code, can::Outbox& out) {
    if (transfer_ == nullptr)
        return;
    out.add(sdo::initiate(requestId_, sdo::abortCommand, transfer_->object, code));
    transfer_->abortCode = code;
    drop(outcome);
}

void SdoClient::drop(Transfer::Outcome outcome) {
    if (transfer_ != nullptr)
        transfer_->outcome = outcome;
    transfer_ = nullptr;
}

} // namespace vb::canopen
