#pragma once

#include "core/link/family.h"
#include "core/sets/set_file.h"

namespace vb {

/// A set with the description that gives it meaning.
struct DescribedSet {
    ParameterSet set;
    std::shared_ptr<const Description> description;
};

/// Without a device. `family` may be empty if the file names it; the file, slots and settings of `request` take the
/// place of those that the set names.
Result<DescribedSet> describeSet(const SetFile& file, const std::vector<Family>& families, const QString& family = {},
                                 const ConnectRequest& request = {});
/// A new set of defaults, in the modes that `request` assumes.
Result<DescribedSet> newSet(const Family& family, const ConnectRequest& request);

/// A parameter set that behaves as a device, so that the same views and checks serve it. It has no process data.
class OfflineDevice final : public Device {
public:
    /// `name` is its place in the list of devices.
    OfflineDevice(const DescribedSet& source, const QString& name);

    /// Safe from any thread.
    ParameterSet set() const;
    /// Replaces its values, modes and note.
    void assign(const ParameterSet& set);

    Allowed allows() const override { return onlyEditing; }
    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override;
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override;
    Result<std::vector<Fault>> faults(const Task& /*task*/) override { return {}; }
    Result<> prepareControl(const Task& task) override;
    Result<> linkState() const override { return {}; }
    std::vector<Fact> busFacts() const override { return {}; }

private:
    void layoutChanged() override;

    mutable std::mutex mutex_;
    ParameterSet set_;
};

} // namespace vb
