#include "core/buses/profibus/protocol/pkw_channel.h"

namespace vb::profibus {

void PkwChannel::start(std::vector<PkwJob> jobs, Duration patience) {
    jobs_ = std::move(jobs);
    replies_.clear();
    replies_.reserve(jobs_.size());
    failure_ = Failure::None;
    patience_ = patience;
    startedAt_.reset();
    sent_ = false;
}

void PkwChannel::cancel() {
    jobs_.resize(std::min(jobs_.size(), replies_.size() + (sent_ ? 1 : 0)));
}

void PkwChannel::writeOutputs(ByteSpan outputs, Instant now) {
    if (!busy() || shown_.empty())
        return;
    if (!startedAt_) {
        startedAt_ = now;
        cycles_ = 0;
    }
    const PkwJob& job = jobs_[replies_.size()];
    sent_ = sent_ || !job.isAnsweredBy(Pkw::decode(shown_.view(), order_));
    if (sent_)
        job.request.encode(outputs, order_);
}

void PkwChannel::readInputs(ByteView inputs, Instant now) {
    constexpr int fewestCycles = 12;
    shown_.assign(inputs.first(Pkw::size));
    if (!busy() || !startedAt_)
        return;
    if (const Pkw reply = Pkw::decode(inputs, order_); sent_ && jobs_[replies_.size()].isAnsweredBy(reply)) {
        replies_.push_back(reply);
        startedAt_.reset();
        sent_ = false;
    } else if (++cycles_ >= fewestCycles && now - *startedAt_ > patience_) {
        failure_ = Failure::NoReply;
    }
}

void PkwChannel::exchangeEnded() {
    shown_.clear();
    if (busy())
        failure_ = Failure::ExchangeEnded;
}

} // namespace vb::profibus
