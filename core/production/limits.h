#pragma once

#include "core/production/recipe.h"
#include "core/production/results/run_record.h"

namespace vb::recipe {

/// A measurement in `unit` with the limits of `measure`, and no value yet.
Result<Measurement> limitsOf(const Measure& measure, const QString& unit);
/// The unit that its limits are written in; empty if they have none.
QString unitOfLimits(const Measure& measure);
/// A number with an optional unit, converted to `unit`.
Result<double> numberIn(const QString& text, const QString& unit);
/// To 12 significant digits, so that binary rounding never puts a value that equals its limit outside it.
double tidied(double value);
/// "12.5 mA".
QString valueText(double value, const QString& unit);
/// Fails with a sentence for each measurement that is outside its limits.
Result<> judge(const std::vector<Measurement>& measurements);

/// Whether a parameter's value is as expected. Texts take the wildcards * and ?, and compare as versions for AtLeast.
/// An error if the expectation makes no sense for the quantity.
Result<bool> meets(const Expectation& expectation, const Quantity& quantity, Raw value);
bool matchesAny(const QStringList& wildcards, const QString& text);

} // namespace vb::recipe
