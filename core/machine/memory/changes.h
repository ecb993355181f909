#pragma once

#include "core/sets/history.h"
#include "core/sets/restore.h"

namespace vb {

/// How a device differs from a state that was known before.
struct Changes {
    enum class Kind : std::uint8_t { Same, Changed, Replaced };

    struct Value {
        QString key;
        QString name;
        /// With their units.
        QString before;
        QString now;
        /// It was written but not stored, and is back at its old value.
        bool isLost = false;
    };

    Kind kind = Kind::Same;
    std::vector<Value> values;
    QString serialBefore;
    QString serialNow;
    /// Several values have changed, and each to its default.
    bool looksFactoryFresh = false;
    /// Values that it still holds without having stored them, each with the stored one if that is known.
    std::map<QString, std::optional<Raw>> unstored;

    /// What it was compared with.
    ParameterSet known;

    bool hasLostValues() const { return std::ranges::any_of(values, &Value::isLost); }
    /// What has happened, without the values. Empty if it is the same.
    QString summary() const;
    /// "Imin A: 450 mA → 150 mA", for each value.
    QStringList valueLines() const;
    /// Empty if all is stored.
    QString unstoredText() const;
};

/// To go with the changes of a device that belongs to no machine.
inline QString placeCaveat() {
    return Msg::tr(
        "That is against the device last seen at this port and address, which may have been another machine's.");
}

/// Compares the values that both have. `present` may be a part of the settings.
Changes changesBetween(const ParameterSet& known, const ParameterSet& present, const WriteMemory& written = {});

/// Holds `present`, which was just read, against the device's last known state. Nothing if it has none, or
/// if a machine has kept its history since.
Result<std::optional<Changes>> noticeChanges(const Device& device, const ParameterSet& present);

/// As noticeChanges(), but it reads only the nameplate and what was not stored.
Result<std::optional<Changes>> noticeQuickly(Device& device, const Task& task);

/// Plans the way back to an earlier state of this device, or of the unit that it has replaced.
Result<RestorePlan> planPuttingBack(Device& device, const ParameterSet& known, const Task& task);

/// As restore(). The unit then counts as the one that the device's reference is of.
RestoreReport putBack(Device& device, const RestorePlan& plan, bool store, const Task& task);

} // namespace vb
