#pragma once

#include "core/model/parameter.h"

class QDateTime;

/// Values as the window shows them: with the locale's decimal mark, never grouped, and with choices translated.
/// Quantity::parse() and parseNumber() read them back. Files and JSON never use these.
namespace vb::ui {

/// At most `decimals` places.
QString shownNumber(double number, int decimals);
/// Changes the decimal marks in a text of numbers, such as a range.
QString shownNumbers(QString text);
/// In local time, to the second.
QString shownTime(const QDateTime& time);
/// With its group, where the name alone may not tell it from others.
QString shownName(const Parameter& parameter);
QString shownValue(const Quantity& quantity, Raw raw);
QString shownWithUnit(const Quantity& quantity, Raw raw);
/// A number without a unit is said to be raw.
QString shownMeasured(const Quantity& quantity, Raw raw);

} // namespace vb::ui
