#pragma once

#include <QString>

#include <optional>

namespace vb {

/// The factor that turns a number in `from` into one in `to`; nothing if the two do not measure the same thing.
std::optional<double> unitFactor(const QString& from, const QString& to);

struct NumberWithUnit {
    double number = 0;
    QString unit;
};

/// Reads "450", "0,45 A", "-1.5e3ms" or "0x1F". A comma is always a decimal mark; digit grouping is refused.
std::optional<NumberWithUnit> parseNumber(const QString& text);

/// At most `decimals` places, without trailing zeros, always with a decimal point.
QString formatNumber(double number, int decimals);

} // namespace vb
