#pragma once

#include "core/buses/can/protocol/can.h"
#include "core/link/runner.h"
#include "core/model/unit_memory.h"

namespace vb::can {

/// How a master finds its bus's bit rate. A controller at a wrong rate destroys the frames of a running bus, so nothing
/// is sent before the bus has been heard, or has been quiet at every rate.
class RateFinder {
public:
    /// What it needs of the master, which must start out passive if there is a search.
    struct Master {
        const Counters& counters;
        /// Why it may not send, if it may not.
        std::function<Result<>()> state;
        std::function<void()> endPassivity;
        /// Is told each rate that is taken.
        std::function<void(int)> onRate;
    };
    struct Terms {
        /// With a search, the line must be made to open silently, at the first.
        std::vector<int> rates;
        Duration atEach{};
        /// For the user: the bus carries no frames at any rate; every rate was tried, after the text %1.
        QString noFrames;
        QString allTried;
    };

    RateFinder(Runner& runner, RateSearch search, Terms terms, Master master)
        : runner_(runner), search_(search), terms_(std::move(terms)), master_(std::move(master)) {}

    /// Repeats `attempt` at each bit rate, on a bus that was quiet at all of them, until any node has been heard.
    Result<> atEachRate(const std::function<Result<>()>& attempt, const Task& task);
    /// The one that a search has chosen; 0 if it was given.
    int bitrate() const { return bitrate_; }

private:
    Result<> listenForRate(const Task& task);
    void useRate(int bitrate, bool silent);

    Runner& runner_;
    /// Held during a search. It guards the next two.
    std::mutex searchMutex_;
    RateSearch search_;
    bool triesRates_ = false;
    std::atomic<int> bitrate_ = 0;
    Terms terms_;
    Master master_;
};

/// What the adapter has reported that may explain a silence, each sentence after a space.
QString adapterHints(const Counters& counted);
Fact adapterFact(const Counters& counted);

} // namespace vb::can
