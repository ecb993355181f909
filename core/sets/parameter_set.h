#pragma once

#include "core/procedures/reading.h"

#include <QHash>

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
    /// Selectors that are no settings, such as the solenoids fitted.
    Values variant;
    /// What the values mean.
    std::shared_ptr<const Layout> layout;
    Values values;
    /// Keys of settings that the device would not tell, and of entries in a file that are no settings.
    QStringList leftOut;

    /// Empty if the nameplate lacks it.
    QString identityOf(const QString& key) const;
    QString serialNumber() const;
};

/// Whether it belongs in a set. Live values, commands and link settings do not.
inline bool isSetting(const Parameter& parameter) {
    return (parameter.role == Role::Setting || parameter.role == Role::Local) && parameter.readable &&
           parameter.writable;
}

/// Whether it belongs in a set's identity. A nameplate also shows temperatures and hours, which would make every
/// backup differ from the last.
bool identifies(const Description& description, const Parameter& parameter);

/// Whether equal raw values of the two are equal values.
inline bool isSameScale(const Quantity& a, const Quantity& b) {
    return a.unit == b.unit && a.scale == b.scale && a.offset == b.offset && a.encoding == b.encoding;
}

/// The same value in another scaling. Checked, unless the scaling is the same.
Result<Raw> convertValue(Raw value, const Quantity& from, const Quantity& to);

/// A layout's parameters by key, for work that would otherwise search the layout once per parameter.
QHash<QString, const Parameter*> indexOf(const Layout& layout);

/// Resolves with `values` for the selectors that exist, and `base` for all others, as reading a device would.
std::shared_ptr<const Layout> resolveWith(const Description& description, const Values& base, const Values& values);

/// Refuses a value outside its range, or beyond one of the `values` that bound it.
Result<> checkValue(const Parameter& parameter, Raw value, const Values& values);

/// Reads every setting and the nameplate. It fails rather than leave out a value that the device has.
Result<ParameterSet> readSettings(Device& device, const Task& task);
/// Leaves out what the device refuses to tell. It still fails with the link.
Result<ParameterSet> readWillingSettings(Device& device, const Task& task);
/// The head of a set from this device, without the nameplate.
ParameterSet emptySetOf(const Device& device);

/// The documented defaults, in the modes and units of `modes`.
ParameterSet defaultsOf(const ParameterSet& modes);

} // namespace vb
