#pragma once

#include "core/procedures/reading.h"

namespace vb {

/// A device's settings, or some of them, apart from the device.
struct ParameterSet {
    QString family;
    QString model;
    QString note;
    /// The nameplate of the device that it came from, by key. It is never written to a device.
    std::vector<std::pair<QString, QString>> identity;
    /// For a family that is described by a vendor's file.
    QString descriptionFile;
    QStringList slots;
    /// What the values mean.
    std::shared_ptr<const Layout> layout;
    Values values;
};

/// Whether it belongs in a set. Live values, commands and link settings do not.
inline bool isSetting(const Parameter& parameter) {
    return (parameter.role == Role::Setting || parameter.role == Role::Local) && parameter.readable &&
           parameter.writable;
}

/// Reads every setting and the nameplate. It fails rather than leave out a value that the device has.
Result<ParameterSet> readSettings(Device& device, const Task& task);

/// The documented defaults, in the modes and units of `modes`.
ParameterSet defaultsOf(const ParameterSet& modes);

} // namespace vb
