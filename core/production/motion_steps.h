#pragma once

#include "core/production/unit_under_test.h"

/// The steps that may move the unit. They take control when they need it; the run stops the unit after each.
namespace vb::recipe {

/// Refuses, on a real link, a signal that is no measurement there. With `showsMotion`, one that the device only
/// calculates is none either.
Result<> checkIsMeasured(const Device& device, const Layout& layout, const QString& key, bool showsMotion);

Result<> perform(const Act& act, const StepContext& context);
Result<> perform(const Drive& drive, const StepContext& context);
Result<> perform(const Sweep& sweep, const StepContext& context);

/// One of the unit's inputs.
Result<const Signal*> signalToMeasure(const Layout& layout, const QString& key);
/// An error if this kind of sweep has no such figure.
Result<QString> unitOfFigure(const Layout& layout, const Sweep& sweep, const QString& figure);

} // namespace vb::recipe
