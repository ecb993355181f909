#pragma once

#include "core/procedures/reading.h"

namespace vb {

/// The settings among `readings`, with the columns key, value and unit. Text that a spreadsheet would take for a
/// formula gets a leading apostrophe.
QByteArray settingsCsv(const Readings& readings);

} // namespace vb
