#include "core/buses/can/rate_finder.h"

namespace vb::can {

void RateFinder::useRate(int bitrate, bool silent) {
    const auto guard = runner_.lock();
    bitrate_ = bitrate;
    if (master_.onRate)
        master_.onRate(bitrate);
    runner_.reopenAt(bitrate, silent);
}

Result<> RateFinder::listenForRate(const Task& task) {
    const auto hasHeard = [this] { return master_.counters.frames > 0; };
    Result<> opened = runner_.awaitLine();
    if (!opened && (opened.error().code != cannotBeSilent || search_ == RateSearch::Required))
        return opened;
    const bool canListen = opened.has_value();
    bool isFound = false;
    for (std::size_t i = 0; canListen && !isFound && i < terms_.rates.size(); ++i) {
        if (bitrate_ != 0 || i > 0)
            useRate(terms_.rates.at(i), true);
        bitrate_ = terms_.rates.at(i);
        // A rate that the adapter lacks is passed over.
        isFound = runner_.awaitLine() && runner_.wait(task, hasHeard, terms_.atEach);
        if (task.cancelled())
            return cancelledError();
    }
    const auto guard = runner_.lock();
    VB_TRY(isFound ? master_.state() : Result<>());
    if (!isFound && master_.counters.busErrors > 0)
        return deviceError(terms_.noFrames);
    useRate(isFound ? bitrate_.load() : terms_.rates.front(), false);
    master_.endPassivity();
    search_ = RateSearch::Off;
    triesRates_ = canListen && !isFound;
    return {};
}

Result<> RateFinder::atEachRate(const std::function<Result<>()>& attempt, const Task& task) {
    const std::scoped_lock oneAtATime(searchMutex_);
    VB_TRY(search_ != RateSearch::Off ? listenForRate(task) : Result<>());
    const auto isStillQuiet = [&] {
        const auto guard = runner_.lock();
        return triesRates_ && master_.counters.frames == 0 && !task.cancelled();
    };
    Result<> result = attempt();
    for (std::size_t i = 1; i < terms_.rates.size() && isStillQuiet(); ++i) {
        useRate(terms_.rates.at(i), false);
        if (runner_.awaitLine())
            result = attempt();
    }
    const auto guard = runner_.lock();
    if (!triesRates_ || master_.counters.frames > 0)
        return result;
    useRate(terms_.rates.front(), false);
    return result || task.cancelled() ? result : deviceError(terms_.allTried.arg(result.error().message));
}

QString adapterHints(const Counters& counted) {
    QString hints;
    if (counted.busErrors > 0)
        hints += ' ' + Msg::tr("The adapter reports errors on the bus.");
    if (counted.refused > 0)
        hints += ' ' + Msg::tr("The adapter refused %1 frames.").arg(counted.refused);
    if (counted.junk > 0 && counted.frames == 0)
        hints += ' ' + Msg::tr("The port gives only junk: is it an slcan adapter, and is its baud rate right?");
    return hints;
}

Fact adapterFact(const Counters& counted) {
    return {"adapter", Msg::tr("Adapter"),
            Msg::tr("%1 bus errors, %2 frames refused, %3 lines of junk")
                .arg(counted.busErrors)
                .arg(counted.refused)
                .arg(counted.junk)};
}

} // namespace vb::can
