#include "devices/dma22/dma22_exchange.h"

namespace vb::dma22 {
namespace {

constexpr Duration replyPatience = 700ms;
constexpr int fewestCycles = 12;
constexpr int toleratedSilences = 2;

} // namespace

Exchange::Exchange(IoSizes sizes, Byte firstModule) : sizes_(sizes), firstModule_(firstModule) {
    channels_.reserve(highestModule);
    for (int module = 1; module <= highestModule; ++module)
        channels_.emplace_back(static_cast<Byte>(module));
}

template <typename Suits>
std::size_t Exchange::nextModule(std::size_t last, const Suits& suits) const {
    for (std::size_t ahead = 0; ahead < highestModule; ++ahead) {
        const std::size_t module = (last + ahead) % highestModule + 1;
        if (suits(module, channels_[module - 1]))
            return module;
    }
    return 0;
}

void Exchange::detach(Byte module, Instant now) {
    noticeStops(now);
    channelOf(module).detach();
}

void Exchange::start(std::vector<Request> jobs) {
    jobs_ = std::move(jobs);
    replies_.clear();
    replies_.reserve(jobs_.size());
    failed_ = false;
    if (purpose_ == Purpose::Job)
        purpose_ = Purpose::None;
}

void Exchange::noticeStops(Instant now) {
    // The modules that CMD 15 drives together lose control together.
    const auto lostControl = [now](const Channel& each) { return each.wasCommanded() && each.hasNewStop(now); };
    if (std::ranges::any_of(cyclicChannels(), lostControl))
        std::ranges::for_each(cyclicChannels(), &Channel::endControl);
    for (std::size_t module = 1; Channel & each : channels_) {
        if (each.hasNewStop(now)) {
            each.acknowledgeStop(now);
            outdated_ = true;
            if (isCyclic(module))
                cyclic_ = CyclicState::Stopping;
            else
                each.beginStop();
        }
        ++module;
    }
}

bool Exchange::outputsRevoked(Instant now) {
    noticeStops(now);
    return outdated_;
}

void Exchange::writeOutputs(ByteSpan outputs, Instant now) {
    if (cyclic_ == CyclicState::Off && std::ranges::any_of(cyclicChannels(), &Channel::isInControl))
        cyclic_ = CyclicState::Running;
    noticeStops(now);
    if (outdated_ || purpose_ == Purpose::None)
        compose(now);
    std::ranges::copy(telegram_.view(), outputs.begin());
}

void Exchange::compose(Instant now) {
    outdated_ = false;
    sentAt_ = now;
    cycles_ = 0;
    purpose_ = choosePurpose();
    module_ = moduleFor(purpose_);
    // Another thread may just have taken control, which turns a watched module into an awaited one.
    if (module_ == 0 && (purpose_ == Purpose::Awaited || purpose_ == Purpose::Watched))
        purpose_ = Purpose::None;
    telegram_.zero(sizes_.outputs);
    // The node answers only a changed telegram, and the reply that it still shows must not pass for the new one.
    ++tag_;
    if (tag_ == shownTag_)
        ++tag_;
    switch (purpose_) {
    case Purpose::Stop:
        lastStopped_ = module_;
        if (channelOf(module_).needsLastResort() && fitsCyclic(sizes_.outputs, sizes_.inputs, module_))
            composeCyclic(module_, now);
        else
            channelOf(module_).stopRequest().encode(telegram_.span(), tag_);
        break;
    case Purpose::Cyclic: composeCyclic(cyclicModules_, now); break;
    case Purpose::Job: jobs_[replies_.size()].encode(telegram_.span(), tag_); break;
    case Purpose::Awaited:
    case Purpose::Watched: channelOf(module_).roundRequest(now).encode(telegram_.span(), tag_); break;
    case Purpose::None:
        // Something harmless, whose reply is not awaited.
        --tag_;
        Request{.module = firstModule_}.encode(telegram_.span(), tag_);
        break;
    }
}

Exchange::Purpose Exchange::choosePurpose() {
    using enum Purpose;
    if (cyclic_ == CyclicState::Stopping)
        return Cyclic;
    if (hasWork(Stop))
        return Stop;
    if (!shownTag_)
        return None;
    // A module that is only watched has few turns, so that it hardly slows one under control.
    constexpr std::array turns{Cyclic, Awaited, Job, Cyclic, Awaited, Job, Cyclic, Awaited, Job, Watched};
    for (std::size_t tried = 0; tried < turns.size(); ++tried) {
        turn_ = (turn_ + 1) % turns.size();
        if (hasWork(turns.at(turn_)))
            return turns.at(turn_);
    }
    return None;
}

bool Exchange::hasWork(Purpose purpose) const {
    switch (purpose) {
    case Purpose::Cyclic: return cyclic_ != CyclicState::Off;
    case Purpose::Job: return busy();
    case Purpose::Watched: return !busy() && moduleFor(purpose) != 0;
    case Purpose::Stop:
    case Purpose::Awaited:
    case Purpose::None: break;
    }
    return moduleFor(purpose) != 0;
}

std::size_t Exchange::moduleFor(Purpose purpose) const {
    if (purpose == Purpose::Stop) {
        // Every module gets its disable before any is checked.
        const auto isDisabling = [](std::size_t, const Channel& each) { return each.isDisabling(); };
        const auto isStopping = [](std::size_t, const Channel& each) { return each.isStopping(); };
        const std::size_t disabling = nextModule(lastStopped_, isDisabling);
        return disabling != 0 ? disabling : nextModule(lastStopped_, isStopping);
    }
    if (purpose != Purpose::Awaited && purpose != Purpose::Watched)
        return 0;
    const bool awaited = purpose == Purpose::Awaited;
    return nextModule(awaited ? lastAwaited_ : lastWatched_, [&](std::size_t module, const Channel& each) {
        return each.isAttached() && !isCyclic(module) && each.isAwaited() == awaited;
    });
}

void Exchange::composeCyclic(std::size_t count, Instant now) {
    const ByteSpan bytes = telegram_.span();
    bytes[0] = tag_;
    bytes[1] = static_cast<Byte>(count);
    bytes[2] = static_cast<Byte>(Command::Cyclic);
    for (std::size_t module = 1; module <= count; ++module)
        channelOf(module).outputs(now).encode(bytes.subspan(headerSize + (module - 1) * moduleOutputs, moduleOutputs));
}

void Exchange::readInputs(ByteView inputs, Instant now) {
    shownTag_ = inputs[0];
    // The reply to a telegram from before a stop says nothing of that stop.
    if (purpose_ == Purpose::None || outdated_)
        return;
    ++cycles_;
    if (const auto reply = decodeReply(telegram_.view(), inputs))
        takeReply(std::exchange(purpose_, Purpose::None), *reply, now);
    else if (cycles_ >= fewestCycles && now - sentAt_ > replyPatience)
        timedOut();
}

void Exchange::takeReply(Purpose purpose, const Reply& reply, Instant now) {
    silences_ = 0;
    switch (purpose) {
    case Purpose::None: break;
    case Purpose::Stop: channelOf(module_).takeStopReply(reply); break;
    case Purpose::Job:
        if (busy())
            replies_.push_back(reply);
        break;
    case Purpose::Awaited:
    case Purpose::Watched: {
        const bool roundEnded = channelOf(module_).takeRoundReply(reply, now);
        if (roundEnded)
            (purpose == Purpose::Awaited ? lastAwaited_ : lastWatched_) = module_;
        break;
    }
    case Purpose::Cyclic:
        if (reply.exception != 0) {
            cyclicFailed(reply.exception);
            break;
        }
        cyclic_ = CyclicState::Running;
        if (reply.module > 0 && isCyclic(reply.module))
            channelOf(reply.module).takeCyclic(reply, now);
        break;
    }
}

void Exchange::cyclicFailed(Byte code) {
    for (Channel& each : cyclicChannels())
        each.lose(Command::Cyclic, code);
    if (cyclic_ == CyclicState::Running) {
        cyclic_ = CyclicState::Stopping;
        return;
    }
    // Not even the stop got through. One dead module is enough for that, and must not keep the others running.
    std::ranges::for_each(cyclicChannels(), &Channel::beginStop);
    cyclic_ = CyclicState::Off;
    cyclicModules_ = 0;
}

void Exchange::timedOut() {
    const Purpose purpose = std::exchange(purpose_, Purpose::None);
    if (purpose == Purpose::Cyclic)
        cyclicFailed(0);
    if (purpose == Purpose::Awaited)
        channelOf(module_).lose();
    if (purpose == Purpose::Stop && channelOf(module_).needsLastResort())
        channelOf(module_).takeStopReply({});
    if (purpose == Purpose::Job && Request::decode(telegram_.view()).command == Command::Write)
        failed_ = true;
    ++silences_;
    if (silences_ > toleratedSilences) {
        silences_ = 0;
        loseAll();
    }
}

void Exchange::loseAll() {
    failed_ = failed_ || busy();
    for (Channel& each : channels_)
        each.lose();
}

void Exchange::exchangeEnded() {
    purpose_ = Purpose::None;
    shownTag_.reset();
    loseAll();
    // The modules may have restarted, and so have lost their disable.
    if (cyclic_ == CyclicState::Running)
        cyclic_ = CyclicState::Stopping;
    for (Channel& each : channels_)
        if (each.isStopping())
            each.beginStop();
}

} // namespace vb::dma22
