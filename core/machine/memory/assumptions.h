#pragma once

#include "core/model/device.h"

namespace vb {

/// Without those that are a consent to motion, and so hold for one connection. Each is NAME=VALUE.
QStringList lastingAssumptions(QStringList assumptions);

/// `given`, brought up to date with the local settings that have been stated for the device since.
QStringList assumptionsOf(const Device& device, const QStringList& given);

/// Local settings that scale what is shown, and that stand at their default because nobody has stated them.
std::vector<Parameter> unconfirmedAssumptions(const Device& device);

/// Outside a machine, the device at a place may be another than last time. So what was stated there is never applied
/// unasked: it is only noted, and told when it differs.
void noteAssumptions(const Device& device);
/// Those that were stated the last time, and have not been in this connection.
Values assumedEarlier(const Device& device);

/// For a module that was connected together with others, whose assumptions may differ.
Result<> applyAssumptions(Device& device, const QStringList& assumptions, const Task& task);

} // namespace vb
