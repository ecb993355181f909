#include "core/buses/devicenet/devicenet_link.h"

// How a DeviceNet link finds its bit rate. A controller at a wrong rate destroys the frames of a running bus, so
// nothing is sent before the bus has been heard, or has been quiet at every rate.
namespace vb::devicenet {

void DeviceNetLink::useRate(int bitrate, bool silent) {
    const auto guard = lock();
    bitrate_ = bitrate;
    runner_->reopenAt(bitrate, silent);
}

Result<> DeviceNetLink::listenForRate(const Task& task) {
    const auto hasHeard = [this] { return master_.counters().frames > 0; };
    Result<> opened = runner_->awaitLine();
    if (!opened && (opened.error().code != cannotBeSilent || search_ == RateSearch::Required))
        return opened;
    const bool canListen = opened.has_value();
    bool isFound = false;
    for (std::size_t i = 0; canListen && !isFound && i < bitrates.size(); ++i) {
        if (bitrate_ != 0 || i > 0)
            useRate(bitrates.at(i), true);
        bitrate_ = bitrates.at(i);
        // A rate that the adapter lacks is passed over.
        isFound = runner_->awaitLine() && clock().wait(task, hasHeard, settings().patience);
        if (task.cancelled())
            return cancelledError();
    }
    const auto guard = lock();
    VB_TRY(isFound ? state() : Result<>());
    if (!isFound && master_.counters().busErrors > 0)
        return deviceError(Msg::tr("The bus carries signals that form no frames at 125, 250 or 500 kbit/s, so "
                                   "Valvebench stays silent. Is it a DeviceNet?"));
    useRate(isFound ? bitrate_.load() : bitrates.front(), false);
    master_.endPassivity();
    search_ = RateSearch::Off;
    triesRates_ = canListen && !isFound;
    return {};
}

Result<> DeviceNetLink::atEachRate(const std::function<Result<>()>& attempt, const Task& task) {
    const std::scoped_lock oneAtATime(searchMutex_);
    VB_TRY(search_ != RateSearch::Off ? listenForRate(task) : Result<>());
    const auto isStillQuiet = [&] {
        const auto guard = lock();
        return triesRates_ && master_.counters().frames == 0 && !task.cancelled();
    };
    Result<> result = attempt();
    for (std::size_t i = 1; i < bitrates.size() && isStillQuiet(); ++i) {
        useRate(bitrates.at(i), false);
        if (runner_->awaitLine())
            result = attempt();
    }
    const auto guard = lock();
    if (!triesRates_ || master_.counters().frames > 0)
        return result;
    useRate(bitrates.front(), false);
    return result || task.cancelled()
               ? result
               : deviceError(Msg::tr("%1 All three bit rates were tried.").arg(result.error().message));
}

} // namespace vb::devicenet
