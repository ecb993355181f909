#pragma once

#include "core/sets/parameter_set.h"

namespace vb {

/// When a value is written: by its parameter's order, and within that first those that change others.
int writeRank(const Description& description, const Parameter& parameter, Raw value);

/// A selector among `movable` whose default makes `value` legal, if there is one. A dead band that was raised after
/// the curve was set leaves a device with points that can only be written while the dead band is out of the way.
const Parameter* unlockingSelector(const Description& description, const Layout& layout, const Parameter& parameter,
                                   Raw value, const Values& movable);

/// Brings a device's settings to given values: in an order that is legal at each step, writing only what differs, and
/// reading each value once after the last write that could have changed it.
class Convergence {
public:
    /// `known` is what the device was just seen to hold.
    Convergence(Device& device, Values known);

    /// With a `meaning`, every value must exist in the end, and have the scaling that it has there.
    Result<> reach(const Values& target, const Layout* meaning, const Task& task);
    /// Distrusts all that is known, and reads the modes again.
    Result<> startAfresh(const Task& task);

    const Values& known() const { return known_; }
    /// Every setting of the present mode, if none is unknown or in doubt.
    std::optional<Values> allSettings() const;

    /// Called with the old value before each write. A failure prevents the write.
    std::function<Result<>(const Parameter&, Raw old)> beforeWrite;
    /// Without it, a write that the journal cannot take is no failure.
    bool needsJournal = true;
    QStringList written;
    /// Values that the device does not have, or that are outside their range.
    QStringList absent;
    QStringList unwritable;

private:
    using Parameters = std::vector<const Parameter*>;

    Result<> writeRound(const Task& task);
    Parameters nextStage(const Layout& layout, const std::set<QString>& handled) const;
    Parameters worthReading(const Layout& layout, const Parameters& stage, bool isNewStage) const;
    Result<> writeStage(const std::shared_ptr<const Layout>& layout, const Parameters& stage,
                        std::set<QString>& handled, const Task& task);
    Result<> makeRoom(const Layout& layout, const Parameter& parameter, Raw value, Parameters& pending, int depth,
                      const Task& task);
    Result<> write(const Parameter& parameter, Raw value, const Task& task);
    Result<> read(const Parameters& parameters, const Task& task);
    Result<> followSelectors(const Task& task);
    Result<> verify(const Task& task);
    /// Why the device is not there yet, if it is not.
    Result<> arrival() const;
    bool isWanted(const QString& key) const;
    bool holdsTarget(const Parameter& parameter) const;

    Device& device_;
    const Values* target_ = nullptr;
    const Layout* meaning_ = nullptr;
    Values known_;
    /// Known values that a write may have changed since.
    std::set<QString> doubtful_;
    /// Read after the last write that could have changed them.
    std::set<QString> verified_;
    /// Each with the count of lost links at its last write.
    std::map<QString, std::uint64_t> writtenKeys_;
    std::size_t writeCount_ = 0;
    std::size_t expectedWrites_ = 0;
};

} // namespace vb
