#pragma once

#include "core/production/results/run_record.h"

/// A record's parts in words, for reports, tables and messages.
namespace vb::wording {

QString verdict(Verdict verdict);
QString status(StepRecord::Status status);
/// Local time with its offset: "2026-03-02 14:05:09 +01:00".
QString time(const QDateTime& time);
/// Six significant digits, or more for a whole number.
QString number(double number);
/// Without its unit, and with as many digits as it takes to show on which side of a limit it lies.
QString value(const Measurement& measurement);
/// As it was given; empty for none.
QString limit(std::optional<double> limit);
/// "OK", "Too high", "Too low" or "No value".
QString outcome(const Measurement& measurement);
QString simulationNotice();
/// "Rise time [s]".
QString withUnit(const QString& name, const QString& unit);

} // namespace vb::wording
