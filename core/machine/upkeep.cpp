#include "core/machine/upkeep.h"

#include "core/sets/history.h"

namespace vb {

Upkeep::Chore Upkeep::follow(const Device& device, const Snapshot& snapshot, bool isIdle, Instant now) {
    const std::uint64_t losses = device.process().losses();
    const bool wasLost = losses != lossesChecked_ && device.allows().read;
    if (wasLost)
        readAt_.reset();
    const QString state = snapshot.state != nullptr ? snapshot.state->key : QString();
    if (state != state_)
        faultsReadAt_.reset();
    state_ = state;

    if (!snapshot.live || !isIdle)
        return Chore::None;
    if (wasLost) {
        lossesChecked_ = losses;
        return Chore::CheckUnit;
    }
    if (faultsReadAt_ && now - *faultsReadAt_ <= faultPeriod)
        return Chore::None;
    faultsReadAt_ = now;
    return Chore::ReadFaults;
}

WriteReport applyWritesKnowing(Device& device, const WritePlan& plan, const std::optional<ParameterSet>& fresh,
                               const Task& task) {
    // If this fails, applyWrites() tries with a fresh read, and tells why.
    if (const auto history = historyOf(device); history && fresh && fresh->leftOut.isEmpty())
        std::ignore = history->beforeWrite(*fresh);
    return applyWrites(device, plan, task);
}

} // namespace vb
