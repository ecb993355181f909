#include "core/buses/profibus/protocol/slave_bus.h"

namespace vb::profibus {
namespace {

/// Watchdogs and physics run at least this often when no request comes.
constexpr Duration advancePeriod = 20ms;
/// The rest of a frame is not coming after this long.
constexpr Duration frameGap = 30ms;

} // namespace

void SlaveBus::setFaults(const LineFaults& faults) {
    faults_ = faults;
    random_.seed(faults.seed);
}

bool SlaveBus::happens(double share) {
    return share > 0 && static_cast<double>(random_()) < share * std::minstd_rand::max();
}

void SlaveBus::received(ByteView bytes, Instant now) {
    if (faults_.echo)
        pending_.insert(pending_.end(), bytes.begin(), bytes.end());
    if (now - lastByte_ > frameGap)
        parser_.flush([](const Frame&) {});
    lastByte_ = now;
    parser_.feed(bytes, [&](const Frame& frame) { answer(frame, now); });
}

void SlaveBus::answer(const Frame& request, Instant now) {
    for (const auto& slave : slaves_) {
        const ByteView reply = slave->handle(request, now);
        if (reply.empty() || happens(faults_.lost))
            continue;
        const bool stray = happens(faults_.stray);
        if (stray)
            pending_.push_back(0xFF);
        pending_.insert(pending_.end(), reply.begin(), reply.end());
        if (happens(faults_.damaged))
            pending_[pending_.size() - 1 - random_() % reply.size()] ^= static_cast<Byte>(1 + random_() % 255);
        if (stray)
            pending_.push_back(0x00);
    }
}

LineProtocol::Step SlaveBus::poll(Instant now) {
    if (now >= nextAdvance_) {
        nextAdvance_ = now + advancePeriod;
        for (const auto& slave : slaves_)
            slave->advance(now);
    }
    sending_.swap(pending_);
    pending_.clear();
    return {sending_, nextAdvance_};
}

} // namespace vb::profibus
