#pragma once

#include "core/model/result.h"

#include <optional>
#include <vector>

namespace vb {

/// A value as it travels on the wire, sign-extended.
using Raw = std::int64_t;

struct Named {
    Raw value = 0;
    QString name;
    bool operator==(const Named&) const = default;
};

/// The meaning of a raw value, and the one converter between raw and engineering values.
struct Quantity {
    int bits = 16;
    bool isSigned = false;
    /// Without them, the type's limits.
    std::optional<Raw> min;
    std::optional<Raw> max;
    Raw step = 1;
    QString unit;
    double scale = 1;
    double offset = 0;
    std::vector<Named> choices;
    /// By bit number.
    std::vector<Named> bitNames;
    /// The only values that the device keeps.
    std::vector<Raw> allowed;
    /// The device rounds to a step that is not known beforehand.
    bool rounds = false;

    bool operator==(const Quantity&) const = default;

    Raw lowest() const;
    Raw highest() const;
    bool isEnumeration() const { return !choices.empty() && !(min && max); }
    const Named* choice(Raw raw) const;
    /// Enough to tell neighbouring raw values apart.
    int decimals() const;

    double toEngineering(Raw raw) const { return static_cast<double>(raw) * scale + offset; }
    /// "450", "Linear" or "0x0007". parse() turns it back into `raw`.
    QString format(Raw raw) const;
    QString formatWithUnit(Raw raw) const;
    QString rangeText() const;

    /// A number in engineering units, optionally with a unit that converts to ours, or a choice's name. Checked.
    Result<Raw> parse(const QString& text) const;
    /// The wire integer. Checked.
    Result<Raw> parseRaw(const QString& text) const;
    Result<> check(Raw raw) const;
    /// Whether a device that was sent `written` may rightly hold `taken`.
    bool isRoundingOf(Raw taken, Raw written) const;
};

} // namespace vb
