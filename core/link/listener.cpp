#include "core/link/listener.h"

namespace vb {

Listener::Listener(std::shared_ptr<TrafficLog> log, const RunnerFactory& makeRunner, Search search)
    : log_(std::move(log)), search_(std::move(search)), runner_(makeRunner(*this)) {
    started_ = runner_.get();
}

QString Listener::remark() const {
    const auto guard = runner_->lock();
    if (!runner_->isSilent())
        return Msg::tr("This adapter's silence is not assured: it may acknowledge frames, and at a wrong bit rate it "
                       "disturbs a running bus. Make sure of the link option bitrate.");
    return isFound_ ? Msg::tr("The bus runs at %1 bit/s.").arg(search_.rates.at(rate_)) : QString();
}

Result<> Listener::state() const {
    const auto guard = runner_->lock();
    return isSearching() && rate_ != 0 ? Result<>() : runner_->lineState().value_or(Result<>());
}

void Listener::opened(Instant now) {
    heard_.clear();
    bursts_.clear();
    nextRateAt_ = now + search_.atEach;
}

void Listener::received(ByteView bytes, Instant now) {
    if (!isSearching()) {
        log_->add(bytes, now);
        return;
    }
    if (heard_.empty() && search_.hearsOtherRates)
        nextRateAt_ = now + search_.atEach;
    heard_.insert(heard_.end(), bytes.begin(), bytes.end());
    bursts_.emplace_back(bytes.size(), now);
    isFound_ = search_.holdsFrames(heard_);
    if (!isFound_)
        return;
    for (ByteView rest = heard_; const auto& [size, time] : bursts_) {
        log_->add(rest.first(size), time);
        rest = rest.subspan(size);
    }
}

LineProtocol::Step Listener::poll(Instant now) {

    if (!isSearching() || (search_.hearsOtherRates && heard_.empty() && rate_ == 0))
        return {.wakeAt = now + 1s};
    if (now < nextRateAt_ || started_ == nullptr)
        return {.wakeAt = std::max(nextRateAt_, now + 1ms)};
    nextRateAt_ = now + search_.atEach;
    tryNextRate();
    return {.wakeAt = now};
}

void Listener::notOpened() {
    if (isSearching() && rate_ != 0)
        tryNextRate();
}

void Listener::tryNextRate() {
    rate_ = (rate_ + 1) % search_.rates.size();
    started_.load()->reopenAt(search_.rates.at(rate_), true);
}

} // namespace vb
