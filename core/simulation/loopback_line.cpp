#include "core/simulation/loopback_line.h"

#include <thread>

namespace vb {

Result<> LoopbackLine::write(ByteView bytes) {
    const Instant arrival = now() + timing_.wireTime(bytes.size());
    peer_->received(bytes, arrival);
    const ByteView reply = peer_->poll(arrival).send;
    deliver(reply, arrival + timing_.idle() + timing_.wireTime(reply.size()));
    return {};
}

void LoopbackLine::deliver(ByteView bytes, Instant due) {
    if (bytes.empty())
        return;
    pending_.insert(pending_.end(), bytes.begin(), bytes.end());
    due_ = std::max(due_, due);
}

Result<std::size_t> LoopbackLine::read(ByteSpan buffer, Instant deadline) {
    if (pending_.empty() || due_ > deadline) {
        sleepUntil(deadline);
        deliver(peer_->poll(now()).send, now());
        return 0;
    }
    sleepUntil(due_);
    const auto count = static_cast<std::ptrdiff_t>(std::min(buffer.size(), pending_.size()));
    std::copy_n(pending_.begin(), count, buffer.begin());
    pending_.erase(pending_.begin(), pending_.begin() + count);
    return count;
}

void LoopbackLine::sleepUntil(Instant until) {
    if (time_ == Time::Real)
        std::this_thread::sleep_until(until);
    else
        virtualNow_ = std::max(virtualNow_, until);
}

} // namespace vb
