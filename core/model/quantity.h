#pragma once

#include "core/model/result.h"

#include <bit>
#include <optional>
#include <vector>

namespace vb {

/// A value as it travels on the wire, sign-extended.
using Raw = std::int64_t;

inline Raw floatBits(double number) {
    return std::bit_cast<std::uint32_t>(static_cast<float>(number));
}

/// Equal texts get equal handles, so that they compare like any raw value. A handle means nothing to another process,
/// and 0 is the empty text.
Raw internText(const QString& text);
QString textOf(Raw handle);

struct Named {
    Raw value = 0;
    QString name;
    bool operator==(const Named&) const = default;
};

/// The meaning of a raw value, and the one converter between raw and engineering values.
struct Quantity {
    /// A Float's raw value is its IEEE 754 bit pattern, and so are its limits and choices. The raw value of a Text,
    /// of Octets and of a Curve is a handle from internText().
    enum class Encoding : std::uint8_t { Integer, Float, Text, Octets, Curve };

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
    Encoding encoding = Encoding::Integer;
    /// The most bytes of a Text, or the bytes of Octets.
    int length = 0;
    /// Where there are gaps between `min` and `max`, the parts that are legal.
    std::vector<std::pair<Raw, Raw>> ranges;
    bool hexadecimal = false;
    /// How finely the vendor wants a measured value shown.
    std::optional<int> shownDecimals;
    /// It limits a current, a speed or the like, so a number between two steps is rounded towards zero.
    bool isLimit = false;

    bool operator==(const Quantity&) const = default;

    bool isNumber() const { return encoding == Encoding::Integer || encoding == Encoding::Float; }
    Raw lowest() const;
    Raw highest() const;
    bool isEnumeration() const { return !choices.empty() && !(min && max); }
    const Named* choice(Raw raw) const;
    /// Enough to tell neighbouring raw values apart.
    int decimals() const;

    double unscaled(Raw raw) const {
        return encoding == Encoding::Float ? std::bit_cast<float>(static_cast<std::uint32_t>(raw))
                                           : static_cast<double>(raw);
    }
    double toEngineering(Raw raw) const { return unscaled(raw) * scale + offset; }
    /// "450", "Linear" or "0x0007". parse() turns it back into `raw`.
    QString format(Raw raw) const;
    QString formatWithUnit(Raw raw) const;
    /// For a value that is only shown: with a steady number of decimals, halves rounded away from zero.
    QString formatMeasured(Raw raw) const;
    QString rangeText() const;

    /// A number in engineering units, optionally with a unit that converts to ours, or a choice's name. Checked.
    Result<Raw> parse(const QString& text) const;
    /// As parse(), but any value of the wire type passes: a device may hold what its manual does not allow.
    Result<Raw> parseUnchecked(const QString& text) const;
    /// The wire integer. Checked.
    Result<Raw> parseRaw(const QString& text) const;
    Result<> check(Raw raw) const;
    /// Whether a device that was sent `written` may rightly hold `taken`.
    bool isRoundingOf(Raw taken, Raw written) const;
};

} // namespace vb
