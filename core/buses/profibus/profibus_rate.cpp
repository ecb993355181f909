#include "core/buses/profibus/profibus_link.h"

// How a PROFIBUS link finds its baud rate: by listening where there is traffic, and by trying where there is none.
namespace vb {
namespace {

/// A master polls its stations, or passes its token, many times within this.
constexpr Duration listeningAtEachRate = 300ms;
/// The bus was quiet for a whole second before the first try.
constexpr Duration listeningBeforeTry = 50ms;

} // namespace

bool ProfibusLink::useRate(const profibus::Timing& timing, Duration listening) {
    {
        const auto guard = lock();
        profibus::MasterSettings changed = options_.master;
        changed.timing = timing;
        changed.listen = listening;
        if (changed.watchdog == options_.master.timing.usualWatchdog())
            changed.watchdog = timing.usualWatchdog();
        master_.changeSettings(changed);
        runner_->reopenAt(timing.baud, false);
    }
    const bool opened = runner_->awaitLine().has_value();
    // After a later loss of the adapter, it listens for the full time again.
    const auto guard = lock();
    profibus::MasterSettings kept = master_.settings();
    kept.listen = options_.master.listen;
    master_.changeSettings(kept);
    return opened;
}

void ProfibusLink::listenForRate(const Task& task) {
    const auto isFound = [this] { return master_.state() == profibus::Master::State::OtherMaster; };
    for (const profibus::Timing& timing : profibus::timings)
        if (!task.cancelled() && useRate(timing, options_.master.listen) &&
            clock().wait(task, isFound, listeningAtEachRate))
            return;
    useRate(options_.master.timing, options_.master.listen);
}

bool ProfibusLink::tryOtherRates(const std::function<void()>& attempt, const Task& task) {
    const auto hasHeardAnyone = [this] {
        const auto guard = lock();
        bool heard = !master_.stations().empty() || master_.state() == profibus::Master::State::OtherMaster;
        for (Byte address = 0; address <= profibus::highestAddress; ++address)
            heard = heard || master_.hasHeard(address);
        return heard;
    };
    if (!options_.searchesRate || hasHeardAnyone() || !state())
        return false;
    for (const profibus::Timing& timing : profibus::timings) {
        if (timing.baud == options_.master.timing.baud || task.cancelled() || !useRate(timing, listeningBeforeTry))
            continue;
        if (awaitSettled(task))
            attempt();
        if (hasHeardAnyone())
            return true;
    }
    useRate(options_.master.timing, listeningBeforeTry);
    return false;
}

} // namespace vb
