#pragma once

#include "core/procedures/writing.h"
#include "core/sets/parameter_set.h"

namespace vb {

/// What a connection that stays open must ask its device again, and when. It only decides: its owner does the asking.
class Upkeep {
public:
    enum class Chore : std::uint8_t {
        None,
        /// After a loss of the link it may be another unit, or have other values: confirm it, then read again.
        CheckUnit,
        ReadFaults,
    };

    static constexpr Duration faultPeriod = 2s;
    /// For this long, the values read serve as the snapshot before a write. Reading again takes a minute on a slow bus.
    static constexpr Duration freshFor = 5min;

    /// Call it many times a second. A chore is given once, and only while the device answers and its owner `isIdle`.
    Chore follow(const Device& device, const Snapshot& snapshot, bool isIdle, Instant now);

    void beginReading() { readAt_.reset(); }
    /// Every parameter has been read.
    void endReading(Instant now) { readAt_ = now; }
    /// Whether the values last read can stand for those that the device holds.
    bool areValuesFresh(Instant now) const { return readAt_ && now - *readAt_ <= freshFor; }

private:
    /// ProcessData::losses() when the unit was last checked.
    std::uint64_t lossesChecked_ = 0;
    QString state_;
    /// Nothing while they are due at once.
    std::optional<Instant> faultsReadAt_;
    std::optional<Instant> readAt_;
};

/// As applyWrites(). If `fresh` is given and complete, it is the snapshot before them, and nothing is read for that.
WriteReport applyWritesKnowing(Device& device, const WritePlan& plan, const std::optional<ParameterSet>& fresh,
                               const Task& task);

} // namespace vb
