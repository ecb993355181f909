#include "core/buses/canopen/protocol/sdo_server.h"

namespace vb::canopen {

void SdoServer::receive(const can::Frame& request, can::Outbox& out) {
    if (request.size != 8)
        return;
    replyId_ = id::sdoReply + nodeOf(request.id);
    if (request.bytes[0] == sdo::abortCommand) {
        reset();
    } else if (const std::uint32_t code = data_.size() > writeLimit ? abort::outOfMemory : serve(request, out);
               code != 0) {
        out.add(sdo::initiate(replyId_, sdo::abortCommand, object_, code));
        data_.clear();
        reset();
    }
}

std::uint32_t SdoServer::serve(const can::Frame& request, can::Outbox& out) {
    if (phase_ == Phase::BlockWriting) {
        if (receiver_.take(request, data_))
            out.add(receiver_.acknowledgement(replyId_));
        phase_ = receiver_.isComplete() ? Phase::BlockWriteEnd : phase_;
        return 0;
    }
    switch (sdo::kindOf(request)) {
    case sdo::request::read: return openRead(request, out);
    case sdo::request::write: return openWrite(request, out);
    case sdo::request::readSegment:
        return phase_ == Phase::Reading ? serveSegment(request, out) : abort::unknownCommand;
    case sdo::request::writeSegment:
        return phase_ == Phase::Writing ? serveSegment(request, out) : abort::unknownCommand;
    case sdo::request::blockRead: return serveBlockRead(request, out);
    case sdo::request::blockWrite: return serveBlockWrite(request, out);
    default: return abort::unknownCommand;
    }
}

void SdoServer::begin(Phase phase, const can::Frame& request) {
    phase_ = phase;
    object_ = sdo::objectOf(request);
    data_.clear();
    sent_ = 0;
    toggle_ = false;
}

std::uint32_t SdoServer::commit(const can::Frame& answer, can::Outbox& out) {
    reset();
    const std::uint32_t code = dictionary_.write(object_, data_);
    if (code == 0)
        out.add(answer);
    return code;
}

std::uint32_t SdoServer::openRead(const can::Frame& request, can::Outbox& out) {
    begin(Phase::Reading, request);
    if (const std::uint32_t code = dictionary_.read(object_, data_); code != 0)
        return code;
    const bool fits = !data_.empty() && data_.size() <= 4;
    if (habits_.omitsSizes)
        out.add(sdo::initiate(replyId_, sdo::reply::read | (fits ? sdo::expedited : 0), object_,
                              fits ? numberIn(data_) : 0));
    else if (fits)
        out.add(sdo::expeditedFrame(replyId_, sdo::reply::read, object_, data_));
    else
        out.add(sdo::initiate(replyId_, sdo::reply::read | sdo::sizeGiven, object_,
                              static_cast<std::uint32_t>(data_.size())));
    if (fits)
        reset();
    return 0;
}

std::uint32_t SdoServer::openWrite(const can::Frame& request, can::Outbox& out) {
    begin(Phase::Writing, request);
    const can::Frame answer = sdo::initiate(replyId_, sdo::reply::write, object_);
    if ((request.bytes[0] & sdo::expedited) == 0) {
        out.add(answer);
        return 0;
    }
    std::ranges::copy(sdo::expeditedData(request), std::back_inserter(data_));
    return commit(answer, out);
}

std::uint32_t SdoServer::serveSegment(const can::Frame& request, can::Outbox& out) {
    const bool toggle = toggle_;
    if (((request.bytes[0] & sdo::toggleBit) != 0) != toggle)
        return abort::toggle;
    toggle_ = !toggle;
    if (phase_ == Phase::Reading) {
        out.add(sdo::segment(replyId_, toggle, ByteView(data_).subspan(sent_)));
        sent_ += sdo::segmentSize;
        if (sent_ >= data_.size())
            reset();
        return 0;
    }
    std::ranges::copy(sdo::segmentData(request), std::back_inserter(data_));
    const can::Frame answer = sdo::initiate(replyId_, sdo::reply::writeSegment | (toggle ? sdo::toggleBit : 0), {});
    if ((request.bytes[0] & sdo::lastSegment) != 0)
        return commit(answer, out);
    out.add(answer);
    return 0;
}

std::uint32_t SdoServer::serveBlockRead(const can::Frame& request, can::Outbox& out) {
    const Byte command = request.bytes[0];
    if ((command & 3U) == 0) {
        begin(Phase::BlockReading, request);
        const Byte blockSize = request.bytes[4];
        if (!habits_.hasBlocks)
            return abort::unknownCommand;
        if (blockSize == 0 || blockSize > sdo::longestBlock)
            return abort::blockSize;
        if (const std::uint32_t code = dictionary_.read(object_, data_); code != 0)
            return code;
        sender_.start(blockSize);
        out.add(sdo::initiate(replyId_, sdo::reply::blockRead | sdo::withCrc | sdo::blockSizeGiven, object_,
                              static_cast<std::uint32_t>(data_.size())));
        return 0;
    }
    if (phase_ != Phase::BlockReading)
        return abort::unknownCommand;
    if (command == sdo::blockEnded) {
        reset();
        return 0;
    }
    if (command == sdo::blockAcknowledged && !sender_.acknowledge(request))
        return abort::blockSize;
    if (sender_.isComplete())
        out.add(sdo::BlockSender::endFrame(replyId_, data_));
    while (sender_.hasSegment())
        out.add(sender_.nextSegment(replyId_, data_));
    return 0;
}

std::uint32_t SdoServer::serveBlockWrite(const can::Frame& request, can::Outbox& out) {
    if (sdo::isBlockEnd(request)) {
        if (phase_ != Phase::BlockWriteEnd)
            return abort::unknownCommand;
        if (!sdo::BlockReceiver::finish(request, checksCrc_, data_))
            return abort::crc;
        return commit(sdo::initiate(replyId_, sdo::blockEnded, {}), out);
    }
    begin(Phase::BlockWriting, request);
    if (!habits_.hasBlocks)
        return abort::unknownCommand;
    checksCrc_ = (request.bytes[0] & sdo::withCrc) != 0;
    receiver_ = {};
    out.add(sdo::initiate(replyId_, sdo::reply::blockWrite | sdo::withCrc, object_, sdo::longestBlock));
    return 0;
}

} // namespace vb::canopen
