#pragma once

#include "core/model/device.h"

/// What is asked of the drive before it may move.
namespace vb::dgv {

Result<> checkModesAreDocumented(const Layout& layout);

/// Fails if a digital input may start a move as soon as the drive is enabled.
Result<> checkInputsStartNothing(Device& drive, const Task& task);

/// Checks that the drive has selected the table that we send. When positioning, it also makes the control word ask for
/// that table's kind of move, and fails if one word cannot serve the whole chain. Needs control.
Result<> prepareTable(Device& drive, const Task& task);

} // namespace vb::dgv
