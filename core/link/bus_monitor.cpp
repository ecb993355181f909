#include "core/link/bus_monitor.h"

namespace vb {

void BusMonitor::feed(ByteView bytes, Instant when) {
    decoder_->pause(when - board_.now_);
    board_.now_ = when;
    board_.start_ = board_.start_.value_or(when);
    decoder_->feed(bytes);
}

void BusMonitor::idle(Instant now) {
    decoder_->pause(now - board_.now_);
    for (const StationBoard::Entry& peer : board_.entries_)
        if (peer.decoder && now - peer.lastExchange > 1s)
            for (const DevicePtr& device : peer.decoder->devices())
                device->process().linkLost();
}

bool BusMonitor::follow(const TrafficLog& log, std::size_t limit) {
    const TrafficLog::Cursor before = cursor_;
    if (!log.read(cursor_, [this](ByteView bytes, Instant when) { feed(bytes, when); }, limit))
        board_.report(-1, BusEvent::Kind::Problem, Msg::tr("the monitor fell behind, and some traffic was skipped"));
    return cursor_ != before;
}

std::map<int, StationSummary> BusMonitor::stations() const {
    std::map<int, StationSummary> listed;
    for (std::size_t address = 0; address < board_.entries_.size(); ++address)
        if (board_.entries_.at(address).listed)
            listed[static_cast<int>(address)] = board_.entries_.at(address).summary;
    return listed;
}

std::vector<DevicePtr> BusMonitor::devices() const {
    std::vector<DevicePtr> all;
    for (const StationBoard::Entry& peer : board_.entries_)
        if (peer.decoder)
            std::ranges::copy(peer.decoder->devices(), std::back_inserter(all));
    return all;
}

} // namespace vb
