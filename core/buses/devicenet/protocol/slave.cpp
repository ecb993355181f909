#include "core/buses/devicenet/protocol/slave.h"

namespace vb::devicenet {
namespace {

constexpr Duration explicitWatchdog = 10s;
constexpr Byte slaveMessage = 3;

} // namespace

void Slave::sendCheck(bool isResponse, Outbox& out) const {
    out.add(duplicateCheck(mac_, isResponse, traits_.vendor, serialNumber_));
}

void Slave::restart(Outbox& out) {
    predefined_.reset();
    dynamic_.reset();
    polling_ = Polling::Absent;
    sendCheck(false, out);
}

void Slave::poll(Outbox& out, Instant now) {
    for (auto* each : {&predefined_, &dynamic_}) {
        if (*each && now >= (*each)->lapsesAt)
            each->reset();
        if (*each)
            (*each)->port.poll(out, now);
    }
    if (polling_ == Polling::Established && packetRate_ > 0ms && now >= watchdogAt_) {
        polling_ = Polling::TimedOut;
        application_.watchdogExpired();
    }
    if (polling_ != Polling::Established && !predefined_ && !dynamic_)
        polling_ = Polling::Absent;
}

void Slave::receive(const can::Frame& frame, Outbox& out, Instant now) {
    poll(out, now);
    const ByteView data = frame.data();
    if (frame.id == group2(mac_, Group2::Poll))
        answerPoll(data, out, now);
    if (data.size() < 2)
        return;
    const bool namesUs = (data[0] & header::mac) == mac_;
    if (frame.id == group2(mac_, Group2::DuplicateCheck) && data[0] < 0x80)
        sendCheck(true, out);
    else if (frame.id == group2(mac_, Group2::Unconnected) && !traits_.ucmm)
        answerUnconnected(data, out, now);
    else if (frame.id == group3(macIn(frame.id), ucmmRequest) && namesUs && traits_.ucmm)
        answerUcmm(frame, out, now);
    else if (predefined_ && frame.id == predefined_->requestId && (data[0] & header::mac) == predefined_->master)
        answer(*predefined_, data, out, now);
    else if (dynamic_ && frame.id == dynamic_->requestId && namesUs)
        answer(*dynamic_, data, out, now);
}

void Slave::answerUcmm(const can::Frame& frame, Outbox& out, Instant now) {
    const Byte master = macIn(frame.id);
    const Byte asked = frame.bytes[1];
    Response response;
    if (asked == service::allocate && frame.size == 4 && frame.bytes[3] >> 4 == 3) {
        dynamic_ = {master, group3(master, frame.bytes[3] & 0x0FU), ExplicitPort(group3(mac_, slaveMessage), master),
                    now + explicitWatchdog};
        response.data = {traits_.format, slaveMessage, 10, 0};
    } else if (asked == service::release && dynamic_ && frame.size == 4 && frame.bytes[2] == 10) {
        dynamic_.reset();
    } else {
        response.general = status::noResource;
    }
    ExplicitPort(group3(mac_, ucmmResponse), master)
        .send(encode(response, asked), (frame.bytes[0] & header::transaction) != 0, out, now);
}

void Slave::answerUnconnected(ByteView data, Outbox& out, Instant now) {
    const Byte master = data[0] & header::mac;
    const auto request = decodeRequest(data.subspan(1), 0);
    const Response response = request && request->path == allocationPath ? allocateOrRelease(*request, master, now)
                                                                         : Response{status::noResource, 3};
    ExplicitPort(group2(mac_, Group2::Response), master)
        .send(encode(response, data[1]), (data[0] & header::transaction) != 0, out, now);
}

void Slave::answer(Connection& connection, ByteView data, Outbox& out, Instant now) {
    connection.lapsesAt = now + explicitWatchdog;
    const auto body = connection.port.receive(data, out, now);
    if (!body || body->empty())
        return;
    const auto request = decodeRequest(*body, traits_.format);
    const bool changesItself = request && request->path == allocationPath && !traits_.ucmm;
    const Response response =
        request && !changesItself ? serve(*request, connection.master, now) : Response{status::noService};
    connection.port.send(encode(response, body->front()), (data[0] & header::transaction) != 0, out, now);
}

Response Slave::serve(const Request& request, Byte master, Instant now) {
    if (request.path == allocationPath)
        return allocateOrRelease(request, master, now);
    const bool isStandard = request.path.objectClass == 1 || request.path.objectClass == 5;
    return isStandard ? serveStandard(request, now) : application_.serve(request);
}

Response Slave::allocateOrRelease(const Request& request, Byte master, Instant now) {
    const bool allocates = request.service == service::allocate;
    if ((!allocates && request.service != service::release) || request.data.size() != (allocates ? 2U : 1U))
        return {status::noResource, 3};
    const int held = (predefined_ ? explicitChoice : 0) | (polling_ != Polling::Absent ? pollChoice : 0);
    const int offered = explicitChoice | (traits_.inputSize + traits_.outputSize > 0 ? pollChoice : 0);
    const Byte choice = request.data[0];
    if (held != 0 && master != owner_)
        return {status::wrongState, status::ownedByAnother};
    if (choice == 0 || (choice & ~offered) != 0)
        return {status::noResource, 2};
    if (allocates ? (choice & held) != 0 : (choice & ~held) != 0)
        return {status::alreadySo, 2};
    owner_ = master;
    if ((choice & pollChoice) != 0)
        polling_ = allocates ? Polling::Configuring : Polling::Absent;
    if ((choice & explicitChoice) != 0 && allocates)
        predefined_ = {master, group2(mac_, Group2::Request), ExplicitPort(group2(mac_, Group2::Response), master),
                       now + explicitWatchdog};
    else if ((choice & explicitChoice) != 0)
        predefined_.reset();
    return {.data = allocates ? Bytes{traits_.format} : Bytes()};
}

Response Slave::serveStandard(const Request& request, Instant now) {
    const Path& path = request.path;
    if (path.objectClass == 5 && (path.instance != 2 || polling_ == Polling::Absent))
        return {status::noObject};
    if (request.service == service::set && path == packetRatePath && request.data.size() == 2) {
        if (polling_ == Polling::TimedOut)
            return {status::wrongState};
        packetRate_ = load(request.data, ByteOrder::Little) * 1ms;
        polling_ = Polling::Established;
        watchdogAt_ = now + std::max<Duration>(explicitWatchdog, 4 * packetRate_);
        return {.data = request.data};
    }
    if (request.service != service::get)
        return {request.service == service::set ? status::readOnly : status::noService};
    Bytes name{static_cast<Byte>(traits_.name.size())};
    std::ranges::copy(traits_.name, std::back_inserter(name));
    const std::vector<std::pair<Path, Bytes>> attributes{
        {identity::vendor, littleEndian(traits_.vendor, 2)},
        {identity::productCode, littleEndian(traits_.productCode, 2)},
        {identity::revision, {1, 1}},
        {identity::statusWord, {1, 0}},
        {identity::serialNumber, littleEndian(serialNumber_, 4)},
        {identity::name, name},
        {inputSizePath, littleEndian(static_cast<int>(traits_.inputSize), 2)},
        {outputSizePath, littleEndian(static_cast<int>(traits_.outputSize), 2)}};
    const auto found = std::ranges::find(attributes, path, &std::pair<Path, Bytes>::first);
    return found != attributes.end() ? Response{.data = found->second} : Response{status::noAttribute};
}

void Slave::answerPoll(ByteView data, Outbox& out, Instant now) {
    const bool idle = data.empty() || (traits_.outputSize > 8 && data.size() == 1 && data[0] == 0x3F);
    if (polling_ != Polling::Established ||
        (idle ? !traits_.answersIdlePolls : !assembler_.takeImage(data, traits_.outputSize)))
        return;
    watchdogAt_ = now + 4 * packetRate_;
    ByteBuffer inputs;
    inputs.zero(traits_.inputSize);
    application_.polled(idle ? ByteView() : assembler_.message(), inputs.span(), now);
    out.addImage(pollResponse(mac_), inputs.view());
}

} // namespace vb::devicenet
