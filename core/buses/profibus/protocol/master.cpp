#include "core/buses/profibus/protocol/master.h"

#include <utility>

namespace vb::profibus {
namespace {

constexpr Duration operatePeriod = 250ms;
/// How soon an idle master notices new work.
constexpr Duration idlePoll = 10ms;
/// A pause this short has passed by the time the operating system has delivered a reply and taken a request.
constexpr Duration negligiblePause = 50us;
/// A status request is not worth a long wait: most addresses are empty, and late replies are noted anyway.
constexpr Duration statusLatency = 12ms;
/// Plugging a cable in can produce a few bytes.
constexpr std::uint64_t toleratedGarbage = 8;
constexpr std::size_t frameOverhead = 11;

/// So much garbage in one period is more than a damaged reply, and is looked into.
constexpr std::uint64_t suspiciousGarbage = 32;
constexpr Duration garbagePeriod = 250ms;
/// A line that is only noisy is not paused more often than this.
constexpr Duration pauseInterval = 2s;

} // namespace

Station& Master::attach(StationSetup setup, CyclicClient& client) {
    return *stations_.emplace_back(
        std::make_unique<Station>(std::move(setup), client, settings_.address, settings_.watchdog, settings_.minTsdr));
}

void Master::detach(const Station& station) {
    if (exchange_ && exchange_->station == &station)
        exchange_->station = nullptr;
    std::erase_if(stations_, [&](const auto& each) { return each.get() == &station; });
}

MasterCounters Master::counters() const {
    MasterCounters result = counters_;
    result.garbageBytes = parser_.garbageBytes();
    result.strayBytes = parser_.strayBytes();
    return result;
}

void Master::opened(Instant now) {
    if (state_ == State::OtherMaster)
        return;
    state_ = State::Listening;
    sent_.fill({});
    const Duration claimTime = (6 + 2 * settings_.address) * settings_.timing.slot();
    quietUntil_ = now + std::max(settings_.listen, claimTime);
    garbageBeforeListening_ = parser_.garbageBytes();
    pausesMade_ = 0;
}

void Master::closed() {
    halt(state_ == State::OtherMaster ? state_ : State::Closed);
}

void Master::halt(State state) {
    state_ = state;
    for (const auto& station : stations_)
        station->restart(Station::Problem::NoAnswer, Instant());
    if (exchange_ && exchange_->query)
        exchange_->query->done = true;
    for (const auto& query : queries_)
        query->done = true;
    queries_.clear();
    exchange_.reset();
    peers_.fill({});
}

void Master::received(ByteView bytes, Instant now) {
    parser_.feed(bytes, [&](const Frame& frame) { onFrame(frame, now); });
    // Bytes come in bursts: while part of a frame is here, its rest is given time.
    if (exchange_ && parser_.hasPartialFrame())
        exchange_->deadline = std::clamp(now + exchange_->patience, exchange_->deadline, exchange_->lastDeadline);
}

void Master::onFrame(const Frame& frame, Instant now) {
    if (std::ranges::any_of(sent_, [&](const ByteBuffer& sent) { return sent.equals(frame.raw); })) {
        ++counters_.echoes;
        return;
    }
    if (tap_)
        tap_(frame.raw, now);
    judgeToken();
    if (state_ == State::OtherMaster)
        return;
    if (frame.kind == FrameKind::Token) {
        tokenFrom_ = frame.source;
        garbageBeforeToken_ = parser_.garbageBytes();
    } else if (frame.isRequest()) {
        otherMaster_ = frame.source;
        halt(State::OtherMaster);
    } else {
        if (frame.kind == FrameKind::Addressed)
            peers_.at(frame.source).heard = true;
        if (exchange_ && answers(frame, *exchange_))
            complete(frame, *exchange_, now);
        else if (frame.kind == FrameKind::Addressed && frame.destination == settings_.address)
            ++counters_.lateReplies;
    }
}

void Master::judgeToken() {
    if (const auto source = std::exchange(tokenFrom_, std::nullopt);
        source && parser_.garbageBytes() == garbageBeforeToken_) {
        otherMaster_ = *source;
        halt(State::OtherMaster);
    }
}

void Master::flush(Instant now) {
    parser_.flush([&](const Frame& frame) { onFrame(frame, now); });
    judgeToken();
}

bool Master::answers(const Frame& frame, const Exchange& exchange) const {
    if (frame.kind == FrameKind::ShortAcknowledge)
        return !exchange.expectsData;
    // A refusal has no data unit, hence no SAPs.
    return frame.source == exchange.address && frame.destination == settings_.address &&
           (frame.sourceSap == exchange.sap || (!frame.sourceSap && frame.data.empty()));
}

void Master::complete(const Frame& reply, Exchange exchange, Instant now) {
    exchange_.reset();
    Peer& peer = peers_.at(exchange.address);
    if (exchange.function != (fc::request | fc::fdlStatus)) {
        peer.countValid = true;
        peer.countBit = !peer.countBit;
    }
    // After a retry this may be the late reply to an earlier try. Its twin must pass before the next request.
    const Duration pause = exchange.retries > 0 ? exchange.patience : settings_.timing.idle();
    quietUntil_ = pause > negligiblePause ? now + pause : now;

    if (exchange.query) {
        exchange.query->function = reply.function;
        exchange.query->reply.assign(reply.data);
        exchange.query->done = true;
    }
    if (Station* station = exchange.station) {
        const Station::Phase before = station->phase();
        station->replied(reply, now);
        if (station->phase() == before)
            return;
        if (station->phase() == Station::Phase::Probing)
            peer = {.heard = true};
        if (station->phase() == Station::Phase::Exchanging)
            operateDue_ = now;
        // Clear reaches every slave that we own, so only the last to leave gets it.
        clearDue_ = station->phase() == Station::Phase::Unlocking && stations_.size() == 1;
    }
}

LineProtocol::Step Master::poll(Instant now) {
    if (state_ == State::Listening || state_ == State::Noisy)
        return listen(now);
    if (state_ == State::Active) {
        const Instant busyUntil = exchange_ ? exchange_->deadline : quietUntil_;
        if (now < busyUntil)
            return {.wakeAt = busyUntil};
        flush(now);
    }
    if (state_ != State::Active)
        return {.wakeAt = now + 10 * idlePoll};
    if (now < quietUntil_)
        return {.wakeAt = quietUntil_};
    if (exchange_)
        return timedOut(*exchange_, now);
    const std::optional<Step> pause = pauseForOtherRate(now);
    return pause ? *pause : startNext(now);
}

/// A master at another rate is garbage to us, as damaged replies are. But only it goes on while we are silent.
std::optional<LineProtocol::Step> Master::pauseForOtherRate(Instant now) {
    constexpr int pausesToBeSure = 2;
    if (pausesMade_ == 0 && now < judgeGarbageAt_)
        return std::nullopt;
    const std::uint64_t garbage = parser_.garbageBytes() - garbageJudged_;
    garbageJudged_ = parser_.garbageBytes();
    if (pausesMade_ == 0 && garbage < suspiciousGarbage) {
        judgeGarbageAt_ = now + garbagePeriod;
        return std::nullopt;
    }
    if (garbage == 0) {
        pausesMade_ = 0;
        judgeGarbageAt_ = now + pauseInterval;
        return std::nullopt;
    }
    if (pausesMade_ == pausesToBeSure) {
        pausesMade_ = 0;
        halt(State::Closed);
        opened(now);
        state_ = State::Noisy;
        return Step{.wakeAt = quietUntil_};
    }
    ++pausesMade_;
    quietUntil_ = now + std::min<Duration>(100ms, settings_.watchdog / 5);
    return Step{.wakeAt = quietUntil_};
}

/// Retries for silent stations must not run a healthy one's watchdog out.
bool Master::starvesOthers(const Exchange& exchange, Instant now) const {
    return std::ranges::any_of(stations_, [&](const auto& each) {
        return each.get() != exchange.station && each->phase() == Station::Phase::Exchanging &&
               now - each->lastData() > settings_.watchdog * 2 / 3;
    });
}

LineProtocol::Step Master::listen(Instant now) {
    if (parser_.garbageBytes() - garbageBeforeListening_ > toleratedGarbage) {
        opened(now);
        state_ = State::Noisy;
    }
    if (now < quietUntil_)
        return {.wakeAt = quietUntil_};
    state_ = State::Active;
    garbageJudged_ = parser_.garbageBytes();
    return {.wakeAt = now};
}

LineProtocol::Step Master::startNext(Instant now) {
    if (std::exchange(clearDue_, false))
        return broadcast(globalClear, now);
    if (now >= operateDue_ &&
        std::ranges::any_of(stations_, [](const auto& each) { return each->phase() == Station::Phase::Exchanging; })) {
        operateDue_ = now + operatePeriod;
        return broadcast(globalOperate, now);
    }
    Instant wakeAt = now + idlePoll;
    for (std::size_t tried = 0; tried <= stations_.size(); ++tried) {
        turn_ = turn_ < stations_.size() ? turn_ + 1 : 0;
        if (turn_ == stations_.size()) {
            if (!queries_.empty())
                return startQuery(now);
            continue;
        }
        Station& station = *stations_[turn_];
        if (station.dueAt() > now) {
            wakeAt = std::min(wakeAt, station.dueAt());
        } else if (const auto request = station.nextRequest(now)) {
            const Byte address = station.setup().address;
            if (station.phase() == Station::Phase::Probing)
                peers_.at(address) = {.heard = peers_.at(address).heard};
            const Step step = start(address, exchangeFunction(address), *request, now);
            if (exchange_)
                exchange_->station = &station;
            return step;
        }
    }
    return {.wakeAt = wakeAt};
}

Byte Master::exchangeFunction(Byte address) const {
    const Peer& peer = peers_.at(address);
    return fc::request | fc::exchangeHigh | (peer.countValid ? fc::countValid : 0) | (peer.countBit ? fc::countBit : 0);
}

LineProtocol::Step Master::startQuery(Instant now) {
    std::shared_ptr<Query> query = std::move(queries_.front());
    queries_.pop_front();
    const Byte function = query->sap ? exchangeFunction(query->address) : fc::request | fc::fdlStatus;
    const std::size_t replySize = query->sap && query->data.empty() ? 6 : 0;
    const Step step = start(query->address, function, {query->sap, query->data, replySize}, now);
    if (exchange_)
        exchange_->query = std::move(query);
    return step;
}

LineProtocol::Step Master::start(Byte address, Byte function, const Request& request, Instant now) {
    const bool isStatus = function == (fc::request | fc::fdlStatus);
    const Timing& timing = settings_.timing;
    const Duration patience =
        timing.slot() + (isStatus ? std::min(settings_.latency, statusLatency)
                                  : settings_.latency + timing.wireTime(frameOverhead + request.replySize));
    Exchange& exchange = exchange_.emplace(Exchange{.address = address,
                                                    .function = function,
                                                    .sap = request.sap,
                                                    .expectsData = isStatus || (request.sap && request.replySize > 0),
                                                    .patience = patience});
    return await(exchange, request.data, now);
}

LineProtocol::Step Master::await(Exchange& exchange, ByteView data, Instant now) {
    const Step step = transmit({.destination = exchange.address,
                                .source = settings_.address,
                                .function = exchange.function,
                                .destinationSap = exchange.sap,
                                .sourceSap = exchange.sap ? std::optional(Sap::Master) : std::nullopt,
                                .data = data},
                               now);
    exchange.deadline = step.wakeAt + exchange.patience;
    exchange.lastDeadline = exchange.deadline + exchange.patience + settings_.timing.wireTime(ByteBuffer::capacity);
    return {step.send, exchange.deadline};
}

LineProtocol::Step Master::timedOut(Exchange& exchange, Instant now) {
    ++counters_.timeouts;
    Peer& peer = peers_.at(exchange.address);
    // A first request, which has no valid count bit, is never retried: it is probed again in a later round.
    if ((exchange.function & fc::countValid) != 0 && exchange.retries < settings_.retries &&
        !starvesOthers(exchange, now)) {
        ++exchange.retries;
        ++counters_.retries;
        Frame previous;
        decode(sent_.at(lastSent_).view(), previous);
        const auto replacement = exchange.station != nullptr ? exchange.station->replacementRequest(now) : std::nullopt;
        return await(exchange, replacement ? replacement->data : previous.data, now);
    }
    if (exchange.function != (fc::request | fc::fdlStatus))
        peer = {.heard = peer.heard};
    if (exchange.station != nullptr)
        exchange.station->restart(Station::Problem::NoAnswer, now + restartPause);
    if (exchange.query && --exchange.query->attempts > 0)
        queries_.push_front(exchange.query);
    else if (exchange.query)
        exchange.query->done = true;
    exchange_.reset();
    return {.wakeAt = now};
}

LineProtocol::Step Master::broadcast(Byte command, Instant now) {
    const std::array<Byte, 2> data{command, 0};
    const Step step = transmit({.destination = broadcastAddress,
                                .source = settings_.address,
                                .function = fc::request | fc::sendHigh,
                                .destinationSap = Sap::GlobalControl,
                                .sourceSap = Sap::Master,
                                .data = data},
                               now);
    quietUntil_ = step.wakeAt + settings_.timing.slot() + settings_.broadcastSlack;
    return {step.send, quietUntil_};
}

/// The step's time is when the last bit will have left.
LineProtocol::Step Master::transmit(const Frame& frame, Instant now) {
    ++counters_.requests;
    lastSent_ = (lastSent_ + 1) % sent_.size();
    ByteBuffer& bytes = sent_.at(lastSent_);
    encode(frame, bytes);
    if (tap_)
        tap_(bytes.view(), now);
    return {bytes.view(), now + settings_.timing.wireTime(bytes.size())};
}

} // namespace vb::profibus
