#pragma once

#include "core/model/device.h"

namespace vb {

struct ParameterReading {
    /// Points into `Readings::layout`.
    const Parameter* parameter = nullptr;
    Reading reading;
};

struct Readings {
    std::shared_ptr<const Layout> layout;
    std::vector<ParameterReading> items;

    /// The first error other than "not on this device".
    Result<> failure() const;
};

/// Reads the selectors, resolves the description for them, and waits for process data in the new layout.
Result<> refreshLayout(Device& device, const Task& task);

/// Finds a parameter as the user named it, and says so if it exists only in another mode.
Result<const Parameter*> findParameter(const Description& description, const Layout& layout, const QString& name);

Result<Readings> readAll(Device& device, const Task& task);
Result<Readings> readNamed(Device& device, const QStringList& names, const Task& task);
/// Skips keys that the present layout lacks.
Readings readExisting(Device& device, const QStringList& keys, const Task& task);

inline bool tellsItsFaults(const Description& description) {
    return !description.reach.faultCode.isEmpty() || !description.reach.faultBits.isEmpty();
}
/// From the parameter or input that the description names. A fault state without a code is a fault too.
Result<std::vector<Fault>> readDescribedFaults(Device& device, const Task& task);

/// Turns NAME=VALUE texts into selector values.
Result<Values> parseAssumptions(const Description& description, const QStringList& assignments);

/// Waits until `count` more sets of inputs have arrived.
Result<> awaitCycles(Device& device, std::uint64_t count, const Task& task);

} // namespace vb
