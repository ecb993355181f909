#include "core/buses/devicenet/protocol/node.h"

#include <utility>

namespace vb::devicenet {
namespace {

/// Long enough for one repeated fragment.
constexpr Duration replyPatience = 2s;
/// Polls do not feed the explicit connection's watchdog of 10 s.
constexpr Duration keepAlivePeriod = 2s;
constexpr Byte ucmmMessage = 4;
constexpr Duration hastyPatience = 100ms;

} // namespace

void Node::submit(const std::shared_ptr<Query>& query) {
    if (phase_ == Phase::Ready && !leaving_)
        queries_.push_back(query);
    else
        query->done = true;
}

void Node::endQueries() {
    if (const auto query = std::exchange(running_, nullptr))
        query->done = true;
    for (const auto& query : std::exchange(queries_, {}))
        query->done = true;
}

void Node::release() {
    leaving_ = true;
    client_ = nullptr;
}

void Node::enter(Phase phase) {
    phase_ = phase;
    misses_ = 0;
    leftover_ = Leftover::Unknown;
}

void Node::drop(Problem problem, Instant now) {
    if (phase_ == Phase::Closed)
        return;
    problem_ = problem;
    enter(polls_ && !leaving_ ? Phase::Waiting : Phase::Closed);
    dueAt_ = now + settings_.patience;
    awaited_.reset();
    ucmm_.reset();
    held_ = format_ = 0;
    identityChecked_ = 0;
    endQueries();
    if (client_ != nullptr)
        client_->pollsLost();
}

void Node::ask(const Request& request, Outbox& out, Instant now) {
    const bool unconnected = !ucmm_ && request.path == allocationPath;
    auto body = encode(request, unconnected ? Byte{0} : format_);
    if (!body) {
        conclude(Response{status::noObject}, now);
        return;
    }
    const bool transaction = !unconnected && (transaction_ = !transaction_);
    port_ = ucmm_ ? ExplicitPort(group3(settings_.mac, ucmmMessage), mac_)
                  : ExplicitPort(group2(mac_, unconnected ? Group2::Unconnected : Group2::Request), settings_.mac);
    port_.send(std::move(*body), transaction, out, now);
    awaited_ = {ucmm_ ? ucmm_->responseId : group2(mac_, Group2::Response), request.service, transaction,
                now + (phase_ == Phase::Allocating ? openingPatience() : replyPatience)};
    dueAt_ = now + keepAlivePeriod;
}

void Node::askUcmm(Bytes body, Outbox& out, Instant now) {
    awaited_ = {group3(mac_, ucmmResponse), body.front(), false,
                now + (phase_ == Phase::OpeningUcmm ? openingPatience() : settings_.patience)};
    port_ = ExplicitPort(group3(settings_.mac, ucmmRequest), mac_);
    port_.send(std::move(body), false, out, now);
}

void Node::allocate(Byte choice, Outbox& out, Instant now) {
    ask(leftover_ == Leftover::Found ? Request{service::release, allocationPath, {choice}}
                                     : Request{service::allocate, allocationPath, {choice, settings_.mac}},
        out, now);
}

void Node::sendNext(Outbox& out, Instant now) {
    if (leaving_ && phase_ < Phase::Releasing) {
        endQueries();
        enter(Phase::Releasing);
    }
    if (phase_ == Phase::Releasing && held_ == 0)
        enter(Phase::ClosingUcmm);
    if (phase_ == Phase::ClosingUcmm && !ucmm_)
        enter(Phase::Closed);
    if (phase_ == Phase::Waiting && now >= dueAt_) {
        hasty_ = polls_ && problem_ == Problem::None;
        enter(groupTwoOnly_ ? Phase::Allocating : Phase::OpeningUcmm);
    }
    switch (phase_) {
    case Phase::OpeningUcmm: askUcmm({service::allocate, 2, 0x30 | ucmmMessage}, out, now); break;
    case Phase::Allocating: allocate(explicitChoice, out, now); break;
    case Phase::CheckingIdentity: ask({.path = identity_.at(identityChecked_).first}, out, now); break;
    case Phase::AllocatingPoll: allocate(pollChoice, out, now); break;
    case Phase::ReadingInputSize: ask({.path = inputSizePath}, out, now); break;
    case Phase::ReadingOutputSize: ask({.path = outputSizePath}, out, now); break;
    case Phase::SettingRate:
        ask({service::set, packetRatePath, littleEndian(settings_.packetRate / 1ms, 2)}, out, now);
        break;
    case Phase::Ready:
        if (!queries_.empty()) {
            running_ = queries_.front();
            queries_.pop_front();
            ask(running_->request, out, now);
        } else if (now >= dueAt_) {
            ask({.path = identity::vendor}, out, now);
        }
        break;
    case Phase::Releasing: ask({service::release, allocationPath, {held_}}, out, now); break;
    case Phase::ClosingUcmm: askUcmm({service::release, ucmm_->instance[0], ucmm_->instance[1]}, out, now); break;
    case Phase::Waiting:
    case Phase::Closed: break;
    }
}

Duration Node::openingPatience() const {
    return hasty_ ? std::min<Duration>(settings_.patience, hastyPatience) : settings_.patience;
}

void Node::enterConnected() {
    hasty_ = false;
    if (identityChecked_ < identity_.size())
        enter(Phase::CheckingIdentity);
    else
        enter(polls_ && settings_.polls ? Phase::AllocatingPoll : Phase::Ready);
}

void Node::concludeIdentity(const Response& response) {
    if (response.general != 0 || response.data != identity_.at(identityChecked_).second) {
        // One odd answer may be a late one to an earlier question.
        if (++misses_ < 3)
            return;
        problem_ = Problem::Replaced;
        leaving_ = true;
        return;
    }
    ++identityChecked_;
    enterConnected();
}

void Node::concludeOpening(const std::optional<Response>& response, Instant now) {
    if (!response) {
        if (hasty_ || ++misses_ == 2)
            enter(Phase::Allocating);
    } else if (const Bytes& data = response->data; data.size() >= 4 && (data[0] & 0x0F) <= highestFormat) {
        format_ = data[0] & 0x0F;
        ucmm_ = {group3(mac_, data[1] & 0x07U), {data[2], data[3]}};
        enterConnected();
    } else {
        refusal_ = *response;
        drop(Problem::Refused, now);
    }
}

void Node::concludeAllocation(const Response& response, Instant now) {
    const bool forPolls = phase_ == Phase::AllocatingPoll;
    if (leftover_ == Leftover::Found) {
        leftover_ = Leftover::Released;
    } else if (response.general == 0 && forPolls) {
        held_ |= pollChoice;
        enter(Phase::ReadingInputSize);
    } else if (response.general == 0 && (response.number() & 0x0FU) <= highestFormat) {
        held_ = explicitChoice;
        format_ = response.number() & 0x0FU;
        groupTwoOnly_ = true;
        enterConnected();
    } else if (response.additional == status::ownedByAnother) {
        // An open UCMM connection is closed before we leave.
        problem_ = Problem::Owned;
        leaving_ = true;
    } else if (response.general == status::alreadySo && leftover_ == Leftover::Unknown) {
        leftover_ = Leftover::Found;
    } else if (forPolls && response.general != status::alreadySo && inputSize_ + outputs_.size() == 0) {
        enter(Phase::Ready);
    } else {
        refusal_ = response;
        drop(Problem::Refused, now);
    }
}

void Node::concludeSetup(const Response& response, Instant now) {
    if (response.general != 0 || (phase_ != Phase::SettingRate && response.number() > ByteBuffer::capacity)) {
        refusal_ = response.general != 0 ? response : Response{status::tooLong};
        drop(Problem::Refused, now);
    } else if (phase_ == Phase::ReadingInputSize) {
        inputSize_ = response.number();
        enter(Phase::ReadingOutputSize);
    } else if (phase_ == Phase::ReadingOutputSize) {
        outputs_.zero(response.number());
        enter(Phase::SettingRate);
    } else {
        heardAt_ = now;
        pollAnswered_ = true;
        enter(Phase::Ready);
    }
}

void Node::conclude(const std::optional<Response>& response, Instant now) {
    awaited_.reset();
    if (const auto query = std::exchange(running_, nullptr)) {
        query->response = response;
        query->done = true;
    }
    if (phase_ == Phase::OpeningUcmm) {
        concludeOpening(response, now);
    } else if (phase_ == Phase::Releasing || phase_ == Phase::ClosingUcmm) {
        enter(phase_ == Phase::Releasing ? Phase::ClosingUcmm : Phase::Closed);
    } else if (!response && hasty_) {
        hasty_ = false;
        enter(Phase::OpeningUcmm);
    } else if (!response) {
        if (++misses_ >= (phase_ == Phase::Allocating ? 2 : 3))
            drop(Problem::Silent, now);
    } else if (phase_ == Phase::Allocating || phase_ == Phase::AllocatingPoll) {
        concludeAllocation(*response, now);
    } else if (phase_ == Phase::CheckingIdentity) {
        concludeIdentity(*response);
    } else if (phase_ == Phase::Ready) {
        misses_ = 0;
    } else {
        concludeSetup(*response, now);
    }
}

void Node::receive(const can::Frame& frame, Outbox& out, Instant now) {
    const ByteView data = frame.data();
    if (frame.id == pollResponse(mac_) && phase_ == Phase::Ready && isPolled()) {
        if (!assembler_.takeImage(data, inputSize_))
            return;
        pollAnswered_ = true;
        heardAt_ = now;
        problem_ = Problem::None;
        inputs_.assign(assembler_.message());
        if (client_ != nullptr)
            client_->takePoll(inputs_.view(), now);
    } else if (frame.id == group2(mac_, Group2::DuplicateCheck) && !data.empty() && data[0] < 0x80 && held_ != 0) {
        drop(Problem::Restarted, now);
    } else if (awaited_ && frame.id == awaited_->id && !data.empty() && (data[0] & header::mac) == settings_.mac &&
               ((data[0] & header::transaction) != 0) == awaited_->transaction) {
        const auto body = port_.receive(data, out, now);
        if ((data[0] & header::fragmented) != 0)
            awaited_->deadline = now + replyPatience;
        if (const auto response = body ? decodeResponse(*body, awaited_->service) : std::nullopt)
            conclude(response, now);
    }
}

Instant Node::exchange(Outbox& out, Instant now) {
    if (isPolled() && now - heardAt_ >= 4 * settings_.packetRate) {
        drop(Problem::NoInputs, now);
        return now;
    }
    const auto nextPoll = [&] {
        if (!pollAnswered_ && isPolled())
            return polledAt_ + settings_.packetRate / 2;
        return client_ != nullptr && isPolled() && client_->isInAHurry() ? polledAt_ : polledAt_ + settings_.pollPeriod;
    };
    if (now < nextPoll())
        return nextPoll();
    polledAt_ = now;
    outputs_.zero(outputs_.size());
    idle_ = client_ == nullptr || !client_->fillPoll(outputs_.span(), now);
    if (isPolled()) {
        pollAnswered_ = false;
        assembler_.reset();
        out.addImage(group2(mac_, Group2::Poll), sent());
    } else if (client_ != nullptr) {
        // A slave without polled I/O counts as live while its explicit connection is.
        problem_ = Problem::None;
        client_->takePoll({}, now);
    }
    return nextPoll();
}

Instant Node::advance(Outbox& out, Instant now) {
    if (awaited_ && now >= awaited_->deadline)
        conclude(std::nullopt, now);
    if (awaited_)
        port_.poll(out, now);
    else
        sendNext(out, now);
    const Instant wakeAt = awaited_ ? awaited_->deadline : dueAt_;
    if (phase_ == Phase::Ready && polls_ && !leaving_)
        return std::min(wakeAt, exchange(out, now));
    return phase_ == Phase::Closed ? Instant::max() : wakeAt;
}

} // namespace vb::devicenet
