#pragma once

#include "core/curves/rules.h"

/// Changes to a curve. Each gives legal points, or an error.
namespace vb::curves {

/// Moves each point only as far as the rules demand. `wanted` must have a legal count.
Points nearestLegal(const Rules& rules, const Polyline& wanted);
/// For points that a device or a set holds, in any state.
Points repaired(const Rules& rules, const Points& points);

/// As near to `raw` as its neighbours allow.
Points withPointMoved(const Rules& rules, const Points& points, std::size_t index, QPointF raw);
/// Takes a number with or without a unit, and refuses one that breaks a rule.
Result<Points> withValueTyped(const Rules& rules, Points points, std::size_t index, const Axis& axis,
                              const QString& text);
/// Halves the piece after `index`, or the last piece.
Result<Points> withPointAdded(const Rules& rules, Points points, std::size_t index);
Result<Points> withPointRemoved(const Rules& rules, Points points, std::size_t index);

enum class Shape : std::uint8_t { Linear, Progressive, Degressive, EqualPercentage };

struct Preset {
    Shape shape = Shape::Linear;
    /// The exponent, or for equal percentage the rangeability. Without one, 2 and 50.
    std::optional<double> strength;
};

/// The first x of `present`, if it is legal; otherwise that of a new curve.
Raw openingOf(const Rules& rules, const Points& present);
/// Evenly spaced points. The opening point of `present`, which may be empty, stays.
Result<Points> presetCurve(const Rules& rules, const Points& present, const Preset& preset);
/// The same shape on the counterpart `to`, from that curve's own deadband on.
Result<Points> mirrored(const Rules& from, const Points& points, const Rules& to);

/// The raw value of a number on an axis. An empty unit is the axis's own, and % is of full scale. On a negative curve
/// the sign may be left out.
Result<double> rawOf(const Axis& axis, double number, const QString& unit);

} // namespace vb::curves
