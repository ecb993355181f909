#include "devices/dma22/dma22_exchange.h"

namespace vb::dma22 {
namespace {

constexpr Duration replyPatience = 700ms;
constexpr int fewestCycles = 12;
constexpr int toleratedSilences = 2;

} // namespace

void Exchange::start(std::vector<Request> jobs) {
    jobs_ = std::move(jobs);
    replies_.clear();
    replies_.reserve(jobs_.size());
    failed_ = false;
    if (purpose_ == Purpose::Job)
        purpose_ = Purpose::None;
}

void Exchange::writeOutputs(ByteSpan outputs, Instant now) {
    const bool stopping = gate_.outputsRevoked(now);
    gate_.fillOutputs({}, now);
    if (stopping || purpose_ == Purpose::None)
        compose(outputs.size(), stopping, now);
    std::ranges::copy(telegram_.view(), outputs.begin());
}

void Exchange::compose(std::size_t size, bool stopping, Instant now) {
    telegram_.zero(size);
    // The node answers only a changed telegram, and the reply that it still shows must not pass for the new one.
    if (++tag_ == shownTag_)
        ++tag_;
    sentAt_ = now;
    cycles_ = 0;
    stopPending_ = stopPending_ || stopping;
    const bool cyclic = gate_.wasEverInControl();
    if (cyclic && (stopPending_ || !busy() || lastPurpose_ != Purpose::Cyclic)) {
        purpose_ = Purpose::Cyclic;
        composeCyclic(now);
    } else if (busy() && shownTag_) {
        purpose_ = Purpose::Job;
        jobs_[replies_.size()].encode(telegram_.span(), tag_);
    } else if (shownTag_ && composePoll()) {
        purpose_ = Purpose::Poll;
    } else {
        // Something harmless, whose reply is not awaited.
        purpose_ = Purpose::None;
        Request().encode(telegram_.span(), --tag_);
    }
    lastPurpose_ = purpose_;
}

void Exchange::composeCyclic(Instant now) {
    const ByteSpan bytes = telegram_.span();
    bytes[0] = tag_;
    bytes[1] = static_cast<Byte>(cyclicModules_);
    bytes[2] = static_cast<Byte>(Command::Cyclic);
    for (std::size_t module = 1; std::cmp_less_equal(module, cyclicModules_); ++module) {
        const ByteSpan share = bytes.subspan(headerSize + (module - 1) * moduleOutputs, moduleOutputs);
        share[0] = busDisable;
        if (ProcessData* process = modules_.at(module).process)
            process->fillOutputs(share, now);
    }
}

bool Exchange::composePoll() {
    for (std::size_t tried = 0; tried <= modules_.size(); ++tried) {
        if (const ProcessData* process = modules_.at(polledModule_).process) {
            const auto layout = process->layout();
            const auto mode = layout->selectors.find(QStringLiteral("e00"));
            const auto ids = cyclicIds(mode != layout->selectors.end() ? mode->second : 0);
            Request{Command::Read, static_cast<Byte>(polledModule_),
                    polledWord_ == 0 ? statusId : ids.at(polledWord_ - 1), 1}
                .encode(telegram_.span(), tag_);
            return true;
        }
        polledModule_ = (polledModule_ + 1) % modules_.size();
        polledWord_ = 0;
    }
    return false;
}

void Exchange::readInputs(ByteView inputs, Instant now) {
    shownTag_ = inputs[0];
    if (purpose_ == Purpose::None)
        return;
    const auto reply = decodeReply(telegram_.view(), inputs);
    if (!reply) {
        if (++cycles_ >= fewestCycles && now - sentAt_ > replyPatience)
            timedOut();
        return;
    }
    silences_ = 0;
    const Purpose purpose = std::exchange(purpose_, Purpose::None);
    if (purpose == Purpose::Job && busy())
        replies_.push_back(*reply);
    else if (purpose == Purpose::Poll)
        takePoll(*reply, now);
    else if (purpose == Purpose::Cyclic)
        takeCyclic(*reply, now);
}

void Exchange::takePoll(const Reply& reply, Instant now) {
    Module& module = modules_.at(polledModule_);
    // A value that this module lacks reads as 0; without its status word nothing can be shown.
    const bool lost = reply.exception != 0 && (polledWord_ == 0 || reply.exception == exception::noModule);
    module.problem = {Command::Read, lost ? reply.exception : 0};
    store(ByteSpan(module.image).subspan(2 * polledWord_, 2), reply.words[0]);
    if (!lost && ++polledWord_ < moduleInputs / 2)
        return;
    if (module.process != nullptr)
        lost ? module.process->linkLost() : module.process->takeInputs(module.image, now);
    polledModule_ = (polledModule_ + 1) % modules_.size();
    polledWord_ = 0;
}

void Exchange::takeCyclic(const Reply& reply, Instant now) {
    stopPending_ = false;
    if (reply.exception != 0) {
        for (Module& module : modules_)
            module.problem = {Command::Cyclic, reply.exception};
        loseAll();
        return;
    }
    if (reply.module > highestCyclicModule)
        return;
    Module& module = modules_.at(reply.module);
    module.problem = {};
    for (std::size_t word = 0; word < moduleInputs / 2; ++word)
        store(ByteSpan(module.image).subspan(2 * word, 2), reply.words.at(word));
    if (module.process != nullptr)
        module.process->takeInputs(module.image, now);
    // CMD 15 does not reach these, and polling them would slow the modules under control.
    for (const Module& beyond : std::span(modules_).subspan(highestCyclicModule + 1))
        if (beyond.process != nullptr && beyond.process->isLive())
            beyond.process->linkLost();
}

void Exchange::timedOut() {
    const Purpose purpose = std::exchange(purpose_, Purpose::None);
    const bool wasWrite = purpose == Purpose::Job && Request::decode(telegram_.view()).command == Command::Write;
    if (purpose == Purpose::Cyclic)
        loseAll();
    if (wasWrite)
        failed_ = true;
    if (++silences_ > toleratedSilences) {
        silences_ = 0;
        failed_ = failed_ || busy();
        loseAll();
    }
}

void Exchange::loseAll() {
    gate_.linkLost();
    for (const Module& module : modules_)
        if (module.process != nullptr)
            module.process->linkLost();
}

void Exchange::exchangeEnded() {
    failed_ = failed_ || busy();
    purpose_ = Purpose::None;
    shownTag_.reset();
    loseAll();
}

} // namespace vb::dma22
